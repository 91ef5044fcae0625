package mipc.solving.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.template.Template;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.NameValueFiles;
import mipc.matrix.Matrix;

/** Writes a start as a solver's program reads it, for the MPS file that it is given. */
final class StartFile {
    private StartFile() {}

    /** The {@code option} and the file that follows it on the command line; nothing if the run has no start that the solver can take. */
    static List<String> arguments(SolverRun run, String template, String option) {
        double[] start = run.options().start();
        Matrix matrix = run.layout().matrix();
        if (start == null || !run.solver().takesStart(matrix)) {
            return List.of();
        }
        FileLayout layout = run.layout();
        double[] values = layout.withConstant(start);
        double objective = IntStream.range(0, values.length)
                .mapToDouble(k -> layout.cost(k) * values[k])
                .sum();
        Map<String, Object> context =
                Json.object("objective", Numerals.exact(matrix.objective().sign() * objective));
        if (run.solver() == Solver.GLPK) {

            context.put(
                    "values", Arrays.stream(values).mapToObj(Numerals::exact).toList());
            context.put(
                    "activities",
                    IntStream.range(0, matrix.rowCount())
                            .mapToObj(row -> Numerals.exact(matrix.activity(row, values)))
                            .toList());
        } else {
            context.put("columns", NameValueFiles.listed(layout, values));
        }
        AtomicFile.write(
                run.folder().resolve(Solver.START),
                Template.builtIn("formats/starts/" + template + ".vm").render(context, text -> text));
        return List.of(option, Solver.START);
    }
}
