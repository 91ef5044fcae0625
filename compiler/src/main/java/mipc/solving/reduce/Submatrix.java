package mipc.solving.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;

/** Some rows and columns of a matrix, under their own names. */
public final class Submatrix {
    private Submatrix() {}

    /**
     * The rows and columns at some ascending indices. The terms in other columns are left out, and so are the formulas.
     *
     * @param lower for every column of the whole, the bound that it is to have; and so for {@code upper}
     */
    public static Matrix of(Matrix whole, int[] rows, int[] columns, double[] lower, double[] upper) {
        LinearObjective objective = whole.objective();
        double[] costs =
                Arrays.stream(columns).mapToDouble(objective.costs()::get).toArray();
        return whole.withColumns(columns(whole.columns(), columns, lower, upper))
                .replacingRows(rows(whole, rows, columns))
                .withObjective(new LinearObjective(
                        objective.family(),
                        objective.subscripts(),
                        objective.maximize(),
                        objective.constant(),
                        CompactDoubles.copyOf(costs, costs.length)));
    }

    private static List<ColumnBlock> columns(Axis<ColumnBlock> axis, int[] kept, double[] lower, double[] upper) {
        List<ColumnBlock> blocks = new ArrayList<>();
        for (Selection part : Selection.of(axis, kept)) {
            ColumnBlock block = axis.blocks().get(part.block());
            int first = axis.first(part.block());
            blocks.add(new ColumnBlock(
                    block.family(),
                    part.offsets().length,
                    part.subscripts(),
                    pick(lower, first, part.offsets()),
                    pick(upper, first, part.offsets()),
                    block.integer()));
        }
        return blocks;
    }

    private static CompactDoubles pick(double[] values, int first, int[] offsets) {
        return CompactDoubles.copyOf(
                Arrays.stream(offsets).mapToDouble(k -> values[first + k]).toArray(), offsets.length);
    }

    /** For each of so many columns, its number among some of them, or -1. */
    static int[] places(int count, int[] kept) {
        int[] places = new int[count];
        Arrays.fill(places, -1);
        for (int k = 0; k < kept.length; k++) {
            places[kept[k]] = k;
        }
        return places;
    }

    private static List<RowBlock> rows(Matrix whole, int[] rows, int[] kept) {
        int[] places = places(whole.columnCount(), kept);
        List<RowBlock> blocks = new ArrayList<>();
        int[] columns = new int[kept.length];
        double[] values = new double[kept.length];
        for (Selection part : Selection.of(whole.rows(), rows)) {
            RowBlock block = whole.rows().blocks().get(part.block());
            RowBuffer buffer = new RowBuffer();
            for (int row : part.offsets()) {
                int count = 0;
                for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                    if (places[block.columns()[k]] >= 0) {
                        columns[count] = places[block.columns()[k]];
                        values[count++] = block.values().get(k);
                    }
                }
                buffer.add(
                        columns,
                        values,
                        count,
                        block.lower().get(row),
                        block.upper().get(row));
            }
            blocks.add(buffer.toBlock(block.family(), part.subscripts()));
        }
        return blocks;
    }
}
