package mipc.routing.master;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.routing.labels.RouteGraph;
import mipc.routing.labels.RoutePrices;
import mipc.solving.columns.DualPoint;

/** Turns the dual values of the master's rows into prices on the arcs of a graph. */
public final class RouteDuals {

    private RouteDuals() {}

    /** What a row pays for a vertex or a set goes half to the way in and half to the way out, which keeps a graph symmetric. */
    public static RoutePrices prices(RouteGraph graph, DualPoint<RouteRow> duals) {
        int size = graph.size();
        double[] arcs = graph.costs().clone();
        double[] halves = new double[size];
        List<RoutePrices.SetPenalty> sets = new ArrayList<>();
        for (int k = 0; k < duals.values().length; k++) {
            RouteRow row = duals.rows().get(k);
            double dual = duals.values()[k];
            if (dual == 0) {
                continue;
            }
            if (row instanceof RouteRow.VisitRow visits) {
                halves[visits.vertex()] += visits.counts(graph.kind()) ? dual / 2 : 0;
            } else if (row instanceof RouteRow.EdgeRow edge) {
                Arrays.stream(edge.arcs(graph)).forEach(arc -> arcs[arc] -= dual);
            } else if (row instanceof RouteRow.CapacityRow capacity) {
                // To enter a set is to visit one of its customers, unless that is from another.
                int[] inside = capacity.customers().stream().toArray();
                for (int tail : inside) {
                    halves[tail] += dual / 2;
                    for (int head : inside) {
                        arcs[tail * size + head] += dual;
                    }
                }
            } else if (row instanceof RouteRow.SubsetRow subset) {
                sets.add(new RoutePrices.SetPenalty(
                        new int[] {subset.first(), subset.second(), subset.third()},
                        requireNonNullElse(subset.memory(), new int[0]),
                        -dual));
            }
        }
        for (int tail = 0; tail < size; tail++) {
            for (int head = 0; head < size; head++) {
                arcs[tail * size + head] -= halves[tail] + halves[head];
            }
        }
        return new RoutePrices(size, arcs, sets);
    }
}
