/**
 * Finds how far the limits of an infeasible matrix must move, and checks that a changed matrix has a solution.
 *
 * <p>In: an infeasible matrix, and perhaps the same with one datum changed.
 *
 * <p>Out: the least move, and a verified answer to whether it is enough.
 *
 * <p>Read {@link mipc.solving.repair.Feasibility} first.
 */
@NullMarked
package mipc.solving.repair;

import org.jspecify.annotations.NullMarked;
