package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;

/** What stands around a labelled cost matrix: totals, demands, remarks, and labels that are not in its first column. */
final class MatrixMargins {
    private final CostTable matrix;
    private final Monitor monitor;
    private final List<TableCell> header;
    private final List<String> headings;
    private final int labels;
    private final List<List<TableCell>> rows;

    private MatrixMargins(CostTable matrix, List<List<TableCell>> table, int labels, Monitor monitor) {
        this.matrix = matrix;
        this.monitor = monitor;
        this.header = table.get(0);
        this.headings = IntStream.range(0, header.size())
                .mapToObj(k -> k == labels ? "" : InstanceTable.label(header.get(k)))
                .toList();
        this.labels = labels;
        this.rows = new ArrayList<>(table.subList(1, table.size()));
    }

    static Instance read(CostTable matrix, Source source, InstanceOptions options, Monitor monitor) {
        List<List<TableCell>> table = matrix.withoutTitles();
        int widest = matrix.widest();
        int labels = table.size() < 3 || table.stream().anyMatch(record -> record.size() < widest)
                ? -1
                : labels(matrix, table, options);
        if (labels >= 0) {
            return new MatrixMargins(matrix, table, labels, monitor).read(source, options);
        }
        Instance whole = matrix.read(source, options, monitor);
        Stream.concat(table.get(0).stream(), table.stream().map(row -> row.get(0)))
                .filter(cell -> Totals.isLabel(cell.text()))
                .findFirst()
                .ifPresent(total -> InstanceTable.warnOfTotals(total, "vertex", false, monitor));
        return whole;
    }

    /** The column most of whose names head another column, leaving totals and demands aside; or -1. */
    private static int labels(CostTable matrix, List<List<TableCell>> table, InstanceOptions options) {
        List<TableCell> header = table.get(0);
        for (int k = 0, widest = matrix.widest(); k < widest; k++) {
            int column = k;
            if (k > 0 && !matrix.isText(table.get(1).get(k))) {
                continue;
            }
            Set<String> others = IntStream.range(0, header.size())
                    .filter(other -> other != column)
                    .mapToObj(other -> key(header.get(other)))
                    .collect(Collectors.toSet());
            List<TableCell> names = table.stream()
                    .skip(1)
                    .map(row -> row.get(column))
                    .filter(name -> others.contains(key(name)) || !isMargin(name, options))
                    .toList();
            // Labels that are numbers could be a row and a column of costs, unless the corner is none.
            long heading = names.stream()
                    .filter(name -> !name.isEmpty() && others.contains(key(name)))
                    .count();
            if (heading > 1
                    && (heading == names.size()
                            || (2 * heading > names.size() && names.stream().allMatch(matrix::isText)))
                    && names.stream().map(TableCell::text).distinct().count() == names.size()
                    && (names.stream().allMatch(matrix::isText)
                            || (column == 0 && header.stream().skip(1).anyMatch(matrix::isText))
                            || (column == 0 && names.size() < table.size() - 1))) {
                return column;
            }
        }
        return -1;
    }

    private static String key(TableCell cell) {
        return InstanceTable.label(cell).toLowerCase(Locale.ROOT);
    }

    private static boolean isMargin(TableCell name, InstanceOptions options) {
        return Totals.isLabel(name.text()) || VertexColumns.holdsDemands(name.text(), options);
    }

    private Instance read(Source source, InstanceOptions options) {
        List<List<TableCell>> below =
                rows.stream().filter(row -> column(row) < 0).toList();
        for (List<TableCell> row : below) {
            TableCell name = row.get(labels);
            if (!isMargin(name, options)) {
                throw RoutingProblem.BAD_VERTEX
                        .at(name.span(), name.text())
                        .note("the header has no such column")
                        .suggest(name.text(), headings);
            }
        }
        rows.removeAll(below);
        List<TableCell> last = rows.get(rows.size() - 1);
        boolean named = Totals.isLabel(last.get(labels).text());
        boolean summed = rows.size() > 2
                && (named || rows.size() > 3)
                && sumsTheRest(last, named ? Totals::addsUp : Totals::isSum);
        if (named || summed) {
            InstanceTable.warnOfTotals(last.get(labels), "row", summed, monitor);
        }
        int dropped = summed ? column(rows.remove(rows.size() - 1)) : -1;
        List<Integer> kept = Stream.concat(Stream.of(labels), rows.stream().map(this::column))
                .toList();
        List<VertexColumns.VertexColumn> fields = new ArrayList<>();
        for (int k = 0, widest = matrix.widest(); k < widest; k++) {
            if (k != dropped && !kept.contains(k)) {
                fields.add(new VertexColumns.VertexColumn(header.get(k), Table.down(rows, k)));
            }
        }
        below.forEach(row -> fields.add(new VertexColumns.VertexColumn(
                row.get(labels), kept.stream().skip(1).map(row::get).toList())));
        for (VertexColumns.VertexColumn field : List.copyOf(fields)) {
            if (Totals.isLabel(field.heading().text())) {
                InstanceTable.warnOfTotals(
                        field.heading(), header.contains(field.heading()) ? "column" : "row", true, monitor);
                fields.remove(field);
            }
        }
        CostTable bare = new CostTable(
                Stream.concat(Stream.of(header), rows.stream())
                        .map(record -> kept.stream().map(record::get).toList())
                        .toList(),
                matrix.decimals());
        return new VertexColumns(matrix.decimals(), options)
                .addTo(bare.read(source, options, monitor), fields, List.of(), InstanceField.Weight.AMOUNT);
    }

    /** The column that a row's name heads, or -1. */
    private int column(List<TableCell> row) {
        return Table.position(headings, InstanceTable.label(row.get(labels)));
    }

    private boolean sumsTheRest(List<TableCell> last, BiPredicate<Double, double[]> sums) {
        List<List<TableCell>> rest = rows.subList(0, rows.size() - 1);
        return rest.stream()
                .map(this::column)
                .allMatch(column -> sums.test(
                        matrix.decimals().number(last.get(column)),
                        rest.stream()
                                .mapToDouble(row -> matrix.decimals().number(row.get(column)))
                                .toArray()));
    }
}
