package mipc.pipeline.solve;

import java.nio.file.Path;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.language.ground.Grounding;
import mipc.pipeline.Compilation;
import mipc.pipeline.FixedIntegers;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.solving.session.KeptSession;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * Solves a compiled model and verifies the answer, all within the time limit.
 *
 * @param keep the folder in which to leave the model, the log and the solution, if any
 * @param session keeps a linear program and its basis for the next solve, if there is to be one
 */
public record Solving(
        Solver solver,
        SolverOptions options,
        @Nullable Path keep,
        @Nullable KeptSession session,
        Monitor monitor) {
    public Solving(Solver solver, SolverOptions options, @Nullable Path keep, Monitor monitor) {
        this(solver, options, keep, null, monitor);
    }
    /** The verdict, the model that was solved in the end, and what is left of the time limit. */
    public record Solved(
            Compilation compilation,
            Outcome outcome,
            double seconds,
            Deadline deadline,
            @Nullable MipStart start,
            @Nullable Reduced reduced) {
        /** The same with the dual values that an integer program has once its integers are held at their values. */
        public Solved withFixedDuals(Monitor monitor) {
            return with(FixedIntegers.added(outcome, monitor));
        }

        private Solved with(Outcome other) {
            return new Solved(compilation, other, seconds, deadline, start, reduced);
        }
    }

    /** Strengthens the relaxation, solves and checks, and does so again while a solution can be cut off. */
    public Solved solve(Compilation plain) {
        return solve(plain, MipStrategy.NONE);
    }

    /** The same from a MIP start, and on a smaller model, as far as the strategy allows. */
    public Solved solve(Compilation plain, MipStrategy strategy) {
        Preparation steps = Preparation.of(plain, options, monitor);
        if (plain.plugin().generator() != null) {
            return new GeneratedSolve(this, steps).solve(plain, strategy);
        }
        Started started = steps.start(plain, allowed(strategy));
        try (StartSearch search = steps.search(started)) {
            Strengthened strengthened = steps.strengthen(started);
            Started improved = started.improvedBy(search);
            Reduced reduced = steps.reduce(improved, strengthened);
            Solved solved = solveAndCheck(steps, improved, strengthened, reduced);
            return advised(orBetterStart(solved, improved.after(search)));
        }
    }

    private static Solved advised(Solved solved) {
        Compilation model = solved.compilation();
        Outcome outcome = solved.outcome();
        Grounding grounding = model.grounding();
        boolean stopped =
                outcome.solution().status() == SolverStatus.STOPPED && outcome.result() != OutcomeStatus.OPTIMAL;
        String advice = stopped && grounding != null && !model.relaxed()
                ? model.plugin().adviceIfStopped(grounding.model())
                : null;
        return advice == null ? solved : solved.with(outcome.noting(advice));
    }

    /** Where the user sees the solver's files, they are of the model that was asked for. */
    private MipStrategy allowed(MipStrategy strategy) {
        return solver == Solver.EMBEDDED && keep == null && !options.own().nameFiles()
                ? strategy
                : strategy.reducingOnlyIfAsked();
    }

    private Solved solveAndCheck(
            Preparation steps, Started started, Strengthened strengthened, @Nullable Reduced reduced) {
        if (started.strategy().given() != null
                && started.values() != null
                && !solver.takesStart(started.plain().matrix())) {
            monitor.warn(SolverProblem.START_UNUSED.warning(null, solver.title()));
        }
        if (started.strategy().reducing() == MipStrategy.Reducing.ALWAYS && reduced == null) {
            monitor.warn(SolverProblem.NOT_REDUCED.warning(null, started.obstacle()));
        }
        Deadline deadline = steps.deadline();
        SolverOptions asked = (solver == Solver.EMBEDDED && started.informed() ? options.forProof() : options)
                .startingFrom(started.values());
        CheckedSolve solve = new CheckedSolve(solver, asked, reduced, deadline, keep, session, steps.progress());
        Strengthened model = strengthened;
        Outcome outcome = solve.settle(model.compilation(), knownAnswer(started, model, deadline));
        for (Strengthened next; (next = model.cuttingOff(outcome, deadline)) != null; model = next) {
            Solution last = outcome.solution();
            boolean late = last.status() == SolverStatus.STOPPED || deadline.hasPassed();
            outcome = solve.settle(next.compilation(), late ? Solution.stopped(last.format(), deadline) : null);
        }
        return new Solved(
                model.compilation(),
                model.withBestBound(outcome),
                deadline.elapsed(),
                deadline,
                started.start(),
                reduced);
    }

    /** The answer that needs no solver; null if one is to run, if only for the files or the options that the user asked for. */
    private @Nullable Solution knownAnswer(Started started, Strengthened model, Deadline deadline) {
        Solution known = model.relaxationAnswer();
        if (solver != Solver.EMBEDDED || keep != null || !options.extra().isEmpty()) {
            return known != null && known.status() == SolverStatus.STOPPED ? known : null;
        }
        // Handing a large model over takes seconds, which would only delay the start's being the answer.
        return started.values() != null
                        && deadline.hasPassed()
                        && !model.compilation().relaxed()
                ? Solution.stopped(SolverSession.title(), deadline)
                : known;
    }

    private Solved orBetterStart(Solved solved, Started last) {
        Outcome better =
                last.start() == null ? null : last.start().ifBetterThan(solved.outcome(), solved.compilation());
        if (better != null && keep != null) {
            Solver.keep(new FileLayout(solved.compilation().matrix()), last.values(), keep, monitor);
        }
        return new Solved(
                solved.compilation(),
                better != null ? better : solved.outcome(),
                solved.deadline().elapsed(),
                solved.deadline(),
                solved.start(),
                solved.reduced());
    }
}
