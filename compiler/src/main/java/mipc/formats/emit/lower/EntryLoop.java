package mipc.formats.emit.lower;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.NameStyle;
import mipc.formats.emit.spell.NameTable;
import mipc.formats.emit.spell.NumberWriter;
import mipc.formats.emit.spell.SpeltNames;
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

    /** The most bytes that a plain entry may touch. */
    private static final int ROOM = 2 * NameStyle.ROOM + NumberWriter.ROOM + 80;

    /** The names of so many entries are fetched at once. */
    private static final int AHEAD = 128;

    private final LoweredStep body;
    private final MatrixCursor cursor;
    private final int perLine;
    private final NameTable names;
    private final byte[][] pages;
    private final int[] places;
    private final LastItem lastItem = new LastItem();

    private final @Nullable EntryShape[] shapes = new EntryShape[(NEGATIVE + 1) * 8];

    /** The steps for one kind of entry. If they are plain, they begin with the texts around the two names, or around the second alone. */
    private static final class EntryShape {
        final LoweredStep steps;
        final boolean plain;
        final boolean namesItem;
        final byte[] lead;
        final byte[] head;
        final byte[] tail;

        /** What follows the value, if that follows the tail. */
        final byte @Nullable [] rest;

        /** The first bytes of the tail. */
        final int word;

        EntryShape(LoweredStep steps) {
            this.steps = steps;
            namesItem = steps.field() == TemplateField.NAME && !steps.fixed();
            LoweredStep entry = namesItem ? requireNonNull(steps.next()) : steps;
            LoweredStep end = entry.next() == null ? entry : entry.next();
            lead = steps.text();
            head = entry.text();
            tail = end.text();
            LoweredStep valued = end.field() == TemplateField.VALUE && !end.fixed() ? end.next() : null;
            rest = valued == null ? null : valued.text();
            plain = (entry.field() == TemplateField.ROW || entry.field() == TemplateField.COLUMN)
                    && !entry.fixed()
                    && (valued == null ? end : valued).field() == null
                    && lead.length + head.length + tail.length + (valued == null ? 0 : valued.text().length)
                            <= ROOM - 2 * NameStyle.ROOM - NumberWriter.ROOM - SHORT;
            word = ByteBuffer.wrap(Arrays.copyOf(tail, SHORT)).getInt();
        }

        int putTail(byte[] target, int at) {
            if (tail.length > SHORT) {
                System.arraycopy(tail, 0, target, at, tail.length);
            } else {
                target[at] = (byte) (word >> 24);
                target[at + 1] = (byte) (word >> 16);
                target[at + 2] = (byte) (word >> 8);
                target[at + 3] = (byte) word;
            }
            return at + tail.length;
        }
    }

    EntryLoop(LoweredStep body, MatrixCursor cursor) {
        this.body = body;
        this.cursor = cursor;
        this.names = cursor.otherNames();
        this.pages = names.pages();
        this.places = names.places();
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

    void forget() {
        lastItem.forget();
    }

    /** See {@link LastItem#stepWhole}. */
    int runWhole(ItemText text, int to, ByteOutput out) {
        return lastItem.stepWhole(cursor, text, to, out);
    }

    void run(ByteOutput out) {
        int from = cursor.firstEntry();
        int to = cursor.endEntry();
        if (!lastItem.step(cursor, from, to, out)) {
            run(from, to, from, to - 1, out);
        }
    }

    /** Writes the entries of some items in one block, with nothing around them. */
    void runItems(int from, int to, ByteOutput out) {
        cursor.moveTo(from);
        int[] starts = cursor.entries().starts();
        ItemText text = new ItemText(null);
        for (int index = from; index < to; ) {
            cursor.moveTo(index);
            int at = cursor.startIndex();
            text.begin(out.size);
            run(starts[at], starts[at + 1], starts[at], starts[at + 1] - 1, out);
            index = runWhole(text, to, out);
        }
    }

    /** Writes the cursor's entries from one up to another. */
    void run(int from, int to, ByteOutput out) {
        run(from, to, cursor.firstEntry(), cursor.endEntry() - 1, out);
    }

    /** Java's quick compiler inlines little, and here a call costs as much as the work, so the copies are written out. */
    private void run(int from, int to, int first, int last, ByteOutput out) {
        Entries entries = cursor.entries();
        int[] cells = entries.cells();
        int shift = entries.shift();
        double[] large = entries.values().doubles();
        int wrap = from == first ? perLine : ((from - first - 1) / perLine + 1) * perLine;
        byte[] own = null;
        int ownPlace = 0;
        byte[] target = out.array;
        int at = out.size;
        int begin = at;
        int named = 0;
        boolean regular = from == first && to - 1 == last && to - from <= LastItem.ENTRIES;
        for (int entry = from; entry < to; entry++) {
            if (((entry - from) & (AHEAD - 1)) == 0 && names.isLarge()) {
                names.prefetch(cells, entry, Math.min(to, entry + AHEAD), shift);
            }
            int cell = cells[entry];
            int place = entry - first;
            double value = shift > 0
                    ? 0
                    : large != null ? large[entry] : entries.values().get(entry);
            int key = (shift > 0 ? cell << -shift >> -shift & 0xFF : kind(value)) << 3 | (place & 1);
            if (place == wrap) {
                key += 4;
                wrap += perLine;
            }
            key += entry == last ? 2 : 0;
            EntryShape shape = shapes[key];
            if (shape == null || !shape.plain || at > target.length - ROOM) {
                out.size = at;
                shape = prepare(entry, key, out);
                target = out.array;
                at = out.size;
                if (!shape.plain) {
                    regular = false;
                    continue;
                }
            }
            if (shape.namesItem) {
                byte[] lead = shape.lead;
                if (lead.length == 1) {
                    target[at++] = lead[0];
                } else {
                    at = ByteOutput.copy(lead, lead.length, target, at);
                }
                // A copy of the name that was just written would wait for those stores.
                if (own == null) {
                    ownPlace = cursor.namePlace();
                    own = cursor.nameBytes();
                }
                at = SpeltNames.copy(own, ownPlace, target, at);
                lastItem.ownDigits[named++ & (LastItem.ENTRIES - 1)] = at - 2 - begin;
            }
            byte[] head = shape.head;
            if (head.length == 1) {
                target[at++] = head[0];
            } else {
                at = ByteOutput.copy(head, head.length, target, at);
            }
            int other = cell >>> shift;
            int spelt = places[other];
            at = SpeltNames.copy(pages[other >> NameTable.PAGE_BITS], spelt, target, at);
            lastItem.entryDigits[place & (LastItem.ENTRIES - 1)] =
                    (at - 2 - begin) << SpeltNames.COUNT_BITS | (spelt & SpeltNames.MOST_STEPS);
            if (shape.tail.length == 1) {
                target[at++] = (byte) (shape.word >> 24);
            } else {
                at = shape.putTail(target, at);
            }
            byte[] rest = shape.rest;
            if (rest != null) {
                int end = NumberWriter.writePlainly(value, target, at);
                at = end >= 0 ? end : writeRarely(value, at, out);
                target = out.array;
                if (rest.length == 1) {
                    target[at++] = rest[0];
                } else if (rest.length > 1) {
                    at = ByteOutput.copy(rest, rest.length, target, at);
                }
            }
        }
        out.size = at;
        if (regular) {
            lastItem.remember(cursor, to - from, named, begin, at);
        } else {
            lastItem.forget();
        }
    }
    /** Writes a number of an unusual size at an offset, leaves room for the rest of its entry, and gives the offset after it. */
    private int writeRarely(double value, int at, ByteOutput out) {
        out.size = at;
        cursor.writeNumber(value, out);
        out.reserve(ROOM);
        return out.size;
    }

    /** Makes room for an entry that is plain, and writes one that is not. */
    private EntryShape prepare(int entry, int key, ByteOutput out) {
        cursor.moveToEntry(entry);
        EntryShape shape = shapes[key];
        shape = shape != null ? shape : shape(key);
        if (shape.plain) {
            out.reserve(ROOM);
        } else {
            shape.steps.run(cursor, out, null);
        }
        return shape;
    }

    private static int kind(double value) {
        return value == (byte) value ? (byte) value & 0xFF : value < 0 ? NEGATIVE : POSITIVE;
    }

    private EntryShape shape(int key) {
        boolean small = key / 8 < POSITIVE;
        EntryShape shape = new EntryShape(body.given(
                field -> BY_SIGN.contains(field)
                        || (small && (field == TemplateField.VALUE || field == TemplateField.MAGNITUDE)),
                cursor));
        shapes[key] = shape;
        return shape;
    }
}
