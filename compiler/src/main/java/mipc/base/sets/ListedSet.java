package mipc.base.sets;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set whose tuples stand one after another in an array. */
public final class ListedSet extends TupleSet {
    private static final int SCANNED = 8;
    private static final SliceIndex[] NO_SLICES = {};

    /** From this size on, a set keeps the hash table that it was collected in. */
    static final int INDEXED = 1 << 10;

    private final int[] flat;
    private final int size;
    private volatile @Nullable DenseIndex grid;
    private volatile boolean triedGrid;
    private volatile @Nullable TupleTable table;
    private volatile SliceIndex[] slices = NO_SLICES;

    /** Adopts an array of distinct tuples. */
    public ListedSet(int dimension, int[] flat, int size) {
        this(dimension, flat, size, null);
    }

    ListedSet(int dimension, int[] flat, int size, @Nullable TupleTable table) {
        super(dimension);
        this.table = table;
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
        if (hashed != null && triedGrid) {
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
        if (grid() == null && table == null) {
            table = new TupleTable(dimension, flat, size);
        }
    }

    /** The index by arithmetic, if the set is dense enough for one. */
    synchronized @Nullable DenseIndex grid() {
        if (!triedGrid) {
            grid = size == 0 ? null : DenseIndex.over(dimension, flat, size);
            triedGrid = true;
        }
        return grid;
    }

    /** The same as {@link #find}, but quick if the tuple stands at a position or right after it. */
    int findNear(int position, int[] values, int[] at) {
        for (int near = position; near < size && near <= position + 1; near++) {
            int k = dimension - 1;
            while (k >= 0 && flat[near * dimension + k] == values[at[k]]) {
                k--;
            }
            if (k < 0) {
                return near;
            }
        }
        return find(values, at, 0);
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
