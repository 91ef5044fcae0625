package mipc.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.cli.options.Arguments;
import mipc.inputs.Inputs;
import mipc.inputs.NamedModel;
import mipc.matrix.compare.MatrixDiff;
import mipc.matrix.compare.MatrixDiff.FamilyChange;
import mipc.report.TextTable;
import mipc.support.Json;

/** {@code mipc diff}. */
record DiffCommand(Arguments arguments, Console console) {
    private static final List<String> COLUMNS = List.of("change", "family", "label", "rows", "columns", "nonzeros");

    int run() {
        List<String> operands = arguments.operands(2, Integer.MAX_VALUE);
        SharedOptions shared = new SharedOptions(arguments, console);
        NamedModel from = shared.model(operands.get(0));
        NamedModel to = shared.model(operands.get(1));
        Inputs inputs = shared.inputs(operands.subList(2, operands.size()), List.of(from, to));
        MatrixDiff diff = MatrixDiff.of(
                shared.compile(from, inputs, shared.settings(true).counting()).matrix(),
                shared.compile(to, inputs, shared.settings(true).counting()).matrix());
        List<Map<String, Object>> changes =
                diff.changes().stream().map(DiffCommand::json).toList();
        Map<String, Object> total = json(diff.total());
        shared.print(
                Json.object(
                        "from",
                        from.name(),
                        "to",
                        to.name(),
                        "changes",
                        changes,
                        "unchanged",
                        diff.unchanged(),
                        "total",
                        total),
                forPeople -> new TextTable(
                        COLUMNS,
                        3,
                        Stream.concat(changes.stream(), Stream.of(total))
                                .map(line -> COLUMNS.stream()
                                        .map(key -> cell(line.getOrDefault(key, ""), forPeople))
                                        .toList())
                                .toList(),
                        List.of("From " + from.name() + " to " + to.name() + ". Unchanged: "
                                + (diff.unchanged().isEmpty() ? "nothing" : String.join(", ", diff.unchanged()))
                                + ".")));
        return 0;
    }

    private static Map<String, Object> json(FamilyChange change) {
        return Json.object(
                "change",
                change.kind(),
                "family",
                change.family(),
                "label",
                change.label(),
                "rows",
                change.rows(),
                "columns",
                change.columns(),
                "nonzeros",
                change.nonzeros());
    }

    private static String cell(Object value, boolean forPeople) {
        return (forPeople && value instanceof Double number && number > 0 && Double.isFinite(number) ? "+" : "")
                + Summaries.cell(value, forPeople);
    }
}
