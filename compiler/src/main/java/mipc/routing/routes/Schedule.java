package mipc.routing.routes;

import java.util.ArrayList;
import java.util.List;
import mipc.routing.Routing;
import mipc.routing.Timetable;

/**
 * The times of one route, worked out from the instance alone. It begins at the earliest time that makes it as short as it can be.
 *
 * <pre>{@code
 * the depot opens at 06:00, Bay is 20 min away and closes at 07:00, and Hill, 10 min further, opens at 08:00
 * leaving at 06:00     would mean 90 min of waiting at Hill
 * leaving at 06:40     leaves 50, and any later start misses Bay
 * }</pre>
 *
 * @param calls those at the customers, and last the return to the depot
 */
public record Schedule(double departure, List<StopTimes> calls) {
    /** The arrival at a vertex, and the {@code start} of service there. */
    public record StopTimes(int vertex, double arrival, double start) {
        public double waiting() {
            return start - arrival;
        }
    }

    public static Schedule of(Routing routing, List<Integer> stops) {
        Schedule earliest = from(routing.times().ready()[routing.depot()], routing, stops);
        double waited = 0;
        double delay = Double.POSITIVE_INFINITY;
        for (StopTimes call : earliest.calls) {
            waited += call.waiting();
            delay = Math.min(delay, waited + Math.max(0, routing.times().due()[call.vertex] - call.start));
        }
        return waited == 0 ? earliest : from(earliest.departure + Math.min(delay, waited), routing, stops);
    }

    private static Schedule from(double departure, Routing routing, List<Integer> stops) {
        List<StopTimes> calls = new ArrayList<>();
        double time = departure;
        for (int[] arc : Routes.arcs(routing, stops)) {
            double arrival = time + routing.times().leg(arc[0], arc[1]);
            double ready = routing.times().ready()[arc[1]];
            // What is left of a wait by rounding is none.
            time = Math.max(arrival, ready);
            calls.add(new StopTimes(arc[1], time - arrival < Timetable.tolerance(ready) ? time : arrival, time));
        }
        return new Schedule(departure, calls);
    }

    /** When it is back. */
    public double end() {
        return calls.get(calls.size() - 1).arrival;
    }

    public double duration() {
        return end() - departure;
    }
}
