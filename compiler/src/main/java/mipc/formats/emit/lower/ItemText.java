package mipc.formats.emit.lower;

import mipc.base.support.IntList;
import mipc.formats.emit.spell.ByteOutput;
import org.jspecify.annotations.Nullable;

/**
 * The whole text of the item that was written last, which ends the output. The items that are steps from it are copies, but for
 * their digits and perhaps one number.
 *
 * <pre>{@code
 * last     x(3,7) cost 2.5  x(3,7) in(3,7) 1
 * next     x(3,8) cost 11   x(3,8) in(3,8) 1
 * }</pre>
 */
final class ItemText {
    /** The figure that is written anew for each item; null if the items must have the same figures. */
    private final @Nullable TemplateField figure;

    /** Where the character that steps is, for each time that the item is named outside its entries. */
    private final IntList names = new IntList();

    private int from;
    private int numberFrom;
    private int numberTo;

    ItemText(@Nullable TemplateField figure) {
        this.figure = figure;
    }

    void begin(int offset) {
        from = offset;
        names.clear();
    }

    int from() {
        return from;
    }

    void noteName(int end) {
        names.add(end - 2);
    }

    void noteNumber(int start, int end) {
        numberFrom = start;
        numberTo = end;
    }

    /**
     * Writes so many items after the cursor's, and gives the offset of the last one's entries.
     *
     * @param digits where the characters that step are, counted from the offset of the {@code entries}
     */
    int repeat(int entries, IntList digits, int steps, MatrixCursor cursor, ByteOutput out) {
        if (figure != null) {
            return repeatAround(figure, entries, digits, steps, cursor, out);
        }
        int length = out.size - from;
        out.repeat(length, steps);
        for (int k = 0; k < names.size(); k++) {
            out.countUp(names.get(k), length, steps);
        }
        for (int k = 0; k < digits.size(); k++) {
            out.countUp(entries + digits.get(k), length, steps);
        }
        return move(entries, steps * length, steps * length);
    }

    private int repeatAround(
            TemplateField field, int entries, IntList digits, int steps, MatrixCursor cursor, ByteOutput out) {
        int head = numberFrom - from;
        int tail = out.size - numberTo;
        int[] own = names.items();
        int[] inner = digits.items();
        int first = cursor.index();
        int headShift = 0;
        int tailShift = 0;
        for (int step = 1; step <= steps; step++) {
            headShift = out.size - from;
            out.size += head;
            cursor.moveTo(first + step);

            cursor.writeNumber(cursor.number(field), out);
            tailShift = out.size - numberTo;
            out.reserve(tail);
            byte[] bytes = out.array;
            System.arraycopy(bytes, from, bytes, from + headShift, head);
            System.arraycopy(bytes, numberTo, bytes, out.size, tail);
            out.size += tail;
            for (int k = names.size() - 1; k >= 0; k--) {
                bytes[own[k] + (own[k] < numberFrom ? headShift : tailShift)] = (byte) (bytes[own[k]] + step);
            }
            for (int k = digits.size() - 1, shift = entries < numberFrom ? headShift : tailShift; k >= 0; k--) {
                bytes[entries + inner[k] + shift] = (byte) (bytes[entries + inner[k]] + step);
            }
        }
        return move(entries, headShift, tailShift);
    }

    /** Goes on to a copy, whose text lies so much further before the number, and so much after it. */
    private int move(int entries, int headShift, int tailShift) {
        int[] own = names.items();
        for (int k = 0; k < names.size(); k++) {
            own[k] += own[k] < numberFrom ? headShift : tailShift;
        }
        int moved = entries + (entries < numberFrom ? headShift : tailShift);
        from += headShift;
        numberFrom += headShift;
        numberTo += tailShift;
        return moved;
    }
}
