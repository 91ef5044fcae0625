package mipc.routing.files;

import java.util.List;
import java.util.stream.IntStream;
import mipc.routing.Distances;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.support.Monitor;
import mipc.support.tabular.Csv;
import mipc.support.tabular.Csv.CsvCell;
import mipc.support.tabular.Decimals;
import org.jspecify.annotations.Nullable;

/** A table of points, whose header says what each column holds. */
record CsvPoints(List<CsvCell> header, List<List<CsvCell>> rows, Decimals decimals) {
    private static final String X = "x|xcoord(inate)?|coordx|easting";
    private static final String Y = "y|ycoord(inate)?|coordy|northing";
    private static final String LATITUDE = "lat|latitude";
    private static final String LONGITUDE = "lon|lng|long|longitude";
    private static final String NAME = "name|label|city|place|location|site|stop|customer";
    private static final String NUMBER = "id|no|number|node|vertex|point|custno|";
    private static final String DEPOT = "(is)?depot|type|kind|role";
    private static final String LIMITING =
            ".*(time|window|ready|due|earliest|latest|service|duration|deadline|vehicle|fleet|capacity|length|distance|pickup|delivery|weight|volume|quantity|load).*|tw.*|open|close|start|end|q|qty|z";

    /** A matrix with vertices called x and y has the same names down its first column. */
    boolean hasCoordinates() {
        boolean matrix = rows.size() == Csv.width(header) - 1
                && IntStream.range(0, rows.size())
                        .allMatch(k -> rows.get(k)
                                .get(0)
                                .text()
                                .equals(header.get(k + 1).text()));
        return !matrix && ((column(X) >= 0 && column(Y) >= 0) || (column(LATITUDE) >= 0 && column(LONGITUDE) >= 0));
    }

    private String key(int column) {
        return CsvInstances.key(header.get(column));
    }

    private int column(String names) {
        return CsvInstances.column(header, names);
    }

    private List<CsvCell> cells(int column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    Instance read(String name, InstanceOptions options, Monitor monitor) {
        Span place = header.get(0).span();
        CsvInstances.requireWidth(header, rows);
        if (rows.size() < 2) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(place);
        }
        boolean plane = column(X) >= 0 && column(Y) >= 0;
        int first = column(plane ? X : LATITUDE);
        int second = column(plane ? Y : LONGITUDE);
        int demand = column("demands?");
        int label = column(NAME) >= 0
                ? column(NAME)
                : column(NUMBER) >= 0
                        ? column(NUMBER)
                        : List.of(first, second, demand, column(DEPOT)).contains(0) || key(0).matches(LIMITING)
                                ? -1
                                : 0;
        for (int k = 0; k < Csv.width(header); k++) {
            if (List.of(first, second, demand, label, column(DEPOT)).contains(k) || key(k).matches(NUMBER)) {
                continue;
            }
            if (key(k).equals(key(first)) || key(k).equals(key(second))) {
                throw Problem.GIVEN_TWICE.at(
                        header.get(k).span(), "the column " + header.get(k).text());
            }
            if (key(k).matches(LIMITING)) {
                options.drop(header.get(k).text(), header.get(k).span(), monitor);
            } else {
                CsvInstances.warnOfIgnored(header.get(k), monitor);
            }
        }
        List<String> labels = label < 0 ? Instance.numbered(rows.size()) : CsvInstances.labels(cells(label));
        CsvCell last = rows.get(rows.size() - 1).get(Math.max(0, label));
        if (last.text().matches("(?i)(grand )?(totals?|sum|average):?")) {
            monitor.warn(
                    RoutingProblem.GUESSED.warning(last.span(), "the row '" + last.text() + "' is read as a customer"));
        }
        double[][] points = rows.stream()
                .map(row -> new double[] {decimals.require(row.get(first)), decimals.require(row.get(second))})
                .toArray(double[][]::new);
        for (int k = 0; !plane && k < points.length; k++) {
            if (Math.abs(points[k][0]) > 90) {
                CsvCell latitude = rows.get(k).get(first);
                throw RoutingProblem.BAD_LATITUDE
                        .at(latitude.span(), latitude.text())
                        .note("for points in a plane, call the columns x and y");
            }
        }
        Instance.Demands demands = demand < 0
                ? null
                : new Instance.Demands(
                        cells(demand).stream()
                                .mapToDouble(cell -> cell.isEmpty() ? 0 : decimals.require(cell))
                                .toArray(),
                        cells(demand).stream().map(CsvCell::span).toList());
        return new Instance(
                name,
                labels,
                options.chooseDepot(labels, depots(labels, demands), place),
                Distances.over(points, plane ? Distances::euclidean : Distances::greatCircle),
                plane ? points : Distances.asMap(points),
                Double.NaN,
                demands);
    }

    private List<Integer> depots(List<String> labels, Instance.@Nullable Demands demands) {
        int marks = column(DEPOT);
        List<Integer> marked = IntStream.range(0, marks < 0 ? 0 : rows.size())
                .filter(k -> rows.get(k)
                        .get(marks)
                        .text()
                        .matches(key(marks).endsWith("depot") ? "(?i)1(\\.0+)?|true|yes|y|x|depot" : "(?i)depot"))
                .boxed()
                .toList();
        if (marks >= 0 && (!marked.isEmpty() || key(marks).endsWith("depot"))) {
            return marked;
        }
        List<Integer> idle = IntStream.range(0, rows.size())
                .filter(k -> demands != null && demands.amounts()[k] == 0)
                .boxed()
                .toList();
        return idle.isEmpty() || labels.stream().anyMatch("depot"::equalsIgnoreCase)
                ? CsvInstances.depotByName(labels)
                : idle;
    }
}
