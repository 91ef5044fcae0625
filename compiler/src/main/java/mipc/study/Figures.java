package mipc.study;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.support.Csv;

/** Figures from elsewhere, by instance, capacity and model: known optima or published gaps. */
public record Figures(Map<List<Object>, Double> values) {
    public static final Figures NONE = new Figures(Map.of());

    /** A CSV file with the columns instance, Q and optimum. */
    public static Figures optima(Source source) {
        return read(source, "optimum", false);
    }

    /** A CSV file with the columns instance, Q, formulation (or model), published_gap and, if any are used, cuts. */
    public static Figures published(Source source) {
        return read(source, "published_gap", true);
    }

    private static Figures read(Source source, String figure, boolean byModel) {
        Csv csv = Csv.parse(source);
        csv.requireClearCommas();
        int top = IntStream.range(0, csv.records().size())
                .filter(row -> Csv.column(csv.records().get(row), "instance") >= 0)
                .findFirst()
                .orElseThrow(() -> Problem.NO_SUCH_FIELD.at(source.span(0, 0), "instance"));
        List<Csv.Cell> header = csv.records().get(top);
        String model = Csv.column(header, "model") >= 0 ? "model" : "formulation";
        for (String field : byModel ? List.of("Q", figure, model) : List.of("Q", figure)) {
            if (Csv.column(header, field) < 0) {
                throw Problem.NO_SUCH_FIELD.at(header.get(0).span(), field);
            }
        }
        boolean commas = csv.hasDecimalCommas();
        Map<List<Object>, Double> values = new HashMap<>();
        for (List<Csv.Cell> record :
                csv.records().subList(top + 1, csv.records().size())) {
            if (Csv.width(record) > header.size()) {
                throw Problem.CSV_WIDTH.at(record.get(0).span(), record.size(), header.size());
            }
            Function<String, Csv.Cell> cell = field -> {
                int column = Csv.column(header, field);
                return column >= 0 && column < record.size()
                        ? record.get(column)
                        : new Csv.Cell(
                                "", "", false, record.get(record.size() - 1).span());
            };
            if (cell.apply(figure).isEmpty()) {
                continue;
            }
            String name = !byModel
                    ? ""
                    : cell.apply(model).text()
                            + (cell.apply("cuts").isEmpty()
                                    ? ""
                                    : "+" + cell.apply("cuts").text().replace(',', '+'));
            double value = Csv.requireNumber(cell.apply(figure), commas);
            Double earlier = values.put(
                    key(cell.apply("instance").text(), (int) Csv.requireNumber(cell.apply("Q"), commas), name), value);
            if (earlier != null && earlier != value) {
                throw Problem.GIVEN_TWICE.at(
                        cell.apply(figure).span(),
                        "the " + figure + " of " + cell.apply("instance").text());
            }
        }
        return new Figures(values);
    }

    private static List<Object> key(String instance, int capacity, String model) {
        return List.of(
                instance.toLowerCase(Locale.ROOT).replaceFirst("\\.(txt|dat|vrp|csv)$", ""),
                capacity,
                model.toLowerCase(Locale.ROOT));
    }

    /** The figure, or NaN. */
    double get(String instance, int capacity, String model) {
        return values.getOrDefault(key(instance, capacity, model), Double.NaN);
    }
}
