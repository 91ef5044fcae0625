package mipc.solver;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mipc.ground.ColumnBlock;
import mipc.ground.RowBlock;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.Objective;
import mipc.support.Deadline;
import mipc.support.Numerals;
import org.jspecify.annotations.Nullable;

/** One model in the embedded HiGHS. It belongs to the thread that made it. */
public final class Highs implements AutoCloseable {
    private static final int ROW_WISE = 2;
    private static final int FEASIBLE_POINT = 2;
    private static final int BASIC = 1;
    /** By HiGHS's number for a model status. */
    private static final List<String> CLAIMS = List.of(
            "Not set",
            "Load error",
            "Model error",
            "Presolve error",
            "Solve error",
            "Postsolve error",
            "Optimal (no columns)",
            "Optimal",
            "Infeasible",
            "Infeasible or unbounded",
            "Unbounded",
            "Objective limit reached",
            "Objective target reached",
            "Time limit reached",
            "Iteration limit reached",
            "Unknown",
            "Solution limit reached",
            "Interrupted",
            "Out of memory");

    private final HighsLibrary.Api api = HighsLibrary.load();
    private final Pointer handle = api.create();

    public Highs() {
        set("output_flag", "false");
    }

    public static boolean isAvailable() {
        return HighsLibrary.trouble() == null;
    }

    public static String version() {
        return HighsLibrary.load().version();
    }

