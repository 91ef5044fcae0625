package mipc.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.emit.TextTable;
import mipc.ir.Entity;
import mipc.matrix.Fingerprints;
import mipc.matrix.MatrixSize;
import mipc.pipeline.Compilation;
import mipc.pipeline.Inputs;
import mipc.pipeline.Variant;
import mipc.source.Span;
import mipc.support.Json;

/** {@code mipc diff}. Families are matched by name, and compared by their content and not only by their size. */
record DiffCommand(Arguments arguments, Console console) {
    private static final List<String> COLUMNS = List.of("change", "family", "label", "rows", "columns", "nonzeros");

    private record Side(Compilation compilation, Map<String, CountedSize> counts, Map<String, Long> fingerprints) {
        static Side of(Compilation compilation) {
            Map<String, CountedSize> counts = CountedSize.byFamily(compilation);
            Entity objective = compilation.matrix().objective().family();
            if (objective != null) {
                counts.put(objective.name(), CountedSize.of(MatrixSize.NONE));
            }
            return new Side(compilation, counts, Fingerprints.of(compilation.matrix()));
        }
    }

    int run() {
        List<String> operands = arguments.operands(2, Integer.MAX_VALUE);
        SharedOptions requests = new SharedOptions(arguments, console);
        List<Variant> variants =
                operands.subList(0, 2).stream().map(requests::variant).toList();
        Inputs inputs = requests.inputs(operands.subList(2, operands.size()));
        Side from = Side.of(requests.compile(
                variants.get(0), inputs, requests.settings(true).counting()));
        Side to = Side.of(requests.compile(
                variants.get(1), inputs, requests.settings(true).counting()));
        List<Map<String, Object>> changes = new ArrayList<>();
        List<String> same = new ArrayList<>();
        for (String name : Stream.concat(from.counts.keySet().stream(), to.counts.keySet().stream())
                .distinct()
                .toList()) {
            CountedSize before = from.counts.get(name);
            CountedSize after = to.counts.get(name);
            String label = Stream.of(from, to)
                    .filter(side -> side.counts.containsKey(name))
                    .map(side -> CountedSize.label(side.compilation, name))
                    .distinct()
                    .collect(Collectors.joining(" -> "));
            if (before != null
                    && after != null
                    && Objects.equals(from.fingerprints.get(name), to.fingerprints.get(name))
                    && (before.trouble().isEmpty() || statement(from, name).equals(statement(to, name)))) {
                same.add(name);
            } else {
                changes.add(change(
                        before == null ? "added" : after == null ? "removed" : "changed",
                        name,
                        label,
                        requireNonNullElse(before, CountedSize.of(MatrixSize.NONE)),
                        requireNonNullElse(after, CountedSize.of(MatrixSize.NONE))));
            }
        }
        Map<String, Object> total =
                change("total", "", "", CountedSize.total(from.counts.values()), CountedSize.total(to.counts.values()));
        requests.print(
                Json.object(
                        "from",
                        variants.get(0).name(),
                        "to",
                        variants.get(1).name(),
                        "changes",
                        changes,
                        "unchanged",
                        same,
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
                        List.of("From " + variants.get(0).name() + " to "
                                + variants.get(1).name() + ". Unchanged: "
                                + (same.isEmpty() ? "nothing" : String.join(", ", same)) + ".")));
        return 0;
    }

    /** A family that is too large to build can only be compared by its text. */
    private static String statement(Side side, String name) {
        Span start = requireNonNull(side.compilation.model().names().get(name)).span();
        return start.source()
                .text()
                .substring(start.start(), start.source().text().indexOf(';', start.start()) + 1)
                .replaceAll("\\s", "");
    }

    private static Map<String, Object> change(
            String kind, String name, String label, CountedSize before, CountedSize after) {
        return Json.object(
                "change",
                kind,
                "family",
                name,
                "label",
                label,
                "rows",
                after.rows() - before.rows(),
                "columns",
                after.columns() - before.columns(),
                "nonzeros",
                after.nonzeros() - before.nonzeros());
    }

    private static String cell(Object value, boolean forPeople) {
        return (forPeople && value instanceof Double number && number > 0 && Double.isFinite(number) ? "+" : "")
                + CountedSize.cell(value, forPeople);
    }
}
