package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mipc.base.support.Monitor;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.Compilation;
import mipc.pipeline.Explanations;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.SolutionCheck;
import mipc.solving.proof.Evidence;
import mipc.solving.proof.Finding;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/** Solves a model whose columns are generated: it has that done, and then gives the solver the small model that is left. */
record GeneratedSolve(Solving solving, Preparation steps) {

    Solving.Solved solve(Compilation first, MipStrategy strategy) {
        MipStart given = steps.givenStart(first, strategy);
        Compilation last = steps.generate(first, given, strategy, solving.solver(), false);
        ColumnGenerator.Generation generation = requireNonNull(last.generation());
        MipStart known = start(last, generation.start());
        Outcome outcome = generation.complete() ? finish(last, known, generation) : unfinished(last, known, generation);
        return new Solving.Solved(last, outcome, steps.deadline().elapsed(), steps.deadline(), given, null);
    }

    static @Nullable MipStart start(Compilation model, double @Nullable [] values) {
        return values == null ? null : MipStart.ofSearch(values, model);
    }

    /** Solves one branch to the end. Its bound says nothing of the others, so it is not shown. */
    static ColumnGenerator.BranchSolver forBranches(Solver solver, Preparation steps) {
        SolverOptions asked = steps.options();
        SolverOptions exact = new SolverOptions(asked.timeLimit(), 0, asked.threads(), asked.method(), asked.extra());
        Monitor warnings = warning -> steps.progress().warn(warning);
        return (branch, values) -> {
            MipStart start = start(branch, values);
            return orStart(
                    new CheckedSolve(solver, from(start, solver, exact), null, steps.deadline(), null, null, warnings)
                            .settle(branch, null),
                    start,
                    branch);
        };
    }

    private static SolverOptions from(@Nullable MipStart start, Solver solver, SolverOptions asked) {
        return start == null
                ? asked
                : (solver == Solver.EMBEDDED ? asked.forProof() : asked).startingFrom(start.values());
    }

    private static Outcome orStart(Outcome solved, @Nullable MipStart start, Compilation model) {
        Outcome better = start == null ? null : start.ifBetterThan(solved, model);
        return better != null ? better : solved;
    }

    private Outcome finish(Compilation last, @Nullable MipStart known, ColumnGenerator.Generation generation) {
        CheckedSolve solve = new CheckedSolve(
                solving.solver(),
                from(known, solving.solver(), steps.options()),
                null,
                steps.deadline(),
                solving.keep(),
                null,
                steps.progress());
        Outcome outcome = orStart(solve.settle(last, null), known, last);
        if (outcome.result() == OutcomeStatus.OPTIMAL || outcome.result() == OutcomeStatus.INFEASIBLE) {
            return outcome.restingOn(new Evidence.ForGeneratedColumns(outcome.evidence(), generation.nodes() > 1));
        }
        return new Strengthened(last, null, generation.bound()).withBestBound(outcome);
    }

    /** No solver runs, since what it would find among the columns so far is no bound, and no better than the start. */
    private Outcome unfinished(Compilation last, @Nullable MipStart known, ColumnGenerator.Generation generation) {
        Deadline deadline = steps.deadline();
        Outcome start = known == null ? null : known.usable();
        boolean closeEnough = start != null
                && start.withBound(generation.bound()).gap()
                        <= 100 * steps.options().gap() + Tolerances.GAP;
        Solution stopped = (deadline.hasPassed()
                        ? Solution.stopped("mipc", deadline)
                        : Solution.none(
                                "mipc", SolverStatus.STOPPED, closeEnough ? "Gap reached" : "Limit of pricing reached"))
                .withBound(generation.bound());
        if (solving.keep() != null) {
            Solver.keep(new FileLayout(last.matrix()), generation.start(), solving.keep(), solving.monitor());
        }
        if (start == null) {
            return requireNonNull(Explanations.ofNoSolution(
                    new Finding(SolverStatus.STOPPED, stopped, Evidence.Plain.NONE, List.of()),
                    last.matrix(),
                    deadline));
        }
        return SolutionCheck.of(last, stopped.withPoint(start.solution().point()))
                .restingOn(
                        closeEnough && !deadline.hasPassed() ? Evidence.Plain.ALLOWED_TO_STOP : Evidence.Plain.STOPPED);
    }
}
