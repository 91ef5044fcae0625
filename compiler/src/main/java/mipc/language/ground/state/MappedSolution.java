package mipc.language.ground.state;

import java.util.function.DoubleUnaryOperator;

/** A solution whose values pass through one function, and its dual values through another. */
record MappedSolution(SolutionView exact, DoubleUnaryOperator ofValues, DoubleUnaryOperator ofDuals)
        implements SolutionView {
    @Override
    public double value(int column) {
        return ofValues.applyAsDouble(exact.value(column));
    }

    @Override
    public double comparisons() {
        return exact.comparisons();
    }

    @Override
    public double reducedCost(int column) {
        return ofDuals.applyAsDouble(exact.reducedCost(column));
    }

    @Override
    public int columnStatus(int column) {
        return exact.columnStatus(column);
    }

    @Override
    public double dual(int row) {
        return ofDuals.applyAsDouble(exact.dual(row));
    }

    @Override
    public int rowStatus(int row) {
        return exact.rowStatus(row);
    }

    @Override
    public boolean hasDuals() {
        return exact.hasDuals();
    }

    @Override
    public boolean hasBasis() {
        return exact.hasBasis();
    }
}
