package mipc.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.report.TextTable;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.pipeline.plans.PlanComparison;
import mipc.solving.plan.PlanChange;
import mipc.solving.results.Results;

/** How two plans differ, as a table and in JSON. People see only the first values that moved, unless it {@code showsAll}. */
public record PlanReport(PlanComparison comparison, boolean showsAll) {
    private static final List<String> COLUMNS = List.of("kind", "name", "from", "to", "change");
    private static final int VALUES_SHOWN = 30;

    public Map<String, Object> json() {
        return Json.object("from", json(comparison.from()))
                .with("to", json(comparison.to()))
                .with("same", comparison.values().isEmpty())
                .with("terms", comparison.terms().stream().map(PlanReport::json).toList())
                .with(
                        "values",
                        comparison.values().stream().map(PlanReport::json).toList())
                .with("notes", comparison.notes());
    }

    private static Map<String, Object> json(PlanComparison.ComparedPlan plan) {
        return Json.object("plan", plan.name())
                .with("status", plan.status())
                .with("objective", Results.rounded(plan.objective()));
    }

    private static Map<String, Object> json(PlanChange change) {
        return Json.object("name", change.name())
                .with("from", Results.rounded(change.from()))
                .with("to", Results.rounded(change.to()))
                .with("change", change.change());
    }

    public TextTable table(boolean forPeople) {
        List<List<String>> rows = new ArrayList<>();
        PlanChange objective = new PlanChange(
                "", comparison.from().objective(), comparison.to().objective());
        if (!Double.isNaN(objective.from() + objective.to())) {
            rows.add(row("objective", objective, forPeople));
        }
        comparison.terms().forEach(term -> rows.add(row("term", term, forPeople)));
        int moved = comparison.values().size();
        int shown = forPeople && !showsAll ? Math.min(moved, VALUES_SHOWN) : moved;
        comparison.values().subList(0, shown).forEach(value -> rows.add(row("value", value, forPeople)));
        List<String> notes = new ArrayList<>(List.of("From " + comparison.from().name() + " ("
                + comparison.from().status() + ") to "
                + comparison.to().name() + " (" + comparison.to().status() + "), "
                + (moved == 0 ? "no value" : moved == 1 ? "1 value" : Numerals.count(moved) + " values") + " moved."
                + (shown < moved ? " --entries lists them all." : "")));
        notes.addAll(comparison.notes());
        return new TextTable(COLUMNS, 2, rows, notes);
    }

    private static List<String> row(String kind, PlanChange change, boolean forPeople) {
        return List.of(
                kind,
                change.name(),
                cell(change.from(), forPeople),
                cell(change.to(), forPeople),
                (forPeople && change.change() > 0 ? "+" : "") + cell(change.change(), forPeople));
    }

    private static String cell(double number, boolean forPeople) {
        return Double.isNaN(number)
                ? ""
                : forPeople ? Numerals.brief(number) : Numerals.general(number, Numerals.EXACT_DIGITS);
    }
}
