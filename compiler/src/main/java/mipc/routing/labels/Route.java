package mipc.routing.labels;

import java.util.Arrays;
import java.util.BitSet;
import mipc.routing.routes.Trip;
import mipc.solving.columns.MasterColumn;

/**
 * A way from the depot through some customers and back. An ng-route may visit a customer more than once.
 *
 * @param kind that of its vehicle
 * @param stops the customers in their order
 */
public record Route(int depot, int kind, int[] stops, double cost) implements MasterColumn {

    /** How many arcs it has. */
    public int legs() {
        return stops.length + 1;
    }

    public int tail(int leg) {
        return leg == 0 ? depot : stops[leg - 1];
    }

    public int head(int leg) {
        return leg == stops.length ? depot : stops[leg];
    }

    public int visits(int customer) {
        int visits = 0;
        for (int stop : stops) {
            visits += stop == customer ? 1 : 0;
        }
        return visits;
    }

    public BitSet customers() {
        BitSet customers = new BitSet();
        for (int stop : stops) {
            customers.set(stop);
        }
        return customers;
    }

    /** Whether it visits no customer twice. */
    public boolean isElementary() {
        return customers().cardinality() == stops.length;
    }

    public Trip asTrip() {
        return new Trip(kind, Arrays.stream(stops).boxed().toList());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Route route && kind == route.kind && Arrays.equals(stops, route.stops);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(stops) + 1_000_003 * kind;
    }

    @Override
    public String toString() {
        return Arrays.toString(stops);
    }
}
