/**
 * Finds, through indexes, the few members that a loop has to try.
 *
 * <p>In: the members that a loop would scan, and the values of the dummies around it.
 *
 * <p>Out: the positions of those that may matter.
 *
 * <p>Read {@link mipc.language.ground.access.AccessPath} first.
 */
@NullMarked
package mipc.language.ground.access;

import org.jspecify.annotations.NullMarked;
