package mipc.base.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.Workers;
import mipc.base.tables.Csv;
import mipc.base.template.Escapes;
import mipc.base.template.Template;

/** A table of text cells, for a terminal, Markdown, LaTeX or a spreadsheet. Its first {@code textColumns} are set to the left. */
public record TextTable(List<String> headings, int textColumns, List<List<String>> rows, List<String> notes) {
    /** Starts Velocity on another thread, for a table that is still being worked out. */
    public static void prepare() {
        Workers.start(() -> Template.builtIn("reports/table.txt.vm"));
    }

    public String text() {
        return render("table.txt.vm", Escapes::printable);
    }

    public String markdown() {
        return render("table.md.vm", Escapes::markdown);
    }

    public String latex() {
        return render("table.tex.vm", Escapes::latex);
    }

    public String csv() {
        UnaryOperator<String> cell =
                text -> Double.isNaN(Numerals.parse(text)) || text.startsWith("+") ? Csv.textCell(text) : text;
        return Template.builtIn("reports/table.csv.vm").render(Json.object("lines", lines()), cell);
    }

    private List<List<String>> lines() {
        return Stream.concat(Stream.of(headings), rows.stream()).toList();
    }

    /** The cells are escaped here, so that they line up in the source as well. */
    private String render(String template, UnaryOperator<String> escape) {
        List<List<String>> lines =
                lines().stream().map(line -> line.stream().map(escape).toList()).toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(k -> lines.stream()
                        .mapToInt(line -> width(line.get(k)))
                        .max()
                        .orElse(0))
                .toArray();
        List<List<Template.Markup>> padded = lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(k -> {
                            String padding = " ".repeat(widths[k] - width(line.get(k)));
                            return new Template.Markup(k < textColumns ? line.get(k) + padding : padding + line.get(k));
                        })
                        .toList())
                .toList();
        List<Json.JsonObject> columns = IntStream.range(0, widths.length)
                .mapToObj(k -> Json.object("left", k < textColumns).with("rule", "-".repeat(widths[k])))
                .toList();
        return Template.builtIn("reports/" + template)
                .render(
                        Json.object("columns", columns)
                                .with("headings", padded.get(0))
                                .with("rows", padded.subList(1, padded.size()))
                                .with("notes", notes),
                        escape)
                .replaceAll(" +\n", "\n");
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
