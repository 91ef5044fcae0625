package mipc.routing.master;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import mipc.routing.labels.ArcResource;
import org.jspecify.annotations.Nullable;

/**
 * The time of one kind of vehicle as a resource, which counts from when the depot opens.
 *
 * @param isTight whether routes may well use all of it, which makes it the best to order labels by
 * @param shift the longest duration if the resource does not see to that by itself, and else infinite
 */
record TimeResource(ArcResource resource, boolean isTight, double shift) {
    /** Null if no route can be late or take too long. */
    static @Nullable TimeResource of(Routing routing, VehicleKind vehicle) {
        Timetable times = routing.times();
        double longest = vehicle.maxDuration();
        if (!times.closes() && Double.isInfinite(longest)) {
            return null;
        }
        int size = routing.size();
        int depot = routing.depot();
        double opening = times.ready()[depot];
        double[] least = Arrays.stream(times.ready())
                .map(ready -> Math.max(0, ready - opening))
                .toArray();
        double lastOpening = Arrays.stream(least).max().orElseThrow();
        double closing = Timetable.lenient(times.due()[depot]) - opening;
        double[] legs = RoutingGraph.ofRoads(routing, times::leg);
        double everywhere = IntStream.range(0, size)
                .mapToDouble(tail -> Arrays.stream(legs, tail * size, (tail + 1) * size)
                        .max()
                        .orElseThrow())
                .sum();
        // No route gains by starting after the last window has opened.
        double limit = Math.min(closing, Timetable.lenient(lastOpening + Math.min(longest, everywhere)));
        if (lastOpening == 0
                && Arrays.stream(routing.instance().customers()).allMatch(j -> times.due()[j] - opening >= limit)) {
            // The route without windows is the same in both directions, if the roads are.
            double[] service = times.service().clone();
            service[depot] = 0;
            double rest = limit - times.service()[depot];
            return new TimeResource(
                    ArcResource.alongArcs(RoutingGraph.ofRoads(routing, times.travel()), service, rest),
                    false,
                    Double.POSITIVE_INFINITY);
        }
        double lastReturn = Arrays.stream(routing.instance().customers())
                .mapToDouble(
                        j -> Timetable.lenient(Timetable.lenient(times.due()[j]) + legs[j * size + depot]) - opening)
                .max()
                .orElseThrow();
        double end = Math.max(Timetable.lenient(0), Math.min(limit, lastReturn));
        double[] most = Arrays.stream(times.due())
                .map(due -> Math.min(end, Timetable.lenient(due) - opening))
                .toArray();
        most[depot] = end;
        return new TimeResource(
                new ArcResource(legs, least, most, end),
                end < lastOpening + everywhere / 2,
                lastOpening > 0 && longest < end ? Timetable.lenient(longest) : Double.POSITIVE_INFINITY);
    }
}
