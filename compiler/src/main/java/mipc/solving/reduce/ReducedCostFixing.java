package mipc.solving.reduce;

import mipc.base.support.Tolerances;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.relax.DualBound;

/**
 * Tightens the bounds of integer columns so that a known solution and every better one are left.
 *
 * <pre>{@code
 * the known solution    costs 100, and all costs are whole, so a better one costs at most 99
 * the relaxation        proves 96, which leaves 3 to spend
 * a reduced cost of 4   is too much for one unit, so that column goes
 * a reduced cost of 2   with z <= x, and 2 for x as well, is too much for z
 * }</pre>
 */
public final class ReducedCostFixing {
    /** Of the objective. It covers the rounding in the bound, and the tolerances within which a solution holds. */
    private static final double MARGIN = Tolerances.OPTIMALITY;

    /** Each pass reads all rows, and few columns fall after the first ones. */
    private static final int PASSES = 4;

    private final Matrix matrix;
    private final double[] known;
    private final double[] reducedCosts;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;

    /** How much worse than the bound a better solution can be. */
    private final double slack;

    private ReducedCostFixing(Matrix matrix, DualBound bound, double[] known, double objective) {
        this.matrix = matrix;
        this.known = known;
        this.reducedCosts = bound.reducedCosts();
        this.lower = matrix.columns().bounds(false);
        this.upper = matrix.columns().bounds(true);
        this.integer = new boolean[lower.length];
        boolean whole = true;
        double size = Math.abs(matrix.objective().constant());
        for (int column = 0; column < integer.length; column++) {
            integer[column] = matrix.isInteger(column);
            double cost = matrix.cost(column);
            whole &= cost == 0 || (integer[column] && cost == Math.rint(cost));
            size += Math.abs(cost * known[column]);
        }
        double gap = matrix.objective().sign() * (objective - bound.value());
        this.slack = Math.max(0, gap - (whole ? 1 : 0)) + MARGIN * Math.max(1, size);
    }

    /** The bound must be finite, and the solution {@code known} must hold. */
    public static Reduction of(Matrix matrix, DualBound bound, double[] known, double objective) {
        ReducedCostFixing fixing = new ReducedCostFixing(matrix, bound, known, objective);
        fixing.tightenEach();
        boolean more = true;
        for (int pass = 0; more && pass < PASSES; pass++) {
            Reduction.spreadZeros(matrix, fixing.lower, fixing.upper);
            more = fixing.followRows();
        }
        return Reduction.to(matrix, fixing.lower, fixing.upper);
    }

    private void tightenEach() {
        for (int column = 0; column < lower.length; column++) {
            double units = Math.floor(slack / Math.abs(reducedCosts[column]));
            if (integer[column] && units < upper[column] - lower[column] && units < Integer.MAX_VALUE) {
                if (reducedCosts[column] > 0) {
                    upper[column] = Math.max(known[column], lower[column] + units);
                } else {
                    lower[column] = Math.min(known[column], upper[column] - units);
                }
            }
        }
    }

    private boolean followRows() {
        boolean dropped = false;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                dropped |= block.upper().get(row) == 0 && follow(block, row, 1);
                dropped |= block.lower().get(row) == 0 && follow(block, row, -1);
            }
        }
        return dropped;
    }

    /** In a row that is at most 0 times the sign, a positive term needs negative ones, and so pays for the cheapest of them. */
    private boolean follow(RowBlock block, int row, int sign) {
        double price = Double.POSITIVE_INFINITY;
        int[] columns = block.columns();
        for (int k = block.starts()[row]; k < block.starts()[row + 1] && price > 0; k++) {
            int column = columns[k];
            if (lower[column] != 0) {
                return false;
            }
            if (upper[column] > 0 && sign * block.values().get(k) < 0) {
                price = Math.min(
                        price, reducedCosts[column] / Math.abs(block.values().get(k)));
            }
        }
        boolean dropped = false;
        for (int k = block.starts()[row]; k < block.starts()[row + 1] && price > 0; k++) {
            int column = columns[k];
            double weight = sign * block.values().get(k);
            if (upper[column] > 0
                    && weight > 0
                    && integer[column]
                    && known[column] == 0
                    && Math.max(0, reducedCosts[column]) + price * weight > slack) {
                upper[column] = 0;
                dropped = true;
            }
        }
        return dropped;
    }
}
