package mipc.solving.session;

import mipc.matrix.CompactDoubles;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** A row whose terms lie in two arrays, from one position up to another. */
public record SparseRow(int[] columns, CompactDoubles values, int from, int to, double lower, double upper) {
    public SparseRow(int[] columns, double[] values, double lower, double upper) {
        this(columns, CompactDoubles.copyOf(values, values.length), 0, columns.length, lower, upper);
    }

    public static SparseRow of(Matrix matrix, int row) {
        RowBlock block = matrix.rows().block(row);
        int offset = matrix.rows().offset(row);
        return new SparseRow(
                block.columns(),
                block.values(),
                block.starts()[offset],
                block.starts()[offset + 1],
                block.lower().get(offset),
                block.upper().get(offset));
    }

    /** Takes so many times the row from a value for each column. */
    public void subtract(double times, double[] from) {
        for (int k = this.from; k < to; k++) {
            from[columns[k]] -= times * values.get(k);
        }
    }

    /** The bound that a multiplier of this sign prices. */
    public double side(double multiplier) {
        return multiplier > 0 ? lower : upper;
    }
}
