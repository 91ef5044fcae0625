package mipc.routing.partition;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.routing.labels.Neighbourhoods;
import mipc.routing.labels.Route;
import mipc.routing.master.DearRoutes;
import mipc.routing.master.FleetGraphs;
import mipc.routing.master.LabelPricer;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RoutePool;
import mipc.routing.master.RouteRow;
import mipc.routing.master.SubsetSeparation;
import mipc.solving.columns.ColumnLoop;
import mipc.solving.columns.DualPoint;
import mipc.solving.columns.MasterSolution;
import mipc.solving.columns.RestrictedMaster;
import org.jspecify.annotations.Nullable;

/** Raises the bound of one node by pricing and cuts, until its routes are few or it is better to branch. */
final class NodeSolver implements AutoCloseable {

    /** A round of cuts has gained little if it has closed less than this share of the gap. */
    private static final double STALLED = 0.02;

    private static final int LARGEST_NEIGHBOURHOOD = 16;
    private static final int SUBSET_ROWS_AT_ONCE = 60;
    private static final double WORTH_A_CUT = 0.02;

    private final PartitionProblem problem;
    private final BestRoutes best;
    private final PrimalSearch primal;
    private final DoubleConsumer told;
    private final Deadline deadline;
    private RestrictedMaster<Route, RouteRow> master;
    private FleetGraphs graphs;
    private @Nullable RoutePool pool;
    private double bound;
    private double failedGap;
    private double reducedAtGap = Double.POSITIVE_INFINITY;
    private int stalls;
    private boolean wantsSubsetRows;
    private boolean isHard;

    /** The rows that it had before the last subset rows came. */
    private @Nullable List<RouteRow> easierRows;

    /** How a node has ended. */
    sealed interface NodeEnd {}

    /** It has no solution that is better than the incumbent. */
    record ClosedNode() implements NodeEnd {}

    /** Its routes are few enough for a solver. */
    record ListedNode(double bound, List<Route> routes, List<RouteRow> cuts) implements NodeEnd {}

    record SplitNode(TreeNode down, TreeNode up) implements NodeEnd {}

    /** Time has run out, or pricing has met a limit. */
    record UnfinishedNode(double bound) implements NodeEnd {}

    /** Each bound is {@code told}. */
    NodeSolver(
            PartitionProblem problem,
            TreeNode node,
            BestRoutes best,
            PrimalSearch primal,
            DoubleConsumer told,
            Deadline deadline) {
        this.problem = problem;
        this.best = best;
        this.primal = primal;
        this.told = told;
        this.deadline = deadline;
        this.graphs = node.graphs();
        this.pool = node.pool();
        this.bound = node.bound();
        this.failedGap = node.failedGap();
        this.wantsSubsetRows = node.rows().stream().anyMatch(RouteRow::isCut);
        this.master = problem.master(
                node.rows(),
                node.columns().stream().filter(admitted(node.columns())).toList());
    }

    private Predicate<Route> admitted(List<Route> asked) {
        FleetGraphs current = graphs;
        return pool != null
                ? pool.holding(asked)
                : route -> current.hasArcsOf(route) && problem.neighbourhoods().allows(route);
    }

    NodeEnd solve() {
        while (true) {
            double before = bound;
            ColumnLoop.PricingResult<Route, RouteRow> result = price();
            MasterSolution<Route, RouteRow> optimum = result.optimum();
            if (bound > best.cutoff()) {
                return new ClosedNode();
            }
            if (optimum == null) {
                if (easierRows == null || deadline.hasPassed()) {
                    return new UnfinishedNode(bound);
                }
                restart(easierRows);
                easierRows = null;
                isHard = true;
                continue;
            }
            NodeEnd end = afterOptimum(optimum, result.base(), bound - before);
            if (end != null) {
                return end;
            }
        }
    }

    private ColumnLoop.PricingResult<Route, RouteRow> price() {
        LabelPricer labels = new LabelPricer(
                problem,
                graphs,
                easierRows == null ? Long.MAX_VALUE : 10 * problem.limits().hardWork());
        ColumnLoop.PricingResult<Route, RouteRow> result =
                ColumnLoop.run(master, pool != null ? pool : labels, best.cutoff(), deadline, latest -> {
                    problem.tally().endRound();
                    told.accept(Math.max(bound, latest));
                });
        bound = Math.max(bound, result.bound());
        isHard = labels.lastWork() > problem.limits().hardWork()
                || (isHard
                        && pool == null
                        && labels.lastWork() > problem.limits().hardWork() / 2);
        return result;
    }

    private void restart(List<RouteRow> rows) {
        List<Route> columns = master.columns();
        master.close();
        master = problem.master(rows, columns.stream().filter(admitted(columns)).toList());
    }

