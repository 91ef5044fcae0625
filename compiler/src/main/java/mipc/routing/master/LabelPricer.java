package mipc.routing.master;

import java.util.List;
import mipc.base.system.Deadline;
import mipc.routing.labels.Route;
import mipc.routing.labels.RouteGraph;
import mipc.routing.labels.RouteSearcher;
import mipc.routing.labels.SearchBudget;
import mipc.solving.columns.DualPoint;
import mipc.solving.columns.Pricer;
import org.jspecify.annotations.Nullable;

/** Prices routes by labelling: first on a few arcs and with a few labels, and in the end exactly. */
public final class LabelPricer implements Pricer<Route, RouteRow> {

    private static final int[] ARCS = {10, 25, RouteSearcher.ALL};
    private static final int[] LABELS = {2, 16, RouteSearcher.ALL};
    private static final int ROUTES_AT_ONCE = 150;

    private final PartitionProblem problem;
    private final RouteGraph graph;
    private final long mostWork;
    private long lastWork;

    /** It gives up on a search that takes more than so much work. */
    public LabelPricer(PartitionProblem problem, RouteGraph graph, long mostWork) {
        this.problem = problem;
        this.graph = graph;
        this.mostWork = mostWork;
    }

    /** The work of its last search, which for an optimum is the exact one. */
    public long lastWork() {
        return lastWork;
    }

    @Override
    public int stages() {
        return ARCS.length;
    }

    @Override
    public double mostColumns() {
        return problem.mostRoutes();
    }

    @Override
    public @Nullable PricedColumns<Route> price(DualPoint<RouteRow> duals, int stage, Deadline deadline) {
        SearchBudget budget = new SearchBudget(problem.threads(), mostWork, deadline);
        RouteSearcher searcher = new RouteSearcher(
                graph, problem.neighbourhoods(), RouteDuals.prices(graph, duals), ARCS[stage], LABELS[stage], budget);
        List<RouteSearcher.PricedRoute> found = searcher.cheapest();
        lastWork = budget.work();
        return found == null
                ? null
                : new PricedColumns<>(
                        found.stream()
                                .map(RouteSearcher.PricedRoute::route)
                                .distinct()
                                .limit(Math.max(ROUTES_AT_ONCE, graph.size() / 2))
                                .toList(),
                        found.isEmpty() ? 0 : found.get(0).reducedCost(),
                        searcher.isExact());
    }
}
