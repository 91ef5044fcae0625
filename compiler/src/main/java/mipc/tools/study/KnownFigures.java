package mipc.tools.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.base.source.Diagnostic;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Csv;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;

/** Figures from elsewhere, by instance, capacity and model: known optima or published gaps. */
public record KnownFigures(Map<List<Object>, Figure> values) {
    public static final KnownFigures NONE = new KnownFigures(Map.of());

    private static final int UNMATCHED_NAMED = 3;

    /** A figure, and the row that states it. */
    public record Figure(double value, Span row) {}

    /** A CSV file with the columns instance, Q and optimum. */
    public static KnownFigures optima(Source source, Monitor monitor) {
        return read(source, "optimum", false, monitor);
    }

    /** A CSV file with the columns instance, Q, formulation (or model), published_gap and, if any are used, cuts. */
    public static KnownFigures published(Source source, Monitor monitor) {
        return read(source, "published_gap", true, monitor);
    }

    private static KnownFigures read(Source source, String figure, boolean byModel, Monitor monitor) {
        Csv csv = Csv.parse(source);
        List<List<TableCell>> all = csv.readAll();
        int top = IntStream.range(0, all.size())
                .filter(row -> Table.column(all.get(row), "instance") >= 0)
                .findFirst()
                .orElseThrow(() -> Problem.NO_SUCH_FIELD.at(source.span(0, 0), "instance"));
        List<TableCell> header = all.get(top);
        String model = Table.column(header, "model") >= 0 ? "model" : "formulation";
        for (String field : byModel ? List.of("Q", figure, model) : List.of("Q", figure)) {
            if (Table.column(header, field) < 0) {
                throw Problem.NO_SUCH_FIELD.at(header.get(0).span(), field);
            }
        }
        Decimals decimals = Decimals.of(csv, source.conventions(), monitor);
        Map<List<Object>, Figure> values = new LinkedHashMap<>();
        for (List<TableCell> record : all.subList(top + 1, all.size())) {
            if (Table.width(record) > header.size()) {
                throw Problem.CSV_WIDTH.at(record.get(0).span(), record.size(), header.size());
            }
            Function<String, TableCell> cell = field -> {
                int column = Table.column(header, field);
                return column >= 0 && column < record.size()
                        ? record.get(column)
                        : TableCell.untyped(
                                "", "", record.get(record.size() - 1).span());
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
            double value = decimals.require(cell.apply(figure));
            Figure earlier = values.put(
                    key(cell.apply("instance").text(), decimals.require(cell.apply("Q")), name),
                    new Figure(value, record.get(0).span()));
            if (earlier != null && earlier.value != value) {
                throw Problem.GIVEN_TWICE.at(
                        cell.apply(figure).span(),
                        "the " + figure + " of " + cell.apply("instance").text());
            }
        }
        return new KnownFigures(values);
    }

    private static List<Object> key(String instance, double capacity, String model) {
        return List.of(
                instance.toLowerCase(Locale.ROOT).replaceFirst("\\.(txt|dat|vrp|csv)$", ""),
                capacity,
                model.toLowerCase(Locale.ROOT));
    }

    /** The figure, or NaN. */
    double get(String instance, double capacity, String model) {
        Figure figure = values.get(key(instance, capacity, model));
        return figure == null ? Double.NaN : figure.value;
    }

    /** Warns of the rows that no run of a study uses, since a misspelt name would otherwise pass in silence. */
    public void warnOfUnmatched(StudyPlan plan, Monitor monitor) {
        Map<List<Object>, Figure> unmatched = new LinkedHashMap<>(values);
        for (StudyPlan.Case subject : plan.cases()) {
            unmatched.remove(key(subject.instance(), subject.capacity(), ""));
            plan.models().forEach(model -> unmatched.remove(key(subject.instance(), subject.capacity(), model)));
        }
        List<Span> rows = unmatched.values().stream().map(Figure::row).toList();
        for (int k = 0; k < Math.min(rows.size(), UNMATCHED_NAMED); k++) {
            Diagnostic warning = StudyProblem.UNMATCHED_ROW.warning(rows.get(k));
            monitor.warn(
                    k == UNMATCHED_NAMED - 1 && rows.size() > UNMATCHED_NAMED
                            ? warning.withNote("nor do " + Numerals.count(rows.size() - k - 1.0) + " more")
                            : warning);
        }
    }
}
