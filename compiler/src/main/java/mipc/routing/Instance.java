package mipc.routing;

import java.util.List;
import java.util.stream.IntStream;
import mipc.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A routing instance as its file states it. Vertices are counted from 0 in the order of the file.
 *
 * @param labels the file's own numbers or names
 * @param points two coordinates for each vertex, if there are any
 * @param capacity NaN if the file has none
 */
public record Instance(
        String name,
        List<String> labels,
        int depot,
        Costs costs,
        double @Nullable [][] points,
        double capacity,
        @Nullable Demands demands) {
    /** The cost of going from one vertex to another. */
    public interface Costs {
        double between(int from, int to);
    }

    /** The demand of each vertex, and where the file states it. */
    public record Demands(double[] amounts, List<Span> places) {}

    public int size() {
        return labels.size();
    }

    public int[] customers() {
        return IntStream.range(0, size()).filter(vertex -> vertex != depot).toArray();
    }

    /** The labels 1, 2, 3, ... */
    public static List<String> numbered(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }
}
