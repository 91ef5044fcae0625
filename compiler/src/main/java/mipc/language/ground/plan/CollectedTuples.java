package mipc.language.ground.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.sets.ListedSet;
import mipc.base.sets.ProductSet;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Limits;
import mipc.base.support.IntList;
import mipc.language.ground.context.Closures.BulkBody;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scratch;
import mipc.matrix.Subscripts;
import org.jspecify.annotations.Nullable;

/** All tuples of an indexing that lies in no other loop, found on all cores and kept in compact pieces. */
public final class CollectedTuples {
    private static final int BATCH = 256;

    private final int dimension;
    private final List<TuplePiece> pieces;
    private final int size;

    /**
     * Some tuples, the box around them, and whether they ascend.
     *
     * @param runs each a tuple, and how many follow it with the last member one higher each time, which most do
     */
    private record TuplePiece(Subscripts runs, int runCount, long size, int[] lowest, int[] highest, boolean ascends) {
        static TuplePiece of(int dimension, IntList list) {
            int[] flat = list.items();
            int length = list.size();
            int width = dimension + 1;
            int[] lowest = new int[dimension];
            int[] highest = new int[dimension];
            Arrays.fill(lowest, Integer.MAX_VALUE);
            Arrays.fill(highest, Integer.MIN_VALUE);
            long size = 0;
            for (int at = 0; at < length; at += width) {
                for (int k = 0; k < dimension; k++) {
                    int last = flat[at + k] + (k == dimension - 1 ? flat[at + dimension] : 0);
                    lowest[k] = flat[at + k] < lowest[k] ? flat[at + k] : lowest[k];
                    highest[k] = last > highest[k] ? last : highest[k];
                }
                size += 1 + flat[at + dimension];
            }
            // Runs cannot overlap, so they ascend if their first tuples do.
            return new TuplePiece(
                    Subscripts.copyOf(width, flat, length / width),
                    length / width,
                    size,
                    lowest,
                    highest,
                    TupleTable.ascend(width, flat, length / width));
        }
    }

    /** Notes the tuples of the loops as runs. */
    private record RunCollector(int[] slots) implements BulkBody {
        @Override
        public boolean run(Frame f) {
            IntList runs = f.scratch.tuples;
            int[] flat = runs.items();
            int last = slots.length - 1;
            int at = runs.size() - last - 2;
            int k = 0;
            while (at >= 0 && k < last && flat[at + k] == f.slots[slots[k]]) {
                k++;
            }
            if (at >= 0 && k == last && flat[at + last] + flat[at + last + 1] + 1 == f.slots[slots[last]]) {
                flat[at + last + 1]++;
            } else {
                runs.add(f.slots, slots);
                runs.add(0);
            }
            return true;
        }

        @Override
        public int membersPerStep() {
            return LoopSteps.BATCH;
        }

        @Override
        public void runAll(Frame f, int[] members, int count) {
            IntList runs = f.scratch.tuples;
            for (int from = 0, to = 1; from < count; from = to++) {
                while (to < count && members[to] == members[to - 1] + 1) {
                    to++;
                }
                f.slots[slots[slots.length - 1]] = members[from];
                run(f);
                runs.items()[runs.size() - 1] += to - from - 1;
            }
        }
    }

    /** A box in the order of the tuples that it holds, with a bit for each of its positions that is one of them. */
    public record MarkedBox(TupleSet box, long[] marks) {}

    public CollectedTuples(LoopPlan loops, Scratch scratch) {
        loops.requireAtMost(Limits.SET_SIZE);
        LoopSample.requireRoom(loops, scratch);
        int[] slots = loops.slots();
        dimension = slots.length;
        pieces = new ParallelLoops(loops, scratch)
                .run(
                        new RunCollector(slots),
                        true,
                        f -> f.scratch.tuples.clear(),
                        f -> TuplePiece.of(slots.length, f.scratch.tuples));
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
        int[] runs = new int[Math.min(size, BATCH) * (dimension + 1)];
        int at = 0;
        for (TuplePiece piece : pieces) {
            for (int from = 0; from < piece.runCount; from += BATCH) {
                int count = Math.min(BATCH, piece.runCount - from);
                piece.runs.copy(from, count, runs);
                at = expand(runs, count, flat, at);
            }
        }
        return new ListedSet(dimension, flat, size);
    }

    private int expand(int[] runs, int count, int[] flat, int from) {
        int at = from;
        for (int run = 0; run < count * (dimension + 1); run += dimension + 1) {
            for (int step = 0; step <= runs[run + dimension]; step++) {
                for (int k = 0; k < dimension; k++) {
                    flat[at++] = runs[run + k];
                }
                flat[at - 1] += step;
            }
        }
        return at;
    }

    /** The tuples as marks in the box around them; null unless they ascend, and the box has at most so many positions. */
    public @Nullable MarkedBox boxed(double most) {
        int[] lowest = pieces.get(0).lowest.clone();
        int[] highest = pieces.get(0).highest.clone();
        int[] last = {};
        for (TuplePiece piece : pieces) {
            if (!piece.ascends || Arrays.compare(last, piece.runs.tuple(0)) > 0) {
                return null;
            }
            last = piece.runs.tuple(piece.runCount - 1);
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
        BitSet marks = new BitSet(box.size());
        for (TuplePiece piece : pieces) {
            mark(piece, lowest, highest, marks);
        }
        return new MarkedBox(box, Arrays.copyOf(marks.toLongArray(), box.size() / 64 + 1));
    }

    private void mark(TuplePiece piece, int[] lowest, int[] highest, BitSet marks) {
        int[] runs = new int[BATCH * (dimension + 1)];
        for (int from = 0; from < piece.runCount; from += BATCH) {
            int count = Math.min(BATCH, piece.runCount - from);
            piece.runs.copy(from, count, runs);
            for (int run = 0; run < count * (dimension + 1); run += dimension + 1) {
                int cell = 0;
                for (int k = 0; k < dimension; k++) {
                    cell = cell * (highest[k] - lowest[k] + 1) + runs[run + k] - lowest[k];
                }
                marks.set(cell, cell + runs[run + dimension] + 1);
            }
        }
    }
}
