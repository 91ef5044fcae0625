package mipc.routing.plugin;

import java.util.Arrays;
import mipc.routing.Distances;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.solving.relax.LazyColumns;

/** Ranks the columns of a routing model by how likely good routes are to use them. */
final class NearArcs {
    private NearArcs() {}

    /** An arc ranks as its nearer end ranks the other. Those at the depot come first, since they alone give a solution. */
    static LazyColumns lazyColumns(Routing routing, ArcColumns arcs) {
        int[] columns = arcs.all();
        int[] ranks = new int[columns.length];
        if (!arcs.areArcs()) {
            Arrays.setAll(ranks, k -> arcs.customers(columns[k]).length == 1 ? 0 : routing.size());
            return new LazyColumns(columns, ranks);
        }
        Instance.Costs costs = routing.instance().costs();
        int[] customers = routing.instance().customers();
        Arrays.fill(ranks, routing.size());
        for (int customer : customers) {
            int[] next = Distances.nearestFirst(customers, other -> costs.between(customer, other));
            int[] previous = Distances.nearestFirst(customers, other -> costs.between(other, customer));
            for (int rank = 0; rank < customers.length; rank++) {
                lower(ranks, arcs.column(customer, next[rank]) - columns[0], rank);
                lower(ranks, arcs.column(previous[rank], customer) - columns[0], rank);
            }
            lower(ranks, arcs.column(customer, routing.depot()) - columns[0], 0);
            lower(ranks, arcs.column(routing.depot(), customer) - columns[0], 0);
        }
        return new LazyColumns(columns, ranks);
    }

    /** A negative position is that of an arc without a column. */
    private static void lower(int[] ranks, int position, int rank) {
        if (position >= 0) {
            ranks[position] = Math.min(ranks[position], rank);
        }
    }
}
