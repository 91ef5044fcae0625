package mipc.formats.load.ahead;

import java.util.Arrays;
import mipc.base.support.IntList;
import mipc.formats.load.draft.DraftAxis;
import mipc.matrix.NameList;

/**
 * Consecutive lines, as a {@link LineScanner} has found them. A line has a shape, a number and some items. An item is a name, with
 * its position if it is known, and a value.
 */
public final class ScannedLines {
    /** The shape of a line that the reader must read itself. */
    public static final int OTHER = 0;

    private static final int FETCHED = 128;

    byte[] bytes = {};
    int fetched;
    public int count;
    public int[] shapes = new int[256];
    public double[] numbers = new double[256];

    /** For each line, and then for the end, its first item. */
    public int[] firstItems = new int[257];

    int[] offsets = new int[256];
    int items;
    public int[] positions = new int[256];
    public double[] values = new double[256];

    /** These are only for the names whose positions are not known. */
    private int[] froms = new int[256];

    private int[] tos = new int[256];
    private int[] hashes = new int[256];

    void addLine(int offset, int shape, double number) {
        if (count == shapes.length) {
            shapes = Arrays.copyOf(shapes, IntList.larger(count));
            numbers = Arrays.copyOf(numbers, shapes.length);
            offsets = Arrays.copyOf(offsets, shapes.length);
            firstItems = Arrays.copyOf(firstItems, shapes.length + 1);
        }
        items = shape == OTHER ? firstItems[count] : items;
        offsets[count] = offset;
        shapes[count] = shape;
        numbers[count] = number;
        firstItems[++count] = items;
    }

    void addItem(int from, int to, int hash, int position, double value) {
        if (items == positions.length) {
            positions = Arrays.copyOf(positions, IntList.larger(items));
            values = Arrays.copyOf(values, positions.length);
            froms = Arrays.copyOf(froms, positions.length);
            tos = Arrays.copyOf(tos, positions.length);
            hashes = Arrays.copyOf(hashes, positions.length);
        }
        // Each array that is written must be fetched from the core that read it last.
        if (position < 0) {
            froms[items] = from;
            tos[items] = to;
            hashes[items] = hash;
        }
        positions[items] = position;
        values[items++] = value;
    }

    /** The position that an item's name has now, or -1. */
    public int find(int item, NameList names) {
        return positions[item] >= 0 ? positions[item] : names.find(bytes, froms[item], tos[item], hashes[item]);
    }

    /** The same for names that are mostly new. Each would miss the cache, so the cells of the next few are fetched together. */
    public int findNew(int item, NameList names) {
        if (item >= fetched) {
            fetched = Math.min(items, item + FETCHED);
            names.prefetch(hashes, item, fetched);
        }
        return find(item, names);
    }

    /** Adds an item's name, which stands on a line with this number. */
    public int addTo(DraftAxis axis, int item, int line) {
        return axis.add(bytes, froms[item], tos[item], hashes[item], line);
    }
}
