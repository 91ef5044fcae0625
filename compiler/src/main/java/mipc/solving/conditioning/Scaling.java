package mipc.solving.conditioning;

import java.util.Arrays;
import mipc.solving.conditioning.Magnitudes.Extent;

/**
 * Rescales rows, continuous columns and costs by powers of two, which changes no digit.
 *
 * <pre>{@code
 * gb = bytes / 2^30    has a coefficient that a solver would take for none
 * bytes = 2^30 b       gives gb = b
 * }</pre>
 */
final class Scaling {
    private static final int PASSES = 8;

    /** A row whose coefficients lie between these two is left as it was written. */
    private static final double SMALLEST = 0.5;

    private static final double LARGEST = 1e4;

    /** Where the largest cost is brought: at least to the first, so that a solver's gap is small beside it, and at most to the second. */
    private static final double LOW_COST = 1 << 13;

    private static final double HIGH_COST = 1 << 27;

    private Scaling() {}

    /** The power of two at or just below a number. */
    static double power(double number) {
        return Math.scalb(1.0, Math.getExponent(number));
    }

    /** Brings the coefficients of each row to either side of 1. */
    static void rows(WorkingModel model) {
        for (int row = 0; row < model.rowLower.length; row++) {
            Extent terms = model.terms(row);
            if (terms.largest() > 0 && (terms.smallest() < SMALLEST || terms.largest() > LARGEST)) {
                row(model, row, power(1 / terms.middle()));
            }
        }
    }

    /** Scales only the rows with a coefficient of some size, and only so far that none has. */
    static void rowsBelow(WorkingModel model, double size) {
        for (int row = 0; row < model.rowLower.length; row++) {
            Extent terms = model.terms(row);
            if (terms.largest() >= size) {
                row(model, row, power(Math.min(1 / terms.middle(), size / 2 / terms.largest())));
            }
        }
    }

    private static void row(WorkingModel model, int row, double factor) {
        for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
            model.values[k] *= factor;
        }
        model.rowLower[row] *= factor;
        model.rowUpper[row] *= factor;
        model.rowScales[row] *= factor;
        model.changed = true;
    }

    /**
     * Gives each continuous column the unit in which its terms are like the others in their rows, by geometric means. With
     * {@code limits} the sides and bounds count too, so that the values come out near 1.
     */
    static void columns(WorkingModel model, boolean limits) {
        double[] units = new double[model.lower.length];
        Arrays.fill(units, 1);
        for (int pass = 0; pass < PASSES; pass++) {
            Extent[] wanted = new Extent[units.length];
            Arrays.fill(wanted, Extent.NONE);
            for (int row = 0; row < model.rowLower.length; row++) {
                Extent sizes = Extent.NONE.with(limits ? model.sides(row).smallest() : 0);
                for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
                    sizes = sizes.with(model.values[k] * units[model.columns[k]]);
                }
                for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
                    wanted[model.columns[k]] = wanted[model.columns[k]].with(sizes.middle() / model.values[k]);
                }
            }
            for (int column = 0; column < units.length; column++) {
                double unit = wanted[column].middle();
                units[column] = model.integer[column] ? 1 : limits ? Math.min(unit, model.reach(column)) : unit;
            }
        }
        columns(model, units);
    }

    /** Counts every column in the unit that makes the worst violation at the origin 1, so that a solver sees it. */
    static void magnify(WorkingModel model) {
        double worst = 0;
        for (int row = 0; row < model.rowLower.length; row++) {
            double largest = model.terms(row).largest();
            worst = Math.max(worst, largest == 0 ? 0 : Math.max(model.rowLower[row], -model.rowUpper[row]) / largest);
        }
        for (int column = 0; column < model.lower.length; column++) {
            worst = Math.max(worst, Math.max(model.lower[column], -model.upper[column]));
        }
        double[] units = new double[model.lower.length];
        Arrays.fill(units, worst == 0 ? 1 : worst);
        columns(model, units);
    }

    private static void columns(WorkingModel model, double[] units) {
        for (int column = 0; column < units.length; column++) {
            double unit = power(units[column]);
            units[column] = unit;
            model.columnScales[column] *= unit;
            model.costs[column] *= unit;
            model.lower[column] /= unit;
            model.upper[column] /= unit;
            model.least[column] /= unit;
            model.greatest[column] /= unit;
        }
        for (int k = 0; k < model.values.length; k++) {
            model.values[k] *= units[model.columns[k]];
        }
        model.changed = true;
    }

    /** Brings the smallest cost to 1, as far as the largest allows. */
    static void costs(WorkingModel model) {
        Extent costs = model.costs();
        if (costs.largest() > 0) {
            double wanted = Math.max(2 / costs.smallest(), LOW_COST / costs.largest());
            costs(model, power(Math.min(Math.max(1, wanted), HIGH_COST / costs.largest())));
        }
    }

    static void costs(WorkingModel model, double factor) {
        for (int column = 0; column < model.costs.length; column++) {
            model.costs[column] *= factor;
        }
        model.costScale *= factor;
        model.changed |= factor != 1;
    }
}
