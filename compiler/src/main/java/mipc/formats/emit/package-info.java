/**
 * Writes a matrix as a model file.
 *
 * <p>In: a matrix, and a built-in format or the user's template.
 *
 * <p>Out: an MPS, LP or other file, whole or not at all, and packed if its name says so.
 *
 * <p>Read {@link mipc.formats.emit.ModelFile} first.
 */
@NullMarked
package mipc.formats.emit;

import org.jspecify.annotations.NullMarked;
