package mipc.solving.session;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import mipc.base.support.IntList;

/** Gives rows, or columns, numbers that stay the same while HiGHS, which counts only what it holds, moves them. */
final class Numbering {
    /** The number at each of HiGHS's positions. */
    private final IntList held = new IntList();

    /** For each number, its position plus 1, or 0. */
    private int[] positions;

    /** One more than the highest number so far. */
    private int limit;

    /** For numbers that are, so far, below a limit. */
    Numbering(int limit) {
        this.limit = limit;
        this.positions = new int[limit];
    }

    int limit() {
        return limit;
    }

    int size() {
        return held.size();
    }

    int[] numbers() {
        return held.toArray();
    }

    /** -1 for a number that is not held. */
    int position(int number) {
        return number < limit ? positions[number] - 1 : -1;
    }

    int[] positions(int[] numbers) {
        return Arrays.stream(numbers)
                .map(number -> Objects.checkIndex(position(number), size()))
                .toArray();
    }

    void add(int number) {
        limit = Math.max(limit, number + 1);
        positions = limit > positions.length ? Arrays.copyOf(positions, IntList.larger(limit)) : positions;
        held.add(number);
        positions[number] = held.size();
    }

    void remove(int[] numbers) {
        Arrays.stream(numbers).forEach(number -> positions[number] = 0);
        int[] before = numbers();
        held.clear();
        Arrays.stream(before).filter(number -> positions[number] > 0).forEach(this::add);
    }

    /** What is not held gets 0. */
    double[] byNumber(double[] byPosition) {
        double[] all = new double[limit];
        for (int k = 0; k < Math.min(byPosition.length, size()); k++) {
            all[held.get(k)] = byPosition[k];
        }
        return all;
    }

    BitSet byNumber(BitSet byPosition) {
        BitSet all = new BitSet();
        byPosition.stream().forEach(k -> all.set(held.get(k)));
        return all;
    }
}
