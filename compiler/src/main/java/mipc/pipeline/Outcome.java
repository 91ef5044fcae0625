package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipc.matrix.Matrix;
import mipc.routing.Routes;
import mipc.solver.Solution;
import mipc.verify.Verdict;
import mipc.verify.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What was found out about a solution.
 *
 * @param objective as recomputed; NaN without values
 * @param matrix the one that was checked; null if routes were checked against the instance alone
 * @param weights how much of each arc the values of a routing model use
 * @param notes explanations, such as the rows of a conflict
 */
public record Outcome(
        Result result,
        double objective,
        Solution solution,
        @Nullable Matrix matrix,
        @Nullable Verdict verdict,
        @Nullable Routes routes,
        double @Nullable [][] weights,
        List<String> notes) {

    static Outcome without(Result result, Solution solution, Matrix matrix, List<String> notes) {
        return new Outcome(result, Double.NaN, solution, matrix, null, null, null, notes);
    }

    Outcome as(Result other) {
        return new Outcome(other, objective, solution, matrix, verdict, routes, weights, notes);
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
