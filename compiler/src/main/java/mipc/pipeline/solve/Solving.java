package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import mipc.base.support.Monitor;
import mipc.base.system.Cleanup;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.pipeline.Compilation;
import mipc.pipeline.GapMonitor;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.IisSearch;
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
            @Nullable MipStart start,
            Preparation.@Nullable Reduced reduced) {}

    /** Strengthens the relaxation, solves and checks, and does so again while a solution can be cut off. */
    public Solved solve(Compilation plain) {
        return solve(plain, MipStrategy.NONE);
    }

    /** The same from a start, and on a smaller model, as far as the strategy allows. */
    public Solved solve(Compilation plain, MipStrategy strategy) {
        Deadline deadline = Deadline.in(options.timeLimit());
        GapMonitor progress = new GapMonitor(monitor, plain.matrix().objective().sign());
        try (Preparation preparation = new Preparation(progress);
                Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
            boolean searchable =
                    preparation.begin(plain, strategy, deadline, options.threads() != 1 && Workers.cores() > 1);
            // Where the user sees the solver's files, they are of the model that was asked for.
            boolean unseen =
                    solver == Solver.EMBEDDED && keep == null && !options.own().nameFiles();
            boolean reduces = strategy.reduces()
                    || (searchable && unseen && plain.matrix().formulas().isEmpty());
            CutRounds cuts = preparation.finish(plain, reduces, options, deadline);
            MipStart start = preparation.start();
            Preparation.Reduced reduced = preparation.reduced();
            double[] values = start == null ? null : start.values();
            if (strategy.given() != null && values != null && !solver.takesStart(plain.matrix())) {
                monitor.warn(SolverProblem.START_UNUSED.warning(null, solver.title()));
            }
            if (strategy.reduces() && reduced == null) {
                monitor.warn(SolverProblem.NOT_REDUCED.warning(null, preparation.obstacle(plain)));
            }
            Outcome outcome = settle(
                    new CheckedSolve(
                            solver,
                            (solver == Solver.EMBEDDED && preparation.hasGoodStart() ? options.forProof() : options)
                                    .startingFrom(values),
                            reduced,
                            deadline,
                            keep != null ? keep : scratch.value(),
                            keep != null,
                            progress),
                    cuts);
            MipStart last = preparation.lastStart(plain);
            Outcome better = last == null ? null : last.ifBetterThan(outcome, cuts.compilation());
            if (better != null && keep != null) {
                Solver.keep(
                        new FileLayout(cuts.compilation().matrix()),
                        requireNonNull(last).values(),
                        keep,
                        monitor);
            }
            return new Solved(
                    cuts.compilation(),
                    better != null ? better : outcome,
                    deadline.elapsed(),
                    deadline,
                    start,
                    reduced);
        }
    }

    private Outcome settle(CheckedSolve solve, CutRounds cuts) {
        // Handing a large model over takes seconds, which would only delay the start's being the answer.
        boolean late = solve.options().start() != null
                && solve.deadline().hasPassed()
                && !wantsOwnSolve()
                && !cuts.compilation().relaxed();
        Outcome outcome = solve.settle(
                cuts.compilation(),
                late
                        ? Solution.none(
                                SolverSession.title(),
                                SolverStatus.STOPPED,
                                SolverStatus.stoppedClaim(solve.deadline()))
                        : cuts.knownAnswer(wantsOwnSolve()));
        while (cuts.cutOff(outcome)) {
            outcome = solve.settle(cuts.compilation(), cuts.answerIfStopped(outcome.solution()));
        }
        return cuts.withBestBound(outcome);
    }

    /** What follows the verdict: the search for a conflict, or the statements after {@code solve;}. */
    public Outcome conclude(Solved solved) {
        Outcome outcome = solved.outcome();
        solved.compilation().runAfterSolve(outcome, solved.seconds(), monitor);
        if (outcome.result() == OutcomeStatus.INFEASIBLE) {
            monitor.progress("looking for a conflict");
            return outcome.explainedBy(IisSearch.of(solved.compilation().matrix(), solved.deadline()));
        }
        return outcome;
    }

    private boolean wantsOwnSolve() {
        return solver != Solver.EMBEDDED || keep != null || !options.extra().isEmpty();
    }
}