    /** A model passed in memory, for the many small solves of separation and validation. It runs on one thread. */
    public static Highs of(Matrix matrix) {
        Highs highs = new Highs();
        highs.set("threads", "1");
        highs.set("mip_rel_gap", "0");
        Axis<ColumnBlock> columns = matrix.columns();
        Axis<RowBlock> rows = matrix.rows();
        int[] starts = new int[rows.size() + 1];
        int[] indices = new int[(int) matrix.nonzeros() + 1];
        double[] values = new double[indices.length];
        int row = 0;
        for (RowBlock block : rows.blocks()) {
            int base = starts[row];
            for (int k = 0; k < block.columns().length; k++) {
                indices[base + k] = block.columns()[k];
                values[base + k] = block.values().get(k);
            }
            for (int k = 1; k <= block.size(); k++) {
                starts[++row] = base + block.starts()[k];
            }
        }
        Objective objective = matrix.objective();
        int[] integrality = IntStream.rangeClosed(0, columns.size())
                .map(column -> column < columns.size() && columns.block(column).integer() ? 1 : 0)
                .toArray();
        int result = highs.api.passMip(
                highs.handle,
                columns.size(),
                rows.size(),
                starts[row],
                ROW_WISE,
                (int) objective.sign(),
                objective.constant(),
                padded(columns.size(), objective.costs()::get),
                padded(columns.size(), columns::lower),
                padded(columns.size(), columns::upper),
                padded(rows.size(), rows::lower),
                padded(rows.size(), rows::upper),
                starts,
                indices,
                values,
                integrality);
        if (result < 0) {
            highs.close();
            throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), "it refuses the model");
        }
        return highs;
    }

    /** JNA passes no empty array. */
    private static double[] padded(int size, IntToDoubleFunction value) {
        double[] values = new double[size + 1];
        for (int k = 0; k < size; k++) {
            values[k] = value.applyAsDouble(k);
        }
        return values;
    }

    public void set(String option, String value) {
        if (api.setStringOptionValue(handle, option, value) < 0) {
            throw SolverProblem.BAD_OPTION.failure("HiGHS", option + "=" + value);
        }
    }

    void logTo(Path file) {
        set("log_to_console", "false");
        set("output_flag", "true");
        set("log_file", file.toString());
    }

    public boolean read(Path file) {
        return api.readModel(handle, file.toString()) >= 0;
    }

    public void writeSolution(Path file) {
        api.writeSolution(handle, file.toString());
    }

    public int columns() {
        return api.getNumCol(handle);
    }

    public int rows() {
        return api.getNumRow(handle);
    }

    /** Solves, from the last basis if there is one. */
    public Status run() {
        api.zeroAllClocks(handle);
        api.run(handle);
        return Status.of(claim());
    }

    public Status run(Deadline deadline) {
        limit(deadline);
        return run();
    }

    /** Forgets the last solution, which HiGHS would otherwise try to complete. */
    public void forget() {
        api.clearSolver(handle);
    }

    private void limit(Deadline deadline) {
        set("time_limit", Numerals.exact(Math.min(1e9, deadline.remaining())));
    }

    public String claim() {
        int status = api.getModelStatus(handle);
        return status >= 0 && status < CLAIMS.size() ? CLAIMS.get(status) : "Unknown";
    }

    public boolean hasSolution() {
        return count("primal_solution_status") == FEASIBLE_POINT || Status.of(claim()) == Status.OPTIMAL;
    }

    public double objective() {
        return info("objective_function_value");
    }

    double info(String name) {
        double[] value = {Double.NaN};
        return api.getDoubleInfoValue(handle, name, value) < 0 ? Double.NaN : value[0];
    }

    private int count(String name) {
        int[] value = {0};
        return api.getIntInfoValue(handle, name, value) < 0 ? 0 : value[0];
    }

    /** Column values, column duals, row values and row duals. */
    private double[][] solution() {
        double[][] parts = {
            new double[columns() + 1], new double[columns() + 1], new double[rows() + 1], new double[rows() + 1]
        };
        api.getSolution(handle, parts[0], parts[1], parts[2], parts[3]);
        Arrays.setAll(parts, k -> Arrays.copyOf(parts[k], parts[k].length - 1));
        return parts;
    }

    public double[] values() {
        return solution()[0];
    }

    public Solution.@Nullable Duals duals() {
        if (count("dual_solution_status") == 0) {
            return null;
        }
        double[][] parts = solution();
        int[] columns = new int[columns() + 1];
        int[] rows = new int[rows() + 1];
        if (count("basis_validity") != 0) {
            api.getBasis(handle, columns, rows);
        }
        return new Solution.Duals(parts[3], parts[1], basic(rows), basic(columns));
    }

    private static BitSet basic(int[] statuses) {
        BitSet basic = new BitSet();
        for (int k = 0; k < statuses.length; k++) {
            basic.set(k, statuses[k] == BASIC);
        }
        return basic;
    }

    public void addRow(double lower, double upper, int[] columns, double[] values) {
        api.addRow(
                handle,
                lower,
                upper,
                columns.length,
                Arrays.copyOf(columns, columns.length + 1),
                Arrays.copyOf(values, values.length + 1));
    }

    /** The rows must be in ascending order. */
    public void deleteRows(int... rows) {
        if (rows.length > 0) {
            api.deleteRowsBySet(handle, rows.length, rows);
        }
    }

    public void boundRow(int row, double lower, double upper) {
        api.changeRowBounds(handle, row, lower, upper);
    }

    /** The columns must be in ascending order. */
    public void boundColumns(int[] columns, double[] lower, double[] upper) {
        if (columns.length > 0) {
            api.changeColsBoundsBySet(handle, columns.length, columns, lower, upper);
        }
    }

    /** The rows of an irreducible infeasible subsystem of a linear program; none if HiGHS finds none in time. */
    int[] conflictingRows(Deadline deadline) {
        limit(deadline);
        set("iis_strategy", "1");
        int[] rowCount = {0};
        int[] rows = new int[rows() + 1];
        int result = api.getIis(
                handle,
                new int[1],
                rowCount,
                new int[columns() + 1],
                rows,
                new int[columns() + 1],
                new int[rows.length],
                new int[columns() + 1],
                new int[rows.length]);
        return Arrays.stream(rows, 0, result < 0 ? 0 : rowCount[0]).sorted().toArray();
    }

    @Override
    public void close() {
        api.destroy(handle);
        // The next model on this thread may ask for another number of threads.
        api.resetGlobalScheduler(1);
    }
}
