package mipc.routing.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import mipc.base.support.Monitor;
import mipc.base.system.Workers;
import mipc.routing.Routing;
import mipc.routing.cuts.CapacitySets;
import mipc.routing.labels.Neighbourhoods;
import mipc.routing.labels.Route;
import mipc.routing.labels.RouteGraph;
import mipc.solving.columns.RestrictedMaster;

/**
 * What all parts of one search share.
 *
 * @param neighbourhoods they only grow, as cycles are forbidden
 * @param unit that in which the solver sees the costs
 * @param ceiling no solution costs as much, so a bound above it shows that there is none
 */
public record PartitionProblem(
        Routing routing,
        FleetGraphs graphs,
        Neighbourhoods neighbourhoods,
        CapacitySets capacitySets,
        double unit,
        double ceiling,
        SearchLimits limits,
        int threads,
        SearchTally tally) {

    public static PartitionProblem of(Routing routing, SearchLimits limits, int threads, Monitor monitor) {
        FleetGraphs graphs = RoutingGraph.of(routing);
        RouteGraph dear = graphs.merged(Math::max);
        double unit = RoutingGraph.unit(dear);
        double dearest = CostRange.ceiling(dear);
        return new PartitionProblem(
                routing,
                graphs,
                new Neighbourhoods(dear, limits.neighbours()),
                new CapacitySets(routing),
                unit,
                dearest + 1e-6 * Math.abs(dearest) + unit,
                limits,
                threads > 0 ? Math.min(threads, Workers.cores()) : Workers.cores(),
                new SearchTally(monitor));
    }

    public double mostRoutes() {
        return routing.mostRoutes();
    }

    /** A bound that needs no pricing. */
    public double floor() {
        return CostRange.floor(graphs.merged(Math::min), routing);
    }

    /** The route to each customer alone, with each vehicle that can drive it. */
    public List<Route> directRoutes() {
        return graphs.ofKinds().stream()
                .flatMap(graph -> Arrays.stream(routing.instance().customers()).mapToObj(graph::route))
                .filter(route -> graphs.hasArcsOf(route)
                        && route.asTrip().faults(routing).isEmpty())
                .toList();
    }

    public RestrictedMaster<Route, RouteRow> master(List<RouteRow> rows, List<Route> columns) {
        double penalty = directRoutes().stream()
                .mapToDouble(route -> Math.abs(route.cost()))
                .max()
                .orElse(0);
        RestrictedMaster<Route, RouteRow> master =
                new RestrictedMaster<>(unit, Math.min(2 * penalty, 1e4 * unit) + 100 * unit);
        master.addRows(rows);
        master.addColumns(columns);
        return master;
    }

    /** Makes the neighbourhoods forbid a cycle of each route of a solution, and says of how many. */
    public int forbidCycles(RestrictedMaster<Route, RouteRow> master, Map<Route, Double> values, int largest) {
        int count = 0;
        for (Route route : values.keySet()) {
            count += neighbourhoods.allows(route) && neighbourhoods.forbidCycle(route, largest) ? 1 : 0;
        }
        if (count > 0) {
            master.retainColumns(neighbourhoods::allows);
        }
        return count;
    }

    /** How much of each arc a solution uses. */
    public double[][] weights(Map<Route, Double> values) {
        double[][] weights = new double[routing.size()][routing.size()];
        values.forEach((route, value) -> {
            for (int leg = 0; leg < route.legs(); leg++) {
                weights[route.tail(leg)][route.head(leg)] += value;
            }
        });
        return weights;
    }

    public List<RouteRow> capacityRows(List<BitSet> sets) {
        return sets.stream()
                .<RouteRow>map(set -> new RouteRow.CapacityRow(set, routing.routesFor(routing.load(set.stream()))))
                .toList();
    }
}
