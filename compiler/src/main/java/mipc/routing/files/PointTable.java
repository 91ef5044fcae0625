package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import mipc.routing.Distances;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;

/** A table of points, whose header says what each column holds. */
record PointTable(List<TableCell> header, List<List<TableCell>> rows, Decimals decimals) {
    private static final String X = "x|xcoord(inate)?|coordx|easting";
    private static final String Y = "y|ycoord(inate)?|coordy|northing";
    private static final String LATITUDE = "lat|latitude";
    private static final String LONGITUDE = "lon|lng|long|longitude";
    static final String NAME = "name|label|city|place|location|site|stop|customer";

    /** A matrix with vertices called x and y has the same names down its first column. */
    boolean hasCoordinates() {
        boolean matrix = rows.size() == Table.width(header) - 1
                && IntStream.range(0, rows.size())
                        .allMatch(k -> rows.get(k)
                                .get(0)
                                .text()
                                .equals(header.get(k + 1).text()));
        return !matrix && ((column(X) >= 0 && column(Y) >= 0) || (column(LATITUDE) >= 0 && column(LONGITUDE) >= 0));
    }

    private String key(int column) {
        return InstanceTable.key(header.get(column));
    }

    private int column(String names) {
        return InstanceTable.column(header, names);
    }

    /** The column of names, or -1. */
    private int labels(List<Integer> coordinates, VertexColumns columns) {
        int numbers = IntStream.range(0, Table.width(header))
                .filter(k -> VertexColumns.numbersRows(header.get(k)))
                .findFirst()
                .orElse(-1);
        return column(NAME) >= 0
                ? column(NAME)
                : numbers >= 0 ? numbers : coordinates.contains(0) || columns.isKnown(header.get(0)) ? -1 : 0;
    }

    Instance read(String name, InstanceOptions options, Monitor monitor) {
        boolean plane = column(X) >= 0 && column(Y) >= 0;
        int first = column(plane ? X : LATITUDE);
        int second = column(plane ? Y : LONGITUDE);
        VertexColumns reader = new VertexColumns(decimals, options);
        int label = labels(List.of(first, second), reader);
        InstanceTable.requireWidth(header, rows);
        List<List<TableCell>> body = withoutTotals(Math.max(0, label), first, second, monitor);
        if (body.size() < 2) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(header.get(0).span());
        }
        List<VertexColumns.VertexColumn> columns = new ArrayList<>();
        for (int k = 0; k < Table.width(header); k++) {
            if (k != first && k != second && (key(k).equals(key(first)) || key(k).equals(key(second)))) {
                throw Problem.GIVEN_TWICE.at(
                        header.get(k).span(), "the column " + header.get(k).text());
            }
            columns.add(new VertexColumns.VertexColumn(header.get(k), Table.down(body, k)));
        }
        double[][] points = body.stream()
                .map(row -> point(row.get(first), row.get(second), plane))
                .toArray(double[][]::new);
        List<String> labels = label < 0
                ? Instance.numbered(body.size())
                : InstanceTable.labels(columns.get(label).cells());
        Instance.Costs costs = Distances.over(points, plane ? Distances::euclidean : Distances::greatCircle);
        double[][] drawn = plane ? points : Distances.asMap(points);
        Instance instance = new Instance(name, labels, Instance.UNSETTLED, costs, drawn, Double.NaN, null);
        return reader.addTo(
                instance,
                columns,
                IntStream.of(first, second, label)
                        .filter(k -> k >= 0)
                        .mapToObj(header::get)
                        .toList(),
                InstanceField.Weight.UNKNOWN);
    }

    /** A row with such a name is a customer all the same if it has a place that is no sum. */
    private List<List<TableCell>> withoutTotals(int label, int first, int second, Monitor monitor) {
        List<List<TableCell>> body = new ArrayList<>();
        for (List<TableCell> row : rows) {
            boolean named = Totals.isLabel(row.get(label).text());
            boolean placeless = named
                    && (row.get(first).isEmpty()
                            || first == label
                            || (body.size() > 1 && sums(row, body, first) && sums(row, body, second)));
            if (named) {
                InstanceTable.warnOfTotals(row.get(label), "row", placeless, monitor);
            }
            if (!placeless) {
                body.add(row);
            }
        }
        return body;
    }

    private boolean sums(List<TableCell> row, List<List<TableCell>> above, int column) {
        return Totals.addsUp(
                decimals.number(row.get(column)),
                above.stream()
                        .mapToDouble(other -> decimals.number(other.get(column)))
                        .toArray());
    }

    private double[] point(TableCell first, TableCell second, boolean plane) {
        double[] point = {decimals.require(first), decimals.require(second)};
        if (!plane && Math.abs(point[0]) > 90) {
            throw RoutingProblem.BAD_LATITUDE
                    .at(first.span(), first.text())
                    .note("for points in a plane, call the columns x and y");
        }
        return point;
    }

    static boolean isCoordinate(TableCell heading) {
        return InstanceTable.key(heading).matches(String.join("|", X, Y, LATITUDE, LONGITUDE));
    }
}
