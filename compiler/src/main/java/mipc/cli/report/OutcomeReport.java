package mipc.cli.report;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.formats.solution.Solution;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Explanations;
import mipc.pipeline.ObjectiveSplit;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Plugin;
import mipc.pipeline.solve.Solving;
import mipc.solving.proof.Evidence;
import mipc.solving.results.ResultSummary;
import mipc.solving.results.ResultSummary.SummaryItem;
import mipc.solving.results.ResultSummary.SummaryLine;
import mipc.solving.results.Results;
import mipc.solving.verify.BrokenRule;
import mipc.solving.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The answer of mipc solve or {@code verify}, for people and in JSON.
 *
 * @param solved null for {@code verify}
 * @param isCompleted whether {@code verify} has found some of the values, and so shows them
 */
public record OutcomeReport(
        String model,
        Outcome outcome,
        Plugin plugin,
        boolean relaxed,
        Solving.@Nullable Solved solved,
        boolean isCompleted) {
    private static final int FAULTS_SHOWN = 10;
    private static final int VALUES_SHOWN = 30;
    private static final int RULES_SHOWN = 30;

    /** All lines but the values of the variables. */
    public List<String> verdict() {
        List<String> lines = new ArrayList<>();
        Solution solution = outcome.solution();
        if (solved != null) {
            lines.add("Model:     " + model + (relaxed ? ", relaxed" : "") + "; "
                    + Summaries.line(solved.compilation().size()));
            if (solved.compilation().cutting() != null) {
                lines.add("Cuts:      " + Summaries.line(solved.compilation().cutting()));
            }
            if (solved.compilation().generation() != null) {
                lines.add("Pricing:   " + Summaries.line(solved.compilation().generation()));
            }
            if (solved.start() != null) {
                lines.add("Start:     " + solved.start().describe());
            }
            if (solved.reduced() != null) {
                lines.add("Reduced:   " + Summaries.line(solved.reduced()));
            }
            lines.add("Solver:    " + solution.format() + ", " + Numerals.fixed(solved.seconds(), 2) + " s; it says: "
                    + solution.claim());
        } else {
            lines.add("File:      " + solution.format()
                    + (solution.claim().isEmpty() ? "" : "; it claims: " + solution.claim()));
        }
        lines.add("Status:    " + outcome.spelling() + explanation());
        if (!Double.isNaN(outcome.objective())) {
            lines.add("Objective: " + Numerals.brief(outcome.objective()));
        }
        if (outcome.result() != OutcomeStatus.OPTIMAL && Double.isFinite(solution.bound())) {
            lines.add("Bound:     " + Numerals.brief(solution.bound()));
            if (Double.isFinite(gap())) {
                lines.add("Gap:       " + Numerals.general(gap(), 3) + "%");
            }
        }
        if (outcome.evidence() != Evidence.Plain.NONE) {
            lines.add("Evidence:  " + Explanations.of(outcome.evidence()));
        }
        List<String> faults = outcome.faults();
        faults.stream().limit(FAULTS_SHOWN).forEach(fault -> lines.add("  " + fault));
        if (faults.size() > FAULTS_SHOWN) {
            lines.add("  and more");
            rules().stream()
                    .limit(RULES_SHOWN)
                    .forEach(rule -> lines.add("The " + rule.kind()
                            + (rule.kind().equals("constraint") ? " " : " of ")
                            + rule.family() + ": " + Numerals.count((double) rule.count()) + " broken, at worst "
                            + rule.worst().describe(requireNonNull(outcome.matrix()))));
        }
        lines.addAll(outcome.notes());
        plugin.describe(outcome).forEach(line -> lines.add(Escapes.printable(line)));
        return lines;
    }

    public List<String> lines() {
        List<String> lines = verdict();
        if (!outcome.review().replacesValues()
                && (isCompleted || (solved != null && !solved.compilation().hasStatementsAfterSolve()))) {
            Map<String, Object> values = values(VALUES_SHOWN + 1);
            values.entrySet().stream()
                    .limit(VALUES_SHOWN)
                    .forEach(value ->
                            lines.add("  " + value.getKey() + " = " + Numerals.brief((Double) value.getValue())));
            if (values.size() > VALUES_SHOWN) {
                lines.add("  and more; --json gives all values that are not 0");
            }
        }
        return lines;
    }

    /**
     * The lines that open the results of a solution.
     *
     * @param options those of the command line that change the model, as they were typed
     */
    public ResultSummary summary(Compilation compilation, List<Path> inputs, List<String> options) {
        Matrix matrix = compilation.matrix();
        Family goal = matrix.objective().family();
        boolean isOptimal = outcome.result() == OutcomeStatus.OPTIMAL;
        double bound = isOptimal
                ? objective(outcome)
                : Results.rounded(outcome.solution().bound());
        String evidence = Explanations.of(outcome.evidence());
        List<SummaryLine> lines = new ArrayList<>(List.of(
                new SummaryLine(
                        SummaryItem.MODEL,
                        matrix.name(),
                        (relaxed ? "relaxed; " : "") + Summaries.line(compilation.size())),
                new SummaryLine(
                        SummaryItem.STATUS, outcome.spelling(), explanation().replaceFirst("^, ", "")),
                new SummaryLine(
                        SummaryItem.OBJECTIVE,
                        objective(outcome),
                        goal == null
                                ? "the model has none"
                                : (matrix.objective().maximize() ? "maximize " : "minimize ") + goal.name()),
                new SummaryLine(
                        SummaryItem.BOUND,
                        bound,
                        Double.isFinite(bound) ? "no solution has a better objective" : "not known"),
                new SummaryLine(
                        SummaryItem.GAP,
                        Numerals.rounded(gap(), 6),
                        Double.isFinite(gap()) ? "percent of the objective" : "not known"),
                new SummaryLine(
                        SummaryItem.EVIDENCE,
                        evidence.isEmpty() ? "mipc checked the values against the model." : evidence,
                        outcome.solution().format())));
        Stream.concat(outcome.faults().stream().limit(FAULTS_SHOWN), outcome.notes().stream())
                .forEach(note -> lines.add(new SummaryLine(SummaryItem.NOTE, note.strip(), "")));
        ObjectiveSplit.of(compilation, outcome)
                .forEach(term -> lines.add(new SummaryLine(SummaryItem.TERM, withoutNoise(term.value()), term.text())));
        inputs.forEach(file -> lines.add(new SummaryLine(SummaryItem.INPUT, file.toString(), "")));
        options.forEach(option -> lines.add(new SummaryLine(SummaryItem.OPTION, option, "")));
        return new ResultSummary(lines);
    }

    /** A relaxation whose search for cuts was stopped has no known distance to go. */
    private double gap() {
        return relaxed && outcome.result() != OutcomeStatus.OPTIMAL ? Double.NaN : outcome.gap();
    }

    private List<BrokenRule> rules() {
        return outcome.verdict() == null ? List.of() : outcome.verdict().rules();
    }

    private String explanation() {
        Verdict verdict = outcome.verdict();
        if (!outcome.result().isVerified()) {
            return verdict == null || verdict.isFeasible()
                    ? ""
                    : ": " + verdict.broken() + " row(s) or bound(s) do not hold and " + verdict.fractional()
                            + " integer(s) are fractional; worst first";
        }
        String reviewed = outcome.review().subject();
        String checked = verdict == null
                ? reviewed
                : (outcome.matrix() == null || outcome.matrix().formulas().isEmpty()
                                ? "every row and bound"
                                : "every constraint as written")
                        + (reviewed.isEmpty() ? "" : ", and " + reviewed);
        return ", verified (" + checked + ")"
                + (outcome.result() == OutcomeStatus.OPTIMAL
                        ? ""
                        : solved != null
                                ? "; not proved optimal"
                                : outcome.optimality() == null
                                        ? "; optimality is not checked"
                                        : outcome.optimality().proved() ? "; proved optimal" : "; not proved optimal");
    }

    /** The values that are not 0, by their names in the model. */
    private Map<String, Object> values(int most) {
        Map<String, Object> values = new LinkedHashMap<>();
        Solution.Point point = outcome.solution().point();
        Matrix matrix = outcome.matrix();
        if (point == null || matrix == null || !outcome.solvesModel()) {
            return values;
        }
        IntFunction<String> labels = matrix.columns().distinctLabels();
        for (int column = 0; column < matrix.columnCount() && values.size() < most; column++) {
            if (point.values()[column] != 0
                    && !matrix.columns().block(column).family().isAuxiliary()) {
                values.put(labels.apply(column), point.values()[column]);
            }
        }
        return values;
    }

    static double objective(Outcome outcome) {
        return withoutNoise(outcome.objective());
    }

    /** Without the digits that are only noise. */
    static double withoutNoise(double sum) {
        return Double.isFinite(sum) ? Numerals.rounded(sum, 13) : Double.NaN;
    }

    public Map<String, Object> json() {
        Solution solution = outcome.solution();
        Map<String, Object> json = Json.object("model", model)
                .with("status", outcome.spelling())
                .with("objective", objective(outcome))
                .with("verified", outcome.result().isVerified())
                .with("relaxed", relaxed)
                .with("source", solution.format())
                .with("claim", solution.claim())
                .with("bound", outcome.result() == OutcomeStatus.OPTIMAL ? outcome.objective() : solution.bound())
                .with(
                        "optimality",
                        outcome.optimality() == null || !outcome.result().isVerified()
                                ? "not-checked"
                                : outcome.optimality().proved() ? "proved" : "not-proved")
                .with("evidence", Explanations.of(outcome.evidence()));
        if (solved != null) {
            json.putAll(Summaries.json(solved.compilation().size()));
            json.put("seconds", solved.seconds());
            json.put("gap", gap());
            Summaries.addReduction(solved.reduced(), json);
            Summaries.addCuts(solved.compilation(), json);
            if (solved.start() != null) {
                Map<String, Object> start = Json.object(
                                "feasible", solved.start().isFeasible())
                        .with("objective", solved.start().objective());
                if (solved.start().searched()) {
                    start.put("searched", true);
                }
                json.put("start", start);
            }
        }
        json.putAll(plugin.fields(outcome));
        json.put("violations", outcome.faults());
        json.put(
                "broken",
                rules().stream()
                        .map(rule -> Json.object("family", rule.family())
                                .with("kind", rule.kind())
                                .with("count", rule.count())
                                .with("largest", Results.rounded(rule.worst().excess())))
                        .toList());
        json.put("notes", outcome.notes().stream().map(String::strip).toList());
        if (solved != null || isCompleted) {
            json.put("values", values(Integer.MAX_VALUE));
        }
        return json;
    }
}
