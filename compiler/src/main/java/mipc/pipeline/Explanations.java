package mipc.pipeline;

import java.util.List;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.language.ir.Entity;
import mipc.matrix.Matrix;
import mipc.solving.proof.Evidence;
import mipc.solving.proof.Finding;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/** Says why a result is what it is, in sentences for the user. */
public final class Explanations {

    private Explanations() {}

    /** The outcome of a solve that ended without a solution; null if it has one. */
    public static @Nullable Outcome ofNoSolution(Finding finding, Matrix matrix, Deadline deadline) {
        Solution solution = finding.solution();
        return switch (finding.status()) {
            case INFEASIBLE -> Outcome.without(OutcomeStatus.INFEASIBLE, solution, matrix, List.of());
            case UNBOUNDED ->
                Outcome.without(
                        OutcomeStatus.UNBOUNDED,
                        solution,
                        matrix,
                        List.of("The model has solutions, and their objective improves without end."));
            case CUT_OFF -> Outcome.without(OutcomeStatus.NO_SOLUTION, solution, matrix, List.of());
            case STOPPED ->
                Outcome.without(
                        OutcomeStatus.TIME_LIMIT,
                        solution,
                        matrix,
                        List.of(
                                deadline.isInterrupted()
                                        ? "The solver was interrupted before it had a solution."
                                        : "The solver reached its limit before it had a solution."));
            default -> null;
        };
    }

    static Outcome ofViolations(Outcome outcome, Verdict verdict) {
        if (verdict.broken() == 0) {
            return outcome.as(OutcomeStatus.FRACTIONAL)
                    .noting("Every row and bound holds. If this solves the relaxation, verify it with --relax.");
        }
        Outcome violated = outcome.as(OutcomeStatus.VIOLATED);
        return !verdict.rounded()
                ? violated
                : violated.noting(
                        "The integers were rounded first. A solver accepts one that is slightly off, which matters beside a large coefficient.");
    }

    public static Outcome ofMismatch(Outcome feasible, double stated) {
        return feasible.as(OutcomeStatus.OBJECTIVE_MISMATCH)
                .noting("The values are feasible, but the file states the objective " + Numerals.brief(stated)
                        + ". It is for other data or another model, or was edited.");
    }

    /** Adds what a file's dual values prove, or how the file itself may be to blame. */
    static Outcome ofFile(Outcome checked, Solution stated, Compilation compilation) {
        Outcome outcome = checked;
        Optimality optimality = outcome.optimality();
        if (optimality != null && outcome.result().isVerified()) {
            outcome = outcome.restingOn(new Evidence.GivenDuals(optimality));
        }
        Entity replaced = compilation.plugin().replacedConstraint();
        int rows = compilation.matrix().rowCount();
        if (!outcome.result().isVerified() && outcome.result() != OutcomeStatus.FRACTIONAL && stated.point() != null) {
            if (stated.point().mayBeCut()) {
                outcome = outcome.noting(
                        "This format leaves zeros out and has no end mark, so the file may also be cut short.");
            }
            if (stated.rows() >= 0 && stated.rows() != rows && replaced == null) {
                outcome = outcome.noting("The file has " + Numerals.count(stated.rows()) + " rows and this model "
                        + Numerals.count(rows) + ": it may be for another model.");
            }
        }
        return replaced != null && compilation.relaxed()
                ? outcome.noting("The rows " + replaced.alias() + " were not checked.")
                : outcome;
    }
}
