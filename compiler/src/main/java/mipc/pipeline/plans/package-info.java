/**
 * Works with plans that people have edited.
 *
 * <p>In: a compiled model, and the values that one or two plans give its variables.
 *
 * <p>Out: the check of a plan that leaves some out, or the differences between two.
 *
 * <p>Read {@link mipc.pipeline.plans.PartialSolution} first.
 */
@NullMarked
package mipc.pipeline.plans;

import org.jspecify.annotations.NullMarked;
