package mipc.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import mipc.support.IntList;

/** Names in UTF-8, end to end, with an index. A file has millions, so none is an object. */
public final class NameList {
    private byte[] bytes = new byte[256];
    private int[] ends = new int[17];
    private int size;

    /** A hash in the upper half and a position from 1 in the lower, so that a search reads no name but the right one. */
    private long[] cells = new long[32];

    public int size() {
        return size;
    }

    /** Appends a name, and gives the position of the first that is spelt so. */
    public int add(byte[] text, int from, int to) {
        int hash = hash(text, from, to);
        int cell = search(hash, text, from, to);
        int start = ends[size];
        while (to - from > bytes.length - start) {
            bytes = Arrays.copyOf(bytes, IntList.larger(bytes.length));
        }
        if (size + 1 == ends.length) {
            ends = Arrays.copyOf(ends, IntList.larger(ends.length));
        }
        System.arraycopy(text, from, bytes, start, to - from);
        ends[++size] = start + to - from;
        if (cells[cell] != 0) {
            return (int) cells[cell] - 1;
        }
        cells[cell] = (long) hash << Integer.SIZE | size;
        if (size > cells.length / 3 * 2) {
            rehash();
        }
        return size - 1;
    }

    public int add(String name) {
        byte[] text = name.getBytes(UTF_8);
        return add(text, 0, text.length);
    }

    /** The position of the first name that is spelt so, or -1. */
    public int find(byte[] text, int from, int to) {
        return (int) cells[search(hash(text, from, to), text, from, to)] - 1;
    }

    public int find(String name) {
        byte[] text = name.getBytes(UTF_8);
        return find(text, 0, text.length);
    }

    /** Whether the name at a position is spelt so. Names mostly differ near their ends, so it looks there first. */
    public boolean is(int position, byte[] text, int from, int to) {
        int start = ends[position];
        int shift = start - from;
        if (ends[position + 1] - start != to - from) {
            return false;
        }
        byte[] own = bytes;
        int at = to - 1;
        while (at >= from && own[at + shift] == text[at]) {
            at--;
        }
        return at < from;
    }

    public String get(int position) {
        return new String(bytes, start(position), end(position) - start(position), UTF_8);
    }

    /** The backing array, valid until the next addition. */
    public byte[] bytes() {
        return bytes;
    }

    public int start(int position) {
        return ends[position];
    }

    public int end(int position) {
        return ends[position + 1];
    }

    private static int hash(byte[] text, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = 257 * hash + text[at];
        }
        return (int) (((hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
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
