package mipc.routing.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import mipc.routing.Instance;
import mipc.routing.RoutingProblem;

/** A list of arcs, one to a line, under a header such as {@code from,to,cost}. An arc that is listed one way holds both ways. */
record ArcTable(List<TableCell> header, List<List<TableCell>> rows, Decimals decimals) {
    private static final String END = "(id|node|vertex|city|name|location)?";
    private static final String FROM = "(from|source|src|origin|orig|tail|start)" + END + "|(node|vertex|city)[1a]|i|u";
    private static final String TO = "(to|target|dst|destination|dest|head|end)" + END + "|(node|vertex|city)[2b]|j|v";
    private static final String COST = "(cost|dist|weight|length).*|c|d|w|km|miles|value";
    private static final String TIME = "(travel|driving|drive)?(time.*|duration.*|minutes|mins?|hours|seconds)";

    private int column(String names) {
        return InstanceTable.column(header, names);
    }

    /** A matrix whose vertices have such names is square, and has them down its first column or one value along its diagonal. */
    boolean hasEnds() {
        if (column(FROM) < 0 || column(TO) < 0 || Table.width(header) < 3 || rows.isEmpty()) {
            return false;
        }
        // A table of windows may have these headings too.
        int to = column(TO);
        TimeCells times = new TimeCells(decimals, Double.NaN);
        if (rows.stream()
                .limit(Table.TITLES)
                .anyMatch(row -> row.size() > to
                        && row.get(to).raw().contains(":")
                        && !Double.isNaN(times.spelt(row.get(to))))) {
            return false;
        }
        boolean labelled = rows.size() == Table.width(header) - 1
                && rows.stream().allMatch(row -> Table.column(header, row.get(0).text()) > 0);
        return !labelled && !(hasEvenDiagonal() && !joinsThreeVertices());
    }

    private boolean hasEvenDiagonal() {
        return rows.size() == Table.width(header)
                && IntStream.range(0, rows.size())
                                .mapToObj(k -> k < rows.get(k).size()
                                        ? rows.get(k).get(k).text()
                                        : "")
                                .distinct()
                                .count()
                        == 1;
    }

    private boolean joinsThreeVertices() {
        if (Table.width(header) != 3 || rows.size() != 3 || rows.stream().anyMatch(row -> row.size() < 3)) {
            return false;
        }
        List<Set<String>> pairs = rows.stream()
                .map(row -> Set.copyOf(List.of(row.get(0).text(), row.get(1).text())))
                .distinct()
                .toList();
        return pairs.size() == 3
                && pairs.stream().allMatch(pair -> pair.size() == 2)
                && pairs.stream().flatMap(Set::stream).distinct().count() == 3;
    }

    /** Whether a matrix of three vertices would also be a whole list of arcs, under headings in another language. */
    boolean couldBeMeant() {
        return joinsThreeVertices() && !hasEvenDiagonal();
    }

    Instance read(String name, Monitor monitor) {
        InstanceTable.requireWidth(header, rows);
        List<TableCell> last = rows.get(rows.size() - 1);
        if (rows.size() > 1
                && Totals.isLabel(last.get(column(FROM)).text())
                && last.get(column(TO)).isEmpty()) {
            InstanceTable.warnOfTotals(last.get(column(FROM)), "row", true, monitor);
            return new ArcTable(header, rows.subList(0, rows.size() - 1), decimals).read(name, monitor);
        }
        int from = column(FROM);
        int to = column(TO);
        int cost = costColumn();
        int time = column(TIME) == cost ? -1 : column(TIME);
        for (int k = 0; k < Table.width(header); k++) {
            if (k != from && k != to && k != cost && k != time) {
                InstanceTable.warnOfIgnored(header.get(k), monitor);
            }
        }
        Instance instance = read(name, cost, UnaryOperator.identity(), monitor);
        if (time < 0) {
            return instance;
        }
        TableCell heading = header.get(time);
        TimeCells times = TimeCells.under(heading.text(), decimals);
        return TravelTable.with(
                instance,
                heading.text(),
                heading.span(),
                () -> read(name, time, times::converted, Monitor.SILENT),
                times);
    }

