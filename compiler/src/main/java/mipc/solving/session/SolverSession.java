package mipc.solving.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.highs.HighsHost;
import mipc.solving.highs.HighsHost.HostCall;
import mipc.solving.highs.HostPool;
import org.jspecify.annotations.Nullable;

/**
 * A model in the embedded HiGHS whose bounds, costs, rows and columns can change. Each solve begins from the last basis. Rows
 * and columns go by numbers that no change moves: at first, those of the matrix. A session belongs to the thread that made it.
 *
 * <pre>{@code
 * try (SolverSession session = SolverSession.of(matrix)) {
 *     session.solve(deadline);
 *     int cut = session.addRow(row);
 *     session.solve(deadline);        a few pivots from the first optimum
 *     session.removeRows(cut);
 * }
 * }</pre>
 */
public final class SolverSession implements AutoCloseable {
    public static final String NAME = "HiGHS (embedded)";

    private static final int INT_OPTION = 1;
    private static final int DOUBLE_OPTION = 2;
    private static final double WHOLE = 1e-7;
    private static final SparseRow PASSED = new SparseRow(Highs.NONE, new double[0], 0, 0);

    private final Highs highs = new Highs();

    /** Every change goes to each of these: the model, and then its relaxation if that is kept beside it. */
    private final List<Highs> copies = new ArrayList<>(List.of(highs));

    private final Numbering rows;
    private final Numbering columns;

    /** The rows by position, for the terms of columns that come later. A row that was passed with its matrix has no such. */
    private final List<SparseRow> terms = new ArrayList<>();

    private int[] integers = {};

    /** A session that holds nothing yet, with HiGHS's own options. It may be given any part of a matrix of this size. */
    public SolverSession(int rows, int columns) {
        this.rows = new Numbering(rows);
        this.columns = new Numbering(columns);
    }

    public static boolean isAvailable() {
        return HostPool.trouble() == null;
    }

