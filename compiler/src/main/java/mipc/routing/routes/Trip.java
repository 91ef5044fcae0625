package mipc.routing.routes;

import java.util.ArrayList;
import java.util.List;
import mipc.base.support.Numerals;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;

/**
 * A route with its vehicle.
 *
 * @param kind the position of that vehicle's kind in the fleet
 * @param stops the customers in their order
 */
public record Trip(int kind, List<Integer> stops) {
    /** For a fleet of one kind. */
    public static List<Trip> of(List<List<Integer>> routes) {
        return routes.stream().map(stops -> new Trip(0, stops)).toList();
    }

    public VehicleKind vehicle(Routing routing) {
        return routing.fleet().kind(kind);
    }

    public double load(Routing routing) {
        return routing.load(stops.stream().mapToInt(Integer::intValue));
    }

    public double cost(Routing routing) {
        return stops.isEmpty() ? 0 : vehicle(routing).cost(Routes.length(routing, stops));
    }

    /** Each rule of the instance that it breaks. */
    public List<String> faults(Routing routing) {
        List<String> faults = new ArrayList<>();
        VehicleKind vehicle = vehicle(routing);
        double load = load(routing);
        if (load > vehicle.capacity() + Routing.LOAD_TOLERANCE) {
            faults.add(fault(
                    routing,
                    "carries " + Numerals.brief(load) + ", above the capacity " + Numerals.brief(vehicle.capacity())));
        }
        for (int[] arc : Routes.arcs(routing, stops)) {
            if (routing.instance().lacksRoad(arc[0], arc[1])) {
                faults.add("there is no road from " + routing.label(arc[0]) + " to " + routing.label(arc[1]));
                return faults;
            }
        }
        double length = Routes.length(routing, stops);
        if (exceeds(length, vehicle.maxDistance())) {
            faults.add(fault(
                    routing,
                    "is " + Numerals.brief(length) + " long, above the limit "
                            + Numerals.brief(vehicle.maxDistance())));
        }
        if (routing.limitsTimes() && !stops.isEmpty()) {
            addTimeFault(routing, faults);
        }
        return faults;
    }

    /** Only the first, since the others mostly follow from it. */
    private void addTimeFault(Routing routing, List<String> faults) {
        Timetable times = routing.times();
        Schedule schedule = Schedule.of(routing, stops);
        for (Schedule.StopTimes call : schedule.calls()) {
            if (exceeds(call.start(), times.due()[call.vertex()])) {
                faults.add("the route " + Routes.words(routing, stops)
                        + (call.vertex() == routing.depot() ? " is back at " : " reaches ")
                        + routing.label(call.vertex()) + " at "
                        + times.moment(call.start()) + ", after it closes at "
                        + times.moment(times.due()[call.vertex()]));
                return;
            }
        }
        double longest = vehicle(routing).maxDuration();
        if (exceeds(schedule.duration(), longest)) {
            faults.add(fault(
                    routing, "takes " + times.span(schedule.duration()) + ", above the limit " + times.span(longest)));
        }
    }

    static boolean exceeds(double amount, double limit) {
        return amount > limit + Timetable.tolerance(limit);
    }

    private String fault(Routing routing, String what) {
        return "the route " + Routes.words(routing, stops) + " " + what
                + (routing.fleet().isMixed() ? " of " + vehicle(routing).title() : "");
    }
}
