package mipc.solving.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.session.SparseColumn;
import mipc.solving.session.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * The columns and rows that a solver session holds of a linear program. Each row that zeros would violate has an artificial column
 * with a penalty as its cost, so that there is always a solution.
 */
public final class RestrictedMaster<C extends MasterColumn, R extends MasterRow<C>> implements AutoCloseable {

    /** A smaller value is within the solver's tolerance of 0. */
    public static final double ZERO = 1e-6;

    private static final String DUAL_SIMPLEX = "1";
    private static final String PRIMAL_SIMPLEX = "4";

    private final SolverSession session = new SolverSession(0, 0);

    /** The solver sees the costs divided by this, so that its tolerances suit them. */
    private final double unit;

    /** These give the session's number of each. */
    private final Map<C, Integer> columns = new LinkedHashMap<>();

    private final Map<R, Integer> rows = new LinkedHashMap<>();
    private final Map<R, Integer> artificials = new LinkedHashMap<>();
    private final BitSet columnNumbers = new BitSet();

    /** Columns that are held at 0 until they have left the basis, which removing them would destroy. */
    private final BitSet retired = new BitSet();

    private int nextRow;
    private double penalty;

    /** Whether the last solution still meets every row and bound, so that the primal method can go on from it. */
    private boolean feasible;

    private Solution.Duals held = new Solution.Duals(new double[0], new double[0], new BitSet(), new BitSet(), 0);

    /** A column should cost some hundred times the {@code unit}. */
    public RestrictedMaster(double unit, double penalty) {
        this.unit = unit;
        this.penalty = penalty;
        session.set("threads", "1");
        session.set("presolve", "off");
        session.set("simplex_scale_strategy", "0");
    }

    /** A reduced cost must be below the negative of this to count. */
    public double tolerance() {
        return ZERO * unit;
    }

    public List<C> columns() {
        return List.copyOf(columns.keySet());
    }

    public List<R> rows() {
        return List.copyOf(rows.keySet());
    }

    /** Adds those that it lacks, and says how many they are. */
    public int addRows(List<? extends R> more) {
        List<R> fresh =
                more.stream().distinct().filter(row -> !rows.containsKey(row)).collect(Collectors.toList());
        fresh.forEach(row -> rows.put(row, nextRow++));
        session.addRows(
                IntStream.range(nextRow - fresh.size(), nextRow).toArray(),
                fresh.stream().map(this::terms).toList());
        List<SparseColumn> added = new ArrayList<>();
        for (R row : fresh) {
            if (row.lower() > 0) {
                int number = newNumber();
                artificials.put(row, number);
                added.add(new SparseColumn(number, penalty / unit, new int[] {number(row)}, new double[] {1}));
            }
        }
        session.addColumns(added);
        feasible &= fresh.isEmpty();
        return fresh.size();
    }

    private int number(R row) {
        return requireNonNull(rows.get(row));
    }

    private int newNumber() {
        int number = columnNumbers.nextClearBit(0);
        columnNumbers.set(number);
        return number;
    }

    private SparseRow terms(R row) {
        int[] numbers = new int[columns.size()];
        double[] values = new double[numbers.length];
        int count = 0;
        for (Map.Entry<C, Integer> column : columns.entrySet()) {
            numbers[count] = column.getValue();
            values[count] = row.coefficient(column.getKey());
            count += values[count] == 0 ? 0 : 1;
        }
        return new SparseRow(Arrays.copyOf(numbers, count), Arrays.copyOf(values, count), row.lower(), row.upper());
    }

    public void addColumns(Collection<C> more) {
        addColumns(more, Double.POSITIVE_INFINITY);
    }

    /** Adds those that would improve the last solution, and says how many they are. */
    int addImproving(Collection<C> more) {
        return addColumns(more, -tolerance());
    }

    private int addColumns(Collection<C> more, double below) {
        List<SparseColumn> added = new ArrayList<>();
        int[] numbers = new int[rows.size()];
        double[] values = new double[numbers.length];
        for (C column : more) {
            int count = 0;
            double reduced = column.cost();
            for (Map.Entry<R, Integer> row : rows.entrySet()) {
                double value = row.getKey().coefficient(column);
                if (value != 0) {
                    numbers[count] = row.getValue();
                    reduced -= value * dual(row.getKey(), numbers[count]);
                    values[count++] = value;
                }
            }
            if (reduced < below && !columns.containsKey(column)) {
                int number = newNumber();
                columns.put(column, number);
                added.add(new SparseColumn(
                        number, column.cost() / unit, Arrays.copyOf(numbers, count), Arrays.copyOf(values, count)));
            }
        }
        session.addColumns(added);
        return added.size();
    }

