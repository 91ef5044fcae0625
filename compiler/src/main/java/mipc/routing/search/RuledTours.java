package mipc.routing.search;

import mipc.base.support.IntList;
import mipc.routing.Routing;
import mipc.routing.routes.Trip;
import org.jspecify.annotations.Nullable;

/**
 * Routes under change that have times or kinds of vehicle. While customers are put back, a route keeps a vehicle that is too large for
 * it, since that room is what lets routes grow. In the end each gets the cheapest that will do.
 */
final class RuledTours extends Tours {
    /** How often a route that has lost customers is given some other vehicle. */
    private static final double REASSIGNED = 0.07;

    /** How often a step begins with a new route. A single customer is seldom worth one, where a few would be. */
    private static final double OPENED = 0.1;

    /** How often two routes exchange what follows their gaps, and how often one is split there. Strings are too short to do either. */
    private static final double CROSSED = 0.5;

    private static final double SPLIT = 0.05;

    private final @Nullable TourTimes times;
    private final TourVehicles vehicles;
    private final double[][] roads;
    private final boolean isLimited;

    /** Whether a detour costs what it adds to the length, so that the best place so far rules out any longer one. */
    private final boolean costsItsLength;

    private final double[] distances;
    private final double[] durations;
    private final int[] savedKinds;
    private final int most;

    /** Where each route has last lost customers. */
    private final int[] gaps;

    private final TourVehicles.TourNeed need = new TourVehicles.TourNeed();
    private boolean opensNext;

    /** The best place so far for the customer that is being inserted. */
    private double least;

    private int bestRoute;
    private int bestPosition;
    private int bestKind;

    RuledTours(Network network, int allowed) {
        super(network, allowed);
        Routing routing = network.routing();
        times = routing.limitsTimes() ? new TourTimes(routing) : null;
        vehicles = new TourVehicles(network);
        roads = network.distances();
        isLimited = routing.fleet().isMixed()
                && routing.fleet().kinds().stream().anyMatch(kind -> kind.available() < routing.size() / 2);
        distances = new double[routing.size()];
        durations = new double[routing.size()];
        savedKinds = new int[routing.size()];
        gaps = new int[routing.size()];
        most = network.most();
        costsItsLength = vehicles.count() == 1 && routing.fleet().kind(0).distanceCost() == 1;
    }

    @Override
    void remove(int route, int from, int to, IntList absent) {
        super.remove(route, from, to, absent);
        gaps[route] = from;
    }

    /** It is undone unless both routes have a vehicle that will do. */
    private void cross(int one, int other) {
        int oneKind = vehicles.kindOf(one);
        int otherKind = vehicles.kindOf(other);
        int otherGap = Math.min(gaps[other], sizes[other]);
        exchangeTails(one, gaps[one], other, otherGap);
        if (!equip(one) || !equip(other)) {
            exchangeTails(one, gaps[one], other, otherGap);
            vehicles.assign(one, oneKind);
            vehicles.assign(other, otherKind);
        }
    }

    private boolean equip(int route) {
        int own = vehicles.kindOf(route);
        return sizes[route] == 0
                || (sizes[route] <= allowed
                        && ((own != TourVehicles.NONE && vehicles.suits(own, needOf(route))) || takeCheapest(route)));
    }

    /** What the search adds to the distances, as for a forbidden arc, is the same for every kind. */
    @Override
    double cost() {
        double cost = 0;
        for (int route = 0; route < slots; route++) {
            cost += sizes[route] == 0 ? 0 : price(route, vehicles.kindOf(route)) + (lengths[route] - distances[route]);
        }
        return cost;
    }

    private double price(int route, int kind) {
        return vehicles.cost(kind, distances[route]);
    }

    private TourVehicles.TourNeed needOf(int route) {
        need.load = loads[route];
        need.distance = distances[route];
        need.duration = durations[route];
        need.stops = stops[route];
        need.size = sizes[route];
        need.extra = -1;
        return need;
    }

