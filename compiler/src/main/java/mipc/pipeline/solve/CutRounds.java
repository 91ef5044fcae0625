package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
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
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/** The rows that one solve gains: first those that its relaxation violates, then those that cut off rejected solutions. */
final class CutRounds {
    private final Deadline deadline;
    private final @Nullable DualBound proof;
    private Compilation compilation;
    /** The best bound of any round so far, or NaN. */
    private double bound;

    private CutRounds(Compilation compilation, @Nullable CutResult relaxation, Deadline deadline) {
        this.compilation = compilation;
        this.deadline = deadline;
        this.proof = relaxation == null ? null : relaxation.proof();
        this.bound = relaxation == null || proof == null ? Double.NaN : relaxation.bound();
    }

    /** For a solve that has a start and {@code wantsBound}, the relaxation is solved even if there are no cuts to add. */
    static CutRounds afterRelaxation(
            Compilation plain, boolean wantsBound, SolverOptions options, Deadline deadline, Monitor monitor) {
        // An integer solve must be left some of the time.
        Deadline due = plain.relaxed() ? deadline : deadline.within(options.timeLimit() / 2);
        Compilation stronger = plain.strengthened(options.method(), !wantsBound, due, monitor);
        CutResult relaxation = stronger.cutting();
        if (relaxation == null && wantsBound) {
            CutLoop.Aim aim = new CutLoop.Aim(plain.plugin().lazyColumns(plain.matrix()), options.method(), false);
            try {
                relaxation = CutLoop.run(plain.matrix(), List.of(), aim, due, monitor);
            } catch (Failure failure) {
                // The solver can do without it.
                if (!failure.is(SolverProblem.CRASHED)) {
                    throw failure;
                }
            }
        }
        return new CutRounds(stronger, relaxation, deadline);
    }

    /** The reduced costs of the relaxation, if it gave a bound. */
    @Nullable
    DualBound proof() {
        return proof;
    }

    /** The model with all rows so far. */
    Compilation compilation() {
        return compilation;
    }

    /**
     * The search for cuts has solved a relaxed model already. Null if it is to be solved all the same: for the files or
     * the solver that the user asked for, or for the basis that the statements after {@code solve} may read.
     */
    @Nullable
    Solution knownAnswer(boolean wantsOwnSolve) {
        CutResult cutting = compilation.cutting();
        if (cutting == null || !compilation.relaxed()) {
            return null;
        }
        boolean stopped = cutting.status() == SolverStatus.STOPPED;
        if (!stopped && (wantsOwnSolve || compilation.hasStatementsAfterSolve() || cutting.values() == null)) {
            return null;
        }
        Solution.Point point =
                cutting.values() == null ? null : Solution.Point.exact(cutting.values(), cutting.duals());
        return Solution.none(
                        SolverSession.title(),
                        cutting.status(),
                        stopped ? SolverStatus.stoppedClaim(Deadline.never()) : "Optimal")
                .withPoint(point);
    }

    /** Adds rows against a solution that the plugin rejected, and says whether another round is due. */
    boolean cutOff(Outcome outcome) {
        Matrix matrix = compilation.matrix();
        Separator separator = outcome.result() == OutcomeStatus.REJECTED
                ? compilation.plugin().lazySeparator(matrix)
                : null;
        if (separator == null) {
            return false;
        }
        Matrix tighter = CutLoop.cutOff(
                matrix, separator, requireNonNull(outcome.solution().point()).values(), deadline);
        if (tighter.rows().size() == matrix.rows().size() && !deadline.hasPassed()) {
            return false;
        }
        bound = tighter(outcome.solution().bound());
        compilation = compilation.with(tighter);
        return true;
    }

    /** The answer of a round for which the last one left no time; null if there is time. */
    @Nullable
    Solution answerIfStopped(Solution last) {
        return last.status() == SolverStatus.STOPPED || deadline.hasPassed()
                ? Solution.none(last.format(), SolverStatus.STOPPED, SolverStatus.stoppedClaim(deadline))
                : null;
    }

    Outcome withBestBound(Outcome outcome) {
        return outcome.withBound(
                outcome.result() == OutcomeStatus.INFEASIBLE
                        ? Double.NaN
                        : tighter(outcome.solution().bound()));
    }

    private double tighter(double other) {
        double sign = compilation.matrix().objective().sign();
        return !Double.isFinite(bound) || (Double.isFinite(other) && sign * other > sign * bound) ? other : bound;
    }
}
