/**
 * Proves routes optimal by branch, cut and price on the set-partitioning formulation.
 *
 * <p>In: a routing problem, and the model that takes its routes as data.
 *
 * <p>Out: that model with few routes, which still has an optimal solution.
 *
 * <p>Read {@link mipc.routing.partition.PartitionGenerator} first.
 */
@NullMarked
package mipc.routing.partition;

import org.jspecify.annotations.NullMarked;
