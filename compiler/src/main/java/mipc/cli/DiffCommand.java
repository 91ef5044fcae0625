package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.report.TextTable;
import mipc.base.source.Source;
import mipc.base.support.Json;
import mipc.base.system.Deadline;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.report.PlanReport;
import mipc.cli.report.Summaries;
import mipc.formats.compare.Differences.Difference;
import mipc.formats.compare.Differences.DifferenceGroup;
import mipc.formats.compare.MatrixDiff;
import mipc.formats.compare.MatrixDiff.FamilyChange;
import mipc.language.text.ModelText;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.plans.PlanComparison;
import mipc.solving.plan.PlanFiles;
import mipc.tools.inputs.GivenSolutionFile;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Variant;

/** {@code mipc diff}. */
record DiffCommand(Arguments arguments, Console console) {
    private static final List<String> COLUMNS = List.of("change", "family", "label", "rows", "columns", "nonzeros");

    private static final List<String> ENTRY_COLUMNS = List.of("family", "kind", "count", "row", "column", "from", "to");

    int run() {
        List<String> operands = arguments.operands(2, Integer.MAX_VALUE);
        SharedOptions shared = new SharedOptions(arguments, console);
        int last = operands.size() - 1;
        if (last > 1
                && !isPlan(operands.get(0))
                && isResult(shared, operands.get(last))
                && isResult(shared, operands.get(last - 1))) {
            // Every other command begins with the model, so that order is understood too.
            List<String> turned = new ArrayList<>(operands);
            Collections.rotate(turned, 2);
            return ofPlans(shared, turned);
        }
        if (isPlan(operands.get(0)) || isPlan(operands.get(1))) {
            return ofPlans(shared, operands);
        }
        if (arguments.has(Option.COMPLETE)) {
            throw arguments.usage("--complete needs two plans and their model");
        }
        NamedModel from = shared.model(operands.get(0));
        NamedModel to = shared.model(operands.get(1));
        Inputs inputs = shared.inputs(operands.subList(2, operands.size()), List.of(from, to));
        MatrixDiff diff = MatrixDiff.of(
                shared.compile(from, inputs, shared.settings(true).counting()).matrix(),
                shared.compile(to, inputs, shared.settings(true).counting()).matrix());
        // What could not be built is the same only if the whole text is.
        boolean known = diff.differs() || diff.complete() || haveOneText(from, to);
        boolean same = known && !diff.differs();
        Map<String, Object> json = Json.object("from", from.name())
                .with("to", to.name())
                .with("changes", diff.changes().stream().map(DiffCommand::json).toList())
                .with("unchanged", diff.unchanged())
                .with("total", json(diff.total()))
                .with("same", known ? (Object) same : (Object) Double.NaN);
        boolean entries = arguments.has(Option.ENTRIES);
        if (entries) {
            json.put(
                    "entries",
                    diff.entries().groups().stream().map(DiffCommand::json).toList());
        }
        String summary = "From " + from.name() + " to " + to.name() + ". Unchanged: "
                + (diff.unchanged().isEmpty() ? "nothing" : String.join(", ", diff.unchanged())) + "."
                + (same ? " They are the same model." : known ? "" : " They are too large to be compared in full.");
        // A CSV file holds one table.
        shared.print(
                json, forPeople -> entries && !forPeople ? entries(diff, false) : families(diff, summary, forPeople));
        if (entries && !diff.entries().isEmpty() && !arguments.has(Option.JSON) && !arguments.has(Option.CSV)) {
            console.print("\n");
            shared.print(json, forPeople -> entries(diff, true));
        }
        return arguments.has(Option.EXIT_CODE) && !same ? Main.NEGATIVE : 0;
    }

    /** A built-in model goes before a folder of its name. */
    private static boolean isPlan(String operand) {
        return PlanFiles.recognises(Path.of(operand)) && ModelText.builtIn(operand + ".mod") == null;
    }

    /** A workbook after two models may be their instance, but not if it has a summary. */
    private static boolean isResult(SharedOptions shared, String operand) {
        PlanFiles plan = isPlan(operand) ? shared.solution(Path.of(operand)).plan() : null;
        return plan != null
                && (Files.isDirectory(plan.place()) || !plan.summary().lines().isEmpty());
    }

