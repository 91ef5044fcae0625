/**
 * States the master problem over routes: its rows and cuts, and the pricers that find its columns.
 *
 * <p>In: a routing problem, and the dual values or the solution of a restricted master.
 *
 * <p>Out: routes of negative reduced cost, and violated subset rows.
 *
 * <p>Read {@link mipc.routing.master.PartitionProblem} first.
 */
@NullMarked
package mipc.routing.master;

import org.jspecify.annotations.NullMarked;
