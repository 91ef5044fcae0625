package mipc.matrix;

import java.util.Arrays;
import mipc.base.support.IntList;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;

/** Collects rows, and then copies them into a block of the exact size. */
public final class RowBuffer {

    private static final int[] NONE = {};

    private final IntList subscripts = new IntList();
    private int[] starts = new int[65];
    private double[] lower = new double[64];
    private double[] upper = new double[64];
    private int[] columns = new int[64];
    private int size;

    /** The values stand in {@code small} while all are small integers, and in {@code values} once one is not. */
    private byte[] small = new byte[64];

    private double[] values = {};
    private boolean wide;

    /** Whether the arrays of terms are those of one long row, which the block may keep. */
    private boolean given;

    /** The terms of the form that is being added. */
    private int[] formIds = NONE;

    private double[] formWeights = {};

    public void clear() {
        subscripts.clear();
        size = 0;
        wide = false;
        if (given) {
            columns = new int[small.length];
            values = new double[0];
            given = false;
        }
    }

    /** The same as {@link #add}, but the caller gives its arrays up, so that a long first row need not be copied. */
    public void adopt(int[] slots, int[] at, int[] ids, double[] coefficients, int count, double low, double high) {
        given = size == 0;
        add(slots, at, ids, coefficients, given ? 0 : count, low, high);
        if (given) {
            wide = true;
            columns = ids;
            values = coefficients;
            starts[1] = count;
        }
    }

    /** Adds a row whose subscripts are {@code slots[at[0]], ...} and which has {@code count} terms. */
    public void add(int[] slots, int[] at, int[] ids, double[] coefficients, int count, double low, double high) {
        int from = starts[size];
        if (size == lower.length || count > columns.length - from) {
            grow(count);
        }
        subscripts.add(slots, at);
        if (wide || !addSmall(ids, coefficients, count, from)) {
            widen(from);
            System.arraycopy(ids, 0, columns, from, count);
            System.arraycopy(coefficients, 0, values, from, count);
        }
        lower[size] = low;
        upper[size] = high;
        starts[++size] = from + count;
    }

    /** The same for a row that has no subscripts, or gets them later. */
    public void add(int[] ids, double[] coefficients, int count, double low, double high) {
        add(NONE, NONE, ids, coefficients, count, low, high);
    }

    /** Adds the row that keeps a form over columns within bounds. */
    public void add(int[] slots, int[] at, Affine form, Interval bounds) {
        if (form.size() > formIds.length) {
            formIds = new int[form.size()];
            formWeights = new double[form.size()];
        }
        for (int k = 0; k < form.size(); k++) {
            formIds[k] = form.id(k);
            formWeights[k] = form.weight(k);
        }
        add(
                slots,
                at,
                formIds,
                formWeights,
                form.size(),
                bounds.lower() - form.constant() + 0.0,
                bounds.upper() - form.constant() + 0.0);
    }

    private boolean addSmall(int[] ids, double[] coefficients, int count, int from) {
        int[] allColumns = columns;
        byte[] bytes = small;
        int whole = 1;
        double last = 1;
        for (int k = 0; k < count; k++) {
            if (coefficients[k] != last) {
                last = coefficients[k];
                whole = (byte) last;
                if (whole != last) {
                    return false;
                }
            }
            allColumns[from + k] = ids[k];
            bytes[from + k] = (byte) whole;
        }
        return true;
    }

    private void widen(int count) {
        values = values.length < columns.length ? Arrays.copyOf(values, columns.length) : values;
        for (int k = 0; !wide && k < count; k++) {
            values[k] = small[k];
        }
        wide = true;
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
            small = Arrays.copyOf(small, capacity);
        }
    }

    public int size() {
        return size;
    }

    /** How many terms the rows have. */
    public int terms() {
        return starts[size];
    }

    public RowBlock toBlock(Family family) {
        return toBlock(family, Subscripts.copyOf(family.arity(), subscripts.items(), size));
    }

    /** For rows that were added without their subscripts. */
    public RowBlock toBlock(Family family, Subscripts named) {
        int count = starts[size];
        CompactDoubles compact = wide ? CompactDoubles.of(values, count, given) : CompactDoubles.copyOf(small, count);
        double[] magnitudes = compact.magnitudes(count);
        CompactDoubles lowers = CompactDoubles.copyOf(lower, size);
        CompactDoubles uppers =
                Arrays.equals(lower, 0, size, upper, 0, size) ? lowers : CompactDoubles.copyOf(upper, size);
        int[] ends = Arrays.copyOf(starts, size + 1);
        int[] ids = given && count == columns.length ? columns : Arrays.copyOf(columns, count);
        return new RowBlock(family, size, named, lowers, uppers, ends, ids, compact, magnitudes[0], magnitudes[1]);
    }
}
