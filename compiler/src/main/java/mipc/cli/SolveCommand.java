package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Json;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.cli.options.Arguments;
import mipc.cli.options.Command;
import mipc.cli.options.Option;
import mipc.cli.report.OutcomeReport;
import mipc.cli.report.ScriptLog;
import mipc.cli.report.Summaries;
import mipc.formats.emit.Format;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.SolverProblem;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.RowLayout;
import mipc.language.ground.script.Interpreter.Pause;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.explain.Diagnosis;
import mipc.pipeline.explain.Patience;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.pipeline.workspace.OpenModel;
import mipc.pipeline.workspace.ScriptSolve;
import mipc.pipeline.workspace.SolverChoice;
import mipc.routing.benchmarks.RouteFile;
import mipc.solving.conflict.Iis;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.GivenSolutionFile;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Verification;
import org.jspecify.annotations.Nullable;

/** {@code mipc solve} and {@code mipc verify}, which differ only in where the solution comes from. */
final class SolveCommand {
    private static final long LARGE_FILE = 4 << 20;

    private final Arguments arguments;
    private final Console console;
    private final SharedOptions shared;
    private final NamedModel model;
    private final Compilable input;
    private final RouteOutputs routeOutputs;
    private final ResultOutput results;

    /** Null unless a script is being solved. */
    private @Nullable ScriptLog log;

    /** The model that {@code verify} has compiled, if it needed to. */
    private @Nullable Compilation verified;

    SolveCommand(Arguments arguments, Console console) {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        this.arguments = arguments;
        this.console = console;
        this.shared = new SharedOptions(arguments, console);
        if (arguments.command() == Command.VERIFY && !arguments.has(Option.SOLUTION)) {
            throw arguments.usage("verify needs --solution FILE");
        }

        for (Option option : List.of(Option.RANGES, Option.GRID)) {
            if (arguments.has(option) && !arguments.has(Option.RESULTS)) {
                throw arguments.usage(option.flag() + " needs --results");
            }
        }
        this.results = new ResultOutput(arguments, console, shared.files());
        this.model = shared.model(operands.get(0));
        this.input = model.bind(shared.inputs(operands.subList(1, operands.size()), List.of(model)));
        this.routeOutputs = new RouteOutputs(arguments, console, model.name(), input.plugin());
    }

    int solve() {
        SolverOptions options = shared.solverOptions(Double.POSITIVE_INFINITY, 0);
        StartOptions start = StartOptions.of(shared);
        routeOutputs.claim(shared);
        shared.writes(Option.CONFLICT);
        Path keep = arguments.path(Option.KEEP);
        for (String name : keep == null ? List.<String>of() : Solver.FILES) {
            shared.files().writes(requireNonNull(keep).resolve(name), Option.KEEP.flag());
        }
        options.own()
                .outputs()
                .forEach((name, file) -> shared.files().writes(file, Option.SOLVER_OPTION.flag() + " " + name));

        // A missing program is reported before a long compile, while the embedded solver loads during it.
        Solver named = arguments.has(Option.SOLVER) ? shared.solver() : null;
        GroundingOptions settings = shared.settings(arguments.has(Option.JSON)).laidOut(RowLayout.BOTH_WAYS);
        if (input instanceof BoundModel script && script.isScript()) {
            return solveScript(
                    script,
                    settings,
                    new SolverChoice(named, options, arguments.has(Option.GAP), console),
                    start,
                    options.timeLimit());
        }
        Compilation compilation = input.compile(arguments.has(Option.RELAX), settings);
        requirePossible(compilation);
        MipStrategy strategy = start.strategy(compilation);
        shared.catchInterruption();
        // This waits for the embedded solver to load, and so comes last.
        Solving solving = new Solving(named != null ? named : shared.solver(), options, keep, console);
        Solving.Solved plain = solving.solve(compilation, strategy);
        Solving.Solved solved = arguments.has(Option.FIXED_DUALS) ? plain.withFixedDuals(console) : plain;
        try {
            solved.compilation().runAfterSolve(solved.outcome(), solved.seconds(), console);
        } catch (Failure inStatement) {
            // A fault in a statement after solve must not cost the solve.
            deliver(solved.outcome(), solved);
            throw inStatement;
        }
        return conclude(solved);
    }

