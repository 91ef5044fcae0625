package mipc.routing.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.routing.Routing;
import mipc.routing.routes.LayeredGraph;
import mipc.support.Json;

/** Draws a solution in the layered graph: a column for each position, a line for each customer, and the depot at both ends. */
public final class LayerPlot {
    private static final double LINE = 24;
    private static final double RADIUS = 9;

    private final Routing routing;
    private final int layers;
    private final double step;
    private final int[] lineOf;
    private final List<Map<String, Object>> arrows = new ArrayList<>();

    private LayerPlot(Routing routing, int layers, int[] lineOf) {
        this.routing = routing;
        this.layers = layers;
        this.step = Math.max(90, 720.0 / (layers + 1));
        this.lineOf = lineOf;
    }

    public static String svg(Routing routing, List<LayeredGraph.Arc> all, double[] values, String title) {
        List<LayeredGraph.Arc> used = all.stream()
                .filter(arc -> values[arc.column()] > Drawing.VISIBLE && arc.from() != routing.depot())
                .sorted(Comparator.comparingInt(LayeredGraph.Arc::position)
                        .thenComparingDouble(arc -> -values[arc.column()]))
                .toList();
        // Customers that follow each other get neighbouring lines, which keeps the arcs short.
        Set<Integer> order = new LinkedHashSet<>();
        for (LayeredGraph.Arc start : used) {
            for (int at = start.from(); at != routing.depot() && order.add(at); ) {
                int from = at;
                at = used.stream()
                        .filter(arc -> arc.from() == from)
                        .max(Comparator.comparingDouble(arc -> values[arc.column()]))
                        .map(LayeredGraph.Arc::to)
                        .orElse(routing.depot());
            }
        }
        Arrays.stream(routing.instance().customers()).forEach(order::add);
        int[] lineOf = new int[routing.size()];
        int line = 0;
        for (int customer : order) {
            lineOf[customer] = line++;
        }
        return new LayerPlot(
                        routing,
                        all.stream().mapToInt(LayeredGraph.Arc::position).max().orElse(2) - 1,
                        lineOf)
                .draw(used, values, title);
    }

    private String draw(List<LayeredGraph.Arc> used, double[] values, String title) {
        double[][] leaving = new double[routing.size()][layers + 2];
        double[][] arriving = new double[routing.size()][layers + 2];
        for (LayeredGraph.Arc arc : used) {
            leaving[arc.from()][arc.position() - 1] += values[arc.column()];
            arriving[arc.to()][arc.position()] += values[arc.column()];
            arrow(arc.from(), arc.position() - 1, arc.to(), arc.position(), values[arc.column()]);
        }
        List<Map<String, Object>> vertices = new ArrayList<>();
        List<Map<String, Object>> headings = new ArrayList<>();
        for (int layer = 1; layer <= layers; layer++) {
            headings.add(
                    Json.object("x", Drawing.round(place(routing.depot(), layer)[0]), "text", "position " + layer));
            for (int customer : routing.instance().customers()) {
                // What leaves a copy and came from no customer came from the depot.
                double fromDepot = leaving[customer][layer] - arriving[customer][layer];
                if (fromDepot > Drawing.VISIBLE) {
                    arrow(routing.depot(), 0, customer, layer, fromDepot);
                }
                vertices.add(Drawing.vertex(
                        place(customer, layer),
                        routing.label(customer),
                        false,
                        RADIUS,
                        leaving[customer][layer] > Drawing.VISIBLE));
            }
        }
        for (int layer : List.of(0, layers + 1)) {
            vertices.add(
                    Drawing.vertex(place(routing.depot(), layer), routing.label(routing.depot()), true, RADIUS, true));
        }
        return Drawing.svg(
                title,
                Drawing.WEIGHTS + " Positions count from the end of a route.",
                80 + step * (layers + 1),
                Drawing.TOP + LINE * routing.size() + 20,
                vertices,
                arrows,
                headings);
    }

    private void arrow(int from, int fromLayer, int to, int toLayer, double weight) {
        arrows.add(Drawing.arrow(
                place(from, fromLayer),
                place(to, toLayer),
                RADIUS,
                false,
                weight,
                Drawing.byWeight(weight),
                routing.label(from) + " to " + routing.label(to) + " at position " + toLayer));
    }

    private double[] place(int vertex, int layer) {
        return new double[] {
            40 + step * layer,
            Drawing.TOP + 20 + LINE * (vertex == routing.depot() ? (routing.size() - 2) / 2.0 : lineOf[vertex])
        };
    }
}
