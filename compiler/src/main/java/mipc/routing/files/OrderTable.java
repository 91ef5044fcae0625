package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;

/** A table that gives the vertices of an instance their demands, and other fields, by name and in any order of rows. */
final class OrderTable {
    private final Instance instance;
    private final InstanceTable table;
    private final Map<String, Integer> vertices = new HashMap<>();

    private OrderTable(Instance instance, InstanceTable table) {
        this.instance = instance;
        this.table = table;
        Map<String, Integer> loose = new HashMap<>();
        for (int vertex = 0; vertex < instance.size(); vertex++) {
            loose.merge(loosely(instance.labels().get(vertex)), vertex, (one, other) -> -1);
        }
        vertices.putAll(loose);
        IntStream.range(0, instance.size())
                .forEach(vertex -> vertices.put(instance.labels().get(vertex), vertex));
    }

    static Instance join(Instance instance, InstanceTable table, InstanceOptions options, Monitor monitor) {
        return new OrderTable(instance, table).join(options, monitor);
    }

    /** Letter case and the spelling of a number tell names apart only where the instance has both. */
    private static String loosely(String label) {
        double number = Numerals.parse(label);
        return Double.isFinite(number)
                ? Numerals.exact(number)
                : label.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
    }

    private int vertex(List<TableCell> record, int column) {
        String label = column < record.size() ? InstanceTable.label(record.get(column)) : "";
        return vertices.getOrDefault(label, vertices.getOrDefault(loosely(label), -1));
    }

    /** The column that names the most vertices. Where those are numbers, demands may name as many, so a heading decides. */
    private int names(List<List<TableCell>> records, VertexColumns reader) {
        List<TableCell> top = records.get(0);
        int best = -1;
        long most = 0;
        for (int k = 0; k < records.stream().mapToInt(Table::width).max().orElse(0); k++) {
            int column = k;
            long named = k < top.size() && reader.isKnown(top.get(k))
                    ? 0
                    : records.stream()
                            .mapToInt(record -> vertex(record, column))
                            .filter(vertex -> vertex >= 0)
                            .distinct()
                            .count();
            if (named > most
                    || (named > 0
                            && named == most
                            && k < top.size()
                            && InstanceTable.key(top.get(k)).matches(PointTable.NAME))) {
                best = k;
                most = named;
            }
        }
        return best;
    }

    private Instance join(InstanceOptions options, Monitor monitor) {
        List<List<TableCell>> records = table.records().stream()
                .dropWhile(record -> Table.width(record) < 2)
                .toList();
        VertexColumns reader = new VertexColumns(table.decimals(), options);
        int names = records.isEmpty() ? -1 : names(records, reader);
        if (names < 0) {
            throw RoutingProblem.MISSING_PART
                    .at(
                            records.isEmpty()
                                    ? table.source().end()
                                    : records.get(0).get(0).span(),
                            "column with the names of the vertices of " + instance.name())
                    .note("a second file is a table of demands, with names such as "
                            + instance.labels().get(instance.size() - 1));
        }
        int top = header(records, names);
        List<TableCell> header = top >= 0 ? records.get(top) : impliedHeader(records.get(0), names, options);
        List<List<TableCell>> rows = records.subList(top + 1, records.size());
        Map<Integer, List<TableCell>> byVertex = byVertex(header, rows, names, monitor);
        TableCell none = TableCell.untyped("", "", header.get(names).span());
        List<VertexColumns.VertexColumn> columns = IntStream.range(0, Table.width(header))
                .mapToObj(k -> new VertexColumns.VertexColumn(
                        header.get(k),
                        IntStream.range(0, instance.size())
                                .mapToObj(vertex -> byVertex.containsKey(vertex)
                                        ? requireNonNull(byVertex.get(vertex)).get(k)
                                        : none)
                                .toList()))
                .toList();
        boolean hasDemands = instance.demands() != null
                || header.stream().anyMatch(cell -> VertexColumns.holdsDemands(cell.text(), options));
        Instance joined = reader.addTo(
                instance,
                columns,
                header.stream()
                        .filter(cell -> cell.equals(header.get(names)) || PointTable.isCoordinate(cell))
                        .toList(),
                hasDemands ? InstanceField.Weight.UNKNOWN : InstanceField.Weight.AMOUNT);
        if (instance.demands() == null && hasDemands) {
            warnOfUnlisted(DepotChoice.choose(joined, options), byVertex.keySet(), none.span(), monitor);
        }
        return joined;
    }

