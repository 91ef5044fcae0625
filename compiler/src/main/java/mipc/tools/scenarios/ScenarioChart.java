package mipc.tools.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.base.report.Palette;
import mipc.base.support.Json;
import mipc.base.support.Numerals;

/** One figure against one thing that was varied. Runs that differ in nothing else are joined by a line. */
final class ScenarioChart {
    private static final int LEFT = 90;
    private static final int RIGHT = 800;
    private static final int TOP = 20;
    private static final int BOTTOM = 270;
    private static final int MOST_AXES = 8;
    private static final int MOST_COLOURS = 10;
    private static final int MOST_LABELS = 12;

    /** More dots than these would only hide their line. */
    private static final int MOST_DOTS = 3000;

    /**
     * What runs along the bottom.
     *
     * @param joins whether all else stays the same along it, which is not so for a column of a table of scenarios
     */
    private record ChartAxis(
            String name, Function<ScenarioRow, Object> value, Function<ScenarioRow, String> series, boolean joins) {}

    private ScenarioChart() {}

    static List<Map<String, Object>> all(ScenarioPlan plan, List<ScenarioRow> rows) {
        List<ChartAxis> axes = new ArrayList<>();
        plan.varied()
                .forEach(one -> axes.add(new ChartAxis(
                        one.name(),
                        row -> row.subject().scenario().value(one.name()),
                        row -> series(plan, row, one.name(), true),
                        true)));
        axes.add(new ChartAxis(
                "scenario", row -> row.subject().scenario().label(), row -> series(plan, row, "", false), false));
        plan.table()
                .names()
                .forEach(name -> axes.add(new ChartAxis(
                        name,
                        row -> row.subject().scenario().value(name),
                        row -> series(plan, row, "", false),
                        false)));
        axes.removeIf(axis -> rows.stream()
                        .map(axis.value)
                        .filter(ScenarioChart::isGiven)
                        .distinct()
                        .limit(2)
                        .count()
                < 2);
        if (axes.isEmpty()) {
            axes.add(new ChartAxis("model", row -> row.subject().model(), row -> "", false));
        }
        List<Map.Entry<String, Function<ScenarioRow, Object>>> figures = new ArrayList<>();
        figures.add(Map.entry("objective", ScenarioRow::objective));
        plan.setup().reports().keySet().forEach(name -> figures.add(Map.entry(name, row -> row.report(name))));
        if (plan.compares()) {
            figures.add(Map.entry("gap in percent", ScenarioRow::gap));
        }
        return axes.stream()
                .limit(MOST_AXES)
                .flatMap(axis -> figures.stream().map(figure -> of(rows, axis, figure.getKey(), figure.getValue())))
                .toList();
    }

    private static boolean isGiven(Object value) {
        return !(value instanceof Double number) || Double.isFinite(number);
    }

    private static String series(ScenarioPlan plan, ScenarioRow row, String along, boolean withLabel) {
        Scenario scenario = row.subject().scenario();
        return Stream.concat(
                        Stream.of(
                                plan.models().size() > 1 ? row.subject().model() : "",
                                withLabel ? scenario.label() : ""),
                        plan.varied().stream()
                                .filter(one ->
                                        one.values().size() > 1 && !one.name().equals(along))
                                .map(one -> one.name() + "=" + ScenarioReport.shown(scenario.value(one.name()))))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static Map<String, Object> of(
            List<ScenarioRow> all, ChartAxis axis, String figure, Function<ScenarioRow, Object> value) {
        List<ScenarioRow> rows =
                all.stream().filter(row -> isGiven(axis.value.apply(row))).toList();
        ChartScale across = ChartScale.of(rows.stream().map(axis.value).toList(), LEFT + 15, RIGHT - 15);
        ChartScale up = ChartScale.of(
                rows.stream().map(value).filter(ScenarioChart::isGiven).toList(), BOTTOM, TOP);
        Map<String, List<ScenarioRow>> bySeries = rows.stream()
                .sorted(Comparator.comparingDouble(row -> across.at(axis.value.apply(row))))
                .collect(Collectors.groupingBy(axis.series, LinkedHashMap::new, Collectors.toList()));
        List<Map<String, Object>> series = new ArrayList<>();
        bySeries.forEach((name, own) -> {
            StringBuilder path = new StringBuilder();
            List<Map<String, Object>> dots = new ArrayList<>();
            boolean goesOn = false;
            for (ScenarioRow row : own) {
                Object height = value.apply(row);
                if (isGiven(height)) {
                    String x = Numerals.fixed(across.at(axis.value.apply(row)), 1);
                    String y = Numerals.fixed(up.at(height), 1);
                    path.append(goesOn ? " L " : " M ")
                            .append(x)
                            .append(' ')
                            .append(y)
                            .append(goesOn ? "" : " h 0");
                    if (rows.size() <= MOST_DOTS) {
                        dots.add(Json.object("x", x)
                                .with("y", y)
                                .with("name", row.subject().run().title() + ": " + ScenarioReport.shown(height)));
                    }
                }
                goesOn = isGiven(height) && axis.joins && across.isNumeric() && up.isNumeric();
            }
            series.add(Json.object("name", name.length() > 28 ? name.substring(0, 27) + "\u2026" : name)
                    .with("path", path.toString())
                    .with("dots", dots)
                    .with("colour", Palette.colour(bySeries.size() > MOST_COLOURS ? 0 : series.size()))
                    .with("y", TOP + 6 + 18 * series.size()));
        });
        return Json.object("axis", axis.name)
                .with("figure", figure)
                .with("series", series)
                .with("hasLegend", series.size() > 1 && series.size() <= MOST_COLOURS)
                .with("isCrowded", series.size() > MOST_COLOURS)
                .with("across", across.ticks(MOST_LABELS))
                .with("up", up.ticks(MOST_LABELS))
                .with(
                        "marks",
                        rows.stream()
                                .filter(row -> !row.hasSolution())
                                .limit(MOST_DOTS)
                                .map(row -> Json.object("x", Numerals.fixed(across.at(axis.value.apply(row)), 1))
                                        .with("id", row.subject().run().key())
                                        .with(
                                                "name",
                                                row.subject().run().title() + ": "
                                                        + row.run().status()))
                                .toList());
    }
}
