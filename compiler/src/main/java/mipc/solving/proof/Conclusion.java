package mipc.solving.proof;

import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import org.jspecify.annotations.Nullable;

/**
 * How a proof ended.
 *
 * @param status {@code UNKNOWN} if there is neither a solution nor a proof that there is none
 * @param bound in the model's own sign, or NaN
 * @param evidence what the status rests on, or why there is no better one
 */
record Conclusion(SolverStatus status, Solution.@Nullable Point point, double bound, String evidence) {
    static Conclusion without(SolverStatus status, String evidence) {
        return new Conclusion(status, null, Double.NaN, evidence);
    }

    static Conclusion unbounded(String direction) {
        return without(
                SolverStatus.UNBOUNDED,
                "mipc checked a solution, and a direction that keeps every row and bound while the objective improves. It moves "
                        + direction + ".");
    }

    boolean isDecided() {
        return status == SolverStatus.OPTIMAL || status.deniesValues();
    }
}
