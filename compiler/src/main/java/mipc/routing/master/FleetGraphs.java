package mipc.routing.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import mipc.routing.labels.Route;
import mipc.routing.labels.RouteGraph;
import mipc.routing.routes.Trip;

/** A graph for each kind of vehicle, in the order of the fleet. */
public record FleetGraphs(List<RouteGraph> ofKinds) {
    public Route route(Trip trip) {
        return ofKinds.get(trip.kind())
                .route(trip.stops().stream().mapToInt(Integer::intValue).toArray());
    }

    public boolean hasArcsOf(Route route) {
        return ofKinds.get(route.kind()).hasArcsOf(route);
    }

    public FleetGraphs without(RouteRow.EdgeRow edge) {
        return new FleetGraphs(ofKinds.stream()
                .map(graph -> {
                    BitSet arcs = (BitSet) graph.arcs().clone();
                    Arrays.stream(edge.arcs(graph)).forEach(arcs::clear);
                    return graph.withArcs(arcs);
                })
                .toList());
    }

    /** The arcs that any kind may use, each with the {@code chosen} one of its costs. It has no resources. */
    RouteGraph merged(DoubleBinaryOperator chosen) {
        RouteGraph first = ofKinds.get(0);
        double[] costs = first.costs().clone();
        BitSet arcs = new BitSet();
        for (RouteGraph graph : ofKinds) {
            graph.arcs().stream()
                    .forEach(arc -> costs[arc] =
                            arcs.get(arc) ? chosen.applyAsDouble(costs[arc], graph.costs()[arc]) : graph.costs()[arc]);
            arcs.or(graph.arcs());
        }
        return new RouteGraph(first.size(), first.depot(), 0, costs, List.of(), null, arcs, false);
    }
}
