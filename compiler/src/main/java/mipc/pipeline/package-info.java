/**
 * The steps put together, for any model or matrix: bind data, compile, add cuts, solve and verify. A class of problems
 * takes part through a {@link mipc.pipeline.Plugin}.
 *
 * <p>In: a model with its data, or a matrix; a solver, or a solution file.
 *
 * <p>Out: an outcome, with its status, evidence and explanations.
 *
 * <p>Read {@link mipc.pipeline.Solving} first.
 */
@NullMarked
package mipc.pipeline;

import org.jspecify.annotations.NullMarked;
