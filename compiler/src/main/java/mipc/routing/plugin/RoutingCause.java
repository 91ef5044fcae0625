package mipc.routing.plugin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.language.data.ParameterValue;
import mipc.matrix.Matrix;
import mipc.pipeline.Cause;
import mipc.routing.Routing;
import mipc.routing.partition.PartitionModel;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.BinPacking;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;
import mipc.solving.reduce.Completion;
import org.jspecify.annotations.Nullable;

/** Says in terms of demands, vehicles and roads why an instance has no routes, and which fleet or capacity would give it some. */
final class RoutingCause {
    private static final int NAMED = 8;
    private static final int HALVINGS = 30;

    private final RoutingPlugin plugin;
    private final Routing routing;
    private final int[] customers;
    private final double total;

    RoutingCause(RoutingPlugin plugin) {
        this.plugin = plugin;
        this.routing = plugin.routing();
        this.customers = routing.instance().customers();
        this.total = routing.load(Arrays.stream(customers));
    }

    /**
     * For a model that states the rules of the problem. It is null if the instance does not show why, unless the model {@code isBuiltIn}
     * and so has no other rules.
     */
    @Nullable
    Cause find(boolean isBuiltIn, Deadline deadline) {
        boolean hasAllRoads = Double.isNaN(routing.instance().noRoad());
        List<String> isolated = hasAllRoads ? List.of() : isolated();
        if (!isolated.isEmpty()) {
            return new Cause(isolated, List.of());
        }
        if (routing.hasRules()) {
            return isBuiltIn ? new FleetShortage(routing, this).find(deadline) : null;
        }
        boolean limited = routing.limitsFleet() && Double.isFinite(routing.capacity());
        BinPacking packing = limited ? BinPacking.of(routing, routing.vehicles(), routing.capacity()) : null;
        if (packing != null && (packing.isImpossible() || (isBuiltIn && hasAllRoads && !packing.decided()))) {
            return new Cause(
                    overload(),
                    Stream.of(moreVehicles(deadline), moreCapacity(deadline))
                            .filter(Objects::nonNull)
                            .toList());
        }
        if (hasAllRoads || !isBuiltIn) {
            return null;
        }
        List<Cause.Remedy> remedies = new ArrayList<>();
        if (routing.vehicles() < customers.length) {
            remedies.add(ofVehicles(customers.length, false, null));
        }
        if (routing.capacity() < total) {
            remedies.add(ofCapacity(total, false, null));
        }
        return new Cause(
                Stream.concat(
                                Stream.of("The roads allow no routes that visit each customer once, with " + fleet()
                                        + "."),
                                deadEnds().stream())
                        .toList(),
                remedies);
    }

    private String fleet() {
        String vehicles = !routing.limitsFleet()
                ? "vehicles"
                : routing.vehicles() + (routing.vehicles() == 1 ? " vehicle" : " vehicles");
        String capacity = Numerals.brief(routing.capacity());
        return vehicles
                + (routing.hasUnitDemands()
                        ? " for at most " + capacity + " customers each"
                        : " of capacity " + capacity);
    }

    private List<String> overload() {
        double room = routing.vehicles() * routing.capacity();
        String headline = (routing.hasUnitDemands() ? "The " + customers.length + " customers" : "The demands")
                + " do not fit into " + fleet() + ".";
        if (routing.routesFor(total) > routing.vehicles()) {
            return List.of(
                    headline,
                    routing.hasUnitDemands()
                            ? "  The fleet can serve " + Numerals.brief(room) + "."
                            : "  They add up to " + Numerals.brief(total) + ", and the fleet carries "
                                    + Numerals.brief(room) + ".");
        }
        List<String> largest = Arrays.stream(customers)
                .boxed()
                .sorted(Comparator.comparingDouble(customer -> -routing.demands()[customer]))
                .map(customer -> Numerals.brief(routing.demands()[customer]) + " at " + routing.label(customer))
                .toList();
        return List.of(
                headline,
                "  They add up to " + Numerals.brief(total) + " and the fleet carries " + Numerals.brief(room)
                        + ", but no demand can be split between vehicles.",
                "  From the largest down they are " + listed(largest) + ".");
    }

