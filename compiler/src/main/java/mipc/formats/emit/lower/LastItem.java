package mipc.formats.emit.lower;

import mipc.base.support.IntList;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.SpeltNames;
import mipc.matrix.Entries;
import org.jspecify.annotations.Nullable;

/**
 * The text of the entries that were written last. In a model with subscripts, the next item mostly has the same text but
 * for a digit in some names, so a run of such items is written as copies in which those digits count up.
 *
 * <pre>{@code
 * last    x(3,7) in(3,7) 1 sum(3) -1
 * next    x(3,8) in(3,8) 1 sum(3) -1    if each entry has the same value, and the same row or the one after it
 * }</pre>
 */
final class LastItem {
    /** The most entries of an item that is remembered. */
    static final int ENTRIES = 256;

    /** For the name in each entry, where in the text the character that steps is, shifted to the left; and how many steps can follow. */
    final int[] entryDigits = new int[ENTRIES];

    /** Where that character is, for each time that the item is named. */
    final int[] ownDigits = new int[ENTRIES];

    /** The entries whose names step in the run that was measured. */
    private final int[] moving = new int[ENTRIES];

    /** Where the characters are that step in that run. */
    private final IntList digits = new IntList();

    private int movingCount;
    private int ownSteps;
    private @Nullable Entries entries;
    private int index;
    private int count;
    private int ownCount;
    private int start;
    private int length;

    /** The offsets must have been filled in. */
    void remember(MatrixCursor cursor, int entryCount, int named, int from, int to) {
        entries = cursor.entries();
        index = cursor.index();
        count = entryCount;
        ownCount = named;
        ownSteps = named > 0 ? cursor.stepsAfter() : Integer.MAX_VALUE;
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
        if (to - from != count
                || all == null
                || all != cursor.entries()
                || cursor.index() != index + 1
                || ownSteps == 0
                || measure(all, from, 1) == 0) {
            return false;
        }
        out.reserve(length);
        System.arraycopy(out.array, start, out.array, out.size, length);
        int[] offsets = digits.items();
        for (int k = digits.size() - 1; k >= 0; k--) {
            out.array[out.size + offsets[k]]++;
        }
        advance(out.size, 1);
        out.size += length;
        return true;
    }

    /**
     * Writes the items after the cursor's, with all their text, as long as each is a step from the last. Gives the first that is not.
     *
     * @param text that of the cursor's item, which has just been written
     * @param to the end of the items that may have that text
     */
    @SuppressWarnings("ReferenceEquality")
    int stepWhole(MatrixCursor cursor, ItemText text, int to, ByteOutput out) {
        Entries all = entries;
        int next = cursor.index() + 1;
        if (all == null || all != cursor.entries() || index != cursor.index() || start < text.from()) {
            return next;
        }
        int[] starts = all.starts();
        for (int at = cursor.startIndex() + 1; next < to && ownSteps > 0 && starts[at + 1] - starts[at] == count; ) {
            int most = measure(all, starts[at], Math.min(Math.min(to - next, ownSteps), SpeltNames.MOST_STEPS));
            int steps = 0;
            while (steps < most && starts[at + steps + 1] - starts[at + steps] == count) {
                steps++;
            }
            if (steps == 0) {
                break;
            }
            advance(text.repeat(start, digits, steps, cursor, out), steps);
            next += steps;
            at += steps;
        }
        return next;
    }

    /** How many of some items are steps in the same names, if they have as many entries as the last. Theirs are those from one on. */
    private int measure(Entries all, int from, int most) {
        int back = count;
        int[] cells = all.cells();
        if (all.shift() == 0 && all.values().endOfRepeats(from, from + back, back) < from + back) {
            return 0;
        }
        digits.clear();
        int steps = most;
        int found = 0;
        for (int k = 0, next = 1 << all.shift(); k < back; k++) {
            int difference = cells[from + k] - cells[from + k - back];
            if (difference != 0) {
                int left = entryDigits[k] & SpeltNames.MOST_STEPS;
                if (difference != next || left == 0) {
                    return 0;
                }
                steps = left < steps ? left : steps;
                moving[found++] = k;
                digits.add(entryDigits[k] >> SpeltNames.COUNT_BITS);
            }
        }
        movingCount = found;
        for (int k = 0; k < ownCount; k++) {
            digits.add(ownDigits[k]);
        }
        if (steps == 1 || back == 0) {
            return steps;
        }
        int at = from + back;
        int end = from + Math.min(steps * back, all.starts()[all.starts().length - 1] - from);
        end = all.shift() == 0 ? all.values().endOfRepeats(at, end, back) : end;
        while (at < end && cells[at] - cells[at - back] == cells[at - back] - cells[at - back - back]) {
            at++;
        }
        return (at - from) / back;
    }

    /** Remembers the item so many steps on, whose entries begin at an offset. */
    private void advance(int offset, int steps) {
        for (int k = 0; k < movingCount; k++) {
            entryDigits[moving[k]] -= steps;
        }
        ownSteps -= steps;
        index += steps;
        start = offset;
    }
}
