package mipc.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.support.Monitor;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.NameList;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.Subscripts;

/** Matrices that no model states. */
public final class Matrices {
    private Matrices() {}

    /**
     * Maximise 5 take[a] + 4 take[b] + 3 take[c] over binaries, where 2 take[a] + w take[b] + take[c] is at most 4. Of the
     * eight points, the best is {a, c} with 8 at w = 3, and {a, b} with 9 at w = 2.
     */
    public static Matrix knapsack(double w) {
        Members members = new Members();
        int[] items = {members.of("a"), members.of("b"), members.of("c")};
        ColumnBlock take = new ColumnBlock(
                family("take", 1),
                3,
                Subscripts.copyOf(1, items, 3),
                CompactDoubles.constant(0),
                CompactDoubles.constant(1.5),
                true);
        return new MatrixBuilder("sack", members)
                .addColumns(List.of(take))
                .addRows(List.of(row("room", Double.NEGATIVE_INFINITY, 4, 2, w, 1)))
                .optimise(row("worth", 0, 0, 5, 4, 3), true)
                .build(false, Monitor.SILENT);
    }

    public static Family family(String name, int arity) {
        return Family.added(name, "", arity, "test");
    }

    /** A family of one row, over the first columns. */
    public static RowBlock row(String name, double lower, double upper, double... coefficients) {
        RowBuffer row = new RowBuffer();
        row.add(IntStream.range(0, coefficients.length).toArray(), coefficients, coefficients.length, lower, upper);
        return row.toBlock(family(name, 0));
    }

    public static NameList names(String... names) {
        NameList list = new NameList();
        Arrays.stream(names).forEach(list::add);
        return list;
    }
}
