package mipc.formats.emit.lower;

import mipc.base.support.IntList;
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
        return to - from == count
                && all != null
                && all == cursor.entries()
                && cursor.index() == index + 1
                && (ownCount == 0 || cursor.nameIsStep(index + 1))
                && copy(all, from, 0, 0, out);
    }

    /**
     * Writes the items after the cursor's, with all their text, as long as each is a step from the last. Gives the first that is not.
     *
     * @param from where the text of the cursor's item starts, which has just been written
     * @param names where in that text the characters that step are, for its name outside its entries
     * @param to the end of the items that have its figures
     */
    @SuppressWarnings("ReferenceEquality")
    int stepWhole(MatrixCursor cursor, int from, IntList names, int to, ByteOutput out) {
        Entries all = entries;
        int next = cursor.index() + 1;
        if (all == null || all != cursor.entries() || index != cursor.index() || start < from) {
            return next;
        }
        int before = start - from;
        int after = out.size - start - length;
        int[] starts = all.starts();
        int[] digits = names.items();
        for (int at = cursor.startIndex() + 1, named = names.size();
                next < to
                        && starts[at + 1] - starts[at] == count
                        && cursor.nameIsStep(next)
                        && copy(all, starts[at], before, after, out);
                next++, at++) {
            for (int k = 0; k < named; k++) {
                out.array[start - before + digits[k]]++;
            }
        }
        return next;
    }

    /** Writes the entries from one on, with so many bytes of the text before and after the last. False if they are no step. */
    private boolean copy(Entries all, int from, int before, int after, ByteOutput out) {
        int back = count;
        int shift = all.shift();
        if (shift == 0 && !all.values().repeats(from, from + back, back)) {
            return false;
        }
        int whole = before + length + after;
        if (whole > out.array.length - out.size) {
            out.reserve(whole);
        }
        int at = out.size + before;
        byte[] target = out.array;
        System.arraycopy(target, start - before, target, out.size, whole);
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
        out.size += whole;
        return true;
    }
}
