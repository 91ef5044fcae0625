package mipc.formats.emit.spell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import mipc.base.sets.Members;
import mipc.base.sets.TupleTable;
import mipc.base.system.Workers;
import mipc.matrix.Axis;
import mipc.matrix.NameList;
import org.jspecify.annotations.Nullable;

/** The names of all rows or all columns, spelt once, in pages. */
public final class NameTable {
    public static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PAGES_PER_TASK = 64;

    private final int size;
    private final char letter;
    private final byte[][] pages;
    /** As {@link SpeltNames} has them. A page of the longest names still fits their 16 bits. */
    private final int[] places;

    private int @Nullable [] index;

    NameTable(Axis<?> axis, Members members, NameStyle style, char letter) {
        this.size = axis.size();
        this.letter = letter;
        this.pages = new byte[(size + PAGE - 1) / PAGE][];
        this.places = new int[size];
        Workers.run((pages.length + PAGES_PER_TASK - 1) / PAGES_PER_TASK, Workers.cores(), () -> {
            NameSpeller speller = new NameSpeller(members, style);
            ByteOutput buffer = new ByteOutput(1 << 12);
            return task -> {
                for (int page = task * PAGES_PER_TASK;
                        page < Math.min(pages.length, (task + 1) * PAGES_PER_TASK);
                        page++) {
                    buffer.size = 0;
                    speller.spell(
                            axis,
                            page * PAGE,
                            (int) Math.min(size, (page + 1L) * PAGE),
                            new SpeltNames(buffer, places, page * PAGE));
                    pages[page] = Arrays.copyOf(buffer.array, buffer.size);
                }
            };
        });
    }

    /** Whether the names are too many for the processor's cache. */
    public boolean isLarge() {
        return size > 1 << 14;
    }

    /** For the one loop that cannot afford a call of {@link #copy}, and so does the same itself. */
    public byte[][] pages() {
        return pages;
    }

    public int[] places() {
        return places;
    }

    /** A name that two have, or null. */
    public @Nullable String repeated() {
        NameList seen = new NameList();
        byte[] name = new byte[NameStyle.ROOM];
        for (int at = 0; at < size; at++) {
            if (seen.add(name, 0, copy(at, name, 0)) != at && length(at) > 0) {
                return seen.get(at);
            }
        }
        return null;
    }

    int longest() {
        int longest = 0;
        for (int at = 0; at < size; at += 1 + (places[at] & SpeltNames.MOST_STEPS)) {
            longest = Math.max(longest, length(at));
        }
        return longest;
    }

    private int length(int at) {
        return SpeltNames.length(places[at]);
    }

    public void write(int at, ByteOutput out) {
        out.reserve(NameStyle.ROOM);
        out.size = copy(at, out.array, out.size);
    }

    /** Copies a name, and gives the offset after the copy. */
    public int copy(int at, byte[] target, int offset) {
        return SpeltNames.copy(pages[at >> PAGE_BITS], places[at], target, offset);
    }

    /**
     * Reads the first byte of each of some names, which are given shifted to the left. Names far apart each miss the cache, and in a
     * loop as short as this one the processor waits for many at once.
     */
    public int prefetch(int[] cells, int from, int to, int shift) {
        int sum = 0;
        for (int k = from; k < to; k++) {
            int at = cells[k] >>> shift;
            sum += pages[at >> PAGE_BITS][SpeltNames.start(places[at])];
        }
        return sum;
    }

    public String get(int at) {
        byte[] name = new byte[length(at)];
        return new String(name, 0, copy(at, name, 0), ISO_8859_1);
    }

    /** The position of a name, in its free or its fixed form, or -1. Files mostly keep the order, so a guess is tried first. */
    public int find(String text, int from, int to, int guess) {
        if (guess >= 0 && guess < size && matches(guess, text, from, to)) {
            return guess;
        }

        int[] cells = index();
        int hash = 0;
        for (int k = from; k < to; k++) {
            hash = 31 * hash + text.charAt(k);
        }
        for (int cell = TupleTable.mix(0, hash) & (cells.length - 1);
                cells[cell] != 0;
                cell = (cell + 1) & (cells.length - 1)) {
            if (matches(cells[cell] - 1, text, from, to)) {
                return cells[cell] - 1;
            }
        }
        if (to - from > 2 && to - from <= 8 && text.charAt(from) == letter && text.charAt(from + 1) == '#') {
            String digits = text.substring(from + 2, to);
            long at = digits.matches("[0-9A-Z]+") ? Long.parseLong(digits, 36) - 1 : -1;
            return at >= 0 && at < size && length((int) at) > 8 ? (int) at : -1;
        }
        return -1;
    }

    public int find(String name, int guess) {
        return find(name, 0, name.length(), guess);
    }

    private boolean matches(int at, String text, int from, int to) {
        byte[] page = pages[at >> PAGE_BITS];
        int place = places[at];
        int start = SpeltNames.start(place);
        if (SpeltNames.length(place) != to - from) {
            return false;
        }
        for (int k = to - from - 1; k >= 0; k--) {
            if (page[start + k] + (k == to - from - 2 ? SpeltNames.raised(place) : 0) != text.charAt(from + k)) {
                return false;
            }
        }
        return true;
    }

    private int[] index() {
        if (index == null) {
            int[] cells = new int[Integer.highestOneBit(Math.min(size + 1, 1 << 28)) * 4];
            byte[] name = new byte[NameStyle.ROOM];
            for (int at = 0; at < size; at++) {
                int cell = TupleTable.mix(0, hash(name, copy(at, name, 0))) & (cells.length - 1);
                while (cells[cell] != 0) {
                    cell = (cell + 1) & (cells.length - 1);
                }
                cells[cell] = at + 1;
            }
            index = cells;
        }
        return index;
    }

    private static int hash(byte[] name, int length) {
        int hash = 0;
        for (int k = 0; k < length; k++) {
            hash = 31 * hash + name[k];
        }
        return hash;
    }
}
