/**
 * Runs a model on its data, statement by statement. The sub-packages do the parts, in the order context, plan, expr,
 * declared, blocks, forecast and statement.
 *
 * <p>In: a model's data, and later a verified solution.
 *
 * <p>Out: a matrix, and what the model prints.
 *
 * <p>Read {@link mipc.language.ground.Grounding} first.
 */
@NullMarked
package mipc.language.ground;

import org.jspecify.annotations.NullMarked;
