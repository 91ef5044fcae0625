package mipc.routing.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import mipc.base.system.Deadline;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RouteRow;
import mipc.solving.columns.RestrictedMaster;

/** Strong branching: tries some fractional edges, and the number of routes, on the columns that the master has. */
final class BranchChoice {

    private static final int CANDIDATES = 15;
    private static final int STEPS = 1000;
    private static final double FRACTIONAL = 1e-4;

    /** Two rows, of which each solution keeps one and the relaxation's solution neither. */
    record Disjunction(RouteRow down, RouteRow up, double distance) {}

    private BranchChoice() {}

    /** From the most fractional on. There are none if the solution uses each edge a whole number of times. */
    static List<Disjunction> candidates(PartitionProblem problem, Map<Route, Double> values) {
        double[][] weights = problem.weights(values);
        int depot = problem.graph().depot();
        List<Disjunction> found = new ArrayList<>();
        double routes = Arrays.stream(weights[depot]).sum();
        found.add(new Disjunction(
                new RouteRow.VisitRow(depot, Double.NEGATIVE_INFINITY, Math.floor(routes)),
                new RouteRow.VisitRow(depot, Math.ceil(routes), Double.POSITIVE_INFINITY),
                distance(routes) > FRACTIONAL ? 1 : 0));
        for (int one = 0; one < weights.length; one++) {
            for (int other = 0; other < one; other++) {
                double uses = weights[one][other] + weights[other][one];
                if (uses > 0) {
                    found.add(new Disjunction(
                            new RouteRow.EdgeRow(one, other, Double.NEGATIVE_INFINITY, Math.floor(uses)),
                            new RouteRow.EdgeRow(one, other, Math.ceil(uses), Double.POSITIVE_INFINITY),
                            distance(uses)));
                }
            }
        }
        return found.stream()
                .filter(each -> each.distance > FRACTIONAL)
                .sorted(Comparator.comparingDouble(each -> -each.distance))
                .limit(CANDIDATES)
                .toList();
    }

    private static double distance(double value) {
        return Math.abs(value - Math.rint(value));
    }

    /** The one that raises the objective most on both sides. The master is of no further use. */
    static Disjunction best(
            List<Disjunction> candidates,
            RestrictedMaster<Route, RouteRow> master,
            double objective,
            double cutoff,
            Deadline deadline) {
        Disjunction best = candidates.get(0);
        double bestScore = 0;
        for (Disjunction candidate : candidates) {
            double score = 1;
            for (RouteRow side : List.of(candidate.down, candidate.up)) {
                double raised = deadline.hasPassed() ? objective : master.objectiveWith(side, STEPS, deadline);
                score *= Math.max(master.tolerance(), Math.min(raised, cutoff) - objective);
            }
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }
}
