package mipc.tools.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import mipc.base.report.TextTable;
import mipc.base.support.Ascii;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.template.Escapes;
import mipc.base.template.Template;

/** The files that a finished study gets. {@code setup} says how it was run, as names and values. */
public record StudyReport(StudyPlan plan, List<ResultRow> entries, Map<String, String> setup) {
    public static final List<String> FILES = List.of("results.csv", "summary.md", "summary.tex", "report.html");

    public void write(Path folder) {
        TextTable summary = summary();
        List<String> texts = List.of(results().csv(), summary.markdown(), summary.latex(), page(summary));
        for (int k = 0; k < FILES.size(); k++) {
            AtomicFile.write(folder.resolve(FILES.get(k)), texts.get(k));
        }
    }

    private TextTable results() {
        List<List<String>> rows = entries.stream()
                .map(entry -> entry.fields().values().stream()
                        .map(value -> value instanceof Double number
                                ? (Double.isNaN(number) ? "" : Numerals.exact(number))
                                : value.toString())
                        .toList())
                .toList();
        return new TextTable(List.copyOf(entries.get(0).fields().keySet()), 4, rows, List.of());
    }

    /** Mean gap and time, with a row for each model and columns for each group and capacity. */
    public TextTable summary() {
        Function<StudyPlan.Case, String> group =
                subject -> subject.group() + " Q=" + Numerals.exact(subject.capacity());
        List<String> groups = plan.cases().stream()
                .sorted(Comparator.comparingDouble(StudyPlan.Case::capacity))
                .map(group)
                .distinct()
                .toList();
        boolean published = entries.stream().anyMatch(entry -> !Double.isNaN(entry.publishedGap()));
        List<String> headings = new ArrayList<>(List.of("model"));
        groups.forEach(name -> headings.addAll(
                published ? List.of(name + " gap", "published", "time") : List.of(name + " gap", "time")));
        List<List<String>> rows = new ArrayList<>();
        for (String model : plan.models()) {
            List<String> row = new ArrayList<>(List.of(model));
            for (String name : groups) {
                MeanGaps means = new MeanGaps(entries.stream()
                        .filter(entry -> entry.model().equals(model)
                                && group.apply(entry.subject()).equals(name))
                        .toList());
                row.add(MeanGaps.shown(means.of(ResultRow::gap), 2) + means.marks());
                if (published) {
                    row.add(MeanGaps.shown(means.of(ResultRow::publishedGap), 2));
                }
                row.add(MeanGaps.shown(means.of(entry -> entry.run().solveSeconds()), 1));
            }
            rows.add(row);
        }
        List<String> notes = new ArrayList<>(List.of("Mean gap in percent, and mean solve time in seconds."));
        if (entries.stream().anyMatch(entry -> !entry.proved() && !Double.isNaN(entry.gap()))) {
            notes.add("* against an optimum that is not proved; the true gap may be smaller.");
        }
        if (entries.stream().anyMatch(entry -> Double.isNaN(entry.gap()))) {
            notes.add("(k/n): the means cover only k of n runs; the others timed out, failed or have no optimum.");
        }
        return new TextTable(headings, 1, rows, notes);
    }

    private String page(TextTable summary) {
        Map<String, MeanGaps> byModel = new LinkedHashMap<>();
        plan.models()
                .forEach(model -> byModel.put(
                        model,
                        new MeanGaps(entries.stream()
                                .filter(entry -> entry.model().equals(model))
                                .toList())));
        List<List<String>> runs = entries.stream()
                .map(entry -> List.of(
                        entry.subject().instance(),
                        entry.model(),
                        entry.run().status(),
                        Numerals.exact(entry.subject().capacity()),
                        MeanGaps.shown(entry.bound(), 3),
                        Double.isNaN(entry.optimum())
                                ? "-"
                                : Numerals.brief(entry.optimum()) + (entry.proved() ? "" : "*"),
                        MeanGaps.shown(entry.gap(), 2) + (entry.proved() ? "" : "*"),
                        MeanGaps.shown(entry.publishedGap(), 2),
                        count(entry.run().rows()),
                        count(entry.run().columns()),
                        count(entry.run().nonzeros()),
                        MeanGaps.shown(entry.run().compileSeconds(), 2),
                        MeanGaps.shown(entry.run().solveSeconds(), 2)))
                .toList();
        Map<String, String> facts = new LinkedHashMap<>(setup);
        facts.put("solver versions", distinct(entry -> entry.run().solver()));
        facts.put("mipc versions", distinct(entry -> entry.run().release()));
        return page(
                "bounds",
                facts,
                Json.object("summary", table(summary))
                        .with(
                                "runs",
                                table(new TextTable(
                                        Ascii.phrases(
                                                "instance, model, status, Q, bound, optimum, gap, published, rows, columns, non-zeros, "
                                                        + "compile s, solve s"),
                                        3,
                                        runs,
                                        List.of())))
                        .with(
                                "charts",
                                List.of(
                                        ScatterChart.of(
                                                byModel,
                                                "solve time in seconds",
                                                entry -> Math.max(
                                                        1e-3, entry.run().solveSeconds())),
                                        ScatterChart.of(
                                                byModel,
                                                "non-zeros",
                                                entry -> Math.max(1, entry.run().nonzeros()))))
                        .with("order", BoundOrder.of(byModel))
                        .with("cases", plan.cases().size())
                        .with("models", plan.models().size()));
    }

    /** A whole page, whose body is one of the templates and ends with how the study was run. */
    public static String page(String body, Map<String, String> facts, Map<String, Object> context) {
        return Template.builtIn("reports/study.html.vm")
                .renderPage(Json.object("body", markup(body, context))
                        .with(
                                "facts",
                                facts.entrySet().stream()
                                        .map(fact -> Json.object("name", fact.getKey())
                                                .with("value", fact.getValue()))
                                        .toList()));
    }

    private static Template.Markup markup(String template, Map<String, Object> context) {
        return new Template.Markup(
                Template.builtIn("reports/" + template + ".html.vm").render(context, Escapes::xml));
    }

    private String distinct(Function<ResultRow, String> fact) {
        return entries.stream()
                .map(fact)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String count(double value) {
        return Double.isNaN(value) ? "-" : Numerals.count(value);
    }

    /** As the pages take it. */
    public static Template.Markup table(TextTable table) {
        return markup(
                "table",
                Json.object(
                        "table",
                        Json.object("headings", table.headings())
                                .with("left", table.textColumns())
                                .with("rows", table.rows())
                                .with("notes", table.notes())));
    }
}
