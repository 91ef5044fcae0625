/**
 * Binds data to any model, compiles it or takes a matrix, adds cuts, and checks solutions. A class of problems takes part
 * through a {@link mipc.pipeline.Plugin}.
 *
 * <p>In: a model with its data, or a matrix; a solution, or its file.
 *
 * <p>Out: an outcome, with its status, evidence and explanations.
 *
 * <p>Read {@link mipc.pipeline.Compilation} first.
 */
@NullMarked
package mipc.pipeline;

import org.jspecify.annotations.NullMarked;