    /** Noise may have a sign that the row's sides do not allow. */
    private double dual(R row, int number) {
        double value = number < held.rows().length ? held.rows()[number] * unit : 0;
        return Math.abs(value) < 1e-3 * tolerance() || Double.isInfinite(value > 0 ? row.lower() : row.upper())
                ? 0
                : value;
    }

    /** Null if the deadline stops the solver, or if that fails. */
    public @Nullable MasterSolution<C, R> solve(Deadline deadline) {
        SessionResult result = run(deadline);
        if (result.status() != SolverStatus.OPTIMAL && !deadline.hasPassed()) {
            session.forget();
            feasible = false;
            result = run(deadline);
        }
        double[] found = result.incumbent();
        Solution.Duals duals = result.status() == SolverStatus.OPTIMAL ? session.duals() : null;
        if (found == null || duals == null) {
            return null;
        }
        held = duals;
        feasible = true;
        Map<C, Double> values = new LinkedHashMap<>();
        columns.forEach((column, number) -> {
            if (found[number] > ZERO) {
                values.put(column, found[number]);
            }
        });
        List<R> all = rows();
        return new MasterSolution<>(
                result.objective() * unit,
                values,
                new DualPoint<>(
                        all,
                        all.stream().mapToDouble(row -> dual(row, number(row))).toArray()),
                artificials.values().stream().anyMatch(number -> found[number] > ZERO / 10));
    }

    private SessionResult run(Deadline deadline) {
        session.set("simplex_strategy", feasible ? PRIMAL_SIMPLEX : DUAL_SIMPLEX);
        return session.solve(deadline);
    }

    /** An estimate of its objective with one more row, from some steps of the dual method and without further columns. */
    public double objectiveWith(R row, int steps, Deadline deadline) {
        addRows(List.of(row));
        session.set("simplex_iteration_limit", Integer.toString(steps));
        SessionResult result = run(deadline);
        session.set("simplex_iteration_limit", Integer.toString(Integer.MAX_VALUE));
        // To remove a row that binds would destroy the basis.
        session.boundRows(
                new int[] {number(row)}, new double[] {Double.NEGATIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY
                });
        rows.remove(row);
        artificials.remove(row);
        return result.objective() * unit;
    }

    /** Makes it ten times as dear to miss a row. */
    void raisePenalty() {
        penalty *= 10;
        double[] costs = new double[artificials.size()];
        Arrays.fill(costs, penalty / unit);
        session.setCosts(
                artificials.values().stream()
                        .mapToInt(Integer::intValue)
                        .sorted()
                        .toArray(),
                costs);
    }

    /** Removes those of some rows that the last solution does not rest on. It must directly follow a solve. */
    public void removeSlackRows(Predicate<R> removable) {
        List<R> slack = rows.keySet().stream()
                .filter(row -> removable.test(row) && held.basicRows().get(number(row)))
                .toList();
        session.removeRows(slack.stream().mapToInt(this::number).toArray());
        for (R row : slack) {
            rows.remove(row);
            Integer artificial = artificials.remove(row);
            if (artificial != null) {
                retired.set(artificial);
            }
        }
        removeRetired();
    }

    /** Removes the columns that fail a test. */
    public void retainColumns(Predicate<C> kept) {
        retire(columns.keySet().stream().filter(kept.negate()).toList());
    }

    /** Removes the columns that are furthest from entering the basis, down to so many. It must directly follow a solve. */
    public void keepBestColumns(int count) {
        retire(columns.entrySet().stream()
                .filter(column -> !held.basicColumns().get(column.getValue()))
                .sorted(Comparator.comparingDouble(column -> -held.columns()[column.getValue()]))
                .limit(Math.max(0, columns.size() - count))
                .map(Map.Entry::getKey)
                .toList());
    }

    int columnCount() {
        return columns.size();
    }

    int rowCount() {
        return rows.size();
    }

    private void retire(List<C> gone) {
        gone.forEach(column -> retired.set(requireNonNull(columns.remove(column))));
        removeRetired();
        int[] basic = retired.stream().toArray();
        session.boundColumns(basic, new double[basic.length], new double[basic.length]);
        feasible &= basic.length == 0;
    }

    private void removeRetired() {
        BitSet free = (BitSet) retired.clone();
        free.andNot(held.basicColumns());
        session.removeColumns(free.stream().toArray());
        retired.andNot(free);
        columnNumbers.andNot(free);
    }

    @Override
    public void close() {
        session.close();
    }
}