    /** The last record without numbers above the first that names a vertex; -1 if there is none. */
    private int header(List<List<TableCell>> records, int names) {
        int top = -1;
        for (int row = 0; row < records.size() && vertex(records.get(row), names) < 0; row++) {
            List<TableCell> record = records.get(row);
            boolean words =
                    record.stream().noneMatch(cell -> !cell.isEmpty() && InstanceField.holdsNumbers(List.of(cell)));
            top = Table.width(record) > 1 && names < record.size() && words ? row : top;
        }
        // A heading such as "depot" may itself be the name of a vertex.
        return top < 0 && records.get(0).stream().noneMatch(cell -> InstanceField.holdsNumbers(List.of(cell)))
                ? 0
                : top;
    }

    /** Names and numbers without a header are demands. */
    private static List<TableCell> impliedHeader(List<TableCell> first, int names, InstanceOptions options) {
        if (Table.width(first) != 2 || options.demandColumn() != null) {
            throw RoutingProblem.MISSING_PART.at(
                    first.get(0).span(), "header that says which column holds the demands");
        }
        return IntStream.of(0, 1)
                .mapToObj(k -> TableCell.untyped(
                        k == names ? "name" : "demand", "", first.get(k).span()))
                .toList();
    }

    private Map<Integer, List<TableCell>> byVertex(
            List<TableCell> header, List<List<TableCell>> rows, int names, Monitor monitor) {
        Map<Integer, List<TableCell>> byVertex = new HashMap<>();
        for (List<TableCell> row : rows) {
            int vertex = vertex(row, names);
            TableCell total = row.stream()
                    .filter(cell -> Totals.isLabel(cell.text()))
                    .findFirst()
                    .orElse(null);
            if (vertex < 0 && total != null) {
                InstanceTable.warnOfTotals(total, "row", true, monitor);
                continue;
            }
            InstanceTable.requireWidth(header, List.of(row));
            TableCell name = row.get(names);
            if (vertex < 0) {
                throw name.isEmpty()
                        ? Problem.EXPECTED.at(name.span(), "the name of a vertex", "an empty cell")
                        : RoutingProblem.BAD_VERTEX
                                .at(name.span(), name.text())
                                .suggest(name.text(), instance.labels());
            }
            List<TableCell> earlier = byVertex.put(vertex, row);
            if (earlier != null) {
                throw Problem.GIVEN_TWICE
                        .at(name.span(), "vertex " + name.text())
                        .note("first at " + earlier.get(names).span() + "; add up a customer's orders in one row");
            }
        }
        return byVertex;
    }

    private static void warnOfUnlisted(Instance joined, Set<Integer> listed, Span place, Monitor monitor) {
        List<String> unlisted = Arrays.stream(joined.customers())
                .filter(customer -> !listed.contains(customer))
                .mapToObj(joined.labels()::get)
                .toList();
        if (!unlisted.isEmpty()) {
            monitor.warn(RoutingProblem.GUESSED
                    .warning(
                            place,
                            "'" + unlisted.get(0) + "'"
                                    + (unlisted.size() == 1 ? " has" : " and " + (unlisted.size() - 1) + " more have")
                                    + " no row in this table, and so the demand 0")
                    .withNote("a customer without demand is visited all the same"));
        }
    }
}
