package mipc.matrix;

/** Rows whose terms lie from {@code starts[row]} up to {@code starts[row + 1]}; their magnitudes lie in a known range. */
public record RowBlock(
        Family family,
        int size,
        Subscripts subscripts,
        CompactDoubles lower,
        CompactDoubles upper,
        int[] starts,
        int[] columns,
        CompactDoubles values,
        double smallest,
        double largest)
        implements Block {
    /** The largest magnitude of a coefficient in one row; 0 if it has none. */
    public double largest(int row) {
        double most = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            most = Math.max(most, Math.abs(values.get(k)));
        }
        return most;
    }

    /** The sum of one row's terms at some values of the columns. */
    public double activity(int row, double[] point) {
        double activity = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            activity += values.get(k) * point[columns[k]];
        }
        return activity;
    }
}