    /** With the costs of one column, whose cells may be {@code converted} first. */
    private Instance read(String name, int cost, UnaryOperator<TableCell> converted, Monitor monitor) {
        int from = column(FROM);
        int to = column(TO);
        Map<String, TableCell> named = new LinkedHashMap<>();
        rows.forEach(row ->
                List.of(row.get(from), row.get(to)).forEach(end -> named.putIfAbsent(InstanceTable.label(end), end)));
        List<TableCell> vertices = new ArrayList<>(named.values());
        // Numbered vertices come in the order of their numbers, as in every other format.
        if (vertices.stream().allMatch(cell -> cell.text().matches("\\d+"))) {
            vertices.sort(Comparator.comparingDouble(cell -> Numerals.parse(cell.text())));
        }
        List<String> labels = InstanceTable.labels(vertices);
        Span place = header.get(0).span();
        if (labels.size() < 2) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(place);
        }
        Map<List<String>, Double> given = new HashMap<>();
        boolean warned = false;
        for (List<TableCell> row : rows) {
            List<String> arc = List.of(InstanceTable.label(row.get(from)), InstanceTable.label(row.get(to)));
            // A vertex to itself may have any filler.
            if (!arc.get(0).equals(arc.get(1))) {
                if (row.get(cost).isEmpty() && !warned) {
                    warned = true;
                    InstanceTable.warnOfEmpty(row.get(cost), arc.get(0), arc.get(1), monitor);
                }
                double value = InstanceTable.cost(converted.apply(row.get(cost)), decimals);
                Double earlier = given.put(arc, value);
                if (earlier != null && earlier != value) {
                    throw Problem.GIVEN_TWICE.at(
                            row.get(cost).span(), "the cost from " + arc.get(0) + " to " + arc.get(1));
                }
            }
        }
        return Instance.ofTable(name, labels, costs(labels, given, monitor));
    }

    /** The column that is called a cost, or else a time, or else the only other one. */
    private int costColumn() {
        int[] others = IntStream.range(0, Table.width(header))
                .filter(k -> k != column(FROM) && k != column(TO))
                .toArray();
        return IntStream.of(column("costs?"), column(COST), column(TIME), others.length == 1 ? others[0] : -1)
                .filter(k -> k >= 0)
                .findFirst()
                .orElseThrow(() -> Problem.NO_SUCH_FIELD.at(header.get(0).span(), "cost"));
    }

    TableCell costHeading() {
        return header.get(costColumn());
    }

    private double[][] costs(List<String> labels, Map<List<String>, Double> given, Monitor monitor) {
        Span place = header.get(0).span();
        double[][] costs = new double[labels.size()][];
        List<String> mirrored = null;
        for (int i = 0; i < costs.length; i++) {
            costs[i] = new double[costs.length];
            for (int j = 0; j < costs.length; j++) {
                List<String> arc = List.of(labels.get(i), labels.get(j));
                Double cost = i == j
                        ? Double.valueOf(0)
                        : given.getOrDefault(arc, given.get(List.of(labels.get(j), labels.get(i))));
                if (cost == null) {
                    throw RoutingProblem.MISSING_PART
                            .at(place, "cost between " + arc.get(0) + " and " + arc.get(1))
                            .note("every two vertices need one; give inf where there is no road");
                }
                mirrored = mirrored == null && i != j && !given.containsKey(arc) ? arc : mirrored;
                costs[i][j] = cost;
            }
        }
        // A list with each pair once is one of edges. One with only some pairs twice may have lost a line.
        if (mirrored != null && given.size() > costs.length * (costs.length - 1L) / 2) {
            monitor.warn(RoutingProblem.GUESSED
                    .warning(
                            place,
                            "the arc from " + mirrored.get(0) + " to " + mirrored.get(1)
                                    + " is missing, so it gets the cost of the way back")
                    .withNote("list every arc, or each pair of vertices once"));
        }
        return costs;
    }
}
