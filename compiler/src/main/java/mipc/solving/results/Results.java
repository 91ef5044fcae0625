package mipc.solving.results;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.FileLedger;
import mipc.base.tables.Table;
import mipc.matrix.Axis;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.matrix.formula.FormulaValues;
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
    private static final List<String> OF_COLUMNS =
            List.of("value", "lower", "upper", "dual", "cost", "cost_lower", "cost_upper");
    private static final List<String> OF_ROWS =
            List.of("value", "lower", "upper", "dual", "slack", "rhs_lower", "rhs_upper");

    /** The files that the results of a matrix take at a place. */
    public static List<Path> files(Matrix matrix, Path place) {
        return isWorkbook(place)
                ? List.of(place)
                : CsvFolder.files(place, List.copyOf(sizes(matrix).keySet()));
    }

    /** Refuses a workbook that has sheets which mipc did not write. */
    public static void requireNoLoss(Path place) {
        if (isWorkbook(place) && Files.isRegularFile(place) && !ResultWorkbook.isReplaceable(place)) {
            throw Problem.CANNOT_WRITE
                    .failure(place, "another program has saved this workbook, and its sheets would be lost")
                    .note("give --results another name, or remove the file");
        }
    }

    /** The families that get a table. An objective has a size only if something was added for it. */
    private static Map<String, MatrixSize> sizes(Matrix matrix) {
        Map<String, MatrixSize> sizes = MatrixSize.byFamily(matrix);
        Set<String> own = new HashSet<>();
        matrix.declared().forEach(declared -> own.add(declared.family().name()));
        Stream.concat(matrix.columns().blocks().stream(), matrix.rows().blocks().stream())
                .forEach(block -> own.add(block.family().name()));
        sizes.keySet().retainAll(own);
        return sizes;
    }

    private static boolean isWorkbook(Path place) {
        return place.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Writes a workbook if the name ends in {@code .xlsx}, and otherwise a folder of CSV files. */
    public void write(Path place, FileLedger files, Monitor monitor) {
        if (isWorkbook(place)) {
            ResultWorkbook.write(place, tables());
        } else {
            CsvFolder.write(place, tables(), files, monitor);
        }
    }

    private List<ResultTable> tables() {
        Map<String, IntList> positions = matrix.columns().indicesByFamily();
        positions.putAll(matrix.rows().indicesByFamily());
        Map<String, DeclaredFamily> declared = new HashMap<>();
        matrix.declared().forEach(family -> declared.put(family.family().name(), family));
        Map<String, Family> families = matrix.families();
        List<ResultTable> tables = new ArrayList<>();
        Map<Integer, List<Double>> written = rowsAsWritten();
        sizes(matrix)
                .forEach((name, size) -> tables.add(table(
                        declared.getOrDefault(
                                name, DeclaredFamily.built(requireNonNull(families.get(name)), size.columns() > 0, 0)),
                        positions.getOrDefault(name, new IntList()),
                        written)));
        return tables;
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

    private ResultTable table(DeclaredFamily family, IntList positions, Map<Integer, List<Double>> written) {
        List<String> figures = family.isVariable() ? OF_COLUMNS : OF_ROWS;
        List<String> shown = ranged ? figures : figures.subList(0, family.isVariable() ? 4 : 5);
        List<String> headings = new ArrayList<>();
        for (int k = 0; k < family.family().arity(); k++) {
            String given = k < family.indices().size() ? family.indices().get(k) : "";
            String heading = given.isEmpty() ? "index" + (k + 1) : given;
            while (Table.position(headings, heading) >= 0 || Table.position(figures, heading) >= 0) {
                heading += "_" + (k + 1);
            }
            headings.add(heading);
        }
        headings.addAll(shown);
        Axis<?> axis = family.isVariable() ? matrix.columns() : matrix.rows();
        return new ResultTable(family.family().name(), headings, positions.size(), line -> {
            int index = positions.get(line);
            List<Object> cells = new ArrayList<>(headings.size());
            for (int member : axis.subscripts(index)) {
                double number = matrix.members().number(member);
                cells.add(Double.isNaN(number) ? matrix.members().text(member) : (Object) number);
            }
            for (double figure :
                    (family.isVariable() ? column(index) : row(index, written.get(index))).subList(0, shown.size())) {
                cells.add(rounded(figure));
            }
            return cells;
        });
    }

    /** To the digits of a model's own tables. A solver's 2.9999999999999996 is 3. */
    private static double rounded(double figure) {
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
