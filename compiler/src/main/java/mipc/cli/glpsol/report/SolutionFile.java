package mipc.cli.glpsol.report;

import java.util.Map;
import java.util.function.DoubleConsumer;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.cli.glpsol.answer.AxisValues;
import mipc.cli.glpsol.answer.SolutionKind;
import mipc.cli.glpsol.answer.StatedSolution;
import mipc.cli.glpsol.dialect.BoundSurvey;
import mipc.cli.glpsol.dialect.GlpsolNames;
import mipc.cli.glpsol.dialect.ProblemHeading;
import mipc.formats.emit.GlpsolFormat;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.lower.MatrixItems;
import mipc.formats.emit.lower.Supplement;
import mipc.formats.emit.lower.TemplateField;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.load.StatedProblem;

/** A solution as {@code -o} prints it, or as {@code -w} writes it. */
public record SolutionFile(StatedProblem problem, StatedSolution solution, GlpsolFormat format)
        implements ModelFile.FileContext {
    public ModelFile writer(Monitor monitor) {
        return new ModelFile(this, format.template(), monitor);
    }

    /** What all three files say of a solution before its rows. */
    static Map<String, Object> heading(StatedProblem problem, StatedSolution solution) {
        SolutionKind kind = solution.kind();
        Map<String, Object> context =
                ProblemHeading.of(problem, new BoundSurvey(problem.matrix().columns()));
        context.put("basic", kind == SolutionKind.BASIC);
        context.put("interior", kind == SolutionKind.INTERIOR);
        context.put("status", solution.status().words(kind));
        context.put("letters", solution.status().letters(kind));
        context.put("value", Numerals.general(solution.objective(), Numerals.EXACT_DIGITS));
        context.put("shortValue", Numerals.brief(solution.objective()));
        return context;
    }

    @Override
    public Map<String, Object> of(DoubleConsumer lossy) {
        Map<String, Object> context = heading(problem, solution);
        FileLayout layout = GlpsolNames.plain(problem);
        context.put("rows", new MatrixItems(layout, FieldOwner.ROW, lossy, cells(solution.rows())));
        context.put("columns", new MatrixItems(layout, FieldOwner.COLUMN, lossy, cells(solution.columns())));
        if (format == GlpsolFormat.REPORT) {
            new KktConditions(solution).addTo(context);
        }
        return context;
    }

    private Supplement cells(AxisValues items) {
        return format == GlpsolFormat.REPORT
                ? new ReportCells(solution.kind(), items)
                : (field, index, out) -> {
                    if (field == TemplateField.STATE) {
                        out.put("blufs".charAt(items.status(index).code() - 1));
                    } else {
                        out.put(Numerals.general(
                                (field == TemplateField.PRIMAL ? items.values() : items.duals())[index],
                                Numerals.EXACT_DIGITS));
                    }
                };
    }
}
