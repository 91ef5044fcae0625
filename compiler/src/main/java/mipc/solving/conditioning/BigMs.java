package mipc.solving.conditioning;

import mipc.base.support.DecimalSum;

/**
 * Shrinks each coefficient of an integer that is larger than it takes to switch its row off. No solution is gained or lost.
 *
 * <pre>{@code
 * used <= 1e16 reached, where other rows keep used at most 900    becomes used <= 1800 reached
 * }</pre>
 */
final class BigMs {
    /** The new coefficient is this much larger than it must be, so that no rounding in the bounds can matter. */
    private static final double ROOM = 2;

    /** A coefficient that would shrink by less is left as it was written. */
    private static final double WORTHWHILE = 1e3;

    private BigMs() {}

    static void shrink(WorkingModel model) {
        for (int row = 0; row < model.rowLower.length; row++) {
            if (Double.isInfinite(model.rowLower[row]) != Double.isInfinite(model.rowUpper[row])) {
                shrink(model, row, Double.isFinite(model.rowUpper[row]) ? 1 : -1);
            }
        }
    }

    /** The terms times the sign are at most the side times the sign. */
    private static void shrink(WorkingModel model, int row, int sign) {
        double[] side = sign > 0 ? model.rowUpper : model.rowLower;
        Magnitudes.Extent terms = model.terms(row);
        if (terms.spread() < WORTHWHILE) {
            return;
        }
        DecimalSum most = new DecimalSum();
        for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
            if (model.values[k] != 0 && Double.isInfinite(tightest(model, k, sign))) {
                return;
            }
            most.add(model.values[k], tightest(model, k, sign));
        }
        double excess = -sign * most.takenFrom(side[row]);
        if (excess <= 0) {
            // The bounds that make the row needless may follow from that very row.
            return;
        }
        double enough = Math.max(terms.smallest(), Math.scalb(ROOM, Math.getExponent(excess) + 1));
        DecimalSum lost = new DecimalSum();
        for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
            int column = model.columns[k];
            double end = tightest(model, k, sign);
            if (model.integer[column]
                    && Math.abs(model.values[k]) > WORTHWHILE * enough
                    && end == (sign * model.values[k] > 0 ? model.upper : model.lower)[column]) {
                lost.add(model.values[k], end);
                model.values[k] = Math.copySign(enough, model.values[k]);
                lost.add(-model.values[k], end);
                model.changed = true;
            }
        }
        side[row] = lost.takenFrom(side[row]);
    }

    /** The value of a term's column at which it leaves the others least room. */
    private static double tightest(WorkingModel model, int term, int sign) {
        return (sign * model.values[term] > 0 ? model.greatest : model.least)[model.columns[term]];
    }
}
