package mipc.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mipc.base.support.Numerals;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import org.jspecify.annotations.Nullable;

/** The kind of vehicle of each route, and what each kind can do. */
final class TourVehicles {
    static final int NONE = -1;

    private final double[] capacities;
    private final double[] durations;
    private final double[] distances;
    private final double[] fixedCosts;
    private final double[] distanceCosts;
    private final boolean @Nullable [][] barred;

    /** How many of each kind drive no route. */
    private final int[] free;

    private final int[] kinds;

    /** What a route asks of its vehicle. Its customers are the first of some {@code stops}, and one more unless that is negative. */
    static final class TourNeed {
        double load;
        double distance;
        double duration;
        int[] stops = {};
        int size;
        int extra;
    }

    TourVehicles(Network network) {
        List<VehicleKind> fleet = network.routing().fleet().kinds();
        capacities = figures(fleet, kind -> kind.capacity() + Routing.LOAD_TOLERANCE / 2);
        // A route that is late takes for ever, which no kind must allow.
        durations = figures(fleet, kind -> Numerals.clamped(Timetable.lenient(kind.maxDuration())));
        distances = figures(fleet, kind -> Timetable.lenient(kind.maxDistance()));
        fixedCosts = figures(fleet, VehicleKind::fixedCost);
        distanceCosts = figures(fleet, VehicleKind::distanceCost);
        barred = network.barred();
        free = fleet.stream().mapToInt(VehicleKind::available).toArray();
        kinds = new int[network.routing().size()];
        Arrays.fill(kinds, NONE);
    }

    private static double[] figures(List<VehicleKind> fleet, ToDoubleFunction<VehicleKind> figure) {
        return fleet.stream().mapToDouble(figure).toArray();
    }

    int count() {
        return free.length;
    }

    int kindOf(int route) {
        return kinds[route];
    }

    boolean isFree(int kind) {
        return free[kind] > 0;
    }

    void assign(int route, int kind) {
        if (kinds[route] != NONE) {
            free[kinds[route]]++;
        }
        kinds[route] = kind;
        if (kind != NONE) {
            free[kind]--;
        }
    }

    double cost(int kind, double distance) {
        return fixedCosts[kind] + distanceCosts[kind] * distance;
    }

    double capacity(int kind) {
        return capacities[kind];
    }

    double duration(int kind) {
        return durations[kind];
    }

    /** That of the largest kind that is free, and the longest that any such may take. */
    double freeCapacity() {
        return mostOfFree(capacities);
    }

    double freeDuration() {
        return mostOfFree(durations);
    }

    private double mostOfFree(double[] figures) {
        double most = -1;
        for (int kind = 0; kind < free.length; kind++) {
            most = free[kind] > 0 && figures[kind] > most ? figures[kind] : most;
        }
        return most;
    }

    boolean suits(int kind, TourNeed need) {
        if (need.load > capacities[kind] || need.distance > distances[kind] || need.duration > durations[kind]) {
            return false;
        }
        for (int k = -1; barred != null && k < need.size; k++) {
            int customer = k < 0 ? need.extra : need.stops[k];
            if (customer >= 0 && barred[kind][customer]) {
                return false;
            }
        }
        return true;
    }

    /** Of the kinds that are free, and one that the route has already; {@link #NONE} if none suits. */
    int cheapest(int own, TourNeed need) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int kind = 0; kind < free.length; kind++) {
            if ((free[kind] > 0 || kind == own) && cost(kind, need.distance) < least && suits(kind, need)) {
                least = cost(kind, need.distance);
                best = kind;
            }
        }
        return best;
    }
}
