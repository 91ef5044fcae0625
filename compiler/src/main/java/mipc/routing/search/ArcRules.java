package mipc.routing.search;

import java.util.Arrays;
import java.util.BitSet;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;

/** What the bounds and the plainest rows of a model say of its arcs: which are forbidden or forced, and how many routes there are. */
final class ArcRules {
    private static final double SLACK = 1e-9;

    private final BitSet all = new BitSet();
    private final BitSet leaving = new BitSet();
    private final BitSet returning = new BitSet();
    private final BitSet forbidden = new BitSet();
    private final BitSet forced = new BitSet();
    private int fewest;
    private int most = Integer.MAX_VALUE;

    private ArcRules() {}

    static ArcRules of(Routing routing, Matrix matrix, ArcColumns arcs) {
        ArcRules rules = new ArcRules();
        for (int column : arcs.all()) {
            rules.all.set(column);
            rules.forbidden.set(column, matrix.columns().upper(column) < 1);
            rules.forced.set(column, matrix.columns().lower(column) > 0);
        }
        for (int customer : routing.instance().customers()) {
            mark(rules.leaving, arcs.column(routing.depot(), customer));
            mark(rules.returning, arcs.column(customer, routing.depot()));
        }
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                rules.read(block, row, arcs.column(routing.depot(), routing.depot()));
            }
        }
        return rules;
    }

    private static void mark(BitSet columns, int column) {
        if (column >= 0) {
            columns.set(column);
        }
    }

    /** Only a row that counts arcs is read. A sum over all vertices may take in the {@code loop} at the depot. */
    private void read(RowBlock block, int row, int loop) {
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
                .filter(column -> column != loop)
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

    boolean forbids(int column) {
        return forbidden.get(column);
    }

    boolean forces(int column) {
        return forced.get(column);
    }

    int fewest() {
        return fewest;
    }

    int most() {
        return most;
    }
}
