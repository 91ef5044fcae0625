package mipc.routing.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mipc.base.report.Palette;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.routing.Fleet;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;

/** Draws routes in colours, or the arcs of a fractional solution by their weight. */
public final class RoutePlot {
    private static final double SIDE = 720;
    private static final double MARGIN = 40;

    private static final double LINE = 18;

    /** With the ten colours, seven of these tell seventy kinds apart. */
    private static final List<String> DASHES = List.of("", "9 4", "2 3", "10 3 2 3", "16 5", "5 5", "10 3 2 3 2 3");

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
        // The weights do not tell the kinds of vehicle.
        Routing alike = routing.withRules(routing.times(), Fleet.plain(routing.capacity()));
        return svg(alike, used, Routes.follow(alike, weights), title);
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
        // A mixed fleet has a colour and a line for each kind of vehicle, and any other a colour for each route.
        int[] styleOf = new int[routing.size()];
        Arrays.fill(styleOf, -1);
        boolean mixed = routing.fleet().isMixed();
        for (int route = 0; route < routes.trips().size(); route++) {
            Trip trip = routes.trips().get(route);
            for (int customer : trip.stops()) {
                styleOf[customer] = mixed ? trip.kind() : route;
            }
        }
        List<Map<String, Object>> arcs = new ArrayList<>();
        used.forEach((arc, weight) -> {
            int from = (int) (arc / routing.size());
            int to = (int) (arc % routing.size());
            int style = Math.max(styleOf[from], styleOf[to]);
            String colour = style >= 0 ? Palette.colour(style) : Drawing.byWeight(weight);
            boolean twoWay = used.containsKey(number(routing, to, from));
            String name = routing.label(from) + " to " + routing.label(to);
            arcs.add(Drawing.arrow(points[from], points[to], radius, twoWay, weight, colour, name));
            arcs.get(arcs.size() - 1).put("dashes", mixed && style >= 0 ? dashes(style) : "");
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
        List<Map<String, Object>> legend = mixed ? legend(routing, routes, height) : List.of();
        return Drawing.svg(
                title,
                caption,
                SIDE + 2 * MARGIN,
                height + LINE * legend.size() + (mixed ? LINE : 0),
                vertices,
                arcs,
                List.of(),
                legend);
    }

    private static String dashes(int kind) {
        return DASHES.get(kind % DASHES.size());
    }

    /** A line for each kind that is used, from a height on. */
    private static List<Map<String, Object>> legend(Routing routing, Routes routes, double top) {
        List<Map<String, Object>> legend = new ArrayList<>();
        routes.trips().stream()
                .collect(Collectors.groupingBy(Trip::kind, TreeMap::new, Collectors.counting()))
                .forEach((kind, count) -> {
                    VehicleKind vehicle = routing.fleet().kind(kind);
                    String capacity = Double.isFinite(vehicle.capacity())
                            ? ", capacity " + Numerals.brief(vehicle.capacity())
                            : "";
                    legend.add(Json.object("y", Drawing.round(top + LINE * (legend.size() + 0.5)))
                            .with("colour", Palette.colour(kind))
                            .with("dashes", dashes(kind))
                            .with(
                                    "text",
                                    vehicle.title() + capacity + ": " + count + (count == 1 ? " route" : " routes")));
                });
        return legend;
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
