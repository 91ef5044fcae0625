package mipc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import mipc.emit.Format;
import mipc.matrix.Matrix;
import mipc.pipeline.Checking;
import mipc.pipeline.Compilation;
import mipc.pipeline.Inputs;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Solving;
import mipc.pipeline.Variant;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.files.RouteFile;
import mipc.routing.plot.LayerPlot;
import mipc.routing.plot.RoutePlot;
import mipc.routing.routes.Layers;
import mipc.routing.routes.Routes;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.source.Failure;
import mipc.source.Source;
import mipc.support.Json;
import mipc.support.Numerals;
import mipc.support.system.AtomicFile;
import mipc.support.system.Interruption;
import mipc.support.system.Workers;
import org.jspecify.annotations.Nullable;

/** {@code mipc solve} and {@code mipc verify}, which differ only in where the solution comes from. */
final class SolveCommand {
    private static final long LARGE_FILE = 4 << 20;

    private final Arguments arguments;
    private final Console console;
    private final SharedOptions requests;
    private final Variant variant;

    private final Inputs.Bound input;

    SolveCommand(Arguments arguments, Console console) {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        this.arguments = arguments;
        this.console = console;
        this.requests = new SharedOptions(arguments, console);
        if (arguments.command() == Command.VERIFY && !arguments.has(Option.SOLUTION)) {
            throw arguments.usage("verify needs --solution FILE");
        }

        this.variant = requests.variant(operands.get(0));
        this.input = requests.inputs(operands.subList(1, operands.size())).bind(variant.model());
    }

    int solve() {
        SolverOptions options = requests.solverOptions(Double.POSITIVE_INFINITY, 0);
        checkOutputs();
        Path keep = arguments.path(Option.KEEP);
        for (String name : keep == null ? List.<String>of() : Solver.FILES) {
            requests.files().writes(requireNonNull(keep).resolve(name), Option.KEEP.flag());
        }
        options.outputs()
                .forEach((name, file) -> requests.files().writes(file, Option.SOLVER_OPTION.flag() + " " + name));
        if (keep != null || arguments.has(Option.SOLVER)) {
            Workers.start(Format.MPS::template);
        }
        // A missing program is reported before a long compile, while the embedded solver loads during it.
        Solver named = arguments.has(Option.SOLVER) ? requests.solver() : null;
        Compilation compilation = Compilation.of(
                input,
                arguments.has(Option.RELAX),
                variant.cuts(),
                requests.settings(arguments.has(Option.JSON)).forMps());
        // A picture that cannot be drawn should not cost a solve.
        if ((arguments.has(Option.PLOT) || arguments.has(Option.ROUTES)) && compilation.arcs() == null) {
            throw withoutArcs();
        }
        if (arguments.has(Option.PLOT_LAYERS)) {
            layers(compilation.matrix());
        }
        Solving solving = new Solving(named != null ? named : requests.solver(), options, keep, console);
        if (Main.ownsProcess()) {
            Interruption.catchFirst(() -> console.printAside("mipc: stopping; Ctrl-C again ends at once\n"));
        }
        Solving.Solved solved = solving.solve(compilation);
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
        solving.conclude(solved).notes().stream()
                .skip(solved.outcome().notes().size())
                .forEach(console::println);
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
        requests.files().reads(path);
        checkOutputs();
        Supplier<Compilation> compiler = () -> Checking.compile(
                input, arguments.has(Option.RELAX), variant.cuts(), requests.settings(arguments.has(Option.JSON)));
        // Routes need no matrix. A large file is a solver's, and is read while the model is compiled.
        Workers.Job<Source> reading = Workers.start(() -> requests.read(path));
        Compilation early = path.toFile().length() > LARGE_FILE ? compiler.get() : null;
        return finish(Checking.file(reading.join(), input, early == null ? compiler : () -> early, console), null);
    }

    private void checkOutputs() {
        for (Option option : List.of(Option.ROUTES, Option.PLOT, Option.PLOT_LAYERS)) {
            if (arguments.has(option)) {
                input.requireRouting(option.flag());
            }
            requests.writes(option);
        }
    }

    private static Failure withoutArcs() {
        return RoutingProblem.NOT_ROUTING.failure("--plot or --routes", "arc variables x[i,j]");
    }

    private List<Layers.Arc> layers(@Nullable Matrix matrix) {
        List<Layers.Arc> layers =
                matrix == null ? List.of() : Layers.ofAny(input.requireRouting("--plot-layers"), matrix);
        if (layers.isEmpty()) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "--plot-layers",
                    "a solver's solution with position variables, as in pq, path-strong or circuit-strong");
        }
        return layers;
    }

    private OutcomeReport report(Outcome outcome, Solving.@Nullable Solved solved) {
        return new OutcomeReport(variant.name(), outcome, input.routing(), arguments.has(Option.RELAX), solved);
    }

    private void deliver(Outcome outcome, Solving.@Nullable Solved solved) {
        // The answer comes first, so that a file that cannot be written does not lose it.
        if (!arguments.has(Option.JSON)) {
            report(outcome, solved).lines().forEach(console::println);
        }
        if (input.routing() != null && !Double.isNaN(outcome.objective())) {
            writeFiles(outcome, input.routing());
        }
    }

    private int finish(Outcome outcome, Solving.@Nullable Solved solved) {
        deliver(outcome, solved);
        if (arguments.has(Option.JSON)) {
            console.print(Json.write(report(outcome, solved).json()));
        }
        return outcome.result().isVerified() ? 0 : Main.NEGATIVE;
    }

    private void writeFiles(Outcome outcome, Routing routing) {
        String title = variant.name() + " on " + routing.instance().name() + ", Q = "
                + Numerals.brief(routing.capacity()) + ": " + (!outcome.result().isVerified() ? "rejected, " : "")
                + (arguments.has(Option.RELAX) ? "bound " : "cost ") + Numerals.general(outcome.objective(), 8);
        Routes routes = outcome.routes();
        if (arguments.has(Option.ROUTES) && routes != null && outcome.result().isVerified()) {
            write(Option.ROUTES, RouteFile.write(routes, routing.instance()));
        } else if (arguments.has(Option.ROUTES)) {
            console.warn(
                    RoutingProblem.IGNORED.warning(null, "--routes").withNote("there are no verified routes to write"));
        }
        if (arguments.has(Option.PLOT)) {
            if (outcome.weights() != null) {
                write(Option.PLOT, RoutePlot.svg(routing, outcome.weights(), title));
            } else if (routes != null) {
                write(Option.PLOT, RoutePlot.svg(routing, routes, title));
            } else {
                throw withoutArcs();
            }
        }
        if (arguments.has(Option.PLOT_LAYERS)) {
            write(
                    Option.PLOT_LAYERS,
                    LayerPlot.svg(
                            routing,
                            layers(outcome.matrix()),
                            requireNonNull(outcome.solution().point()).values(),
                            title));
        }
    }

    private void write(Option option, String text) {
        AtomicFile.write(requireNonNull(arguments.path(option)), text);
        console.printAside("Wrote " + arguments.text(option) + "\n");
    }
}
