package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Tolerances;
import mipc.base.system.Cleanup;
import mipc.base.system.Deadline;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Explanations;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.SolutionCheck;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Conditioning;
import mipc.solving.conditioning.Conditioning.ObjectiveUse;
import mipc.solving.proof.Certifier;
import mipc.solving.proof.CheckingSolver;
import mipc.solving.proof.Evidence;
import mipc.solving.proof.Finding;
import mipc.solving.proof.FirstSolve;
import mipc.solving.session.KeptSession;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * One solve whose answer is not taken on trust. Where the solver contradicts itself or lacks evidence, the {@link Certifier}
 * has the model solved again.
 *
 * @param reduced if there is one, the solver gets the smaller model, and its answer is checked against the whole
 * @param keep the folder that must afterwards hold the model and the solution that is reported, if any
 * @param session solves a linear program from the basis of the last, if one is given
 */
record CheckedSolve(
        Solver solver,
        SolverOptions options,
        @Nullable Reduced reduced,
        Deadline deadline,
        @Nullable Path keep,
        @Nullable KeptSession session,
        Monitor monitor) {

    /** Solves, unless the answer is {@code known}, and finds out what that answer is worth. */
    Outcome settle(Compilation compilation, @Nullable Solution known) {
        Matrix matrix = compilation.matrix();
        // Where rows are missing, what the solver calls a solution need not be one.
        boolean complete = compilation.plugin().replacedConstraint() == null;
        boolean forBound = compilation.relaxed() && !compilation.hasStatementsAfterSolve();
        Verifier verifier = new Verifier(matrix);
        Finding finding = known != null
                ? certify(verifier, Conditioned.unchanged(matrix), known, 0)
                : reduced == null
                        ? solve(verifier, options, complete, forBound)
                        : solveReduced(matrix, reduced, complete);
        Outcome unsolved = Explanations.ofNoSolution(finding, matrix, deadline);
        Outcome outcome = unsolved != null ? unsolved : SolutionCheck.of(compilation, finding.solution(), verifier);
        boolean stands = finding.solution().point() == null || outcome.result().isVerified();
        Outcome settled = (stands && finding.status() == SolverStatus.OPTIMAL
                        ? outcome.as(OutcomeStatus.OPTIMAL)
                        : outcome)
                .restingOn(stands ? finding.evidence() : Evidence.Plain.NONE)
                .noting(finding.notes());
        return known == null && forBound && MethodRace.suits(matrix, solver, options)
                ? MethodRace.withoutNoise(settled)
                : settled;
    }

    private Finding solveReduced(Matrix whole, Reduced to, boolean complete) {
        Finding finding = solve(
                new Verifier(to.of(whole)),
                options.startingFrom(to.reduction().restrict(requireNonNull(options.start()))),
                complete,
                false);
        return new Finding(
                finding.status(),
                to.reduction().expand(finding.solution()),
                finding.status() == SolverStatus.OPTIMAL
                        ? new Evidence.ForReducedModel(finding.evidence())
                        : finding.evidence(),
                finding.notes());
    }

    private Finding solve(Verifier verifier, SolverOptions asked, boolean complete, boolean forBound) {
        Matrix matrix = verifier.matrix();
        Deadline clock = Deadline.never();
        Conditioned given = conditioned(matrix);
        Monitor unscaled = new Unscaled(monitor, given, complete);
        Solution answer =
                FirstSolve.of(given, solver, deadline, due -> run(given.matrix(), asked, forBound, due, unscaled));
        Finding finding = certify(verifier, given, answer, clock.elapsed());
        Solution.Point point = finding.solution().point();
        if (keep != null
                && (given.isChanged()
                        || (point != null && !Solver.hasSolutionFile(keep))
                        || !areAlike(point, answer.point()))) {
            Solver.keep(new FileLayout(matrix), point == null ? null : point.values(), keep, monitor);
        }
        return finding;
    }

    private Solution run(Matrix matrix, SolverOptions asked, boolean forBound, Deadline due, Monitor unscaled) {
        Solution warm = session != null && suitsSession(matrix) ? fromBasis(session, matrix, due) : null;
        if (warm != null) {
            return warm;
        }
        MethodRace.Runner runner = (method, until) -> {
            // Only one of two methods can leave its files.
            Path kept = method.method() == asked.method() ? keep : null;
            try (Cleanup.Guarded<Path> scratch = Cleanup.folder()) {
                return solver.solve(
                        new FileLayout(matrix),
                        method,
                        until,
                        kept != null ? kept : scratch.value(),
                        kept != null,
                        unscaled);
            }
        };
        return MethodRace.suits(matrix, solver, asked)
                ? new MethodRace(runner, asked, matrix.nonzeros(), forBound).run(due)
                : runner.solve(asked, due);
    }

    /** Only the simplex method begins from a basis, and only a whole run of a solver has files, threads and a limit of its own. */
    private boolean suitsSession(Matrix matrix) {
        return solver == Solver.EMBEDDED
                && keep == null
                && !matrix.hasIntegers()
                && matrix.columnCount() > 0
                && options.method() != SolverOptions.Method.BARRIER
                && !options.own().nameFiles()
                && Collections.disjoint(options.extra().keySet(), List.of("solver", "threads", "time_limit"));
    }

    /** Null if that fails, so that a solve from nothing can be tried. */
    private @Nullable Solution fromBasis(KeptSession kept, Matrix matrix, Deadline due) {
        try {
            Solution solution = kept.solve(matrix, options.own().forRun(solver, matrix.objective()), due);
            return solution.status() == SolverStatus.UNKNOWN ? null : solution;
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED)) {
                throw failure;
            }
            return null;
        }
    }

    private Conditioned conditioned(Matrix matrix) {
        return options.own().writeModel()
                ? Conditioned.unchanged(matrix)
                : Conditioning.forSolver(
                        matrix,
                        !options.own().aboutObjective().isEmpty()
                                ? ObjectiveUse.AS_WRITTEN
                                : options.gap() > 0 || options.own().allowGap()
                                        ? ObjectiveUse.WITH_CONSTANT
                                        : ObjectiveUse.FREE);
    }

    /** Whether two solutions differ by noise at most. */
    private static boolean areAlike(Solution.@Nullable Point settled, Solution.@Nullable Point given) {
        if (settled == null || given == null) {
            return settled == null && given == null;
        }
        for (int k = 0; k < Math.min(settled.values().length, given.values().length); k++) {
            double value = settled.values()[k];
            if (Math.abs(value - given.values()[k]) > Tolerances.NOISE / 1e3 * Math.max(1, Math.abs(value))) {
                return false;
            }
        }
        return true;
    }

    /** Passes on what the solver has reached, in the model's own units. */
    private record Unscaled(Monitor shown, Conditioned given, boolean withObjectives) implements Monitor {
        @Override
        public void warn(Diagnostic warning) {
            shown.warn(warning);
        }

        @Override
        public void progress(String activity) {
            shown.progress(activity);
        }

        @Override
        public void reached(double objective, double bound) {
            shown.reached(withObjectives ? given.restore(objective) : Double.NaN, given.restore(bound));
        }
    }

    private Finding certify(Verifier verifier, Conditioned given, Solution answer, double seconds) {
        try {
            return new Certifier(verifier, given, new CheckingSolver(solver, options, monitor), deadline, seconds)
                    .settle(answer);
        } catch (Failure failure) {
            if (options.start() == null || !failure.is(SolverProblem.UNDECIDED)) {
                throw failure;
            }
            // The start shows that there is a solution, and will be the answer.
            return new Finding(
                    SolverStatus.STOPPED, answer.withPoint(null).withBound(Double.NaN), Evidence.Plain.NONE, List.of());
        }
    }
}
