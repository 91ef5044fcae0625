package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.base.template.Template;
import mipc.routing.Instance;

/** Writes an instance as a VRPLIB file with a full matrix, which every reader takes without rounding. */
public final class VrplibWriter {
    private VrplibWriter() {}

    public static String write(Instance instance, String comment) {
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
                                .with("hasPoints", points != null)
                                .with("depot", instance.depot() + 1),
                        Escapes::printable);
    }
}
