package mipc.solver;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mipc.emit.Format;
import mipc.emit.Layout;
import mipc.emit.ModelFile;
import mipc.support.AtomicFile;
import mipc.support.Monitor;
import org.jspecify.annotations.Nullable;

/** The solvers that mipc can drive. Each reads the MPS file that mipc writes, so every solve also tests the writer. */
public enum Solver {
    EMBEDDED("HiGHS (embedded)", "", ""),
    HIGHS("HiGHS", "highs", "install it from highs.dev"),
    CBC("CBC", "cbc", "install the package coinor-cbc"),
    GLPK("GLPK", "glpsol", "install the package glpk-utils");

    static final String MODEL = "model.mps";
    static final String SOLUTION = "solution.txt";
    static final String LOG = "solver.log";

    /** Every file that a solve may leave in its folder. */
    public static final List<String> FILES = List.of(MODEL, SOLUTION, LOG, CbcDriver.EXACT, HighsDriver.OPTIONS);

    private final String title;
    private final String program;
    private final String advice;

    Solver(String title, String program, String advice) {
        this.title = title;
        this.program = program;
        this.advice = advice;
    }

    public String title() {
        return title;
    }

    /** The embedded HiGHS, or else the first solver on PATH. */
    public static Solver automatic() {
        String trouble = HighsLibrary.trouble();
        for (Solver solver : values()) {
            if (solver == EMBEDDED ? trouble == null : solver.locate() != null) {
                return solver;
            }
        }
        throw SolverProblem.NO_LIBRARY.systemFailure(
                String.valueOf(trouble), "install highs, cbc (package coinor-cbc) or glpsol (package glpk-utils)");
    }

    private @Nullable Path locate() {
        for (String folder : requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            for (String name : List.of(program, program + ".exe")) {
                File file = new File(folder, name);
                if (!folder.isEmpty() && file.isFile() && file.canExecute()) {
                    return file.toPath().toAbsolutePath();
                }
            }
        }
        return null;
    }

    /** Fails now if the solver is missing, before a long compile. */
    public void requirePresent() {
        if (this == EMBEDDED) {
            HighsLibrary.load();
        } else {
            executable();
        }
    }

    Path executable() {
        Path found = locate();
        if (found == null) {
            throw SolverProblem.NO_PROGRAM.systemFailure(program, advice + ", or use --solver embedded");
        }
        return found;
    }

    /** Solves in a folder, which afterwards holds the model, the log and the solution. */
    public Solution solve(Layout layout, SolverOptions options, Path folder, Monitor monitor) {
        // CBC leaves an older solution in place when it fails.
        for (String stale : List.of(SOLUTION, LOG, CbcDriver.EXACT)) {
            try {
                Files.deleteIfExists(folder.resolve(stale));
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(folder.resolve(stale), e);
            }
        }
        new ModelFile(layout, Format.MPS.template(), monitor).write(folder.resolve(MODEL));
        try (Ticker ticker = new Ticker(title, folder.resolve(LOG), monitor)) {
            ticker.start();
            Program run = new Program(this, layout, options, folder);
            return switch (this) {
                case EMBEDDED -> HighsDriver.embedded(layout, options, folder);
                case HIGHS -> HighsDriver.program(run);
                case CBC -> CbcDriver.solve(run);
                case GLPK -> GlpkDriver.solve(run);
            };
        }
    }
}
