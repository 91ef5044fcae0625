package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mipc.cuts.CutLoop;
import mipc.cuts.CutLoop.CutResult;
import mipc.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.proof.Arbiter;
import mipc.proof.Finding;
import mipc.proof.Referee;
import mipc.proof.Scaling;
import mipc.routing.cuts.CutFamily;
import mipc.solution.Solution;
import mipc.solution.SolverStatus;
import mipc.solver.Highs;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.support.Monitor;
import mipc.support.system.Cleanup;
import mipc.support.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves a compiled model and verifies the answer, all within the time limit.
 *
 * @param keep the folder in which to leave the model, the log and the solution, if any
 */
public record Solving(
        Solver solver, SolverOptions options, @Nullable Path keep, Monitor monitor) {
    /** The verdict, the model that was solved in the end, and what is left of the time limit. */
    public record Solved(Compilation compilation, Outcome outcome, double seconds, Deadline deadline) {}

    public Solved solve(Compilation plain) {
        Deadline deadline = Deadline.in(options.timeLimit());
        // An integer solve must be left some of the time.
        Compilation compilation = plain.strengthened(
                options.method(), plain.relaxed() ? deadline : deadline.within(options.timeLimit() / 2), monitor);
        CutResult cutting = compilation.cutting();
        double bound = cutting == null || cutting.values() == null ? Double.NaN : cutting.bound();
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            Path folder = keep != null ? keep : scratch.value();
            Outcome outcome = settle(compilation, fromCutLoop(compilation), deadline, folder);
            while (outcome.result() == OutcomeStatus.INVALID_ROUTES
                    && compilation.cuts().contains(CutFamily.CAPACITY)) {
                Matrix tighter = CutLoop.cutOff(
                        compilation.matrix(),
                        CutFamily.CAPACITY.separator(
                                compilation.input().requireRouting("--cuts"), compilation.matrix()),
                        requireNonNull(outcome.solution().point()).values(),
                        deadline);
                if (tighter.rows().size() == compilation.matrix().rows().size() && !deadline.hasPassed()) {
                    break;
                }
                Solution last = outcome.solution();
                bound = tighter(compilation, bound, last.bound());
                compilation = compilation.with(tighter);
                outcome = settle(
                        compilation,
                        last.status() == SolverStatus.STOPPED || deadline.hasPassed()
                                ? Solution.none(
                                        last.format(), SolverStatus.STOPPED, SolverStatus.stoppedClaim(deadline))
                                : null,
                        deadline,
                        folder);
            }
            bound = outcome.result() == OutcomeStatus.INFEASIBLE
                    ? Double.NaN
                    : tighter(compilation, bound, outcome.solution().bound());
            return new Solved(compilation, outcome.withBound(bound), deadline.elapsed(), deadline);
        }
    }

    /** What follows the verdict: the statements after {@code solve;}, or the search for a conflict. */
    public Outcome conclude(Solved solved) {
        Outcome outcome = solved.outcome();
        if (outcome.result() == OutcomeStatus.INFEASIBLE) {
            monitor.progress("looking for a conflict");
            return outcome.noting(Checking.conflict(solved.compilation().matrix(), true, solved.deadline()));
        }
        return Checking.finish(solved.compilation(), outcome, monitor);
    }

    private static double tighter(Compilation compilation, double one, double other) {
        double sign = compilation.matrix().objective().sign();
        return !Double.isFinite(one) || (Double.isFinite(other) && sign * other > sign * one) ? other : one;
    }

    /** Solves, unless the answer is given, and finds out what that answer is worth. */
    private Outcome settle(Compilation compilation, @Nullable Solution given, Deadline deadline, Path folder) {
        Matrix matrix = compilation.matrix();
        Deadline clock = Deadline.never();
        // An option such as a cutoff is in the user's own units.
        Scaling scaling =
                options.aboutObjective().isEmpty() ? Scaling.ofCosts(matrix, options.gap() > 0) : Scaling.none(matrix);
        Solution answer = given != null
                ? given
                : scaling.restore(solver.solve(
                        new FileLayout(scaling.matrix()), options, deadline, folder, keep != null, monitor));
        Finding finding =
                new Arbiter(matrix, new Referee(solver, options, monitor), deadline, clock.elapsed()).settle(answer);
        Solution.Point point = finding.solution().point();
        if (keep != null
                && given == null
                && (scaling.changesCosts()
                        || (point != null && !Solver.hasSolutionFile(folder))
                        || !Objects.equals(point, answer.point()))) {
            Solver.keep(new FileLayout(matrix), point == null ? null : point.values(), folder, monitor);
        }
        return outcome(compilation, finding, deadline);
    }

    private static Outcome outcome(Compilation compilation, Finding finding, Deadline deadline) {
        Solution solution = finding.solution();
        Matrix matrix = compilation.matrix();
        Outcome outcome =
                switch (finding.status()) {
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
                    default -> Checking.check(compilation, solution);
                };
        boolean stands = solution.point() == null || outcome.result().isVerified();
        return (stands && finding.status() == SolverStatus.OPTIMAL ? outcome.as(OutcomeStatus.OPTIMAL) : outcome)
                .restingOn(stands ? finding.evidence() : "")
                .noting(finding.notes());
    }

    /** The search for cuts has solved the relaxation already, unless files, reduced costs or another solver are wanted. */
    private @Nullable Solution fromCutLoop(Compilation compilation) {
        CutResult cutting = compilation.cutting();
        if (cutting == null || !compilation.relaxed()) {
            return null;
        }
        boolean stopped = cutting.status() == SolverStatus.STOPPED;
        if (!stopped
                && (solver != Solver.EMBEDDED
                        || keep != null
                        || !options.extra().isEmpty()
                        || !compilation.model().afterSolve().isEmpty()
                        || cutting.values() == null)) {
            return null;
        }
        Solution.Point point =
                cutting.values() == null ? null : Solution.Point.exact(cutting.values(), cutting.duals());
        return Solution.none(
                        Highs.title(),
                        cutting.status(),
                        stopped ? SolverStatus.stoppedClaim(Deadline.never()) : "Optimal")
                .withPoint(point);
    }
}
