package mipc.solving.relax;

import mipc.base.support.IntList;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.session.SparseRow;

/**
 * The columns that must be 0 once some others are.
 *
 * <pre>{@code
 * x is 0
 * f - 5 x <= 0    has only f left, which is not negative, so this row forces f
 * f - g - h = 0   then forces g and h
 * }</pre>
 */
public final class Forcing {
    /** Each pass reads all rows. What further ones would find is only left in. */
    private static final int PASSES = 4;

    private final Matrix matrix;
    private final double[] lower;
    private final boolean[] zero;

    /** The rows that forced a column, in that order; the complement of a row that did so by its lower bound. */
    private final IntList rows = new IntList();

    /** The columns that were forced, row after row, and where those of each row end. */
    private final IntList forced = new IntList();

    private final IntList ends = new IntList();

    private Forcing(Matrix matrix, double[] lower, boolean[] zero) {
        this.matrix = matrix;
        this.lower = lower;
        this.zero = zero;
    }

    /** Marks them in {@code zero}, where the others are marked. {@code lower} has the lower bound of each column. */
    public static Forcing spread(Matrix matrix, double[] lower, boolean[] zero) {
        Forcing forcing = new Forcing(matrix, lower, zero);
        for (int pass = 0, before = -1; pass < PASSES && forcing.forced.size() > before; pass++) {
            before = forcing.forced.size();
            for (int b = 0; b < matrix.rows().blocks().size(); b++) {
                forcing.scan(matrix.rows().blocks().get(b), matrix.rows().first(b));
            }
        }
        return forcing;
    }

    static Forcing none(Matrix matrix) {
        return new Forcing(matrix, new double[0], new boolean[0]);
    }

    private void scan(RowBlock block, int first) {
        for (int row = 0; row < block.size(); row++) {
            if (block.upper().get(row) == 0 && force(block, row, 1)) {
                rows.add(first + row);
            } else if (block.lower().get(row) == 0 && force(block, row, -1)) {
                rows.add(~(first + row));
            }
        }
    }

    /** Forces the columns of a row if none of its terms, times the sign, can be negative. */
    private boolean force(RowBlock block, int row, int sign) {
        int[] columns = block.columns();
        boolean[] gone = zero;
        int from = block.starts()[row];
        int to = block.starts()[row + 1];
        int left = 0;
        for (int k = from; k < to; k++) {
            if (!gone[columns[k]]) {
                if (lower[columns[k]] != 0 || sign * block.values().get(k) <= 0) {
                    return false;
                }
                left++;
            }
        }
        if (left == 0) {
            return false;
        }
        for (int k = from; k < to; k++) {
            if (!gone[columns[k]]) {
                gone[columns[k]] = true;
                forced.add(columns[k]);
            }
        }
        ends.add(forced.size());
        return true;
    }

    /**
     * Gives each forcing row the least dual value that leaves its columns no negative reduced cost, and so charges those
     * costs to the columns that were 0 to begin with.
     */
    void charge(double[] duals, double[] reducedCosts) {
        boolean[] own = new boolean[zero.length];
        for (int step = rows.size() - 1; step >= 0; step--) {
            boolean negative = false;
            for (int k = step == 0 ? 0 : ends.get(step - 1); k < ends.get(step); k++) {
                own[forced.get(k)] = reducedCosts[forced.get(k)] < 0;
                negative |= own[forced.get(k)];
            }
            if (negative) {
                int sign = rows.get(step) < 0 ? -1 : 1;
                int row = sign < 0 ? ~rows.get(step) : rows.get(step);
                SparseRow terms = SparseRow.of(matrix, row);
                double least = 0;
                for (int k = terms.from(); k < terms.to(); k++) {
                    int column = terms.columns()[k];
                    if (own[column]) {
                        least = Math.min(
                                least,
                                reducedCosts[column] / (sign * terms.values().get(k)));
                        own[column] = false;
                    }
                }
                duals[row] += sign * least;
                terms.subtract(sign * least, reducedCosts);
            }
        }
    }
}
