package mipc.cli.glpsol;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Version;
import mipc.base.system.Deadline;
import mipc.base.template.Template;
import mipc.cli.glpsol.answer.GivenSolution;
import mipc.cli.glpsol.answer.GlpkStatus;
import mipc.cli.glpsol.answer.SolutionKind;
import mipc.cli.glpsol.answer.StatedSolution;
import mipc.cli.glpsol.answer.StatedSolve;
import mipc.cli.glpsol.dialect.GlpsolProblem;
import mipc.cli.glpsol.dialect.ProblemFile;
import mipc.cli.glpsol.report.RangesReport;
import mipc.cli.glpsol.report.SolutionFile;
import mipc.formats.emit.GlpsolFormat;
import mipc.formats.load.StatedProblem;
import mipc.formats.solution.SolverProblem;
import mipc.language.ground.Grounding;
import mipc.language.ground.state.SolutionView;
import mipc.language.ground.state.SolveAnalysis;
import mipc.language.ground.state.SolveAnswer;
import mipc.language.ground.state.SolveReport;
import mipc.matrix.Matrix;
import mipc.solving.sensitivity.SensitivityAnalysis;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/** One run in the place of glpsol: it reads, writes the problem, solves or reads a solution, and reports. */
public final class GlpsolRun {
    /** Pyomo takes the first number with a point for the version. */
    private static final String BANNER = "GLPSOL--mipc, standing in for GLPK LP/MIP Solver 5.0";

    private final GlpsolLine line;
    private final Transcript transcript;
    private final GlpsolFiles files;
    private final Monitor monitor;

    /** The line with which glpsol would end if the step that is under way failed. */
    private String failureLine = "";

    private GlpsolRun(GlpsolLine line, Transcript transcript, GlpsolFiles files, Monitor monitor) {
        this.line = line;
        this.transcript = transcript;
        this.files = files;
        this.monitor = monitor;
    }

    /** Whether a command line will probably need a solver, so that its process is best started at once. */
    public static boolean solves(List<String> words) {
        return !words.isEmpty()
                && Collections.disjoint(words, List.of("--check", "-r", "--read", "-v", "--version", "-h", "--help"));
    }

    /**
     * Runs a command line, and gives the failure that ended it, or null. As in glpsol, that is printed to standard output.
     *
     * @param aside takes what goes to standard error, other than warnings
     * @param built hears of the problem once nothing else of its source is needed
     */
    public static @Nullable Failure run(
            List<String> words, OutputStream out, Consumer<String> aside, Monitor monitor, Consumer<Matrix> built) {
        Transcript transcript = new Transcript(out, aside);
        GlpsolLine line;
        try {
            line = new GlpsolLine(words);
        } catch (Failure failure) {
            transcript.say(failure.getMessage());
            return failure;
        }
        if (line.has(Flag.VERSION) || line.has(Flag.HELP)) {
            transcript.say(BANNER + "\nThis is mipc " + Version.text()
                    + ", not GLPK. It takes glpsol's command lines, and solves with HiGHS.");
            transcript.print(
                    line.has(Flag.HELP)
                            ? "\n" + Template.builtInSource("glpsol/help.txt").text()
                            : "");
            return null;
        }
        try (GlpsolFiles files = new GlpsolFiles(line, transcript)) {
            GlpsolRun run = new GlpsolRun(line, transcript, files, monitor);
            try {
                run.begin(words);
                run.steps(built);
                return null;
            } catch (Failure failure) {
                transcript.say(failure.getMessage() + (run.failureLine.isEmpty() ? "" : "\n" + run.failureLine));
                return failure;
            }
        }
    }

    private void begin(List<String> words) {
        if (System.getenv(Solver.STARTED_BY_MIPC) != null) {
            throw GlpsolProblem.CALLS_ITSELF.systemFailure();
        }
        files.claim();
        String log = line.text(Flag.LOG);
        if (log != null) {
            transcript.copyTo(files.stream(log));
        }
        transcript.say(BANNER + "\nParameter(s) specified in the command line:\n " + String.join(" ", words));
        if (line.has(Flag.EXACT)) {
            monitor.warn(GlpsolProblem.PASSED_OVER.warning(
                    null, requireNonNull(line.text(Flag.EXACT)), "mipc solves and verifies in floating point"));
        }
        if (line.has(Flag.MEMLIM)) {
            monitor.warn(GlpsolProblem.PASSED_OVER.warning(null, "--memlim", "use ulimit -v, which also binds HiGHS"));
        }
    }

