package mipc.routing.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import org.jspecify.annotations.Nullable;

/** Finds the customers that no route can serve, whatever the others are. A detour may be quicker than the direct road, so it tries those too. */
public final class Reach {
    private static final int NAMED = 10;

    private final Routing routing;
    private final Timetable times;
    private final int depot;

    /** By customer, the least of some sum on the way out and on the way back. Each is worked out when it is first needed. */
    private final Map<String, double[]> least = new HashMap<>();

    private Reach(Routing routing) {
        this.routing = routing;
        this.times = routing.times();
        this.depot = routing.depot();
    }

    /** Refuses an instance that has any, or a window that ends before it begins. */
    public static void require(Routing routing) {
        Reach reach = new Reach(routing);
        Failure.throwIfAny(IntStream.range(0, routing.size())
                .mapToObj(reach::ofWindow)
                .filter(Objects::nonNull)
                .limit(NAMED)
                .toList());
        Failure.throwIfAny(Arrays.stream(routing.instance().customers())
                .mapToObj(reach::ofCustomer)
                .filter(Objects::nonNull)
                .limit(NAMED)
                .toList());
    }

    private @Nullable Failure ofWindow(int vertex) {
        if (times.ready()[vertex] <= times.due()[vertex]) {
            return null;
        }
        Failure failure = RoutingProblem.BAD_WINDOW.at(
                place(vertex),
                routing.label(vertex),
                times.moment(times.due()[vertex]),
                times.moment(times.ready()[vertex]));
        return times.clock() ? failure.note("a time on the next day counts on from 24:00, so 02:00 is 26:00") : failure;
    }

    private @Nullable Failure ofCustomer(int customer) {
        List<VehicleKind> kinds = routing.fleet().kinds();
        if (IntStream.range(0, kinds.size())
                .anyMatch(kind -> kinds.get(kind).available() > 0
                        && new Trip(kind, List.of(customer)).faults(routing).isEmpty())) {
            return null;
        }
        double distance = both("distance", routing.instance().costs(), customer);
        // Why there are no roads is found with the other causes.
        if (Double.isInfinite(distance)) {
            return null;
        }
        String late = lateness(customer);
        String why = late != null ? late : unfitness(customer, distance);
        return why == null ? null : RoutingProblem.UNREACHABLE.at(place(customer), routing.label(customer), why);
    }

    private @Nullable String lateness(int customer) {
        double arrival = times.ready()[depot] + least("time", times::leg, true)[customer];
        double back = Math.max(arrival, times.ready()[customer]) + least("time", times::leg, false)[customer];
        if (Trip.exceeds(arrival, times.due()[customer])) {
            return "it closes at " + times.moment(times.due()[customer]) + ", and the earliest arrival is "
                    + times.moment(arrival);
        }
        return Trip.exceeds(back, times.due()[depot])
                ? "the earliest return from it is " + times.moment(back) + ", and the depot closes at "
                        + times.moment(times.due()[depot])
                : null;
    }

    private @Nullable String unfitness(int customer, double distance) {
        double demand = routing.demands()[customer];
        double duration = both("time", times::leg, customer);
        List<VehicleKind> large = routing.fleet().kinds().stream()
                .filter(kind -> kind.available() > 0 && demand <= kind.capacity() + Routing.LOAD_TOLERANCE)
                .toList();
        List<VehicleKind> lasting = large.stream()
                .filter(kind -> !Trip.exceeds(duration, kind.maxDuration()))
                .toList();
        if (large.isEmpty()) {
            return "its demand " + Numerals.brief(demand) + " is above the capacity of every vehicle that is available";
        } else if (lasting.isEmpty()) {
            return "to go there and back takes " + times.span(duration) + ", and a route may take "
                    + times.span(large.stream()
                            .mapToDouble(VehicleKind::maxDuration)
                            .max()
                            .orElseThrow());
        }
        double farthest =
                lasting.stream().mapToDouble(VehicleKind::maxDistance).max().orElseThrow();
        return Trip.exceeds(distance, farthest)
                ? "the way there and back is " + Numerals.brief(distance) + " long, and a route may be "
                        + Numerals.brief(farthest)
                : null;
    }

    private double both(String what, Instance.Costs arcs, int customer) {
        return least(what, arcs, true)[customer] + least(what, arcs, false)[customer];
    }

    private double[] least(String what, Instance.Costs arcs, boolean outward) {
        return least.computeIfAbsent(what + outward, unknown -> shortest(arcs, outward));
    }

    /** Dijkstra's method, from the depot or towards it. */
    private double[] shortest(Instance.Costs arcs, boolean outward) {
        double[] sums = new double[routing.size()];
        Arrays.fill(sums, Double.POSITIVE_INFINITY);
        sums[depot] = 0;
        BitSet done = new BitSet();
        for (int at = depot; at >= 0; ) {
            done.set(at);
            int next = -1;
            for (int other = done.nextClearBit(0); other < sums.length; other = done.nextClearBit(other + 1)) {
                int from = outward ? at : other;
                int to = outward ? other : at;
                if (!routing.instance().lacksRoad(from, to)) {
                    sums[other] = Math.min(sums[other], sums[at] + arcs.between(from, to));
                }
                next = next < 0 || sums[other] < sums[next] ? other : next;
            }
            at = next;
        }
        return sums;
    }

    /** Where the file states when a vertex closes, or else its demand. */
    private @Nullable Span place(int vertex) {
        Instance.Demands demands = routing.instance().demands();
        return routing.instance().fields().stream()
                .flatMap(field -> field.rules().stream())
                .filter(rule -> rule.parameter() == RuleParameter.DUE && Double.isFinite(times.due()[vertex]))
                .flatMap(rule -> rule.reader().get().places().stream().skip(vertex))
                .findFirst()
                .orElse(
                        demands == null || routing.instance().fields().isEmpty()
                                ? null
                                : demands.places().get(vertex));
    }
}
