package mipc.routing.files;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;

/** A square table of costs, from the row's vertex to the column's. Labels may stand above it, beside it, or both. */
record CostTable(List<List<TableCell>> records, Decimals decimals) {
    /** The records from the header, or from the first row, on. */
    List<List<TableCell>> withoutTitles() {
        int widest = widest();
        return records.stream().dropWhile(record -> isTitle(record, widest)).toList();
    }

    int widest() {
        return records.stream().mapToInt(Table::width).max().orElse(0);
    }

    /** Whether most names of its rows head a column too, or it has no names beside it and is as wide as it is long. */
    boolean looksSquare() {
        List<List<TableCell>> table = withoutTitles();
        if (table.size() < 2) {
            return false;
        }
        List<List<TableCell>> rows = table.subList(1, table.size());
        Set<String> headings = table.get(0).stream()
                .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        int width = widest();
        return IntStream.range(0, width).anyMatch(k -> {
                    long repeated = rows.stream()
                            .filter(row -> k < row.size() && !row.get(k).isEmpty())
                            .map(row -> row.get(k).text().toLowerCase(Locale.ROOT))
                            .filter(headings::contains)
                            .distinct()
                            .count();
                    return repeated > 1 && 2 * repeated > rows.size();
                })
                || (rows.stream().noneMatch(row -> isText(row.get(0)))
                        && Stream.of(table, rows)
                                .anyMatch(square -> square.size() == width
                                        && diagonal(square, 0).distinct().count() == 1));
    }

    Instance read(Source source, InstanceOptions options, Monitor monitor) {
        int widest = widest();
        int top = 0;
        while (top < records.size() - 1 && isTitle(records.get(top), widest)) {
            top++;
        }
        List<TableCell> first = records.get(top);
        List<List<TableCell>> below = records.subList(top + 1, records.size());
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
                ? square || !isText(first.get(0)) || isText(first.get(Table.width(first) - 1))
                : first.stream().limit(widest).allMatch(this::isText)
                        || (below.size() == widest
                                && diagonal(below, 0).distinct().count() == 1);
        List<List<TableCell>> rows = header ? below : records.subList(top, records.size());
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
                : InstanceTable.labels(first.subList(side && Table.width(first) > size ? 1 : 0, Table.width(first)));
        List<String> labels =
                side ? InstanceTable.labels(Table.down(rows, 0)) : across != null ? across : Instance.numbered(size);
        if (across != null && across.size() != size) {
            throw Problem.CSV_WIDTH.at(first.get(0).span(), across.size(), size);
        }
        double[][] costs = costs(rows, offset, labels, across == null ? labels : across, monitor);
        // An OR-Library file that went through a spreadsheet keeps its count, and its depot is last.
        boolean counted = top > 0
                && !side
                && !header
                && records.get(top - 1).get(0).text().equals(Integer.toString(size - 1));
        Instance instance = Instance.ofTable(source.stem(), labels, costs);
        return counted ? instance.withDepot(options.chooseDepot(labels, List.of(size - 1), null), null) : instance;
    }

    private double[][] costs(
            List<List<TableCell>> rows, int offset, List<String> labels, List<String> across, Monitor monitor) {
        double[][] costs = new double[rows.size()][rows.size()];
        TableCell[][] cells = new TableCell[rows.size()][rows.size()];
        Set<Integer> taken = new HashSet<>();
        for (int to = 0; to < rows.size(); to++) {
            int column = Table.position(across, labels.get(to)) + offset;
            if (column < offset || !taken.add(column)) {
                throw RoutingProblem.BAD_VERTEX
                        .at(rows.get(to).get(0).span(), labels.get(to))
                        .note("the header has no such column")
                        .suggest(labels.get(to), across);
            }
            for (int from = 0; from < rows.size(); from++) {
                List<TableCell> row = rows.get(from);
                if (from != to && column >= row.size()) {
                    throw Problem.CSV_WIDTH.at(row.get(0).span(), row.size(), rows.size() + offset);
                }
                if (from != to) {
                    cells[from][to] = row.get(column);
                }
                // The diagonal may hold any filler.
                costs[from][to] = from != to
                        ? InstanceTable.cost(row.get(column), decimals)
                        : column < row.size() && isNumber(row.get(column)) ? decimals.number(row.get(column)) : 0;
            }
        }
        explainEmpty(costs, cells, labels, monitor);
        return costs;
    }

    /** A table of which one whole triangle is empty is symmetric. Any other empty cell is a missing road. */
    private static void explainEmpty(double[][] costs, TableCell[][] cells, List<String> labels, Monitor monitor) {
        int size = costs.length;
        int[] empty = IntStream.range(0, size * size)
                .filter(k -> k / size != k % size && cells[k / size][k % size].isEmpty())
                .toArray();
        if (empty.length == 0) {
            return;
        }
        TableCell first = cells[empty[0] / size][empty[0] % size];
        long above = Arrays.stream(empty).filter(k -> k / size < k % size).count();
        long half = size * (size - 1L) / 2;
        if (above != half && empty.length - above != half) {
            InstanceTable.warnOfEmpty(first, labels.get(empty[0] / size), labels.get(empty[0] % size), monitor);
            return;
        }
        Arrays.stream(empty).forEach(k -> costs[k / size][k % size] = costs[k % size][k / size]);
        monitor.warn(RoutingProblem.GUESSED.warning(
                first.span(), "half of this matrix is empty, so each cost holds both ways"));
    }

    /** A line above the table: one cell, or a few words that hold the separator. */
    private boolean isTitle(List<TableCell> record, int widest) {
        return Table.width(record) < 2 || (Table.width(record) < widest - 1 && isText(record.get(0)));
    }

    boolean isNumber(TableCell cell) {
        return Double.isFinite(decimals.number(cell));
    }

    boolean isText(TableCell cell) {
        return !InstanceTable.isNoRoad(cell) && !isNumber(cell);
    }

    private static boolean repeatsHeader(List<TableCell> header, List<List<TableCell>> rows) {
        Set<String> across = header.stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .map(TableCell::text)
                .collect(Collectors.toSet());
        return across.size() == rows.size()
                && rows.stream().allMatch(row -> across.contains(row.get(0).text()));
    }

    /** Whether a first row that the first column repeats counts 0, 1, 2 or 1, 2, 3 after a corner that could be on the diagonal. */
    private boolean isAmbiguous(List<TableCell> first, List<List<TableCell>> below) {
        double start = decimals.number(first.get(1));
        return (isNumber(first.get(0))
                        || diagonal(below, 1).allMatch(first.get(0).text()::equals))
                && start <= 1
                && IntStream.range(0, below.size()).allMatch(k -> decimals.number(first.get(k + 1)) == start + k);
    }

    private static Stream<String> diagonal(List<List<TableCell>> rows, int offset) {
        return IntStream.range(0, rows.size())
                .mapToObj(k -> k + offset < rows.get(k).size()
                        ? rows.get(k).get(k + offset).text()
                        : "");
    }
}
