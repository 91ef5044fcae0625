package mipc.routing.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mipc.routing.Routing;
import mipc.routing.labels.Route;
import mipc.routing.labels.RouteGraph;
import mipc.solving.columns.MasterRow;
import org.jspecify.annotations.Nullable;

/** A row of the master problem: one of the model's, a cut, or a branching decision. */
public sealed interface RouteRow extends MasterRow<Route> {

    /** Whether it is a cut, which holds for every solution and can be dropped. */
    default boolean isCut() {
        return this instanceof CapacityRow || this instanceof SubsetRow;
    }

    static List<RouteRow> cuts(List<RouteRow> rows) {
        return rows.stream().filter(RouteRow::isCut).toList();
    }

    /** Each customer is visited once, and the depot at most once for each vehicle. */
    static List<RouteRow> ofModel(Routing routing) {
        List<RouteRow> rows = new ArrayList<>();
        Arrays.stream(routing.instance().customers()).forEach(customer -> rows.add(new VisitRow(customer, 1, 1)));
        if (routing.limitsFleet()) {
            rows.add(new VisitRow(routing.depot(), Double.NEGATIVE_INFINITY, routing.vehicles()));
        }
        for (int kind = 0; kind < routing.fleet().size(); kind++) {
            int available = routing.fleet().kind(kind).available();
            if (available < routing.size() - 1) {
                rows.add(new VisitRow(routing.depot(), kind, Double.NEGATIVE_INFINITY, available));
            }
        }
        return rows;
    }

    /** How often a vertex is visited, by one kind of vehicle or by any. Each route visits the depot once. */
    record VisitRow(int vertex, int kind, double lower, double upper) implements RouteRow {
        public static final int ANY_KIND = -1;

        public VisitRow(int vertex, double lower, double upper) {
            this(vertex, ANY_KIND, lower, upper);
        }

        boolean counts(int other) {
            return kind == ANY_KIND || kind == other;
        }

        @Override
        public double coefficient(Route route) {
            return !counts(route.kind()) ? 0 : vertex == route.depot() ? 1 : route.visits(vertex);
        }
    }

    /** How often an edge is used, in either direction. */
    record EdgeRow(int one, int other, double lower, double upper) implements RouteRow {
        @Override
        public double coefficient(Route route) {
            int uses = 0;
            int tail = route.depot();
            for (int leg = 0; leg < route.legs(); leg++) {
                int head = route.head(leg);
                uses += (tail == one && head == other) || (tail == other && head == one) ? 1 : 0;
                tail = head;
            }
            return uses;
        }

        public int[] arcs(RouteGraph graph) {
            return new int[] {graph.arc(one, other), graph.arc(other, one)};
        }

        /** Whether a route can be in a solution that keeps this row. */
        boolean admits(Route route) {
            double uses = coefficient(route);
            return uses <= upper
                    && (uses >= lower || Arrays.stream(route.stops()).noneMatch(stop -> stop == one || stop == other));
        }
    }

    /** The capacity inequality (2.7): how often routes must enter a set of customers. */
    record CapacityRow(BitSet customers, double lower) implements RouteRow {
        @Override
        public double upper() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double coefficient(Route route) {
            int entries = 0;
            boolean inside = false;
            for (int stop : route.stops()) {
                boolean next = customers.get(stop);
                entries += next && !inside ? 1 : 0;
                inside = next;
            }
            return entries;
        }
    }

    /**
     * At most one route serves two of three customers (Jepsen and others, 2008). A route forgets the first of them on any arc
     * outside a memory, which weakens the row where it does not matter and keeps pricing quick (Pecin and others, 2017).
     *
     * @param memory the numbers of those arcs, ascending, each with its opposite; null if nothing is forgotten
     */
    record SubsetRow(int first, int second, int third, int size, int @Nullable [] memory) implements RouteRow {
        @Override
        public double lower() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upper() {
            return 1;
        }

        boolean has(int customer) {
            return customer == first || customer == second || customer == third;
        }

        @Override
        public double coefficient(Route route) {
            int[] stops = route.stops();
            int pairs = 0;
            int unpaired = -1;
            for (int at = 0; at < stops.length; at++) {
                if (stops[at] == first || stops[at] == second || stops[at] == third) {
                    boolean paired = unpaired >= 0 && remembers(stops, unpaired, at);
                    pairs += paired ? 1 : 0;
                    unpaired = paired ? -1 : at;
                }
            }
            return pairs;
        }

        private boolean remembers(int[] stops, int from, int to) {
            for (int at = from; memory != null && at < to; at++) {
                if (Arrays.binarySearch(memory, stops[at] * size + stops[at + 1]) < 0) {
                    return false;
                }
            }
            return true;
        }

        public SubsetRow withMemory(int @Nullable [] arcs) {
            return new SubsetRow(first, second, third, size, arcs);
        }
    }
}