    private void steps(Consumer<Matrix> built) {
        failureLine = GlpsolInput.failureLine(line.format());
        GlpsolInput input = GlpsolInput.read(line, files, transcript, monitor);
        built.accept(input.problem().matrix());
        writeProblem(input.problem(), Flag.WRITE_FIXED_MPS, GlpsolFormat.FIXED_MPS, "fixed MPS");
        writeProblem(input.problem(), Flag.WRITE_FREE_MPS, GlpsolFormat.FREE_MPS, "free MPS");
        writeProblem(input.problem(), Flag.WRITE_LP, GlpsolFormat.LP, "CPLEX LP");
        writeProblem(input.problem(), Flag.WRITE_GLP, GlpsolFormat.GLP, "GLPK");
        failureLine = "";
        if (line.has(Flag.CHECK)) {
            transcript.characteristics(input.problem().matrix());
            return;
        }
        StatedProblem problem = line.has(Flag.NOMIP) ? input.problem().relaxed() : input.problem();
        StatedSolution solution = answer(problem);
        try {
            afterSolve(input.grounding(), solution);
        } catch (Failure inStatement) {
            // A fault in a statement after solve must not cost the solve.
            report(problem, solution);
            failureLine = "Model postsolving error";
            throw inStatement;
        }
        report(problem, solution);
    }

    private void writeProblem(StatedProblem problem, Flag flag, GlpsolFormat format, String title) {
        String name = line.text(flag);
        if (name != null) {
            failureLine = "Unable to write problem in " + title + " format";
            transcript.say("Writing problem data to '" + name + "'...");
            ProblemFile file = new ProblemFile(problem, format);
            files.write(name, file.writer(monitor));
            file.warn(name, monitor);
        }
    }

    private StatedSolution answer(StatedProblem problem) {
        Matrix matrix = problem.matrix();
        if (matrix.hasIntegers() && line.has(Flag.INTERIOR)) {
            throw GlpsolProblem.UNSUPPORTED.failure(
                    "--interior", "the model has integers; add --nomip to solve its relaxation");
        }
        SolutionKind kind = matrix.hasIntegers()
                ? SolutionKind.INTEGER
                : line.has(Flag.INTERIOR) ? SolutionKind.INTERIOR : SolutionKind.BASIC;
        String given = line.text(Flag.READ);
        if (given != null) {
            failureLine = "Unable to read problem solution";
            transcript.say("Reading " + kind.title() + " solution from '" + given + "'...");
            return new GivenSolution(problem, kind, GlpsolInput.text(Path.of(given), monitor), monitor).read();
        }
        SolverOptions options = new SolverOptions(
                line.number(Flag.TMLIM, Double.POSITIVE_INFINITY),
                kind == SolutionKind.INTEGER ? line.number(Flag.MIPGAP, 0) : 0,
                0,
                kind == SolutionKind.INTERIOR ? SolverOptions.Method.BARRIER : SolverOptions.Method.AUTOMATIC,
                Map.of());
        transcript.say("Solving with " + Solver.automatic().title() + ", and verifying...");
        transcript.size(matrix);
        Deadline clock = Deadline.never();
        StatedSolution solution =
                new StatedSolve(matrix, kind, options, line.presolves(), transcript::say, monitor).run();
        transcript.resources(clock.elapsed());
        return solution;
    }

    private void afterSolve(@Nullable Grounding grounding, StatedSolution solution) {
        if (grounding != null && solution.status().isSolved()) {
            SolutionView view = solution.kind() != SolutionKind.INTEGER
                    ? solution
                    : solution.watchingDuals(() -> monitor.warn(SolverProblem.INTEGER_DUALS.warning(null)));
            grounding.finish(new SolveAnswer(view, SolveReport.SOLVED, SolveAnalysis.NONE));
            transcript.say("Model has been successfully processed");
        }
    }

    private void report(StatedProblem problem, StatedSolution solution) {
        failureLine = "Unable to write problem solution";
        for (Flag flag : List.of(Flag.OUTPUT, Flag.WRITE)) {
            String name = line.text(flag);
            if (name != null) {
                transcript.say("Writing " + solution.kind().title() + " solution to '" + name + "'...");
                files.write(
                        name,
                        new SolutionFile(
                                        problem,
                                        solution,
                                        flag == Flag.OUTPUT ? GlpsolFormat.REPORT : GlpsolFormat.SOLUTION)
                                .writer(monitor));
            }
        }
        String ranges = line.text(Flag.RANGES);
        if (ranges != null) {
            failureLine = "Unable to write sensitivity analysis report";
            writeRanges(ranges, problem, solution);
        }
    }

    private void writeRanges(String name, StatedProblem problem, StatedSolution solution) {
        boolean optimal = solution.hasBasis() && solution.status() == GlpkStatus.OPTIMAL;
        try (SensitivityAnalysis sensitivity = optimal ? solution.sensitivity() : null) {
            if (sensitivity == null) {
                files.removeStale(name);
                transcript.say("Cannot produce sensitivity analysis report for "
                        + (!solution.hasBasis()
                                ? "interior-point or MIP solution"
                                : optimal ? "a solution without a valid basis" : "non-optimal basic solution"));
            } else {
                transcript.say("Write sensitivity analysis report to '" + name + "'...");
                files.write(name, RangesReport.writer(problem, solution, sensitivity, monitor));
            }
        }
    }
}
