package mipc.pipeline;

import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.support.Monitor;
import mipc.formats.solution.BasisStatus;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.language.ground.declared.SolutionView;
import mipc.matrix.Matrix;
import mipc.solving.verify.DualValues;
import org.jspecify.annotations.Nullable;

/** A checked solution, as the statements after {@code solve} see it. */
final class CheckedSolutionView implements SolutionView {
    private static final int UNDEFINED = 0;

    private final Matrix matrix;
    private final double[] values;
    private final Solution.@Nullable Duals duals;
    private final @Nullable DualValues dualValues;
    private final double comparisons;
    private final Monitor monitor;
    private final AtomicBoolean warned = new AtomicBoolean();

    CheckedSolutionView(Matrix matrix, Solution.Point point, double comparisons, Monitor monitor) {
        this.comparisons = comparisons;
        this.matrix = matrix;
        this.values = point.values().clone();
        this.duals = matrix.hasIntegers() ? null : point.duals();
        this.dualValues = duals == null ? null : DualValues.of(matrix, duals);
        this.monitor = monitor;
        // Models test such values with =, as they can in glpsol.
        for (int column = 0; column < matrix.columnCount(); column++) {
            values[column] = (matrix.isInteger(column) ? Math.rint(values[column]) : values[column]) + 0.0;
        }
    }

    @Override
    public double value(int column) {
        return values[column];
    }

    @Override
    public double comparisons() {
        return comparisons;
    }

    @Override
    public double reducedCost(int column) {
        return dualValues == null ? missing() : dualValues.reducedCosts()[column];
    }

    @Override
    public double dual(int row) {
        return dualValues == null ? missing() : dualValues.shadowPrices()[row];
    }

    private double missing() {
        if (!matrix.hasIntegers() && !warned.getAndSet(true)) {
            monitor.warn(SolverProblem.NO_DUALS.warning(null));
        }
        return 0;
    }

    @Override
    public boolean hasBasis() {
        return duals != null
                && (matrix.rowCount() == 0
                        || !(duals.basicRows().isEmpty() && duals.basicColumns().isEmpty()));
    }

    @Override
    public int columnStatus(int column) {
        return duals == null || !hasBasis()
                ? UNDEFINED
                : BasisStatus.of(
                                matrix.columns(),
                                column,
                                values[column],
                                duals.basicColumns().get(column))
                        .code();
    }

    @Override
    public int rowStatus(int row) {
        if (duals == null || !hasBasis()) {
            return UNDEFINED;
        }
        return BasisStatus.of(
                        matrix.rows(),
                        row,
                        matrix.activity(row, values),
                        duals.basicRows().get(row))
                .code();
    }
}
