package mipc.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import mipc.base.support.IntList;
import mipc.base.system.Deadline;
import mipc.routing.Distances;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import mipc.routing.routes.Trip;
import org.jspecify.annotations.Nullable;

/**
 * One run of simulated annealing with the steps of Christiaens and Vanden Berghe (2020), "Slack induction by string removals
 * for vehicle routing problems", Transportation Science 54(2).
 *
 * <pre>{@code
 * ruin        takes a string of customers out of each of a few routes that pass close to a random customer
 * recreate    puts them back one by one, each in its cheapest place
 * acceptance  keeps the result unless it is worse by more than the temperature allows
 * }</pre>
 */
final class RuinAndRecreate {
    private static final int MEAN_REMOVED = 10;
    private static final int LONGEST_STRING = 10;
    private static final int NEIGHBOURS = 100;

    /** The first and last temperature, in units of how much dearer a customer's fifth neighbour is than its first. */
    private static final double HOT = 1;

    private static final double COLD = 0.12;
    /** The first temperature for given routes, of which it is to keep much. */
    private static final double WARM = 0.3;

    /** Windows and vehicles keep customers from their nearest neighbours, so that good choices differ by so many times as much. */
    private static final double RULED = 3;

    private static final int STEPS_PER_CLOCK = 128;

    private final Network network;
    private final Routing routing;
    private final int[] customers;
    private final int[][] neighbours;
    private final Tours tours;
    private final SearchRandom random;
    private final double meanDemand;
    private final double[] keys;
    private final IntList removed = new IntList();
    private IntList absent = new IntList();
    private IntList leftOut = new IntList();

    /** No route gets more than {@code allowed} customers. */
    RuinAndRecreate(Network network, int allowed, long seed) {
        this.network = network;
        this.routing = network.routing();
        this.customers = routing.instance().customers();
        this.tours = network.isPlain() ? new Tours(network, allowed) : new RuledTours(network, allowed);
        this.random = new SearchRandom(seed);
        this.meanDemand =
                Math.max(Double.MIN_NORMAL, Arrays.stream(routing.demands()).sum() / customers.length);
        this.keys = new double[routing.size()];
        this.neighbours = new int[routing.size()][];
        for (int customer : customers) {
            int[] sorted = Distances.nearestFirst(
                    customers, other -> other == customer ? Double.NEGATIVE_INFINITY : distance(customer, other));
            neighbours[customer] = Arrays.copyOf(sorted, Math.min(sorted.length, NEIGHBOURS));
        }
    }

    private double distance(int one, int other) {
        return Math.min(network.costs()[one][other], network.costs()[other][one]);
    }

    /** Has it begin from those of some routes that share no customer with an earlier one, as far as there are vehicles. */
    RuinAndRecreate from(List<Trip> trips) {
        for (Trip trip : trips) {
            if (tours.used() < network.most()
                    && tours.hasVehicle(trip.kind())
                    && trip.stops().stream().allMatch(customer -> tours.routeOf(customer) < 0)) {
                tours.open(trip);
            }
        }
        tours.accept();
        return this;
    }

    /** Cools down over so many steps, or by the deadline if that comes first. Null if no state served all customers. */
    @Nullable
    FoundRoutes run(double steps, Deadline deadline, DoubleConsumer better) {
        Arrays.stream(customers).filter(customer -> tours.routeOf(customer) < 0).forEach(removed::add);
        double first = (tours.used() == 0 ? HOT : WARM) * (network.isPlain() ? 1 : RULED);
        double hot = first * spread() * costOfDistance();
        double temperature = hot;
        double seconds = deadline.remaining();
        double current = Double.POSITIVE_INFINITY;
        FoundRoutes best = null;
        for (long step = 0; step < steps; step++) {
            if (step % STEPS_PER_CLOCK == 1) {
                if (deadline.hasPassed()) {
                    break;
                }
                double hurry = Double.isFinite(seconds) ? 1 - deadline.remaining() / seconds : 0;
                temperature = hot * StrictMath.pow(COLD / first, Math.max((double) step / steps, hurry));
            }
            if (step > 0) {
                ruin();
            }
            tours.beginInserting(random);
            double unserved = recreate();
            double cost = tours.endInserting() ? tours.cost() + unserved * network.penalty() : Double.POSITIVE_INFINITY;
            if (cost > current && cost >= current - temperature * StrictMath.log(1 - random.fraction())) {
                tours.reject(absent);
                continue;
            }
            current = cost;
            accept();
            if (unserved == 0
                    && Double.isFinite(cost)
                    && (best == null || cost < best.cost() - 1e-12 * network.penalty())) {
                best = new FoundRoutes(tours.trips(), cost);
                better.accept(cost);
            }
        }
        return best;
    }

