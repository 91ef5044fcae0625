package mipc.cli.glpsol.dialect;

import java.util.HashMap;
import java.util.Map;
import mipc.base.template.Escapes;
import mipc.formats.emit.GlpsolFormat;
import mipc.formats.load.StatedProblem;
import mipc.matrix.Matrix;

/** What glpsol's files say of a problem before its rows. */
public final class ProblemHeading {
    private ProblemHeading() {}

    /** The values that all of the templates may use, given a survey of the columns. */
    public static Map<String, Object> of(StatedProblem problem, BoundSurvey columns) {
        Matrix matrix = problem.matrix();
        Map<String, Object> context = new HashMap<>();
        context.put("name", Escapes.printable(problem.name()));
        context.put("hasName", !problem.name().isEmpty());
        context.put("objective", GlpsolNames.respelt(GlpsolFormat.GLP, problem.objectiveName()));
        context.put("hasObjectiveName", !problem.objectiveName().isEmpty());
        context.put("maximize", matrix.objective().maximize());
        context.put("rowCount", matrix.rowCount());
        context.put("columnCount", matrix.columnCount());
        context.put("nonzeros", matrix.nonzeros());
        context.put("hasIntegers", columns.integers() > 0);
        context.put("integerCount", columns.integers());
        context.put("binaryCount", columns.binaries());
        return context;
    }
}
