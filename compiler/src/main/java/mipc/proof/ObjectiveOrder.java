package mipc.proof;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBuffer;
import mipc.solution.Solution;
import mipc.solution.SolverStatus;
import mipc.verify.Verdict;

/** Compares values of one model's objective. It turns them so that smaller is better. */
final class ObjectiveOrder {
    /** The solvers' own absolute gap, in the scaled costs that they were given. */
    private static final double ABSOLUTE = 2e-6;

    private static final double RELATIVE = 1e-9;

    private final Matrix matrix;
    private final double gap;
    private final double unit;

    ObjectiveOrder(Matrix matrix, double gap) {
        this.matrix = matrix;
        this.gap = gap;
        this.unit = 1 / matrix.objective().scale(matrix.columns().size());
    }

    double value(Verdict verdict) {
        return matrix.objective().sign() * verdict.objective();
    }

    /** The model with one more row, which keeps its objective at about this value or better. */
    Matrix atMost(double value) {
        LinearObjective objective = matrix.objective();
        int[] columns = IntStream.range(0, matrix.columns().size())
                .filter(column -> objective.costs().get(column) != 0)
                .toArray();
        double[] costs = Arrays.stream(columns)
                .mapToDouble(column -> objective.sign() * objective.costs().get(column) / unit)
                .toArray();
        double side = (value - objective.sign() * objective.constant()) / unit;
        RowBuffer row = new RowBuffer();
        int[] subscripts = objective.subscripts();
        row.add(
                subscripts,
                IntStream.range(0, subscripts.length).toArray(),
                columns,
                costs,
                columns.length,
                Double.NEGATIVE_INFINITY,
                side + 1e-6 * (1 + Math.abs(side)));
        return matrix.withRows(List.of(row.toBlock(requireNonNull(objective.family()))));
    }

    /** What a run has proved: its bound, or else the objective of the values that it calls optimal, as they stand. */
    double bound(Solution solution) {
        Solution.Point point = solution.point();
        double bound = solution.bound();
        if (!Double.isFinite(bound) && solution.status() == SolverStatus.OPTIMAL && point != null && gap == 0) {
            bound = matrix.objective().constant()
                    + IntStream.range(0, matrix.columns().size())
                            .mapToDouble(column -> matrix.objective().costs().get(column) * point.values()[column])
                            .sum();
        }
        return Double.isFinite(bound) ? matrix.objective().sign() * bound : Double.NEGATIVE_INFINITY;
    }

    /** Whether a value is no worse than another, as far as solvers can tell. */
    boolean meets(double value, double other) {
        return value - other <= ABSOLUTE * unit + RELATIVE * Math.abs(value);
    }

    boolean isWithinGap(double value, double bound) {
        return !beats(bound, value - gap * Math.abs(value));
    }

    /** Whether a value is better than another by more than the tolerances on rows can explain. */
    boolean beats(double value, double other) {
        double size =
                Math.abs(other - matrix.objective().sign() * matrix.objective().constant());
        return Double.isInfinite(other) ? value < other : other - value > 1e-7 * size && !meets(other, value);
    }
}