    private static String listed(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(NAMED, items.size())))
                + (items.size() > NAMED ? " and " + (items.size() - NAMED) + " more" : "");
    }

    private boolean hasRoad(int from, int to) {
        return from != to && !routing.instance().lacksRoad(from, to);
    }

    /** The customers that no roads lead to from the depot, or from which none lead back. */
    private List<String> isolated() {
        List<String> sentences = new ArrayList<>();
        for (boolean outward : new boolean[] {true, false}) {
            BitSet reached = new BitSet();
            reached.set(routing.depot());
            for (Deque<Integer> open = new ArrayDeque<>(List.of(routing.depot())); !open.isEmpty(); ) {
                int at = open.pop();
                for (int other : customers) {
                    if (!reached.get(other) && (outward ? hasRoad(at, other) : hasRoad(other, at))) {
                        reached.set(other);
                        open.push(other);
                    }
                }
            }
            List<String> rest = Arrays.stream(customers)
                    .filter(customer -> !reached.get(customer))
                    .mapToObj(routing::label)
                    .toList();
            String depot = "the depot " + routing.label(routing.depot());
            if (!rest.isEmpty()) {
                sentences.add("No roads lead from "
                        + (outward ? depot + " to " + listed(rest) : listed(rest) + " back to " + depot) + ".");
            }
        }
        return sentences;
    }

    /** The customers whose only roads lead to and from one other customer, which a route would have to visit twice. */
    private List<String> deadEnds() {
        List<String> sentences = new ArrayList<>();
        for (int customer : customers) {
            int[] near = IntStream.range(0, routing.size())
                    .filter(other -> hasRoad(customer, other) || hasRoad(other, customer))
                    .limit(2)
                    .toArray();
            if (near.length == 1 && near[0] != routing.depot() && sentences.size() < NAMED) {
                sentences.add("  " + routing.label(customer) + " has roads only to and from " + routing.label(near[0])
                        + ", which a route would have to visit twice.");
            }
        }
        return sentences;
    }

    private Cause.@Nullable Remedy moreVehicles(Deadline deadline) {
        boolean least = true;
        for (int vehicles = (int) Math.max(routing.vehicles() + 1, routing.routesFor(total));
                vehicles <= customers.length && !deadline.hasPassed();
                vehicles++) {
            BinPacking packing = BinPacking.of(routing, vehicles, routing.capacity());
            if (packing.loads() != null) {
                return ofVehicles(vehicles, least, Trip.of(packing.loads()));
            }
            least &= packing.decided();
        }
        return null;
    }

    /** Each packing that is found lowers the capacity to its heaviest load. */
    private Cause.@Nullable Remedy moreCapacity(Deadline deadline) {
        boolean whole = Arrays.stream(routing.demands()).allMatch(demand -> demand == Math.rint(demand));
        List<List<Integer>> best = List.of(Arrays.stream(customers).boxed().toList());
        double failing = routing.capacity();
        boolean proved = true;
        for (int round = 0;
                round < HALVINGS
                        && !deadline.hasPassed()
                        && heaviest(best) - failing > (whole ? 1 : Tolerances.DATA * failing);
                round++) {
            double middle = (failing + heaviest(best)) / 2;
            double capacity = whole ? Math.max(Math.floor(middle), Math.floor(failing) + 1) : middle;
            BinPacking packing = BinPacking.of(routing, routing.vehicles(), capacity);
            best = packing.loads() == null ? best : packing.loads();
            failing = packing.loads() == null ? capacity : failing;
            proved = packing.loads() == null ? packing.decided() : proved;
        }
        return routing.vehicles() == 0
                ? null
                : ofCapacity(Numerals.rounded(heaviest(best)), proved && !deadline.hasPassed(), Trip.of(best));
    }

    private double heaviest(List<List<Integer>> loads) {
        return loads.stream()
                .mapToDouble(load -> routing.load(load.stream().mapToInt(Integer::intValue)))
                .max()
                .orElse(0);
    }

    Cause.Remedy ofVehicles(int vehicles, boolean least, @Nullable List<Trip> loads) {
        Routing changed = routing.withFleet(vehicles, routing.capacity());
        return remedy("the number of vehicles", routing.vehicles(), vehicles, least, data -> {}, changed, loads);
    }

    /** One that makes a {@code change} to the data, and so to the problem, which the {@code loads} then solve. */
    Cause.Remedy remedy(
            String what,
            double now,
            double needed,
            boolean least,
            Consumer<Data> change,
            Routing changed,
            @Nullable List<Trip> loads) {
        return new Cause.Remedy(
                what,
                now,
                needed,
                least,
                change.andThen(data -> supply(data, changed, loads)),
                plugin.withRouting(changed),
                (matrix, deadline) -> values(changed, loads, matrix, deadline));
    }

    private Cause.Remedy ofCapacity(double capacity, boolean least, @Nullable List<Trip> loads) {
        Routing changed = routing.withFleet(routing.vehicles(), capacity);
        Consumer<Data> change = data -> {
            if (data.model().datum("Q") != null) {
                data.set("Q", ParameterValue.of(capacity));
            }
        };
        return remedy("the capacity Q", routing.capacity(), capacity, least, change, changed, loads);
    }

    /** A model that generates its routes gets those that show the remedy to work. */
    private void supply(Data data, Routing changed, @Nullable List<Trip> loads) {
        if (plugin.generatesRoutes()) {
            PartitionModel.supply(changed, data, loads == null ? List.of() : loads);
        }
    }

    /** The solution that drives each load in any order. */
    private static double @Nullable [] values(
            Routing changed, @Nullable List<Trip> loads, Matrix matrix, Deadline deadline) {
        ArcColumns arcs = ArcColumns.of(changed, matrix);
        double[] fixed = arcs == null || loads == null ? null : arcs.valuesInAnyOrder(Routes.of(changed, loads));
        return arcs == null || fixed == null ? null : Completion.of(matrix, arcs.deciding(), fixed, deadline);
    }
}
