package mipc.emit.spell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.Family;
import mipc.matrix.Subscripts;
import mipc.sets.Members;
import mipc.sets.TupleTable;
import mipc.support.system.Workers;
import org.jspecify.annotations.Nullable;

/** The names of all rows or all columns, spelt once, in pages. */
public final class NameTable {
    private static final int PAGE_BITS = 9;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PAGES_PER_TASK = 32;

    private final int size;
    private final char letter;
    private final byte[][] pages;
    /** Where each name ends in its page. A page of the longest names still fits 16 bits. */
    private final char[] ends;

    private final int longest;
    private int @Nullable [] index;

    NameTable(Axis<?> axis, Members members, char letter) {
        this.size = axis.size();
        this.letter = letter;
        this.pages = new byte[(size + PAGE - 1) / PAGE][];
        this.ends = new char[size];
        AtomicInteger widest = new AtomicInteger();
        Workers.run((pages.length + PAGES_PER_TASK - 1) / PAGES_PER_TASK, Workers.cores(), () -> {
            NameSpeller speller = new NameSpeller(members);
            ByteOutput buffer = new ByteOutput(1 << 12);
            return task -> {
                for (int page = task * PAGES_PER_TASK;
                        page < Math.min(pages.length, (task + 1) * PAGES_PER_TASK);
                        page++) {
                    widest.accumulateAndGet(fill(page, axis, speller, buffer), Math::max);
                }
            };
        });
        this.longest = widest.get();
    }

    private int fill(int page, Axis<?> axis, NameSpeller speller, ByteOutput buffer) {
        int widest = 0;
        int end = Math.min(size, (page + 1) * PAGE);
        buffer.size = 0;
        for (int at = page * PAGE, b = axis.locate(at); at < end; b++) {
            Block block = axis.blocks().get(b);
            Family family = block.family();
            Subscripts subscripts = block.subscripts();
            int first = axis.first(b);
            for (int stop = Math.min(end, axis.first(b + 1)); at < stop; at++) {
                int start = buffer.size;
                speller.spell(family, subscripts, at - first, at + 1, buffer);
                widest = Math.max(widest, buffer.size - start);
                ends[at] = (char) buffer.size;
            }
        }
        pages[page] = Arrays.copyOf(buffer.array, buffer.size);
        return widest;
    }

    int longest() {
        return longest;
    }

    private int start(int at) {
        return (at & (PAGE - 1)) == 0 ? 0 : ends[at - 1];
    }

    public void write(int at, ByteOutput out) {
        out.reserve(NameSpeller.LONGEST);
        out.size = copy(at, out.array, out.size);
    }

    /** Copies a name, and gives the offset after the copy. */
    public int copy(int at, byte[] target, int offset) {
        int start = start(at);
        int length = ends[at] - start;
        System.arraycopy(pages[at >> PAGE_BITS], start, target, offset, length);
        return offset + length;
    }

    public String get(int at) {
        return new String(pages[at >> PAGE_BITS], start(at), ends[at] - start(at), ISO_8859_1);
    }

    /** The position of a name, in its free or its fixed form, or -1. Files mostly keep the order, so a guess is tried first. */
    public int find(String text, int from, int to, int guess) {
        if (guess >= 0 && guess < size && matches(guess, text, from, to)) {
            return guess;
        }
        if (to - from > 2 && to - from <= 8 && text.charAt(from) == letter && text.charAt(from + 1) == '#') {
            String digits = text.substring(from + 2, to);
            long at = digits.matches("[0-9A-Z]+") ? Long.parseLong(digits, 36) - 1 : -1;
            return at >= 0 && at < size && ends[(int) at] - start((int) at) > 8 ? (int) at : -1;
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
        return -1;
    }

    private boolean matches(int at, String text, int from, int to) {
        byte[] page = pages[at >> PAGE_BITS];
        int start = start(at);
        if (ends[at] - start != to - from) {
            return false;
        }
        for (int k = to - from - 1; k >= 0; k--) {
            if (page[start + k] != text.charAt(from + k)) {
                return false;
            }
        }
        return true;
    }

    private int[] index() {
        if (index == null) {
            int[] cells = new int[Integer.highestOneBit(Math.min(size + 1, 1 << 28)) * 4];
            for (int at = 0; at < size; at++) {
                int cell = TupleTable.mix(0, hash(at)) & (cells.length - 1);
                while (cells[cell] != 0) {
                    cell = (cell + 1) & (cells.length - 1);
                }
                cells[cell] = at + 1;
            }
            index = cells;
        }
        return index;
    }

    private int hash(int at) {
        byte[] page = pages[at >> PAGE_BITS];
        int hash = 0;
        for (int k = start(at); k < ends[at]; k++) {
            hash = 31 * hash + page[k];
        }
        return hash;
    }
}
