package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.tables.TableCell;
import mipc.base.workbook.Workbooks;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;

/** Picks the sheets of a workbook that state an instance: those with the costs, the demands, the windows, the travel times and the fleet. */
final class SheetChoice {
    private SheetChoice() {}

    /** Where there are {@code otherFiles}, the workbook need not have costs. */
    static List<InstanceTable> of(List<Source> sheets, InstanceOptions options, boolean otherFiles, Monitor monitor) {
        Path file = requireNonNull(sheets.get(0).path());
        String wanted = options.name();
        List<InstanceTable> all = sheets.stream()
                .map(sheet -> InstanceTable.of(sheet, Monitor.SILENT))
                .toList();
        List<InstanceTable> ofRules = all.size() == 1 ? List.of() : TableRoles.ofRules(all, options);
        List<InstanceTable> shown = ofRules.size() == all.size()
                ? all
                : all.stream().filter(table -> !ofRules.contains(table)).toList();
        InstanceTable withCosts =
                shown.stream().filter(InstanceTable::statesCosts).findFirst().orElse(null);
        List<String> names =
                sheets.stream().map(Source::sheet).map(Objects::requireNonNull).toList();
        InstanceTable first = wanted != null
                ? all.get(Workbooks.position(names, wanted, file, null))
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
        List<InstanceTable> main = second == null ? List.of(first) : List.of(first, second);
        // A sheet that the user names holds the costs, even if they are times.
        List<InstanceTable> chosen = Stream.of(
                        main, windows(shown, main).stream().toList(), ofRules)
                .flatMap(List::stream)
                .filter(table -> !ofRules.contains(first) || !table.statesCosts() || table.equals(first))
                .distinct()
                .toList();
        if (wanted == null && all.size() > chosen.size()) {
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
        return table.hasHeading(cell -> VertexColumns.holdsDemands(cell.text(), options));
    }

    /** The sheet with the windows of the vertices, unless a chosen one has them. */
    private static Optional<InstanceTable> windows(List<InstanceTable> shown, List<InstanceTable> chosen) {
        return chosen.stream().anyMatch(table -> !table.statesCosts() && table.hasHeading(RuleColumns::knows))
                ? Optional.empty()
                : shown.stream()
                        .filter(table ->
                                !chosen.contains(table) && !table.statesCosts() && table.hasHeading(RuleColumns::knows))
                        .filter(table -> chosen.stream().anyMatch(other -> namesVertices(table, other)))
                        .findFirst();
    }

    /** Whether most rows of a table begin with a name that the other table has too. */
    private static boolean namesVertices(InstanceTable table, InstanceTable other) {
        Set<String> names = other.records().stream()
                .flatMap(row -> row.stream().limit(2))
                .map(TableCell::text)
                .collect(Collectors.toSet());
        return 2
                        * table.records().stream()
                                .filter(row -> names.contains(row.get(0).text()))
                                .count()
                >= table.records().size();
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
