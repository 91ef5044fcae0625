package mipc.routing.labels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Paths to one vertex, hashed by a key that holds their customers. None is kept that one with the same key beats. */
final class PathTable {

    /** Sums of the same amounts in another order may differ by rounding. */
    private static final double ROUNDING = 1 + 1e-14;

    private final LabelBatch labels;
    private final int words;
    private final boolean complete;
    private long[] keys = {};

    /** The true cost of each, where its label has the reduced cost. */
    private double[] costs = {};

    /** Each is an index plus 1, or 0. */
    private int[] slots = new int[8];

    /** The resources of paths that are {@code complete} routes no longer matter. */
    PathTable(int vertex, int words, boolean complete) {
        this.labels = new LabelBatch(vertex);
        this.words = words;
        this.complete = complete;
    }

    LabelBatch labels() {
        return labels;
    }

    long[] keys() {
        return keys;
    }

    double cost(int index) {
        return costs[index];
    }

    void offer(Label label, long[] key, double cost, @Nullable LabelBatch parent, int parentIndex) {
        int slot = slot(key, 0);
        int beaten = -1;
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int index = slots[slot] - 1;
            if (Arrays.equals(keys, index * words, (index + 1) * words, key, 0, words)) {
                int at = index * label.used.length;
                if (costs[index] <= cost && usesNoMore(labels.used, at, label.used, 0, label.used.length)) {
                    return;
                }
                beaten = cost <= costs[index] && usesNoMore(label.used, 0, labels.used, at, label.used.length)
                        ? index
                        : beaten;
            }
        }
        if (beaten >= 0) {
            labels.put(beaten, label, parent, parentIndex);
            costs[beaten] = cost;
            return;
        }
        int index = labels.size;
        labels.add(label, parent, parentIndex);
        if (index == costs.length) {
            costs = Arrays.copyOf(costs, labels.costs.length);
            keys = Arrays.copyOf(keys, costs.length * words);
        }
        costs[index] = cost;
        System.arraycopy(key, 0, keys, index * words, words);
        slots[slot] = index + 1;
        if (2 * labels.size > slots.length) {
            rehash();
        }
    }

    private boolean usesNoMore(double[] one, int at, double[] other, int otherAt, int count) {
        for (int k = 0; k < count && !complete; k++) {
            if (one[at + k] > other[otherAt + k] * ROUNDING) {
                return false;
            }
        }
        return true;
    }

    private int slot(long[] key, int from) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ key[from + word]) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 33) & (slots.length - 1);
    }

    private void rehash() {
        slots = new int[2 * slots.length];
        for (int index = 0; index < labels.size; index++) {
            int slot = slot(keys, index * words);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = index + 1;
        }
    }
}
