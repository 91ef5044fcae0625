package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.support.Monitor;
import mipc.formats.solution.BasisStatus;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.language.ground.state.SolutionView;
import mipc.matrix.Matrix;
import mipc.solving.verify.DualValues;
import org.jspecify.annotations.Nullable;

/** A checked solution, as the statements after {@code solve} see it. */
final class CheckedSolutionView implements SolutionView {
    private static final int UNDEFINED = 0;

    private final Matrix matrix;
    private final double[] values;
    private final Solution.@Nullable Duals duals;
    private volatile @Nullable DualValues dualValues;
    private final double comparisons;
    private final boolean hasIntegers;
    private final Monitor monitor;
    private final AtomicBoolean warned = new AtomicBoolean();

    CheckedSolutionView(
            Matrix matrix, Solution.Point point, @Nullable FixedIntegers fixed, double comparisons, Monitor monitor) {
        this.comparisons = comparisons;
        this.matrix = matrix;
        this.values = point.values();
        this.duals = fixed != null ? fixed.point().duals() : matrix.hasIntegers() ? null : point.duals();
        this.monitor = monitor;
        this.hasIntegers = matrix.hasIntegers();
    }

    private DualValues dualValues() {
        DualValues known = dualValues;
        if (known == null) {
            known = DualValues.of(matrix, requireNonNull(duals));
            dualValues = known;
        }
        return known;
    }

    @Override
    public double value(int column) {
        // Models test such values with =, as they can in glpsol.
        return (hasIntegers && matrix.isInteger(column) ? Math.rint(values[column]) : values[column]) + 0.0;
    }

    @Override
    public double comparisons() {
        return comparisons;
    }

    @Override
    public double reducedCost(int column) {
        return duals == null ? missing() : dualValues().reducedCosts()[column];
    }

    @Override
    public double dual(int row) {
        return duals == null ? missing() : dualValues().shadowPrices()[row];
    }

    private double missing() {
        if (!warned.getAndSet(true)) {
            monitor.warn(
                    hasIntegers
                            ? SolverProblem.INTEGER_DUALS
                                    .warning(null)
                                    .withNote(
                                            "solve --fixed-duals gives those of the model with its integers held at their values")
                            : SolverProblem.NO_DUALS.warning(null));
        }
        return 0;
    }

    @Override
    public boolean hasDuals() {
        return duals != null;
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
                                value(column),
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
