package mipc.routing.files;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.tables.Decimals;
import mipc.base.tables.TableCell;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;

/** Reads the columns of a table that has a row for each vertex: the demands, the mark of the depot, and other fields. */
record VertexColumns(Decimals decimals, InstanceOptions options) {
    private static final String DEPOT = "(is)?depot|type|kind|role";
    private static final String NUMBER = "id|no|number|node|vertex|point|custno|";
    private static final String AMOUNT = ".*(pickup|delivery|weight|volume|quantity|load).*|q|qty";
    private static final String LIMIT =
            ".*(time|window|ready|due|earliest|latest|service|duration|deadline|vehicle|fleet|capacity|length|distance).*|tw.*|open|close|start|end|z";

    /** Spreadsheets write a truth value in the language of their user. */
    private static final String TRUE =
            "(?iu)1([.,]0+)?|true|yes|y|x|depot|wahr|ja|vrai|oui|verdadero|verdadeiro|s[ií]m?|vero|waar|sant|sand|sann|tosi|prawda|pravda|igaz|doğru|истина|да";

    /** A heading with a cell for each vertex. */
    record VertexColumn(TableCell heading, List<TableCell> cells) {}

    static boolean holdsDemands(String heading, InstanceOptions options) {
        String wanted = options.demandColumn();
        return wanted == null
                ? InstanceField.key(heading).matches("demands?")
                : wanted.strip().equalsIgnoreCase(heading)
                        || InstanceField.key(heading).equals(wanted.toLowerCase(Locale.ROOT));
    }

    static boolean numbersRows(TableCell heading) {
        return InstanceTable.key(heading).matches(NUMBER);
    }

    /** Whether a heading says that its column holds something other than names. */
    boolean isKnown(TableCell heading) {
        return holdsDemands(heading.text(), options)
                || RuleColumns.knows(heading)
                || InstanceTable.key(heading).matches(DEPOT + "|" + AMOUNT + "|" + LIMIT);
    }

    /**
     * The instance with what the columns say.
     *
     * @param read the headings of those that have served already, such as the names
     * @param others what a column of numbers counts as if its heading does not tell
     */
    Instance addTo(Instance instance, List<VertexColumn> columns, List<TableCell> read, InstanceField.Weight others) {
        Instance richer = instance;
        for (VertexColumn column : columns) {
            String key = InstanceTable.key(column.heading);
            boolean demands = holdsDemands(column.heading.text(), options);
            if (demands && richer.demands() != null) {
                throw Problem.GIVEN_TWICE.at(column.heading.span(), "the column of demands");
            }
            boolean unused =
                    RuleColumns.knows(column.heading) && column.cells.stream().allMatch(InstanceTable::isNoRoad);
            InstanceField.Weight weight =
                    demands || unused || read.contains(column.heading) || key.matches(DEPOT + "|" + NUMBER)
                            ? InstanceField.Weight.READ
                            : key.matches(LIMIT)
                                    ? InstanceField.Weight.LIMIT
                                    : key.matches(AMOUNT)
                                            ? InstanceField.Weight.AMOUNT
                                            : InstanceField.holdsNumbers(column.cells)
                                                    ? others
                                                    : InstanceField.Weight.UNKNOWN;
            richer = richer.with(
                    demands ? demands(column.cells) : null,
                    List.of(new InstanceField(
                            column.heading.text(),
                            column.heading.span(),
                            weight,
                            column.cells,
                            decimals::number,
                            weight == InstanceField.Weight.READ
                                    ? List.of()
                                    : RuleColumns.of(column.heading, column.cells, decimals))));
            richer = key.matches(DEPOT) ? marked(richer, column, key.endsWith("depot")) : richer;
        }
        return richer;
    }

    private Instance.Demands demands(List<TableCell> cells) {
        return new Instance.Demands(
                cells.stream()
                        .mapToDouble(cell -> cell.isEmpty() ? 0 : decimals.require(cell))
                        .toArray(),
                cells.stream().map(TableCell::span).toList());
    }

    private Instance marked(Instance instance, VertexColumn column, boolean isTruth) {
        List<Integer> marked = IntStream.range(0, instance.size())
                .filter(k -> column.cells.get(k).text().matches(isTruth ? TRUE : "(?i)depot"))
                .boxed()
                .toList();
        return marked.isEmpty() && !isTruth
                ? instance
                : instance.withDepot(options.chooseDepot(instance.labels(), marked, column.heading.span()), null);
    }
}
