package mipc.routing.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;

/**
 * Routes, checked against the instance alone.
 *
 * @param cycles those that miss the depot
 * @param faults each rule that is broken, in the instance's labels
 */
public record Routes(List<Trip> trips, List<List<Integer>> cycles, double cost, List<String> faults) {
    private static final double INTEGRAL = Tolerances.INTEGRALITY;

    /** For a fleet of one kind. */
    public static Routes check(Routing routing, List<List<Integer>> routes) {
        return of(routing, Trip.of(routes));
    }

    public static Routes of(Routing routing, List<Trip> trips) {
        return check(routing, trips, List.of(), List.of());
    }

    private static Routes check(Routing routing, List<Trip> trips, List<List<Integer>> cycles, List<String> earlier) {
        List<String> faults = new ArrayList<>(earlier);
        int[] visits = new int[routing.size()];
        int[] driven = new int[routing.fleet().size()];
        double cost = 0;
        for (Trip trip : trips) {
            faults.addAll(trip.faults(routing));
            trip.stops().forEach(customer -> visits[customer]++);
            driven[trip.kind()] += trip.stops().isEmpty() ? 0 : 1;
            cost += trip.cost(routing);
        }
        if (Arrays.stream(driven).sum() > routing.vehicles()) {
            faults.add("there are " + Arrays.stream(driven).sum() + " routes, and the fleet has only "
                    + routing.vehicles());
        }
        for (int kind = 0; kind < driven.length; kind++) {
            VehicleKind vehicle = routing.fleet().kind(kind);
            if (driven[kind] > vehicle.available()) {
                faults.add("there are " + driven[kind] + " routes for " + vehicle.title() + ", and the fleet has only "
                        + vehicle.available());
            }
        }
        for (List<Integer> cycle : cycles) {
            faults.add("the cycle " + words(routing, cycle) + " misses the depot");
            for (int k = 0; k < cycle.size(); k++) {
                visits[cycle.get(k)]++;
                cost += routing.instance().costs().between(cycle.get(k), cycle.get((k + 1) % cycle.size()));
            }
        }
        for (int customer : routing.instance().customers()) {
            if (visits[customer] != 1 && earlier.isEmpty()) {
                faults.add("customer " + routing.label(customer)
                        + (visits[customer] == 0 ? " is on no route" : " is visited " + visits[customer] + " times"));
            }
        }
        return new Routes(trips, cycles, cost, faults);
    }

    /** The customers of each, in order. */
    public List<List<Integer>> routes() {
        return trips.stream().map(Trip::stops).toList();
    }

    /** Whether every arc is used a whole number of times. */
    public static boolean isIntegral(double[][] weights) {
        return Arrays.stream(weights)
                .flatMapToDouble(Arrays::stream)
                .allMatch(w -> Math.abs(w - Math.rint(w)) <= INTEGRAL);
    }

    /** Follows the arcs that a solution uses. */
    public static Routes follow(Routing routing, double[][] weights) {
        return follow(routing, weights, customer -> 0);
    }

    /** The same for a mixed fleet, with the kind of vehicle of each route by its first customer. */
    public static Routes follow(Routing routing, double[][] weights, IntUnaryOperator kinds) {
        return follow(routing, weights, kinds, false);
    }

    /** The same if a customer may be passed over, or marked as such by an arc to itself. */
    public static Routes followSome(Routing routing, double[][] weights, IntUnaryOperator kinds) {
        return follow(routing, weights, kinds, true);
    }

    private static Routes follow(Routing routing, double[][] weights, IntUnaryOperator kinds, boolean maySkip) {
        BitSet seen = new BitSet();
        seen.set(routing.depot());
        List<String> faults = new ArrayList<>();
        int[] next = new int[routing.size()];
        if (!isIntegral(weights)) {
            faults.add("some arcs are used fractionally");
        }
        for (int customer : routing.instance().customers()) {
            double entered = 0;
            double left = 0;
            for (int other = 0; other < routing.size(); other++) {
                entered += Math.abs(Math.rint(weights[other][customer]));
                left += Math.abs(Math.rint(weights[customer][other]));
                next[customer] = weights[customer][other] > 0.5 ? other : next[customer];
            }
            if (maySkip && entered == left && left == Math.rint(weights[customer][customer])) {
                seen.set(customer);
            } else if (entered != 1 || left != 1) {
                faults.add("customer " + routing.label(customer) + " is entered " + Numerals.brief(entered)
                        + " time(s) and left " + Numerals.brief(left) + " time(s)");
            }
        }
        if (!faults.isEmpty()) {
            return check(routing, List.of(), List.of(), faults);
        }
        List<Trip> routes = new ArrayList<>();
        List<List<Integer>> cycles = new ArrayList<>();
        for (int start : routing.instance().customers()) {
            if (weights[routing.depot()][start] > 0.5) {
                routes.add(new Trip(kinds.applyAsInt(start), walk(start, next, seen)));
            }
        }
        for (int start : routing.instance().customers()) {
            if (!seen.get(start)) {
                cycles.add(walk(start, next, seen));
            }
        }
        return check(routing, routes, cycles, faults);
    }

    private static List<Integer> walk(int start, int[] next, BitSet seen) {
        List<Integer> path = new ArrayList<>();
        for (int at = start; !seen.get(at); at = next[at]) {
            seen.set(at);
            path.add(at);
        }
        return path;
    }

    public static double length(Routing routing, List<Integer> route) {
        double length = 0;
        for (int[] arc : arcs(routing, route)) {
            length += routing.instance().costs().between(arc[0], arc[1]);
        }
        return length;
    }

    /** The arcs of a route, from the depot and back to it. */
    public static List<int[]> arcs(Routing routing, List<Integer> route) {
        return IntStream.rangeClosed(0, route.size())
                .filter(k -> !route.isEmpty())
                .mapToObj(k -> new int[] {
                    k == 0 ? routing.depot() : route.get(k - 1), k == route.size() ? routing.depot() : route.get(k)
                })
                .toList();
    }

    /** How often the routes use each arc. */
    public double[][] weights(Routing routing) {
        double[][] weights = new double[routing.size()][routing.size()];
        routes().forEach(route -> arcs(routing, route).forEach(arc -> weights[arc[0]][arc[1]]++));
        return weights;
    }

    public static String words(Routing routing, List<Integer> vertices) {
        return vertices.stream().map(routing::label).collect(Collectors.joining(" -> "));
    }

    public boolean isValid() {
        return faults.isEmpty();
    }
}
