package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.solving.cuts.CutLoop;
import mipc.solving.cuts.CutLoop.CutResult;
import mipc.solving.cuts.Separator;
import mipc.solving.relax.DualBound;
import mipc.solving.session.SolverSession;
import org.jspecify.annotations.Nullable;

/**
 * A model with the rows that it has gained: first those that its relaxation violates, then those that cut off rejected solutions.
 *
 * @param proof the reduced costs of the relaxation, if it gave a dual bound
 * @param dualBound the best of any round so far, or NaN
 */
record Strengthened(Compilation compilation, @Nullable DualBound proof, double dualBound) {
    /** The search for cuts has solved a relaxed model already. Null if it has not, or if statements may read a basis. */
    @Nullable
    Solution relaxationAnswer() {
        CutResult cutting = compilation.cutting();
        if (cutting == null || !compilation.relaxed()) {
            return null;
        }
        Solution.Point point =
                cutting.values() == null ? null : Solution.Point.exact(cutting.values(), cutting.duals());
        if (cutting.status() == SolverStatus.STOPPED) {
            return Solution.stopped(SolverSession.title(), Deadline.never()).withPoint(point);
        }
        return point == null || compilation.hasStatementsAfterSolve()
                ? null
                : Solution.none(SolverSession.title(), cutting.status(), "Optimal")
                        .withPoint(point);
    }

    /** With rows against a solution that the plugin rejected; null if no other round is due. */
    @Nullable
    Strengthened cuttingOff(Outcome outcome, Deadline deadline) {
        Matrix matrix = compilation.matrix();
        Separator separator = outcome.result() == OutcomeStatus.REJECTED
                ? compilation.plugin().lazySeparator(matrix)
                : null;
        if (separator == null) {
            return null;
        }
        Matrix tighter = CutLoop.cutOff(
                matrix, separator, requireNonNull(outcome.solution().point()).values(), deadline);
        if (tighter.rowCount() == matrix.rowCount() && !deadline.hasPassed()) {
            return null;
        }
        return new Strengthened(
                compilation.with(tighter), proof, tighter(outcome.solution().bound()));
    }

    Outcome withBestBound(Outcome outcome) {
        return outcome.withBound(
                outcome.result() == OutcomeStatus.INFEASIBLE
                        ? Double.NaN
                        : tighter(outcome.solution().bound()));
    }

    private double tighter(double other) {
        double sign = compilation.matrix().objective().sign();
        return !Double.isFinite(dualBound) || (Double.isFinite(other) && sign * other > sign * dualBound)
                ? other
                : dualBound;
    }
}