    @Override
    void beginInserting(SearchRandom random) {
        opensNext = random.fraction() < OPENED;
        double draw = changed.size() == 0 ? 1 : random.fraction();
        if (draw < SPLIT && used() < most && sizes[changed.get(0)] > 0) {
            cross(changed.get(0), emptyRoute());
        } else if (draw < CROSSED && changed.size() > 1) {
            cross(changed.get(0), changed.get(1 + random.below(changed.size() - 1)));
        }
        boolean shrinks = vehicles.count() > 1 && random.below(2) == 0;
        for (int k = 0, count = vehicles.count() > 1 ? changed.size() : 0; k < count; k++) {
            int route = changed.get(k);
            if (sizes[route] > 0 && random.fraction() < REASSIGNED) {
                reassign(route, random.below(vehicles.count()), random);
            } else if (sizes[route] > 0 && shrinks) {
                takeCheapest(route);
            }
        }
    }

    /** If none of the kind is free, it takes that of another route which can do with its own. */
    private void reassign(int route, int kind, SearchRandom random) {
        if (!vehicles.suits(kind, needOf(route))) {
            return;
        }
        if (vehicles.isFree(kind)) {
            vehicles.assign(route, kind);
            return;
        }
        for (int k = 0, start = random.below(slots); k < slots; k++) {
            int other = (start + k) % slots;
            if (vehicles.kindOf(other) == kind && vehicles.suits(vehicles.kindOf(route), needOf(other))) {
                exchange(route, other);
                return;
            }
        }
    }

    private void exchange(int route, int other) {
        save(other);
        int kind = vehicles.kindOf(other);
        vehicles.assign(other, vehicles.kindOf(route));
        vehicles.assign(route, kind);
    }

    /** False if no vehicle will do. That takes a detour which was quicker than the direct road. */
    private boolean takeCheapest(int route) {
        int kind = vehicles.cheapest(vehicles.kindOf(route), needOf(route));
        if (kind != TourVehicles.NONE && kind != vehicles.kindOf(route)) {
            save(route);
            vehicles.assign(route, kind);
        }
        return kind != TourVehicles.NONE;
    }

    @Override
    boolean endInserting() {
        for (int k = 0, count = changed.size(); k < count; k++) {
            int route = changed.get(k);
            if (sizes[route] > 0 && !takeCheapest(route)) {
                return false;
            }
            for (int other = 0; isLimited && sizes[route] > 0 && other < slots; other++) {
                exchangeIfCheaper(route, other);
            }
        }
        return true;
    }

    private void exchangeIfCheaper(int route, int other) {
        int own = vehicles.kindOf(route);
        int others = vehicles.kindOf(other);
        if (sizes[other] > 0
                && price(route, others) + price(other, own) < price(route, own) + price(other, others)
                && vehicles.suits(others, needOf(route))
                && vehicles.suits(own, needOf(other))) {
            exchange(route, other);
        }
    }

    @Override
    boolean insert(int customer, boolean opens, boolean joins, SearchRandom random) {
        least = Double.POSITIVE_INFINITY;
        bestRoute = -1;
        bestPosition = 0;
        bestKind = TourVehicles.NONE;
        if (opens) {
            tryAlone(customer, random);
        }
        if (joins && !(opensNext && bestKind != TourVehicles.NONE)) {
            double freeCapacity = vehicles.freeCapacity();
            double freeDuration = vehicles.freeDuration();
            for (int route = 0; route < slots; route++) {
                double load = loads[route] + demands[customer];
                int own = vehicles.kindOf(route);
                if (sizes[route] > 0
                        && sizes[route] < allowed
                        && (load <= vehicles.capacity(own) || load <= freeCapacity)) {
                    tryRoute(customer, route, Math.max(freeDuration, vehicles.duration(own)), random);
                }
            }
        }
        opensNext = false;
        if (bestKind == TourVehicles.NONE) {
            return false;
        }
        int route = bestRoute < 0 ? emptyRoute() : bestRoute;
        put(customer, route, bestPosition);
        vehicles.assign(route, bestKind);
        return true;
    }

