package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import mipc.emit.Layout;
import mipc.matrix.Matrix;
import mipc.routing.CutFamily;
import mipc.routing.CutLoop;
import mipc.solver.Highs;
import mipc.solver.Solution;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.solver.Status;
import mipc.support.Cleanup;
import mipc.support.Deadline;
import mipc.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Solves a compiled model and verifies the answer.
 *
 * @param keep the folder in which to leave the model, the log and the solution, if any
 */
public record Solving(
        Solver solver, SolverOptions options, @Nullable Path keep, Monitor monitor) {
    /** The verdict, and the model that was solved in the end. */
    public record Solved(Compilation compilation, Outcome outcome, double seconds) {}

    public Solved solve(Compilation plain) {
        Deadline deadline = Deadline.in(options.timeLimit());
        // An integer solve must be left some of the time.
        Compilation compilation = plain.strengthened(
                options.method(), plain.relaxed() ? deadline : Deadline.in(options.timeLimit() / 2), monitor);
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            Path folder = keep != null ? keep : scratch.value();
            Solution solution = fromCutLoop(compilation);
            solution = solution != null ? solution : run(compilation.matrix(), folder, deadline);
            Outcome outcome = Checking.check(compilation, solution);
            while (outcome.result() == Result.INVALID_ROUTES
                    && compilation.cuts().contains(CutFamily.CAPACITY)) {
                Matrix tighter = CutLoop.cutOff(
                        compilation.matrix(),
                        compilation.input().requireRouting("--cuts"),
                        requireNonNull(solution.point()).values());
                if (tighter.rows().size() == compilation.matrix().rows().size()) {
                    break;
                }
                compilation = compilation.with(tighter);
                solution = solution.status() == Status.STOPPED || deadline.hasPassed()
                        ? new Solution(
                                solution.format(),
                                Status.STOPPED,
                                "Time limit reached",
                                Double.NaN,
                                0,
                                solution.bound(),
                                null,
                                -1)
                        : run(tighter, folder, deadline);
                outcome = Checking.check(compilation, solution);
            }
            double seconds = deadline.elapsed();
            // The point at which a solver was stopped need not be a solution.
            boolean unfinished = solution.status() == Status.STOPPED
                    && outcome.verdict() != null
                    && !outcome.verdict().isFeasible();
            outcome = solution.point() == null || unfinished
                    ? explain(compilation.matrix(), solution, scratch.value(), deadline)
                    : outcome.result().isVerified() && isProved(outcome) ? outcome.as(Result.OPTIMAL) : outcome;
            return new Solved(compilation, Checking.finish(compilation, outcome, monitor), seconds);
        }
    }

    /** The search for cuts has solved the relaxation already, unless files, duals or another solver are wanted. */
    private @Nullable Solution fromCutLoop(Compilation compilation) {
        CutLoop.Result cutting = compilation.cutting();
        if (cutting == null || !compilation.relaxed()) {
            return null;
        }
        boolean stopped = cutting.status() == Status.STOPPED;
        if (!stopped
                && (solver != Solver.EMBEDDED
                        || keep != null
                        || !options.extra().isEmpty()
                        || !compilation.model().afterSolve().isEmpty()
                        || cutting.values() == null)) {
            return null;
        }
        Solution.Point point = cutting.values() == null ? null : Solution.Point.exact(cutting.values(), null);
        return new Solution(
                "HiGHS " + Highs.version(),
                cutting.status(),
                stopped ? "Time limit reached" : "Optimal",
                cutting.bound(),
                0,
                stopped ? cutting.bound() : Double.NaN,
                point,
                -1);
    }

    private Solution run(Matrix matrix, Path folder, Deadline deadline) {
        return solver.solve(
                new Layout(matrix), options.withTimeLimit(Math.max(deadline.remaining(), 1e-3)), folder, monitor);
    }

    /** With a gap, solvers say "optimal" of a solution that is only close. */
    private boolean isProved(Outcome outcome) {
        boolean exact = options.gap() == 0
                || !requireNonNull(outcome.matrix()).hasIntegers()
                || Math.abs(outcome.solution().bound() - outcome.objective()) <= 1e-6;
        return outcome.solution().status() == Status.OPTIMAL && exact;
    }

    private Outcome explain(Matrix matrix, Solution solution, Path scratch, Deadline deadline) {
        Status status = solution.status();
        if (status == Status.INFEASIBLE_OR_UNBOUNDED
                || status == Status.UNBOUNDED
                || (status == Status.INFEASIBLE && solver == Solver.CBC)) {
            // A solver may say "unbounded" of a relaxation that holds no solution at all. Without an objective it must
            // decide.
            Solution feasibility = run(matrix.withoutObjective(), scratch, deadline);
            status = feasibility.point() != null
                    ? Status.UNBOUNDED
                    : feasibility.status().deniesValues() ? Status.INFEASIBLE : Status.STOPPED;
        }
        if (status == Status.INFEASIBLE) {
            monitor.progress("looking for a conflict");
            return Outcome.without(Result.INFEASIBLE, solution, matrix, Checking.conflict(matrix, true));
        }
        return status == Status.UNBOUNDED
                ? Outcome.without(
                        Result.UNBOUNDED,
                        solution,
                        matrix,
                        List.of("The model has solutions, and their objective improves without end."))
                : Outcome.without(
                        Result.TIME_LIMIT,
                        solution,
                        matrix,
                        List.of("The solver reached its limit before it had a solution."));
    }
}
