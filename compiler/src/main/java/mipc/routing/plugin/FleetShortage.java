package mipc.routing.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.pipeline.Cause;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;
import mipc.routing.search.FoundRoutes;
import mipc.routing.search.InstanceSearch;
import org.jspecify.annotations.Nullable;

/** Says why an instance with times or kinds of vehicle has no routes. Each customer alone can be served, so mostly the vehicles are too few. */
record FleetShortage(Routing routing, RoutingCause remedies) {
    /** Each kind that is tried takes a search. */
    private static final int KINDS_TRIED = 5;

    private static final double EFFORT = 0.05;

    Cause find(Deadline deadline) {
        Stream<Cause.Remedy> ofKinds = IntStream.range(0, routing.fleet().size())
                .filter(kind -> routing.fleet().kind(kind).available() < routing.size() - 1)
                .limit(KINDS_TRIED)
                .mapToObj(kind -> moreOf(kind, deadline));
        return new Cause(
                List.of(sentence()),
                Stream.concat(Stream.ofNullable(routing.limitsFleet() ? moreVehicles(deadline) : null), ofKinds)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private String sentence() {
        Fleet fleet = routing.fleet();
        double total = routing.load(IntStream.range(0, routing.size()));
        double room = Math.min(
                routing.mostRoutes() * routing.capacity(),
                fleet.kinds().stream()
                        .mapToDouble(kind -> kind.available() == 0 ? 0 : kind.available() * kind.capacity())
                        .sum());
        if (total > room + Routing.LOAD_TOLERANCE) {
            return "The demands add up to " + Numerals.brief(total) + ", and the fleet carries " + Numerals.brief(room)
                    + ".";
        }
        String limits = Stream.of(
                        total
                                        > routing.fleet().kinds().stream()
                                                .mapToDouble(VehicleKind::capacity)
                                                .min()
                                                .orElseThrow()
                                ? "the capacity"
                                : "",
                        Double.isNaN(routing.instance().noRoad()) ? "" : "the roads",
                        routing.times().closes() ? "the time windows" : "",
                        fleet.limitsDuration() ? "the longest duration" : "",
                        fleet.limitsDistance() ? "the longest distance" : "")
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " and $1");
        int most = routing.mostRoutes();
        return (most < routing.size() - 1 ? "With " + most + (most == 1 ? " vehicle" : " vehicles") : "With this fleet")
                + ", no routes serve every customer" + (limits.isEmpty() ? "." : " and keep to " + limits + ".");
    }

    private static @Nullable List<Trip> search(Routing free, Deadline deadline) {
        FoundRoutes found = new InstanceSearch(free).search(1, EFFORT, deadline, cost -> {});
        return found == null || !Routes.of(free, found.trips()).isValid() ? null : found.trips();
    }

    /** The search is told that vehicles of some kinds are dear, so that it takes few. */
    private Routing sparing(Routing free, IntPredicate dear) {
        double length = Arrays.stream(routing.instance().customers())
                .mapToDouble(customer -> Math.abs(Routes.length(routing, List.of(customer))))
                .max()
                .orElse(0);
        return with(
                free,
                (kind, own) -> new VehicleKind(
                        own.name(),
                        own.available(),
                        own.capacity(),
                        dear.test(kind) ? 4 * length : 0,
                        1,
                        own.maxDuration(),
                        own.maxDistance()));
    }

    private static Routing with(Routing base, BiFunction<Integer, VehicleKind, VehicleKind> change) {
        List<VehicleKind> kinds = IntStream.range(0, base.fleet().size())
                .mapToObj(kind -> change.apply(kind, base.fleet().kind(kind)))
                .toList();
        return base.withRules(base.times(), new Fleet(kinds, List.of()));
    }

    private Cause.@Nullable Remedy moreVehicles(Deadline deadline) {
        List<Trip> trips =
                search(sparing(routing.withFleet(Instance.ANY_FLEET, routing.capacity()), kind -> true), deadline);
        return trips == null ? null : remedies.ofVehicles(trips.size(), trips.size() == routing.vehicles() + 1, trips);
    }

    private Routing withCount(int chosen, int count) {
        return with(routing, (kind, own) -> kind == chosen ? own.withAvailable(count) : own);
    }

    private Cause.@Nullable Remedy moreOf(int chosen, Deadline deadline) {
        List<Trip> trips = search(sparing(withCount(chosen, Instance.ANY_FLEET), kind -> kind == chosen), deadline);
        if (trips == null) {
            return null;
        }
        VehicleKind vehicle = routing.fleet().kind(chosen);
        int count = (int) trips.stream().filter(trip -> trip.kind() == chosen).count();
        Consumer<Data> change =
                data -> data.changeable(requireNonNull(data.model().names().get("available")))
                        .assign(new int[] {Routing.value(vehicle.name()).member(data.members())}, count, null, null);
        return remedies.remedy(
                "the count of " + vehicle.title(),
                vehicle.available(),
                count,
                count == vehicle.available() + 1,
                change,
                withCount(chosen, count),
                trips);
    }
}