    /** A new route is judged by its cheapest vehicle, and half of the time gets any other. */
    private void tryAlone(int customer, SearchRandom random) {
        need.load = demands[customer];
        need.distance = roads[depot][customer] + roads[customer][depot];
        need.duration = times == null ? 0 : times.alone(customer);
        need.size = 0;
        need.extra = customer;
        bestKind = vehicles.cheapest(TourVehicles.NONE, need);
        if (bestKind != TourVehicles.NONE) {
            least = vehicles.cost(bestKind, need.distance)
                    + (costs[depot][customer] + costs[customer][depot] - need.distance);
            int other = vehicles.count() == 1 ? bestKind : random.below(2 * vehicles.count());
            bestKind = other < vehicles.count() && vehicles.isFree(other) && vehicles.suits(other, need)
                    ? other
                    : bestKind;
        }
    }

    /** Finds the shortest detour that is in time, and then a vehicle for it. */
    private void tryRoute(int customer, int route, double longest, SearchRandom random) {
        double[] into = costsInto[customer];
        double[] outOf = costs[customer];
        int[] own = stops[route];
        double[] leg = legs[route];
        double shortest = costsItsLength ? least : Double.POSITIVE_INFINITY;
        double duration = 0;
        int place = -1;
        int position = times == null ? 0 : times.firstFor(route, sizes[route], customer);
        int end = times == null ? sizes[route] : times.lastFor(route, sizes[route], customer);
        for (int last = position == 0 ? depot : own[position - 1]; position <= end; last = own[position++]) {
            double added = into[last] + outOf[own[position]] - leg[position];
            if (added < shortest) {
                double taken = times == null ? 0 : times.with(route, position, last, customer, own[position]);
                if (taken <= longest && !random.blinks()) {
                    shortest = added;
                    duration = taken;
                    place = position;
                }
            }
        }
        if (place >= 0) {
            offer(customer, route, place, shortest, duration);
        }
    }

    private void offer(int customer, int route, int position, double added, double duration) {
        int last = position == 0 ? depot : stops[route][position - 1];
        int next = stops[route][position];
        double detour = roads[last][customer] + roads[customer][next] - roads[last][next];
        needOf(route);
        need.load += demands[customer];
        need.distance += detour;
        need.duration = duration;
        need.extra = customer;
        int own = vehicles.kindOf(route);
        int kind = vehicles.suits(own, need) ? own : vehicles.cheapest(own, need);
        double cost = kind == TourVehicles.NONE
                ? Double.POSITIVE_INFINITY
                : vehicles.cost(kind, need.distance) - price(route, own) + (added - detour);
        if (cost < least) {
            least = cost;
            bestRoute = route;
            bestPosition = position;
            bestKind = kind;
        }
    }

    @Override
    boolean hasVehicle(int kind) {
        return vehicles.isFree(kind);
    }

    @Override
    int open(Trip trip) {
        int route = super.open(trip);
        vehicles.assign(route, trip.kind());
        return route;
    }

    @Override
    void resize(int route, int size) {
        super.resize(route, size);
        int[] own = stops[route];
        double distance = 0;
        for (int position = 0, last = depot; position <= size; last = own[position++]) {
            distance += roads[last][own[position]];
        }
        distances[route] = distance;
        durations[route] = times == null ? 0 : times.update(route, own, size);
        if (size == 0) {
            vehicles.assign(route, TourVehicles.NONE);
        }
    }

    @Override
    void save(int route) {
        savedKinds[route] = hasChanged(route) ? savedKinds[route] : vehicles.kindOf(route);
        super.save(route);
    }

    @Override
    void reject(IntList absent) {
        for (int k = 0; k < changed.size(); k++) {
            vehicles.assign(changed.get(k), savedKinds[changed.get(k)]);
        }
        super.reject(absent);
    }

    @Override
    int kindOf(int route) {
        return vehicles.kindOf(route);
    }
}
