package mipc.routing.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import org.jspecify.annotations.Nullable;

/** Finds the variable {@code f[i,j]} that counts the customers still to visit. A row on any other f would cut off valid routes. */
final class FlowColumns {
    private FlowColumns() {}

    /** The column of each arc, or -1. Null unless every arc into a customer has one, and a row leaves 1 of it at each customer. */
    static int @Nullable [][] of(Routing routing, Matrix matrix, ArcColumns arcs) {
        int[][] columns = new int[routing.size()][routing.size()];
        Arrays.stream(columns).forEach(row -> Arrays.fill(row, -1));
        Map<Integer, int[]> ends = new HashMap<>();
        for (int b = 0; b < matrix.columns().blocks().size(); b++) {
            ColumnBlock block = matrix.columns().blocks().get(b);
            for (int k = 0; block.family().name().equals("f") && block.family().arity() == 2 && k < block.size(); k++) {
                int[] arc = Arrays.stream(block.subscripts().tuple(k))
                        .map(routing::vertex)
                        .toArray();
                if (arc[0] < 0 || arc[1] < 0) {
                    return null;
                }
                columns[arc[0]][arc[1]] = matrix.columns().first(b) + k;
                ends.put(matrix.columns().first(b) + k, arc);
            }
        }
        BitSet served = new BitSet();
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++) {
                served.set(delivery(block, row, ends, routing.depot()));
            }
        }
        for (int to : routing.instance().customers()) {
            for (int from = 0; from < routing.size(); from++) {
                if (!served.get(to) || (from != to && arcs.column(from, to) >= 0 && columns[from][to] < 0)) {
                    return null;
                }
            }
        }
        return columns;
    }

    /** The customer of whom a row says that its inflow less its outflow is 1; the depot for any other row. */
    private static int delivery(RowBlock block, int row, Map<Integer, int[]> ends, int depot) {
        double side = block.lower().get(row);
        int customer = depot;
        for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
            int[] arc = side == block.upper().get(row) ? ends.get(block.columns()[k]) : null;
            double coefficient = block.values().get(k);
            if (arc == null || Math.abs(coefficient) != Math.abs(side)) {
                return depot;
            }
            int own = arc[coefficient == side ? 1 : 0];
            if (k > block.starts()[row] && own != customer) {
                return depot;
            }
            customer = own;
        }
        return customer;
    }
}
