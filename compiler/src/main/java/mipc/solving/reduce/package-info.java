/**
 * Shrinks an integer program by leaving out columns that are known to be 0.
 *
 * <p>In: a matrix, with a solution and a dual bound, or with values for some of its columns.
 *
 * <p>Out: a smaller matrix, and the way from its solutions back to those of the whole.
 *
 * <p>Read {@link mipc.solving.reduce.ReducedCostFixing} first.
 */
@NullMarked
package mipc.solving.reduce;

import org.jspecify.annotations.NullMarked;
