package mipc.routing.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.support.Monitor;
import mipc.support.tabular.Csv;
import mipc.support.tabular.Csv.CsvCell;
import mipc.support.tabular.Decimals;

/** A square table of costs, from the row's vertex to the column's. Labels may stand above it, beside it, or both. */
record CsvMatrix(List<List<CsvCell>> records, Decimals decimals) {
    /** Brings the column of labels to the front, and drops any other column of text, such as remarks. */
    CsvMatrix tidied(Monitor monitor) {
        int widest = records.stream().mapToInt(Csv::width).max().orElse(0);
        List<List<CsvCell>> table =
                records.stream().dropWhile(record -> isTitle(record, widest)).toList();
        if (table.size() < 3 || table.stream().anyMatch(record -> record.size() < widest)) {
            return this;
        }
        List<List<CsvCell>> rows = table.subList(1, table.size());
        List<String> headings = table.get(0).stream().map(CsvCell::text).toList();
        int labels = IntStream.range(0, widest)
                .filter(k -> rows.stream()
                        .allMatch(row -> isText(row.get(k))
                                && Csv.position(headings, row.get(k).text()) >= 0))
                .findFirst()
                .orElse(-1);
        if (labels < 0 || (labels == 0 && widest <= rows.size() + 1)) {
            return this;
        }
        List<String> names = rows.stream().map(row -> row.get(labels).text()).toList();
        List<Integer> kept = new ArrayList<>(List.of(labels));
        for (int column = 0; column < widest; column++) {
            int k = column;
            if (k != labels
                    && (Csv.position(names, headings.get(k)) >= 0
                            || rows.stream().anyMatch(row -> isNumber(row.get(k))))) {
                kept.add(k);
            } else if (k != labels) {
                CsvInstances.warnOfIgnored(table.get(0).get(k), monitor);
            }
        }
        return new CsvMatrix(
                table.stream()
                        .map(record -> kept.stream().map(record::get).toList())
                        .toList(),
                decimals);
    }

    Instance read(Source source, InstanceOptions options) {
        int widest = records.stream().mapToInt(Csv::width).max().orElse(0);
        int top = 0;
        while (top < records.size() - 1 && isTitle(records.get(top), widest)) {
            top++;
        }
        List<CsvCell> first = records.get(top);
        List<List<CsvCell>> below = records.subList(top + 1, records.size());
        if (below.isEmpty()) {
            throw RoutingProblem.UNKNOWN_DATA.at(first.get(0).span());
        }
        boolean square = below.size() == widest - 1;
        boolean repeats = square && repeatsHeader(first, below);
        if (repeats && widest > 2 && isAmbiguous(first, below)) {
            throw RoutingProblem.AMBIGUOUS_TABLE.at(
                    first.get(0).span(),
                    "whether the first row and column are labels or costs; write 'from' in this corner if they are labels");
        }
        boolean side = below.stream().allMatch(row -> isText(row.get(0)))
                || (repeats
                        && !isNumber(first.get(0))
                        && !diagonal(below, 1).allMatch(first.get(0).text()::equals));
        boolean header = side
                ? square || !isText(first.get(0)) || isText(first.get(Csv.width(first) - 1))
                : first.stream().limit(widest).allMatch(this::isText)
                        || (below.size() == widest
                                && diagonal(below, 0).distinct().count() == 1);
        List<List<CsvCell>> rows = header ? below : records.subList(top, records.size());
        int offset = side ? 1 : 0;
        int size = widest - offset;
        if (rows.size() != size) {
            throw RoutingProblem.VALUE_COUNT
                    .at(
                            rows.get(Math.min(size, rows.size() - 1)).get(0).span(),
                            "each column of this cost matrix",
                            rows.size(),
                            size)
                    .note("a table of points needs a header with x and y");
        }
        if (size < 2) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(first.get(0).span());
        }
        // R leaves out the corner cell.
        List<String> across = !header
                ? null
                : CsvInstances.labels(first.subList(side && Csv.width(first) > size ? 1 : 0, Csv.width(first)));
        List<String> labels = side
                ? CsvInstances.labels(rows.stream().map(row -> row.get(0)).toList())
                : across != null ? across : Instance.numbered(size);
        if (across != null && across.size() != size) {
            throw Problem.CSV_WIDTH.at(first.get(0).span(), across.size(), size);
        }
        double[][] costs = costs(rows, offset, labels, across == null ? labels : across);
        // An OR-Library file that went through a spreadsheet keeps its count, and its depot is last.
        boolean counted = top > 0
                && !side
                && !header
                && records.get(top - 1).get(0).text().equals(Integer.toString(size - 1));
        int depot = options.chooseDepot(
                labels,
                counted ? List.of(size - 1) : CsvInstances.depotByName(labels),
                first.get(0).span());
        return new Instance(source.stem(), labels, depot, (from, to) -> costs[from][to], null, Double.NaN, null);
    }

    private double[][] costs(List<List<CsvCell>> rows, int offset, List<String> labels, List<String> across) {
        double[][] costs = new double[rows.size()][rows.size()];
        Set<Integer> taken = new HashSet<>();
        for (int to = 0; to < rows.size(); to++) {
            int column = Csv.position(across, labels.get(to)) + offset;
            if (column < offset || !taken.add(column)) {
                throw RoutingProblem.BAD_VERTEX
                        .at(rows.get(to).get(0).span(), labels.get(to))
                        .note("the header has no such column")
                        .suggest(labels.get(to), across);
            }
            for (int from = 0; from < rows.size(); from++) {
                List<CsvCell> row = rows.get(from);
                if (from != to && column >= row.size()) {
                    throw Problem.CSV_WIDTH.at(row.get(0).span(), row.size(), rows.size() + offset);
                }
                // The diagonal may hold any filler.
                costs[from][to] = from != to
                        ? decimals.require(row.get(column))
                        : column < row.size() && isNumber(row.get(column)) ? decimals.number(row.get(column)) : 0;
            }
        }
        return costs;
    }

    /** A line above the table: one cell, or a few words that hold the separator. */
    private boolean isTitle(List<CsvCell> record, int widest) {
        return Csv.width(record) < 2 || (Csv.width(record) < widest - 1 && isText(record.get(0)));
    }

    private boolean isNumber(CsvCell cell) {
        return Double.isFinite(decimals.number(cell));
    }

    private boolean isText(CsvCell cell) {
        return !cell.isEmpty() && !isNumber(cell);
    }

    private static boolean repeatsHeader(List<CsvCell> header, List<List<CsvCell>> rows) {
        Set<String> across = header.stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .map(CsvCell::text)
                .collect(Collectors.toSet());
        return across.size() == rows.size()
                && rows.stream().allMatch(row -> across.contains(row.get(0).text()));
    }

    /** Whether a first row that the first column repeats counts 0, 1, 2 or 1, 2, 3 after a corner that could be on the diagonal. */
    private boolean isAmbiguous(List<CsvCell> first, List<List<CsvCell>> below) {
        double start = decimals.number(first.get(1));
        return (isNumber(first.get(0))
                        || diagonal(below, 1).allMatch(first.get(0).text()::equals))
                && start <= 1
                && IntStream.range(0, below.size()).allMatch(k -> decimals.number(first.get(k + 1)) == start + k);
    }

    private static Stream<String> diagonal(List<List<CsvCell>> rows, int offset) {
        return IntStream.range(0, rows.size())
                .mapToObj(k -> k + offset < rows.get(k).size()
                        ? rows.get(k).get(k + offset).text()
                        : "");
    }
}
