package mipc.base.sets;

import java.util.Arrays;
import mipc.base.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct tuples in their order of arrival. A tuple is passed as {@code values[at[0]], values[at[1]], ...}, so
 * that no lookup allocates. Readers take no lock; they may miss a tuple that another thread is adding.
 *
 * <p>Data mostly arrive in ascending order, and so cannot repeat. While they do, nothing is hashed, and a few lookups are
 * answered by halving.
 */
public final class TupleTable {
    private final int dimension;
    private volatile int[] tuples;
    private volatile int @Nullable [] cells;
    private volatile int size;

    /** The lookups that went without hashing. A race only moves the moment at which that ends. */
    private int searches;

    public TupleTable(int dimension) {
        this.dimension = dimension;
        this.tuples = new int[4 * dimension];
    }

    /** Adopts tuples that are known to be distinct. */
    TupleTable(int dimension, int[] tuples, int size) {
        this.dimension = dimension;
        this.tuples = tuples;
        this.size = size;
        if (!ascend(dimension, tuples, size)) {
            hash();
        }
    }

    /** One with the same tuples, to which others can be added apart. */
    public synchronized TupleTable copy() {
        TupleTable copy = new TupleTable(dimension);
        int[] table = cells;
        copy.tuples = tuples.clone();
        copy.cells = table == null ? null : table.clone();
        copy.size = size;
        return copy;
    }

    /** Whether distinct tuples that stand one after another are in ascending order, as ints. */
    public static boolean ascend(int dimension, int[] flat, int size) {
        for (int at = dimension; at < size * dimension; at += dimension) {
            int k = 0;
            while (k < dimension - 1 && flat[at + k] == flat[at + k - dimension]) {
                k++;
            }
            if (flat[at + k] < flat[at + k - dimension]) {
                return false;
            }
        }
        return true;
    }

    public int size() {
        return size;
    }

    public int member(int position, int component) {
        return tuples[position * dimension + component];
    }

    /** The tuples so far, one after another. */
    int[] flat() {
        return tuples;
    }

    public int[] tuple(int position) {
        return Arrays.copyOfRange(tuples, position * dimension, (position + 1) * dimension);
    }

    /** The position of the tuple whose slots are listed from {@code at[from]} on, or -1. */
    public int find(int[] values, int[] at, int from) {
        int known = size;
        int[] stored = tuples;
        int[] table = cells;
        if (table == null) {
            return search(values, at, from, known, stored);
        }
        int hash = 0;
        for (int k = 0; k < dimension; k++) {
            hash = mix(hash, values[at[from + k]]);
        }
        // The bits of a cell that no position needs hold those of the hash, which spares a look at most other tuples.
        int mask = table.length - 1;
        for (int cell = hash & mask; table[cell] != 0; cell = (cell + 1) & mask) {
            int position = (table[cell] & mask) - 1;
            if (((table[cell] ^ hash) & ~mask) == 0
                    && position < known
                    && order(stored, position, values, at, from) == 0) {
                return position;
            }
        }
        return -1;
    }

    /** The sign of a stored tuple minus another. */
    private int order(int[] stored, int position, int[] values, int[] at, int from) {
        for (int k = 0, next = position * dimension; k < dimension; k++, next++) {
            int member = values[at[from + k]];
            if (stored[next] != member) {
                return stored[next] < member ? -1 : 1;
            }
        }
        return 0;
    }

    private int search(int[] values, int[] at, int from, int known, int[] stored) {
        int last = known == 0 ? -1 : order(stored, known - 1, values, at, from);
        if (last <= 0) {
            return last == 0 ? known - 1 : -1;
        }
        if (++searches > 16 + known / 16) {
            hash();
        }
        for (int low = 0, high = known - 2; low <= high; ) {
            int middle = (low + high) >>> 1;
            int order = order(stored, middle, values, at, from);
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order < 0 ? high : middle - 1;
        }
        return -1;
    }

    /** The position of a tuple, which is added if it is new. */
    public int intern(int[] values, int[] at) {
        int known = size;
        int position = find(values, at, 0);
        return position >= 0 ? position : insert(values, at, known);
    }

