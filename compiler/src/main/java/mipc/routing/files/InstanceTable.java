package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.tables.Decimals;
import mipc.base.tables.Footnotes;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet: named points or a list of arcs under a header, a cost matrix, or a table of demands. */
record InstanceTable(Source source, List<List<TableCell>> records, Decimals decimals) {

    private static final Pattern NO_ROAD = Pattern.compile("(?i)\\+?(inf|infinity|\u221E)|");

    static InstanceTable of(Source source, Monitor monitor) {
        Table table = Table.of(source);
        List<List<TableCell>> all = table.readAll();
        if (source.sheet() == null) {
            requireColumns(all, source);
        }
        return new InstanceTable(
                source,
                withoutEmptyColumns(Footnotes.without(
                        all.stream()
                                .filter(record -> !record.get(0).text().startsWith("# "))
                                .toList(),
                        monitor)),
                Decimals.of(table, source.conventions(), monitor));
    }

    @Nullable
    PointTable points() {
        return IntStream.range(0, Math.min(Table.TITLES, records.size()))
                .mapToObj(row -> new PointTable(records.get(row), records.subList(row + 1, records.size()), decimals))
                .filter(PointTable::hasCoordinates)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    ArcTable arcs() {
        return IntStream.range(0, Math.min(Table.TITLES, records.size()))
                .mapToObj(row -> new ArcTable(records.get(row), records.subList(row + 1, records.size()), decimals))
                .filter(ArcTable::hasEnds)
                .findFirst()
                .orElse(null);
    }

    /** Whether it is a list of arcs or a matrix, as far as that shows without reading it. */
    boolean statesCosts() {
        return points() == null && (arcs() != null || new CostTable(records, decimals).looksSquare());
    }

    /** Whether a line at its top, which is no mere title, has such a cell. */
    boolean hasHeading(Predicate<TableCell> wanted) {
        return records.stream()
                .limit(Table.TITLES)
                .filter(record -> Table.width(record) > 1)
                .flatMap(List::stream)
                .anyMatch(wanted);
    }

    /** The depot is not settled yet. */
    Instance read(InstanceOptions options, Monitor monitor) {
        requireColumns(records, source);
        PointTable points = points();
        ArcTable arcs = arcs();
        if (points != null || arcs != null) {
            return points != null
                    ? points.read(source.stem(), options, monitor)
                    : requireNonNull(arcs).read(source.stem(), monitor);
        }
        if (records.size() > 1
                && records.get(0).stream().anyMatch(cell -> VertexColumns.holdsDemands(cell.text(), options))
                && !statesCosts()) {
            throw RoutingProblem.MISSING_PART
                    .at(records.get(0).get(0).span(), "costs or coordinates")
                    .note("give a table of demands together with a file of roads, or add the columns x and y");
        }
        if (FleetTable.in(this, options) != null && !statesCosts()) {
            throw RoutingProblem.MISSING_PART
                    .at(records.get(0).get(0).span(), "costs or coordinates")
                    .note("give a table of vehicles together with a file of roads");
        }
        Instance matrix = MatrixMargins.read(new CostTable(records, decimals), source, options, monitor);
        if (new ArcTable(records.get(0), records.subList(1, records.size()), decimals).couldBeMeant()) {
            monitor.warn(RoutingProblem.GUESSED
                    .warning(records.get(0).get(0).span(), "this table is read as a cost matrix")
                    .withNote("a list of arcs needs the header from, to, cost"));
        }
        return matrix;
    }

    static boolean isNoRoad(TableCell cell) {
        return cell.text().length() < 10
                && (cell.isEmpty() || cell.text().charAt(cell.text().length() - 1) > '9')
                && NO_ROAD.matcher(cell.text()).matches();
    }

    /** The cost in a cell, which is infinite for a missing road. */
    static double cost(TableCell cell, Decimals decimals) {
        return isNoRoad(cell) ? Double.POSITIVE_INFINITY : decimals.require(cell);
    }

    /** An empty cell may also be an oversight. */
    static void warnOfEmpty(TableCell cell, String from, String to, Monitor monitor) {
        monitor.warn(RoutingProblem.GUESSED
                .warning(cell.span(), "an empty cost, as from " + from + " to " + to + ", is read as a missing road")
                .withNote("write inf to say so"));
    }

    static void warnOfTotals(TableCell label, String what, boolean dropped, Monitor monitor) {
        monitor.warn(Problem.TOTALS_ROW.warning(
                label.span(), what, label.text(), dropped ? "is left out" : "is read as a customer"));
    }

    /** The first column of a header whose heading, without its unit, blanks and punctuation, is one of some names; or -1. */
    static int column(List<TableCell> header, String names) {
        return IntStream.range(0, Table.width(header))
                .filter(k -> key(header.get(k)).matches(names))
                .findFirst()
                .orElse(-1);
    }

    static String key(TableCell heading) {
        return InstanceField.key(heading.text());
    }

    private static void requireColumns(List<List<TableCell>> records, Source source) {
        if (records.stream().allMatch(record -> Table.width(record) < 2)) {
            throw RoutingProblem.UNKNOWN_DATA.at(
                    records.isEmpty() ? source.end() : records.get(0).get(0).span());
        }
    }

    static void requireWidth(List<TableCell> header, List<List<TableCell>> rows) {
        for (List<TableCell> row : rows) {
            if (row.size() < Table.width(header) || Table.width(row) > Table.width(header)) {
                throw Problem.CSV_WIDTH.at(row.get(0).span(), Table.width(row), Table.width(header));
            }
        }
    }

    /** A table in a spreadsheet need not start in the first column, and may have gaps. A lone title does not fill one. */
    private static List<List<TableCell>> withoutEmptyColumns(List<List<TableCell>> records) {
        BitSet used = new BitSet();
        for (List<TableCell> record : records) {
            for (int k = 0; Table.width(record) > 1 && k < record.size(); k++) {
                used.set(k, used.get(k) || !record.get(k).isEmpty());
            }
        }
        return records.stream()
                .map(record -> Table.width(record) < 2
                        ? record
                        : used.stream()
                                .filter(k -> k < record.size())
                                .mapToObj(record::get)
                                .toList())
                .toList();
    }

    static void warnOfIgnored(TableCell heading, Monitor monitor) {
        monitor.warn(RoutingProblem.IGNORED.warning(heading.span(), "the column '" + heading.text() + "'"));
    }

    /** An accent may be saved with its letter or apart from it, and names the same vertex either way. */
    static String label(TableCell cell) {
        return Normalizer.normalize(cell.text(), Normalizer.Form.NFC);
    }

    static List<String> labels(List<TableCell> cells) {
        Set<String> labels = new LinkedHashSet<>();
        for (TableCell cell : cells) {
            if (cell.isEmpty()) {
                throw Problem.EXPECTED.at(cell.span(), "the name of a vertex", "an empty cell");
            }
            if (!labels.add(label(cell))) {
                throw Problem.GIVEN_TWICE.at(cell.span(), "vertex " + cell.text());
            }
        }
        return List.copyOf(labels);
    }
}
