package mipc.routing.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mipc.routing.Routing;
import mipc.routing.labels.ArcResource;
import mipc.routing.labels.RouteGraph;

/** States a routing problem as a graph with resources. */
final class RoutingGraph {

    private RoutingGraph() {}

    static RouteGraph of(Routing routing) {
        int size = routing.size();
        double[] costs = new double[size * size];
        BitSet roads = new BitSet();
        for (int tail = 0; tail < size; tail++) {
            for (int head = 0; head < size; head++) {
                if (tail != head && !routing.instance().lacksRoad(tail, head)) {
                    costs[tail * size + head] = routing.instance().costs().between(tail, head);
                    roads.set(tail * size + head);
                }
            }
        }
        return RouteGraph.of(size, routing.depot(), costs, resources(routing), roads);
    }

    /** An ng-route may go round in cycles until some resource ends it. Where the load does that late or never, a count of stops does. */
    private static List<ArcResource> resources(Routing routing) {
        int[] customers = routing.instance().customers();
        double capacity = routing.capacity() + Routing.LOAD_TOLERANCE / 2;
        double[] ones = new double[routing.size()];
        Arrays.stream(customers).forEach(customer -> ones[customer] = 1);
        double[] ascending = Arrays.stream(customers)
                .mapToDouble(customer -> routing.demands()[customer])
                .sorted()
                .toArray();
        int most = 0;
        for (double load = 0; most < customers.length && load + ascending[most] <= capacity; most++) {
            load += ascending[most];
        }
        ArcResource stops = ArcResource.atVertices(ones, most + 0.25);
        if (most == customers.length || ascending[0] == ascending[customers.length - 1]) {
            return List.of(stops);
        }
        ArcResource load = ArcResource.atVertices(routing.demands(), capacity);
        return (ascending[0] + ascending[1]) * 10 * customers.length < capacity ? List.of(load, stops) : List.of(load);
    }

    /** A power of two in which the cost of a typical arc is some dozens. */
    static double unit(RouteGraph graph) {
        double[] sizes = graph.arcs().stream()
                .mapToDouble(arc -> Math.abs(graph.costs()[arc]))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        // The lower quartile is not moved by costs that only stand for forbidden arcs.
        return sizes.length == 0 ? 1 : Math.scalb(1.0, Math.getExponent(sizes[sizes.length / 4]) - 4);
    }
}
