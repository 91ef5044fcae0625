package mipc.tools.scenarios;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;

/**
 * Places values between two ends of a chart: numbers by their size, and anything else in its order.
 *
 * @param places the position of each value; empty for numbers
 * @param step between two ticks
 */
record ChartScale(Map<Object, Integer> places, double lowest, double highest, double step, int from, int to) {
    private static final int LONGEST_LABEL = 12;

    static ChartScale of(List<Object> values, int from, int to) {
        if (!values.stream().allMatch(Double.class::isInstance)) {
            Map<Object, Integer> places = new LinkedHashMap<>();
            values.forEach(value -> places.putIfAbsent(value, places.size()));
            return new ChartScale(places, -0.5, places.size() - 0.5, 1, from, to);
        }
        DoubleSummaryStatistics range = (values.isEmpty()
                        ? DoubleStream.of(0)
                        : values.stream().mapToDouble(Double.class::cast))
                .summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double width =
                range.getMax() - range.getMin() > 1e-8 * size ? range.getMax() - range.getMin() : Math.max(1, size);
        double unit = Math.pow(10, Math.floor(Math.log10(width / 4)));
        double step = unit * (width / unit <= 8 ? 1 : width / unit <= 16 ? 2 : 5);
        step = values.stream().allMatch(value -> (Double) value == Math.rint((Double) value))
                ? Math.max(1, step)
                : step;
        double lowest = Math.floor(range.getMin() / step) * step;
        return new ChartScale(
                Map.of(), lowest, Math.max(lowest + step, Math.ceil(range.getMax() / step) * step), step, from, to);
    }

    boolean isNumeric() {
        return places.isEmpty();
    }

    double at(Object value) {
        double position = isNumeric() ? (Double) value : requireNonNull(places.get(value));
        return from + (to - from) * (position - lowest) / (highest - lowest);
    }

    List<Json.JsonObject> ticks(int most) {
        List<Object> all = isNumeric()
                ? IntStream.rangeClosed(0, (int) Math.round((highest - lowest) / step))
                        .<Object>mapToObj(k -> Numerals.rounded((Math.rint(lowest / step) + k) * step, 12) + 0.0)
                        .toList()
                : List.copyOf(places.keySet());
        int stride = (all.size() + most - 1) / most;
        int longest = Math.max(LONGEST_LABEL, from < to ? 100 * stride / all.size() : 0);
        return IntStream.range(0, all.size())
                .filter(k -> k % stride == 0)
                .mapToObj(k -> {
                    String text = ScenarioReport.shown(all.get(k));
                    return Json.object("at", Math.round(at(all.get(k))))
                            .with(
                                    "text",
                                    isNumeric() || text.length() <= longest
                                            ? text
                                            : text.substring(0, longest - 1) + "\u2026");
                })
                .toList();
    }
}
