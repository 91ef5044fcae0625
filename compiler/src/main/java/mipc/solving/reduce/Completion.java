package mipc.solving.reduce;

import java.util.stream.IntStream;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.relax.LazyColumns;
import mipc.solving.relax.SparseRelaxation;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/** Finds the best values for the other columns of a matrix, once some are given. */
public final class Completion {
    private Completion() {}

    /** The values of all columns; null if there are none, or if the embedded HiGHS finds none in time. */
    public static double @Nullable [] of(Matrix matrix, int[] columns, double[] values, Deadline deadline) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        for (int k = 0; k < columns.length; k++) {
            if (values[k] < lower[columns[k]] || values[k] > upper[columns[k]]) {
                return null;
            }
            lower[columns[k]] = values[k];
            upper[columns[k]] = values[k];
        }
        Reduction reduction = Reduction.to(matrix, lower, upper);
        double[] rest = solve(reduction.apply(matrix), deadline);
        return rest == null ? null : reduction.expand(rest);
    }

    /** The relaxation mostly settles it, and needs few of the rows that the given values have left slack. */
    private static double @Nullable [] solve(Matrix rest, Deadline deadline) {
        try (SparseRelaxation relaxation = new SparseRelaxation(rest, LazyColumns.ONLY_ROWS)) {
            if (relaxation.solve(SolverOptions.Method.SIMPLEX, deadline, bound -> {}) != SolverStatus.OPTIMAL) {
                return null;
            }
            double[] values = relaxation.values();
            if (IntStream.range(0, values.length)
                    .allMatch(
                            k -> !rest.isInteger(k) || Math.abs(values[k] - Math.rint(values[k])) < Tolerances.NOISE)) {
                return values;
            }
        }
        try (SolverSession session = SolverSession.of(rest, deadline)) {
            session.watch((dualBound, incumbent) -> {});
            return session.solve(deadline).incumbent();
        }
    }
}
