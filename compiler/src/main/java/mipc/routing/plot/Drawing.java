package mipc.routing.plot;

import java.util.List;
import java.util.Map;
import mipc.base.report.Palette;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.base.template.Template;
import mipc.routing.Distances;

/** The vertices and arrows of a picture, as values for its template. */
final class Drawing {
    static final double VISIBLE = 1e-4;
    static final double TOP = 90;
    static final String WEIGHTS = "Width shows weight: blue arcs are whole, orange ones fractional.";

    private Drawing() {}

    static String byWeight(double weight) {
        return Palette.colour(weight > 1 - VISIBLE ? 0 : 1);
    }

    static String round(double coordinate) {
        return Numerals.fixed(coordinate, 1);
    }

    static Map<String, Object> vertex(double[] point, String label, boolean depot, double radius, boolean used) {
        return Json.object("x", round(point[0]))
                .with("y", round(point[1]))
                .with("label", label)
                .with("demand", "")
                .with("depot", depot)
                .with("used", used)
                .with("radius", (int) (depot ? Math.max(radius + 2, 8) : radius))
                .with("inside", radius > 5 && label.length() <= 3)
                .with("beside", radius > 5 && label.length() > 3);
    }

    /** An arrow that stops short of both vertices; {@code bent} keeps it clear of the one that comes back. */
    static Map<String, Object> arrow(
            double[] from, double[] to, double radius, boolean bent, double weight, String colour, String name) {
        double length = Math.max(1e-9, Distances.euclidean(from, to));
        double bend = bent ? Math.min(14, 6 + length / 10) / length : 0;
        double[] middle = {
            (from[0] + to[0]) / 2 + bend * (to[1] - from[1]), (from[1] + to[1]) / 2 - bend * (to[0] - from[0])
        };
        double angle = Math.atan2(to[1] - middle[1], to[0] - middle[0]);
        double[] tip = {to[0] - (radius + 1) * Math.cos(angle), to[1] - (radius + 1) * Math.sin(angle)};
        double head = radius > 5 ? 8 : 5;
        return Json.object("from", pair(from[0], from[1]))
                .with("via", pair(middle[0], middle[1]))
                .with("to", pair(tip[0] - head / 2 * Math.cos(angle), tip[1] - head / 2 * Math.sin(angle)))
                .with("tip", pair(tip[0], tip[1]))
                .with("angle", round(Math.toDegrees(angle)))
                .with("head", (int) head)
                .with("colour", colour)
                .with("dashes", "")
                .with("width", round((radius > 5 ? 1 : 0.5) * (0.4 + 2.2 * Math.min(1, weight))))
                .with("name", name + ": " + Numerals.general(weight, 4));
    }

    private static String pair(double x, double y) {
        return round(x) + " " + round(y);
    }

    static String svg(
            String title,
            String caption,
            double width,
            double height,
            List<Map<String, Object>> vertices,
            List<Map<String, Object>> arrows,
            List<Map<String, Object>> headings,
            List<Map<String, Object>> legend) {
        return Template.builtIn("reports/graph.svg.vm")
                .render(
                        Json.object("title", title)
                                .with("caption", caption)
                                .with("width", (int) width)
                                .with("height", (int) height)
                                .with("vertices", vertices)
                                .with("arrows", arrows)
                                .with("headings", headings)
                                .with("legend", legend),
                        Escapes::xml);
    }
}
