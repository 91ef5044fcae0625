package mipc.routing.plot;

import static java.util.Objects.requireNonNull;

import java.util.Random;
import java.util.stream.IntStream;
import mipc.base.support.Seeds;
import mipc.routing.Distances;
import mipc.routing.Instance;

/**
 * Places vertices in the plane so that their distances resemble the costs, for instances without coordinates.
 *
 * <pre>{@code
 * two points are 2 apart, and should be 6
 * one step moves each to 3 from their middle, along the line between them
 * with more points, each goes to the mean of where the others want it
 * }</pre>
 */
final class Embedding {
    private static final int ITERATIONS = 150;

    private Embedding() {}

    static double[][] of(Instance instance) {
        int size = instance.size();
        double[][] wanted = new double[size][size];
        double mean = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                wanted[i][j] = i == j ? 0 : Math.max(0, distance(instance, i, j) + distance(instance, j, i)) / 2;
                mean += wanted[i][j] / size / size;
            }
        }
        // Costs of 0 would put vertices on top of each other.
        double least = mean == 0 ? 1 : mean / 20;
        double[][] best = null;
        for (int attempt = 0; attempt < (size > 200 ? 1 : 5); attempt++) {
            Random random = Seeds.random(attempt);
            double[][] points = IntStream.range(0, size)
                    .mapToObj(k -> new double[] {random.nextDouble(), random.nextDouble()})
                    .toArray(double[][]::new);
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                points = majorise(points, wanted, least);
            }
            best = best == null || stress(points, wanted) < stress(best, wanted) ? points : best;
        }
        return requireNonNull(best);
    }

    /** One step of stress majorisation. */
    private static double[][] majorise(double[][] points, double[][] wanted, double least) {
        double[][] moved = new double[points.length][2];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < points.length; j++) {
                double distance = Distances.euclidean(points[i], points[j]);
                for (int axis = 0; axis < 2 && distance > 0; axis++) {
                    moved[i][axis] += Math.max(least, wanted[i][j])
                            / distance
                            * (points[i][axis] - points[j][axis])
                            / points.length;
                }
            }
        }
        return moved;
    }

    private static double stress(double[][] points, double[][] wanted) {
        return IntStream.range(0, points.length * points.length)
                .mapToDouble(k -> Math.pow(
                        Distances.euclidean(points[k / points.length], points[k % points.length])
                                - wanted[k / points.length][k % points.length],
                        2))
                .sum();
    }

    /** Where there is no road, it is that of the shortest way by a third vertex. */
    private static double distance(Instance instance, int from, int to) {
        Instance.Costs costs = instance.costs();
        return instance.lacksRoad(from, to)
                ? IntStream.range(0, instance.size())
                        .mapToDouble(via -> costs.between(from, via) + costs.between(via, to))
                        .min()
                        .orElseThrow()
                : costs.between(from, to);
    }
}
