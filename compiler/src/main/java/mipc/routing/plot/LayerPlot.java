package mipc.routing.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.base.support.Json;
import mipc.routing.Routing;
import mipc.routing.routes.LayeredGraph;

/** Draws a solution in the layered graph: a column for each position or load, a line for each customer, and the depot at both ends. */
public final class LayerPlot {
    private static final double LINE = 24;
    private static final double RADIUS = 9;

    private final Routing routing;

    /** The layers that are drawn, in ascending order. */
    private final int[] layers;

    private final boolean byLoad;
    private final double step;
    private final int[] lineOf;
    private final List<Map<String, Object>> arrows = new ArrayList<>();

    private LayerPlot(Routing routing, int[] layers, boolean byLoad, int[] lineOf) {
        this.routing = routing;
        this.layers = layers;
        this.byLoad = byLoad;
        this.step = Math.max(byLoad ? 50 : 90, 720.0 / (layers.length + 1));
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
        // There may be thousands of loads, so only those in use are drawn.
        boolean byLoad = all.stream().anyMatch(arc -> arc.position() - arc.tail() != 1);
        int deepest = all.stream().mapToInt(LayeredGraph.Arc::position).max().orElse(2);
        IntStream loads =
                used.stream().mapToInt(LayeredGraph.Arc::tail).distinct().sorted();
        int[] layers = (byLoad ? loads : IntStream.range(1, deepest)).toArray();
        return new LayerPlot(routing, layers, byLoad, lineOf).draw(used, values, title);
    }

    private String draw(List<LayeredGraph.Arc> used, double[] values, String title) {
        int last = layers.length + 1;
        double[][] leaving = new double[routing.size()][last + 1];
        double[][] arriving = new double[routing.size()][last + 1];
        for (LayeredGraph.Arc arc : used) {
            int head = arc.to() == routing.depot() && byLoad ? last : column(arc.position());
            leaving[arc.from()][column(arc.tail())] += values[arc.column()];
            arriving[arc.to()][head] += values[arc.column()];
            arrow(arc.from(), column(arc.tail()), arc.to(), head, values[arc.column()]);
        }
        List<Map<String, Object>> vertices = new ArrayList<>();
        List<Map<String, Object>> headings = new ArrayList<>();
        for (int column = 1; column < last; column++) {
            headings.add(Json.object("x", Drawing.round(place(routing.depot(), column)[0]))
                    .with("text", heading(column)));
            for (int customer : routing.instance().customers()) {
                // What leaves a copy and came from no customer came from the depot.
                double fromDepot = leaving[customer][column] - arriving[customer][column];
                if (fromDepot > Drawing.VISIBLE) {
                    arrow(routing.depot(), 0, customer, column, fromDepot);
                }
                vertices.add(Drawing.vertex(
                        place(customer, column),
                        routing.label(customer),
                        false,
                        RADIUS,
                        leaving[customer][column] > Drawing.VISIBLE));
            }
        }
        for (int column : List.of(0, last)) {
            vertices.add(
                    Drawing.vertex(place(routing.depot(), column), routing.label(routing.depot()), true, RADIUS, true));
        }
        String legend = Drawing.WEIGHTS
                + (byLoad ? " A load is what arrives at a customer." : " Positions count from the end of a route.");
        double height = Drawing.TOP + LINE * routing.size() + 20;
        return Drawing.svg(title, legend, 80 + step * last, height, vertices, arrows, headings, List.of());
    }

    /** Where a layer is drawn. One that is not drawn gets the place of the next. */
    private int column(int layer) {
        int found = Arrays.binarySearch(layers, layer);
        return layer < 1 ? 0 : found >= 0 ? found + 1 : -found;
    }

    private String heading(int column) {
        return !byLoad
                ? "position " + column
                : "load " + (column > layers.length ? 0 : (int) routing.capacity() + 1 - layers[column - 1]);
    }

    private void arrow(int from, int fromColumn, int to, int toColumn, double weight) {
        arrows.add(Drawing.arrow(
                place(from, fromColumn),
                place(to, toColumn),
                RADIUS,
                false,
                weight,
                Drawing.byWeight(weight),
                routing.label(from) + " to " + routing.label(to) + " at " + heading(toColumn)));
    }

    private double[] place(int vertex, int column) {
        return new double[] {
            40 + step * column,
            Drawing.TOP + 20 + LINE * (vertex == routing.depot() ? (routing.size() - 2) / 2.0 : lineOf[vertex])
        };
    }
}
