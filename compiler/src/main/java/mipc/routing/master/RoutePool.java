package mipc.routing.master;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Permutation;
import mipc.base.system.Deadline;
import mipc.routing.labels.Route;
import mipc.routing.labels.RoutePrices;
import mipc.solving.columns.DualPoint;
import mipc.solving.columns.Pricer;

/** Listed routes, which are all that a better solution can use. They are priced by looking at each. */
public record RoutePool(PartitionProblem problem, List<Route> routes) implements Pricer<Route, RouteRow> {

    private static final int ROUTES_AT_ONCE = 200;

    /** The quick search looks at so many of the first, whose reduced costs were the lowest. */
    private static final int PROMISING = 20_000;

    @Override
    public int stages() {
        return routes.size() > 2 * PROMISING ? 2 : 1;
    }

    @Override
    public double mostColumns() {
        return problem.mostRoutes();
    }

    @Override
    public PricedColumns<Route> price(DualPoint<RouteRow> duals, int stage, Deadline deadline) {
        boolean exact = stage == stages() - 1;
        double[] reduced = reducedCosts(exact ? routes : routes.subList(0, PROMISING), duals);
        int[] order = ascending(reduced, 0);
        return new PricedColumns<>(
                Arrays.stream(order).limit(ROUTES_AT_ONCE).mapToObj(routes::get).toList(),
                order.length == 0 ? 0 : reduced[order[0]],
                exact);
    }

    private double[] reducedCosts(List<Route> some, DualPoint<RouteRow> duals) {
        List<RoutePrices> prices = problem.graphs().ofKinds().stream()
                .map(graph -> RouteDuals.prices(graph, duals))
                .toList();
        return RoutePrices.of(prices, some, problem.threads());
    }

    private static int[] ascending(double[] reduced, double below) {
        int[] chosen = IntStream.range(0, reduced.length)
                .filter(k -> reduced[k] < below)
                .toArray();
        int[] order =
                Permutation.sorting(chosen.length, (a, b) -> Double.compare(reduced[chosen[a]], reduced[chosen[b]]));
        return Arrays.stream(order).map(k -> chosen[k]).toArray();
    }

    /** Those below a reduced cost, from the lowest on. */
    public RoutePool below(DualPoint<RouteRow> duals, double limit) {
        return new RoutePool(
                problem,
                Arrays.stream(ascending(reducedCosts(routes, duals), limit))
                        .mapToObj(routes::get)
                        .toList());
    }

    public RoutePool admittedBy(RouteRow decision) {
        return decision instanceof RouteRow.EdgeRow edge
                ? new RoutePool(problem, routes.stream().filter(edge::admits).toList())
                : this;
    }

    /** Tells whether it has a route, for a few that are asked about. */
    public Predicate<Route> holding(List<Route> asked) {
        Set<Route> wanted = new HashSet<>(asked);
        return routes.stream().filter(wanted::contains).collect(Collectors.toSet())::contains;
    }
}
