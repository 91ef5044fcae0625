package mipc.solving.repair;

import java.util.Arrays;
import java.util.BitSet;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.proof.Certifier;
import mipc.solving.proof.CheckingSolver;
import mipc.solving.proof.Evidence;
import mipc.solving.proof.Finding;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** Whether a matrix has a solution. That it has one is held to the same checks as the answer of any solve. */
public enum Feasibility {
    VERIFIED,
    /** It has one only if its data are taken to be rounded. */
    NEARLY,
    INFEASIBLE,
    UNDECIDED;

    /** Whether a solve of it would give a solution. */
    public boolean holds() {
        return this == VERIFIED || this == NEARLY;
    }

    /** A {@code hint} that holds spares the solve. */
    public static Feasibility of(Matrix matrix, double @Nullable [] hint, Deadline deadline) {
        Matrix plain = matrix.withoutObjective();
        Verifier verifier = new Verifier(plain);
        Solution.Point point = hint == null || hint.length < plain.columnCount()
                ? null
                : Solution.Point.exact(Arrays.copyOf(hint, plain.columnCount()), null);
        if (point == null || !verifier.check(point, ToleranceLevel.STRICT).isFeasible()) {
            Solution answer = QuickSolve.of(plain, deadline);
            point = answer.point();
            if (point == null) {
                return answer.status().deniesValues() ? INFEASIBLE : UNDECIDED;
            }
        }
        // Without an objective, dual values of 0 prove any solution optimal.
        Solution.Duals zeros = new Solution.Duals(
                new double[plain.rowCount()], new double[plain.columnCount()], new BitSet(), new BitSet(), 0);
        Solution claim = Solution.none("mipc", SolverStatus.OPTIMAL, "Optimal")
                .withPoint(point.withDuals(plain.hasIntegers() ? null : zeros));
        try {
            CheckingSolver checker = new CheckingSolver(Solver.EMBEDDED, SolverOptions.DEFAULT, Monitor.SILENT);
            Finding finding = new Certifier(verifier, Conditioned.unchanged(plain), checker, deadline, 0).settle(claim);
            Solution.Point settled = finding.solution().point();
            if (settled == null) {
                return finding.status() == SolverStatus.INFEASIBLE ? INFEASIBLE : UNDECIDED;
            }
            return new Verifier(matrix)
                            .checkAsWritten(settled, ToleranceLevel.ORDINARY, Double.NaN)
                            .isFeasible()
                    ? (finding.evidence() instanceof Evidence.ForRoundedData ? NEARLY : VERIFIED)
                    : UNDECIDED;
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.UNDECIDED)) {
                throw failure;
            }
            return UNDECIDED;
        }
    }
}
