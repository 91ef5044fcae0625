package mipc.routing.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import mipc.routing.benchmarks.RouteFile;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Schedule;
import mipc.routing.routes.Trip;
import mipc.solving.plan.PlanProblem;
import mipc.solving.results.Results;
import org.jspecify.annotations.Nullable;

/** Routes as a table with a line for each stop, from the depot and back to it. */
public final class RouteTable {
    public static final String NAME = "routes";

    private static final List<String> HEADINGS =
            List.of("route", "stop", "name", "demand", "load", "distance", "total_distance");

    private static final String VEHICLE = "vehicle";

    private RouteTable() {}

    /** The load and the total distance are those of the route up to a stop, so its last line has those of the whole. */
    public static OutputTable of(Routing routing, List<Trip> trips) {
        List<List<Object>> lines = new ArrayList<>();
        for (int number = 1; number <= trips.size(); number++) {
            Trip trip = trips.get(number - 1);
            List<int[]> arcs = Routes.arcs(routing, trip.stops());
            Schedule schedule = Schedule.of(routing, trip.stops());
            double load = 0;
            double total = 0;
            for (int stop = 0; stop <= arcs.size(); stop++) {
                int vertex = stop == 0 ? routing.depot() : arcs.get(stop - 1)[1];
                double demand = vertex == routing.depot() ? 0 : routing.load(IntStream.of(vertex));
                double distance = stop == 0 ? 0 : routing.instance().costs().between(arcs.get(stop - 1)[0], vertex);
                load += demand;
                total += distance;
                int member = routing.members()[vertex];
                List<Object> line = new ArrayList<>(List.of(
                        (double) number,
                        (double) stop,
                        Members.isSmall(member) ? (Object) (double) member : routing.label(vertex),
                        Results.rounded(demand),
                        Results.rounded(load),
                        Results.rounded(distance),
                        Results.rounded(total)));
                if (routing.fleet().isNamed()) {
                    String name = trip.vehicle(routing).name();
                    line.add(Double.isFinite(Numerals.parseExact(name)) ? (Object) Numerals.parseExact(name) : name);
                }
                if (routing.times().isStated()) {
                    line.addAll(times(routing, schedule, stop));
                }
                lines.add(line);
            }
        }
        List<String> headings = new ArrayList<>(HEADINGS);
        headings.addAll(routing.fleet().isNamed() ? List.of(VEHICLE) : List.of());
        headings.addAll(routing.times().isStated() ? List.of("arrival", "wait", "departure") : List.of());
        return OutputTable.of(NAME, headings, 3, lines);
    }

    /** A route's first line has the time at which it begins as its arrival, and its last has no departure. */
    private static List<Object> times(Routing routing, Schedule schedule, int stop) {
        Timetable times = routing.times();
        Schedule.StopTimes call = stop == 0
                ? new Schedule.StopTimes(routing.depot(), schedule.departure(), schedule.departure())
                : schedule.calls().get(stop - 1);
        DoubleFunction<Object> moment = time -> times.clock() ? times.moment(time) : (Object) Results.rounded(time);
        return List.of(
                moment.apply(call.arrival()),
                Results.rounded(call.waiting()),
                stop == schedule.calls().size()
                        ? (Object) Double.NaN
                        : moment.apply(call.start() + times.service()[call.vertex()]));
    }

