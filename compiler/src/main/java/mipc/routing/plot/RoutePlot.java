package mipc.routing.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import mipc.base.report.Palette;
import mipc.base.support.Numerals;
import mipc.routing.Routing;
import mipc.routing.routes.Routes;

/** Draws routes in colours, or the arcs of a fractional solution by their weight. */
public final class RoutePlot {
    private static final double SIDE = 720;
    private static final double MARGIN = 40;

    private RoutePlot() {}

    public static String svg(Routing routing, double[][] weights, String title) {
        SortedMap<Long, Double> used = new TreeMap<>();
        for (int from = 0; from < routing.size(); from++) {
            for (int to = 0; to < routing.size(); to++) {
                if (weights[from][to] > Drawing.VISIBLE && from != to) {
                    used.put(number(routing, from, to), weights[from][to]);
                }
            }
        }
        return svg(routing, used, Routes.follow(routing, weights), title);
    }

    /** Routes from a file are drawn without a table of all arcs, which for 30,000 customers would not fit. */
    public static String svg(Routing routing, Routes routes, String title) {
        SortedMap<Long, Double> used = new TreeMap<>();
        for (List<Integer> route : routes.routes()) {
            for (int[] arc : Routes.arcs(routing, route)) {
                if (arc[0] != arc[1]) {
                    used.merge(number(routing, arc[0], arc[1]), 1.0, Double::sum);
                }
            }
        }
        return svg(routing, used, routes, title);
    }

    private static long number(Routing routing, int from, int to) {
        return (long) from * routing.size() + to;
    }

    private static String svg(Routing routing, SortedMap<Long, Double> used, Routes routes, String title) {
        double[][] given = routing.instance().points();
        double[][] points = fit(given != null ? given : Embedding.of(routing.instance()));
        double radius = routing.size() > 100 ? 3 : 10;
        int[] routeOf = new int[routing.size()];
        Arrays.fill(routeOf, -1);
        for (int route = 0; route < routes.routes().size(); route++) {
            for (int customer : routes.routes().get(route)) {
                routeOf[customer] = route;
            }
        }
        List<Map<String, Object>> arcs = new ArrayList<>();
        used.forEach((arc, weight) -> {
            int from = (int) (arc / routing.size());
            int to = (int) (arc % routing.size());
            int route = Math.max(routeOf[from], routeOf[to]);
            String colour = route >= 0 ? Palette.colour(route) : Drawing.byWeight(weight);
            boolean twoWay = used.containsKey(number(routing, to, from));
            String name = routing.label(from) + " to " + routing.label(to);
            arcs.add(Drawing.arrow(points[from], points[to], radius, twoWay, weight, colour, name));
        });
        List<Map<String, Object>> vertices = new ArrayList<>();
        boolean demands = !routing.hasUnitDemands();
        for (int from = 0; from < routing.size(); from++) {
            vertices.add(Drawing.vertex(points[from], routing.label(from), from == routing.depot(), radius, true));
            if (demands && from != routing.depot()) {
                vertices.get(from).put("demand", Numerals.general(routing.demands()[from], 6));
            }
        }
        String caption = (routes.routes().isEmpty() ? Drawing.WEIGHTS : "The square is the depot.")
                + (demands && radius > 5 ? " Demands are in grey." : "")
                + (given == null ? " Positions are derived from the costs." : "");
        double height =
                Arrays.stream(points).mapToDouble(point -> point[1]).max().orElse(0) + MARGIN;
        return Drawing.svg(title, caption, SIDE + 2 * MARGIN, height, vertices, arcs, List.of());
    }

    /** Scales points into the picture, keeping their shape, with y upwards. */
    private static double[][] fit(double[][] points) {
        DoubleSummaryStatistics x =
                Arrays.stream(points).mapToDouble(point -> point[0]).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(points).mapToDouble(point -> point[1]).summaryStatistics();
        double scale = SIDE / Math.max(1e-12, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
        double left = MARGIN + (SIDE - scale * (x.getMax() - x.getMin())) / 2;
        return Arrays.stream(points)
                .map(point -> new double[] {
                    left + scale * (point[0] - x.getMin()), Drawing.TOP + scale * (y.getMax() - point[1])
                })
                .toArray(double[][]::new);
    }
}
