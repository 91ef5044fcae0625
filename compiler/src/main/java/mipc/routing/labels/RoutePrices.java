package mipc.routing.labels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import mipc.base.system.Workers;

/**
 * What the dual values make of a route's cost: a reduced cost for each arc, and a penalty for each second visit to some sets. A
 * label has a bit of state for each set, which says that the next visit to it costs the penalty.
 */
public final class RoutePrices {

    private final int size;
    private final double[] arcs;
    private final List<SetPenalty> sets;
    private final double[] penalties;

    /** The length of a label's state, and for each vertex the bits of the sets that it is in. */
    private final int words;

    private final long[] memberships;

    /** A first visit to its customers is remembered along the arcs of a {@code memory}, which has each with its opposite. */
    public record SetPenalty(int[] customers, int[] memory, double penalty) {}

    public RoutePrices(int size, double[] arcs, List<SetPenalty> sets) {
        this.size = size;
        this.arcs = arcs;
        // A comparison of two labels ends the sooner if it meets the large penalties first.
        this.sets = sets.stream()
                .sorted(Comparator.comparingDouble(set -> -set.penalty))
                .toList();
        this.penalties = this.sets.stream().mapToDouble(SetPenalty::penalty).toArray();
        this.words = (sets.size() + Long.SIZE - 1) / Long.SIZE;
        this.memberships = masks(size, SetPenalty::customers);
    }

    private long[] masks(int count, Function<SetPenalty, int[]> owners) {
        long[] masks = new long[count * words];
        for (int bit = 0; bit < sets.size(); bit++) {
            for (int owner : owners.apply(sets.get(bit))) {
                masks[owner * words + (bit >> 6)] |= 1L << bit;
            }
        }
        return masks;
    }

    double[] arcs() {
        return arcs;
    }

    int words() {
        return words;
    }

    /** For each arc, the bits of the sets that remember along it. */
    long[] memories() {
        return masks(size * size, SetPenalty::memory);
    }

    /** The penalties of some bits of one word, or else a sum that is beyond {@code enough}. */
    double penalty(int word, long bits, double enough) {
        double sum = 0;
        for (long rest = bits; rest != 0 && sum <= enough; rest &= rest - 1) {
            sum += penalties[(word << 6) + Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    /** Changes a state for a visit to a vertex, and gives the penalty for that. */
    double visit(int vertex, long[] state) {
        double sum = 0;
        for (int word = 0; word < words; word++) {
            long own = memberships[vertex * words + word];
            sum += penalty(word, state[word] & own, Double.POSITIVE_INFINITY);
            state[word] ^= own;
        }
        return sum;
    }

    /** The reduced cost of each of some routes by the prices for its kind of vehicle, if the sets forget nothing. */
    public static double[] of(List<RoutePrices> ofKinds, List<Route> routes, int threads) {
        double[] reduced = new double[routes.size()];
        int piece = 1 << 13;
        Workers.run((reduced.length + piece - 1) / piece, threads, () -> task -> {
            long[] state = new long[ofKinds.get(0).words];
            for (int k = task * piece; k < Math.min(reduced.length, (task + 1) * piece); k++) {
                reduced[k] = ofKinds.get(routes.get(k).kind()).of(routes.get(k), state);
            }
        });
        return reduced;
    }

    private double of(Route route, long[] state) {
        Arrays.fill(state, 0);
        int tail = route.depot();
        double sum = 0;
        for (int stop : route.stops()) {
            sum += arcs[tail * size + stop] + visit(stop, state);
            tail = stop;
        }
        return sum + arcs[tail * size + route.depot()];
    }
}