    /** The routes of such a table, which a person may have edited. Only the route, the stop, the name and the vehicle are read; null if it lacks the route or the name. */
    public static @Nullable RouteFile read(Source source, Routing routing, Monitor monitor) {
        Instance instance = routing.instance();
        Table table = Table.withHeader(source, List.of("route", "name"));
        if (table == null) {
            return null;
        }
        List<List<TableCell>> records = table.readAll();
        int[] columns = HEADINGS.stream()
                .limit(3)
                .mapToInt(heading -> Table.column(records.get(0), heading))
                .toArray();
        Decimals decimals = Decimals.of(table, source.conventions(), monitor);
        Map<Object, Integer> vertices = vertices(instance);
        Map<String, List<RouteStop>> routes = new LinkedHashMap<>();
        for (List<TableCell> record : records.subList(1, records.size())) {
            TableCell name = cell(record, columns[2]);
            int vertex = name == null ? instance.depot() : vertex(name, vertices);
            if (name == null || vertex == instance.depot()) {
                continue;
            }
            TableCell route = cell(record, columns[0]);
            if (route == null) {
                throw Problem.EXPECTED.at(name.span(), "the route of this stop", "an empty cell");
            }
            List<RouteStop> stops = routes.computeIfAbsent(route.text(), number -> new ArrayList<>());
            TableCell stop = cell(record, columns[1]);
            // A line without a number follows the one above it.
            stops.add(new RouteStop(
                    stop != null ? decimals.require(stop) : stops.isEmpty() ? 0 : stops.get(stops.size() - 1).number,
                    vertex,
                    name.span(),
                    cell(record, Table.column(records.get(0), VEHICLE))));
        }
        return new RouteFile(
                "table of routes",
                routes.values().stream()
                        .map(stops -> new Trip(kind(stops, routing.fleet()), inOrder(stops, monitor)))
                        .toList(),
                Double.NaN,
                0);
    }

    private record RouteStop(
            double number, int vertex, Span place, @Nullable TableCell vehicle) {}

    /** The lines of a route that name a vehicle must agree. */
    private static int kind(List<RouteStop> stops, Fleet fleet) {
        List<String> names = fleet.kinds().stream().map(VehicleKind::name).toList();
        int kind = fleet.isMixed() ? -1 : 0;
        for (RouteStop stop : fleet.isMixed() ? stops : List.<RouteStop>of()) {
            TableCell cell = stop.vehicle;
            int own = cell == null ? kind : Table.position(names, cell.string(true));
            if (cell != null && (own < 0 || (kind >= 0 && own != kind))) {
                throw Problem.EXPECTED.at(
                        cell.span(),
                        own < 0
                                ? "one of the vehicles " + String.join(", ", names)
                                : "'" + names.get(kind) + "', as in the route's other lines",
                        "'" + cell.text() + "'");
            }
            kind = own;
        }
        if (kind < 0) {
            throw Problem.EXPECTED.at(stops.get(0).place, "the vehicle of this route", "none");
        }
        return kind;
    }

    private static @Nullable TableCell cell(List<TableCell> record, int column) {
        return column < 0 || column >= record.size() || record.get(column).isEmpty() ? null : record.get(column);
    }

    /** By label, and by what a spreadsheet or a typist may make of it, unless two share that. */
    private static Map<Object, Integer> vertices(Instance instance) {
        Map<Object, Integer> vertices = new HashMap<>();
        for (int vertex = 0; vertex < instance.size(); vertex++) {
            String label = instance.labels().get(vertex);
            vertices.put(label, vertex);
            vertices.merge(plain(label), vertex, (one, other) -> -1);
        }
        return vertices;
    }

    /** It is no string, and so is never taken for a label. */
    private static Object plain(String label) {
        double number = Numerals.parse(label);
        return Double.isFinite(number)
                ? (Object) number
                : List.of(Table.words(label).toLowerCase(Locale.ROOT));
    }

    private static int vertex(TableCell name, Map<Object, Integer> vertices) {
        int vertex = vertices.getOrDefault(name.string(true), vertices.getOrDefault(plain(name.text()), -1));
        if (vertex < 0) {
            throw RoutingProblem.BAD_VERTEX.at(name.span(), name.text());
        }
        return vertex;
    }

    private static List<Integer> inOrder(List<RouteStop> stops, Monitor monitor) {
        List<RouteStop> sorted = stops.stream()
                .sorted(Comparator.comparingDouble(RouteStop::number))
                .toList();
        if (!sorted.equals(stops)) {
            monitor.warn(PlanProblem.STOPS_REORDERED.warning(stops.get(0).place));
        }
        return sorted.stream().map(RouteStop::vertex).toList();
    }
}
