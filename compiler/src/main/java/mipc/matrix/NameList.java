package mipc.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import mipc.base.source.Octets;
import mipc.base.support.IntList;

/** Names in UTF-8, end to end, with an index. A file has millions, so none is an object. */
public final class NameList {
    private static final int PAGE_BITS = 10;
    private static final int PAGE = 1 << PAGE_BITS;

    /** One array for all would leave as much garbage as it holds while it grows. */
    private byte[][] pages = new byte[1][];

    /** For each page a 0, and then where each of its names ends. */
    private int[][] ends = new int[1][];

    private int size;

    /** A hash in the upper half and a position from 1 in the lower, so that a search reads no name but the right one. */
    private long[] cells = new long[32];

    public int size() {
        return size;
    }

    /** Appends a name, and gives the position of the first that is spelt so. */
    public int add(byte[] text, int from, int to) {
        return add(text, from, to, hash(text, from, to));
    }

    /** The same for a name whose {@link #hash} is known. */
    public int add(byte[] text, int from, int to, int hash) {
        int cell = search(hash, text, from, to);
        int page = size >> PAGE_BITS;
        if ((size & (PAGE - 1)) == 0) {
            turnPage(page);
        }
        int start = start(size);
        while (to - from > pages[page].length - start) {
            pages[page] = Arrays.copyOf(pages[page], IntList.larger(pages[page].length));
        }
        System.arraycopy(text, from, pages[page], start, to - from);
        ends[page][(size++ & (PAGE - 1)) + 1] = start + to - from;
        if (cells[cell] != 0) {
            return (int) cells[cell] - 1;
        }
        cells[cell] = (long) hash << Integer.SIZE | size;
        if (size > cells.length / 3 * 2) {
            rehash();
        }
        return size - 1;
    }

    /** The full page is copied to its exact size, and its array serves the next. */
    private void turnPage(int page) {
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
            ends = Arrays.copyOf(ends, 2 * page);
        }
        pages[page] = page == 0 ? new byte[64] : pages[page - 1];
        ends[page] = new int[PAGE + 1];
        if (page > 0) {
            pages[page - 1] = Arrays.copyOf(pages[page], ends[page - 1][PAGE]);
        }
    }

    public int add(String name) {
        byte[] text = name.getBytes(UTF_8);
        return add(text, 0, text.length);
    }

    /** The position of the first name that is spelt so, or -1. */
    public int find(byte[] text, int from, int to) {
        return find(text, from, to, hash(text, from, to));
    }

    public int find(byte[] text, int from, int to, int hash) {
        return (int) cells[search(hash, text, from, to)] - 1;
    }

    /** Reads the cells of some hashes. In a loop as short as this one the processor waits for many at once. */
    public long prefetch(int[] hashes, int from, int to) {
        long[] all = cells;
        long sum = 0;
        for (int k = from; k < to; k++) {
            sum += all[hashes[k] & (all.length - 1)];
        }
        return sum;
    }

    /** How many bytes a name begins with that the one before it has too. */
    public int sharedStart(int position) {
        int from = start(position);
        int before = start(position - 1);
        int most = Math.min(end(position) - from, end(position - 1) - before);
        return Octets.sharedStart(bytes(position), from, bytes(position - 1), before, most);
    }

    public int find(String name) {
        byte[] text = name.getBytes(UTF_8);
        return find(text, 0, text.length);
    }

    /** Whether the name at a position is spelt so. */
    public boolean is(int position, byte[] text, int from, int to) {
        int[] bounds = ends[position >> PAGE_BITS];
        int start = bounds[position & (PAGE - 1)];
        return bounds[(position & (PAGE - 1)) + 1] - start == to - from
                && Octets.areEqual(pages[position >> PAGE_BITS], start, text, from, to - from);
    }

    public String get(int position) {
        return new String(bytes(position), start(position), end(position) - start(position), UTF_8);
    }

    /** The array that holds a name, valid until the next addition. */
    public byte[] bytes(int position) {
        return pages[position >> PAGE_BITS];
    }

    public int start(int position) {
        return ends[position >> PAGE_BITS][position & (PAGE - 1)];
    }

    public int end(int position) {
        return ends[position >> PAGE_BITS][(position & (PAGE - 1)) + 1];
    }

    /**
     * Names that differ only in their last digit get neighbouring cells. They are mostly looked for one after another,
     * and then share one miss of the cache.
     */
    public static int hash(byte[] text, int from, int to) {
        int last = to - from > 1 && (text[to - 1] < '0' || text[to - 1] > '9') ? to - 2 : to - 1;
        long hash = 0;
        int at = from;
        for (; at + Long.BYTES <= last; at += Long.BYTES) {
            hash = (hash + Octets.at(text, at)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> Integer.SIZE;
        }
        hash = (hash + (last > at ? Octets.first(text, at, last - at) : 0)) * 0x9E3779B97F4A7C15L;
        int digit = last < from ? 0 : text[last];
        hash = (hash * 257 + (digit >> 3)) * 257 + (last == to - 2 ? text[to - 1] : 0);
        return (int) (((hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) ^ (digit & 7);
    }

    private int search(int hash, byte[] text, int from, int to) {
        long[] all = cells;
        int cell = hash & (all.length - 1);
        while (all[cell] != 0
                && !((int) (all[cell] >> Integer.SIZE) == hash && is((int) all[cell] - 1, text, from, to))) {
            cell = (cell + 1) & (all.length - 1);
        }
        return cell;
    }

    private void rehash() {
        long[] larger = new long[IntList.larger(cells.length)];
        for (long entry : cells) {
            int cell = (int) (entry >> Integer.SIZE) & (larger.length - 1);
            while (entry != 0 && larger[cell] != 0) {
                cell = (cell + 1) & (larger.length - 1);
            }
            larger[cell] |= entry;
        }
        cells = larger;
    }
}
