package mipc.routing.master;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mipc.routing.Routing;
import mipc.routing.labels.RouteGraph;

/** What every solution costs at least and at most, even one of the relaxation, as far as that shows without pricing. */
final class CostRange {

    /** The shares of the way out and back that are counted apart from the arcs. */
    private static final double[] RADIAL_SHARES = {0, 0.5, 0.8, 1};

    private CostRange() {}

    static double ceiling(RouteGraph graph) {
        return -leastSum(graph, arc -> -graph.costs()[arc]);
    }

    /**
     * A route goes out as far as its furthest customer and back, which is at least twice the mean distance of a full load. That is
     * the radial bound of Haimovich and Rinnooy Kan (1985). What is left of the arcs' costs is bounded apart, so no triangle inequality
     * is assumed.
     */
    static double floor(RouteGraph graph, Routing routing) {
        int size = graph.size();
        double[] radius = new double[size];
        Arrays.setAll(radius, vertex -> Math.max(0, graph.costs()[graph.arc(graph.depot(), vertex)]));
        double radial = IntStream.range(0, size)
                .mapToDouble(vertex ->
                        2 * radius[vertex] * routing.demands()[vertex] / (routing.capacity() + Routing.LOAD_TOLERANCE))
                .sum();
        return Arrays.stream(RADIAL_SHARES)
                .map(share -> share * radial
                        + leastSum(
                                graph,
                                arc -> graph.costs()[arc] - share * Math.abs(radius[arc / size] - radius[arc % size])))
                .max()
                .orElseThrow();
    }

    /** Each customer is entered once, and the depot between once and as often as there are customers. */
    private static double leastSum(RouteGraph graph, IntToDoubleFunction ofArc) {
        double[] into = new double[graph.size()];
        Arrays.fill(into, Double.POSITIVE_INFINITY);
        graph.arcs().stream()
                .forEach(arc -> into[arc % into.length] = Math.min(into[arc % into.length], ofArc.applyAsDouble(arc)));
        into[graph.depot()] *= into[graph.depot()] < 0 ? graph.size() - 1 : 1;
        return Arrays.stream(into).filter(Double::isFinite).sum();
    }
}
