package mipc.solving.elastic;

import mipc.base.source.Failure;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.session.SolverSession;
import mipc.solving.verify.FarkasCertificate;

/** One solve by the embedded HiGHS, whose answer is left to the caller to check. */
public final class QuickSolve {
    private QuickSolve() {}

    /** The matrix must be one to minimise. A crash of the solver only leaves the answer unknown. */
    public static Solution of(Matrix matrix, Deadline deadline) {
        // HiGHS calls any model without columns optimal.
        if (FarkasCertificate.ofOneRow(matrix) != null) {
            return Solution.none("mipc", SolverStatus.INFEASIBLE, "Infeasible");
        }
        if (deadline.hasPassed()) {
            return Solution.stopped("mipc", deadline);
        }
        SolverSession.requireAvailable();
        try (SolverSession session = SolverSession.of(matrix, deadline)) {
            session.suit(matrix);
            session.solve(deadline);
            return session.solution(matrix);
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED)) {
                throw failure;
            }
            return Solution.none("mipc", SolverStatus.UNKNOWN, failure.first().text());
        }
    }
}
