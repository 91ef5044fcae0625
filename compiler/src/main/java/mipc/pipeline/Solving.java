package mipc.pipeline;

import java.nio.file.Path;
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

    /** Strengthens the relaxation, solves and checks, and does so again while a solution can be cut off. */
    public Solved solve(Compilation plain) {
        Deadline deadline = Deadline.in(options.timeLimit());
        CutRounds cuts = CutRounds.afterRelaxation(plain, options, deadline, monitor);
        try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            CheckedSolve solve = checkedSolve(deadline, scratch.value());
            Outcome outcome = solve.settle(cuts.compilation(), cuts.knownAnswer(wantsOwnSolve()));
            while (cuts.cutOff(outcome)) {
                outcome = solve.settle(cuts.compilation(), cuts.answerIfStopped(outcome.solution()));
            }
            return new Solved(cuts.compilation(), cuts.withBestBound(outcome), deadline.elapsed(), deadline);
        }
    }

    /** What follows the verdict: the search for a conflict, or the statements after {@code solve;}. */
    public Outcome conclude(Solved solved) {
        Outcome outcome = solved.outcome();
        if (outcome.result() == OutcomeStatus.INFEASIBLE) {
            monitor.progress("looking for a conflict");
            return outcome.noting(Explanations.conflict(solved.compilation().matrix(), true, solved.deadline()));
        }
        solved.compilation().runAfterSolve(outcome, monitor);
        return outcome;
    }

    private CheckedSolve checkedSolve(Deadline deadline, Path scratch) {
        return new CheckedSolve(solver, options, deadline, keep != null ? keep : scratch, keep != null, monitor);
    }

    private boolean wantsOwnSolve() {
        return solver != Solver.EMBEDDED || keep != null || !options.extra().isEmpty();
    }
}
