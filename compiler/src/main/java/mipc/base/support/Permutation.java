package mipc.base.support;

import java.util.function.IntBinaryOperator;

/** Sorts the indices of things without boxing them, which the standard library cannot. */
public final class Permutation {
    private Permutation() {}

    /** The numbers from 0 up to {@code size}, in the order of a comparison; equal ones keep theirs. */
    public static int[] sorting(int size, IntBinaryOperator comparison) {
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            order[k] = k;
        }
        sort(order, new int[size], 0, size, comparison);
        return order;
    }

    private static void sort(int[] order, int[] spare, int from, int to, IntBinaryOperator comparison) {
        int middle = (from + to) >>> 1;
        if (middle == from) {
            return;
        }
        sort(order, spare, from, middle, comparison);
        sort(order, spare, middle, to, comparison);
        if (comparison.applyAsInt(order[middle - 1], order[middle]) > 0) {
            System.arraycopy(order, from, spare, from, middle - from);
            for (int left = from, right = middle, next = from; left < middle; next++) {
                order[next] = right < to && comparison.applyAsInt(spare[left], order[right]) > 0
                        ? order[right++]
                        : spare[left++];
            }
        }
    }
}
