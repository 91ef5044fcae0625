package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.tables.Csv;
import mipc.base.tables.Csv.CsvCell;
import mipc.base.tables.Decimals;
import mipc.base.tables.Footnotes;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet: named points or a list of arcs under a header, a cost matrix, or a table of demands. */
record CsvTable(Source source, List<List<CsvCell>> records, Decimals decimals) {
    /** So many lines may stand above a header. */
    static final int TITLES = 10;

    private static final Pattern NO_ROAD = Pattern.compile("(?i)\\+?(inf|infinity|\u221E)|");

    static CsvTable of(Source source, Monitor monitor) {
        Csv csv = Csv.parse(source);
        List<List<CsvCell>> all = csv.readAll();
        if (source.sheet() == null) {
            requireColumns(all, source);
        }
        return new CsvTable(
                source,
                withoutEmptyColumns(Footnotes.without(
                        all.stream()
                                .filter(record -> !record.get(0).text().startsWith("# "))
                                .toList(),
                        monitor)),
                Decimals.of(csv, source.conventions(), monitor));
    }

    @Nullable
    CsvPoints points() {
        return IntStream.range(0, Math.min(TITLES, records.size()))
                .mapToObj(row -> new CsvPoints(records.get(row), records.subList(row + 1, records.size()), decimals))
                .filter(CsvPoints::hasCoordinates)
                .findFirst()
                .orElse(null);
    }

    private @Nullable CsvArcs arcs() {
        return IntStream.range(0, Math.min(TITLES, records.size()))
                .mapToObj(row -> new CsvArcs(records.get(row), records.subList(row + 1, records.size()), decimals))
                .filter(CsvArcs::hasEnds)
                .findFirst()
                .orElse(null);
    }

    /** Whether it is a list of arcs or a matrix, as far as that shows without reading it. */
    boolean statesCosts() {
        return points() == null && (arcs() != null || new CsvMatrix(records, decimals).looksSquare());
    }

    /** The depot is not settled yet. */
    Instance read(InstanceOptions options, Monitor monitor) {
        requireColumns(records, source);
        CsvPoints points = points();
        CsvArcs arcs = arcs();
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
        Instance matrix = MatrixMargins.read(new CsvMatrix(records, decimals), source, options, monitor);
        if (new CsvArcs(records.get(0), records.subList(1, records.size()), decimals).couldBeMeant()) {
            monitor.warn(RoutingProblem.GUESSED
                    .warning(records.get(0).get(0).span(), "this table is read as a cost matrix")
                    .withNote("a list of arcs needs the header from, to, cost"));
        }
        return matrix;
    }

    static boolean isNoRoad(CsvCell cell) {
        return cell.text().length() < 10
                && (cell.isEmpty() || cell.text().charAt(cell.text().length() - 1) > '9')
                && NO_ROAD.matcher(cell.text()).matches();
    }

    /** The cost in a cell, which is infinite for a missing road. */
    static double cost(CsvCell cell, Decimals decimals) {
        return isNoRoad(cell) ? Double.POSITIVE_INFINITY : decimals.require(cell);
    }

    /** An empty cell may also be an oversight. */
    static void warnOfEmpty(CsvCell cell, String from, String to, Monitor monitor) {
        monitor.warn(RoutingProblem.GUESSED
                .warning(cell.span(), "an empty cost, as from " + from + " to " + to + ", is read as a missing road")
                .withNote("write inf to say so"));
    }

    static void warnOfTotals(CsvCell label, String what, boolean dropped, Monitor monitor) {
        monitor.warn(Problem.TOTALS_ROW.warning(
                label.span(), what, label.text(), dropped ? "is left out" : "is read as a customer"));
    }

    /** The first column of a header whose heading, without its unit, blanks and punctuation, is one of some names; or -1. */
    static int column(List<CsvCell> header, String names) {
        return IntStream.range(0, Csv.width(header))
                .filter(k -> key(header.get(k)).matches(names))
                .findFirst()
                .orElse(-1);
    }

    static String key(CsvCell heading) {
        return InstanceField.key(heading.text());
    }

    private static void requireColumns(List<List<CsvCell>> records, Source source) {
        if (records.stream().allMatch(record -> Csv.width(record) < 2)) {
            throw RoutingProblem.UNKNOWN_DATA.at(
                    records.isEmpty() ? source.end() : records.get(0).get(0).span());
        }
    }

    static void requireWidth(List<CsvCell> header, List<List<CsvCell>> rows) {
        for (List<CsvCell> row : rows) {
            if (row.size() < Csv.width(header) || Csv.width(row) > Csv.width(header)) {
                throw Problem.CSV_WIDTH.at(row.get(0).span(), Csv.width(row), Csv.width(header));
            }
        }
    }

    /** A table in a spreadsheet need not start in the first column, and may have gaps. A lone title does not fill one. */
    private static List<List<CsvCell>> withoutEmptyColumns(List<List<CsvCell>> records) {
        BitSet used = new BitSet();
        for (List<CsvCell> record : records) {
            for (int k = 0; Csv.width(record) > 1 && k < record.size(); k++) {
                used.set(k, used.get(k) || !record.get(k).isEmpty());
            }
        }
        return records.stream()
                .map(record -> Csv.width(record) < 2
                        ? record
                        : used.stream()
                                .filter(k -> k < record.size())
                                .mapToObj(record::get)
                                .toList())
                .toList();
    }

    static void warnOfIgnored(CsvCell heading, Monitor monitor) {
        monitor.warn(RoutingProblem.IGNORED.warning(heading.span(), "the column '" + heading.text() + "'"));
    }

    /** An accent may be saved with its letter or apart from it, and names the same vertex either way. */
    static String label(CsvCell cell) {
        return Normalizer.normalize(cell.text(), Normalizer.Form.NFC);
    }

    static List<String> labels(List<CsvCell> cells) {
        Set<String> labels = new LinkedHashSet<>();
        for (CsvCell cell : cells) {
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
