package mipc.routing.benchmarks;

import java.util.function.DoubleUnaryOperator;
import mipc.routing.Distances;
import mipc.routing.Distances.Metric;
import mipc.routing.Instance;
import mipc.routing.Rounding;
import mipc.routing.RoutingProblem;
import mipc.routing.benchmarks.VrplibParts.VrplibPart;

/** TSPLIB's distance functions and matrix layouts. */
final class VrplibWeights {
    private VrplibWeights() {}

    /** Rounded as its type says, to multiples of 1 / {@code scale}. */
    static Metric metric(VrplibPart type, double scale) {
        Metric exact = exact(type);
        DoubleUnaryOperator rounding =
                switch (type.word()) {
                    case "EXACT_2D" -> distance -> distance;
                    case "CEIL_2D", "ATT" -> Math::ceil;
                    case "FLOOR_2D" -> Math::floor;
                    case "GEO" -> distance -> Math.floor(distance + 1);
                    default -> Rounding.NEAREST::apply;
                };
        return (a, b) -> rounding.applyAsDouble(scale * exact.between(a, b)) / scale;
    }

    static Metric exact(VrplibPart type) {
        return switch (type.word()) {
            case "EUC_2D", "CEIL_2D", "FLOOR_2D", "EXACT_2D" -> Distances::euclidean;
            case "MAN_2D" -> (a, b) -> Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
            case "MAX_2D" -> (a, b) -> Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
            case "ATT" -> (a, b) -> Math.sqrt(((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])) / 10);
            case "GEO" ->
                (a, b) -> 6378.388
                        * Distances.angle(geographic(a[0]), geographic(a[1]), geographic(b[0]), geographic(b[1]));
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
