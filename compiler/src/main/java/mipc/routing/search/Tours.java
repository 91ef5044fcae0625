package mipc.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.support.IntList;
import mipc.routing.Routing;
import mipc.routing.routes.Trip;

/** Routes under change, with a way back to the last accepted state. A customer that is on none is absent. Only their loads limit these. */
sealed class Tours permits RuledTours {
    private static final int ABSENT = -1;

    final double[][] costs;
    final double[][] costsInto;
    final double[] demands;
    private final double capacity;
    final int allowed;
    final int depot;

    /** The customers of each route and then the depot, and the cost of the arc into each of those. */
    final int[][] stops;

    final double[][] legs;
    final int[] sizes;
    final double[] loads;
    final double[] lengths;
    private final int[] routeOf;

    /** The routes that have changed, and how they were. */
    final IntList changed = new IntList();

    private final int[][] savedStops;
    private final int[] savedSizes;

    /** No route from here on has been used. */
    int slots;

    private int used;

    Tours(Network network, int allowed) {
        this.allowed = allowed;
        int size = network.routing().size();
        costs = network.costs();
        costsInto = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                costsInto[to][from] = costs[from][to];
            }
        }
        demands = network.routing().demands();
        capacity = network.routing().capacity() + Routing.LOAD_TOLERANCE / 2;
        depot = network.routing().depot();
        stops = new int[size][2];
        legs = new double[size][2];
        savedStops = new int[size][2];
        sizes = new int[size];
        loads = new double[size];
        lengths = new double[size];
        routeOf = new int[size];
        savedSizes = new int[size];
        Arrays.fill(routeOf, ABSENT);
        Arrays.fill(savedSizes, -1);
    }

    /** How many routes have customers. */
    int used() {
        return used;
    }

    /** Negative for an absent customer. */
    int routeOf(int customer) {
        return routeOf[customer];
    }

    int size(int route) {
        return sizes[route];
    }

    int position(int customer) {
        int[] own = stops[routeOf[customer]];
        int position = 0;
        while (own[position] != customer) {
            position++;
        }
        return position;
    }

    boolean hasChanged(int route) {
        return savedSizes[route] >= 0;
    }

    double cost() {
        double cost = 0;
        for (int route = 0; route < slots; route++) {
            cost += lengths[route];
        }
        return cost;
    }

    /** Makes the customers at some positions absent, and lists them. */
    void remove(int route, int from, int to, IntList absent) {
        save(route);
        int[] own = stops[route];
        for (int position = from; position < to; position++) {
            routeOf[own[position]] = ABSENT;
            absent.add(own[position]);
        }
        System.arraycopy(own, to, own, from, sizes[route] - to);
        resize(route, sizes[route] - (to - from));
    }

    /**
     * Puts a customer where it adds least, but overlooks a place now and then. False if there is no room.
     *
     * @param opens whether it may have a route of its own
     * @param joins whether it may join one
     */
    boolean insert(int customer, boolean opens, boolean joins, SearchRandom random) {
        double[] into = costsInto[customer];
        double[] outOf = costs[customer];
        double room = capacity - demands[customer];
        double least = opens ? into[depot] + outOf[depot] : Double.POSITIVE_INFINITY;
        int bestRoute = -1;
        int bestPosition = 0;
        for (int route = 0, end = joins ? slots : 0; route < end; route++) {
            if (loads[route] <= room && sizes[route] > 0 && sizes[route] < allowed) {
                int[] own = stops[route];
                double[] leg = legs[route];
                double arriving = into[depot];
                for (int position = 0, size = sizes[route]; position <= size; position++) {
                    int next = own[position];
                    double added = arriving + outOf[next] - leg[position];
                    if (added < least && !random.blinks()) {
                        least = added;
                        bestRoute = route;
                        bestPosition = position;
                    }
                    arriving = into[next];
                }
            }
        }
        if (bestRoute < 0 && !opens) {
            return false;
        }
        put(customer, bestRoute < 0 ? emptyRoute() : bestRoute, bestPosition);
        return true;
    }

    /** Hears that customers have been taken out, and are about to be put back. */
    void beginInserting(SearchRandom random) {}

    /** Hears that they are back, and says whether every route keeps the rules. */
    boolean endInserting() {
        return true;
    }

    /** Whether one of a kind is left for another route. */
    boolean hasVehicle(int kind) {
        return true;
    }

    int kindOf(int route) {
        return 0;
    }

    /** Adds a route through absent customers, and gives its number. */
    int open(Trip trip) {
        int route = emptyRoute();
        trip.stops().forEach(customer -> put(customer, route, sizes[route]));
        return route;
    }

    /** Gives each of two routes the customers that the other has from some position on. */
    void exchangeTails(int one, int oneCut, int other, int otherCut) {
        save(one);
        save(other);
        int[] oneTail = Arrays.copyOfRange(stops[one], oneCut, sizes[one]);
        append(one, oneCut, Arrays.copyOfRange(stops[other], otherCut, sizes[other]));
        append(other, otherCut, oneTail);
    }

    private void append(int route, int position, int[] tail) {
        reserve(route, position + tail.length);
        System.arraycopy(tail, 0, stops[route], position, tail.length);
        resize(route, position + tail.length);
    }

    private void reserve(int route, int size) {
        if (size >= stops[route].length) {
            stops[route] = Arrays.copyOf(stops[route], 2 * size);
            savedStops[route] = Arrays.copyOf(savedStops[route], 2 * size);
            legs[route] = new double[2 * size];
        }
    }

    int emptyRoute() {
        int route = 0;
        while (sizes[route] > 0) {
            route++;
        }
        slots = Math.max(slots, route + 1);
        return route;
    }

    void put(int customer, int route, int position) {
        save(route);
        reserve(route, sizes[route] + 1);
        System.arraycopy(stops[route], position, stops[route], position + 1, sizes[route] - position);
        stops[route][position] = customer;
        resize(route, sizes[route] + 1);
    }

    /** Works out everything else from the stops of a route, so that no rounding adds up. */
    void resize(int route, int size) {
        used += Integer.signum(size) - Integer.signum(sizes[route]);
        sizes[route] = size;
        int[] own = stops[route];
        double[] leg = legs[route];
        own[size] = depot;
        double load = 0;
        double length = 0;
        for (int position = 0, last = depot; position <= size; position++) {
            int next = own[position];
            leg[position] = costs[last][next];
            length += leg[position];
            load += demands[next];
            routeOf[next] = route;
            last = next;
        }
        loads[route] = load;
        lengths[route] = length;
    }

    void save(int route) {
        if (savedSizes[route] < 0) {
            savedSizes[route] = sizes[route];
            System.arraycopy(stops[route], 0, savedStops[route], 0, sizes[route]);
            changed.add(route);
        }
    }

    void accept() {
        for (int k = 0; k < changed.size(); k++) {
            savedSizes[changed.get(k)] = -1;
        }
        changed.clear();
    }

    /** Returns to the last accepted state, in which some customers were {@code absent}. */
    void reject(IntList absent) {
        for (int k = 0; k < changed.size(); k++) {
            int route = changed.get(k);
            int[] tried = stops[route];
            stops[route] = savedStops[route];
            savedStops[route] = tried;
            resize(route, savedSizes[route]);
        }
        for (int k = 0; k < absent.size(); k++) {
            routeOf[absent.get(k)] = ABSENT;
        }
        accept();
    }

    List<Trip> trips() {
        return IntStream.range(0, slots)
                .filter(route -> sizes[route] > 0)
                .mapToObj(route -> new Trip(
                        kindOf(route),
                        Arrays.stream(stops[route], 0, sizes[route]).boxed().toList()))
                .toList();
    }
}
