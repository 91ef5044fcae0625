package mipc.sets;

import java.util.Arrays;
import mipc.support.IntList;

/**
 * Numbers distinct tuples in their order of arrival. A tuple is passed as {@code values[at[0]], values[at[1]], ...},
 * so that no lookup allocates. Readers take no lock; they may miss a tuple that another thread is adding.
 */
public final class TupleTable {
    private final int dimension;
    private volatile int[] tuples;
    private volatile int[] cells;
    private volatile int size;

    public TupleTable(int dimension) {
        this.dimension = dimension;
        this.tuples = new int[4 * dimension];
        this.cells = new int[8];
    }

    /** Adopts tuples that are known to be distinct. */
    TupleTable(int dimension, int[] tuples, int size) {
        this.dimension = dimension;
        this.tuples = tuples;
        this.size = size;
        this.cells = spread(size, Integer.highestOneBit(Math.min(Math.max(size, 2), 1 << 28)) * 4);
    }

    public int size() {
        return size;
    }

    public int member(int position, int component) {
        return tuples[position * dimension + component];
    }

    public int[] tuple(int position) {
        return Arrays.copyOfRange(tuples, position * dimension, (position + 1) * dimension);
    }

    /** The position of the tuple whose slots are listed from {@code at[from]} on, or -1. */
    public int find(int[] values, int[] at, int from) {
        int known = size;
        int[] stored = tuples;
        int[] table = cells;
        int hash = 0;
        for (int k = 0; k < dimension; k++) {
            hash = mix(hash, values[at[from + k]]);
        }
        for (int cell = hash & (table.length - 1); ; cell = (cell + 1) & (table.length - 1)) {
            int position = table[cell] - 1;
            if (position < 0) {
                return -1;
            }
            if (position < known) {
                int k = 0;
                while (k < dimension && stored[position * dimension + k] == values[at[from + k]]) {
                    k++;
                }
                if (k == dimension) {
                    return position;
                }
            }
        }
    }

    /** The position of a tuple, which is added if it is new. */
    public int intern(int[] values, int[] at) {
        int position = find(values, at, 0);
        return position >= 0 ? position : insert(values, at);
    }

    /** Adds a tuple, and says whether it was new. */
    public boolean add(int[] values, int[] at) {
        int before = size;
        return insert(values, at) == before;
    }

    private synchronized int insert(int[] values, int[] at) {
        int found = find(values, at, 0);
        if (found >= 0) {
            return found;
        }
        int position = size;
        if ((position + 1L) * dimension > tuples.length) {
            tuples = Arrays.copyOf(tuples, IntList.larger(tuples.length));
        }
        int[] stored = tuples;
        for (int k = 0; k < dimension; k++) {
            stored[position * dimension + k] = values[at[k]];
        }
        if (position >= cells.length / 2) {
            if (cells.length == 1 << 30) {
                throw new OutOfMemoryError("table too large");
            }
            cells = spread(position, 2 * cells.length);
        }
        place(cells, stored, position);
        size = position + 1;
        return position;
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
        int cell = hash & (table.length - 1);
        while (table[cell] != 0) {
            cell = (cell + 1) & (table.length - 1);
        }
        table[cell] = position + 1;
    }

    /** Folds one more member into a hash. */
    public static int mix(int hash, int member) {
        int mixed = (hash * 31 + member) * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    /** The tuples so far, as a set. */
    public ListedSet toSet() {
        return new ListedSet(dimension, tuples, size);
    }
}
