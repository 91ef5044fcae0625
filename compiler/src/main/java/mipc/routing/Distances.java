package mipc.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Distances between points, in a plane or on the globe. */
public final class Distances {
    private Distances() {}

    /** The distance between two points. */
    public interface Metric {
        double between(double[] a, double[] b);
    }

    public static Instance.Costs over(double[][] points, Metric metric) {
        return (from, to) -> from == to ? 0 : metric.between(points[from], points[to]);
    }

    public static double euclidean(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
    }

    /** Kilometres between two places given as latitude and longitude in degrees. */
    public static double greatCircle(double[] a, double[] b) {
        return 6371.0088
                * angle(Math.toRadians(a[0]), Math.toRadians(a[1]), Math.toRadians(b[0]), Math.toRadians(b[1]));
    }

    /** The angle between two places, all in radians. */
    public static double angle(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double across = StrictMath.cos(longitude - otherLongitude);
        return StrictMath.acos(Math.min(
                1,
                0.5
                        * ((1 + across) * StrictMath.cos(latitude - otherLatitude)
                                - (1 - across) * StrictMath.cos(latitude + otherLatitude))));
    }

    /** Latitudes and longitudes as points to draw, with north at the top. */
    public static double[][] asMap(double[][] places) {
        double shrink = StrictMath.cos(Math.toRadians(
                Arrays.stream(places).mapToDouble(place -> place[0]).average().orElse(0)));
        return Arrays.stream(places)
                .map(place -> new double[] {shrink * place[1], place[0]})
                .toArray(double[][]::new);
    }

    /** Vertices by their distance, and among equals in their own order. */
    public static int[] nearestFirst(int[] vertices, IntToDoubleFunction distance) {
        double[] distances = Arrays.stream(vertices).mapToDouble(distance).toArray();
        return IntStream.range(0, vertices.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distances[k]))
                .mapToInt(k -> vertices[k])
                .toArray();
    }
}
