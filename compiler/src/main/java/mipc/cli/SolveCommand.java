package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Json;
import mipc.base.system.Deadline;
import mipc.base.system.Interruption;
import mipc.base.system.Workers;
import mipc.cli.options.Arguments;
import mipc.cli.options.Command;
import mipc.cli.options.Option;
import mipc.language.ground.context.RowLayout;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.routing.files.RouteFile;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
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

    SolveCommand(Arguments arguments, Console console) {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        this.arguments = arguments;
        this.console = console;
        this.shared = new SharedOptions(arguments, console);
        if (arguments.command() == Command.VERIFY && !arguments.has(Option.SOLUTION)) {
            throw arguments.usage("verify needs --solution FILE");
        }

        if (arguments.has(Option.RANGES) && !arguments.has(Option.RESULTS)) {
            throw arguments.usage("--ranges needs --results");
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
        Path keep = arguments.path(Option.KEEP);
        for (String name : keep == null ? List.<String>of() : Solver.FILES) {
            shared.files().writes(requireNonNull(keep).resolve(name), Option.KEEP.flag());
        }
        options.own()
                .outputs()
                .forEach((name, file) -> shared.files().writes(file, Option.SOLVER_OPTION.flag() + " " + name));

        // A missing program is reported before a long compile, while the embedded solver loads during it.
        Solver named = arguments.has(Option.SOLVER) ? shared.solver() : null;
        Compilation compilation = input.compile(
                arguments.has(Option.RELAX),
                shared.settings(arguments.has(Option.JSON)).laidOut(RowLayout.BOTH_WAYS));
        routeOutputs.requirePossible(compilation.matrix());
        results.requirePossible(compilation.matrix());
        Solving solving = new Solving(named != null ? named : shared.solver(), options, keep, console);
        MipStrategy strategy = start.strategy(compilation);
        if (Main.ownsProcess()) {
            Interruption.catchFirst(() -> console.printAside("mipc: stopping; Ctrl-C again ends at once\n"));
        }
        Solving.Solved solved = solving.solve(compilation, strategy);
        return solved.outcome().result() == OutcomeStatus.INFEASIBLE
                ? explain(solving, solved)
                : conclude(solving, solved);
    }

    /** The verdict comes first, since the search for a conflict may take much longer than the solve. */
    private int explain(Solving solving, Solving.Solved solved) {
        if (arguments.has(Option.JSON)) {
            console.printAside("mipc: infeasible; looking for a conflict\n");
            return finish(solving.conclude(solved), solved);
        }
        report(solved.outcome(), solved).lines().forEach(console::println);
        console.flush();
        results.write(solved.outcome(), solved.deadline());
        requireNonNull(solving.conclude(solved).conflict()).describe().forEach(console::println);
        return Main.NEGATIVE;
    }

    private int conclude(Solving solving, Solving.Solved solved) {
        Outcome outcome;
        try {
            outcome = solving.conclude(solved);
        } catch (Failure inStatement) {
            // A fault in a statement after solve must not cost the solve.
            deliver(solved.outcome(), solved);
            throw inStatement;
        }
        return finish(outcome, solved);
    }

    int verify() {
        Path path = requireNonNull(arguments.path(Option.SOLUTION));
        shared.files().reads(path);
        StartOptions start = StartOptions.of(shared);
        routeOutputs.claim(shared);
        Supplier<Compilation> compiler = () ->
                Verification.compile(input, arguments.has(Option.RELAX), shared.settings(arguments.has(Option.JSON)));
        // Routes need no matrix. A large file is a solver's, and is read while the model is compiled.
        Workers.Job<Source> reading = Workers.start(() -> shared.read(path));
        Compilation early = path.toFile().length() > LARGE_FILE ? compiler.get() : null;
        Supplier<Compilation> compiled = early == null ? compiler : () -> early;
        Source file = reading.join();
        // Tables need every variable, which routes alone do not give.
        return finish(
                RouteFile.recognises(file)
                        ? Verification.of(file, input, compiled, arguments.has(Option.RESULTS), console)
                        : Verification.ofAnyForm(
                                file, compiled.get(), start::shrink, arguments.has(Option.REDUCE), console),
                null);
    }

    private OutcomeReport report(Outcome outcome, Solving.@Nullable Solved solved) {
        return new OutcomeReport(model.name(), outcome, input.plugin(), arguments.has(Option.RELAX), solved);
    }

    private void deliver(Outcome outcome, Solving.@Nullable Solved solved) {
        // The answer comes first, so that a file that cannot be written does not lose it.
        if (!arguments.has(Option.JSON)) {
            report(outcome, solved).lines().forEach(console::println);
        }
        routeOutputs.write(outcome);
        results.write(outcome, solved == null ? Deadline.never() : solved.deadline());
    }

    private int finish(Outcome outcome, Solving.@Nullable Solved solved) {
        deliver(outcome, solved);
        if (arguments.has(Option.JSON)) {
            console.print(Json.write(report(outcome, solved).json()));
        }
        return outcome.result().isVerified() ? 0 : Main.NEGATIVE;
    }
}
