package mipc.solver;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import mipc.emit.Layout;
import mipc.matrix.Matrix;
import mipc.support.AtomicFile;

/** Drives HiGHS, as a library or as the program {@code highs}. */
final class HighsDriver {
    static final String OPTIONS = "highs.options";

    private HighsDriver() {}

    static Solution program(Program program) {
        StringBuilder options =
                new StringBuilder("log_file = " + (File.separatorChar == '/' ? "/dev/null" : "NUL") + "\n");
        program.options()
                .forHighs(program.layout().matrix().hasIntegers())
                .forEach((name, value) ->
                        options.append(name).append(" = ").append(value).append('\n'));
        AtomicFile.write(program.folder().resolve(OPTIONS), options.toString());
        Solution solution =
                program.run(List.of(Solver.MODEL, "--options_file", OPTIONS, "--solution_file", Solver.SOLUTION));
        if (solution.status() == Status.UNKNOWN) {
            throw program.crashed("its status is " + solution.claim());
        }
        return solution;
    }

    static Solution embedded(Layout layout, SolverOptions options, Path folder) {
        Matrix matrix = layout.matrix();
        try (Highs highs = new Highs()) {
            highs.logTo(folder.resolve(Solver.LOG));
            options.forHighs(matrix.hasIntegers()).forEach(highs::set);
            if (!highs.read(folder.resolve(Solver.MODEL))) {
                throw Program.crashed(Solver.EMBEDDED.title(), "it refuses the model", folder);
            }
            if (highs.columns() != layout.columns().size()
                    || highs.rows() != matrix.rows().size()) {
                throw Program.crashed(Solver.EMBEDDED.title(), "it read a model of another size", folder);
            }
            Status status = highs.run();
            if (status == Status.UNKNOWN) {
                throw Program.crashed(Solver.EMBEDDED.title(), "its status is " + highs.claim(), folder);
            }
            highs.writeSolution(folder.resolve(Solver.SOLUTION));
            Solution.Point point = highs.hasSolution() && !status.deniesValues()
                    ? Solution.Point.exact(highs.values(), highs.duals())
                    : null;
            double bound = matrix.hasIntegers() ? matrix.objective().sign() * highs.info("mip_dual_bound") : Double.NaN;
            return new Solution(
                    "HiGHS " + Highs.version(),
                    status,
                    highs.claim(),
                    point == null ? Double.NaN : highs.objective(),
                    0,
                    bound,
                    point,
                    highs.rows());
        }
    }
}
