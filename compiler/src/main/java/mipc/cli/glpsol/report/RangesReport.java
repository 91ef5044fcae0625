package mipc.cli.glpsol.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.support.Ascii;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.template.Template;
import mipc.cli.glpsol.answer.AxisValues;
import mipc.cli.glpsol.answer.StatedSolution;
import mipc.cli.glpsol.dialect.GlpsolNames;
import mipc.formats.emit.FormatTemplate;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.load.StatedProblem;
import mipc.solving.sensitivity.SensitivityAnalysis;

/** The report of {@code --ranges}. */
public final class RangesReport {
    private static final int PER_PAGE = 10;
    private static final int NAME_WIDTH = 12;
    private static final int DECIMALS = 5;

    private final StatedSolution solution;
    private final SensitivityAnalysis sensitivity;
    private final FileLayout layout;
    private final int rows;

    private RangesReport(StatedProblem problem, StatedSolution solution, SensitivityAnalysis sensitivity) {
        this.solution = solution;
        this.sensitivity = sensitivity;
        this.layout = GlpsolNames.plain(problem);
        this.rows = problem.matrix().rowCount();
    }

    /** Each page is worked out when the template comes to it, so the sensitivity must stay open until the file is written. */
    public static ModelFile writer(
            StatedProblem problem, StatedSolution solution, SensitivityAnalysis sensitivity, Monitor monitor) {
        RangesReport report = new RangesReport(problem, solution, sensitivity);
        Map<String, Object> context = SolutionFile.heading(problem, solution);
        context.put("pages", new AbstractList<Map<String, Object>>() {
            @Override
            public int size() {
                return pages(report.rows) + pages(problem.matrix().columnCount());
            }

            @Override
            public Map<String, Object> get(int page) {
                return report.page(page);
            }
        });
        return new ModelFile(
                lossy -> context, FormatTemplate.interpreted(Template.builtInSource("glpsol/ranges.vm")), monitor);
    }

    private static int pages(int items) {
        return (items + PER_PAGE - 1) / PER_PAGE;
    }

    private Map<String, Object> page(int page) {
        boolean ofRows = page < pages(rows);
        AxisValues items = ofRows ? solution.rows() : solution.columns();
        int from = PER_PAGE * (ofRows ? page : page - pages(rows));
        return Json.object("number", Ascii.padded(Integer.toString(page + 1), 4))
                .with("ofRows", ofRows)
                .with(
                        "items",
                        IntStream.range(from, Math.min(items.axis().size(), from + PER_PAGE))
                                .mapToObj(index -> item(items, ofRows, index))
                                .toList());
    }

    private Map<String, Object> item(AxisValues items, boolean ofRows, int index) {
        int variable = ofRows ? index : rows + index;
        String name = name(variable);
        int length = name.getBytes(UTF_8).length;
        double value = items.values()[index];
        double lower = items.axis().lower(index);
        double upper = items.axis().upper(index);
        double slack = (Double.isFinite(upper) ? upper : Double.isFinite(lower) ? lower : 0) - value;
        List<SensitivityAnalysis.BreakPoint> ends = sensitivity.ends(variable);
        return Json.object("number", Ascii.padded(Integer.toString(index + 1), ReportCells.NUMBER_WIDTH))
                .with("paddedName", name + " ".repeat(Math.max(0, NAME_WIDTH - length)))
                .with("longName", length > NAME_WIDTH)
                .with("state", ReportCells.letters(items.status(index), "BS"))
                .with("activity", cell(value))
                .with("slackOrCost", cell(ofRows ? slack : solution.matrix().cost(index)))
                .with("marginal", cell(items.duals()[index]))
                .with("lower", cell(lower))
                .with("upper", cell(upper))
                .with("down", end(ends.get(0)))
                .with("up", end(ends.get(1)));
    }

    private Map<String, Object> end(SensitivityAnalysis.BreakPoint end) {
        return Json.object("activity", cell(end.activity()))
                .with("cost", cell(end.cost()))
                .with("objective", cell(end.objective()))
                .with("limiting", end.limiting() < 0 ? "" : name(end.limiting()));
    }

    private String name(int variable) {
        return variable < rows ? layout.rowName(variable) : layout.columnName(variable - rows);
    }

    /** Five decimals with no 0 before the point, and the point alone for 0. */
    private static String cell(double value) {
        String text = Double.isInfinite(value)
                ? (value < 0 ? "-Inf" : "+Inf")
                : Math.abs(value) > 999_999.99998 ? Numerals.general(value, 6) : Numerals.fixed(value, DECIMALS);
        return Ascii.padded(
                text.equals("0.00000")
                        ? "." + " ".repeat(DECIMALS)
                        : text.startsWith("0.") ? text.substring(1) : text.replace("-0.", "-."),
                ReportCells.WIDTH);
    }
}
