package mipc.solving.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sheets.OutputTable;
import mipc.base.sheets.WorkbookWriter;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.FileLedger;
import mipc.formats.solution.SolverProblem;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.formula.FormulaValues;
import mipc.solving.results.ResultNames.FamilyTable;
import mipc.solving.results.ResultSummary.SummaryItem;
import mipc.solving.sensitivity.Ranging;
import mipc.solving.verify.DualValues;
import org.jspecify.annotations.Nullable;

/**
 * A solution, as a table for each variable and constraint.
 *
 * @param comparisons the tolerance within which the comparisons in formulas were taken to hold
 * @param dualValues null without dual values
 * @param ranged whether the tables have columns for ranges; those are empty without a {@code ranging}
 */
public record Results(
        Matrix matrix,
        double[] values,
        double comparisons,
        @Nullable DualValues dualValues,
        boolean ranged,
        @Nullable Ranging ranging) {
    /**
     * What the results hold besides the plain tables.
     *
     * @param tables the solution in a plugin's terms
     * @param grids the variables that are laid out as grids
     */
    public record ResultExtras(ResultSummary summary, List<OutputTable> tables, List<String> grids) {}

    /** The files that the variables and constraints of a matrix take at a place. The other tables give way to whatever is there. */
    public static List<Path> files(Matrix matrix, Path place) {
        return isWorkbook(place)
                ? List.of(place)
                : new ResultNames(matrix, false)
                        .tables().stream()
                                .map(table ->
                                        CsvFolder.file(place, table.names().get(0)))
                                .toList();
    }

    /** Refuses a workbook that has sheets which mipc did not write, and grids that cannot be laid out. */
    public static void requirePossible(Matrix matrix, Path place, List<String> grids) {
        if (isWorkbook(place) && Files.isRegularFile(place) && !WorkbookWriter.isReplaceable(place)) {
            throw Problem.CANNOT_WRITE
                    .failure(place, "another program or a table has saved this workbook, and its sheets would be lost")
                    .note("give --results another name, or remove the file");
        }
        Map<String, FamilyTable> fitting = new LinkedHashMap<>();
        for (FamilyTable table : grids.isEmpty() ? List.<FamilyTable>of() : new ResultNames(matrix, false).tables()) {
            if (table.family().isVariable() && table.family().family().arity() == 2) {
                fitting.put(table.name(), table);
            }
        }
        for (String name : grids) {
            FamilyTable table = fitting.get(name);
            if (table == null) {
                throw SolverProblem.NO_GRID
                        .failure(name)
                        .note(
                                fitting.isEmpty()
                                        ? "the model has none"
                                        : "the model has " + String.join(", ", fitting.keySet()));
            }
            String obstacle = new ResultGrid(matrix, table).obstacle();
            if (obstacle != null) {
                throw Problem.CANNOT_WRITE.failure(place, obstacle);
            }
        }
    }

    private static boolean isWorkbook(Path place) {
        return place.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Writes a workbook if the name ends in {@code .xlsx}, and otherwise a folder of CSV files. */
    public void write(Path place, ResultExtras extras, FileLedger files, Monitor monitor) {
        boolean inWorkbook = isWorkbook(place);
        ResultNames names = new ResultNames(matrix, inWorkbook);
        EarlierResults earlier = inWorkbook ? null : EarlierResults.in(place, files);
        List<OutputTable> tables = tables(names, extras, (name, table) -> earlier != null && earlier.isUsers(name));
        if (earlier == null) {
            WorkbookWriter.writeResults(place, tables);
        } else {
            CsvFolder.write(place, tables, earlier, monitor);
        }
    }

    /** Those that stand for no variable or constraint give way where a name {@code isUsers}. */
    List<OutputTable> tables(ResultNames names, ResultExtras extras, BiPredicate<String, OutputTable> isUsers) {
        UnaryOperator<OutputTable> named = table -> {
            String name = names.next(table.name());
            while (isUsers.test(name, table)) {
                name = names.next(table.name());
            }
            return table.part(name, 0, table.size());
        };
        List<OutputTable> tables =
                new ArrayList<>(extras.tables.stream().map(named).toList());
        ResultSummary summary = extras.summary;
        for (OutputTable table : tables) {
            summary = summary.with(
                    SummaryItem.TABLE,
                    table.name(),
                    PlanChecksum.ofLines(IntStream.range(0, table.size()).mapToObj(table.lines()))
                            .toString());
        }
        summary = summary.with(
                SummaryItem.CHECKSUM, checksum(names).toString(), "tells mipc whether the values have been edited");
        tables.add(0, named.apply(summary.table()));
        Map<Integer, List<Double>> written = rowsAsWritten();
        for (FamilyTable family : names.tables()) {
            tables.addAll(
                    extras.grids.contains(family.name())
                            ? List.of(new ResultGrid(matrix, family).table(values))
                            : parts(family, written));
        }
        return tables;
    }

    private PlanChecksum checksum(ResultNames names) {
        PlanChecksum checksum = new PlanChecksum();
        for (FamilyTable table : names.tables()) {
            long name = PlanChecksum.ofTable(table.names().get(0));
            for (int k = 0; table.family().isVariable() && k < table.positions().size(); k++) {
                int column = table.positions().get(k);
                if (values[column] != 0) {
                    checksum.add(name, key(matrix.columns(), column), values[column]);
                }
            }
        }
        return checksum;
    }

    /** The value and the bounds of each row that holds a formula. Those of the row in the matrix are over auxiliary variables. */
    private Map<Integer, List<Double>> rowsAsWritten() {
        FormulaValues nodes = FormulaValues.at(matrix.formulas(), column -> values[column], comparisons);
        Map<Integer, List<Double>> written = new HashMap<>();
        matrix.formulas()
                .byRow()
                .forEach((row, stated) -> written.put(
                        row,
                        List.of(
                                nodes.of(stated.form()),
                                stated.bounds().lower(),
                                stated.bounds().upper())));
        return written;
    }

    private List<OutputTable> parts(FamilyTable table, Map<Integer, List<Double>> written) {
        boolean isVariable = table.family().isVariable();
        int shown = ranged ? table.figures().size() : isVariable ? 4 : 5;
        List<Object> headings = new ArrayList<>(table.keys());
        headings.addAll(table.figures().subList(0, shown));
        Axis<?> axis = isVariable ? matrix.columns() : matrix.rows();
        int size = table.positions().size();
        OutputTable whole = new OutputTable(
                table.name(),
                headings,
                headings.size() - shown,
                size,
                line -> {
                    int index = table.positions().get(line);
                    List<Object> cells = key(axis, index);
                    for (double figure :
                            (isVariable ? column(index) : row(index, written.get(index))).subList(0, shown)) {
                        cells.add(rounded(figure));
                    }
                    return cells;
                },
                false);
        List<OutputTable> parts = new ArrayList<>();
        for (String name : table.names()) {
            int from = parts.size() * OutputTable.LINES;
            parts.add(
                    whole.part(name, from, parts.size() + 1 < table.names().size() ? OutputTable.LINES : size - from));
        }
        return parts;
    }

    private List<Object> key(Axis<?> axis, int index) {
        List<Object> cells = new ArrayList<>();
        for (int member : axis.subscripts(index)) {
            cells.add(cell(matrix.members(), member));
        }
        return cells;
    }

    /** A member as a table holds it: a number, or else a string. */
    public static Object cell(Members members, int member) {
        double number = members.number(member);
        return Double.isNaN(number) ? members.text(member) : (Object) number;
    }

    /** To the digits of a model's own tables. A solver's 2.9999999999999996 is 3. */
    public static double rounded(double figure) {
        return Double.isFinite(figure) && figure != Math.rint(figure) ? Numerals.rounded(figure) : figure;
    }

    private List<Double> column(int column) {
        return List.of(
                values[column],
                matrix.columns().lower(column),
                matrix.columns().upper(column),
                dualValues == null ? Double.NaN : dualValues.reducedCosts()[column],
                matrix.cost(column),
                ranging == null ? Double.NaN : ranging.costLower()[column],
                ranging == null ? Double.NaN : ranging.costUpper()[column]);
    }

    private List<Double> row(int row, @Nullable List<Double> written) {
        double activity = written != null ? written.get(0) : matrix.activity(row, values);
        double lower = written != null ? written.get(1) : matrix.rows().lower(row);
        double upper = written != null ? written.get(2) : matrix.rows().upper(row);
        double slack = Math.min(activity - lower, upper - activity);
        return List.of(
                activity,
                lower,
                upper,
                dualValues == null ? Double.NaN : dualValues.shadowPrices()[row],
                Math.abs(slack) <= Tolerances.RELATIVE * Math.max(1, Math.abs(activity)) ? 0 : slack,
                ranging == null ? Double.NaN : ranging.rhsLower()[row],
                ranging == null ? Double.NaN : ranging.rhsUpper()[row]);
    }
}
