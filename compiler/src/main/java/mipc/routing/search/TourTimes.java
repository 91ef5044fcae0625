package mipc.routing.search;

import java.util.Arrays;
import mipc.routing.Routing;
import mipc.routing.Timetable;

/**
 * For each place in each route, enough about the times before and after it to judge an insertion in a few steps (Savelsbergh, 1992).
 * Position p of a route lies on the arc into its stop p.
 */
final class TourTimes {
    /** Of the stop before a position: its earliest start, the least time since the route began, and the latest that the route may begin. */
    private static final int EARLIEST = 0;

    private static final int SPENT = 1;
    private static final int LATEST_DEPARTURE = 2;

    /** Of the stop after it: its latest start, the least time until the route ends, and the earliest that it can end. */
    private static final int LATEST = 3;

    private static final int REST = 4;
    private static final int EARLIEST_END = 5;
    private static final int WIDTH = 6;

    private final double[][] legs;
    private final double[] ready;
    private final double[] due;
    private final int depot;
    private final boolean measures;
    private final double[][] figures;
    private final double[] empty = new double[WIDTH];

    TourTimes(Routing routing) {
        Timetable times = routing.times();
        int size = routing.size();
        legs = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                // A missing road is kept out by its cost.
                legs[from][to] = from == to || routing.instance().lacksRoad(from, to) ? 0 : times.leg(from, to);
            }
        }
        ready = times.ready();
        due = Arrays.stream(times.due()).map(Timetable::lenient).toArray();
        depot = routing.depot();
        measures = routing.fleet().limitsDuration();
        figures = new double[size][0];
        fill(empty, new int[] {depot}, 0);
    }

    /** Takes the stops of a route, which end with the depot. The result is as for {@link #with}. */
    double update(int route, int[] stops, int size) {
        if (figures[route].length < WIDTH * stops.length) {
            figures[route] = new double[WIDTH * stops.length];
        }
        return fill(figures[route], stops, size);
    }

    private double fill(double[] own, int[] stops, int size) {
        double time = ready[depot];
        boolean late = false;
        for (int position = 0, last = depot; position <= size; last = stops[position++]) {
            own[WIDTH * position + EARLIEST] = time;
            time = max(time + legs[last][stops[position]], ready[stops[position]]);
            late |= time > due[stops[position]];
        }
        own[WIDTH * size + LATEST] = due[depot];
        for (int position = size - 1; position >= 0; position--) {
            double latest = own[WIDTH * (position + 1) + LATEST] - legs[stops[position]][stops[position + 1]];
            own[WIDTH * position + LATEST] = -max(-latest, -due[stops[position]]);
        }
        double duration = measures ? measure(own, stops, size) : 0;
        return late ? Double.POSITIVE_INFINITY : duration;
    }

    private double measure(double[] own, int[] stops, int size) {
        double spent = 0;
        double departure = due[depot];
        for (int position = 0, last = depot; position <= size; last = stops[position++]) {
            int next = stops[position];
            own[WIDTH * position + SPENT] = spent;
            own[WIDTH * position + LATEST_DEPARTURE] = departure;
            double direct = spent + legs[last][next];
            spent = max(direct, ready[next] - departure);
            departure = -max(-departure, direct - due[next]);
        }
        own[WIDTH * size + REST] = 0;
        own[WIDTH * size + EARLIEST_END] = ready[depot];
        for (int position = size - 1; position >= 0; position--) {
            int stop = stops[position];
            double direct = own[WIDTH * (position + 1) + REST] + legs[stop][stops[position + 1]];
            double end = own[WIDTH * (position + 1) + EARLIEST_END];
            own[WIDTH * position + REST] = max(direct, end - due[stop]);
            own[WIDTH * position + EARLIEST_END] = max(end, ready[stop] + direct);
        }
        return spent;
    }

    /** The duration of a route with a customer between two of its stops: infinite if it is late, and 0 if durations do not matter. */
    double with(int route, int position, int last, int customer, int next) {
        return with(figures[route], WIDTH * position, last, customer, next);
    }

    /** The first position whose next stop can wait for a customer's window to open. */
    int firstFor(int route, int size, int customer) {
        return firstAbove(figures[route], LATEST, size, ready[customer] - 1e-9);
    }

    /** The last position that the route comes to before that window closes. */
    int lastFor(int route, int size, int customer) {
        return firstAbove(figures[route], EARLIEST, size, due[customer]) - 1;
    }

    private static int firstAbove(double[] own, int figure, int size, double time) {
        int low = 0;
        int high = size + 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (own[WIDTH * middle + figure] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    double alone(int customer) {
        return with(empty, 0, depot, customer, depot);
    }

    private double with(double[] own, int at, int last, int customer, int next) {
        double start = max(own[at + EARLIEST] + legs[last][customer], ready[customer]);
        if (start > due[customer] || start + legs[customer][next] > own[at + LATEST]) {
            return Double.POSITIVE_INFINITY;
        }
        if (!measures) {
            return 0;
        }
        double direct = own[at + SPENT] + legs[last][customer];
        double spent = max(direct, ready[customer] - own[at + LATEST_DEPARTURE]);
        double departure = -max(-own[at + LATEST_DEPARTURE], direct - due[customer]);
        return max(spent + legs[customer][next] + own[at + REST], own[at + EARLIEST_END] - departure);
    }

    /** {@link Math#max} also looks for NaN and the sign of zero, which makes it several times as slow. */
    private static double max(double one, double other) {
        return one > other ? one : other;
    }
}
