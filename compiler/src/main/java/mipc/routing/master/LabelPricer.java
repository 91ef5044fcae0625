package mipc.routing.master;

import java.util.ArrayList;
import java.util.Comparator;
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
    private final FleetGraphs graphs;
    private final long mostWork;
    private long lastWork;

    /** It gives up on a search that takes more than so much work. */
    public LabelPricer(PartitionProblem problem, FleetGraphs graphs, long mostWork) {
        this.problem = problem;
        this.graphs = graphs;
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
        List<RouteSearcher.PricedRoute> found = new ArrayList<>();
        boolean exact = true;
        lastWork = 0;
        for (RouteGraph graph : graphs.ofKinds()) {
            SearchBudget budget = new SearchBudget(problem.threads(), mostWork - lastWork, deadline);
            RouteSearcher searcher = new RouteSearcher(
                    graph,
                    problem.neighbourhoods(),
                    RouteDuals.prices(graph, duals),
                    ARCS[stage],
                    LABELS[stage],
                    budget);
            List<RouteSearcher.PricedRoute> own = searcher.cheapest();
            lastWork += budget.work();
            if (own == null) {
                return null;
            }
            found.addAll(own);
            exact &= searcher.isExact();
        }
        found.sort(Comparator.comparingDouble(RouteSearcher.PricedRoute::reducedCost));
        return new PricedColumns<>(
                found.stream()
                        .map(RouteSearcher.PricedRoute::route)
                        .distinct()
                        .limit(Math.max(ROUTES_AT_ONCE, problem.routing().size() / 2))
                        .toList(),
                found.isEmpty() ? 0 : found.get(0).reducedCost(),
                exact);
    }
}
