package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Objects;
import mipc.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Explanations;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.SolutionCheck;
import mipc.proof.Arbiter;
import mipc.proof.Finding;
import mipc.proof.Referee;
import mipc.proof.Scaling;
import mipc.solution.Solution;
import mipc.solution.SolverStatus;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.source.Diagnostic;
import mipc.support.Monitor;
import mipc.support.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One solve whose answer is not taken on trust. Where the solver contradicts itself or lacks evidence, the {@link Arbiter}
 * has the model solved again.
 *
 * @param reduced if there is one, the solver gets the smaller model, and its answer is checked against the whole
 * @param kept whether the folder must afterwards hold the model and the solution that is reported
 */
record CheckedSolve(
        Solver solver,
        SolverOptions options,
        Preparation.@Nullable Reduced reduced,
        Deadline deadline,
        Path folder,
        boolean kept,
        Monitor monitor) {

    /** Solves, unless the answer is {@code known}, and finds out what that answer is worth. */
    Outcome settle(Compilation compilation, @Nullable Solution known) {
        Matrix matrix = compilation.matrix();
        // Where rows are missing, what the solver calls a solution need not be one.
        boolean complete = compilation.plugin().replacedConstraint() == null;
        Finding finding = known != null
                ? arbitrate(matrix, known, 0)
                : reduced == null ? solve(matrix, options, complete) : solveReduced(matrix, reduced, complete);
        Outcome unsolved = Explanations.ofNoSolution(finding, matrix, deadline);
        Outcome outcome = unsolved != null ? unsolved : SolutionCheck.of(compilation, finding.solution());
        boolean stands = finding.solution().point() == null || outcome.result().isVerified();
        return (stands && finding.status() == SolverStatus.OPTIMAL ? outcome.as(OutcomeStatus.OPTIMAL) : outcome)
                .restingOn(stands ? finding.evidence() : "")
                .noting(finding.notes());
    }

    private Finding solveReduced(Matrix whole, Preparation.Reduced to, boolean complete) {
        Finding finding = solve(
                to.of(whole), options.startingFrom(to.reduction().restrict(requireNonNull(options.start()))), complete);
        return new Finding(
                finding.status(),
                to.reduction().expand(finding.solution()),
                finding.status() == SolverStatus.OPTIMAL
                        ? finding.evidence() + " Reduced costs rule out the columns that were dropped."
                        : finding.evidence(),
                finding.notes());
    }

    private Finding solve(Matrix matrix, SolverOptions asked, boolean complete) {
        Deadline clock = Deadline.never();
        // An option such as a cutoff is in the user's own units.
        Scaling scaling =
                options.aboutObjective().isEmpty() ? Scaling.ofCosts(matrix, options.gap() > 0) : Scaling.none(matrix);
        Solution answer = scaling.restore(solver.solve(
                new FileLayout(scaling.matrix()),
                asked,
                deadline,
                folder,
                kept,
                new Unscaled(monitor, scaling, complete)));
        Finding finding = arbitrate(matrix, answer, clock.elapsed());
        Solution.Point point = finding.solution().point();
        if (kept
                && (scaling.changesCosts()
                        || (point != null && !Solver.hasSolutionFile(folder))
                        || !Objects.equals(point, answer.point()))) {
            Solver.keep(new FileLayout(matrix), point == null ? null : point.values(), folder, monitor);
        }
        return finding;
    }

    /** Passes on what the solver has reached, in the model's own units. */
    private record Unscaled(Monitor shown, Scaling scaling, boolean withObjectives) implements Monitor {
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
            shown.reached(withObjectives ? scaling.restore(objective) : Double.NaN, scaling.restore(bound));
        }
    }

    private Finding arbitrate(Matrix matrix, Solution answer, double seconds) {
        return new Arbiter(matrix, new Referee(solver, options, monitor), deadline, seconds).settle(answer);
    }
}
