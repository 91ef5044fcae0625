package mipc.routing.labels;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.routing.Distances;

/**
 * What each customer remembers. A route may return to a customer only after it has passed one that does not remember it. These
 * ng-routes are those of Baldacci, Mingozzi and Roberti (2011), Operations Research 59(5).
 *
 * <pre>{@code
 * b remembers a, and c does not
 * a -> b -> a         is no ng-route
 * a -> b -> c -> a    is one, until c is made to remember a
 * }</pre>
 */
public final class Neighbourhoods {

    /** A label's memory has a bit for each neighbour. */
    public static final int LARGEST = Long.SIZE;

    private final int size;

    /** Each customer is its own first neighbour. The depot has none. */
    private final int[][] members;

    /** For each vertex and then each other, the bit of that other, or -1. */
    private final byte[] bits;

    /** Each customer begins with so many of the nearest. */
    public Neighbourhoods(RouteGraph graph, int count) {
        size = graph.size();
        members = new int[size][0];
        bits = new byte[size * size];
        Arrays.fill(bits, (byte) -1);
        int[] customers = IntStream.range(0, size)
                .filter(vertex -> vertex != graph.depot())
                .toArray();
        for (int customer : customers) {
            add(customer, customer);
            int[] nearest = Distances.nearestFirst(
                    customers,
                    other -> graph.costs()[graph.arc(customer, other)] + graph.costs()[graph.arc(other, customer)]);
            for (int k = 0; k < nearest.length && members[customer].length < count; k++) {
                add(customer, nearest[k]);
            }
        }
    }

    private void add(int customer, int neighbour) {
        if (!remembers(customer, neighbour)) {
            int bit = members[customer].length;
            members[customer] = Arrays.copyOf(members[customer], bit + 1);
            members[customer][bit] = neighbour;
            bits[customer * size + neighbour] = (byte) bit;
        }
    }

    private boolean remembers(int customer, int other) {
        return bits[customer * size + other] >= 0;
    }

    /** What is left at the head of an arc of a memory at its tail. The lowest bit is set if the route may not go there. */
    long carried(long memory, int tail, int head) {
        int[] known = members[tail];
        byte[] places = bits;
        int row = head * size;
        long left = 0;
        int bit = 0;
        // The sign of a place masks its bit, since a processor cannot predict a test of either.
        for (long rest = memory; rest != 0; rest >>>= 1, bit++) {
            int there = places[row + known[bit]];
            left |= (rest & 1 & ~(there >> 31)) << there;
        }
        return left;
    }

    /** The memory at a vertex of a route that has forgotten nothing of a set, whose words begin at some position. */
    long ofSet(long[] words, int from, int vertex) {
        int[] known = members[vertex];
        long memory = 0;
        for (int bit = 0; bit < known.length; bit++) {
            memory |= (words[from + (known[bit] >> 6)] >>> known[bit] & 1) << bit;
        }
        return memory;
    }

    public boolean allows(Route route) {
        long memory = 0;
        for (int leg = 0; leg < route.stops().length; leg++) {
            memory = carried(memory, route.tail(leg), route.head(leg));
            if ((memory & 1) != 0) {
                return false;
            }
            memory |= 1;
        }
        return true;
    }

    /** Forbids the shortest cycle of a route that needs no neighbourhood beyond a size. False if there is none such. */
    public boolean forbidCycle(Route route, int largest) {
        int[] stops = route.stops();
        for (int length = 2; length < stops.length; length++) {
            for (int from = 0; from + length < stops.length; from++) {
                int customer = stops[from];
                if (stops[from + length] == customer
                        && Arrays.stream(stops, from, from + length)
                                .allMatch(stop -> remembers(stop, customer) || members[stop].length < largest)) {
                    Arrays.stream(stops, from, from + length).forEach(stop -> add(stop, customer));
                    return true;
                }
            }
        }
        return false;
    }
}
