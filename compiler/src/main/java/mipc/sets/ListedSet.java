package mipc.sets;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set whose tuples stand one after another in an array. */
public final class ListedSet extends TupleSet {
    private static final int SCANNED = 8;

    private final int[] flat;
    private final int size;
    private volatile @Nullable DenseIndex grid;
    private volatile @Nullable TupleTable table;
    private volatile SliceIndex[] slices = {};

    /** Adopts an array of distinct tuples. */
    public ListedSet(int dimension, int[] flat, int size) {
        super(dimension);
        this.flat = flat;
        this.size = size;
    }

    public static ListedSet of(int... members) {
        return new ListedSet(1, members, members.length);
    }

    /** The backing array, which may be longer than the set. */
    public int[] flat() {
        return flat;
    }

    @Override
    public double count() {
        return size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int member(int position, int component) {
        return flat[position * dimension + component];
    }

    @Override
    public void copy(int position, int count, int[] target, int offset) {
        System.arraycopy(flat, position * dimension, target, offset, count * dimension);
    }

    @Override
    public ListedSet listed() {
        return this;
    }

    @Override
    public int find(int[] values, int[] at, int from) {
        DenseIndex dense = grid;
        return dense != null ? dense.find(values, at, from) : search(values, at, from);
    }

    private int search(int[] values, int[] at, int from) {
        TupleTable hashed = table;
        if (hashed != null) {
            return hashed.find(values, at, from);
        }
        if (size > SCANNED) {
            index();
            return find(values, at, from);
        }
        for (int position = 0; position < size; position++) {
            int k = 0;
            while (k < dimension && flat[position * dimension + k] == values[at[from + k]]) {
                k++;
            }
            if (k == dimension) {
                return position;
            }
        }
        return -1;
    }

    private synchronized void index() {
        if (grid == null && table == null) {
            grid = DenseIndex.over(dimension, flat, size);
            table = grid == null ? new TupleTable(dimension, flat, size) : null;
        }
    }

    /** The tuples grouped by the components whose bits are set in the mask. */
    public SliceIndex slices(int mask) {
        for (SliceIndex known : slices) {
            if (known.mask() == mask) {
                return known;
            }
        }
        return slice(mask);
    }

    private synchronized SliceIndex slice(int mask) {
        for (SliceIndex known : slices) {
            if (known.mask() == mask) {
                return known;
            }
        }
        SliceIndex[] more = Arrays.copyOf(slices, slices.length + 1);
        more[slices.length] = SliceIndex.of(this, mask);
        slices = more;
        return more[more.length - 1];
    }
}
