package mipc.routing.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.routing.Routing;
import mipc.routing.labels.Route;
import mipc.routing.master.PartitionProblem;
import mipc.routing.master.RouteRow;
import mipc.solving.columns.RestrictedMaster;

/** Strong branching: tries some fractional edges, kinds of vehicle and numbers of routes, on the columns that the master has. */
final class BranchChoice {

    private static final int CANDIDATES = 15;
    private static final int STEPS = 1000;
    private static final double FRACTIONAL = 1e-4;

    /** Two rows, of which each solution keeps one and the relaxation's solution neither. */
    record Disjunction(RouteRow down, RouteRow up, double distance) {}

    private BranchChoice() {}

    /** From the most fractional on. There are none if the solution uses each edge a whole number of times, and serves each customer with one kind. */
    static List<Disjunction> candidates(PartitionProblem problem, Map<Route, Double> values) {
        double[][] weights = problem.weights(values);
        int depot = problem.routing().depot();
        List<Disjunction> found = new ArrayList<>(ofKinds(problem.routing(), values));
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

    /** How many vehicles of a kind are used decides much, and so comes first. Which kind serves a customer ranks with the edges. */
    private static List<Disjunction> ofKinds(Routing routing, Map<Route, Double> values) {
        double[][] visits = new double[routing.fleet().size()][routing.size()];
        values.forEach((route, value) ->
                IntStream.range(0, route.legs()).forEach(leg -> visits[route.kind()][route.head(leg)] += value));
        List<Disjunction> found = new ArrayList<>();
        for (int kind = 0; routing.fleet().isMixed() && kind < visits.length; kind++) {
            for (int vertex = 0; vertex < routing.size(); vertex++) {
                double count = visits[kind][vertex];
                found.add(new Disjunction(
                        new RouteRow.VisitRow(vertex, kind, Double.NEGATIVE_INFINITY, Math.floor(count)),
                        new RouteRow.VisitRow(vertex, kind, Math.ceil(count), Double.POSITIVE_INFINITY),
                        distance(count) + (vertex == routing.depot() && distance(count) > FRACTIONAL ? 0.5 : 0)));
            }
        }
        return found;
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
