package mipc.solving.session;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.Entries;
import mipc.matrix.Family;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.Transpose;
import mipc.solving.highs.HighsHost.HostCall;

/** Lays a matrix out as the C interface of HiGHS takes it: all blocks joined into one set of arrays, row by row. */
final class HighsMatrix {
    private static final int ROW_WISE = 2;

    private HighsMatrix() {}

    /** The call that gives HiGHS the whole matrix. */
    static HostCall passing(Matrix matrix) {
        int columns = matrix.columnCount();
        int rows = matrix.rowCount();
        Matrix.JoinedRows joined = matrix.joinedRows();
        LinearObjective objective = matrix.objective();
        return new HostCall(
                "passMip",
                columns,
                rows,
                joined.values().length,
                ROW_WISE,
                (int) objective.sign(),
                objective.constant(),
                IntStream.range(0, columns).mapToDouble(objective.costs()::get).toArray(),
                matrix.columns().bounds(false),
                matrix.columns().bounds(true),
                matrix.rows().bounds(false),
                matrix.rows().bounds(true),
                joined.starts(),
                joined.columns(),
                joined.values(),
                IntStream.range(0, columns)
                        .map(column -> matrix.isInteger(column) ? 1 : 0)
                        .toArray());
    }

    /** The arguments of {@code Highs_addRows}. */
    static Object[] rows(RowBlock block) {
        double[] lower = new double[block.size()];
        double[] upper = new double[block.size()];
        double[] values = new double[block.columns().length];
        block.lower().copyTo(lower, 0, lower.length);
        block.upper().copyTo(upper, 0, upper.length);
        block.values().copyTo(values, 0, values.length);
        return new Object[] {block.size(), lower, upper, values.length, block.starts(), block.columns(), values};
    }

    /** The arguments of {@code Highs_addCols}, for the columns that a block of all rows is restricted to. */
    static Object[] columns(int[] numbers, double[] costs, double[] lower, double[] upper, RowBlock block) {
        Entries entries = Transpose.of(List.of(block), numbers.length);
        int[] indices = new int[entries.cells().length];
        double[] values = new double[indices.length];
        Arrays.setAll(indices, entries::other);
        Arrays.setAll(values, entries::value);
        double[] own = pick(costs, numbers);
        double[] low = pick(lower, numbers);
        double[] high = pick(upper, numbers);
        return new Object[] {numbers.length, own, low, high, indices.length, entries.starts(), indices, values};
    }

    /** The same for columns that have their own terms. */
    static Object[] columns(List<SparseColumn> columns, Numbering rows) {
        int[] starts = new int[columns.size() + 1];
        for (int k = 0; k < columns.size(); k++) {
            starts[k + 1] = starts[k] + columns.get(k).rows().length;
        }
        int[] indices = new int[starts[columns.size()]];
        double[] values = new double[indices.length];
        for (int k = 0; k < columns.size(); k++) {
            SparseColumn column = columns.get(k);
            for (int term = 0; term < column.rows().length; term++) {
                indices[starts[k] + term] = rows.position(column.rows()[term]);
                values[starts[k] + term] = column.values()[term];
            }
        }
        double[] costs = columns.stream().mapToDouble(SparseColumn::cost).toArray();
        double[] upper = new double[costs.length];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new Object[] {
            costs.length, costs, new double[costs.length], upper, indices.length, starts, indices, values
        };
    }

    private static double[] pick(double[] values, int[] positions) {
        return Arrays.stream(positions).mapToDouble(at -> values[at]).toArray();
    }

    /** Some rows over the columns that HiGHS holds from one position on, which counts as 0. */
    static RowBlock restricted(List<SparseRow> rows, Numbering columns, int first) {
        RowBuffer buffer = new RowBuffer();
        int[] indices = new int[columns.size() - first];
        double[] values = new double[indices.length];
        for (SparseRow row : rows) {
            int count = 0;
            int[] all = row.columns();
            for (int k = row.from(), to = row.to(); k < to; k++) {
                int position = columns.position(all[k]) - first;
                if (position >= 0) {
                    indices[count] = position;
                    values[count++] = row.values().get(k);
                }
            }
            buffer.add(indices, values, count, row.lower(), row.upper());
        }
        return buffer.toBlock(Family.added("_.held", "", 0, "the solver"));
    }
}
