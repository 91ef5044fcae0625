package mipc.routing.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.sets.Members;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Schedule;
import mipc.routing.routes.Trip;
import mipc.solving.results.Results;

/** Tells routes to people and to programs. Their vehicles and times are told only where the instance has any. */
public record RouteReport(Routing routing) {
    List<String> lines(List<Trip> trips) {
        List<String> lines = new ArrayList<>();
        String depot = routing.label(routing.depot());
        int width = trips.stream()
                .flatMap(trip -> trip.stops().stream())
                .mapToInt(stop -> routing.label(stop).length())
                .max()
                .orElse(1);
        for (int k = 0; k < trips.size(); k++) {
            Trip trip = trips.get(k);
            lines.add("Route " + (k + 1) + ": " + depot + " -> " + Routes.words(routing, trip.stops()) + " -> " + depot
                    + "  (" + String.join(", ", summary(trip)) + ")");
            if (routing.times().isStated()) {
                List<Schedule.StopTimes> calls =
                        Schedule.of(routing, trip.stops()).calls();
                calls.subList(0, calls.size() - 1).forEach(call -> lines.add(line(call, width)));
            }
        }
        return lines;
    }

    private List<String> summary(Trip trip) {
        List<String> parts = new ArrayList<>();
        VehicleKind vehicle = trip.vehicle(routing);
        if (routing.fleet().isNamed()) {
            parts.add(vehicle.title());
        }
        parts.add("cost " + Numerals.brief(trip.cost(routing)));
        if (vehicle.fixedCost() != 0 || vehicle.distanceCost() != 1) {
            parts.add("distance " + Numerals.general(Routes.length(routing, trip.stops()), 7));
        }
        if (routing.fleet().isNamed() || !routing.hasUnitDemands()) {
            boolean ofOwn = routing.fleet().isMixed() && Double.isFinite(vehicle.capacity());
            parts.add("load " + Numerals.brief(trip.load(routing))
                    + (ofOwn ? " of " + Numerals.brief(vehicle.capacity()) : ""));
        }
        if (routing.times().isStated()) {
            Schedule schedule = Schedule.of(routing, trip.stops());
            parts.add("from " + routing.times().moment(schedule.departure()) + " to "
                    + routing.times().moment(schedule.end()));
        }
        return parts;
    }

    private String line(Schedule.StopTimes call, int width) {
        String name = routing.label(call.vertex());
        double waiting = routing.times().clock() ? Math.rint(10 * call.waiting()) / 10 : call.waiting();
        return "  " + name + " ".repeat(width - name.length()) + "  arrives "
                + routing.times().moment(call.arrival())
                + (waiting == 0 ? "" : ", waits " + routing.times().span(waiting));
    }

    Map<String, Object> fields(List<Trip> trips) {
        Json.JsonObject fields = Json.object(
                "routes",
                trips.stream()
                        .map(trip -> trip.stops().stream().map(this::label).toList())
                        .toList());
        return routing.hasRules() ? fields.with("trips", details(trips)) : fields;
    }

    private Object label(int vertex) {
        return Members.isSmall(routing.members()[vertex]) ? (Object) routing.members()[vertex] : routing.label(vertex);
    }

    /** All about each route, as JSON has it. */
    public List<Map<String, Object>> details(List<Trip> trips) {
        return trips.stream().map(this::about).toList();
    }

    private Map<String, Object> about(Trip trip) {
        Schedule schedule = Schedule.of(routing, trip.stops());
        List<Map<String, Object>> stops = new ArrayList<>();
        for (Schedule.StopTimes call : schedule.calls().subList(0, trip.stops().size())) {
            stops.add(Json.object("name", label(call.vertex()))
                    .with("demand", routing.demands()[call.vertex()])
                    .with("arrival", Results.rounded(call.arrival()))
                    .with("wait", Results.rounded(call.waiting()))
                    .with(
                            "departure",
                            Results.rounded(call.start() + routing.times().service()[call.vertex()])));
        }
        return Json.object("vehicle", trip.vehicle(routing).name())
                .with("cost", Results.rounded(trip.cost(routing)))
                .with("load", Results.rounded(trip.load(routing)))
                .with("distance", Results.rounded(Routes.length(routing, trip.stops())))
                .with("start", Results.rounded(schedule.departure()))
                .with("end", Results.rounded(schedule.end()))
                .with("stops", stops);
    }
}
