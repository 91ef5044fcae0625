package mipc.solving.conditioning;

import java.util.Arrays;

/** Leaves out what a solver would stumble over. Every step keeps all solutions and raises no cost, so a bound stays valid. */
final class Relaxations {
    /** A continuous bound below this is often meant, as a budget or a capacity is. */
    private static final double ANY_NUMBER = 9e8;

    /** A penalty this many times the next cost still does its work, and leaves that cost visible. */
    private static final double PENALTY = 1 << 20;

    private Relaxations() {}

    /** Drops the bounds, and the rows that serve as bounds, which are so far out that they mostly mean "any number". */
    static void dropLooseLimits(WorkingModel model) {
        for (int row = 0; row < model.rowLower.length; row++) {
            boolean counts = false;
            for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
                counts |= model.isGeneralInteger(model.columns[k]);
            }
            if (counts || model.starts[row + 1] - model.starts[row] == 1) {
                double far = (counts ? Magnitudes.LARGE : ANY_NUMBER)
                        * model.terms(row).largest();
                drop(model, model.rowLower, model.rowUpper, row, far);
            }
        }
        for (int column = 0; column < model.lower.length; column++) {
            drop(model, model.lower, model.upper, column, model.integer[column] ? Magnitudes.LARGE : ANY_NUMBER);
        }
    }

    /** Drops every bound and side that is at least so many steps from the origin. */
    static void dropFarLimits(WorkingModel model, double steps) {
        for (int row = 0; row < model.rowLower.length; row++) {
            double largest = model.terms(row).largest();
            if (largest > 0) {
                drop(model, model.rowLower, model.rowUpper, row, steps * largest);
            }
        }
        for (int column = 0; column < model.lower.length; column++) {
            drop(model, model.lower, model.upper, column, steps);
        }
    }

    private static void drop(WorkingModel model, double[] lower, double[] upper, int index, double far) {
        if (lower[index] <= -far && Double.isFinite(lower[index]) && lower[index] < upper[index]) {
            lower[index] = Double.NEGATIVE_INFINITY;
            note(model);
        }
        if (upper[index] >= far && Double.isFinite(upper[index]) && lower[index] < upper[index]) {
            upper[index] = Double.POSITIVE_INFINITY;
            note(model);
        }
    }

    private static void note(WorkingModel model) {
        model.changed = true;
        model.relaxed = true;
    }

    /** Takes out each term that is so many times smaller than its row's largest, and gives the sides all the room that it had. */
    static void dropSmallTerms(WorkingModel model, double spread) {
        for (int row = 0; row < model.rowLower.length; row++) {
            double visible = model.terms(row).largest() / spread;
            for (int k = model.starts[row]; k < model.starts[row + 1]; k++) {
                if (model.values[k] != 0 && Math.abs(model.values[k]) < visible) {
                    model.rowUpper[row] -= Math.min(0, model.least(model.values[k], model.columns[k]));
                    model.rowLower[row] += Math.min(0, model.least(-model.values[k], model.columns[k]));
                    model.values[k] = 0;
                    note(model);
                }
            }
        }
    }

    /** The same for the costs. */
    static void dropSmallCosts(WorkingModel model, double spread) {
        double visible = model.costs().largest() / spread;
        for (int column = 0; column < model.costs.length; column++) {
            if (Math.abs(model.costs[column]) < visible) {
                lower(model, column, 0);
            }
        }
    }

    /**
     * Closes the widest gap between the sizes of the costs, if it is wider than a penalty needs. Where the solution pays no
     * such penalty, it is optimal for the true costs too.
     */
    static void lowerPenalties(WorkingModel model) {
        double[] sizes = Arrays.stream(model.costs)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        int above = 1;
        for (int k = 2; k < sizes.length; k++) {
            above = sizes[k] / sizes[k - 1] > sizes[above] / sizes[above - 1] ? k : above;
        }
        if (sizes.length < 2 || sizes[above] / sizes[above - 1] < 16 * PENALTY) {
            return;
        }
        double factor = Scaling.power(PENALTY * sizes[above - 1] / sizes[above]);
        for (int column = 0; column < model.costs.length; column++) {
            if (Math.abs(model.costs[column]) >= sizes[above]) {
                lower(model, column, factor * model.costs[column]);
            }
        }
    }

    private static void lower(WorkingModel model, int column, double cost) {
        if (cost != model.costs[column]) {
            model.offset += model.least(model.costs[column] - cost, column) / model.costScale;
            model.costs[column] = cost;
            note(model);
        }
    }
}
