package mipc.routing.master;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.routing.Distances;
import mipc.routing.Fleet;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import mipc.routing.routes.Trip;

/** Small instances with any combination of times and vehicles, and their optima by trying every order of the customers. */
public final class RandomDeliveries {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private RandomDeliveries() {}

    public static Routing of(Random random, int customers) {
        int size = customers + 1;
        int depot = random.nextInt(size);
        double unit = random.nextInt(3) == 0 ? 0.1 : 1;
        double[][] points = new double[size][];
        Arrays.setAll(points, vertex -> new double[] {random.nextInt(40), random.nextInt(40)});
        int style = random.nextInt(4);
        double[][] costs = new double[size][size];
        double[][] travel = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double distance = Math.rint(Distances.euclidean(points[from], points[to]));
                costs[from][to] = from == to ? 0 : style == 0 && random.nextInt(8) == 0 ? NONE : unit * distance;
                travel[from][to] = unit * (style == 1 ? random.nextInt(30) : distance);
            }
        }
        int windows = random.nextInt(4);
        double[] ready = figures(size, vertex -> windows < 2 ? 0 : unit * random.nextInt(vertex == depot ? 10 : 120));
        double[] due = figures(
                size,
                vertex -> windows == 0 || random.nextInt(4) == 0
                        ? NONE
                        : ready[vertex]
                                + unit * (vertex == depot ? 170 + random.nextInt(60) : 35 + random.nextInt(50)));
        int serving = random.nextInt(3) * 4;
        double[] service = figures(size, vertex -> unit * random.nextInt(serving + 1));
        double[] demands = figures(size, vertex -> vertex == depot ? 0 : random.nextInt(7));
        Instance instance =
                Instance.ofTable("random", Instance.numbered(size), costs).withDepot(depot, null);
        int vehicles = random.nextInt(3) > 0 ? Instance.ANY_FLEET : 2 + random.nextInt(3);
        Fleet fleet = fleet(random, unit);
        return new Routing(
                instance,
                fleet.most(VehicleKind::capacity),
                vehicles,
                demands,
                IntStream.range(0, size).toArray(),
                Map.of(),
                Inheritance.FORMULATION,
                new Timetable(ready, due, service, (from, to) -> travel[from][to], false, true),
                fleet);
    }

    private static double[] figures(int size, IntToDoubleFunction figure) {
        return IntStream.range(0, size).mapToDouble(figure).toArray();
    }

    private static Fleet fleet(Random random, double unit) {
        int count = 1 + random.nextInt(3);
        List<VehicleKind> kinds = new ArrayList<>();
        for (int kind = 0; kind < count; kind++) {
            boolean last = kind == count - 1;
            kinds.add(new VehicleKind(
                    "k" + kind,
                    last && random.nextInt(4) > 0 ? Instance.ANY_FLEET : random.nextInt(3) + (last ? 2 : 0),
                    4 + 2 * kind + random.nextInt(8) + (last ? 6 : 0),
                    random.nextInt(3) * (3 + 7 * kind) * unit,
                    random.nextInt(8) == 0 ? 0 : 1 + 0.25 * kind,
                    random.nextBoolean() ? NONE : unit * (50 + random.nextInt(50) + (last ? 35 : 0)),
                    random.nextInt(3) > 0 ? NONE : unit * (40 + random.nextInt(40) + (last ? 40 : 0))));
        }
        return new Fleet(kinds, List.of());
    }

    /** The least duration, from a drive at each departure that meets the end of some window; infinite if all are late. */
    public static double duration(Routing routing, List<Integer> stops) {
        Timetable times = routing.times();
        List<Integer> path = Stream.of(List.of(routing.depot()), stops, List.of(routing.depot()))
                .flatMap(List::stream)
                .toList();
        double least = NONE;
        double driven = 0;
        for (int k = 0; k < path.size(); k++) {
            driven += k == 0
                    ? 0
                    : times.service()[path.get(k - 1)] + times.travel().between(path.get(k - 1), path.get(k));
            for (double end : new double[] {times.ready()[path.get(k)], times.due()[path.get(k)]}) {
                least = Double.isFinite(end) ? Math.min(least, drive(times, path, end - driven)) : least;
            }
        }
        return least;
    }

    private static double drive(Timetable times, List<Integer> path, double departure) {
        double time = departure;
        boolean inTime = departure >= times.ready()[path.get(0)];
        for (int k = 1; k < path.size(); k++) {
            int last = path.get(k - 1);
            time = Math.max(
                    time + times.service()[last] + times.travel().between(last, path.get(k)),
                    times.ready()[path.get(k)]);
            inTime &= time <= times.due()[path.get(k)] + 1e-9;
        }
        return inTime ? time - departure : NONE;
    }

    /** Infinite for one that breaks a rule. */
    public static double cost(Routing routing, Trip trip) {
        VehicleKind vehicle = routing.fleet().kind(trip.kind());
        double load = 0;
        double distance = 0;
        for (int k = 0, last = routing.depot(); k <= trip.stops().size(); k++) {
            int next = k == trip.stops().size() ? routing.depot() : trip.stops().get(k);
            distance += routing.instance().lacksRoad(last, next)
                    ? NONE
                    : routing.instance().costs().between(last, next);
            load += routing.demands()[next];
            last = next;
        }
        if (load > vehicle.capacity() || Double.isInfinite(distance) || distance > vehicle.maxDistance() + 1e-9) {
            return NONE;
        }
        double duration = duration(routing, trip.stops());
        return Double.isInfinite(duration) || duration > vehicle.maxDuration() + 1e-9
                ? NONE
                : vehicle.fixedCost() + vehicle.distanceCost() * distance;
    }

    /** Every order of customers that the largest vehicle can carry, with each kind. */
    public static List<Trip> all(Routing routing) {
        List<Trip> trips = new ArrayList<>();
        Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of()));
        while (!open.isEmpty()) {
            List<Integer> path = open.pop();
            for (int customer : routing.instance().customers()) {
                List<Integer> longer =
                        Stream.concat(path.stream(), Stream.of(customer)).toList();
                if (!path.contains(customer)
                        && longer.stream()
                                        .mapToDouble(stop -> routing.demands()[stop])
                                        .sum()
                                <= routing.capacity()) {
                    open.push(longer);
                    IntStream.range(0, routing.fleet().size()).forEach(kind -> trips.add(new Trip(kind, longer)));
                }
            }
        }
        return trips;
    }

    /** The cheapest solution among some routes; null if there is none. */
    public static List<Trip> cheapest(Routing routing, List<Trip> trips) {
        Map<List<Integer>, Trip> best = new HashMap<>();
        Map<Trip, Double> costs = new HashMap<>();
        for (Trip trip : trips) {
            double cost = cost(routing, trip);
            if (Double.isFinite(cost)) {
                costs.put(trip, cost);
                best.merge(
                        List.of(trip.kind(), mask(trip.stops())),
                        trip,
                        (one, other) -> costs.get(one) <= cost ? one : other);
            }
        }
        // A state is the customers that are served, and then the routes of each kind.
        Map<List<Integer>, List<Trip>> plans =
                new HashMap<>(Map.of(Collections.nCopies(1 + routing.fleet().size(), 0), List.of()));
        ToDoubleFunction<List<Trip>> total =
                plan -> plan.stream().mapToDouble(costs::get).sum();
        for (int customer : routing.instance().customers()) {
            Map<List<Integer>, List<Trip>> next = new HashMap<>();
            BinaryOperator<List<Trip>> cheaper = BinaryOperator.minBy(Comparator.comparingDouble(total));
            plans.forEach((state, plan) -> {
                if ((state.get(0) >> customer & 1) != 0) {
                    next.merge(state, plan, cheaper);
                    return;
                }
                best.forEach((key, trip) -> {
                    if ((key.get(1) >> customer & 1) != 0
                            && (key.get(1) & state.get(0)) == 0
                            && plan.size() < routing.vehicles()
                            && state.get(1 + trip.kind())
                                    < routing.fleet().kind(trip.kind()).available()) {
                        List<Integer> after = new ArrayList<>(state);
                        after.set(0, state.get(0) | key.get(1));
                        after.set(1 + trip.kind(), state.get(1 + trip.kind()) + 1);
                        next.merge(
                                after,
                                Stream.concat(plan.stream(), Stream.of(trip)).toList(),
                                cheaper);
                    }
                });
            });
            plans = next;
        }
        return plans.values().stream().min(Comparator.comparingDouble(total)).orElse(null);
    }

    private static int mask(List<Integer> stops) {
        return stops.stream().mapToInt(stop -> 1 << stop).sum();
    }

    public static double optimum(Routing routing) {
        List<Trip> plan = cheapest(routing, all(routing));
        return plan == null
                ? NONE
                : plan.stream().mapToDouble(trip -> cost(routing, trip)).sum();
    }
}
