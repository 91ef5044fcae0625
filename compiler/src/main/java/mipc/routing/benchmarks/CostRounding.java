package mipc.routing.benchmarks;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import mipc.routing.Distances;
import mipc.routing.Rounding;
import mipc.routing.Routing;
import mipc.routing.routes.Routes;
import org.jspecify.annotations.Nullable;

/** Explains a stated cost by other ways of rounding the distances, on which published solutions differ. */
public final class CostRounding {
    /** A way of rounding, and the {@code option} that asks for it if there is one. */
    public record Rule(
            String name,
            DoubleUnaryOperator ofDistance,
            @Nullable Rounding option) {
        private Rule(String name, Rounding option) {
            this(name, option::apply, option);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("not rounded", Rounding.NONE),
            new Rule("rounded to whole numbers", Rounding.NEAREST),
            new Rule("rounded down to whole numbers", Math::floor, null),
            new Rule("rounded up to whole numbers", Math::ceil, null),
            new Rule("cut off after one decimal", Rounding.DIMACS),
            new Rule("multiplied by 1000 and rounded", distance -> Math.floor(1000 * distance + 0.5), null));

    private CostRounding() {}

    /** How the distances between the points would have to be rounded to give the file's cost; null if no usual way does. */
    public static @Nullable Rule explain(Routing routing, RouteFile stated) {
        double[][] points = routing.instance().points();
        if (points == null) {
            return null;
        }
        for (Rule rule : RULES) {
            double cost = stated.trips().stream()
                    // A rule that multiplies the distances does so with the fixed costs too.
                    .mapToDouble(trip -> rule.ofDistance.applyAsDouble(1)
                                    * trip.vehicle(routing).fixedCost()
                            + trip.vehicle(routing).distanceCost()
                                    * Routes.arcs(routing, trip.stops()).stream()
                                            .mapToDouble(arc -> Distances.euclidean(points[arc[0]], points[arc[1]]))
                                            .map(rule.ofDistance)
                                            .sum())
                    .sum();
            if (stated.agreesWith(cost)
                    || (routing.fleet().isMixed() && stated.inHundreds().agreesWith(cost))) {
                return rule;
            }
        }
        return null;
    }
}
