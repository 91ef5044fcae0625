/**
 * Solves the relaxation of a large matrix from a small part of it, with a bound that holds for the whole.
 *
 * <p>In: a matrix, and the columns that are unlikely to matter.
 *
 * <p>Out: a solution of the whole relaxation, and the reduced costs that prove its bound.
 *
 * <p>Read {@link mipc.solving.relax.SparseRelaxation} first.
 */
@NullMarked
package mipc.solving.relax;

import org.jspecify.annotations.NullMarked;
