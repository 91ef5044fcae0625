package mipc.language.ground.access;

import java.util.List;
import mipc.base.support.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * A loop's candidates in the order of a first key. For each further key, a binary tree over that order tells which
 * candidate below each node has the least value, and which the greatest.
 *
 * <pre>{@code
 * jobs by their start    b a d c, which end at 9 4 7 5
 * the node over d c      has c as its least, and d as its greatest
 * end >= 8               is false for both, so nothing below that node is tried
 * }</pre>
 *
 * @param order the candidates' indices; null if they are in order as they stand
 * @param extremes for each further key, the least and the greatest of node n at 2n and 2n + 1
 */
record SortedMembers(int size, int @Nullable [] order, int[][] extremes) {
    /** The candidates below a leaf of the tree. */
    static final int LEAF = 4;

    static SortedMembers of(List<double[]> keys) {
        double[] first = keys.get(0);
        int[] order = Permutation.sorting(first.length, (a, b) -> Double.compare(first[a], first[b]));
        int[][] extremes = new int[keys.size() - 1][];
        for (int key = 1; key < keys.size(); key++) {
            extremes[key - 1] = new int[2 * (4 * (first.length / LEAF) + 8)];
            fill(extremes[key - 1], keys.get(key), order, 1, 0, first.length);
        }
        return new SortedMembers(first.length, order, extremes);
    }

    private static void fill(int[] tree, double[] key, int[] order, int node, int from, int to) {
        tree[2 * node] = order[from];
        tree[2 * node + 1] = order[from];
        if (to - from <= LEAF) {
            for (int rank = from; rank < to; rank++) {
                widen(tree, key, node, order[rank]);
            }
            return;
        }
        fill(tree, key, order, 2 * node, from, (from + to) >>> 1);
        fill(tree, key, order, 2 * node + 1, (from + to) >>> 1, to);
        for (int child = 4 * node; child < 4 * node + 4; child++) {
            widen(tree, key, node, tree[child]);
        }
    }

    private static void widen(int[] tree, double[] key, int node, int index) {
        tree[2 * node] = key[index] < key[tree[2 * node]] ? index : tree[2 * node];
        tree[2 * node + 1] = key[index] > key[tree[2 * node + 1]] ? index : tree[2 * node + 1];
    }

    int index(int rank) {
        return order == null ? rank : order[rank];
    }
}
