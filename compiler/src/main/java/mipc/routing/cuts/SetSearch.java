package mipc.routing.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mipc.cuts.Separator;
import mipc.support.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Heuristics that look for sets of customers into which too little flows.
 *
 * <pre>{@code
 * Q = 2, with the route depot -> a -> b -> c -> depot
 * growing from a    gives {a}, {a,b} and {a,b,c}, and 1 flows into each
 * {a,b,c}           needs ceil(3 / 2) = 2, so it is violated by 1
 * }</pre>
 */
final class SetSearch {
    private static final int STEPS = 60;
    private static final int LEEWAY = 2;

    private final int size;
    private final int depot;
    private final int capacity;
    private final Random random;
    /** The flow between two vertices in both directions, and all flow into each. */
    private final double[][] exchange;

    private final double[] inflow;
    private final Map<BitSet, Double> violations = new LinkedHashMap<>();
    private final BitSet set = new BitSet();
    private final double[] attached;
    private double entering;
    private int count;
    private @Nullable BitSet best;
    private double bestViolation;

    SetSearch(double[][] weights, int depot, int capacity, Random random) {
        this.size = weights.length;
        this.depot = depot;
        this.capacity = capacity;
        this.random = random;
        this.exchange = new double[size][size];
        this.inflow = new double[size];
        this.attached = new double[size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                exchange[from][to] = from == to ? 0 : weights[from][to] + weights[to][from];
                inflow[to] += from == to ? 0 : weights[from][to];
            }
        }
    }

    int found() {
        return violations.size();
    }

    /** The most violated sets, and among equals the smallest. */
    List<BitSet> best(int most) {
        return violations.keySet().stream()
                .sorted(Comparator.comparingDouble(
                                (BitSet found) -> -Math.rint(1e6 * violations.getOrDefault(found, 0.0)))
                        .thenComparingInt(BitSet::cardinality))
                .limit(most)
                .toList();
    }

    /** Adds, again and again, the customer that is most tightly attached. On an integer solution this finds every bad route. */
    void growFromEachCustomer(Deadline deadline) {
        for (int seed = 0; seed < size && !deadline.hasPassed(); seed++) {
            clear();
            for (int next = seed; next >= 0 && next != depot; next = cheapestMove(true, false, new int[size], 0)) {
                flip(next);
                // Keep one set for each number of routes, and not only the worst of all.
                if (count % capacity == 0) {
                    keep();
                }
            }
            keep();
        }
    }

    /** Tabu search around each size at which one more route is needed, from some random starts. */
    void wander(int starts, Deadline deadline) {
        for (int target = 1; target < size; target += capacity) {
            for (int start = 0; start < starts && !deadline.hasPassed(); start++) {
                clear();
                int seed = random.nextInt(size - 1);
                flip(seed < depot ? seed : seed + 1);
                search(target);
            }
        }
    }

    /** Tabu search from a given set. */
    void explore(BitSet start) {
        for (int attempt = 0; attempt < 8; attempt++) {
            clear();
            start.stream().forEach(this::flip);
            keep();
            search(count + (attempt % 3 - 1) * capacity);
        }
    }

    private void search(int target) {
        int[] frozenUntil = new int[size];
        int steps = STEPS + Math.abs(target - count);
        for (int step = 1; step <= steps; step++) {
            int move = cheapestMove(count < target + LEEWAY, count > Math.max(1, target - LEEWAY), frozenUntil, step);
            if (move >= 0) {
                flip(move);
                frozenUntil[move] = step + 3 + random.nextInt(5);
            }
        }
        keep();
    }

    private int cheapestMove(boolean mayAdd, boolean mayDrop, int[] frozenUntil, int step) {
        int move = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        // A random starting point breaks ties.
        for (int k = 0, vertex = random.nextInt(size); k < size; k++, vertex = vertex + 1 == size ? 0 : vertex + 1) {
            boolean inside = set.get(vertex);
            double change = inside ? attached[vertex] - inflow[vertex] : inflow[vertex] - attached[vertex];
            if (change < cheapest - 1e-9
                    && vertex != depot
                    && frozenUntil[vertex] <= step
                    && (inside ? mayDrop : mayAdd)) {
                cheapest = change;
                move = vertex;
            }
        }
        return move;
    }

    private void flip(int vertex) {
        int sign = set.get(vertex) ? -1 : 1;
        entering += sign * (inflow[vertex] - attached[vertex]);
        count += sign;
        set.flip(vertex);
        for (int other = 0; other < size; other++) {
            attached[other] += sign * exchange[vertex][other];
        }
        double violation = Math.ceil((double) count / capacity) - entering;
        if (violation > Math.max(Separator.VIOLATED, bestViolation + 1e-9)) {
            bestViolation = violation;
            best = (BitSet) set.clone();
        }
    }

    private void keep() {
        if (best != null) {
            violations.put(best, bestViolation);
        }
        best = null;
        bestViolation = 0;
    }

    private void clear() {
        set.clear();
        Arrays.fill(attached, 0);
        entering = 0;
        count = 0;
    }
}
