package mipc.formats.emit.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.NameStyle;

/**
 * A piece of a lowered loop that one thread formats: some items, or some entries of one very long item.
 *
 * @param fromEntry the first entry, counted from the item's first, or -1 for whole items
 */
record Chunk(int from, int to, int fromEntry, int toEntry) {
    /** In items and entries. The cuts must not depend on the cores, since gzip packs each chunk by itself. */
    private static final int WEIGHT = 1 << 14;

    /** So few items are not worth steps of their own. */
    private static final int SHORT_RUN = 32;

    /** After so many items that are no step from the last, only one in so many is tried. */
    private static final int PATIENCE = 16;

    /** {@code splits} allows an item to be cut. */
    static List<Chunk> of(MatrixItems items, LoweredStep body, boolean splits) {
        List<Chunk> chunks = new ArrayList<>();
        MatrixCursor cursor = items.newCursor();
        int loops = body.loops();
        for (int from = 0, to; from < items.size(); from = to) {
            to = loops == 0 ? from + Math.min(WEIGHT, items.size() - from) : endOfChunk(cursor, from, items.size());
            cursor.moveTo(to - 1);
            int entries = splits && loops == 1 ? cursor.endEntry() - cursor.firstEntry() : 0;
            int whole = entries > 2 * WEIGHT ? to - 1 : to;
            if (whole > from) {
                chunks.add(new Chunk(from, whole, -1, -1));
            }
            for (int entry = 0; whole < to && entry < entries; entry += WEIGHT) {
                chunks.add(new Chunk(whole, to, entry, Math.min(entries, entry + WEIGHT)));
            }
        }
        return chunks;
    }

    /** The item after the one that makes the weight full. */
    private static int endOfChunk(MatrixCursor cursor, int from, int size) {
        long lacking = WEIGHT;
        int low = from;
        while (low < size && lacking > 0) {
            cursor.moveTo(low);
            long before = (long) low + cursor.firstEntry();
            int high = cursor.endOfRun() - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                cursor.moveTo(middle);
                if (middle + 1L + cursor.endEntry() - before >= lacking) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            cursor.moveTo(low++);
            lacking -= (long) low + cursor.endEntry() - before;
        }
        return low;
    }

    void format(LoweredStep body, MatrixCursor cursor, ByteOutput out) {
        cursor.startChunk();
        if (fromEntry >= 0) {
            cursor.moveTo(from);
            body.runPart(cursor, fromEntry, toEntry, out);
            return;
        }
        for (int start = from; start < to; ) {
            cursor.moveTo(start);
            int end = Math.min(to, cursor.endOfRun());
            LoweredStep steps = end - start < SHORT_RUN ? body : body.given(field -> cursor.agrees(field, end), cursor);
            if (!steps.isEmpty()) {
                run(steps, cursor, start, end, out);
            }
            start = end;
        }
    }

    private static void run(LoweredStep steps, MatrixCursor cursor, int from, int to, ByteOutput out) {
        LoweredStep next = steps.next();
        if (steps.field() == TemplateField.ENTRIES
                && steps.text().length == 0
                && requireNonNull(next).isEmpty()) {
            cursor.entryLoop(requireNonNull(steps.other())).runItems(from, to, out);
        } else if (steps.field() == TemplateField.NAME
                && !steps.fixed()
                && requireNonNull(next).field() == null) {
            listNames(steps.text(), next.text(), cursor, from, to, out);
        } else {
            runEach(steps, cursor, from, to, out);
        }
    }

    /** The items that are steps from one are written as copies of it. */
    private static void runEach(LoweredStep steps, MatrixCursor cursor, int from, int to, ByteOutput out) {
        boolean copies = steps.loops() == 1 && !cursor.isSupplemented() && steps.showsOnlyNames();
        TemplateField figure = steps.soleFigure();
        ItemText text = copies ? new ItemText(figure) : null;
        // Where no two items have the same figures, asking again for each would take a tenth of the time.
        for (int index = from, same = figure == null ? from : to, misses = 0; index < to; ) {
            cursor.moveTo(index++);
            ItemText tried = misses < PATIENCE || index % PATIENCE == 0 ? text : null;
            EntryLoop loop = steps.run(cursor, out, tried);
            if (tried != null) {
                same = same >= index ? same : cursor.endOfSameFigures(to);
                int next = loop != null && same > index
                        ? loop.runWhole(tried, Math.min(same, index + cursor.stepsAfter()), out)
                        : index;
                misses = next > index ? 0 : misses + 1;
                index = next;
            }
        }
    }

    private static void listNames(byte[] before, byte[] after, MatrixCursor cursor, int from, int to, ByteOutput out) {
        byte[] between = Arrays.copyOf(after, after.length + before.length);
        System.arraycopy(before, 0, between, after.length, before.length);
        out.put(before);
        for (int index = from; index < to; index++) {
            out.reserve(NameStyle.ROOM + between.length);
            cursor.moveTo(index);
            int start = out.size;
            int end = cursor.copyName(out.array, start);
            out.size = ByteOutput.copy(between, between.length, out.array, end);
            int steps = Math.min(cursor.stepsAfter(), to - index - 1);
            if (steps > 0) {
                int length = out.size - start;
                out.repeat(length, steps);
                out.countUp(end - 2, length, steps);
                index += steps;
            }
        }
        out.size -= before.length;
    }
}
