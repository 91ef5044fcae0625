package mipc.routing.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.routing.Routing;
import mipc.solving.cuts.Separator;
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
    private final Routing routing;
    private final double[] demands;
    private final double capacity;
    private final double total;

    /** The mean demand, which is the unit in which the search steps. */
    private final double stride;

    /** What speaks for a customer besides its flows: the share of a route by which its demand is above the mean. */
    private final double[] appeal;

    private final Random random;
    /** The flow between two vertices in both directions, and all flow into each. */
    private final double[][] exchange;

    private final double[] inflow;
    private final int[][] adjacent;
    private final Map<BitSet, Double> violations = new LinkedHashMap<>();
    private final BitSet set = new BitSet();

    /** What each customer would add to the flow into the set by changing sides, less its appeal. */
    private final double[] changes;

    private double entering;
    private int count;
    private double load;
    private @Nullable BitSet best;
    private double bestViolation;

    SetSearch(double[][] weights, Routing routing, Random random) {
        this.size = weights.length;
        this.routing = routing;
        this.depot = routing.depot();
        this.demands = routing.demands();
        this.total = Arrays.stream(demands).sum();
        this.stride = total == 0 ? 1 : total / (size - 1);
        this.capacity = Math.min(routing.capacity(), total + stride);
        this.appeal = Arrays.stream(demands)
                .map(demand -> (demand - stride) / capacity)
                .toArray();
        this.random = random;
        this.exchange = new double[size][size];
        this.inflow = new double[size];
        this.changes = new double[size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                exchange[from][to] = from == to ? 0 : weights[from][to] + weights[to][from];
                inflow[to] += from == to ? 0 : weights[from][to];
            }
        }
        this.adjacent = Arrays.stream(exchange)
                .map(row -> IntStream.range(0, size)
                        .filter(other -> row[other] != 0)
                        .toArray())
                .toArray(int[][]::new);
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
        int[] unfrozen = new int[size];
        for (int seed = 0; seed < size && !deadline.hasPassed(); seed++) {
            clear();
            for (int next = seed; next >= 0 && next != depot; next = cheapestMove(true, false, unfrozen, 0)) {
                // Keep one set for each number of routes, and not only the worst of all.
                if (routing.routesFor(load + demands[next]) > routing.routesFor(load)) {
                    keep();
                }
                flip(next);
            }
            keep();
        }
    }

    /** Tabu search around each load at which one more route is needed, from some random starts. */
    void wander(int starts, Deadline deadline) {
        for (int full = 0; full * capacity < total; full++) {
            double target = full * capacity + stride;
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
            search(load + (attempt % 3 - 1) * capacity);
        }
    }

    private void search(double target) {
        int[] frozenUntil = new int[size];
        int steps = STEPS + (int) (Math.abs(target - load) / stride);
        for (int step = 1; step <= steps; step++) {
            int move = cheapestMove(
                    load < target + LEEWAY * stride, count > 1 && load > target - LEEWAY * stride, frozenUntil, step);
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
        double[] changes = this.changes;
        // A random starting point breaks ties.
        int start = random.nextInt(size);
        for (int lap = 0; lap < 2; lap++) {
            for (int vertex = lap == 0 ? start : 0, end = lap == 0 ? size : start; vertex < end; vertex++) {
                if (changes[vertex] < cheapest && frozenUntil[vertex] <= step && (set.get(vertex) ? mayDrop : mayAdd)) {
                    cheapest = changes[vertex] - 1e-9;
                    move = vertex;
                }
            }
        }
        return move;
    }

    private void flip(int vertex) {
        int sign = set.get(vertex) ? -1 : 1;
        entering += changes[vertex] + sign * appeal[vertex];
        count += sign;
        load += sign * demands[vertex];
        set.flip(vertex);
        changes[vertex] = -changes[vertex];
        for (int other : adjacent[vertex]) {
            changes[other] += (set.get(other) ? sign : -sign) * exchange[vertex][other];
        }
        double violation = routing.routesFor(load) - entering;
        if (violation > Separator.VIOLATED && violation > bestViolation + 1e-9) {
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
        Arrays.setAll(changes, vertex -> vertex == depot ? Double.POSITIVE_INFINITY : inflow[vertex] - appeal[vertex]);
        entering = 0;
        count = 0;
        load = 0;
    }
}
