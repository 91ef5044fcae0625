package mipc.ground.context;

import java.util.Arrays;
import java.util.Map;
import mipc.sets.ListedSet;
import mipc.sets.TupleSet;
import mipc.support.IntList;

/**
 * A linear form under construction, and then the row that it gives.
 *
 * <pre>{@code
 * added     2 x, 3 y, -2 x, 1 y
 * summed    0 x, 4 y, 0 x, 0 y
 * merged    4 y
 * }</pre>
 */
public final class TermBuffer {
    private static final int COMPARED = 8;
    private static final TupleSet NO_MEMBERS = ListedSet.of();

    public int[] ids = new int[64];
    public double[] coefficients = new double[64];
    public int size;
    public double constant;
    public double lower;
    public double upper;
    /** Whether a loop asked which members the row holds, and the answers by variable, once they are known. */
    public boolean asked;

    public Map<Integer, TupleSet> held = Map.of();

    /** Whether loops are to try their zero terms too. */
    public boolean keepsZeros;

    private int[] seen = {};

    /** Told when the form outgrows its room, so that a row without end can be stopped. */
    public Runnable growing = () -> {};

    /** The members of a variable whose zero terms must not be skipped. */
    public TupleSet held(int variable) {
        asked = true;
        return held.isEmpty() ? NO_MEMBERS : held.getOrDefault(variable, NO_MEMBERS);
    }

    public void add(int id, double coefficient) {
        if (size == ids.length) {
            grow();
        }
        ids[size] = id;
        coefficients[size++] = coefficient;
    }

    private void grow() {
        growing.run();
        ids = Arrays.copyOf(ids, IntList.larger(size));
        coefficients = Arrays.copyOf(coefficients, ids.length);
    }

    /** Sums repeated terms, in the place of the first, and removes zeros. */
    public void merge() {
        boolean ascending = true;
        boolean zeros = false;
        for (int k = 0; k < size; k++) {
            ascending &= k == 0 || ids[k - 1] < ids[k];
            zeros |= coefficients[k] == 0;
        }
        if (!ascending) {
            zeros |= size <= COMPARED ? mergeFew() : mergeMany();
        }
        if (zeros) {
            int kept = 0;
            for (int k = 0; k < size; k++) {
                ids[kept] = ids[k];
                coefficients[kept] = coefficients[k];
                kept += coefficients[k] == 0 ? 0 : 1;
            }
            size = kept;
        }
    }

    private boolean mergeFew() {
        boolean merged = false;
        for (int k = 1; k < size; k++) {
            int first = 0;
            while (ids[first] != ids[k]) {
                first++;
            }
            if (first < k) {
                absorb(first, k);
                merged = true;
            }
        }
        return merged;
    }

    private boolean mergeMany() {
        int bits = Math.min(30, 33 - Integer.numberOfLeadingZeros(size));
        int capacity = 1 << bits;
        if (seen.length < capacity) {
            seen = new int[capacity];
        } else {
            Arrays.fill(seen, 0, capacity, 0);
        }
        boolean merged = false;
        for (int k = 0; k < size; k++) {
            int cell = (ids[k] * 0x9E3779B9) >>> (32 - bits);
            while (seen[cell] != 0 && ids[seen[cell] - 1] != ids[k]) {
                cell = (cell + 1) & (capacity - 1);
            }
            if (seen[cell] == 0) {
                seen[cell] = k + 1;
            } else {
                absorb(seen[cell] - 1, k);
                merged = true;
            }
        }
        return merged;
    }

    private void absorb(int first, int repeat) {
        coefficients[first] += coefficients[repeat];
        coefficients[repeat] = 0;
    }
}
