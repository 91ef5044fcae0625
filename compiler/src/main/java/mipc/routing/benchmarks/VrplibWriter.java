package mipc.routing.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.base.template.Template;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import org.jspecify.annotations.Nullable;

/** Writes an instance as a VRPLIB file with a full matrix, which every reader takes without rounding. */
public final class VrplibWriter {
    private VrplibWriter() {}

    public static String write(Instance instance, String comment) {
        return write(instance, null, comment);
    }

    /** With the times and the vehicles of some {@code rules}, whose travel times must be the costs. */
    public static String write(Instance instance, @Nullable Routing rules, String comment) {
        List<Map<String, Object>> vertices = new ArrayList<>();
        double[][] points = instance.points();
        Instance.Demands demands = instance.demands();
        for (int vertex = 0; vertex < instance.size(); vertex++) {
            int from = vertex;
            String costs = IntStream.range(0, instance.size())
                    .mapToObj(to -> Numerals.exact(instance.costs().between(from, to)))
                    .collect(Collectors.joining(" "));
            vertices.add(Json.object("number", vertex + 1)
                    .with("costs", new Template.Markup(costs))
                    .with(
                            "demand",
                            vertex == instance.depot()
                                    ? "0"
                                    : demands == null ? "1" : Numerals.exact(demands.amounts()[vertex]))
                    .with(
                            "point",
                            points == null
                                    ? ""
                                    : Numerals.exact(points[vertex][0]) + " " + Numerals.exact(points[vertex][1])));
        }
        return Template.builtIn("reports/instance.vrp.vm")
                .render(
                        Json.object("name", instance.name())
                                .with("comment", comment)
                                .with("capacity", Numerals.exact(instance.capacity()))
                                .with("vertices", vertices)
                                .with("rules", rules == null ? List.of() : lines(rules))
                                .with("hasPoints", points != null)
                                .with("depot", instance.depot() + 1),
                        Escapes::printable);
    }

    private static List<String> lines(Routing routing) {
        List<String> lines = new ArrayList<>();
        Timetable times = routing.times();
        Fleet fleet = routing.fleet();
        if (times.closes()) {
            section(
                    lines,
                    "TIME_WINDOW_SECTION",
                    routing.size(),
                    k -> Numerals.exact(times.ready()[k]) + " " + Numerals.exact(times.due()[k]));
        }
        section(lines, "SERVICE_TIME_SECTION", routing.size(), k -> Numerals.exact(times.service()[k]));
        List<Integer> vehicles = fleet.vehicles(routing.size() - 1);
        lines.add("VEHICLES : " + vehicles.size());
        Map<String, ToDoubleFunction<VehicleKind>> figures = new TreeMap<>(Map.of(
                "CAPACITY_SECTION", VehicleKind::capacity,
                "VEHICLES_FIXED_COST_SECTION", VehicleKind::fixedCost,
                "VEHICLES_UNIT_DISTANCE_COST_SECTION", VehicleKind::distanceCost,
                "VEHICLES_MAX_DURATION_SECTION", VehicleKind::maxDuration,
                "VEHICLES_MAX_DISTANCE_SECTION", VehicleKind::maxDistance));
        figures.forEach((name, figure) -> {
            if (Double.isFinite(fleet.most(figure))) {
                section(
                        lines,
                        name,
                        vehicles.size(),
                        k -> Numerals.exact(figure.applyAsDouble(fleet.kind(vehicles.get(k)))));
            }
        });
        return lines;
    }

    private static void section(List<String> lines, String name, int size, IntFunction<String> values) {
        lines.add(name);
        IntStream.range(0, size).forEach(k -> lines.add((k + 1) + " " + values.apply(k)));
    }
}