    public static void requireAvailable() {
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

    /** A whole matrix, to be solved on one thread and without a gap. */
    public static SolverSession of(Matrix matrix) {
        return of(matrix, Deadline.never());
    }

    /** Passing a large model takes seconds. If the deadline ends that, every solve counts as stopped. */
    public static SolverSession of(Matrix matrix, Deadline deadline) {
        return open(matrix, false, deadline);
    }

    /** For many variations of one small integer program, most of which {@link #solveRelaxationFirst} decides quickly. */
    public static SolverSession withRelaxation(Matrix matrix) {
        return open(matrix, true, Deadline.never());
    }

    private static SolverSession open(Matrix matrix, boolean withRelaxation, Deadline deadline) {
        SolverSession session = new SolverSession(0, 0);
        try {
            if (withRelaxation) {
                // This heuristic takes longer to start than these models take to solve.
                session.set("mip_heuristic_run_feasibility_jump", "false");
                session.copies.add(new Highs());
                session.integers = matrix.integerColumns();
            }
            session.set("threads", "1");
            session.set("mip_rel_gap", "0");
            session.pass(matrix, deadline);
            return session;
        } catch (Failure failure) {
            session.close();
            throw failure;
        }
    }

    /** Leaves out a heuristic that alone takes longer than the whole search of a small model. */
    public void suit(Matrix matrix) {
        if (matrix.hasIntegers() && matrix.nonzeros() <= 1000) {
            set("mip_heuristic_run_feasibility_jump", "false");
        }
    }

    /** Gives an empty session a whole matrix. */
    public void pass(Matrix matrix, Deadline deadline) {
        hold(matrix.rowCount(), matrix.columnCount());
        for (Highs copy : copies) {
            HostCall passing = HighsMatrix.passing(copy.equals(highs) ? matrix : matrix.relaxed());
            if (copy.call(deadline, passing)[0] < 0 && !copy.hasEnded()) {
                throw Highs.crashed("it refuses the model");
            }
        }
    }

    /** Gives an empty session the model in a file; false if it is refused, or if the deadline has ended this session. */
    public boolean read(Path file, Deadline deadline) {
        boolean read = highs.call(
                                deadline,
                                new HostCall("readModel", file.toAbsolutePath().toString()))[0]
                >= 0;
        hold(Math.max(0, highs.ask("getNumRow")), highs.ask("getNumCol"));
        return read && !hasEnded();
    }

    private void hold(int rowCount, int columnCount) {
        IntStream.range(0, rowCount).forEach(rows::add);
        IntStream.range(0, columnCount).forEach(columns::add);
        terms.addAll(Collections.nCopies(rowCount, PASSED));
    }

    /** Sets one of mipc's own options, which is known to be valid. */
    public void set(String option, String value) {
        copies.forEach(copy -> copy.set(option, value));
    }

    /** Sets an option that may be a user's. HiGHS itself would take {@code 1x} for 1 and {@code abc} for 0. */
    public void setChecked(String option, String value) {
        int[] type = {-1};
        highs.ask("getOptionType", option, new HighsHost.Filled(type));
        boolean malformed = (type[0] == INT_OPTION || type[0] == DOUBLE_OPTION)
                && Double.isNaN(Numerals.parse(value.strip()))
                && !value.strip().matches("(?i)[+-]?inf(inity)?");
        if (malformed || highs.ask("setStringOptionValue", option, value) < 0) {
            throw SolverProblem.BAD_OPTION.failure("HiGHS", option + "=" + value);
        }
    }

    public void logTo(Path file) {
        set("log_to_console", "false");
        set("output_flag", "true");
        set("log_file", file.toAbsolutePath().toString());
    }

    /** Has an integer solve send each incumbent, so that it is not lost if the solver is killed. A listener hears of each. */
    public void watch(HighsHost.Progress listener) {
        highs.watch(columns.size(), listener);
    }

    /** The numbers of the rows that it holds, in the order in which they came. */
    public int[] rows() {
        return rows.numbers();
    }

    public int[] columns() {
        return columns.numbers();
    }

    int columnCount() {
        return columns.size();
    }

    public boolean holdsRow(int row) {
        return rows.position(row) >= 0;
    }

    public boolean holdsColumn(int column) {
        return columns.position(column) >= 0;
    }

    /** A row that was added. */
    public SparseRow row(int row) {
        return terms.get(rows.position(row));
    }

    private void change(int count, String function, Object... arguments) {
        if (count > 0) {
            copies.forEach(copy -> copy.post(function, arguments));
        }
    }

    public void boundRows(int[] numbers, double[] lower, double[] upper) {
        change(numbers.length, "changeRowsBoundsBySet", numbers.length, rows.positions(numbers), lower, upper);
    }

    public void boundColumns(int[] numbers, double[] lower, double[] upper) {
        change(numbers.length, "changeColsBoundsBySet", numbers.length, columns.positions(numbers), lower, upper);
    }

    public void setCosts(int[] numbers, double[] costs) {
        change(numbers.length, "changeColsCostBySet", numbers.length, columns.positions(numbers), costs);
    }

    public void setConstant(double constant) {
        change(1, "changeObjectiveOffset", constant);
    }

    /** Gives the row a number that no other has had. */
    public int addRow(SparseRow row) {
        int number = rows.limit();
        addRows(new int[] {number}, List.of(row));
        return number;
    }

    /** Their terms in columns that the session does not hold count from when it does. */
    public void addRows(int[] numbers, List<SparseRow> more) {
        change(more.size(), "addRows", HighsMatrix.rows(HighsMatrix.restricted(more, columns, 0)));
        Arrays.stream(numbers).forEach(rows::add);
        terms.addAll(more);
    }

    public void removeRows(int... numbers) {
        int[] positions = Arrays.stream(rows.positions(numbers)).sorted().toArray();
        change(positions.length, "deleteRowsBySet", positions.length, positions);
        rows.remove(numbers);
        for (int k = positions.length - 1; k >= 0; k--) {
            terms.remove(positions[k]);
        }
    }

    /** Adds continuous columns, with the terms that the added rows have in them. The arrays are by the numbers of all columns. */
    public void addColumns(int[] numbers, double[] costs, double[] lower, double[] upper) {
        int first = columns.size();
        Arrays.stream(numbers).forEach(columns::add);
        RowBlock block = HighsMatrix.restricted(terms, columns, first);
        change(numbers.length, "addCols", HighsMatrix.columns(numbers, costs, lower, upper, block));
    }

    /** Adds columns that bring their own terms. Their numbers may be those of columns that were removed. */
    public void addColumns(List<SparseColumn> more) {
        change(more.size(), "addCols", HighsMatrix.columns(more, rows));
        more.forEach(column -> columns.add(column.number()));
    }

    /** The basis survives unless one of them is in it. */
    public void removeColumns(int... numbers) {
        int[] positions = Arrays.stream(columns.positions(numbers)).sorted().toArray();
        change(positions.length, "deleteColsBySet", positions.length, positions);
        columns.remove(numbers);
    }

    /** Gives the next solve of a whole matrix a MIP start. */
    public void start(double[] values) {
        highs.post("setSolution", Arrays.copyOf(values, columns.size()), Highs.NONE, Highs.NONE, Highs.NONE);
    }

    /** Has the next solve of a whole matrix begin from the basis of a solution, or else from its values. */
    public void start(Matrix matrix, Solution.Point point) {
        Solution.Duals duals = point.duals();
        if (duals == null
                || duals.basicRows().cardinality()
                                + duals.basicColumns().get(0, columns.size()).cardinality()
                        != rows.size()) {
            start(point.values());
        } else {
            start(matrix, duals.basicRows(), duals.basicColumns(), point.values());
        }
    }

    /** Has the next solve begin from some basic rows and columns, of which HiGHS adds or drops as many as a basis needs. */
    void start(Matrix matrix, BitSet basicRows, BitSet basicColumns, double[] values) {
        highs.post(
                "setBasis",
                TupleSet.gather(
                        HighsBasis.statuses(matrix.columns(), basicColumns, column -> values[column]),
                        columns.numbers()),
                HighsBasis.statuses(matrix.rows(), basicRows, row -> matrix.activity(row, values)));
    }

    /** Forgets the basis, so that the next solve has its presolve, and the solution, which HiGHS would try to complete. */
    public void forget() {
        highs.post("clearSolver");
    }

    public SessionResult solve(Deadline deadline) {
        return solve(deadline.remaining(), deadline);
    }

    /** Asks HiGHS to stop after so many seconds, and makes it stop at the deadline. */
    public SessionResult solve(double seconds, Deadline deadline) {
        highs.run(columns.size(), seconds, deadline, List.of());
        return result();
    }

    /** Searches only if the relaxation, which a session {@link #withRelaxation} keeps warm, has a fractional solution. */
    public SessionResult solveRelaxationFirst(Deadline deadline) {
        Highs relaxation = copies.get(1);
        relaxation.run(columns.size(), deadline.remaining(), deadline, List.of());
        SessionResult result = relaxation.result(columns, true);
        double[] values = result.status() == SolverStatus.OPTIMAL ? result.incumbent() : null;
        if (result.status() == SolverStatus.INFEASIBLE
                || (values != null
                        && Arrays.stream(integers).allMatch(k -> Math.abs(values[k] - Math.rint(values[k])) < WHOLE))) {
            return result;
        }
        forget();
        return solve(deadline);
    }

    /** That of the last {@link #solve}. */
    public SessionResult result() {
        return highs.result(columns, false);
    }

    /** Whether the solver's process is gone, so that only what it sent is known. */
    public boolean hasEnded() {
        return highs.hasEnded();
    }

    /** How many steps of the simplex method the last solve needed. */
    public int iterations() {
        return highs.count("simplex_iteration_count");
    }

    /** By the numbers of rows and columns. What the session does not hold has 0, and is not basic. */
    public Solution.@Nullable Duals duals() {
        DualQuery query = new DualQuery(rows, columns);
        highs.call(Deadline.regardless(Double.POSITIVE_INFINITY), query.calls().toArray(new HostCall[0]));
        return hasEnded() ? null : query.duals();
    }

    /** The multipliers that show a linear program infeasible, or null. After presolve, HiGHS solves again for them. */
    public double @Nullable [] farkas(Deadline deadline) {
        int[] found = {0};
        double[] ray = new double[rows.size()];
        highs.call(deadline, new HostCall("getDualRay", new HighsHost.Filled(found), new HighsHost.Filled(ray)));
        return found[0] == 0 ? null : rows.byNumber(ray);
    }

    /** What the last solve found for a matrix that the session minimises. The dual bound is in the matrix's own sign. */
    public Solution solution(Matrix matrix) {
        return solution(matrix, this::duals);
    }

    /** Solves a linear program. All of the answer comes at once, since a tiny solve is mostly the wait for it. */
    Solution solveLinear(Matrix matrix, Deadline deadline) {
        DualQuery query = new DualQuery(rows, columns);
        highs.run(columns.size(), deadline.remaining(), deadline, query.calls());
        return solution(matrix, () -> hasEnded() ? null : query.duals());
    }

    private Solution solution(Matrix matrix, Supplier<Solution.@Nullable Duals> duals) {
        SessionResult result = result();
        boolean denied = result.status().deniesValues();
        double[] values = denied ? null : result.incumbent();
        Solution.Point point = values == null ? null : Solution.Point.exact(values, duals.get());
        double objective = point == null ? Double.NaN : result.objective();
        double dualBound = matrix.hasIntegers() && !denied ? matrix.objective().sign() * highs.dualBound() : Double.NaN;
        return new Solution(title(), result.status(), result.claim(), objective, 0, dualBound, point, rows.size());
    }

    public void writeSolution(Path file) {
        highs.ask("writeSolution", file.toAbsolutePath().toString());
    }

    Highs highs() {
        return highs;
    }

    @Override
    public void close() {
        copies.forEach(Highs::close);
    }
}
