package mipc.matrix;

import java.util.Arrays;
import java.util.function.IntPredicate;
import mipc.matrix.formula.Affine;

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
    /** So many rows, whose terms are a copy of some entries from one item on. */
    public static RowBlock of(
            Family family,
            int size,
            Subscripts subscripts,
            CompactDoubles lower,
            CompactDoubles upper,
            Entries terms,
            int first) {
        int base = terms.starts()[first];
        int[] starts = Arrays.copyOfRange(terms.starts(), first, first + size + 1);
        for (int row = 0; row <= size; row++) {
            starts[row] -= base;
        }
        int count = starts[size];
        int[] columns = Arrays.copyOfRange(terms.cells(), base, base + count);
        int shift = terms.shift();
        byte[] small = new byte[shift > 0 ? count : 0];
        for (int k = 0; k < small.length; k++) {
            small[k] = (byte) (columns[k] << -shift >> -shift);
            columns[k] >>>= shift;
        }
        CompactDoubles values =
                shift > 0 ? CompactDoubles.copyOf(small, count) : terms.values().range(base, base + count);
        double[] magnitudes = values.magnitudes(count);
        return new RowBlock(
                family,
                size,
                subscripts,
                lower,
                lower.agreesWith(upper, size) ? lower : upper,
                starts,
                columns,
                values,
                magnitudes[0],
                magnitudes[1]);
    }

    /** The largest magnitude of a coefficient in one row; 0 if it has none. */
    public double largest(int row) {
        double most = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            most = Math.max(most, Math.abs(values.get(k)));
        }
        return most;
    }

    public RowBlock withBounds(CompactDoubles low, CompactDoubles high) {
        return new RowBlock(family, size, subscripts, low, high, starts, columns, values, smallest, largest);
    }

    /** The same rows with their terms in other columns. */
    public RowBlock withColumns(int[] others) {
        return new RowBlock(family, size, subscripts, lower, upper, starts, others, values, smallest, largest);
    }

    /** The same rows without bounds. */
    public RowBlock freed() {
        return withBounds(
                CompactDoubles.constant(Double.NEGATIVE_INFINITY), CompactDoubles.constant(Double.POSITIVE_INFINITY));
    }

    boolean isFree() {
        return lower.isConstant() && upper.isConstant() && Bounds.areAbsent(lower.get(0), upper.get(0));
    }

    /** The rows at some ascending offsets. One that is not {@code filled} loses its terms. */
    public RowBlock select(int[] offsets, IntPredicate filled) {
        RowBuffer buffer = new RowBuffer();
        for (int row : offsets) {
            int from = starts[row];
            double[] own = new double[filled.test(row) ? starts[row + 1] - from : 0];
            for (int k = 0; k < own.length; k++) {
                own[k] = values.get(from + k);
            }
            buffer.add(
                    Arrays.copyOfRange(columns, from, from + own.length),
                    own,
                    own.length,
                    lower.get(row),
                    upper.get(row));
        }
        return buffer.toBlock(
                family, offsets.length == size ? subscripts : new Subscripts.Selected(subscripts, offsets));
    }

    /** The terms of one row. */
    public Affine form(int row) {
        int from = starts[row];
        int[] ids = new int[starts[row + 1] - from];
        double[] own = new double[ids.length];
        for (int k = 0; k < ids.length; k++) {
            ids[k] = columns[from + k];
            own[k] = values.get(from + k);
        }
        return Affine.of(ids, own, 0, own.length, 0);
    }

    /** The sum of one row's terms at some values of the columns. */
    public double activity(int row, double[] point) {
        double activity = 0;
        for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
            double value = point[columns[k]];
            if (value != 0) {
                activity += values.get(k) * value;
            }
        }
        return activity;
    }
}
