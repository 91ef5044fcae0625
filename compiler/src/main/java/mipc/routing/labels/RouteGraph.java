package mipc.routing.labels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arcs that the routes of one kind of vehicle may use, with their costs and their resources. Labels are made in the order of the first resource.
 *
 * @param symmetric whether each route is as feasible and as dear as its reverse, so that only one of the two is needed
 * @param shift null unless waiting can make a route take too long
 */
public record RouteGraph(
        int size,
        int depot,
        int kind,
        double[] costs,
        List<ArcResource> resources,
        @Nullable ShiftLimit shift,
        BitSet arcs,
        boolean symmetric) {
    /**
     * A limit on the duration of a route that may begin at any time. A path then also has the least time that it takes, and the latest
     * time at which it can begin (Tilk and Irnich, 2017).
     *
     * @param resource the position of the time among the resources
     */
    public record ShiftLimit(int resource, double longest) {}

    public static RouteGraph of(int size, int depot, double[] costs, List<ArcResource> resources, BitSet arcs) {
        BitSet usable = new BitSet();
        arcs.stream()
                .filter(arc -> arc / size != arc % size)
                .filter(arc -> resources.stream()
                        .allMatch(resource ->
                                resource.least()[arc / size] + resource.uses()[arc] <= resource.most()[arc % size]))
                .forEach(usable::set);
        boolean symmetric = Arrays.equals(costs, transposed(costs, size))
                && usable.stream().allMatch(arc -> usable.get(arc % size * size + arc / size))
                && resources.stream().allMatch(ArcResource::isSymmetric);
        return new RouteGraph(size, depot, 0, costs, resources, null, usable, symmetric);
    }

    public RouteGraph ofKind(int other, @Nullable ShiftLimit limit) {
        return new RouteGraph(size, depot, other, costs, resources, limit, arcs, symmetric && limit == null);
    }

    /** The number of an arc. */
    public int arc(int tail, int head) {
        return tail * size + head;
    }

    /** In a symmetric graph, the arcs must come with their opposites. */
    public RouteGraph withArcs(BitSet others) {
        return new RouteGraph(size, depot, kind, costs, resources, shift, others, symmetric);
    }

    /** Of a route and its reverse, a symmetric graph always gives the same one. */
    public Route route(int... stops) {
        int last = stops.length - 1;
        int[] ordered = stops;
        if (symmetric && stops[0] > stops[last]) {
            ordered = new int[stops.length];
            for (int k = 0; k <= last; k++) {
                ordered[k] = stops[last - k];
            }
        }
        double cost = costs[arc(ordered[last], depot)];
        for (int k = 0; k <= last; k++) {
            cost += costs[arc(k == 0 ? depot : ordered[k - 1], ordered[k])];
        }
        return new Route(depot, kind, ordered, cost);
    }

    public boolean hasArcsOf(Route route) {
        for (int leg = 0; leg < route.legs(); leg++) {
            if (!arcs.get(arc(route.tail(leg), route.head(leg)))) {
                return false;
            }
        }
        return true;
    }

    static double[] transposed(double[] ofArcs, int size) {
        double[] transposed = new double[ofArcs.length];
        for (int tail = 0; tail < size; tail++) {
            for (int head = 0; head < size; head++) {
                transposed[head * size + tail] = ofArcs[tail * size + head];
            }
        }
        return transposed;
    }
}
