package mipc.routing.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.base.system.Memory;
import mipc.formats.solution.SolverProblem;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RouteRow;
import org.jspecify.annotations.Nullable;

/**
 * The tree of the search. Its last node with listed routes is not solved here: that is the integer program which the caller gets.
 *
 * <pre>{@code
 * the root         has the bound 1750 against the incumbent 1763, and too many routes within 13 of it to list
 * without 4-9      has the bound 1758, and 180 routes within 5, among which a solver finds nothing better
 * with 4-9         has the bound 1759, and 90 routes within 4, which with the incumbent's are the result
 * }</pre>
 */
final class BranchAndPrice {

    /** Beyond so many open nodes it goes depth first, which adds few more. */
    private static final int MOST_OPEN = (int) Math.min(2000, Memory.heap() / 4e6);

    private final PartitionProblem problem;
    private final BestRoutes best;
    private final PrimalSearch primal;
    private final PartFinisher finisher;
    private final Monitor monitor;
    private final List<TreeNode> open = new ArrayList<>();
    private volatile double bound;

    /** Solves the integer program of some routes, and offers its solution to the incumbent. */
    interface PartFinisher {
        /** Whether it has shown that the routes hold no better solution than the incumbent now is. */
        boolean finish(List<Route> routes, List<RouteRow> cuts);
    }

    BranchAndPrice(
            PartitionProblem problem, BestRoutes best, PrimalSearch primal, PartFinisher finisher, Monitor monitor) {
        this.primal = primal;
        this.problem = problem;
        this.best = best;
        this.finisher = finisher;
        this.monitor = monitor;
        this.bound = problem.floor();
    }

    /** It stops at a relative {@code gap}. */
    FinalRoutes run(double gap, Deadline limit) {
        try {
            return search(gap == 0 ? limit : limit.unless(() -> (best.cost() - bound) / Math.abs(best.cost()) <= gap));
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED) || best.routes().isEmpty()) {
                throw failure;
            }
            monitor.warn(failure.first().asWarning().withNote("the best solution so far is kept"));
            return FinalRoutes.unfinished(bound);
        }
    }

    private FinalRoutes search(Deadline deadline) {
        List<Route> first = Stream.concat(problem.directRoutes().stream(), best.routes().stream())
                .toList();
        open.add(new TreeNode(
                bound, problem.graphs(), RouteRow.ofModel(problem.routing()), first, null, Double.POSITIVE_INFINITY));
        for (TreeNode node; (node = next()) != null; ) {
            double others = open.stream().mapToDouble(TreeNode::bound).min().orElse(Double.POSITIVE_INFINITY);
            problem.tally().beginNode(open.size());
            NodeSolver.NodeEnd end;
            try (NodeSolver solver =
                    new NodeSolver(problem, node, best, primal, own -> raise(Math.min(own, others)), deadline)) {
                end = solver.solve();
            }
            if (end instanceof NodeSolver.SplitNode split) {
                open.addAll(List.of(split.down(), split.up()));
            } else if (end instanceof NodeSolver.ListedNode listed) {
                raise(Math.min(listed.bound(), others));
                if (others > best.cutoff()) {
                    return new FinalRoutes(true, bound, listed.routes(), listed.cuts());
                } else if (!finisher.finish(listed.routes(), listed.cuts())) {
                    return FinalRoutes.unfinished(bound);
                }
            } else if (end instanceof NodeSolver.UnfinishedNode unfinished) {
                raise(Math.min(unfinished.bound(), others));
                return FinalRoutes.unfinished(bound);
            }
        }
        return new FinalRoutes(true, best.cost(), List.of(), List.of());
    }

    private void raise(double latest) {
        bound = Math.max(bound, best.rounded(latest));
        monitor.reached(Double.NaN, bound);
    }

    /** The node of the lowest bound. Those with listed routes come first, and the latest of them, since they take much memory. */
    private @Nullable TreeNode next() {
        open.removeIf(node -> node.bound() > best.cutoff());
        if (open.isEmpty()) {
            return null;
        }
        int chosen = open.size() - 1;
        if (open.get(chosen).pool() == null && open.size() < MOST_OPEN) {
            for (int k = chosen; k >= 0; k--) {
                chosen = open.get(k).bound() < open.get(chosen).bound() ? k : chosen;
            }
        }
        return open.remove(chosen);
    }
}
