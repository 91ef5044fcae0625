package mipc.solving.session;

import mipc.solving.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.TextFiles;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Entries;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.highs.HighsHost;
import mipc.solving.highs.HighsHost.HostCall;
import mipc.solving.highs.HostPool;
import org.jspecify.annotations.Nullable;

/**
 * One model in the embedded HiGHS, which runs in a child process. It belongs to the thread that made it. If the child has
 * to be killed for overrunning a deadline, the model counts as stopped from then on, with the best solution that it sent.
 */
public final class Highs implements AutoCloseable {
    private static final int FEASIBLE_POINT = 2;
    private static final int INT_OPTION = 1;
    private static final int DOUBLE_OPTION = 2;

    /** An empty array is passed as a null pointer, which HiGHS takes for a part that is not wanted. */
    private static final int[] NONE = {};

    private final HighsHost host;
    private final int model;
    private int columns;
    private int rows;
    private String claim = HighsClaims.of(0);
    private boolean ended;
    private double limit = Double.NaN;
    private boolean solved;
    private double objective = Double.NaN;

    /** The values of the last run; if the child has ended, the best that it sent. */
    private double[] values = {};

    private double bound = Double.NaN;
    private HighsHost.Progress listener = (latest, better) -> {};

    public Highs() {
        requireAvailable();
        try {
            host = HostPool.acquire();
        } catch (IOException e) {
            throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), TextFiles.reason(e));
        }
        model = host.create();
        set("output_flag", "false");
    }

    public static boolean isAvailable() {
        return HostPool.trouble() == null;
    }

    static void requireAvailable() {
        String trouble = HostPool.trouble();
        if (trouble != null) {
            throw SolverProblem.NO_LIBRARY.systemFailure(
                    trouble, "solve can use --solver highs, cbc, glpk or scip instead");
        }
    }

    /** Such as {@code HiGHS 1.12.0}. */
    public static String title() {
        requireAvailable();
        return "HiGHS " + HostPool.version();
    }

    /** A model passed in memory, for the many small solves of separation and validation. It runs on one thread. */
    public static Highs of(Matrix matrix) {
        return of(matrix, Deadline.never());
    }

    /** Passing a large model takes seconds. If the deadline ends that, every run counts as stopped. */
    public static Highs of(Matrix matrix, Deadline deadline) {
        Highs highs = new Highs();
        try {
            highs.set("threads", "1");
            highs.set("mip_rel_gap", "0");
            highs.pass(matrix, deadline);
            return highs;
        } catch (Failure failure) {
            highs.close();
            throw failure;
        }
    }

    void pass(Matrix matrix, Deadline deadline) {
        columns = matrix.columns().size();
        rows = matrix.rows().size();
        if (call(deadline, HighsMatrix.passing(matrix))[0] < 0 && !ended) {
            throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), "it refuses the model");
        }
    }

    private int ask(String function, Object... arguments) {
        return call(Deadline.regardless(Double.POSITIVE_INFINITY), new HostCall(function, arguments))[0];
    }

    /** The results of some functions, which are negative for an error and once the child has been stopped. */
    private int[] call(Deadline deadline, HostCall... calls) {
        try {
            if (!ended) {
                return host.call(model, deadline, this::reached, calls);
            }
        } catch (HighsHost.Ended end) {
            ended = true;
            claim = SolverStatus.stoppedClaim(deadline);
            if (!end.wasStopped()) {
                throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), String.valueOf(end.getMessage()));
            }
        }
        return IntStream.range(0, calls.length).map(k -> -1).toArray();
    }

    private void reached(double latest, double @Nullable [] better) {
        bound = latest;
        listener.reached(latest, better);
        if (better != null) {
            values = better;
            solved = true;
        }
    }

    /** Sets one of mipc's own options, which is known to be valid. */
    public void set(String option, String value) {
        host.post(model, "setStringOptionValue", option, value);
    }

    /** Sets an option that may be a user's. HiGHS itself would take {@code 1x} for 1 and {@code abc} for 0. */
    void setChecked(String option, String value) {
        int[] type = {-1};
        ask("getOptionType", option, new HighsHost.Filled(type));
        boolean malformed = (type[0] == INT_OPTION || type[0] == DOUBLE_OPTION)
                && Double.isNaN(Numerals.parse(value.strip()))
                && !value.strip().matches("(?i)[+-]?inf(inity)?");
        if (malformed || ask("setStringOptionValue", option, value) < 0) {
            throw SolverProblem.BAD_OPTION.failure("HiGHS", option + "=" + value);
        }
    }

    void logTo(Path file) {
        set("log_to_console", "false");
        set("output_flag", "true");
        set("log_file", file.toAbsolutePath().toString());
    }

    /** Reads a model file; false if it is refused, or if the deadline has ended this model. */
    public boolean read(Path file, Deadline deadline) {
        boolean read =
                call(deadline, new HostCall("readModel", file.toAbsolutePath().toString()))[0] >= 0;
        columns = ask("getNumCol");
        rows = ask("getNumRow");
        return read && !ended;
    }

    /** Has an integer solve send each better solution, so that it is not lost if the child is killed. */
    public void watch() {
        host.watch(model, columns);
    }

    /** The same, and has a listener hear of each. */
    void watch(HighsHost.Progress hearing) {
        listener = hearing;
        watch();
    }

    /** Whether the child is gone, so that only what it sent is known. */
    public boolean hasEnded() {
        return ended;
    }

    public void writeSolution(Path file) {
        ask("writeSolution", file.toAbsolutePath().toString());
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** Solves, from the last basis if there is one. */
    public SolverStatus run() {
        return run(Deadline.never());
    }

    public SolverStatus run(Deadline deadline) {
        return run(deadline.remaining(), deadline);
    }

    /** Asks HiGHS to stop after so many seconds, and makes it stop at the deadline. */
    public SolverStatus run(double seconds, Deadline deadline) {
        if (seconds != limit) {
            // Without any limit HiGHS spares itself the clock.
            set("time_limit", Double.isInfinite(seconds) ? "inf" : Numerals.exact(seconds));
            limit = seconds;
        }
        solved = false;
        objective = Double.NaN;
        if (Double.isFinite(seconds)) {
            host.post(model, "zeroAllClocks");
        }
        int[] primal = {0};
        double[] value = {Double.NaN};
        double[] found = new double[columns];
        int status = call(
                deadline,
                new HostCall("run"),
                new HostCall("getModelStatus"),
                new HostCall("getIntInfoValue", "primal_solution_status", new HighsHost.Filled(primal)),
                new HostCall("getDoubleInfoValue", "objective_function_value", new HighsHost.Filled(value)),
                new HostCall("getSolution", new HighsHost.Filled(found), NONE, NONE, NONE))[1];
        if (!ended) {
            claim = HighsClaims.of(status);
            solved = SolverStatus.of(claim) == SolverStatus.OPTIMAL || primal[0] == FEASIBLE_POINT;
            objective = value[0];
            values = found;
        }
        return SolverStatus.of(claim);
    }

    /** Has the next run begin from some values of the columns. */
    void start(double[] point) {
        host.post(model, "setSolution", point, NONE, NONE, NONE);
    }

    /** Has the next run of a matrix begin from the basis of a solution, or else from its values. */
    public void start(Matrix matrix, Solution.Point point) {
        Solution.Duals duals = point.duals();
        if (duals == null
                || duals.basicRows().cardinality()
                                + duals.basicColumns().get(0, columns).cardinality()
                        != rows) {
            start(Arrays.copyOf(point.values(), columns));
        } else {
            start(
                    HighsBasis.statuses(matrix.columns(), duals.basicColumns(), column -> point.values()[column]),
                    HighsBasis.statuses(matrix.rows(), duals.basicRows(), row -> matrix.activity(row, point.values())));
        }
    }

    /** The multipliers that show a linear program infeasible, or null. After presolve, HiGHS solves again for them. */
    public double @Nullable [] farkas(Deadline deadline) {
        int[] found = {0};
        double[] ray = new double[rows];
        call(deadline, new HostCall("getDualRay", new HighsHost.Filled(found), new HighsHost.Filled(ray)));
        return found[0] == 0 ? null : ray;
    }

    /** Has the next run begin from a basis. */
    void start(int[] columnStates, int[] rowStates) {
        host.post(model, "setBasis", columnStates, rowStates);
    }

    /** Fills those results of ranging that are not empty; false if there is no basis for it. */
    boolean range(double[][] results, Deadline deadline) {
        Object[] arguments = Arrays.stream(results).map(HighsHost.Filled::new).toArray();
        return call(deadline, new HostCall("getRanging", arguments))[0] >= 0;
    }

    /** Fills an array by a function of the basis, such as {@code getBasisInverseRow}, which takes one index. */
    double[] solveWithBasis(String function, int index) {
        double[] result = new double[rows];
        if (ask(function, index, new HighsHost.Filled(result), NONE, NONE) < 0) {
            throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), function + " failed");
        }
        return result;
    }

    /** The basic variables in HiGHS's order: a column, or the complement of a row. Null if the basis is singular. */
    int @Nullable [] basicVariables() {
        int[] basic = new int[rows];
        return ask("getBasicVariables", new HighsHost.Filled(basic)) < 0 ? null : basic;
    }

    /** Whether the last run needed the simplex method. */
    boolean hasIterated() {
        return count("simplex_iteration_count") > 0;
    }

    /** Forgets the last solution, which HiGHS would otherwise try to complete. */
    public void forget() {
        host.post(model, "clearSolver");
    }

    public String claim() {
        return claim;
    }

    public boolean hasSolution() {
        return solved;
    }

    /** NaN once the child has ended. */
    public double objective() {
        return objective;
    }

    /** The bound of an integer solve. */
    public double bound() {
        return ended ? bound : info("mip_dual_bound");
    }

    private double info(String name) {
        double[] value = {Double.NaN};
        return ask("getDoubleInfoValue", name, new HighsHost.Filled(value)) < 0 ? Double.NaN : value[0];
    }

    private int count(String name) {
        int[] value = {0};
        return ask("getIntInfoValue", name, new HighsHost.Filled(value)) < 0 ? 0 : value[0];
    }

    public double[] values() {
        return values;
    }

    public Solution.@Nullable Duals duals() {
        if (count("dual_solution_status") == 0) {
            return null;
        }
        double[] reducedCosts = new double[columns];
        double[] prices = new double[rows];
        ask("getSolution", NONE, new HighsHost.Filled(reducedCosts), NONE, new HighsHost.Filled(prices));
        int[] ofColumns = new int[columns];
        int[] ofRows = new int[rows];
        if (count("basis_validity") != 0) {
            ask("getBasis", new HighsHost.Filled(ofColumns), new HighsHost.Filled(ofRows));
        }
        return ended
                ? null
                : new Solution.Duals(prices, reducedCosts, HighsBasis.basic(ofRows), HighsBasis.basic(ofColumns), 0);
    }

    /** What the last run found. {@code sign} turns the bound into the model's own sign. */
    public Solution outcome(boolean integer, double sign) {
        SolverStatus status = SolverStatus.of(claim);
        Solution.Point point = hasSolution() && !status.deniesValues() ? Solution.Point.exact(values(), duals()) : null;
        return new Solution(
                title(),
                status,
                claim,
                point == null ? Double.NaN : objective(),
                0,
                integer && !status.deniesValues() ? sign * bound() : Double.NaN,
                point,
                rows);
    }

    public void addRow(double lower, double upper, int[] indices, double[] values) {
        host.post(model, "addRow", lower, upper, indices.length, indices, values);
        rows++;
    }

    public void addRows(RowBlock block) {
        if (block.size() > 0) {
            host.post(model, "addRows", HighsMatrix.rows(block));
            rows += block.size();
        }
    }

    /** Adds continuous columns, with their entries in the rows that there are. */
    public void addColumns(double[] costs, double[] lower, double[] upper, Entries entries) {
        if (costs.length > 0) {
            host.post(model, "addCols", HighsMatrix.columns(costs, lower, upper, entries));
            columns += costs.length;
        }
    }

    /** The rows must be in ascending order. */
    public void deleteRows(int... indices) {
        if (indices.length > 0) {
            host.post(model, "deleteRowsBySet", indices.length, indices);
            rows -= indices.length;
        }
    }

    /** The rows must be in ascending order. */
    public void boundRows(int[] indices, double[] lower, double[] upper) {
        if (indices.length > 0) {
            host.post(model, "changeRowsBoundsBySet", indices.length, indices, lower, upper);
        }
    }

    /** The columns must be in ascending order. */
    public void boundColumns(int[] indices, double[] lower, double[] upper) {
        if (indices.length > 0) {
            host.post(model, "changeColsBoundsBySet", indices.length, indices, lower, upper);
        }
    }

    @Override
    public void close() {
        host.destroy(model);
        HostPool.release(host);
    }
}