    private void accept() {
        tours.accept();
        IntList before = absent;
        absent = leftOut;
        leftOut = before;
    }

    private double costOfDistance() {
        return routing.fleet().kinds().stream()
                .mapToDouble(VehicleKind::distanceCost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(1);
    }

    /** A typical difference between two good choices, whatever the unit and the origin of the costs. */
    private double spread() {
        for (int rank = 5; ; rank *= 2) {
            int far = Math.min(rank, neighbours[customers[0]].length - 1);
            double mean = Arrays.stream(customers)
                    .mapToDouble(one ->
                            distance(one, neighbours[one][far]) - distance(one, neighbours[one][Math.min(1, far)]))
                    .filter(difference -> difference < network.penalty())
                    .average()
                    .orElse(0);
            if (mean > 0 || far < rank) {
                return mean > 0 ? mean : network.penalty() / 40;
            }
        }
    }

    private void ruin() {
        removed.clear();
        for (int k = 0; k < absent.size(); k++) {
            removed.add(absent.get(k));
        }
        double longest = Math.min(LONGEST_STRING, (double) customers.length / Math.max(1, tours.used()));
        int strings = 1 + (int) (random.fraction() * (4.0 * MEAN_REMOVED / (1 + longest) - 1));
        // With very few routes, as in a travelling salesman's problem, one must give several strings.
        boolean again = tours.used() < strings && longest == LONGEST_STRING;
        int[] near = neighbours[customers[random.below(customers.length)]];
        for (int k = 0; k < near.length && strings > 0; k++) {
            int route = tours.routeOf(near[k]);
            if (route >= 0 && (again || !tours.hasChanged(route))) {
                removeString(route, tours.position(near[k]), longest);
                strings--;
            }
        }
    }

    /** The string takes in a position. Half of the time it spares some customers in its middle. */
    private void removeString(int route, int position, double longest) {
        int size = tours.size(route);
        int length = Math.min(size, 1 + (int) (random.fraction() * Math.min(size, longest)));
        int spared = 0;
        if (length > 1 && length < size && random.below(2) == 0) {
            do {
                spared++;
            } while (length + spared < size && !random.blinks());
        }
        int span = length + spared;
        int earliest = Math.max(0, position - span + 1);
        int from = earliest + random.below(Math.min(position, size - span) - earliest + 1);
        int before = spared == 0 ? length : 1 + random.below(length - 1);
        if (spared > 0) {
            tours.remove(route, from + before + spared, from + span, removed);
        }
        tours.remove(route, from, from + before, removed);
    }

    /** Gives a measure of what is still wrong: the customers without room, by their demand, and the routes that are missing. */
    private double recreate() {
        sort();
        leftOut.clear();
        double unserved = 0;
        for (int k = 0; k < removed.size(); k++) {
            int customer = removed.get(k);
            if (!tours.insert(customer, tours.used() < network.most(), tours.used() >= network.fewest(), random)) {
                leftOut.add(customer);
                unserved += 1 + routing.demands()[customer] / meanDemand;
            }
        }
        return unserved + Math.max(0, network.fewest() - tours.used());
    }

    /** At random, by demand, or far from the depot or near it first, with the odds 4 : 4 : 2 : 1. */
    private void sort() {
        int order = random.below(11);
        int[] items = removed.items();
        for (int k = 0; k < removed.size(); k++) {
            int customer = items[k];
            double key = order < 4
                    ? random.fraction()
                    : order < 8
                            ? 1e-6 * random.fraction() - routing.demands()[customer] / meanDemand
                            : (order < 10 ? -1 : 1) * network.costs()[routing.depot()][customer];
            int at = k;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                items[at] = items[at - 1];
            }
            keys[at] = key;
            items[at] = customer;
        }
    }
}
