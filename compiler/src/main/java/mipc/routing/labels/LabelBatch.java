package mipc.routing.labels;

import java.util.Arrays;
import mipc.base.support.IntList;
import org.jspecify.annotations.Nullable;

/** Labels at one vertex, in flat arrays. One thread fills a batch, and no other sees it before it is complete. */
final class LabelBatch {

    private static final int INDEX_BITS = 26;

    final int vertex;
    int size;
    double[] costs = {};
    double[] used = {};
    long[] memories = {};
    long[] states = {};

    /** Another batch of the same vertex and level. */
    @Nullable
    LabelBatch earlier;

    /** Where the label is that each has come from; null at the depot. */
    private @Nullable LabelBatch[] parents = {};

    private int[] parentIndexes = {};

    LabelBatch(int vertex) {
        this.vertex = vertex;
    }

    /** The one with which all labels begin. */
    static LabelBatch ofDepot(Direction direction) {
        LabelBatch batch = new LabelBatch(direction.depot());
        batch.add(new Label(direction), null, 0);
        return batch;
    }

    void add(Label label, @Nullable LabelBatch parent, int parentIndex) {
        if (size == costs.length) {
            int room = 4 + size + size / 2;
            costs = Arrays.copyOf(costs, room);
            used = Arrays.copyOf(used, room * label.used.length);
            memories = Arrays.copyOf(memories, room);
            states = Arrays.copyOf(states, room * label.state.length);
            parents = Arrays.copyOf(parents, room);
            parentIndexes = Arrays.copyOf(parentIndexes, room);
        }
        put(size++, label, parent, parentIndex);
    }

    void put(int index, Label label, @Nullable LabelBatch parent, int parentIndex) {
        costs[index] = label.cost;
        memories[index] = label.memory;
        for (int k = 0; k < label.used.length; k++) {
            used[index * label.used.length + k] = label.used[k];
        }
        for (int word = 0; word < label.state.length; word++) {
            states[index * label.state.length + word] = label.state[word];
        }
        parents[index] = parent;
        parentIndexes[index] = parentIndex;
    }

    /** The cheapest of these labels that no other dominates, in ascending order of cost. There are at most so many. */
    LabelBatch undominated(int most, Label scratch) {
        LabelBatch kept = new LabelBatch(vertex);
        int[] order = byCost();
        for (int k = 0; k < size && kept.size < most; k++) {
            scratch.copy(this, order[k]);
            if (!scratch.isDominatedIn(kept)) {
                kept.add(scratch, parents[order[k]], parentIndexes[order[k]]);
            }
        }
        return kept;
    }

    /** Sorts longs that hold most of a cost and an index, which is several times as quick as a sort with a comparator. */
    private int[] byCost() {
        long[] keys = new long[size];
        for (int index = 0; index < size; index++) {
            long bits = Double.doubleToRawLongBits(costs[index]);
            keys[index] = (bits ^ (bits >> 63 & Long.MAX_VALUE)) >> INDEX_BITS << INDEX_BITS | index;
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            int index = (int) (keys[k] & (1 << INDEX_BITS) - 1);
            int at = k;
            for (; at > 0 && costs[order[at - 1]] > costs[index]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = index;
        }
        return order;
    }

    /** Adds the customers of a label's path to a list, from its end back to its start. */
    void trace(int index, IntList stops) {
        LabelBatch at = this;
        int position = index;
        for (LabelBatch parent; (parent = at.parents[position]) != null; at = parent) {
            stops.add(at.vertex);
            position = at.parentIndexes[position];
        }
    }

    /** The customers of a label's path, in their order. */
    IntList path(int index) {
        IntList backwards = new IntList();
        trace(index, backwards);
        IntList stops = new IntList();
        for (int k = backwards.size() - 1; k >= 0; k--) {
            stops.add(backwards.get(k));
        }
        return stops;
    }
}
