package mipc.routing;

import java.util.Arrays;
import mipc.routing.VrplibParts.VrplibPart;

/** TSPLIB's distance functions and matrix layouts. */
final class Distances {
    private Distances() {}

    /** The distance between two points. */
    interface Metric {
        double between(double[] a, double[] b);
    }

    static Instance.Costs over(double[][] points, Metric metric) {
        return (from, to) -> from == to ? 0 : metric.between(points[from], points[to]);
    }

    static double euclidean(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
    }

    static Metric metric(VrplibPart type) {
        return switch (type.word()) {
            case "EUC_2D" -> (a, b) -> Math.floor(euclidean(a, b) + 0.5);
            case "CEIL_2D" -> (a, b) -> Math.ceil(euclidean(a, b));
            case "FLOOR_2D" -> (a, b) -> Math.floor(euclidean(a, b));
            case "EXACT_2D" -> Distances::euclidean;
            case "MAN_2D" -> (a, b) -> Math.floor(Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + 0.5);
            case "MAX_2D" -> (a, b) -> Math.floor(Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) + 0.5);
            case "ATT" ->
                (a, b) -> Math.ceil(Math.sqrt(((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])) / 10));
            case "GEO" ->
                (a, b) -> Math.floor(
                        6378.388 * angle(geographic(a[0]), geographic(a[1]), geographic(b[0]), geographic(b[1])) + 1);
            default -> throw RoutingProblem.UNSUPPORTED.at(type.first(), "EDGE_WEIGHT_TYPE", type.word());
        };
    }

    /** Radians from degrees and minutes, with the value of pi that TSPLIB's published optima rest on. */
    @SuppressWarnings("FloatingPointLiteralPrecision")
    private static double geographic(double coordinate) {
        double degrees = (int) coordinate;
        return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }

    /** Kilometres between two places given as latitude and longitude in degrees. */
    static double greatCircle(double[] a, double[] b) {
        return 6371.0088
                * angle(Math.toRadians(a[0]), Math.toRadians(a[1]), Math.toRadians(b[0]), Math.toRadians(b[1]));
    }

    private static double angle(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double across = StrictMath.cos(longitude - otherLongitude);
        return StrictMath.acos(Math.min(
                1,
                0.5
                        * ((1 + across) * StrictMath.cos(latitude - otherLatitude)
                                - (1 - across) * StrictMath.cos(latitude + otherLatitude))));
    }

    /** Latitudes and longitudes as points to draw, with north at the top. */
    static double[][] asMap(double[][] places) {
        double shrink = StrictMath.cos(Math.toRadians(
                Arrays.stream(places).mapToDouble(place -> place[0]).average().orElse(0)));
        return Arrays.stream(places)
                .map(place -> new double[] {shrink * place[1], place[0]})
                .toArray(double[][]::new);
    }

    static Instance.Costs explicit(VrplibPart format, VrplibPart section, int size) {
        String layout = format.word();
        boolean full = layout.equals("FULL_MATRIX");
        if (!full && !layout.matches("(UPPER|LOWER)_(DIAG_)?(ROW|COL)")) {
            throw RoutingProblem.UNSUPPORTED.at(format.first(), "EDGE_WEIGHT_FORMAT", layout);
        }
        int diagonal = layout.contains("DIAG") ? 1 : 0;
        double[] values =
                section.words().stream().mapToDouble(InstanceFiles::number).toArray();
        InstanceFiles.requireCount(
                section.words(),
                full ? (double) size * size : size * (size - 1.0) / 2 + diagonal * size,
                "EDGE_WEIGHT_SECTION as " + layout,
                section.key());
        // The columns of one triangle are the rows of the other.
        boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
        double[][] costs = new double[size][size];
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = full || !upper ? 0 : i + 1 - diagonal; j < (full || upper ? size : i + diagonal); j++) {
                costs[i][j] = values[next++];
                if (!full) {
                    costs[j][i] = costs[i][j];
                }
            }
        }
        return (from, to) -> costs[from][to];
    }
}
