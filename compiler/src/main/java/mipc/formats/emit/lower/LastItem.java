package mipc.formats.emit.lower;

import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.NameTable;
import mipc.matrix.Entries;
import org.jspecify.annotations.Nullable;

/**
 * The text of the entries that were written last. In a model with subscripts, the next item mostly has the same text but
 * for a digit in some names, so it is written by one copy and a few increments.
 *
 * <pre>{@code
 * last    x(3,7) in(3,7) 1 sum(3) -1
 * next    x(3,8) in(3,8) 1 sum(3) -1    if each entry has the same value, and the same row or the one after it
 * }</pre>
 */
final class LastItem {
    /** The most entries of an item that is remembered. */
    static final int ENTRIES = 256;

    /** Where in the text the character that steps is, for the name in each entry, and for each time that the item is named. */
    final int[] entryDigits = new int[ENTRIES];

    final int[] ownDigits = new int[ENTRIES];

    private final long[] steps;
    private @Nullable Entries entries;
    private int index;
    private int count;
    private int ownCount;
    private int start;
    private int length;

    LastItem(NameTable names) {
        this.steps = names.steps();
    }

    /** The offsets must have been filled in. */
    void remember(MatrixCursor cursor, int entryCount, int named, int from, int to) {
        entries = cursor.entries();
        index = cursor.index();
        count = entryCount;
        ownCount = named;
        start = from;
        length = to - from;
    }

    void forget() {
        entries = null;
    }

    /** Writes the cursor's entries, which are those from one up to another, if they are a step from the last. */
    @SuppressWarnings("ReferenceEquality")
    boolean step(MatrixCursor cursor, int from, int to, ByteOutput out) {
        Entries all = entries;
        int back = count;
        if (to - from != back
                || all == null
                || all != cursor.entries()
                || cursor.index() != index + 1
                || (ownCount > 0 && !cursor.nameIsStep())) {
            return false;
        }
        int shift = all.shift();
        for (int entry = from; shift == 0 && entry < to; entry++) {
            if (all.values().get(entry) != all.values().get(entry - back)) {
                return false;
            }
        }
        int at = out.size;
        if (length > out.array.length - at) {
            out.reserve(length);
        }
        byte[] target = out.array;
        System.arraycopy(target, start, target, at, length);
        int[] cells = all.cells();
        int[] digits = entryDigits;
        long[] stepping = steps;
        for (int k = 0, next = 1 << shift; k < back; k++) {
            int cell = cells[from + k];
            int difference = cell - cells[from + k - back];
            if (difference != 0) {
                int other = cell >>> shift;
                if (difference != next || stepping[other >> 6] << ~other >= 0) {
                    return false;
                }
                target[at + digits[k]]++;
            }
        }
        digits = ownDigits;
        for (int k = ownCount - 1; k >= 0; k--) {
            target[at + digits[k]]++;
        }
        index++;
        start = at;
        out.size = at + length;
        return true;
    }
}
