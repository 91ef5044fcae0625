package mipc.routing.files;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.support.Monitor;
import mipc.support.tabular.Csv;
import mipc.support.tabular.Csv.CsvCell;
import mipc.support.tabular.Decimals;

/** CSV instances: named points or a list of arcs under a header, or a cost matrix with or without labels. */
final class CsvInstances {
    private CsvInstances() {}

    static Instance read(Source source, InstanceOptions options, Monitor monitor) {
        Csv csv = Csv.parse(source);
        List<List<CsvCell>> all = csv.readAll();
        if (all.stream().allMatch(record -> Csv.width(record) < 2)) {
            throw RoutingProblem.UNKNOWN_DATA.at(
                    all.isEmpty() ? source.end() : all.get(0).get(0).span());
        }
        Decimals decimals = Decimals.of(csv, source.conventions(), monitor);
        List<List<CsvCell>> records = withoutEmptyColumns(all.stream()
                .filter(record -> !record.get(0).text().startsWith("# "))
                .toList());
        for (int row = 0; row < Math.min(10, records.size()); row++) {
            List<List<CsvCell>> below = records.subList(row + 1, records.size());
            CsvPoints points = new CsvPoints(records.get(row), below, decimals);
            if (points.hasCoordinates()) {
                return points.read(source.stem(), options, monitor);
            }
            CsvArcs arcs = new CsvArcs(records.get(row), below, decimals);
            if (arcs.hasEnds()) {
                return arcs.read(source.stem(), options, monitor);
            }
        }
        Instance matrix = new CsvMatrix(records, decimals).tidied(monitor).read(source, options);
        if (new CsvArcs(records.get(0), records.subList(1, records.size()), decimals).couldBeMeant()) {
            monitor.warn(RoutingProblem.GUESSED
                    .warning(records.get(0).get(0).span(), "this table is read as a cost matrix")
                    .withNote("a list of arcs needs the header from, to, cost"));
        }
        return matrix;
    }

    /** The first column of a header whose heading, without its unit, blanks and punctuation, is one of some names; or -1. */
    static int column(List<CsvCell> header, String names) {
        return IntStream.range(0, Csv.width(header))
                .filter(k -> key(header.get(k)).matches(names))
                .findFirst()
                .orElse(-1);
    }

    static String key(CsvCell heading) {
        return heading.text().toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^\\p{L}\\d]", "");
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

    /** The vertex called "depot", or else the first. */
    static List<Integer> depotByName(List<String> labels) {
        List<Integer> named = IntStream.range(0, labels.size())
                .filter(k -> labels.get(k).equalsIgnoreCase("depot"))
                .boxed()
                .toList();
        return named.isEmpty() ? List.of(0) : named;
    }
}
