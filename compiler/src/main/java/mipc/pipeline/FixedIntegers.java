package mipc.pipeline;

import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.proof.Certifier;
import mipc.solving.proof.Finding;
import mipc.solving.session.SolverSession;

/**
 * The linear program that is left of an integer one when its integers are held at the values of a solution. Its dual values are the
 * prices of small changes that leave those decisions as they are.
 *
 * @param point an optimal solution of it, with the dual values that prove that
 */
public record FixedIntegers(Matrix matrix, Solution.Point point) {
    /** An outcome with it, if that has a solution of an integer program. */
    public static Outcome added(Outcome outcome, Monitor monitor) {
        Matrix whole = outcome.matrix();
        Solution.Point solution = outcome.solution().point();
        if (whole == null || solution == null || !whole.hasIntegers() || !outcome.solvesModel()) {
            return outcome;
        }
        SolverSession.requireAvailable();
        monitor.progress("solving with the integers fixed");
        Matrix fixed = whole.withIntegersFixed(solution.values());
        try {
            Finding finding = Certifier.solve(fixed, monitor);
            Solution.Point point = finding.solution().point();
            if (finding.status() == SolverStatus.OPTIMAL && point != null && point.duals() != null) {
                return outcome.with(new FixedIntegers(fixed, point));
            }
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.UNDECIDED)) {
                throw failure;
            }
        }
        monitor.warn(SolverProblem.NO_FIXED_DUALS.warning(null));
        return outcome;
    }
}