    /** Makes room for so many tuples in all. */
    public synchronized void reserve(int count) {
        tuples = count * dimension > tuples.length ? Arrays.copyOf(tuples, count * dimension) : tuples;
    }

    /** The same as {@link #add}, for a table that no other thread adds to, and a tuple that stands alone in its array. */
    public boolean append(int[] tuple) {
        int position = size;
        int[] stored = tuples;
        int at = position * dimension;
        int k = 0;
        while (position > 0 && k < dimension - 1 && stored[at - dimension + k] == tuple[k]) {
            k++;
        }
        if (position == 0
                || dimension == 0
                || cells != null
                || at > stored.length - dimension
                || stored[at - dimension + k] >= tuple[k]) {
            return add(tuple, TupleSet.inOrder());
        }
        for (k = 0; k < dimension; k++) {
            stored[at + k] = tuple[k];
        }
        size = position + 1;
        return true;
    }

    /** Whether its tuples ascend, and the last is a given one. */
    public boolean ascendsTo(int[] tuple) {
        return cells == null && size > 0 && order(tuples, size - 1, tuple, TupleSet.inOrder(), 0) == 0;
    }

    /** Appends copies of the last tuple, with one component set to some members, which must ascend from it. */
    public synchronized void extend(int component, int[] members, int from, int count) {
        while ((size + (long) count) * dimension > tuples.length) {
            tuples = Arrays.copyOf(tuples, IntList.larger(tuples.length));
        }
        int[] stored = tuples;
        int step = dimension;
        int first = size * step;
        for (int k = 0; k < step; k++) {
            int same = stored[first - step + k];
            for (int n = 0, at = first + k; n < count; n++, at += step) {
                stored[at] = k == component ? members[from + n] : same;
            }
        }
        size += count;
    }

    /** Adds a tuple, and says whether it was new. */
    public boolean add(int[] values, int[] at) {
        int before = size;
        return intern(values, at) == before;
    }

    /** The tuple is not among the first {@code known}. */
    private synchronized int insert(int[] values, int[] at, int known) {
        int position = size;
        int found = position == known ? -1 : find(values, at, 0);
        if (found >= 0) {
            return found;
        }
        if (cells == null && position > 0 && order(tuples, position - 1, values, at, 0) > 0) {
            hash();
        }
        if ((position + 1L) * dimension > tuples.length) {
            tuples = Arrays.copyOf(tuples, IntList.larger(tuples.length));
        }
        int[] stored = tuples;
        for (int k = 0; k < dimension; k++) {
            stored[position * dimension + k] = values[at[k]];
        }
        int[] table = cells;
        if (table != null) {
            if (position >= table.length / 2) {
                if (table.length == 1 << 30) {
                    throw new OutOfMemoryError("table too large");
                }
                table = spread(position, 2 * table.length);
                cells = table;
            }
            place(table, stored, position);
        }
        size = position + 1;
        return position;
    }

    private synchronized void hash() {
        if (cells == null) {
            cells = spread(size, Integer.highestOneBit(Math.min(Math.max(size, 4), 1 << 28)) * 4);
        }
    }

    private int[] spread(int count, int capacity) {
        int[] table = new int[capacity];
        int[] stored = tuples;
        for (int position = 0; position < count; position++) {
            place(table, stored, position);
        }
        return table;
    }

    private void place(int[] table, int[] stored, int position) {
        int hash = 0;
        for (int k = 0; k < dimension; k++) {
            hash = mix(hash, stored[position * dimension + k]);
        }
        int mask = table.length - 1;
        int cell = hash & mask;
        while (table[cell] != 0) {
            cell = (cell + 1) & mask;
        }
        table[cell] = (hash & ~mask) | (position + 1);
    }

    /** Folds one more member into a hash. */
    public static int mix(int hash, int member) {
        int mixed = (hash * 31 + member) * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    /** The tuples, as a set. No more may be added while it is in use. */
    public ListedSet toSet() {
        return new ListedSet(dimension, tuples, size, cells == null || size < ListedSet.INDEXED ? null : this);
    }
}
