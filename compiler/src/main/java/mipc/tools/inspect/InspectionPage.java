package mipc.tools.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.template.Template;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Explanations;
import mipc.pipeline.FixedIntegers;
import mipc.pipeline.Outcome;
import mipc.solving.session.SolverSession;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page about a model, which needs no other file.
 *
 * @param size in words
 * @param outcome of a solve or of a solution file; null if there was neither
 * @param diagnosis the lines that say why it has no optimum, if it has none
 */
public record InspectionPage(
        String name,
        String size,
        Compilation compilation,
        @Nullable Outcome outcome,
        List<String> diagnosis) {
    /** A page has room for more of an explanation than a terminal has. */
    public static final int DIAGNOSIS_LINES = 120;

    private static final int SAMPLE_TERMS = 10;
    private static final int SAMPLE_BYTES = 400_000;
    private static final int SOURCE_LINES = 40;

    /** One that also shows the prices of an integer program. */
    public static InspectionPage of(
            String name,
            String size,
            Compilation compilation,
            @Nullable Outcome outcome,
            List<String> diagnosis,
            Monitor monitor) {
        return new InspectionPage(
                name,
                size,
                compilation,
                outcome == null || !SolverSession.isAvailable() ? outcome : FixedIntegers.added(outcome, monitor),
                diagnosis);
    }

    public String html(List<FamilyProfile> families) {
        Matrix matrix = compilation.matrix();
        Json.JsonObject page = Json.object("name", name)
                .with("size", size)
                .with("notes", matrix.notes())
                .with("families", families(families).fields())
                .with("picture", BlockPicture.of(matrix))
                .with("ranges", ranges(families).fields())
                .with(
                        "warnings",
                        families.stream()
                                .flatMap(one -> one.warnings().stream()
                                        .map(warning -> Json.object(
                                                        "family", one.family().name())
                                                .with("text", warning)))
                                .toList())
                .with("samples", samples(matrix).fields())
                .with("verdict", outcome == null ? List.of() : verdict(outcome))
                .with("diagnosis", sections())
                .with(
                        "solved",
                        outcome != null
                                && outcome.solvesModel()
                                && outcome.solution().point() != null);
        if (outcome != null && outcome.solvesModel() && outcome.solution().point() != null) {
            SolutionTables tables = new SolutionTables(compilation, outcome);
            page.with("objective", tables.objective().fields())
                    .with("binding", tables.bindingRows().fields())
                    .with(
                            "prices",
                            outcome.dualValues() == null ? "none" : outcome.fixed() != null ? "fixed" : "linear")
                    .with("values", tables.nonzeroValues().fields());
        }
        return Template.builtIn("reports/inspect.html.vm").renderPage(page);
    }

    private List<String> verdict(Outcome known) {
        List<String> lines = new ArrayList<>(List.of("Status: " + known.spelling()
                + (known.result().isVerified() ? ", verified" : "")
                + (Double.isNaN(known.objective()) ? "" : "; objective " + Numerals.brief(known.objective()))));
        lines.add(Explanations.of(known.evidence()));
        lines.addAll(known.faults());
        lines.addAll(known.notes());
        lines.addAll(compilation.plugin().describe(known));
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    /** A line that is not indented is the heading of those that follow. */
    private List<Map<String, Object>> sections() {
        List<Map<String, Object>> sections = new ArrayList<>();
        List<String> items = new ArrayList<>();
        for (String line : diagnosis) {
            if (line.startsWith(" ")) {
                items.add(line.strip());
            } else {
                items = new ArrayList<>();
                sections.add(Json.object("heading", line).with("items", items));
            }
        }
        return sections;
    }

    private static PageTable families(List<FamilyProfile> families) {
        return new PageTable(
                List.of("family", "kind", "members", "non-zeros", "place", "source"),
                List.of("code", "text", "number", "number", "text", "lines"),
                families.stream()
                        .map(one -> List.<Object>of(
                                one.title(),
                                one.kind(),
                                Numerals.count((double) one.members()),
                                Numerals.count((double) one.nonzeros()),
                                withoutFolders(one.family().span().fileAndLine()),
                                lines(one.source())))
                        .toList(),
                "");
    }

    private static String withoutFolders(String place) {
        return place.substring(Math.max(place.lastIndexOf('/'), place.lastIndexOf('\\')) + 1);
    }

    private static List<String> lines(String source) {
        List<String> lines = source.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceAll("\\s+", " "))
                .toList();
        return lines.size() <= SOURCE_LINES
                ? lines
                : Stream.concat(lines.stream().limit(SOURCE_LINES), Stream.of("..."))
                        .toList();
    }

    /** Each range is also a bar, on one scale of powers of ten. */
    private static PageTable ranges(List<FamilyProfile> families) {
        List<FamilyProfile> shown =
                families.stream().filter(one -> one.nonzeros() > 0).toList();
        double low = Math.floor(Math.log10(
                shown.stream().mapToDouble(one -> one.coefficients().smallest()).reduce(0.1, Math::min)));
        double high = Math.ceil(Math.log10(
                shown.stream().mapToDouble(one -> one.coefficients().largest()).reduce(10, Math::max)));
        DoubleFunction<String> percent = value -> Numerals.fixed(100 * (Math.log10(value) - low) / (high - low), 1);
        return new PageTable(
                List.of(
                        "family",
                        "smallest",
                        "largest",
                        "from 1e" + (int) low + " to 1e" + (int) high,
                        "bounds or sides"),
                List.of("code", "number", "number", "bar", "number"),
                shown.stream()
                        .map(one -> List.<Object>of(
                                one.family().name(),
                                Numerals.general(one.coefficients().smallest(), 3),
                                Numerals.general(one.coefficients().largest(), 3),
                                Json.object(
                                                "from",
                                                percent.apply(one.coefficients().smallest()))
                                        .with(
                                                "to",
                                                percent.apply(one.coefficients().largest()))
                                        .with(
                                                "spread",
                                                Numerals.general(
                                                        one.coefficients().spread(), 3))
                                        .with("warned", !one.warnings().isEmpty()),
                                FamilyProfile.describe(one.limits())))
                        .toList(),
                "These are the magnitudes other than 0. Solvers are most reliable where they are near 1.");
    }

    private static PageTable samples(Matrix matrix) {
        List<WrittenRows.WrittenRow> rows = new ArrayList<>();
        List<int[]> families = new ArrayList<>();
        for (WrittenRows family : WrittenRows.of(matrix)) {
            int first = rows.size();
            rows.addAll(family.samples());
            families.add(IntStream.range(first, rows.size()).toArray());
        }
        return PageTable.shared(
                List.of("row", "written out"),
                List.of("code", "long"),
                families,
                k -> List.of(rows.get(k).label().get(), rows.get(k).text().apply(SAMPLE_TERMS)),
                SAMPLE_BYTES,
                "");
    }
}
