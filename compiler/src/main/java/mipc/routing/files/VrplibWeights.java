package mipc.routing.files;

import mipc.routing.Distances;
import mipc.routing.Distances.Metric;
import mipc.routing.Instance;
import mipc.routing.RoutingProblem;
import mipc.routing.files.VrplibParts.VrplibPart;

/** TSPLIB's distance functions and matrix layouts. */
final class VrplibWeights {
    private VrplibWeights() {}

    static Metric metric(VrplibPart type) {
        return switch (type.word()) {
            case "EUC_2D" -> (a, b) -> Math.floor(Distances.euclidean(a, b) + 0.5);
            case "CEIL_2D" -> (a, b) -> Math.ceil(Distances.euclidean(a, b));
            case "FLOOR_2D" -> (a, b) -> Math.floor(Distances.euclidean(a, b));
            case "EXACT_2D" -> Distances::euclidean;
            case "MAN_2D" -> (a, b) -> Math.floor(Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + 0.5);
            case "MAX_2D" -> (a, b) -> Math.floor(Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) + 0.5);
            case "ATT" ->
                (a, b) -> Math.ceil(Math.sqrt(((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])) / 10));
            case "GEO" ->
                (a, b) -> Math.floor(6378.388
                                * Distances.angle(
                                        geographic(a[0]), geographic(a[1]), geographic(b[0]), geographic(b[1]))
                        + 1);
            default -> throw RoutingProblem.UNSUPPORTED.at(type.first(), "EDGE_WEIGHT_TYPE", type.word());
        };
    }

    /** Radians from degrees and minutes, with the value of pi that TSPLIB's published optima rest on. */
    @SuppressWarnings("FloatingPointLiteralPrecision")
    private static double geographic(double coordinate) {
        double degrees = (int) coordinate;
        return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }

    static Instance.Costs explicit(VrplibPart format, VrplibPart section, int size) {
        String layout = format.word();
        boolean full = layout.equals("FULL_MATRIX");
        if (!full && !layout.matches("(UPPER|LOWER)_(DIAG_)?(ROW|COL)")) {
            throw RoutingProblem.UNSUPPORTED.at(format.first(), "EDGE_WEIGHT_FORMAT", layout);
        }
        int diagonal = layout.contains("DIAG") ? 1 : 0;
        double[] values =
                section.words().stream().mapToDouble(NumberWords::number).toArray();
        NumberWords.requireCount(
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
