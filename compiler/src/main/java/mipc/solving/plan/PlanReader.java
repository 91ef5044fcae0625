package mipc.solving.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.IntList;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.TableCell;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.results.ResultNames;
import mipc.solving.results.ResultNames.FamilyTable;

/** Gives the columns of a matrix the values that a plan has for them. Only the tables of variables are read, and of those only the values. */
public final class PlanReader {
    /** What reports call this kind of solution. */
    private static final String FORMAT = "tables of results";

    /** Excel saves a number in a CSV file as it shows it, in 11 characters. A shorter numeral, or one with a few decimals, is one that somebody typed. */
    private static final Pattern ROUNDED = Pattern.compile("(?=.{10,})-?\\d+[.,](\\d{4,})");

    private final Matrix matrix;
    private final boolean mayBeForOtherData;
    private final Monitor monitor;
    private final double[] values;
    private final float[] errors;
    private final BitSet listed = new BitSet();
    private final Set<String> passedOver = new HashSet<>();

    private PlanReader(Matrix matrix, boolean mayBeForOtherData, Monitor monitor) {
        this.matrix = matrix;
        this.mayBeForOtherData = mayBeForOtherData;
        this.monitor = monitor;
        this.values = new double[matrix.columnCount()];
        this.errors = new float[values.length];
    }

    /**
     * The columns that the plan leaves out are 0, and are not among those that the point lists.
     *
     * @param mayBeForOtherData whether a value for a member that the matrix lacks is only warned of
     */
    public static Solution read(PlanFiles plan, Matrix matrix, boolean mayBeForOtherData, Monitor monitor) {
        PlanReader reader = new PlanReader(matrix, mayBeForOtherData, monitor);
        List<FamilyTable> tables = new ResultNames(matrix, plan.isWorkbook()).tables();
        Set<String> others = new LinkedHashSet<>(plan.names());
        boolean found = false;
        for (FamilyTable table : tables) {
            for (String name : table.names()) {
                others.remove(plan.spelling(name));
            }
            found |= table.family().isVariable() && reader.read(plan, table);
        }
        if (!found) {
            throw PlanProblem.NO_PLAN
                    .failure(plan.place())
                    .note("the model's variables are "
                            + tables.stream()
                                    .filter(table -> table.family().isVariable())
                                    .limit(10)
                                    .map(table -> table.names().get(0))
                                    .collect(Collectors.joining(", ")));
        }
        others.forEach(name -> reader.warnIfVariable(plan, name));
        return Solution.none(FORMAT, SolverStatus.UNKNOWN, "")
                .withPoint(new Solution.Point(reader.values, reader.errors, null, false, reader.listed));
    }

    private void warnIfVariable(PlanFiles plan, String name) {
        if (PlanValues.variable(plan, name) != null) {
            monitor.warn(PlanProblem.OTHER_TABLE.warning(null, plan.place(), name));
        }
    }

    /** Says whether the plan has the table. */
    private boolean read(PlanFiles plan, FamilyTable variable) {
        ColumnFinder finder = null;
        for (String name : variable.names()) {
            Source source = plan.table(name);
            if (source != null && !source.isBlank()) {
                ColumnFinder columns = finder != null ? finder : new ColumnFinder(variable);
                ValueTable.of(source, variable.name(), variable.keys())
                        .read((key, cell, value) -> take(columns, key, cell, value), monitor);
                finder = columns;
            }
        }
        return finder != null;
    }

    private void take(ColumnFinder finder, List<TableCell> key, TableCell cell, double value) {
        int column = finder.find(key);
        if (column < 0) {
            passOver(finder.variable.name(), key, cell, value);
            return;
        }
        if (!Double.isFinite(value)) {
            throw ValueTable.noNumber(cell, matrix.columns().label(column));
        }
        if (listed.get(column)) {
            throw Problem.GIVEN_TWICE.at(cell.span(), matrix.columns().label(column));
        }
        listed.set(column);
        values[column] = value + 0.0;
        errors[column] = value == Math.rint(value) ? 0 : (float) error(cell, value);
    }

    /** Half a unit in the last digit that a file can be taken to hold. */
    private static double error(TableCell cell, double value) {
        Matcher rounded = cell.type() == TableCell.CellType.NUMBER ? null : ROUNDED.matcher(cell.text());
        return rounded != null && rounded.matches()
                ? 0.5 * Math.pow(10, -rounded.group(1).length())
                : Math.abs(value) * 5 * Math.pow(10, -Numerals.EXACT_DIGITS);
    }

    /** A value of 0 means the same with or without its variable, and words beside a grid are no values. */
    private void passOver(String variable, List<TableCell> key, TableCell cell, double value) {
        String label =
                PlanValues.label(variable, key.stream().map(ValueTable::member).toList());
        boolean isHarmless = value == 0 || Double.isNaN(value) || ValueTable.isTotal(key);
        if (!isHarmless && !mayBeForOtherData) {
            throw PlanProblem.OTHER_MEMBER
                    .at(cell.span(), label)
                    .note(
                            "no row or objective has it; is the plan for other data, or has a spreadsheet changed a code or a date?");
        }
        if (passedOver.add(variable)) {
            monitor.warn(PlanProblem.OTHER_MEMBER
                    .warning(cell.span(), label)
                    .withNote("it is passed over, as is any other such member of " + variable));
        }
    }

    /** The columns of one variable, by their subscripts. */
    private final class ColumnFinder {
        private final FamilyTable variable;
        private final TupleTable tuples;
        private final List<MemberMatch> matches = new ArrayList<>();
        private final IntList columns = new IntList();

        /** Two names in an MPS file, such as x_1 and x(1), may have the same subscripts. They then go by their order. */
        private final Map<Integer, Deque<Integer>> namesakes = new HashMap<>();

        ColumnFinder(FamilyTable variable) {
            this.variable = variable;
            this.tuples = new TupleTable(variable.family().family().arity());
            for (int column : variable.positions().toArray()) {
                int position = tuples.intern(matrix.columns().subscripts(column), TupleSet.inOrder());
                if (position == columns.size()) {
                    columns.add(column);
                } else {
                    namesakes
                            .computeIfAbsent(position, same -> new ArrayDeque<>())
                            .add(column);
                }
            }
            for (int k = 0; k < variable.family().family().arity(); k++) {
                matches.add(new MemberMatch(matrix.members(), tuples, k, monitor));
            }
        }

        /** -1 if there is none. */
        int find(List<TableCell> key) {
            int[] tuple = new int[key.size()];
            for (int k = 0; k < tuple.length; k++) {
                tuple[k] = matches.get(k).find(key.get(k));
            }
            int position = tuples.find(tuple, TupleSet.inOrder(), 0);
            Deque<Integer> more = position >= 0 && listed.get(columns.get(position)) ? namesakes.get(position) : null;
            return position < 0 ? -1 : more == null || more.isEmpty() ? columns.get(position) : more.remove();
        }
    }
}
