package mipc.tools.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mipc.base.report.TextTable;
import mipc.base.sheets.OutputTable;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.AtomicFile;
import mipc.base.system.FileLedger;
import mipc.solving.results.CsvFolder;
import mipc.tools.study.Measurement;
import mipc.tools.study.StudyProblem;
import mipc.tools.study.StudyReport;

/** The files that a finished study of scenarios gets. */
public final class ScenarioReport {
    /** A terminal shows so many rows, and a page so many explanations. */
    private static final int ROWS_PRINTED = 30;

    private static final int EXPLAINED = 500;

    private final ScenarioPlan plan;
    private final Map<String, Measurement> results;
    private final List<ScenarioRow> rows;

    public ScenarioReport(ScenarioPlan plan, Map<String, Measurement> results) {
        this.plan = plan;
        this.results = results;
        this.rows = plan.cases().stream()
                .map(one -> new ScenarioRow(
                        one,
                        requireNonNull(results.get(one.run().key())),
                        one.bound() == null ? null : results.get(one.bound().key())))
                .toList();
    }

    /** The name of a scenario as a cell. One that is a plain number needs no quotes. */
    static Object label(String name) {
        double number = Numerals.parseExact(name);
        return Double.isNaN(number) ? name : (Object) number;
    }

    public List<Map<String, Object>> fields() {
        boolean hasData = !plan.dataFiles().isEmpty();
        return rows.stream().map(row -> row.fields(plan, hasData)).toList();
    }

    /** If every run has an error, the cause is the input and no scenario. */
    public void requireSuccess() {
        if (rows.stream().allMatch(row -> row.run().status().equals("error"))) {
            throw StudyProblem.NOT_RUN
                    .failure()
                    .notes(rows.get(0).run().details().explanation());
        }
    }

    /** Tells once of models that were meant to be formulations of one problem, and are not. */
    public void warnOfOtherOptima(Monitor monitor) {
        for (int k = 0; k < rows.size(); k++) {
            ScenarioRow first = rows.get(k - k % plan.models().size());
            ScenarioRow row = rows.get(k);
            if (first.run().isOptimal()
                    && row.run().isOptimal()
                    && plan.compares()
                    && plan.setup().options().gap() == 0
                    && Math.abs(first.objective() - row.objective())
                            > Tolerances.RELATIVE * Math.max(1, Math.abs(first.objective()))) {
                monitor.warn(StudyProblem.OTHER_OPTIMA
                        .warning(
                                null,
                                first.subject().run().title(),
                                row.subject().run().title(),
                                Numerals.brief(first.objective()),
                                Numerals.brief(row.objective()))
                        .withNote("each gap is taken from the model's own optimum"));
                return;
            }
        }
    }

    /** {@code facts} say how it was run. */
    public void write(Path folder, Map<String, String> facts, FileLedger files) {
        List<Map<String, Object>> fields = fields();
        OutputTable table = OutputTable.of(
                "",
                List.copyOf(fields.get(0).keySet()),
                0,
                fields.stream()
                        .map(row -> row.values().stream()
                                .<Object>map(cell -> cell instanceof Boolean
                                        ? cell.toString()
                                        : cell.equals("") ? (Object) Double.NaN : cell)
                                .toList())
                        .toList());
        TextTable summary = summary(rows.size());
        List<String> texts = List.of(
                new String(CsvFolder.render(table, 0, table.size() + 1), UTF_8),
                summary.markdown(),
                summary.latex(),
                page(summary, facts));
        for (int k = 0; k < texts.size(); k++) {
            AtomicFile.write(folder.resolve(StudyReport.FILES.get(k)), texts.get(k));
        }
        KeptVariables.write(plan, results, folder, files);
    }

    public String text() {
        return summary(ROWS_PRINTED).text();
    }

    private TextTable summary(int most) {
        Map<String, Function<ScenarioRow, Object>> columns = new LinkedHashMap<>();
        if (!plan.table().equals(ScenarioTable.NONE)) {
            columns.put("scenario ", row -> row.subject().scenario().label());
        }
        if (plan.models().size() > 1 || plan.compares()) {
            columns.put("model ", row -> row.subject().model());
        }
        int left = columns.size();
        plan.names()
                .forEach(name ->
                        columns.put(name, row -> row.subject().scenario().value(name)));
        columns.put("status ", row -> row.run().status());
        if (plan.compares()) {
            columns.put("rows ", row -> row.run().rows());
            columns.put("columns ", row -> row.run().columns());
            columns.put("non-zeros ", row -> row.run().nonzeros());
            columns.put("bound ", ScenarioRow::bound);
        }
        columns.put(plan.compares() ? "optimum " : "objective ", ScenarioRow::objective);
        if (plan.compares()) {
            columns.put(
                    "gap ",
                    row -> Double.isNaN(row.gap())
                            ? "-"
                            : Numerals.fixed(row.gap(), 2) + (row.run().isOptimal() ? "" : "*"));
        }
        plan.setup().reports().keySet().forEach(name -> columns.put(name, row -> row.report(name)));
        List<String> notes = new ArrayList<>();
        if (plan.compares()) {
            notes.add("The bound is that of the LP relaxation, and the gap is in percent of the model's own optimum.");
        }
        if (rows.stream().anyMatch(row -> !Double.isNaN(row.gap()) && !row.run().isOptimal())) {
            notes.add("* against an optimum that is not proved; the true gap may be smaller.");
        }
        if (rows.size() > most) {
            notes.add("These are the first " + most + " of " + Numerals.count(rows.size()) + " rows.");
        }
        // The blank after mipc's own headings keeps them apart from the user's names.
        return new TextTable(
                columns.keySet().stream().map(String::strip).toList(),
                left,
                rows.stream()
                        .limit(most)
                        .map(row -> columns.values().stream()
                                .map(column -> shown(column.apply(row)))
                                .toList())
                        .toList(),
                notes);
    }

    static String shown(Object cell) {
        return cell instanceof Double number ? Double.isNaN(number) ? "-" : Numerals.brief(number) : cell.toString();
    }

    private String page(TextTable summary, Map<String, String> facts) {
        List<ScenarioRow> failed =
                rows.stream().filter(row -> !row.hasSolution()).toList();
        return StudyReport.page(
                "scenarios",
                facts,
                Json.object("title", String.join(", ", plan.models()))
                        .with(
                                "scenarios",
                                Numerals.count(
                                        (double) rows.size() / plan.models().size()))
                        .with("solved", Numerals.count((double) rows.size() - failed.size()))
                        .with("runs", Numerals.count(rows.size()))
                        .with("charts", ScenarioChart.all(plan, rows))
                        .with("summary", StudyReport.table(summary))
                        .with(
                                "failures",
                                failed.stream()
                                        .limit(EXPLAINED)
                                        .map(row -> Json.object(
                                                        "id",
                                                        row.subject().run().key())
                                                .with(
                                                        "name",
                                                        row.subject().run().title())
                                                .with("status", row.run().status())
                                                .with(
                                                        "lines",
                                                        row.run()
                                                                        .details()
                                                                        .explanation()
                                                                        .isEmpty()
                                                                ? List.of(row.run()
                                                                        .message())
                                                                : row.run()
                                                                        .details()
                                                                        .explanation()))
                                        .toList())
                        .with("unexplained", Math.max(0, failed.size() - EXPLAINED))
                        .with("isOpen", failed.size() <= 3));
    }
}
