package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.solving.proof.Evidence;
import mipc.solving.sensitivity.SensitivityAnalysis;
import mipc.solving.verify.DualValues;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What was found out about a solution.
 *
 * @param objective as recomputed; NaN without values
 * @param matrix the one that was checked; null if a plugin checked a solution in its own form alone
 * @param optimality what the dual values of a verified solution say, if there are any
 * @param evidence what the result rests on besides the check of rows and bounds
 * @param notes remarks for the user
 * @param fixed the source of an integer program's dual values, if those were asked for
 */
public record Outcome(
        OutcomeStatus result,
        double objective,
        Solution solution,
        @Nullable Matrix matrix,
        @Nullable Verdict verdict,
        Review review,
        @Nullable Optimality optimality,
        Evidence evidence,
        List<String> notes,
        @Nullable FixedIntegers fixed) {

    public static Outcome without(OutcomeStatus result, Solution solution, Matrix matrix, List<String> notes) {
        return new Outcome(
                result, Double.NaN, solution, matrix, null, Review.NONE, null, Evidence.Plain.NONE, notes, null);
    }

    /** A solution in a plugin's own form, which no matrix has seen. */
    public static Outcome reviewed(Review review, double objective, Solution stated) {
        OutcomeStatus result = review.faults().isEmpty() ? OutcomeStatus.FEASIBLE : OutcomeStatus.REJECTED;
        return new Outcome(result, objective, stated, null, null, review, null, Evidence.Plain.NONE, List.of(), null);
    }

    public Outcome as(OutcomeStatus other) {
        return new Outcome(other, objective, solution, matrix, verdict, review, optimality, evidence, notes, fixed);
    }

    public Outcome restingOn(Evidence reason) {
        return new Outcome(result, objective, solution, matrix, verdict, review, optimality, reason, notes, fixed);
    }

    public Outcome withObjective(double other) {
        return new Outcome(result, other, solution, matrix, verdict, review, optimality, evidence, notes, fixed);
    }

    public Outcome withBound(double dualBound) {
        Solution bounded = solution.withBound(dualBound);
        return new Outcome(result, objective, bounded, matrix, verdict, review, optimality, evidence, notes, fixed);
    }

    public Outcome noting(String note) {
        return noting(List.of(note));
    }

    public Outcome noting(List<String> more) {
        List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
        return new Outcome(result, objective, solution, matrix, verdict, review, optimality, evidence, all, fixed);
    }

    Outcome with(FixedIntegers linear) {
        return new Outcome(result, objective, solution, matrix, verdict, review, optimality, evidence, notes, linear);
    }

    /** The dual values, if mipc has checked that they prove a verified solution optimal, perhaps for its integers; otherwise null. */
    public @Nullable DualValues dualValues() {
        if (fixed != null) {
            return DualValues.of(fixed.matrix(), requireNonNull(fixed.point().duals()));
        }
        Solution.Point point = solution.point();
        Solution.Duals duals = point == null ? null : point.duals();
        return duals == null || matrix == null || !result.isVerified() || optimality == null || !optimality.proved()
                ? null
                : DualValues.of(matrix, duals);
    }

    /** The analysis of a solution of a linear program, or of one whose integers are fixed; null if it has no optimal basis. */
    public @Nullable SensitivityAnalysis sensitivity(Deadline deadline) {
        return fixed != null
                ? SensitivityAnalysis.from(fixed.matrix(), fixed.point(), deadline)
                : SensitivityAnalysis.from(requireNonNull(matrix), requireNonNull(solution.point()), deadline);
    }

    /** Whether there is a solution that satisfies the model as written, even if the plugin rejects it. */
    public boolean solvesModel() {
        return result.isVerified() || (result == OutcomeStatus.REJECTED && review.goesBeyondModel());
    }

    /** The tolerance within which the comparisons in formulas were taken to hold. */
    public double comparisons() {
        return verdict == null ? Tolerances.FEASIBILITY : verdict.comparisons();
    }

    /** The status as users see it, which is the JSON field {@code status}. */
    public String spelling() {
        return result == OutcomeStatus.REJECTED ? review.rejection() : result.spelling();
    }

    /** The violations, worst first, and then the faults that the review found. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (Violation violation : verdict == null ? List.<Violation>of() : verdict.worst()) {
            faults.add(violation.describe(requireNonNull(matrix)));
        }
        faults.addAll(review.faults());
        return faults;
    }

    /** How much better than a verified solution the optimum may be, in percent of its objective; NaN without a bound. */
    public double gap() {
        return result == OutcomeStatus.OPTIMAL
                ? 0
                : matrix == null || !result.isVerified()
                        ? Double.NaN
                        : gap(objective, solution.bound(), matrix.objective().sign());
    }

    static double gap(double objective, double bound, double sign) {
        return sign * (objective - bound) <= 0 ? 0 : 100 * Math.abs((objective - bound) / objective);
    }
}
