package mipc.solving.proof;

import mipc.base.support.Tolerances;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** Picks the integer that keeps a solver's answer from holding or from being proved. */
final class Branching {
    /** An integer with no more values than these is soon fixed by branching. */
    private static final int FEW_VALUES = 16;

    private Branching() {}

    /** Whether any integer is not fixed. */
    static boolean hasChoice(Matrix matrix) {
        for (ColumnBlock block : matrix.columns().blocks()) {
            for (int k = 0; block.integer() && k < block.size(); k++) {
                if (block.lower().get(k) < block.upper().get(k)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the integers among some values lie within their bounds. */
    static boolean contains(Matrix matrix, double[] values) {
        int column = 0;
        for (ColumnBlock block : matrix.columns().blocks()) {
            for (int k = 0; k < block.size(); k++, column++) {
                if (block.integer()
                        && (values[column] < block.lower().get(k)
                                || values[column] > block.upper().get(k))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Of the integers that are not fixed: one with few values, in a row that the rounded values break, whose coefficient stands
     * out most in its row. Each of these counts before the next.
     */
    static int column(Matrix matrix, double[] values) {
        Axis<ColumnBlock> columns = matrix.columns();
        double[] rounded = values.clone();
        double[] weights = new double[columns.size()];
        for (int column = 0; column < weights.length; column++) {
            rounded[column] = columns.block(column).integer() ? Math.rint(values[column]) : values[column];
            weights[column] = Math.abs(matrix.cost(column));
        }
        boolean[] blamed = new boolean[weights.length];
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                boolean broken = isBroken(block, row, rounded);
                for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                    int column = block.columns()[k];
                    double weight = Math.abs(block.values().get(k));
                    weights[column] = broken && !blamed[column]
                            ? weight
                            : broken == blamed[column] ? Math.max(weights[column], weight) : weights[column];
                    blamed[column] |= broken;
                }
            }
        }
        int best = -1;
        int bestRank = -1;
        for (int column = 0; column < weights.length; column++) {
            double width = columns.upper(column) - columns.lower(column);
            int rank = (width < FEW_VALUES ? 2 : 0) + (blamed[column] ? 1 : 0);
            if (columns.block(column).integer()
                    && width > 0
                    && (rank > bestRank || (rank == bestRank && weights[column] > weights[best]))) {
                best = column;
                bestRank = rank;
            }
        }
        return best;
    }

    private static boolean isBroken(RowBlock block, int row, double[] values) {
        double size = 0;
        for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
            size += Math.abs(block.values().get(k) * values[block.columns()[k]]);
        }
        double activity = block.activity(row, values);
        return Math.max(
                        block.lower().get(row) - activity,
                        activity - block.upper().get(row))
                > Tolerances.RELATIVE * size;
    }
}
