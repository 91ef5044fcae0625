package mipc.emit.lower;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import mipc.emit.spell.ByteOutput;
import mipc.emit.spell.NameSpeller;
import mipc.emit.spell.NameTable;
import mipc.matrix.Entries;
import org.jspecify.annotations.Nullable;

/**
 * Runs the body of a loop over the entries of one row or column. Most of a file is written here, and most coefficients are
 * small integers, so the body is evaluated once for each such value and each place on a line, leaving holes for the two names.
 *
 * <pre>{@code
 * body                 " $column.name $entry.row $entry.value\n"
 * for the value -1     " " [own name] " " [row] " -1\n"
 * each such entry      is then a few copies of bytes
 * }</pre>
 */
final class EntryLoop {
    private static final Set<TemplateField> BY_SIGN = EnumSet.of(
            TemplateField.SIGN, TemplateField.UNIT, TemplateField.TERM_WRAP, TemplateField.SECOND, TemplateField.LAST);

    /** The values from -128 to 127 have shapes of their own. All others share two, one for each sign. */
    private static final int POSITIVE = 256;

    private static final int NEGATIVE = 257;

    /** Texts of so few bytes are stored without a call, and with no regard to their length. */
    private static final int SHORT = 4;

    /** The names of so many entries are fetched ahead. Those of a short item lie near those of the last. */
    private static final int FEW_ENTRIES = 16;

    private static final int MANY_ENTRIES = 1 << 12;

    private final LoweredStep body;
    private final MatrixCursor cursor;
    private final int perLine;
    private final @Nullable EntryShape[] shapes = new EntryShape[(NEGATIVE + 1) * 8];

    /** The steps for one kind of entry. If they are plain, they are the texts around the two names, or around the second alone. */
    private static final class EntryShape {
        final LoweredStep steps;
        final boolean plain;
        final boolean namesItem;
        final Piece lead;
        final Piece head;
        final Piece tail;
        final int room;

        EntryShape(LoweredStep steps) {
            this.steps = steps;
            namesItem = steps.field() == TemplateField.NAME && !steps.fixed();
            LoweredStep entry = namesItem ? requireNonNull(steps.next()) : steps;
            LoweredStep end = entry.next() == null ? entry : entry.next();
            plain = (entry.field() == TemplateField.ROW || entry.field() == TemplateField.COLUMN)
                    && !entry.fixed()
                    && end.field() == null;
            lead = new Piece(steps.text());
            head = new Piece(entry.text());
            tail = new Piece(end.text());
            room = lead.length + head.length + tail.length + 2 * NameSpeller.LONGEST + SHORT;
        }
    }

    /** A text, with its first bytes at hand. */
    private static final class Piece {
        final byte[] text;
        final int length;
        final int word;

        Piece(byte[] text) {
            this.text = text;
            length = text.length;
            int packed = 0;
            for (int k = Math.min(SHORT, length) - 1; k >= 0; k--) {
                packed = packed << 8 | (text[k] & 0xFF);
            }
            word = packed;
        }

        int copy(byte[] target, int at) {
            if (length > SHORT) {
                System.arraycopy(text, 0, target, at, length);
            } else {
                target[at + 3] = (byte) (word >> 24);
                target[at + 2] = (byte) (word >> 16);
                target[at + 1] = (byte) (word >> 8);
                target[at] = (byte) word;
            }
            return at + length;
        }
    }

    EntryLoop(LoweredStep body, MatrixCursor cursor) {
        this.body = body;
        this.cursor = cursor;
        this.perLine = asksWrap(body) ? cursor.termsPerLine() : Integer.MAX_VALUE;
    }

    private static boolean asksWrap(@Nullable LoweredStep step) {
        return step != null
                && (step.field() == TemplateField.TERM_WRAP || asksWrap(step.next()) || asksWrap(step.other()));
    }

    @SuppressWarnings("ReferenceEquality")
    boolean runs(LoweredStep step) {
        return step == body;
    }

    void run(ByteOutput out) {
        run(cursor.firstEntry(), cursor.endEntry(), out);
    }

    /** Writes the cursor's entries from one up to another. */
    void run(int from, int to, ByteOutput out) {
        Entries entries = cursor.entries();
        int[] cells = entries.cells();
        int shift = entries.shift();
        NameTable names = cursor.otherNames();
        int first = cursor.firstEntry();
        int last = cursor.endEntry() - 1;
        int wrap = from == first ? perLine : ((from - first - 1) / perLine + 1) * perLine;
        if (to - from > FEW_ENTRIES) {
            names.prefetch(cells, from, Math.min(to, from + MANY_ENTRIES), shift);
        }
        int ownStart = 0;
        int ownLength = 0;
        for (int entry = from; entry < to; entry++) {
            int cell = cells[entry];
            int key = (shift > 0
                                    ? cell << -shift >> -shift & 0xFF
                                    : kind(entries.values().get(entry)))
                            * 8
                    + ((entry - first) & 1);
            if (entry - first == wrap) {
                key += 4;
                wrap += perLine;
            }
            key += entry == last ? 2 : 0;
            EntryShape shape = shapes[key];
            if (shape == null) {
                shape = shape(entry, key);
            }
            if (!shape.plain) {
                cursor.moveToEntry(entry);
                shape.steps.run(cursor, out);
                continue;
            }
            out.reserve(shape.room);
            byte[] target = out.array;
            int at = out.size;
            if (shape.namesItem) {
                at = put(shape.lead, target, at);
                if (ownLength == 0) {
                    ownStart = at;
                    ownLength = cursor.copyName(target, at) - at;
                } else {
                    System.arraycopy(target, ownStart, target, at, ownLength);
                }
                at += ownLength;
            }
            at = names.copy(cell >>> shift, target, put(shape.head, target, at));
            out.size = shape.tail.copy(target, at);
        }
    }

    /** What stands before a name is mostly one blank. */
    private static int put(Piece piece, byte[] target, int at) {
        if (piece.length != 1) {
            return piece.copy(target, at);
        }
        target[at] = (byte) piece.word;
        return at + 1;
    }

    private static int kind(double value) {
        return value == (byte) value ? (byte) value & 0xFF : value < 0 ? NEGATIVE : POSITIVE;
    }

    private EntryShape shape(int entry, int key) {
        boolean small = key / 8 < POSITIVE;
        cursor.moveToEntry(entry);
        EntryShape shape = new EntryShape(body.given(
                field -> BY_SIGN.contains(field)
                        || (small && (field == TemplateField.VALUE || field == TemplateField.MAGNITUDE)),
                cursor));
        shapes[key] = shape;
        return shape;
    }
}