    /** Null if the master has changed, and is to be solved again. */
    private @Nullable NodeEnd afterOptimum(MasterSolution<Route, RouteRow> optimum, double base, double gain) {
        List<BranchChoice.Disjunction> candidates = BranchChoice.candidates(problem, optimum.values());
        if (candidates.isEmpty() && optimum.values().keySet().stream().allMatch(Route::isElementary)) {
            return takeSolution(optimum);
        }
        master.removeSlackRows(RouteRow::isCut);
        if (wantsSubsetRows) {
            primal.improve(optimum.values());
            if (bound > best.cutoff()) {
                return new ClosedNode();
            }
            if (reduce(optimum.duals(), best.cutoff() - base + master.tolerance())) {
                return null;
            }
        }
        stalls += gain <= STALLED * Math.min(best.cutoff() - bound, 0.02 * Math.abs(bound)) ? 1 : 0;
        boolean few = pool != null && pool.routes().size() <= problem.limits().fewRoutes();
        if (!few && tighten(optimum.values())) {
            return null;
        }
        if (pool != null && pool.routes().size() <= 3 * problem.limits().fewRoutes()) {
            return new ListedNode(bound, pool.routes(), RouteRow.cuts(master.rows()));
        }
        if (candidates.isEmpty()) {
            return problem.forbidCycles(master, optimum.values(), Neighbourhoods.LARGEST) > 0
                    ? null
                    : new UnfinishedNode(bound);
        }
        return branch(candidates, optimum.objective());
    }

    /** Its edges are whole, so its routes can differ only in their direction. */
    private NodeEnd takeSolution(MasterSolution<Route, RouteRow> optimum) {
        Map<BitSet, Route> cheapest = new LinkedHashMap<>();
        optimum.values().forEach((route, value) -> {
            if (value > 0.01) {
                cheapest.merge(route.customers(), route, (one, other) -> one.cost() <= other.cost() ? one : other);
            }
        });
        best.offer(cheapest.values().stream().map(Route::asTrip).toList());
        return best.cost() <= bound + 2 * problem.mostRoutes() * master.tolerance() + Tolerances.GAP * Math.abs(bound)
                ? new ClosedNode()
                : new UnfinishedNode(bound);
    }

    /** Drops the arcs or the routes whose reduced costs exceed the gap. True if it has listed the routes, and so begins anew. */
    private boolean reduce(DualPoint<RouteRow> duals, double gap) {
        if (pool != null) {
            pool = pool.below(duals, gap);
            master.retainColumns(admitted(master.columns()));
            return false;
        }
        if (gap > 0.85 * reducedAtGap) {
            return false;
        }
        reducedAtGap = gap;
        boolean lists = gap < 0.7 * failedGap;
        List<RouteRow.EdgeRow> decided = master.rows().stream()
                .flatMap(row -> row instanceof RouteRow.EdgeRow edge ? Stream.of(edge) : Stream.empty())
                .toList();
        DearRoutes dear = DearRoutes.ruleOut(problem, graphs, duals, gap, lists ? decided : null, deadline);
        if (dear == null) {
            return false;
        }
        graphs = dear.graphs();
        List<Route> listed = dear.listed();
        if (listed != null) {
            beginPool(new RoutePool(problem, listed));
            return true;
        }
        failedGap = lists ? gap : failedGap;
        master.retainColumns(graphs::hasArcsOf);
        return false;
    }

    /** Without labelling, subset rows need forget nothing. */
    private void beginPool(RoutePool listed) {
        RoutePool admitted = listed;
        for (RouteRow row : master.rows()) {
            admitted = admitted.admittedBy(row);
        }
        pool = admitted;
        stalls = -1;
        easierRows = null;
        restart(master.rows().stream()
                .map(row -> row instanceof RouteRow.SubsetRow subset ? subset.withMemory(null) : row)
                .toList());
    }

    /** Forbids cycles and adds cuts. Subset rows make pricing harder, so they wait until the others have done what they can. */
    private boolean tighten(Map<Route, Double> values) {
        if (stalls >= problem.limits().stallRounds() && wantsSubsetRows) {
            return false;
        }
        int added = isHard ? 0 : problem.forbidCycles(master, values, LARGEST_NEIGHBOURHOOD);
        added += master.addRows(problem.capacityRows(
                problem.capacitySets().quickly(problem.weights(values), wantsSubsetRows ? 1 : 2, deadline)));
        if (!wantsSubsetRows) {
            wantsSubsetRows = added == 0 || stalls > 0;
            stalls = added == 0 ? -1 : 0;
            return true;
        }
        if (!isHard) {
            List<RouteRow> before = master.rows();
            SubsetSeparation separation = new SubsetSeparation(problem.routing().size(), values);
            List<RouteRow.SubsetRow> rows = separation.violated(WORTH_A_CUT, SUBSET_ROWS_AT_ONCE);
            added += master.addRows(
                    pool != null
                            ? rows
                            : rows.stream()
                                    .map(row -> separation.limited(row, before))
                                    .toList());
            easierRows = pool != null ? null : before;
        }
        return added > 0;
    }

    private NodeEnd branch(List<BranchChoice.Disjunction> candidates, double objective) {
        List<RouteRow> rows = master.rows();
        List<Route> columns = master.columns();
        BranchChoice.Disjunction chosen = BranchChoice.best(candidates, master, objective, best.cutoff(), deadline);
        TreeNode parent = new TreeNode(bound, graphs, rows, columns, pool, 1.2 * failedGap);
        return new SplitNode(parent.with(chosen.down()), parent.with(chosen.up()));
    }

    @Override
    public void close() {
        master.close();
    }
}
