package mipc.solving.relax;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mipc.base.support.IntList;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Entries;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.session.SparseRow;
import mipc.solving.solver.SolverOptions;

/**
 * The relaxation of a matrix, of which the solver holds only what has been needed. Columns come in when their reduced costs
 * are negative, and inequalities when they are violated.
 *
 * <pre>{@code
 * the solver holds   the near arcs, and the equations that mention them
 * its solution       violates 3 inequalities, which are added
 * its dual values    price 2 far arcs below 0, which are added with their equations
 * the next solution  asks for nothing more, so it solves the whole relaxation
 * }</pre>
 */
public final class SparseRelaxation implements AutoCloseable {
    /** A smaller matrix is solved whole, which is then quicker. */
    private static final int FEW_NONZEROS = 10_000;

    /** An inequality that has been slack for so many rounds only slows the solver. It can be found again. */
    private static final int IDLE_ROUNDS = 5;

    private static final int COLUMNS_AT_ONCE = 300;
    private static final int ROWS_AT_ONCE = 3000;
    private static final double VIOLATED = 1e-7;

    private final Matrix matrix;
    private final Core core;
    private final SolverSession session;

    /** The solver minimises the costs times this. */
    private final double factor;

    private final double[] costs;
    private boolean lazy;
    private int added;
    private double[] values = {};

    /** Those of the last solution, in the solver's units and by the session's numbers. */
    private Solution.Duals held = new Solution.Duals(new double[0], new double[0], new BitSet(), new BitSet(), 0);

    /** For each row that is held and basic, for how many rounds it has been so. */
    private final Map<Integer, Integer> idle = new HashMap<>();

    private Pricing last;
    private Pricing best;

    /** A row that {@link #add} gave the number {@code added}, with its dual value if it is not basic. */
    public record AddedRow(int added, boolean basic, double dual) {}

    public SparseRelaxation(Matrix matrix, LazyColumns lazyColumns) {
        this.matrix = matrix;
        this.lazy = lazyColumns.lazyRows() && matrix.nonzeros() > FEW_NONZEROS;
        this.core = new Core(matrix, lazy ? lazyColumns : LazyColumns.NONE);
        this.factor = matrix.objective().sign() * matrix.objective().scale(matrix.columnCount());
        this.costs = new double[matrix.columnCount()];
        Arrays.setAll(costs, column -> factor * matrix.cost(column) + 0.0);
        this.last = Pricing.greedy(core, costs, lazy ? matrix.rowCount() : 0);
        this.best = last;
        this.session = new SolverSession(matrix.rowCount(), costs.length);
        session.set("threads", "1");
    }

    /** Solves the whole relaxation, from the last basis if there is one. Each better bound is {@code told}. */
    public SolverStatus solve(SolverOptions.Method method, Deadline deadline, DoubleConsumer told) {
        session.set("solver", method == SolverOptions.Method.BARRIER ? "ipm" : "simplex");
        told.accept(inOwnUnits(best.bound()));
        if (values.length == 0 && !deadline.hasPassed()) {
            load();
        }
        while (!deadline.hasPassed()) {
            SessionResult result = session.solve(deadline);
            SolverStatus status = result.status();
            session.set("solver", "simplex");
            Solution.Duals duals = status == SolverStatus.OPTIMAL ? session.duals() : null;
            if (duals == null) {
                // The deadline may end the solver's process just after its answer.
                if (status == SolverStatus.STOPPED || session.hasEnded()) {
                    break;
                }
                if (!fallBack(status)) {
                    return status == SolverStatus.OPTIMAL ? SolverStatus.UNKNOWN : status;
                }
                continue;
            }
            held = duals;
            values = requireNonNull(result.incumbent());
            last = Pricing.of(core, costs, session.rows(), session::row, duals.rows());
            if (last.bound() >= best.bound()) {
                best = last;
                told.accept(inOwnUnits(best.bound()));
            }
            boolean violated = lazy && addViolated();
            if (core.activate(last.reducedCosts(), COLUMNS_AT_ONCE)) {
                load();
            } else if (!violated) {
                return status;
            }
        }
        return SolverStatus.STOPPED;
    }

    /** A part can be empty, infeasible or unbounded where the whole is not. False if the solver holds the whole already. */
    private boolean fallBack(SolverStatus status) {
        boolean wider = status != SolverStatus.UNBOUNDED && core.widen();
        boolean fuller = !wider && lazy && status != SolverStatus.INFEASIBLE;
        lazy &= !fuller;
        load();
        return wider || fuller;
    }

    /** Gives the solver the columns of the core that it lacks, and the rows that would hardly stay slack with them. */
    private void load() {
        int[] columns = IntStream.range(0, costs.length)
                .filter(column -> !core.isOut(column) && !session.holdsColumn(column))
                .toArray();
        session.addColumns(columns, costs, core.lower(), core.upper());
        BitSet rows = new BitSet();
        if (lazy) {
            Entries entries = core.byColumn();
            for (int column : columns) {
                for (int entry = entries.starts()[column]; entry < entries.starts()[column + 1]; entry++) {
                    rows.set(entries.other(entry));
                }
            }
        } else {
            rows.set(0, matrix.rowCount());
        }
        addRows(rows.stream().filter(row -> !lazy || isTight(SparseRow.of(matrix, row))));
    }

