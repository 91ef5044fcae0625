/**
 * Takes a compiled model through a start, cuts, a reduction and the solver, to a verified answer.
 *
 * <p>In: a compilation, with what is asked of the solver.
 *
 * <p>Out: the outcome, or the reduced model for a file.
 *
 * <p>Read {@link mipc.pipeline.solve.Solving} first.
 */
@NullMarked
package mipc.pipeline.solve;

import org.jspecify.annotations.NullMarked;
