package mipc.routing.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import mipc.routing.labels.ArcResource;
import mipc.routing.labels.RouteGraph;

/** States a routing problem as graphs with resources. */
final class RoutingGraph {
    private RoutingGraph() {}

    static FleetGraphs of(Routing routing) {
        double[] distances = ofRoads(routing, routing.instance().costs());
        return new FleetGraphs(IntStream.range(0, routing.fleet().size())
                .mapToObj(kind -> of(routing, kind, distances))
                .toList());
    }

    /** Half of the fixed cost goes to the way out and half to the way back, which keeps a graph symmetric. */
    private static RouteGraph of(Routing routing, int kind, double[] distances) {
        int size = routing.size();
        int depot = routing.depot();
        VehicleKind vehicle = routing.fleet().kind(kind);
        double[] costs = new double[size * size];
        BitSet roads = new BitSet();
        for (int arc = 0; arc < costs.length; arc++) {
            if (arc / size != arc % size && !routing.instance().lacksRoad(arc / size, arc % size)) {
                costs[arc] = vehicle.distanceCost() * distances[arc]
                        + (arc / size == depot || arc % size == depot ? vehicle.fixedCost() / 2 : 0);
                roads.set(arc, vehicle.available() > 0);
            }
        }
        List<ArcResource> resources = new ArrayList<>(loads(routing, vehicle));
        if (Double.isFinite(vehicle.maxDistance())) {
            resources.add(ArcResource.alongArcs(distances, new double[size], Timetable.lenient(vehicle.maxDistance())));
        }
        TimeResource time = TimeResource.of(routing, vehicle);
        int position = time == null || time.isTight() ? 0 : resources.size();
        if (time != null) {
            resources.add(position, time.resource());
        }
        RouteGraph.ShiftLimit shift = time != null && Double.isFinite(time.shift())
                ? new RouteGraph.ShiftLimit(position, time.shift())
                : null;
        return RouteGraph.of(size, depot, costs, resources, roads).ofKind(kind, shift);
    }

    /** A figure for each arc, and 0 where there is no road. */
    static double[] ofRoads(Routing routing, Instance.Costs figure) {
        int size = routing.size();
        double[] figures = new double[size * size];
        Arrays.setAll(
                figures,
                arc -> arc / size == arc % size || routing.instance().lacksRoad(arc / size, arc % size)
                        ? 0
                        : figure.between(arc / size, arc % size));
        return figures;
    }

    /** An ng-route may go round in cycles until some resource ends it. Where the load does that late or never, a count of stops does. */
    private static List<ArcResource> loads(Routing routing, VehicleKind vehicle) {
        int[] customers = routing.instance().customers();
        double capacity = vehicle.capacity() + Routing.LOAD_TOLERANCE / 2;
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