    /** An equation, or a row that no solution of zeros meets, or one such as f <= 5 x on two columns of the core. */
    private boolean isTight(SparseRow row) {
        return row.lower() == row.upper()
                || row.lower() > 0
                || row.upper() < 0
                || (row.to() - row.from() == 2
                        && (row.lower() == 0 || row.upper() == 0)
                        && !core.isOut(row.columns()[row.from()])
                        && !core.isOut(row.columns()[row.from() + 1]));
    }

    private boolean addViolated() {
        double[] activity = new double[matrix.rowCount()];
        Entries entries = core.byColumn();
        for (int column = 0; column < values.length; column++) {
            for (int entry = entries.starts()[column];
                    values[column] != 0 && entry < entries.starts()[column + 1];
                    entry++) {
                activity[entries.other(entry)] += values[column] * entries.value(entry);
            }
        }
        IntList violated = new IntList();
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int k = 0; k < block.size(); k++, row++) {
                if (activity[row] > block.upper().get(k) + VIOLATED
                        || activity[row] < block.lower().get(k) - VIOLATED) {
                    violated.add(row);
                }
            }
        }
        // Neighbouring rows are much alike, so a sample from all over does nearly as much as all of them.
        int[] wanted = Arrays.stream(violated.toArray())
                .filter(each -> !session.holdsRow(each))
                .toArray();
        int count = Math.min(wanted.length, ROWS_AT_ONCE);
        return addRows(IntStream.range(0, count).map(k -> wanted[(int) ((long) k * wanted.length / count)]));
    }

    private boolean addRows(IntStream rows) {
        int[] more = rows.filter(row -> !session.holdsRow(row)).toArray();
        session.addRows(
                more,
                Arrays.stream(more).mapToObj(row -> SparseRow.of(matrix, row)).toList());
        return more.length > 0;
    }

    /** Adds rows that the matrix lacks. Gives the number of the first, and the others follow it. */
    public int add(List<SparseRow> rows) {
        int first = matrix.rowCount() + added;
        session.addRows(IntStream.range(first, first + rows.size()).toArray(), rows);
        added += rows.size();
        return first - matrix.rowCount();
    }

    /** Those of them that the solver still holds, in their order. */
    public List<AddedRow> addedRows() {
        return Arrays.stream(session.rows())
                .filter(row -> row >= matrix.rowCount())
                .mapToObj(row -> new AddedRow(
                        row - matrix.rowCount(),
                        held.basicRows().get(row),
                        (row < held.rows().length ? held.rows()[row] : 0) / factor))
                .toList();
    }

    /** Ends a round. Idle inequalities go only if {@code mayDrop}, which the caller must deny where it could cycle. */
    public void age(boolean mayDrop) {
        idle.keySet().removeIf(row -> !held.basicRows().get(row));
        held.basicRows().stream().filter(session::holdsRow).forEach(row -> idle.merge(row, 1, Integer::sum));
        int[] stale = Arrays.stream(session.rows())
                .filter(row -> mayDrop
                        && idle.getOrDefault(row, 0) >= IDLE_ROUNDS
                        && (row >= matrix.rowCount() || (lazy && !isTight(session.row(row)))))
                .toArray();
        session.removeRows(stale);
        Arrays.stream(stale).forEach(idle::remove);
    }

    /** The last solution. */
    public double[] values() {
        return values;
    }

    public double objective() {
        return inOwnUnits(session.result().objective());
    }

    private double inOwnUnits(double objective) {
        return objective / factor + matrix.objective().constant();
    }

    /** The dual side of the last solution, for the rows of the matrix. It has a basis if the solver held all columns. */
    public Solution.Duals duals() {
        BitSet basicRows = new BitSet();
        if (core.inactive().length == 0) {
            basicRows.set(0, matrix.rowCount());
            Arrays.stream(session.rows())
                    .filter(row -> !held.basicRows().get(row))
                    .forEach(basicRows::clear);
        }
        return new Solution.Duals(
                divided(last.duals(), factor),
                divided(last.reducedCosts(), factor),
                basicRows,
                core.inactive().length == 0 ? held.basicColumns() : new BitSet(),
                0);
    }

    /** The best bound of any solve so far. It holds for the whole matrix with the added rows, however early they stopped. */
    public DualBound bound() {
        return new DualBound(inOwnUnits(best.bound()), divided(best.reducedCosts(), Math.abs(factor)));
    }

    private static double[] divided(double[] values, double by) {
        return by == 1
                ? values
                : Arrays.stream(values).map(value -> value / by + 0.0).toArray();
    }

    /** The solver's words for how the last solve ended. */
    public String claim() {
        return session.result().claim();
    }

    @Override
    public void close() {
        session.close();
    }
}
