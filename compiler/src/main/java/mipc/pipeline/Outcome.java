package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipc.matrix.Matrix;
import mipc.routing.routes.Routes;
import mipc.solution.Solution;
import mipc.verify.Optimality;
import mipc.verify.Verdict;
import mipc.verify.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What was found out about a solution.
 *
 * @param objective as recomputed; NaN without values
 * @param matrix the one that was checked; null if routes were checked against the instance alone
 * @param weights how much of each arc the values of a routing model use
 * @param optimality what the dual values of a verified solution say, if there are any
 * @param evidence what the result rests on besides the check of rows and bounds; it may be empty
 * @param notes explanations, such as the rows of a conflict
 */
public record Outcome(
        OutcomeStatus result,
        double objective,
        Solution solution,
        @Nullable Matrix matrix,
        @Nullable Verdict verdict,
        @Nullable Routes routes,
        double @Nullable [][] weights,
        @Nullable Optimality optimality,
        String evidence,
        List<String> notes) {
    static Outcome without(OutcomeStatus result, Solution solution, Matrix matrix, List<String> notes) {
        return new Outcome(result, Double.NaN, solution, matrix, null, null, null, null, "", notes);
    }

    Outcome as(OutcomeStatus other) {
        return new Outcome(other, objective, solution, matrix, verdict, routes, weights, optimality, evidence, notes);
    }

    Outcome restingOn(String reason) {
        return new Outcome(result, objective, solution, matrix, verdict, routes, weights, optimality, reason, notes);
    }

    Outcome withBound(double bound) {
        return new Outcome(
                result,
                objective,
                solution.withBound(bound),
                matrix,
                verdict,
                routes,
                weights,
                optimality,
                evidence,
                notes);
    }

    Outcome noting(List<String> more) {
        return new Outcome(
                result,
                objective,
                solution,
                matrix,
                verdict,
                routes,
                weights,
                optimality,
                evidence,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** The violations, worst first, and then the faults of the routes. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (Violation violation : verdict == null ? List.<Violation>of() : verdict.worst()) {
            faults.add(violation.describe(requireNonNull(matrix)));
        }
        faults.addAll(routes == null ? List.of() : routes.faults());
        return faults;
    }
}
