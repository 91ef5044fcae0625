/**
 * Plans the loops of an indexing expression: the access path of each, and where each condition is tested.
 *
 * <p>In: a checked indexing, and a compiler for its parts.
 *
 * <p>Out: loops around a body, on one core or on all, or an estimate of how many tuples they yield.
 *
 * <p>Read {@link mipc.language.ground.plan.LoopPlan} first.
 */
@NullMarked
package mipc.language.ground.plan;

import org.jspecify.annotations.NullMarked;
