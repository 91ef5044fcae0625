package mipc.pipeline;

import java.nio.file.Path;
import java.util.Objects;
import mipc.emit.spell.FileLayout;
import mipc.matrix.Matrix;
import mipc.proof.Arbiter;
import mipc.proof.Finding;
import mipc.proof.Referee;
import mipc.proof.Scaling;
import mipc.solution.Solution;
import mipc.solution.SolverStatus;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.support.Monitor;
import mipc.support.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One solve whose answer is not taken on trust. Where the solver contradicts itself or lacks evidence, the {@link Arbiter}
 * has the model solved again.
 *
 * @param kept whether the folder must afterwards hold the model and the solution that is reported
 */
record CheckedSolve(
        Solver solver, SolverOptions options, Deadline deadline, Path folder, boolean kept, Monitor monitor) {

    /** Solves, unless the answer is {@code known}, and finds out what that answer is worth. */
    Outcome settle(Compilation compilation, @Nullable Solution known) {
        Matrix matrix = compilation.matrix();
        Finding finding = known != null ? arbitrate(matrix, known, 0) : solve(matrix);
        Outcome unsolved = Explanations.ofNoSolution(finding, matrix, deadline);
        Outcome outcome = unsolved != null ? unsolved : SolutionCheck.of(compilation, finding.solution());
        boolean stands = finding.solution().point() == null || outcome.result().isVerified();
        return (stands && finding.status() == SolverStatus.OPTIMAL ? outcome.as(OutcomeStatus.OPTIMAL) : outcome)
                .restingOn(stands ? finding.evidence() : "")
                .noting(finding.notes());
    }

    private Finding solve(Matrix matrix) {
        Deadline clock = Deadline.never();
        // An option such as a cutoff is in the user's own units.
        Scaling scaling =
                options.aboutObjective().isEmpty() ? Scaling.ofCosts(matrix, options.gap() > 0) : Scaling.none(matrix);
        Solution answer = scaling.restore(
                solver.solve(new FileLayout(scaling.matrix()), options, deadline, folder, kept, monitor));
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

    private Finding arbitrate(Matrix matrix, Solution answer, double seconds) {
        return new Arbiter(matrix, new Referee(solver, options, monitor), deadline, seconds).settle(answer);
    }
}
