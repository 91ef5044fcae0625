package mipc.tools.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mipc.base.report.Palette;
import mipc.base.support.Json;
import mipc.base.support.Numerals;

/** A chart of the gap against a figure on a logarithmic axis: a small dot for each run, and a labelled one for each model's mean. */
final class ScatterChart {
    private static final double LEFT = 56;
    private static final double RIGHT = 800;
    private static final double TOP = 20;
    private static final double BOTTOM = 400;
    private static final double LINE = 14;

    private final double lowest;
    private final double highest;
    private final double gapStep;
    private final double gapTop;

    private ScatterChart(List<ResultRow> entries, ToDoubleFunction<ResultRow> figure) {
        lowest =
                Math.floor(Math.log10(entries.stream().mapToDouble(figure).min().orElse(1)));
        highest = Math.max(
                lowest + 1,
                Math.ceil(Math.log10(entries.stream().mapToDouble(figure).max().orElse(1))));
        double widest =
                Math.max(0.1, entries.stream().mapToDouble(ResultRow::gap).max().orElse(0));
        double unit = Math.pow(10, Math.floor(Math.log10(widest / 4)));
        gapStep = unit * (widest / unit <= 8 ? 1 : widest / unit <= 16 ? 2 : 5);
        gapTop = Math.ceil(widest / gapStep) * gapStep;
    }

    static Map<String, Object> of(Map<String, MeanGaps> byModel, String axis, ToDoubleFunction<ResultRow> figure) {
        return new ScatterChart(
                        byModel.values().stream()
                                .flatMap(means -> means.counted().stream())
                                .toList(),
                        figure)
                .draw(byModel, axis, figure);
    }

    private int x(double value) {
        return (int) Math.round(LEFT + (RIGHT - LEFT) * (Math.log10(value) - lowest) / (highest - lowest));
    }

    private int y(double gap) {
        return (int) Math.round(BOTTOM - (BOTTOM - TOP) * Math.max(0, gap) / gapTop);
    }

    private Map<String, Object> draw(Map<String, MeanGaps> byModel, String axis, ToDoubleFunction<ResultRow> figure) {
        List<Map<String, Object>> dots = new ArrayList<>();
        List<Map<String, Object>> means = new ArrayList<>();
        List<String> models = List.copyOf(byModel.keySet());
        List<Map.Entry<String, MeanGaps>> drawn = byModel.entrySet().stream()
                .filter(model -> !model.getValue().counted().isEmpty())
                .sorted(Comparator.comparingDouble(model -> model.getValue().of(ResultRow::gap)))
                .toList();
        // The labels stand in a column at the side, from the smallest gap upwards, so that none hides another.
        double label = BOTTOM + LINE;
        for (Map.Entry<String, MeanGaps> model : drawn) {
            String colour = Palette.colour(models.indexOf(model.getKey()));
            for (ResultRow entry : model.getValue().counted()) {
                dots.add(Json.object("x", x(figure.applyAsDouble(entry)))
                        .with("y", y(entry.gap()))
                        .with("colour", colour)
                        .with(
                                "name",
                                entry.model() + " on " + entry.subject().instance() + " at Q = "
                                        + Numerals.exact(entry.subject().capacity()) + ": "
                                        + MeanGaps.shown(entry.gap(), 2)
                                        + "%"));
            }
            int height = y(model.getValue().of(ResultRow::gap));
            label = Math.min(label - LINE, Math.max(height, TOP + LINE * (drawn.size() - 1 - means.size())));
            means.add(Json.object("x", x(model.getValue().of(figure)))
                    .with("y", height)
                    .with("labelY", (int) label)
                    .with("colour", colour)
                    .with("name", model.getKey() + model.getValue().marks()));
        }
        return Json.object("axis", axis)
                .with("dots", dots)
                .with("means", means)
                .with(
                        "across",
                        IntStream.rangeClosed((int) lowest, (int) highest)
                                .mapToObj(power -> Json.object("at", x(Math.pow(10, power)))
                                        .with(
                                                "text",
                                                power < 0
                                                        ? Numerals.fixed(Math.pow(10, power), -power)
                                                        : Numerals.count(Math.pow(10, power))))
                                .toList())
                .with(
                        "up",
                        IntStream.rangeClosed(0, (int) Math.round(gapTop / gapStep))
                                .mapToObj(k -> Json.object("at", y(k * gapStep))
                                        .with("text", Numerals.general(k * gapStep, 6)))
                                .toList());
    }
}
