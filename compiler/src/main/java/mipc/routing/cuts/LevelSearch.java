package mipc.routing.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.solving.cuts.Separator;

/**
 * A tabu search for the sets S_1 to S_k of a violated inequality (3.13). It moves one customer at a time to another level.
 * The best S' follows from the levels: it has each customer of a low level into which the arcs from S have an excess.
 */
final class LevelSearch {
    private static final int STEPS = 40;

    private final double[][] weights;
    private final double[][] excess;
    private final int depot;
    private final int top;

    /** The highest level of a customer in S'. */
    private final int low;

    private final Random random;

    /** For each vertex, those that an arc with weight or excess joins it to, in either direction. */
    private final int[][] adjacent;

    private final int[] levels;

    /** For each customer, the excess of the arcs from S into it. */
    private final double[] received;

    private final Map<List<Integer>, Levels> found = new LinkedHashMap<>();
    private double violation;

    /** The level of each vertex, the customers of S', and by how much their inequality is violated. */
    record Levels(int[] ofVertices, BitSet targets, double violation) {}

    LevelSearch(double[][] weights, double[][] excess, int depot, int top, Random random) {
        this.weights = weights;
        this.excess = excess;
        this.depot = depot;
        this.top = top;
        this.low = Math.min(2, top - 1);
        this.random = random;
        this.levels = new int[weights.length];
        this.received = new double[weights.length];
        this.adjacent = new int[weights.length][];
        Arrays.setAll(
                adjacent,
                one -> IntStream.range(0, weights.length)
                        .filter(other -> weights[one][other] + weights[other][one] > 1e-9
                                || excess[one][other] != 0
                                || excess[other][one] != 0)
                        .toArray());
    }

    /** Searches from each customer that an excess leaves, which stays in S. */
    Collection<Levels> fromEachCustomer(Deadline deadline) {
        for (int seed = 0; seed < levels.length && !deadline.hasPassed(); seed++) {
            if (Arrays.stream(excess[seed]).anyMatch(amount -> amount > Separator.VIOLATED)) {
                clear();
                move(seed, top);
                search(seed);
            }
        }
        return found.values();
    }

    /** Searches from given levels. */
    Collection<Levels> from(int[] start) {
        for (int seed = 0; seed < levels.length; seed++) {
            if (start[seed] == top) {
                clear();
                IntStream.range(0, levels.length)
                        .filter(vertex -> start[vertex] > 1)
                        .forEach(vertex -> move(vertex, start[vertex]));
                search(seed);
            }
        }
        return found.values();
    }

    private void clear() {
        Arrays.fill(levels, 1);
        levels[depot] = 0;
        Arrays.fill(received, 0);
        violation = 0;
    }

    private void search(int seed) {
        int[] frozenUntil = new int[levels.length];
        frozenUntil[seed] = Integer.MAX_VALUE;
        frozenUntil[depot] = Integer.MAX_VALUE;
        Levels best = null;
        for (int step = 0; step < STEPS + 4 * top; step++) {
            if (violation > (best == null ? Separator.VIOLATED : best.violation + 1e-9)) {
                best = snapshot();
            }
            int moved = moveBest(frozenUntil, step);
            if (moved >= 0) {
                frozenUntil[moved] = step + 2 + random.nextInt(4);
            }
        }
        if (best != null) {
            found.put(Arrays.stream(best.ofVertices).boxed().toList(), best);
        }
    }

    /** Makes the best move of a customer that is raised or next to one, even for the worse. Gives that customer, or -1. */
    private int moveBest(int[] frozenUntil, int step) {
        int chosen = -1;
        int chosenLevel = 0;
        double most = Double.NEGATIVE_INFINITY;
        int size = levels.length;
        for (int k = 0, vertex = random.nextInt(size); k < size; k++, vertex = vertex + 1 == size ? 0 : vertex + 1) {
            for (int option = 0; option < 3 && frozenUntil[vertex] <= step && isInvolved(vertex); option++) {
                int level = option == 0
                        ? levels[vertex] + 1
                        : option == 1 ? levels[vertex] - 1 : levels[vertex] == top ? 1 : top;
                double change = level < 1 || level > top ? Double.NEGATIVE_INFINITY : change(vertex, level);
                if (change > most + 1e-9) {
                    most = change;
                    chosen = vertex;
                    chosenLevel = level;
                }
            }
        }
        if (chosen >= 0) {
            move(chosen, chosenLevel);
        }
        return chosen;
    }

    private boolean isInvolved(int vertex) {
        for (int other : adjacent[vertex]) {
            if (levels[other] > 1) {
                return true;
            }
        }
        return levels[vertex] > 1;
    }

    /** By how much the violation would rise. */
    private double change(int vertex, int level) {
        int old = levels[vertex];
        int joins = (level == top ? 1 : 0) - (old == top ? 1 : 0);
        double change = ((level <= low ? 1 : 0) - (old <= low ? 1 : 0)) * Math.max(0, received[vertex]);
        for (int other : adjacent[vertex]) {
            int there = levels[other];
            change -= weights[other][vertex] * (jumped(there, level) - jumped(there, old))
                    + weights[vertex][other] * (jumped(level, there) - jumped(old, there));
            if (joins != 0 && there <= low) {
                change += Math.max(0, received[other] + joins * excess[vertex][other]) - Math.max(0, received[other]);
            }
        }
        return change;
    }

    private static int jumped(int from, int to) {
        return Math.max(0, to - from - 1);
    }

    private void move(int vertex, int level) {
        violation += change(vertex, level);
        int joins = (level == top ? 1 : 0) - (levels[vertex] == top ? 1 : 0);
        for (int other : adjacent[vertex]) {
            received[other] += joins * excess[vertex][other];
        }
        levels[vertex] = level;
    }

    private Levels snapshot() {
        BitSet targets = new BitSet();
        for (int vertex = 0; vertex < levels.length; vertex++) {
            targets.set(vertex, vertex != depot && levels[vertex] <= low && received[vertex] > 1e-9);
        }
        return new Levels(levels.clone(), targets, violation);
    }
}
