package mipc.solving.relax;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mipc.matrix.Entries;
import mipc.solving.session.SparseRow;

/**
 * Extends the dual values of the rows that the solver holds to the whole matrix. The rows that tie an inactive lazy column to what it forces are not
 * in the solver, so their dual values are worked out here, in such a way that only lazy columns have negative reduced costs.
 *
 * <pre>{@code
 * x - z1 - z2 = 0    with the reduced costs 9, -4 and 2 for the inactive lazy column x and the two that it forces
 * its dual value 4   makes them 5, 0 and 6, so none of the three is needed
 * }</pre>
 *
 * @param duals for the rows of the matrix
 * @param bound what these values prove, without the objective's constant; minus infinity if nothing
 */
record Pricing(double[] duals, double[] reducedCosts, double bound) {
    /** The solver's own tolerance for reduced costs. */
    static final double NEGLIGIBLE = 1e-7;

    static Pricing of(Core core, double[] costs, int[] rows, IntFunction<SparseRow> terms, double[] prices) {
        double[] duals = new double[core.matrix().rowCount()];
        double[] reduced = costs.clone();
        double bound = 0;
        for (int row : rows) {
            double price = prices[row];
            if (price != 0 && Double.isFinite(terms.apply(row).side(price))) {
                terms.apply(row).subtract(price, reduced);
                bound += price * terms.apply(row).side(price);
                if (row < duals.length) {
                    duals[row] = price;
                }
            }
        }
        core.forcing().charge(duals, reduced);
        for (int lazyColumn : core.inactive()) {
            if (reduced[lazyColumn] < -NEGLIGIBLE) {
                credit(core, lazyColumn, duals, reduced);
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            double side = reduced[column] > 0 ? core.lower()[column] : core.upper()[column];
            if (Double.isInfinite(side) && Math.abs(reduced[column]) <= NEGLIGIBLE) {
                reduced[column] = 0;
            } else {
                bound += reduced[column] * side;
            }
        }
        return new Pricing(duals, reduced, bound);
    }

    /** A first dual bound without any solve: each of the first rows that demands something gets the least that it can cost. */
    static Pricing greedy(Core core, double[] costs, int rows) {
        double[] prices = new double[rows];
        double[] left = costs.clone();
        for (int row = 0; row < rows; row++) {
            if (core.matrix().rows().lower(row) > 0) {
                SparseRow terms = SparseRow.of(core.matrix(), row);
                double least = Double.POSITIVE_INFINITY;
                for (int k = terms.from(); k < terms.to(); k++) {
                    double value = terms.values().get(k);
                    least = value > 0 ? Math.min(least, left[terms.columns()[k]] / value) : least;
                }
                if (least > 0 && Double.isFinite(least)) {
                    prices[row] = least;
                    terms.subtract(least, left);
                }
            }
        }
        return of(core, costs, IntStream.range(0, rows).toArray(), row -> SparseRow.of(core.matrix(), row), prices);
    }

    /** Moves to a lazy column what the columns that must rise with it have to spare. */
    private static void credit(Core core, int lazyColumn, double[] duals, double[] reduced) {
        Entries entries = core.byColumn();
        for (int entry = entries.starts()[lazyColumn]; entry < entries.starts()[lazyColumn + 1]; entry++) {
            int row = entries.other(entry);
            double direction = -Math.signum(entries.value(entry));
            SparseRow terms = SparseRow.of(core.matrix(), row);
            if (terms.side(direction) != 0 || (duals[row] != 0 && terms.side(duals[row]) != 0)) {
                continue;
            }
            double step = -reduced[lazyColumn] / Math.abs(entries.value(entry));
            for (int k = terms.from(); k < terms.to() && step > 0; k++) {
                int column = terms.columns()[k];
                double loss = direction * terms.values().get(k);
                step = !core.isOut(column) ? 0 : loss > 0 ? Math.min(step, reduced[column] / loss) : step;
            }
            if (step > 0) {
                duals[row] += direction * step;
                terms.subtract(direction * step, reduced);
            }
        }
    }
}
