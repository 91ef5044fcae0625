package mipc.routing;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The kinds of vehicle of a routing problem. Files of routes number the vehicles from 1, and give route k to vehicle k.
 *
 * @param order the kind of each vehicle, if a file lists them one by one. Otherwise it is empty, and they follow each other kind by kind
 */
public record Fleet(List<VehicleKind> kinds, List<Integer> order) {
    /** The names of the kinds that a file states, and the {@code order} of its vehicles. */
    public record Roster(List<String> names, List<Integer> order) {}

    public static Fleet plain(double capacity) {
        return new Fleet(List.of(VehicleKind.plain(capacity)), List.of());
    }

    /** Whether it says no more than a capacity does. */
    public boolean isPlain() {
        return kinds.equals(List.of(VehicleKind.plain(kinds.get(0).capacity())));
    }

    public boolean isMixed() {
        return kinds.size() > 1;
    }

    /** Whether it is worth saying which vehicle drives a route. */
    public boolean isNamed() {
        return isMixed() || !kinds.get(0).name().equals(VehicleKind.UNNAMED);
    }

    public VehicleKind kind(int kind) {
        return kinds.get(kind);
    }

    public int size() {
        return kinds.size();
    }

    /** The greatest that any kind has of something. */
    public double most(ToDoubleFunction<VehicleKind> figure) {
        return kinds.stream().mapToDouble(figure).max().orElseThrow();
    }

    public boolean limitsDuration() {
        return kinds.stream().anyMatch(kind -> Double.isFinite(kind.maxDuration()));
    }

    public boolean limitsDistance() {
        return kinds.stream().anyMatch(kind -> Double.isFinite(kind.maxDistance()));
    }

    /** The kind of each vehicle. A kind of which there are any number, or more than customers, has one for each customer. */
    public List<Integer> vehicles(int customers) {
        return !order.isEmpty()
                ? order
                : IntStream.range(0, kinds.size())
                        .boxed()
                        .flatMap(
                                kind -> Collections.nCopies(
                                        Math.min(customers, kind(kind).available()), kind)
                                        .stream())
                        .toList();
    }
}
