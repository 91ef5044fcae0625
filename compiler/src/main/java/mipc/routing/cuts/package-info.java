/**
 * Finds the inequalities of routing that a solution violates.
 *
 * <p>In: a routing model's matrix, and values of its columns.
 *
 * <p>Out: violated capacity and layered rows.
 *
 * <p>Read {@link mipc.routing.cuts.CutFamily} first, then {@link mipc.routing.cuts.CapacityCuts}.
 */
@NullMarked
package mipc.routing.cuts;

import org.jspecify.annotations.NullMarked;
