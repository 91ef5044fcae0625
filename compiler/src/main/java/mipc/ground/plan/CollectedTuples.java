package mipc.ground.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.ground.context.Workspace;
import mipc.matrix.Subscripts;
import mipc.sets.ListedSet;
import mipc.sets.ProductSet;
import mipc.sets.TupleSet;
import mipc.sets.TupleTable;
import mipc.source.Limits;
import mipc.support.IntList;
import mipc.support.system.Workers;
import org.jspecify.annotations.Nullable;

/** All tuples of an indexing that lies in no other loop, found on all cores and kept in compact pieces. */
public final class CollectedTuples {
    private static final int BATCH = 256;

    private final int dimension;
    private final List<TuplePiece> pieces;
    private final int size;

    /** Some tuples, the box around them, and whether they ascend. */
    private record TuplePiece(Subscripts tuples, int size, int[] lowest, int[] highest, boolean ascends) {
        static TuplePiece of(int dimension, IntList list) {
            int[] flat = list.items();
            int length = list.size();
            int[] lowest = new int[dimension];
            int[] highest = new int[dimension];
            for (int k = 0; k < dimension; k++) {
                int low = Integer.MAX_VALUE;
                int high = Integer.MIN_VALUE;
                for (int at = k; at < length; at += dimension) {
                    low = flat[at] < low ? flat[at] : low;
                    high = flat[at] > high ? flat[at] : high;
                }
                lowest[k] = low;
                highest[k] = high;
            }
            int size = length / dimension;
            return new TuplePiece(
                    Subscripts.copyOf(dimension, flat, size),
                    size,
                    lowest,
                    highest,
                    TupleTable.ascend(dimension, flat, size));
        }
    }

    /** A box in the order of the tuples that it holds, with a bit for each of its positions that is one of them. */
    public record MarkedBox(TupleSet box, long[] marks) {}

    public CollectedTuples(LoopPlan loops, Workspace workspace) {
        loops.requireAtMost(Limits.SET_SIZE);
        LoopSample.requireRoom(loops, workspace);
        int[] slots = loops.slots();
        dimension = slots.length;
        pieces = new ParallelLoops(loops, workspace)
                .run(
                        f -> {
                            f.workspace.tuples.add(f.slots, slots);
                            return true;
                        },
                        true,
                        f -> f.workspace.tuples.clear(),
                        f -> TuplePiece.of(slots.length, f.workspace.tuples));
        pieces.removeIf(piece -> piece.size == 0);
        long count = 0;
        for (TuplePiece piece : pieces) {
            count += piece.size;
        }
        if (count * dimension > Limits.NONZEROS) {
            throw loops.tooMany((double) count, (double) Limits.NONZEROS / dimension);
        }
        size = (int) count;
    }

    public int size() {
        return size;
    }

    public ListedSet listed() {
        int[] flat = new int[size * dimension];
        int[] batch = new int[Math.min(size, BATCH) * dimension];
        int at = 0;
        for (TuplePiece piece : pieces) {
            for (int from = 0; from < piece.size; from += BATCH) {
                int count = Math.min(BATCH, piece.size - from);
                piece.tuples.copy(from, count, batch);
                System.arraycopy(batch, 0, flat, at, count * dimension);
                at += count * dimension;
            }
        }
        return new ListedSet(dimension, flat, size);
    }

    /** The tuples as marks in the box around them; null unless they ascend, and the box has at most so many positions. */
    public @Nullable MarkedBox boxed(double most) {
        int[] lowest = pieces.get(0).lowest.clone();
        int[] highest = pieces.get(0).highest.clone();
        int[] last = {};
        for (TuplePiece piece : pieces) {
            if (!piece.ascends || Arrays.compare(last, piece.tuples.tuple(0)) > 0) {
                return null;
            }
            last = piece.tuples.tuple(piece.size - 1);
            for (int k = 0; k < dimension; k++) {
                lowest[k] = Math.min(lowest[k], piece.lowest[k]);
                highest[k] = Math.max(highest[k], piece.highest[k]);
            }
        }
        double volume = 1;
        for (int k = 0; k < dimension; k++) {
            volume *= (double) highest[k] - lowest[k] + 1;
        }
        if (volume > most) {
            return null;
        }
        List<TupleSet> sides = new ArrayList<>();
        for (int k = 0; k < dimension; k++) {
            sides.add(ListedSet.of(IntStream.rangeClosed(lowest[k], highest[k]).toArray()));
        }
        TupleSet box = ProductSet.of(sides);
        long[] marks = new long[box.size() / 64 + 1];
        Workers.forEach(pieces.size(), piece -> mark(pieces.get(piece), lowest, highest, marks));
        return new MarkedBox(box, marks);
    }

    private void mark(TuplePiece piece, int[] lowest, int[] highest, long[] marks) {
        int[] batch = new int[BATCH * dimension];
        int[] cells = new int[BATCH];
        for (int from = 0; from < piece.size; from += BATCH) {
            int count = Math.min(BATCH, piece.size - from);
            piece.tuples.copy(from, count, batch);
            for (int k = 0, step = dimension; k < step; k++) {
                int low = lowest[k];
                int width = k == 0 ? 0 : highest[k] - low + 1;
                for (int n = 0, at = k; n < count; n++, at += step) {
                    cells[n] = cells[n] * width + batch[at] - low;
                }
            }
            synchronized (this) {
                for (int n = 0; n < count; n++) {
                    marks[cells[n] >> 6] |= 1L << cells[n];
                }
            }
        }
    }
}
