/**
 * Strengthens the relaxation of any matrix by adding the rows that it violates.
 *
 * <p>In: a matrix, and a separator for each family of inequalities.
 *
 * <p>Out: the matrix with the cuts that its bound rests on.
 *
 * <p>Read {@link mipc.solving.cuts.CutLoop} first.
 */
@NullMarked
package mipc.solving.cuts;

import org.jspecify.annotations.NullMarked;