    private int ofPlans(SharedOptions shared, List<String> operands) {
        GivenSolutionFile from = shared.solution(Path.of(operands.get(0)));
        GivenSolutionFile to = shared.solution(Path.of(operands.get(1)));
        PlanFiles one = from.plan();
        PlanFiles other = to.plan();
        boolean hasModel = operands.size() > 2;
        if (!hasModel
                && (one == null
                        || other == null
                        || arguments.has(Option.COMPLETE)
                        || arguments.has(Option.PARAMETER))) {
            throw arguments.usage("name the model and its data after the two plans");
        }
        PlanComparison comparison = hasModel
                ? checked(shared, operands, from, to)
                : PlanComparison.of(requireNonNull(one), requireNonNull(other), console);
        PlanReport report = new PlanReport(comparison, arguments.has(Option.ENTRIES));
        shared.print(report.json(), report::table);
        return arguments.has(Option.EXIT_CODE) && !comparison.values().isEmpty() ? Main.NEGATIVE : 0;
    }

    /** Comparing prints none of the model's own output, and writes none of its files. */
    private PlanComparison checked(
            SharedOptions shared, List<String> operands, GivenSolutionFile from, GivenSolutionFile to) {
        NamedModel model = shared.model(operands.get(2));
        Compilable input =
                ChosenSolve.of(shared, model.bind(shared.inputs(operands.subList(3, operands.size()), List.of(model))));
        Compilation compilation =
                shared.compileForCheck(input, shared.settings(true).withoutOutput());
        Compilation bare = compilation.detached();
        Deadline completion = shared.completion();
        return PlanComparison.of(
                compilation,
                operands.get(0),
                from.check(input, () -> bare, true, completion, console),
                operands.get(1),
                to.check(input, () -> bare, true, completion, console));
    }

    private static boolean haveOneText(NamedModel from, NamedModel to) {
        return from instanceof Variant one
                && to instanceof Variant other
                && one.cuts().equals(other.cuts())
                && one.model().sources().stream()
                        .map(Source::text)
                        .toList()
                        .equals(other.model().sources().stream()
                                .map(Source::text)
                                .toList());
    }

    private static TextTable families(MatrixDiff diff, String summary, boolean forPeople) {
        List<List<String>> rows = Stream.concat(diff.changes().stream(), Stream.of(diff.total()))
                .map(DiffCommand::json)
                .map(line -> COLUMNS.stream()
                        .map(key -> cell(line.getOrDefault(key, ""), forPeople))
                        .toList())
                .toList();
        return new TextTable(COLUMNS, 3, rows, List.of(summary));
    }

    /** People see the family, the kind and the count once for each group. */
    private static TextTable entries(MatrixDiff diff, boolean forPeople) {
        List<List<String>> lines = new ArrayList<>();
        for (DifferenceGroup group : diff.entries().groups()) {
            List<String> head =
                    List.of(group.family(), group.kind().spelling(), Summaries.cell(group.count(), forPeople));
            for (Difference each : group.first()) {
                lines.add(Stream.concat(head.stream(), Stream.of(each.row(), each.column(), each.from(), each.to()))
                        .toList());
                head = forPeople ? List.of("", "", "") : head;
            }
        }
        return new TextTable(ENTRY_COLUMNS, ENTRY_COLUMNS.size(), lines, List.of());
    }

    private static Map<String, Object> json(DifferenceGroup group) {
        return Json.object("family", group.family())
                .with("kind", group.kind().spelling())
                .with("count", group.count())
                .with(
                        "first",
                        group.first().stream()
                                .map(each -> Json.object("row", each.row())
                                        .with("column", each.column())
                                        .with("from", each.from())
                                        .with("to", each.to()))
                                .toList());
    }

    private static Map<String, Object> json(FamilyChange change) {
        return Json.object("change", change.kind())
                .with("family", change.family())
                .with("label", change.label())
                .with("rows", change.rows())
                .with("columns", change.columns())
                .with("nonzeros", change.nonzeros());
    }

    private static String cell(Object value, boolean forPeople) {
        return (forPeople && value instanceof Double number && number > 0 && Double.isFinite(number) ? "+" : "")
                + Summaries.cell(value, forPeople);
    }
}
