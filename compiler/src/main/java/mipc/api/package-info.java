/**
 * The public Java API. Every other package is internal and may change in any release.
 *
 * <p>In: a model and its data, as files or as text.
 *
 * <p>Out: a program that can be written, solved and verified, and its answer.
 *
 * <p>Read {@link mipc.api.Mipc} first.
 */
@NullMarked
package mipc.api;

import org.jspecify.annotations.NullMarked;
