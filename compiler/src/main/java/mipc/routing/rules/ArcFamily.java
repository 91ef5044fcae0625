package mipc.routing.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import org.jspecify.annotations.Nullable;

/** The columns of a variable whose two subscripts are vertices: those that join two vertices, and are not fixed at 0. */
final class ArcFamily {
    private final int depot;
    private final int[][] columns;
    private final int[] from;
    private final int[] to;
    private final int[] entering;
    private final int[] leaving;

    /** A row's terms of this family, if they weigh all arcs into a customer alike, and all arcs out of it. */
    record Star(int customer, double in, double out) {}

    ArcFamily(Routing routing, Matrix matrix, ColumnRanges ranges, String name) {
        int size = routing.size();
        depot = routing.depot();
        columns = new int[size][size];
        Arrays.stream(columns).forEach(row -> Arrays.fill(row, -1));
        from = new int[matrix.columnCount()];
        to = new int[from.length];
        entering = new int[size];
        leaving = new int[size];
        for (int column : matrix.columns().indicesOf(name)) {

            int i = routing.vertex(matrix.columns().subscripts(column)[0]);
            int j = routing.vertex(matrix.columns().subscripts(column)[1]);
            if (i >= 0 && j >= 0 && i != j && !ranges.isZero(column)) {
                columns[i][j] = column;
                from[column] = i;
                to[column] = j;
                leaving[i]++;
                entering[j]++;
            }
        }
    }

    /** The column of an arc, or -1. */
    int column(int i, int j) {
        return columns[i][j];
    }

    boolean has(int column) {
        return from[column] != to[column];
    }

    int from(int column) {
        return from[column];
    }

    int to(int column) {
        return to[column];
    }

    boolean leaves(int vertex) {
        return leaving[vertex] > 0;
    }

    /** A single arc may be a star at either end. */
    List<Star> stars(Inequality row) {
        int[] terms = row.terms(this::has);
        List<Star> stars = new ArrayList<>();
        for (int end = 0; end < 2 && terms.length > 0; end++) {
            int vertex = (end == 0 ? from : to)[row.column(terms[0])];
            Star star = vertex == depot ? null : star(row, terms, vertex);
            if (star != null) {
                stars.add(star);
            }
        }
        return stars;
    }

    private @Nullable Star star(Inequality row, int[] terms, int customer) {
        double[] weights = new double[2];
        int[] counts = new int[2];
        for (int term : terms) {
            int column = row.column(term);
            int side = to[column] == customer ? 0 : 1;
            if ((side == 1 && from[column] != customer) || (counts[side]++ > 0 && weights[side] != row.weight(term))) {
                return null;
            }
            weights[side] = row.weight(term);
        }
        return (counts[0] == 0 || counts[0] == entering[customer]) && (counts[1] == 0 || counts[1] == leaving[customer])
                ? new Star(customer, weights[0], weights[1])
                : null;
    }
}
