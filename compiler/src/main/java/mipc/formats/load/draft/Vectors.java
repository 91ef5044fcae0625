package mipc.formats.load.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.matrix.Family;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;

/** Sparse vectors in the order of their arrival: the columns of an MPS file, or the rows of an LP file. */
public final class Vectors {
    private static final int BLOCK_TERMS = 1 << 16;
    private static final int[] NONE = {};
    private static final Family NAMELESS = Family.added("vector", "", 0, "a file");

    private final List<RowBlock> blocks = new ArrayList<>();
    private final RowBuffer buffer = new RowBuffer();
    private long total;

    /** The open vector, and for each index where it last stood in one. A stale place is told by what stands there now. */
    private int[] indices = new int[64];

    private double[] values = new double[64];
    private int count;
    private int[] places = new int[64];

    /** The greatest index of the open vector, and how many of its entries have their places noted. Those that ascend need none. */
    private int greatest = -1;

    private int placed;

    /** Where an index stands in the open vector, or -1. */
    public int place(int index) {
        return index > greatest ? -1 : search(index);
    }

    private int search(int index) {
        if (greatest >= places.length) {
            places = Arrays.copyOf(places, Math.max(greatest + 1, IntList.larger(places.length)));
        }
        for (; placed < count; placed++) {
            places[indices[placed]] = placed;
        }
        return places[index] < count && indices[places[index]] == index ? places[index] : -1;
    }

    /** Adds to the open vector's value at an index. */
    public void add(int index, double value) {
        int place = place(index);
        if (place >= 0) {
            values[place] += value;
            return;
        }
        if (count == indices.length) {
            indices = Arrays.copyOf(indices, IntList.larger(count));
            values = Arrays.copyOf(values, indices.length);
        }
        greatest = index > greatest ? index : greatest;
        indices[count] = index;
        values[count++] = value;
    }

    private void empty() {
        count = 0;
        placed = 0;
        greatest = -1;
    }

    /** Takes the one entry of the open vector out of it, and gives its index; -1 if it does not have just one, of value 1. */
    public int takeUnit() {
        boolean unit = count == 1 && values[0] == 1;
        if (unit) {
            empty();
        }
        return unit ? indices[0] : -1;
    }

    /** Takes every entry of the open vector out of it. */
    public void takeAll(BiConsumer<Integer, Double> taker) {
        for (int k = 0; k < count; k++) {
            taker.accept(indices[k], values[k]);
        }
        empty();
    }

    /** Ends the open vector, and leaves its zeros out. */
    public void close() {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            indices[kept] = indices[k];
            values[kept] = values[k];
            kept += values[k] != 0 ? 1 : 0;
        }
        buffer.add(NONE, NONE, indices, values, kept, 0, 0);
        empty();
        total += kept;
        if (total > Limits.NONZEROS) {
            throw Problem.MATRIX_TOO_LARGE.failure(Numerals.count(Limits.NONZEROS));
        }
        if (buffer.terms() >= BLOCK_TERMS) {
            blocks.add(buffer.toBlock(NAMELESS));
            buffer.clear();
        }
    }

    /** All closed vectors. No more may be added. */
    public List<RowBlock> finish() {
        blocks.add(buffer.toBlock(NAMELESS));
        blocks.removeIf(block -> block.size() == 0);
        return blocks;
    }
}
