/**
 * Says in the modeller's words why a model has no optimum: the conflict, the data behind it, and checked repairs.
 *
 * <p>In: a solve that ended infeasible or unbounded.
 *
 * <p>Out: a few lines for people, and all of it for JSON.
 *
 * <p>Read {@link mipc.pipeline.explain.Diagnosis} first.
 */
@NullMarked
package mipc.pipeline.explain;

import org.jspecify.annotations.NullMarked;
