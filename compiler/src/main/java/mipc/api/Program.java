package mipc.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import mipc.base.source.Conventions;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.formats.emit.Format;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.explain.Diagnosis;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Preparation;
import mipc.pipeline.solve.Solving;
import mipc.routing.plugin.RoutingPlugin;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.GivenSolutionFile;

/** A compiled linear or mixed-integer program. Methods throw {@link MipcException} on failure. */
public final class Program {
    private final Compilable model;
    private Compilation compilation;
    private final FileLedger files;
    private final List<String> warnings;

    Program(Compilable model, Compilation compilation, FileLedger files, List<String> warnings) {
        this.model = model;
        this.compilation = compilation;
        this.files = files;
        this.warnings = warnings;
    }

    /** {@return the number of constraint rows} */
    public int rows() {
        return whole().matrix().rowCount();
    }

    /** {@return the number of columns} */
    public int columns() {
        return whole().matrix().columnCount();
    }

    /** {@return the number of non-zeros, without the objective's} */
    public long nonzeros() {
        return whole().matrix().nonzeros();
    }

    /** Columns are generated only when they are needed, so that a solve can do that within its time limit. */
    private synchronized Compilation whole() {
        compilation = MipcException.translating(
                () -> Preparation.forFile(compilation, Double.POSITIVE_INFINITY, Monitor.SILENT));
        return compilation;
    }

    /** {@return what the compiler warned of} */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the program, whole or not at all. A file that it was compiled from is refused.
     *
     * @param file CPLEX LP if it ends in {@code .lp}, else free MPS; {@code .gz}, {@code .bz2} or {@code .xz} may follow
     */
    public void write(Path file) {
        MipcException.translating(() -> write(whole(), file, files));
    }

    static Path write(Compilation compilation, Path file, FileLedger files) {
        files.writes(file, "write");
        new ModelFile(
                        new FileLayout(compilation.matrix()),
                        Format.of(file.toString()).template(),
                        Monitor.SILENT)
                .write(file);
        return file;
    }

    /** {@return the verified answer of the embedded HiGHS, or of a solver on PATH where that cannot be loaded} */
    public Answer solve() {
        return solve(SolverOptions.DEFAULT);
    }

    /**
     * Solves within a time limit.
     *
     * @param timeLimit when the solver is to stop
     * @return the verified answer
     */
    public Answer solve(Duration timeLimit) {
        return solve(SolverOptions.DEFAULT.withTimeLimit(timeLimit.toMillis() / 1000.0));
    }

    private synchronized Answer solve(SolverOptions options) {
        return answer(() -> {
            Solving solving = new Solving(Solver.automatic(), options, null, Monitor.SILENT);
            Solving.Solved solved = solving.solve(compilation, MipStrategy.DEFAULT);
            solved.compilation().runAfterSolve(solved.outcome(), solved.seconds(), Monitor.SILENT);
            return Diagnosis.explained(solved, Monitor.SILENT);
        });
    }

    /**
     * Checks a solution from elsewhere.
     *
     * @param solution a solver's solution file, or CVRPLIB routes
     * @return what the check found
     */
    public synchronized Answer verify(Path solution) {
        return answer(() -> GivenSolutionFile.read(solution, Conventions.UNKNOWN, new FileLedger(), Monitor.SILENT)
                .check(model, () -> compilation, false, null, Monitor.SILENT));
    }

    private Answer answer(Callable<Outcome> step) {
        return new Answer(MipcException.translating(step), RoutingPlugin.routingOf(model.plugin()));
    }
}
