package mipc.solving.conditioning;

import java.util.Arrays;
import mipc.base.support.DecimalSum;

/**
 * Counts columns from another origin, and takes out those that are fixed. It works in decimals, as the numbers were typed, so
 * that what is small beside the terms survives.
 *
 * <pre>{@code
 * t + 9999999998.9 b <= 1e10, with b fixed at 1    t <= 1.1, where doubles would give 1.10000038
 * }</pre>
 */
final class Shift {
    private Shift() {}

    /** A column that is fixed gets its value as its origin, whatever is asked. Nothing may have been scaled yet. */
    static void to(WorkingModel model, double[] asked) {
        double[] origin = model.origin;
        for (int column = 0; column < origin.length; column++) {
            origin[column] = model.lower[column] == model.upper[column] ? model.lower[column] : asked[column];
            model.offset += model.costs[column] * origin[column];
        }
        rows(model, origin);
        for (int column = 0; column < origin.length; column++) {
            model.costs[column] = model.lower[column] == model.upper[column] ? 0 : model.costs[column];
            if (origin[column] != 0) {
                DecimalSum moved = new DecimalSum();
                moved.add(1, origin[column]);
                for (double[] bounds : new double[][] {model.lower, model.upper, model.least, model.greatest}) {
                    bounds[column] = moved.takenFrom(bounds[column]);
                }
            }
        }
        model.changed = true;
    }

    /** Changes only the rows. */
    static void fixedTerms(WorkingModel model) {
        double[] origin = new double[model.lower.length];
        Arrays.setAll(origin, column -> model.lower[column] == model.upper[column] ? model.lower[column] : 0);
        rows(model, origin);
    }

    private static void rows(WorkingModel model, double[] origin) {
        for (int row = 0; row < model.rowLower.length; row++) {
            DecimalSum moved = new DecimalSum();
            for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
                int column = model.columns[k];
                moved.add(model.values[k], origin[column]);
                model.values[k] = model.lower[column] == model.upper[column] ? 0 : model.values[k];
            }
            model.rowLower[row] = moved.takenFrom(model.rowLower[row]);
            model.rowUpper[row] = moved.takenFrom(model.rowUpper[row]);
        }
    }
}
