package mipc.routing.master;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.routing.labels.Route;
import mipc.routing.labels.RouteGraph;
import mipc.routing.labels.RouteSearcher;
import mipc.routing.labels.SearchBudget;
import mipc.solving.columns.DualPoint;
import org.jspecify.annotations.Nullable;

/** Rules out what only routes use whose reduced costs exceed a gap, and lists the other routes. It does so for each kind of vehicle. */
public final class DearRoutes {
    private final PartitionProblem problem;
    private final double gap;
    private final Deadline deadline;
    private final List<RouteGraph> smaller = new ArrayList<>();
    private @Nullable List<Route> listed;

    private DearRoutes(PartitionProblem problem, double gap, boolean lists, Deadline deadline) {
        this.problem = problem;
        this.gap = gap;
        this.deadline = deadline;
        this.listed = lists ? new ArrayList<>() : null;
    }

    /**
     * Null if that takes too much work for the first kind.
     *
     * @param decided null unless the routes are to be listed. Routes count as different if they differ in these edges
     */
    public static @Nullable DearRoutes ruleOut(
            PartitionProblem problem,
            FleetGraphs graphs,
            DualPoint<RouteRow> duals,
            double gap,
            @Nullable List<RouteRow.EdgeRow> decided,
            Deadline deadline) {
        DearRoutes result = new DearRoutes(problem, gap, decided != null, deadline);
        for (RouteGraph graph : graphs.ofKinds()) {
            if (!result.add(graph, duals, requireNonNullElse(decided, List.of()))) {
                boolean isFirst = result.smaller.isEmpty();
                result.listed = null;
                result.smaller.addAll(
                        graphs.ofKinds().subList(graph.kind(), graphs.ofKinds().size()));
                return isFirst ? null : result;
            }
        }
        return result;
    }

    private boolean add(RouteGraph graph, DualPoint<RouteRow> duals, List<RouteRow.EdgeRow> decided) {
        RouteSearcher searcher = new RouteSearcher(
                graph,
                problem.neighbourhoods(),
                RouteDuals.prices(graph, duals),
                RouteSearcher.ALL,
                RouteSearcher.ALL,
                budget());
        RouteGraph rest = searcher.withoutDearArcs(gap);
        if (rest == null) {
            return false;
        }
        smaller.add(rest);
        List<Route> earlier = listed;
        if (earlier != null) {
            List<int[]> apart = decided.stream().map(edge -> edge.arcs(rest)).toList();
            List<Route> own = searcher.list(rest, gap, apart, problem.limits().mostListed() - earlier.size(), budget());
            earlier.addAll(own == null ? List.of() : own);
            listed = own == null ? null : earlier;
        }
        return true;
    }

    private SearchBudget budget() {
        return new SearchBudget(problem.threads(), 20 * problem.limits().hardWork(), deadline);
    }

    public FleetGraphs graphs() {
        return new FleetGraphs(List.copyOf(smaller));
    }

    /** All elementary routes within the gap; null if they were not asked for, or are too many. */
    public @Nullable List<Route> listed() {
        return listed;
    }
}
