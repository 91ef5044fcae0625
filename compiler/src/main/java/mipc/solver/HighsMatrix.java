package mipc.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.highs.HighsHost.HostCall;
import mipc.matrix.Entries;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/** Lays a matrix out as the C interface of HiGHS takes it: all blocks joined into one set of arrays, row by row. */
final class HighsMatrix {
    private static final int ROW_WISE = 2;

    private HighsMatrix() {}

    /** The call that gives HiGHS the whole matrix. */
    static HostCall passing(Matrix matrix) {
        int columns = matrix.columns().size();
        int rows = matrix.rows().size();
        int[] starts = new int[rows + 1];
        int[] indices = new int[(int) matrix.nonzeros()];
        double[] values = new double[indices.length];
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            int base = starts[row];
            for (int k = 0; k < block.columns().length; k++) {
                indices[base + k] = block.columns()[k];
                values[base + k] = block.values().get(k);
            }
            for (int k = 1; k <= block.size(); k++) {
                starts[++row] = base + block.starts()[k];
            }
        }
        LinearObjective objective = matrix.objective();
        return new HostCall(
                "passMip",
                columns,
                rows,
                starts[row],
                ROW_WISE,
                (int) objective.sign(),
                objective.constant(),
                IntStream.range(0, columns).mapToDouble(objective.costs()::get).toArray(),
                matrix.columns().bounds(false),
                matrix.columns().bounds(true),
                matrix.rows().bounds(false),
                matrix.rows().bounds(true),
                starts,
                indices,
                values,
                IntStream.range(0, columns)
                        .map(column -> matrix.columns().block(column).integer() ? 1 : 0)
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

    /** The arguments of {@code Highs_addCols}. */
    static Object[] columns(double[] costs, double[] lower, double[] upper, Entries entries) {
        int[] indices = new int[entries.cells().length];
        double[] values = new double[indices.length];
        Arrays.setAll(indices, entries::other);
        Arrays.setAll(values, entries::value);
        return new Object[] {costs.length, costs, lower, upper, indices.length, entries.starts(), indices, values};
    }
}
