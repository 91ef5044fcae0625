package mipc.routing.rules;

import java.util.Arrays;
import mipc.base.support.Tolerances;
import mipc.routing.Instance;
import mipc.routing.Routing;

/**
 * Something that a model accumulates along a route, such as a load, a position or a time.
 *
 * @param gain the least by which it grows on an arc between two customers that is used
 * @param span the most by which it grows from the first customer of a route to the last
 */
record Resource(Instance.Costs gain, Instance.Costs span) {
    /** Whether it grows on every arc among some customers, so that they can form no cycle. */
    boolean orders(int[] customers, ArcFamily arcs) {
        return Arrays.stream(customers)
                .allMatch(i -> Arrays.stream(customers)
                        .allMatch(j -> arcs.column(i, j) < 0 || gain.between(i, j) > Tolerances.FEASIBILITY));
    }

    /**
     * Whether it keeps each route within the capacity, and so also rules out a cycle with any demand. It may count in any
     * unit, and a customer's demand before or after the visit.
     */
    boolean limitsLoad(Routing routing, ArcFamily arcs) {
        return limitsLoad(routing, arcs, true) || limitsLoad(routing, arcs, false);
    }

    private boolean limitsLoad(Routing routing, ArcFamily arcs, boolean onArrival) {
        int[] customers = routing.instance().customers();
        double[] demands = routing.demands();
        double unit = Double.POSITIVE_INFINITY;
        for (int i : customers) {
            for (int j : customers) {
                double least = arcs.column(i, j) < 0 ? Double.POSITIVE_INFINITY : gain.between(i, j);
                double demand = demands[onArrival ? j : i];
                if (demand > 0 ? !(least > 0) : !(least >= -Tolerances.ROUNDING)) {
                    return false;
                }
                unit = demand > 0 ? Math.min(unit, least / demand) : unit;
            }
        }
        for (int first : customers) {
            for (int last : customers) {
                double load = demands[onArrival ? first : last]
                        + (first == last || Double.isInfinite(unit) ? 0 : span.between(first, last) / unit);
                if (!(load <= routing.capacity() * (1 + Tolerances.ROUNDING))) {
                    return false;
                }
            }
        }
        return true;
    }
}
