/**
 * States formulas as plain rows, with big-Ms that follow from bounds.
 *
 * <p>In: the linear part of a matrix, and its formulas.
 *
 * <p>Out: a matrix with added rows and columns.
 *
 * <p>Read {@link mipc.matrix.linearise.Linearisation} first.
 */
@NullMarked
package mipc.matrix.linearise;

import org.jspecify.annotations.NullMarked;
