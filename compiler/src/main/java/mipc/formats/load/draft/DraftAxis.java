package mipc.formats.load.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import mipc.base.support.IntList;
import mipc.matrix.Bounds;
import mipc.matrix.CompactDoubles;
import mipc.matrix.NameList;

/** The rows or the columns of a file, as far as it has been read. */
public final class DraftAxis {
    public final NameList names = new NameList();

    /** The line on which each first stands. */
    public final IntList lines = new IntList();

    /** Those whose name an earlier one has. */
    public final BitSet repeated = new BitSet();

    /** Those that the file gives no name, so that theirs is made up. */
    public final BitSet unnamed = new BitSet();

    /** These grow only when a bound is set. MPS has named everything by then, so they get their exact size at once. */
    private double[] lower = {};

    private double[] upper = {};
    private int[] boundLines = {};

    public int size() {
        return names.size();
    }

    /** Adds one with the bounds 0 and infinity, and gives its position. */
    public int add(byte[] name, int from, int to, int line) {
        return add(name, from, to, NameList.hash(name, from, to), line);
    }

    /** The same for a name whose hash is known. */
    public int add(byte[] name, int from, int to, int hash, int line) {
        int position = names.size();
        if (names.add(name, from, to, hash) != position) {
            repeated.set(position);
        }

        lines.add(line);
        return position;
    }

    public int add(String name, int line) {
        byte[] bytes = name.getBytes(UTF_8);
        return add(bytes, 0, bytes.length, line);
    }

    public double lower(int position) {
        return position < lower.length ? lower[position] : 0;
    }

    public double upper(int position) {
        return position < upper.length ? upper[position] : Double.POSITIVE_INFINITY;
    }

    /** The line that last set a bound of it, or else 0. */
    public int boundLine(int position) {
        return position < boundLines.length ? boundLines[position] : 0;
    }

    /** One side of those from a position up to another. */
    public CompactDoubles bounds(boolean ofUpper, int from, int to) {
        double[] side = new double[to - from];
        for (int k = from; k < to; k++) {
            side[k - from] = ofUpper ? upper(k) : lower(k);
        }
        return CompactDoubles.copyOf(side, side.length);
    }

    public void bound(int position, double low, double high, int line) {
        if (position >= lower.length) {
            int before = lower.length;
            lower = Arrays.copyOf(lower, Math.max(size(), IntList.larger(before)));
            upper = Arrays.copyOf(upper, lower.length);
            boundLines = Arrays.copyOf(boundLines, lower.length);
            Arrays.fill(upper, before, upper.length, Double.POSITIVE_INFINITY);
        }
        lower[position] = low + 0.0;
        upper[position] = high + 0.0;
        boundLines[position] = line;
    }

    public boolean isFree(int position) {
        return Bounds.areAbsent(lower(position), upper(position));
    }
}