    private void requirePossible(Compilation compilation) {
        routeOutputs.requirePossible(compilation.matrix());
        results.requirePossible(compilation.matrix());
    }

    /** The report and the files are of the last solve. A start is for the first. */
    private int solveScript(
            BoundModel script, GroundingOptions settings, SolverChoice solvers, StartOptions start, double timeLimit) {
        ScriptLog solves = new ScriptLog(arguments.has(Option.JSON));
        log = solves;
        OpenModel.SolveListener listener = new OpenModel.SolveListener() {
            @Override
            public MipStrategy before(Compilation compilation, int number) {
                if (script.data().model().solvesOnce()) {
                    requirePossible(compilation);
                }
                return (number == 1 ? start : start.withoutFile()).strategy(compilation);
            }

            @Override
            public void after(ScriptSolve solve) {
                solves.add(solve);
            }

            @Override
            public boolean wantsFixedDuals() {
                return arguments.has(Option.FIXED_DUALS);
            }
        };
        shared.catchInterruption();
        Deadline deadline = Deadline.in(timeLimit);
        try (OpenModel open = new OpenModel(
                script, arguments.has(Option.RELAX), settings, solvers, arguments.path(Option.KEEP), listener)) {
            try {
                if (open.runScript(deadline) == Pause.STOPPED) {
                    solves.stop();
                    console.warn(open.stoppedBy(deadline));
                }
            } catch (Failure inStatement) {
                if (open.last() != null) {
                    solves.stop();
                    deliver(open.last().outcome(), open.last().solved());
                }
                throw inStatement;
            }
            int code = open.last() == null
                    ? withoutSolve(solves)
                    : conclude(open.last().solved());
            return solves.isStopped() ? Main.NEGATIVE : code;
        }
    }

    private int withoutSolve(ScriptLog solves) {
        if (arguments.has(Option.JSON)) {
            console.print(Json.write(solves.addTo(ScriptLog.withoutSolve(model.name()))));
        } else {
            solves.lines().forEach(console::println);
        }
        return 0;
    }

    /** The verdict comes first, since the search for a conflict may take much longer than the solve. */
    private int conclude(Solving.Solved solved) {
        Outcome outcome = solved.outcome();
        if (outcome.result() != OutcomeStatus.INFEASIBLE && outcome.result() != OutcomeStatus.UNBOUNDED) {
            writeConflict(outcome, Diagnosis.NONE);
            return finish(outcome, solved);
        }
        boolean json = arguments.has(Option.JSON);
        if (json && outcome.result() == OutcomeStatus.INFEASIBLE) {
            console.printAside("mipc: infeasible; looking for a conflict\n");
        }
        deliver(outcome, solved);
        console.flush();
        // The time of a script's other solves says nothing of this one.
        double spent =
                log != null && !((BoundModel) input).data().model().solvesOnce() ? solved.seconds() : console.elapsed();
        int room = Diagnosis.LINES
                - report(outcome, solved).lines().size()
                - (log == null ? 0 : log.lines().size())
                - (arguments.has(Option.CONFLICT) ? 1 : 0);
        Diagnosis diagnosis = Diagnosis.of(
                solved, new Patience(solved.deadline(), spent, arguments.has(Option.CONFLICT)), room, console);
        if (!json) {
            diagnosis.lines().forEach(console::println);
        }
        writeConflict(outcome, diagnosis);
        if (json) {
            printJson(
                    outcome.noting(diagnosis.lines()),
                    solved,
                    diagnosis.fields().get());
        }
        return Main.NEGATIVE;
    }

