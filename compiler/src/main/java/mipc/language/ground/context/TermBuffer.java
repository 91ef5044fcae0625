package mipc.language.ground.context;

import java.util.Arrays;
import java.util.Map;
import mipc.base.sets.ListedSet;
import mipc.base.sets.TupleSet;
import mipc.base.source.Limits;
import mipc.base.support.IntList;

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
    private static final int FIRST_ROOM = 64;

    /** A row of fewer terms can afford a table that is mostly empty. */
    private static final int ROOMY = 1 << 10;

    private static final TupleSet NO_MEMBERS = ListedSet.of();

    public int[] ids = new int[FIRST_ROOM];
    public double[] coefficients = new double[FIRST_ROOM];
    public int size;
    public double constant;

    /** The constant of a row's left side, once the right one is being added. */
    public double leftConstant;

    public double lower;
    public double upper;
    /** Whether a loop asked which members the row holds, and the answers by variable, once they are known. */
    public boolean asked;

    public Map<Integer, TupleSet> held = Map.of();

    /** Whether loops are to try their zero terms too. */
    public boolean keepsZeros;

    /** A hash table of terms, in which a term stands as its index plus more than {@code stale}. So it is seldom cleared. */
    private int[] seen = {};

    private int stale;

    /** Told when the form outgrows its room, so that a row without end can be stopped. */
    public Runnable growing = () -> {};

    /** Starts a row. */
    public void start(boolean keepingZeros) {
        asked = false;
        keepsZeros = keepingZeros;
        size = 0;
        constant = 0;
    }

    /** Goes from a row's left side to its right one. */
    public void turn() {
        leftConstant = constant;
        constant = 0;
    }

    /** The members of a variable whose zero terms must not be skipped. */
    public TupleSet held(int variable) {
        asked = true;
        return held.isEmpty() ? NO_MEMBERS : held.getOrDefault(variable, NO_MEMBERS);
    }

    /** Makes room for exactly so many more terms, if there is less. */
    public void reserve(long more) {
        if (size + more > Limits.NONZEROS) {
            throw new OutOfMemoryError("row too long");
        }
        if (size + more > ids.length) {
            ids = Arrays.copyOf(ids, (int) (size + more));
            coefficients = Arrays.copyOf(coefficients, ids.length);
        }
    }

    /** Lets go of the arrays, which someone else now keeps. */
    public void release() {
        ids = new int[FIRST_ROOM];
        coefficients = new double[FIRST_ROOM];
        size = 0;
    }

    /** Runs something in which no loop skips a term. */
    public boolean keepingZeros(Frame f, Closures.Body form) {
        boolean outside = keepsZeros;
        keepsZeros = true;
        try {
            return form.run(f);
        } finally {
            keepsZeros = outside;
        }
    }

    public void grow() {
        growing.run();
        ids = Arrays.copyOf(ids, IntList.larger(ids.length));
        coefficients = Arrays.copyOf(coefficients, ids.length);
    }

    /** Sums repeated terms, in the place of the first, and removes zeros. */
    public void merge(boolean mayRepeat) {
        if (mayRepeat && size <= COMPARED) {
            mergeFew();
        } else if (mayRepeat && !ascend()) {
            mergeMany();
        }
        int[] members = ids;
        double[] values = coefficients;
        int count = size;
        int kept = 0;
        while (kept < count && values[kept] != 0) {
            kept++;
        }
        for (int k = kept + 1; k < count; k++) {
            if (values[k] != 0) {
                members[kept] = members[k];
                values[kept++] = values[k];
            }
        }
        size = kept;
    }

    private boolean ascend() {
        int[] members = ids;
        for (int k = 1, count = size; k < count; k++) {
            if (members[k - 1] >= members[k]) {
                return false;
            }
        }
        return true;
    }

    private void mergeFew() {
        int[] members = ids;
        for (int k = 1, count = size; k < count; k++) {
            int first = 0;
            while (members[first] != members[k]) {
                first++;
            }
            if (first < k) {
                absorb(first, k);
            }
        }
    }

    private void mergeMany() {
        int count = size;
        int bits = Math.min(30, (count < ROOMY ? 35 : 33) - Integer.numberOfLeadingZeros(count));
        int mask = (1 << bits) - 1;
        if (seen.length <= mask || stale > Integer.MAX_VALUE - count) {
            seen = new int[mask + 1];
            stale = 0;
        }
        int[] table = seen;
        int[] members = ids;
        int base = stale + 1;
        for (int k = 0; k < count; k++) {
            int id = members[k];
            int cell = (id * 0x9E3779B9) >>> -bits;
            while (table[cell] >= base && members[table[cell] - base] != id) {
                cell = (cell + 1) & mask;
            }
            if (table[cell] < base) {
                table[cell] = base + k;
            } else {
                absorb(table[cell] - base, k);
            }
        }
        stale += count;
    }

    private void absorb(int first, int repeat) {
        coefficients[first] += coefficients[repeat];
        coefficients[repeat] = 0;
    }
}
