package mipc.routing.labels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Something that a route uses up arc by arc, such as its capacity or its time. The route begins with 0. Where it reaches a vertex
 * with less than the least for that vertex, the amount rises to that.
 *
 * @param uses for each arc, by its {@linkplain RouteGraph#arc number}; none is negative
 * @param most for each vertex; the depot's is the limit
 */
public record ArcResource(double[] uses, double[] least, double[] most, double limit) {

    /** Each arc takes half of the amounts at its two ends, so that the resource is the same in both directions. */
    public static ArcResource atVertices(double[] amounts, double limit) {
        return alongArcs(new double[amounts.length * amounts.length], amounts, limit);
    }

    /** The same with an amount for each arc besides. */
    public static ArcResource alongArcs(double[] ofArcs, double[] amounts, double limit) {
        int size = amounts.length;
        double[] uses = new double[size * size];
        Arrays.setAll(uses, arc -> ofArcs[arc] + (amounts[arc / size] + amounts[arc % size]) / 2);
        return new ArcResource(
                uses,
                Arrays.stream(amounts).map(amount -> amount / 2).toArray(),
                Arrays.stream(amounts).map(amount -> limit - amount / 2).toArray(),
                limit);
    }

    /** The same for routes that are read backwards. A route is feasible if its two parts add up to at most the limit where they meet. */
    ArcResource reversed() {
        return new ArcResource(
                RouteGraph.transposed(uses, least.length),
                Arrays.stream(most).map(amount -> limit - amount).toArray(),
                Arrays.stream(least).map(amount -> limit - amount).toArray(),
                limit);
    }

    boolean isSymmetric() {
        return Arrays.equals(uses, RouteGraph.transposed(uses, least.length))
                && IntStream.range(0, least.length).allMatch(vertex -> most[vertex] == limit - least[vertex]);
    }
}
