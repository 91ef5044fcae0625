package mipc.solving.conditioning;

import mipc.base.support.Tolerances;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/**
 * How large and how small the numbers of a model are. Solvers' tolerances are absolute, and suit only some sizes.
 *
 * @param limits the bounds of columns and the sides of rows
 */
public record Magnitudes(Extent coefficients, Extent limits, Extent costs) {
    /** Coefficients further apart than this make solvers err even where their answer holds. */
    public static final double WIDE = 1e5;

    /** From here on a number is a burden to a solver, and a bound mostly means "any number". */
    public static final double LARGE = 1e7;

    public static final double SMALL = 1e-4;

    /** The least and the greatest magnitude among some numbers that are neither 0 nor infinite. */
    public record Extent(double smallest, double largest) {
        public static final Extent NONE = new Extent(Double.POSITIVE_INFINITY, 0);

        public Extent with(double number) {
            double size = Math.abs(number);
            return size == 0 || Double.isInfinite(size) || (size >= smallest && size <= largest)
                    ? this
                    : new Extent(Math.min(smallest, size), Math.max(largest, size));
        }

        /** The ratio of the two, or 0 if there are no numbers. */
        public double spread() {
            return largest / smallest;
        }

        /** The geometric mean of the two, or 1 if there are no numbers. */
        double middle() {
            return largest == 0 ? 1 : Math.sqrt(smallest) * Math.sqrt(largest);
        }
    }

    public static Magnitudes of(Matrix matrix) {
        Extent coefficients = Extent.NONE;
        Extent limits = Extent.NONE;
        for (RowBlock block : matrix.rows().blocks()) {
            coefficients = coefficients.with(block.smallest()).with(block.largest());
            limits = withLimits(limits, block);
        }
        for (ColumnBlock block : matrix.columns().blocks()) {
            limits = withLimits(limits, block);
        }
        CompactDoubles.NonzeroRange costs = matrix.objective().costs().nonzeroRange(matrix.columnCount());
        return new Magnitudes(
                coefficients, limits, Extent.NONE.with(costs.smallest()).with(costs.largest()));
    }

    /** Some magnitudes with those of a block's limits. */
    public static Extent withLimits(Extent others, Block block) {
        Extent limits = others;
        for (int k = block.lower().isConstant() && block.upper().isConstant() ? 0 : block.size() - 1; k >= 0; k--) {
            double lower = block.lower().get(k);
            double upper = block.upper().get(k);
            limits = limits.with(Tolerances.isRoundedZero(lower) ? 0 : lower)
                    .with(Tolerances.isRoundedZero(upper) ? 0 : upper);
        }
        return limits;
    }

    /** Whether a solver can be given the model as it is, and absolute tolerances say what they should. */
    public boolean areOrdinary() {
        return !hasWideCoefficients()
                && limits.smallest >= SMALL
                && limits.largest < LARGE
                && costs.spread() < LARGE
                && costs.largest < LARGE;
    }

    public boolean hasWideCoefficients() {
        return coefficients.with(1).spread() >= WIDE;
    }

    /**
     * The widest ratio between numbers that a search over integers must tell apart: the terms of one row, a side and the steps
     * that reach it, the costs, and the values of one integer.
     */
    public static double spread(Matrix matrix) {
        WorkingModel model = new WorkingModel(matrix);
        Extent costs = Extent.NONE;
        double widest = 1;
        for (int column = 0; column < model.lower.length; column++) {
            costs = costs.with(model.costs[column]);
            Extent bounds = Extent.NONE.with(model.lower[column]).with(model.upper[column]);
            widest = Math.max(
                    widest, model.integer[column] ? bounds.largest : 1 / Math.max(bounds.largest, model.reach(column)));
        }
        for (int row = 0; row < model.rowLower.length; row++) {
            Extent terms = Extent.NONE;
            Extent steps = Extent.NONE;
            for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
                int column = model.columns[k];
                // A term that stays within the tolerance cannot be told apart, and need not be.
                terms = terms.with(
                        Math.abs(model.values[k]) * model.reach(column) < Tolerances.NOISE / 1e3 ? 0 : model.values[k]);
                steps = steps.with(model.isGeneralInteger(column) ? model.values[k] : 0);
            }
            Extent sides = model.sides(row);
            widest = Math.max(widest, Math.max(terms.with(1).spread(), sides.largest / steps.smallest));
            widest = Math.max(widest, Math.max(1, terms.largest) / sides.smallest);
        }
        return Math.max(widest, Math.max(costs.spread(), 1 / costs.smallest));
    }
}
