package mipc.matrix;

import org.jspecify.annotations.Nullable;

/** What is optimised, with a cost for every column. A model without an objective has a null family and no costs. */
public record LinearObjective(
        @Nullable Family family, int[] subscripts, boolean maximize, double constant, CompactDoubles costs) {
    static final LinearObjective NONE = new LinearObjective(null, new int[0], false, 0, CompactDoubles.constant(0));

    private static final double SMALL_COST = 1e-2;
    private static final int LARGEST_EXPONENT = 20;

    static LinearObjective of(RowBlock block, boolean maximize, int columns) {
        CompactDoubles costs = block.values().spread(block.columns(), block.starts()[1], columns);

        return new LinearObjective(
                block.family(),
                block.subscripts().tuple(0),
                maximize,
                block.lower().get(0),
                costs);
    }

    /**
     * The power of two by which the costs of so many columns are best multiplied, or 1. Solvers' tolerances are absolute, so
     * they take costs of 1e-7 for none. The smallest cost is brought to 1, as far as the largest allows.
     */
    public double scale(int columns) {
        double smallest = costs.nonzeroRange(columns).smallest();
        double largest = costs.nonzeroRange(columns).largest();
        int exponent = smallest < SMALL_COST
                ? Math.min(-Math.getExponent(smallest), LARGEST_EXPONENT - Math.getExponent(largest))
                : 0;
        return Math.scalb(1.0, Math.max(0, exponent));
    }

    public LinearObjective times(double factor, int columns) {
        return new LinearObjective(
                family, subscripts, maximize, factor * constant, costs.map(columns, cost -> factor * cost));
    }

    LinearObjective minimised(int columns) {
        return maximize
                ? new LinearObjective(family, subscripts, false, -constant, costs.map(columns, cost -> 0 - cost))
                : this;
    }

    public LinearObjective withoutConstant() {
        return new LinearObjective(family, subscripts, maximize, 0, costs);
    }

    /** A column's cost, turned into one to minimise. */
    public double minimisedCost(int column) {
        return sign() * costs.get(column);
    }

    /** The costs of so many columns, turned into ones to minimise. */
    public double[] minimisedCosts(int columns) {
        double[] all = new double[columns];
        costs.copyTo(all, 0, columns);
        for (int column = maximize ? 0 : columns; column < columns; column++) {
            all[column] = -all[column];
        }
        return all;
    }

    /** The sum of the terms of so many columns at some values, without the constant. */
    public double terms(double[] values, int columns) {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            if (values[column] != 0) {
                sum += costs.get(column) * values[column];
            }
        }
        return sum;
    }

    /** The sum of the magnitudes of those terms. */
    public double magnitudes(double[] values, int columns) {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            if (values[column] != 0) {
                sum += Math.abs(costs.get(column) * values[column]);
            }
        }
        return sum;
    }

    /** What turns the costs into ones to minimise. */
    public double sign() {
        return maximize ? -1 : 1;
    }
}