    private void writeConflict(Outcome outcome, Diagnosis diagnosis) {
        Path file = arguments.path(Option.CONFLICT);
        Iis iis = diagnosis.iis();
        if (file != null && iis == null) {
            console.warn(SolverProblem.NO_CONFLICT.warning(
                    null,
                    file,
                    outcome.result() == OutcomeStatus.INFEASIBLE
                            ? "no conflict was found"
                            : "the model was not found infeasible"));
        } else if (file != null && iis != null) {
            Matrix conflict = iis.asModel();
            new ModelFile(new FileLayout(conflict), Format.of(file.toString()).template(), console).write(file);
            String line = "Wrote " + file + ": " + Summaries.line(MatrixSize.of(conflict)) + "; "
                    + (iis.isIrreducible() ? "it is irreducible" : "it may not be irreducible, since " + iis.doubt());
            if (arguments.has(Option.JSON)) {
                console.printAside(line + "\n");
            } else {
                console.println(line);
            }
        }
    }

    private void print(Outcome outcome, Solving.@Nullable Solved solved) {
        if (log != null) {
            log.lines().forEach(console::println);
        }
        report(outcome, solved).lines().forEach(console::println);
    }

    int verify() {
        Compilable chosen = ChosenSolve.of(shared, input);
        Path path = requireNonNull(arguments.path(Option.SOLUTION));
        arguments.exclude(Option.COMPLETE, Option.REDUCE);
        shared.files().reads(path);
        StartOptions start = StartOptions.of(shared);
        routeOutputs.claim(shared);

        // Routes need no matrix. A large file is a solver's, and is read while the model is compiled.
        Workers.Job<GivenSolutionFile> reading = Workers.start(() -> shared.solution(path));
        if (path.toFile().length() > LARGE_FILE) {
            compiledOnce(chosen);
        }
        GivenSolutionFile given = reading.join();
        Source file = given.file();
        Supplier<Compilation> compiled = () -> {
            verified = given.withItsColumns(compiledOnce(chosen), console);
            return verified;
        };
        if (arguments.has(Option.COMPLETE)) {
            compiledOnce(chosen);
            shared.catchInterruption();
        }
        // Tables need every variable, which routes alone do not give.
        return finish(
                file == null || RouteFile.recognises(file) || arguments.has(Option.COMPLETE)
                        ? given.withRemarks(
                                given.check(
                                        chosen, compiled, arguments.has(Option.RESULTS), shared.completion(), console),
                                arguments.has(Option.COMPLETE))
                        : Verification.ofAnyForm(
                                file, compiled.get(), start::shrink, arguments.has(Option.REDUCE), console),
                null);
    }

    private Compilation compiledOnce(Compilable chosen) {
        if (verified == null) {
            verified = shared.compileForCheck(chosen, shared.settings(arguments.has(Option.JSON)));
        }
        return verified;
    }

    private OutcomeReport report(Outcome outcome, Solving.@Nullable Solved solved) {
        return new OutcomeReport(
                model.name(),
                outcome,
                input.plugin(),
                arguments.has(Option.RELAX),
                solved,
                arguments.has(Option.COMPLETE));
    }

    private void deliver(Outcome outcome, Solving.@Nullable Solved solved) {
        // The answer comes first, so that a file that cannot be written does not lose it.
        if (!arguments.has(Option.JSON)) {
            print(outcome, solved);
        }
        routeOutputs.write(outcome);
        results.write(
                report(outcome, solved),
                () -> solved != null ? solved.compilation() : requireNonNull(verified),
                solved == null ? Deadline.never() : solved.deadline());
    }

    private int finish(Outcome outcome, Solving.@Nullable Solved solved) {
        deliver(outcome, solved);
        if (arguments.has(Option.JSON)) {
            printJson(outcome, solved, Map.of());
        }
        return outcome.result().isVerified() ? 0 : Main.NEGATIVE;
    }

    private void printJson(Outcome outcome, Solving.@Nullable Solved solved, Map<String, Object> more) {
        Map<String, Object> json = report(outcome, solved).json();
        json.putAll(more);
        console.print(Json.write(log == null ? json : log.addTo(json)));
    }
}
