package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.workbook.Workbooks;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;

/** Picks the sheets of a workbook that state an instance: one with the costs, and one with the demands if that has none. */
final class SheetChoice {
    private SheetChoice() {}

    /** Where there are {@code otherFiles}, the workbook need not have costs. */
    static List<InstanceTable> of(List<Source> sheets, InstanceOptions options, boolean otherFiles, Monitor monitor) {
        Path file = requireNonNull(sheets.get(0).path());
        String wanted = options.name();
        List<InstanceTable> shown = sheets.stream()
                .map(sheet -> InstanceTable.of(sheet, Monitor.SILENT))
                .toList();
        InstanceTable withCosts =
                shown.stream().filter(InstanceTable::statesCosts).findFirst().orElse(null);
        List<String> names =
                sheets.stream().map(Source::sheet).map(Objects::requireNonNull).toList();
        InstanceTable first = wanted != null
                ? shown.get(Workbooks.position(names, wanted, file, null))
                : shown.stream()
                        .filter(table -> table.statesCosts() || table.points() != null || hasDemands(table, options))
                        .findFirst()
                        .orElse(shown.get(0));
        InstanceTable second = null;
        if (!first.statesCosts()
                && (first.points() == null || (wanted == null && withCosts != null && hasDemands(first, options)))) {
            second = withCosts != null || otherFiles
                    ? withCosts
                    : shown.stream()
                            .filter(table -> table.points() != null)
                            .findFirst()
                            .orElse(null);
        } else if (wanted == null && !hasDemands(first, options)) {
            List<InstanceTable> others = shown.stream()
                    .filter(table -> !table.equals(first) && !table.statesCosts())
                    .toList();
            second = others.stream()
                    .filter(table -> hasDemands(table, options))
                    .findFirst()
                    .or(() -> others.stream()
                            .filter(table -> table.points() == null && listsVertices(table, first))
                            .findFirst())
                    .orElse(null);
        }
        List<InstanceTable> chosen = second == null ? List.of(first) : List.of(first, second);
        if (wanted == null && shown.size() > chosen.size()) {
            monitor.warn(Problem.FIRST_SHEET.warning(
                    null,
                    file,
                    chosen.stream().map(table -> table.source().sheet()).collect(Collectors.joining("' with '"))));
        }
        // Only the sheets that are read may warn.
        return chosen.stream()
                .map(table -> InstanceTable.of(table.source(), monitor))
                .toList();
    }

    private static boolean hasDemands(InstanceTable table, InstanceOptions options) {
        return table.records().stream()
                .limit(Table.TITLES)
                .filter(record -> Table.width(record) > 1)
                .flatMap(List::stream)
                .anyMatch(cell -> VertexColumns.holdsDemands(cell.text(), options));
    }

    /** Whether most rows of a table have a number, and a name that the other table has too. */
    private static boolean listsVertices(InstanceTable table, InstanceTable other) {
        Set<String> names = other.records().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.isText() && !cell.isEmpty())
                .map(TableCell::text)
                .collect(Collectors.toSet());
        return 2
                        * table.records().stream()
                                .filter(row -> row.stream().anyMatch(cell -> names.contains(cell.text()))
                                        && row.stream().anyMatch(cell -> InstanceField.holdsNumbers(List.of(cell))))
                                .count()
                > table.records().size();
    }
}
