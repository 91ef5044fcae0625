package mipc.routing.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.routing.Routing;

/** What the bounds and the plainest rows of a model say of its arcs: which are forbidden or forced, and how many routes there are. */
final class ArcRules {
    private static final double SLACK = 1e-9;

    private final int size;
    private final List<IntBinaryOperator> layers;
    private final BitSet all = new BitSet();
    private final BitSet loops = new BitSet();
    private final BitSet leaving = new BitSet();
    private final BitSet returning = new BitSet();
    private final BitSet forbidden = new BitSet();
    private final BitSet forced = new BitSet();
    private int fewest;
    private int most = Integer.MAX_VALUE;

    private ArcRules(int size, List<IntBinaryOperator> layers) {
        this.size = size;
        this.layers = layers;
    }

    /** Each of the {@code layers} gives a column of an arc, or -1. The arc is used if any of them is. */
    static ArcRules of(Routing routing, Matrix matrix, List<IntBinaryOperator> layers) {
        ArcRules rules = new ArcRules(routing.size(), layers);
        int depot = routing.depot();
        for (IntBinaryOperator layer : layers) {
            for (int from = 0; from < rules.size; from++) {
                for (int to = 0; to < rules.size; to++) {
                    int column = layer.applyAsInt(from, to);
                    if (column >= 0) {
                        rules.all.set(column);
                        rules.forbidden.set(column, matrix.columns().upper(column) < 1);
                        rules.forced.set(column, matrix.columns().lower(column) > 0);
                        rules.loops.set(column, from == depot && to == depot);
                        rules.leaving.set(column, from == depot && to != depot);
                        rules.returning.set(column, from != depot && to == depot);
                    }
                }
            }
        }
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                rules.read(block, row);
            }
        }
        return rules;
    }

    /** Only a row that counts arcs is read. A sum over all vertices may take in the loop at the depot. */
    private void read(RowBlock block, int row) {
        int from = block.starts()[row];
        int to = block.starts()[row + 1];
        for (int k = from; k < to; k++) {
            if (!all.get(block.columns()[k])
                    || block.values().get(k) != block.values().get(from)) {
                return;
            }
        }
        BitSet counted = new BitSet();
        Arrays.stream(block.columns(), from, to)
                .filter(column -> !loops.get(column))
                .forEach(counted::set);
        if (counted.isEmpty()) {
            return;
        }
        double weight = block.values().get(from);
        int least = (int) Math.ceil((weight > 0 ? block.lower() : block.upper()).get(row) / weight - SLACK);
        int greatest = (int) Math.floor((weight > 0 ? block.upper() : block.lower()).get(row) / weight + SLACK);
        if (counted.equals(leaving) || counted.equals(returning)) {
            fewest = Math.max(fewest, least);
            most = Math.min(most, greatest);
        } else if (greatest == 0) {
            forbidden.or(counted);
        } else if (least == to - from) {
            forced.or(counted);
        }
    }

    boolean forbids(int from, int to) {
        for (IntBinaryOperator layer : layers) {
            int column = layer.applyAsInt(from, to);
            if (column >= 0 && !forbidden.get(column)) {
                return false;
            }
        }
        return true;
    }

    boolean forces(int from, int to) {
        for (IntBinaryOperator layer : layers) {
            int column = layer.applyAsInt(from, to);
            if (column >= 0 && forced.get(column)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it forbids every arc into a customer, or every arc out of it. */
    boolean avoids(int customer) {
        return IntStream.range(0, size).allMatch(other -> other == customer || forbids(other, customer))
                || IntStream.range(0, size).allMatch(other -> other == customer || forbids(customer, other));
    }

    int fewest() {
        return fewest;
    }

    int most() {
        return most;
    }
}
