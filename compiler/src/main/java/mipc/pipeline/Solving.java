package mipc.pipeline;

import java.nio.file.Path;
import mipc.emit.spell.FileLayout;
import mipc.solution.SolverProblem;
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
    public record Solved(
            Compilation compilation,
            Outcome outcome,
            double seconds,
            Deadline deadline,
            @Nullable Start start) {}

    /** Strengthens the relaxation, solves and checks, and does so again while a solution can be cut off. */
    public Solved solve(Compilation plain) {
        return solve(plain, null);
    }

    /** The same from a solution that has been checked, if one is {@code given}. */
    public Solved solve(Compilation plain, @Nullable Outcome given) {
        Deadline deadline = Deadline.in(options.timeLimit());
        Start start =
                given == null ? Start.ofInitialValues(plain, deadline) : Start.of(given, plain, deadline, monitor);
        double[] values = start == null ? null : start.values();
        if (given != null && values != null && !solver.takesStart(plain.matrix())) {
            monitor.warn(SolverProblem.START_UNUSED.warning(null, solver.title()));
        }
        CutRounds cuts = CutRounds.afterRelaxation(plain, options, deadline, monitor);
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            CheckedSolve solve = checkedSolve(values, deadline, scratch.value());
            Outcome outcome = solve.settle(cuts.compilation(), cuts.knownAnswer(wantsOwnSolve()));
            while (cuts.cutOff(outcome)) {
                outcome = solve.settle(cuts.compilation(), cuts.answerIfStopped(outcome.solution()));
            }
            outcome = cuts.withBestBound(outcome);
            Outcome better = start == null ? null : start.ifBetterThan(outcome, cuts.compilation());
            if (better != null && keep != null) {
                Solver.keep(new FileLayout(cuts.compilation().matrix()), values, keep, monitor);
            }
            return new Solved(
                    cuts.compilation(), better != null ? better : outcome, deadline.elapsed(), deadline, start);
        }
    }

    /** What follows the verdict: the search for a conflict, or the statements after {@code solve;}. */
    public Outcome conclude(Solved solved) {
        Outcome outcome = solved.outcome();
        solved.compilation().runAfterSolve(outcome, solved.seconds(), monitor);
        if (outcome.result() == OutcomeStatus.INFEASIBLE) {
            monitor.progress("looking for a conflict");
            return outcome.noting(Explanations.conflict(solved.compilation().matrix(), true, solved.deadline()));
        }
        return outcome;
    }

    private CheckedSolve checkedSolve(double @Nullable [] start, Deadline deadline, Path scratch) {
        return new CheckedSolve(
                solver, options.startingFrom(start), deadline, keep != null ? keep : scratch, keep != null, monitor);
    }

    private boolean wantsOwnSolve() {
        return solver != Solver.EMBEDDED || keep != null || !options.extra().isEmpty();
    }
}
