package mipc.emit.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mipc.emit.lower.TemplateField.FieldKind;
import mipc.emit.spell.ByteOutput;
import mipc.emit.spell.NameSpeller;
import mipc.emit.spell.NameTable;
import mipc.matrix.CompactDoubles;
import org.jspecify.annotations.Nullable;

/**
 * Runs the body of a loop over the entries of one row or column. Most of a file is written here, and most coefficients
 * are small integers, so the body is evaluated once for each such value and each place on a line, leaving holes for the two names.
 *
 * <pre>{@code
 * body                 " $column.name $entry.row $entry.value\n"
 * for the value -1     the prefix " [own name] ", a hole for the row, and the tail " -1\n"
 * each such entry      is then three copies of bytes
 * }</pre>
 */
final class EntryLoop {
    private static final Set<TemplateField> BY_VALUE = EnumSet.of(
            TemplateField.VALUE,
            TemplateField.SIGN,
            TemplateField.MAGNITUDE,
            TemplateField.UNIT,
            TemplateField.TERM_WRAP,
            TemplateField.SECOND,
            TemplateField.LAST);
    private static final EntryText IRREGULAR = new EntryText(new EntryPrefix(new byte[0], -1), new byte[0]);

    private final LoweredStep body;
    private final MatrixCursor cursor;
    private final boolean asksWrap;
    private final @Nullable EntryText[] shapes = new EntryText[256 * 8];
    private final List<EntryPrefix> heads = new ArrayList<>();
    private final ByteOutput filled = new ByteOutput(256);

    /** The text before the entry's name, with the item's own name to go at an offset, or at -1 for nowhere. */
    private record EntryPrefix(byte[] text, int hole) {}

    private record EntryText(EntryPrefix head, byte[] tail) {}

    EntryLoop(LoweredStep body, MatrixCursor cursor) {
        this.body = body;
        this.cursor = cursor;
        this.asksWrap = asksWrap(body);
    }

    private static boolean asksWrap(@Nullable LoweredStep step) {
        return step != null
                && (step.field() == TemplateField.TERM_WRAP || asksWrap(step.next()) || asksWrap(step.other()));
    }

    @SuppressWarnings("ReferenceEquality")
    boolean runs(LoweredStep step) {
        return step == body;
    }

    @SuppressWarnings("ReferenceEquality") // Heads and shapes are made once each.
    void run(ByteOutput out) {
        int from = cursor.firstEntry();
        int end = cursor.endEntry();
        int[] others = cursor.others();
        CompactDoubles values = cursor.values();
        NameTable names = cursor.otherNames();
        int perLine = asksWrap ? cursor.termsPerLine() : Integer.MAX_VALUE;
        EntryPrefix current = null;
        byte[] small = values.bytes();
        for (int entry = from, onLine = 0; entry < end; entry++, onLine++) {
            boolean wraps = onLine == perLine;
            onLine = wraps ? 0 : onLine;
            int whole = small != null ? small[entry] : (byte) values.get(entry);
            int key = (whole & 0xFF) * 8 + (wraps ? 4 : 0) + (entry == end - 1 ? 2 : 0) + ((entry - from) & 1);
            EntryText shape = small != null || whole == values.get(entry) ? shapes[key] : IRREGULAR;
            if (shape == null) {
                cursor.moveToEntry(entry);
                shape = shape();
                shapes[key] = shape;
            }
            if (shape == IRREGULAR) {
                cursor.moveToEntry(entry);
                body.run(cursor, out);
                continue;
            }
            byte[] head = shape.head.text;
            int headSize = head.length;
            if (shape.head.hole >= 0) {
                headSize = shape.head == current ? filled.size : fill(shape.head);
                current = shape.head;
                head = filled.array;
            }
            out.reserve(headSize + NameSpeller.LONGEST + shape.tail.length);
            byte[] target = out.array;
            int at = ByteOutput.copy(head, headSize, target, out.size);
            at = names.copy(others[entry], target, at);
            out.size = ByteOutput.copy(shape.tail, shape.tail.length, target, at);
        }
    }

    private int fill(EntryPrefix head) {
        filled.size = 0;
        filled.reserve(head.text.length + NameSpeller.LONGEST);
        filled.size = ByteOutput.copy(head.text, head.hole, filled.array, 0);
        cursor.writeName(filled);
        for (int k = head.hole; k < head.text.length; k++) {
            filled.array[filled.size++] = head.text[k];
        }
        return filled.size;
    }

    /** The body for the cursor's entry, if it names the entry once and the item at most once before that. */
    private EntryText shape() {
        ByteOutput text = new ByteOutput(16);
        int hole = -1;
        int split = -1;
        for (LoweredStep step = body; step != null; ) {
            text.put(step.text());
            TemplateField field = step.field();
            if (field != null && BY_VALUE.contains(field)) {
                if (field.kind() != FieldKind.FLAG) {
                    cursor.write(field, step.fixed(), text);
                }
            } else if (field == TemplateField.NAME && !step.fixed() && hole < 0 && split < 0) {
                hole = text.size;
            } else if ((field == TemplateField.ROW || field == TemplateField.COLUMN) && !step.fixed() && split < 0) {
                split = text.size;
            } else if (field != null) {
                return IRREGULAR;
            }
            step = field != null && field.kind() == FieldKind.FLAG && !cursor.flag(field) ? step.other() : step.next();
        }
        return split < 0
                ? IRREGULAR
                : new EntryText(
                        shared(new EntryPrefix(Arrays.copyOf(text.array, split), hole)),
                        Arrays.copyOfRange(text.array, split, text.size));
    }

    private EntryPrefix shared(EntryPrefix head) {
        for (EntryPrefix known : heads) {
            if (known.hole == head.hole && Arrays.equals(known.text, head.text)) {
                return known;
            }
        }
        heads.add(head);
        return head;
    }
}
