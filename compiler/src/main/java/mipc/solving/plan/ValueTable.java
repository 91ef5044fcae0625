package mipc.solving.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The table of one variable in a plan: a line for each member, or a grid.
 *
 * @param keys the columns of the subscripts; a grid has the second one in its headings
 * @param value the column of the values, or -1 for a grid
 */
record ValueTable(Table table, Conventions conventions, int[] keys, int value) {
    private static final String VALUE = ResultHeadings.FIGURES.get(0);

    /** Hears of each cell that holds a value. */
    interface ValueSink {
        void accept(List<TableCell> key, TableCell cell, double value);
    }

    /** The table of a variable, if it has the headings that mipc gives one; else null. */
    static @Nullable ValueTable asWritten(Source source) {
        ValueTable grid = grid(source);
        Table table = grid != null ? null : Table.withHeader(source, ResultHeadings.FIGURES.subList(0, 3));
        List<TableCell> headings = table == null ? List.of() : table.first(1).get(0);
        if (table == null || Table.column(headings, ResultHeadings.SLACK) >= 0) {
            return grid;
        }
        int value = Table.column(headings, VALUE);
        return new ValueTable(
                table,
                source.conventions(),
                IntStream.range(0, value)
                        .filter(k -> !headings.get(k).isEmpty())
                        .toArray(),
                value);
    }

    private static @Nullable ValueTable grid(Source source) {
        for (List<TableCell> row : Table.of(source).first(Table.TITLES)) {
            for (TableCell cell : row) {
                if (cell.text().matches("\\S+ \\\\ \\S+")) {
                    return grid(source, cell.text());
                } else if (cell.text().equalsIgnoreCase(VALUE)) {
                    return null;
                }
            }
        }
        return null;
    }

    private static @Nullable ValueTable grid(Source source, String corner) {
        Table table = Table.withHeader(source, List.of(corner));
        return table == null
                ? null
                : new ValueTable(
                        table,
                        source.conventions(),
                        new int[] {Table.column(table.first(1).get(0), corner)},
                        -1);
    }

    /**
     * The table of a known variable, which a person may have laid out. The values are under "value" or the variable's name. Subscripts that
     * are not under their own {@code headings} are taken from the other columns before that, in their order.
     */
    static ValueTable of(Source source, String variable, List<String> headings) {
        boolean mayBeGrid = headings.size() == 2;
        ValueTable grid = mayBeGrid ? grid(source, String.join(ResultHeadings.ACROSS, headings)) : null;
        if (grid != null) {
            return grid;
        }
        for (String name : List.of(VALUE, variable)) {
            Table table = Table.withHeader(source, List.of(name));
            List<TableCell> header = table == null ? List.of() : table.first(1).get(0);
            // A title or the corner of a grid may have that name too.
            if (mayBeGrid && Table.width(header) > 1 && !name.equals(VALUE) && Table.column(header, name) == 0) {
                return requireNonNull(grid(source, name));
            }
            if (table != null && Table.width(header) > headings.size()) {
                return lines(table, source, name, headings);
            }
        }
        if (mayBeGrid && Table.withHeader(source, headings) == null) {
            grid = Stream.of(grid(source, headings.get(0)), grid(source, ""), grid(source))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        if (grid == null) {
            List<List<TableCell>> top = Table.of(source).first(1);
            throw Problem.NO_SUCH_FIELD
                    .at(top.isEmpty() ? source.end() : top.get(0).get(0).span(), VALUE)
                    .note("the table of " + variable + " has the headings " + String.join(", ", headings)
                            + (headings.isEmpty() ? "" : " and ") + VALUE);
        }
        return grid;
    }

    private static ValueTable lines(Table table, Source source, String valueHeading, List<String> headings) {
        List<TableCell> header = table.first(1).get(0);
        int value = Table.column(header, valueHeading);
        int[] keys = headings.stream()
                .mapToInt(heading -> Table.column(header, heading))
                .toArray();
        int[] others = IntStream.range(0, value)
                .filter(k -> !header.get(k).isEmpty() && Arrays.stream(keys).noneMatch(key -> key == k))
                .toArray();
        long lacking = Arrays.stream(keys).filter(key -> key < 0).count();
        for (int k = 0, next = 0; k < keys.length; k++) {
            if (keys[k] < 0 && lacking != others.length) {
                throw Problem.NO_SUCH_FIELD.at(header.get(0).span(), headings.get(k));
            }
            keys[k] = keys[k] < 0 ? others[next++] : keys[k];
        }
        return new ValueTable(table, source.conventions(), keys, value);
    }

    /** An empty cell gives no value. So does a line without keys, such as a sum below the table, which gets a warning. */
    void read(ValueSink sink, Monitor monitor) {
        Decimals decimals = Decimals.of(table, conventions, monitor);
        Iterator<List<TableCell>> records = table.iterator();
        List<TableCell> headings = records.next();
        while (records.hasNext()) {
            List<TableCell> record = records.next();
            // In a CSV file, a decimal comma without quotes would move the cells after it.
            if (Table.width(record) > headings.size()) {
                throw Problem.CSV_WIDTH.at(record.get(0).span(), record.size(), headings.size());
            }
            for (int column = value < 0 ? keys[0] + 1 : value;
                    column < Math.min(record.size(), value < 0 ? headings.size() : value + 1);
                    column++) {
                TableCell cell = record.get(column);
                List<TableCell> key = cell.isEmpty() ? null : key(record, value < 0 ? headings.get(column) : null);
                if (key != null) {
                    sink.accept(key, cell, decimals.number(cell));
                } else if (!cell.isEmpty() && !Double.isNaN(decimals.number(cell))) {
                    monitor.warn(PlanProblem.WITHOUT_KEY.warning(
                            (value < 0 && headings.get(column).isAbsent() ? headings.get(column) : record.get(0))
                                    .span()));
                }
            }
        }
    }

    /** Null if a part of it is missing. */
    private @Nullable List<TableCell> key(List<TableCell> record, @Nullable TableCell heading) {
        List<TableCell> key = new ArrayList<>(keys.length + 1);
        for (int column : keys) {
            if (column >= record.size() || record.get(column).isAbsent()) {
                return null;
            }
            key.add(record.get(column));
        }
        if (heading != null) {
            key.add(heading);
        }
        return heading != null && heading.isAbsent() ? null : key;
    }

    /** A cell of a key as a string or a number. */
    static Object member(TableCell cell) {
        double number = cell.isText()
                ? Double.NaN
                : cell.type() == TableCell.CellType.NUMBER ? cell.number() : Numerals.parse(cell.text());
        return Double.isFinite(number) ? (Object) (number + 0.0) : cell.string(true);
    }

    /** Whether it is a line or a column of totals, if it is no member. */
    static boolean isTotal(List<TableCell> key) {
        return key.stream().anyMatch(cell -> Totals.isLabel(cell.text()));
    }

    static Failure noNumber(TableCell cell, String variable) {
        return Decimals.advised(Problem.NEEDS_NUMBER.at(cell.span(), variable, cell.text()), cell);
    }
}
