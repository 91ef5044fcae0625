package mipc.routing;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.support.Csv;
import mipc.support.Monitor;

/** CSV instances: named points under a header, or a cost matrix with or without labels. */
final class CsvInstances {
    private CsvInstances() {}

    static Instance read(Source source, InstanceOptions options, Monitor monitor) {
        Csv csv = Csv.parse(source);
        if (csv.records().stream().allMatch(record -> Csv.width(record) < 2)) {
            throw RoutingProblem.UNKNOWN_DATA.at(
                    csv.records().isEmpty()
                            ? source.end()
                            : csv.records().get(0).get(0).span());
        }
        csv.requireClearCommas();
        List<List<Csv.Cell>> records = withoutEmptyColumns(csv.records().stream()
                .filter(record -> !record.get(0).text().startsWith("# "))
                .toList());
        for (int row = 0; row < Math.min(10, records.size()); row++) {
            CsvPoints points =
                    new CsvPoints(records.get(row), records.subList(row + 1, records.size()), csv.hasDecimalCommas());
            if (points.hasCoordinates()) {
                return points.read(source.stem(), options, monitor);
            }
        }
        return new CsvMatrix(records, csv.hasDecimalCommas()).tidied(monitor).read(source, options);
    }

    /** A table in a spreadsheet need not start in the first column, and may have gaps. A lone title does not fill one. */
    private static List<List<Csv.Cell>> withoutEmptyColumns(List<List<Csv.Cell>> records) {
        BitSet used = new BitSet();
        for (List<Csv.Cell> record : records) {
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

    static List<String> labels(List<Csv.Cell> cells) {
        Set<String> labels = new LinkedHashSet<>();
        for (Csv.Cell cell : cells) {
            if (cell.isEmpty()) {
                throw Problem.EXPECTED.at(cell.span(), "the name of a vertex", "an empty cell");
            }
            if (!labels.add(Normalizer.normalize(cell.text(), Normalizer.Form.NFC))) {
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
