package mipc.language.ground.access;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.language.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The indexes of one loop, one for each setting of the outer dummies that they depend on. An index is made only once the
 * loop has scanned for about as long as making it takes, so one that is never used again costs little.
 *
 * <pre>{@code
 * r{y in Y, z in Z}: sum{s in S: zone[s,y] = z} ...    has an index for each y
 * the first two z of a y                                scan S
 * the third                                             makes the index, which the rest use
 * }</pre>
 */
final class IndexCache<T> {
    private static final int SCANS = 2;

    /** To beat so few members is not worth looking for a key. */
    private static final int FEW = 4;

    /** How many entries an index may have for each step that was scanned. */
    private static final int ENTRIES_PER_STEP = 16;

    /** Past so many keys, or so many entries under them, all are forgotten. */
    private static final int MOST_KEYS = 1 << 16;

    private static final long MOST_ENTRIES = 1 << 24;

    /** So many attempts that all came to nothing show that the loop has no use for such an index. */
    private static final int MOST_REFUSALS = 8;

    private final int[] keySlots;
    private final IndexMaker<T> maker;
    private final Cell<T> only = new Cell<>();
    private final Map<OuterValues, Cell<T>> cells = new ConcurrentHashMap<>();
    private final AtomicLong entries = new AtomicLong();
    private volatile int refusals;

    /** Makes an index for the frame's outer dummies. */
    interface IndexMaker<T> {
        /** Null if it would have more entries than the budget, or be of no use. */
        @Nullable
        T make(Frame f, Candidates scanned, long budget);

        int entries(T index);

        /** Whether a larger budget can succeed where a smaller one did not. */
        default boolean needsBudget() {
            return false;
        }
    }

    /** The counts may race. That moves the moment at which the index is made, on which no result depends. */
    private static final class Cell<T> {
        volatile @Nullable T index;
        volatile boolean refused;
        long scanned;
        long due;
    }

    private record OuterValues(int[] members) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OuterValues values && Arrays.equals(members, values.members);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int member : members) {
                hash = TupleTable.mix(hash, member);
            }
            return hash;
        }
    }

    IndexCache(int[] keySlots, IndexMaker<T> maker) {
        this.keySlots = keySlots;
        this.maker = maker;
    }

    /** The index, or null if the loop is to do without; it then tries about twice {@code most} members. */
    @Nullable
    T get(Frame f, Candidates scanned, int most) {
        if (refusals >= MOST_REFUSALS || (keySlots.length > 0 && most < FEW)) {
            return null;
        }
        Cell<T> cell = cell(f);
        T index = cell.index;
        if (index != null || cell.refused) {
            return index;
        }
        cell.scanned += 2L * most + 1;
        if (!isDue(cell, scanned)) {
            return null;
        }
        // An index needs only earlier declarations and inner loops, so threads that wait here cannot wait for each
        // other.
        synchronized (cell) {
            return cell.index != null || cell.refused || !isDue(cell, scanned) ? cell.index : make(cell, f, scanned);
        }
    }

    private static boolean isDue(Cell<?> cell, Candidates scanned) {
        return cell.scanned > Math.max(cell.due, (long) SCANS * scanned.count() + scanned.count() / 2);
    }

    private Cell<T> cell(Frame f) {
        if (keySlots.length == 0) {
            return only;
        }
        OuterValues key = new OuterValues(TupleSet.gather(f.slots, keySlots));
        Cell<T> cell = cells.get(key);
        if (cell == null) {
            if (cells.size() > MOST_KEYS || entries.get() > MOST_ENTRIES) {
                cells.clear();
                entries.set(0);
            }
            cell = new Cell<>();
            cells.put(key, cell);
        }
        return cell;
    }

    private @Nullable T make(Cell<T> cell, Frame f, Candidates scanned) {
        T index = null;
        boolean again = false;
        try {
            index = maker.make(f, scanned, ENTRIES_PER_STEP * cell.scanned);
            again = maker.needsBudget();
            return index;
        } finally {
            cell.index = index;
            cell.due = index == null ? 8 * cell.scanned : cell.due;
            cell.refused = index == null && !again;
            note(index, cell.refused);
        }
    }

    private synchronized void note(@Nullable T index, boolean refused) {
        if (index != null) {
            entries.addAndGet(maker.entries(index));
            refusals = Integer.MIN_VALUE;
        } else if (refused) {
            refusals++;
        }
    }
}
