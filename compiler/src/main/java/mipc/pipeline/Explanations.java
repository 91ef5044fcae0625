package mipc.pipeline;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.language.ir.Entity;
import mipc.matrix.Matrix;
import mipc.solving.proof.Finding;
import mipc.solving.solver.Iis;
import mipc.solving.verify.Optimality;
import mipc.solving.verify.RowWording;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/** Says why a result is what it is, in sentences for the user. */
public final class Explanations {
    private static final double CONFLICT_SECONDS = 20;
    private static final int CONFLICT_LINES = 40;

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
            outcome = outcome.restingOn("mipc found that " + optimality.describe() + ".");
        }
        Entity replaced = compilation.plugin().replacedConstraint();
        int rows = compilation.matrix().rows().size();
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

    /** A conflict in an infeasible matrix, line by line. */
    public static List<String> conflict(Matrix matrix, boolean withBounds, Deadline deadline) {
        Iis conflict;
        try {
            conflict = Iis.find(matrix, deadline.within(CONFLICT_SECONDS));
        } catch (Failure failure) {
            // The verdict stands without its explanation.
            return List.of("No conflict could be looked for: "
                    + failure.diagnostics().get(0).text() + ".");
        }
        if (conflict == null) {
            return List.of("No small set of conflicting rows was found in time.");
        }
        List<String> entries = RowWording.conflict(
                matrix,
                withBounds
                        ? conflict
                        : new Iis(conflict.rows(), List.of(), conflict.needsIntegrality(), conflict.minimal()));
        List<String> lines = new ArrayList<>(
                List.of("These cannot hold together" + (conflict.needsIntegrality() ? " in integers" : "")
                        + (conflict.minimal() ? ":" : " (time ran out before the set was smallest):")));
        entries.stream().limit(CONFLICT_LINES).forEach(entry -> lines.add("  " + entry));
        if (entries.size() > CONFLICT_LINES) {
            lines.add("  and " + Numerals.count(entries.size() - CONFLICT_LINES) + " more");
        }
        if (conflict.rows().stream()
                .anyMatch(row -> matrix.rows().block(row).family().statesFormula())) {
            lines.add("The rows for these use the bounds that other rows imply, so those may be part of the conflict.");
        }
        return lines;
    }
}
