/**
 * Keeps a model in the embedded HiGHS, where it can be changed and solved again from its last basis.
 *
 * <p>In: a matrix or a part of one, and changes to its bounds, costs, rows and columns.
 *
 * <p>Out: the unchecked result of each solve, and the tableau of its basis.
 *
 * <p>Read {@link mipc.solving.session.SolverSession} first.
 */
@NullMarked
package mipc.solving.session;

import org.jspecify.annotations.NullMarked;
