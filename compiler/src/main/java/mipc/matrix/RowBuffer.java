package mipc.matrix;

import java.util.Arrays;
import mipc.support.IntList;

/** Collects rows, and then copies them into a block of the exact size. */
public final class RowBuffer {
    private final IntList subscripts = new IntList();
    private int[] starts = new int[65];
    private double[] lower = new double[64];
    private double[] upper = new double[64];
    private int[] columns = new int[64];
    private double[] values = new double[64];
    private int size;

    public void clear() {
        subscripts.clear();
        size = 0;
    }

    /** Adds a row whose subscripts are {@code slots[at[0]], ...} and which has {@code count} terms. */
    public void add(int[] slots, int[] at, int[] ids, double[] coefficients, int count, double low, double high) {
        int from = starts[size];
        if (size == lower.length || count > columns.length - from) {
            grow(count);
        }
        subscripts.add(slots, at);
        for (int k = 0; k < count; k++) {
            columns[from + k] = ids[k];
            values[from + k] = coefficients[k];
        }
        lower[size] = low;
        upper[size] = high;
        starts[++size] = from + count;
    }

    private void grow(int count) {
        if (size == lower.length) {
            lower = Arrays.copyOf(lower, IntList.larger(size));
            upper = Arrays.copyOf(upper, lower.length);
            starts = Arrays.copyOf(starts, lower.length + 1);
        }
        int capacity = columns.length;
        while (count > capacity - starts[size]) {
            capacity = IntList.larger(capacity);
        }
        if (capacity > columns.length) {
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
    }

    public RowBlock toBlock(Family family) {
        int count = starts[size];
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < count; k++) {
            double magnitude = Math.abs(values[k]);
            smallest = magnitude < smallest ? magnitude : smallest;
            // Written so that NaN counts as infinite.
            largest = magnitude <= largest ? largest : Double.isNaN(magnitude) ? Double.POSITIVE_INFINITY : magnitude;
        }
        return new RowBlock(
                family,
                size,
                Subscripts.copyOf(family.arity(), subscripts.items(), size),
                CompactDoubles.copyOf(lower, size),
                CompactDoubles.copyOf(upper, size),
                Arrays.copyOf(starts, size + 1),
                Arrays.copyOf(columns, count),
                CompactDoubles.copyOf(values, count),
                smallest,
                largest);
    }
}
