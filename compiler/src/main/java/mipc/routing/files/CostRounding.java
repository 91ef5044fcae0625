package mipc.routing.files;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import mipc.routing.Distances;
import mipc.routing.Routing;
import mipc.routing.routes.Routes;
import org.jspecify.annotations.Nullable;

/** Explains a stated cost by other ways of rounding the distances, on which published solutions differ. */
public final class CostRounding {
    private record Rule(String name, DoubleUnaryOperator ofDistance) {}

    private static final List<Rule> RULES = List.of(
            new Rule("not rounded", distance -> distance),
            new Rule("rounded to whole numbers", distance -> Math.floor(distance + 0.5)),
            new Rule("rounded down to whole numbers", Math::floor),
            new Rule("rounded up to whole numbers", Math::ceil),
            new Rule("cut off after one decimal", distance -> Math.floor(10 * distance) / 10),
            new Rule("multiplied by 1000 and rounded", distance -> Math.floor(1000 * distance + 0.5)));

    private CostRounding() {}

    /** How the distances between the points would have to be rounded to give the file's cost; null if no usual way does. */
    public static @Nullable String explain(Routing routing, RouteFile stated) {
        double[][] points = routing.instance().points();
        if (points == null) {
            return null;
        }
        double[] distances = stated.routes().stream()
                .flatMap(route -> Routes.arcs(routing, route).stream())
                .mapToDouble(arc -> Distances.euclidean(points[arc[0]], points[arc[1]]))
                .toArray();
        return RULES.stream()
                .filter(rule -> stated.agreesWith(
                        Arrays.stream(distances).map(rule.ofDistance).sum()))
                .map(Rule::name)
                .findFirst()
                .orElse(null);
    }
}
