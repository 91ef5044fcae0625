package mipc.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import mipc.base.report.TextTable;
import mipc.base.source.Conventions;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.base.system.FileLedger;
import mipc.base.system.Interruption;
import mipc.cli.options.Arguments;
import mipc.cli.options.Command;
import mipc.cli.options.Option;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.matrix.formula.Formulas;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.solve.Preparation;
import mipc.routing.InstanceOptions;
import mipc.routing.Rounding;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.InstanceFiles;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.solver.SolverOptions.Method;
import mipc.tools.inputs.FileModel;
import mipc.tools.inputs.GivenSolutionFile;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Variant;
import mipc.tools.inputs.Verification;
import org.jspecify.annotations.Nullable;

/** Turns the options that commands share into what the pipeline takes. */
record SharedOptions(Arguments arguments, Console console, FileLedger files) {
    SharedOptions(Arguments arguments, Console console) {
        this(arguments, console, new FileLedger());
    }

    Conventions conventions() {
        String name = arguments.text(Option.ENCODING);
        Charset encoding = name == null ? null : Conventions.encodingNamed(name);
        if (name != null && encoding == null) {
            throw arguments.bad(Option.ENCODING, "the name of an encoding, such as cp1252 or gbk", name);
        }
        String mark = arguments.text(Option.DECIMAL_MARK);
        return new Conventions(
                encoding,
                mark == null
                        ? null
                        : arguments.choice("the decimal mark", mark, List.of(Conventions.DecimalMark.values())));
    }

    Source read(Path file) {
        files.reads(file);
        Source source = TextFiles.read(file, conventions());
        source.warnings().forEach(console::warn);
        return source;
    }

    GivenSolutionFile solution(Path place) {
        return GivenSolutionFile.read(place, conventions(), files, console);
    }

    /** How long a plan may take to be completed; null unless it is to be. */
    @Nullable
    Deadline completion() {
        return arguments.has(Option.COMPLETE)
                ? Deadline.in(arguments.amount(Option.TIME_LIMIT, Double.POSITIVE_INFINITY))
                : null;
    }

    /** The model against which solutions are checked. To complete one, its conditions must be rows too. */
    Compilation compileForCheck(Compilable model, GroundingOptions settings) {
        boolean relax = arguments.has(Option.RELAX);
        return arguments.has(Option.COMPLETE)
                ? model.compile(relax, settings)
                : Verification.compile(model, relax, settings);
    }

    /** Data files and instances. */
    List<Source> read(List<String> names) {
        List<Source> sources = new ArrayList<>();
        for (String name : names) {
            files.reads(Path.of(name));
            for (Source source : InstanceFiles.texts(Path.of(name), conventions(), instanceOptions())) {
                source.warnings().forEach(console::warn);
                sources.add(source);
            }
        }
        return sources;
    }

    NamedModel model(String spelling) {
        return noted(NamedModel.parse(spelling, cuts(), conventions()));
    }

    /** The word {@code all} stands for some formulations. */
    List<NamedModel> models(String list, List<String> all) {
        return NamedModel.parseAll(list, all, cuts(), conventions()).stream()
                .map(this::noted)
                .toList();
    }

    /** A model for a command that gives it instances. */
    Variant variant(String spelling) {
        return model(spelling).variant(arguments.command().spelling());
    }

    /** The word {@code all} stands for some formulations. */
    List<Variant> variants(String list, List<String> all) {
        return models(list, all).stream()
                .map(model -> model.variant(arguments.command().spelling()))
                .toList();
    }

    private NamedModel noted(NamedModel model) {
        if (model instanceof Variant variant) {
            variant.model().warnings().forEach(console::warn);
        }
        model.noteInputs(files);
        return model;
    }

    /** Claims the file that an option names, so that a clash is refused before any work is done. */
    void writes(Option option) {
        Path file = arguments.path(option);
        if (file != null) {
            files.writes(file, option.flag());
        }
    }

    /** The data for some models, of which one at least must take them. */
    Inputs inputs(List<String> names, List<NamedModel> models) {
        boolean taken = names.isEmpty() && parameters().isEmpty();
        for (NamedModel model : models) {
            taken |= model instanceof Variant;
        }
        if (!taken) {
            throw ((FileModel) models.get(0))
                    .takesNoData()
                    .note("see: mipc " + arguments.command().spelling() + " --help");
        }
        Inputs inputs = Inputs.of(read(names), ParameterValue.parseAll(parameters()), instanceOptions(), console);
        for (Option option : List.of(Option.DEMAND_COLUMN, Option.ROUND)) {
            if (arguments.has(option) && inputs.instance() == null) {
                throw RoutingProblem.NOT_ROUTING.failure(option.flag(), "an instance file");
            }
        }
        if (arguments.has(Option.VEHICLES)
                && inputs.instance() == null
                && !(arguments.command() == Command.SIZES_OF && arguments.has(Option.FAMILY))) {
            throw RoutingProblem.NOT_ROUTING.failure(Option.VEHICLES.flag(), "an instance file");
        }
        return inputs;
    }

    Map<String, String> parameters() {
        Map<String, String> parameters = arguments.pairs(Option.PARAMETER);
        if (arguments.has(Option.CAPACITY)
                && parameters.put("Q", Numerals.exact(arguments.positive(Option.CAPACITY))) != null) {
            throw arguments.usage("-Q and -p Q= exclude each other");
        }
        return parameters;
    }

    InstanceOptions instanceOptions() {
        arguments.exclude(Option.PLAIN, Option.VEHICLES);
        arguments.exclude(Option.DEMAND_COLUMN, Option.UNIT_DEMAND);
        return new InstanceOptions(
                arguments.text(Option.INSTANCE),
                arguments.text(Option.DEPOT),
                arguments.all(Option.IGNORE),
                arguments.has(Option.UNIT_DEMAND),
                arguments.has(Option.CAPACITY)
                        || arguments.pairs(Option.PARAMETER).containsKey("Q"),
                arguments.count(Option.VEHICLES, 0, Integer.MAX_VALUE),
                arguments.text(Option.DEMAND_COLUMN),
                arguments.has(Option.PLAIN),
                arguments.has(Option.ROUND)
                        ? arguments.choice(
                                "--round", arguments.all(Option.ROUND).get(0), List.of(Rounding.values()))
                        : null);
    }

    Set<CutFamily> cuts() {
        Set<CutFamily> cuts = new TreeSet<>();
        for (String word :
                arguments.has(Option.CUTS) ? arguments.all(Option.CUTS).get(0).split(",", -1) : new String[0]) {
            cuts.add(arguments.choice("a family of cuts", word, List.of(CutFamily.values())));
        }
        return cuts;
    }

    /** What a model prints goes to standard error when standard output is taken. */
    GroundingOptions settings(boolean outputIsTaken) {
        double tolerance = arguments.amount(Option.STRICT_TOLERANCE, 0);
        if (arguments.has(Option.STRICT_TOLERANCE) && tolerance < Formulas.LEAST_STRICT_TOLERANCE) {
            throw arguments.bad(
                    Option.STRICT_TOLERANCE,
                    "a number from " + Numerals.brief(Formulas.LEAST_STRICT_TOLERANCE) + " up",
                    Numerals.brief(tolerance));
        }
        return GroundingOptions.of(
                        arguments.seed(),
                        outputIsTaken ? console::printAside : console::print,
                        arguments.has(Option.ALLOW_WRITE),
                        files,
                        console)
                .withStrictTolerance(tolerance)
                .withTextColumns(arguments.all(Option.TEXT))
                .connected(arguments.connections());
    }

    /** Compiles with the cuts, for the commands that solve nothing more. */
    Compilation compile(NamedModel model, Inputs inputs, GroundingOptions settings) {
        return compile(model.bind(inputs), settings);
    }

    Compilation compile(Compilable model, GroundingOptions settings) {
        return Preparation.forFile(
                model.compile(arguments.has(Option.RELAX), settings),
                arguments.amount(Option.TIME_LIMIT, Double.POSITIVE_INFINITY),
                console);
    }

    /** From now on Ctrl-C stops the solving, and leaves the run to report what it has. */
    void catchInterruption() {
        if (Main.ownsProcess()) {
            Interruption.catchFirst(() -> console.printAside("mipc: stopping; Ctrl-C again ends at once\n"));
        }
    }

    Solver solver() {
        String name = arguments.text(Option.SOLVER);
        Solver solver =
                name == null ? Solver.automatic() : arguments.choice("the solver", name, List.of(Solver.values()));
        solver.requirePresent();
        return solver;
    }

    SolverOptions solverOptions(double timeLimit, int threads) {
        String method = arguments.text(Option.METHOD);
        return new SolverOptions(
                arguments.amount(Option.TIME_LIMIT, timeLimit),
                arguments.amount(Option.GAP, 0),
                arguments.count(Option.THREADS, threads, 4096),
                method == null
                        ? Method.AUTOMATIC
                        : arguments.choice("the method", method, List.of(Method.SIMPLEX, Method.BARRIER)),
                arguments.pairs(Option.SOLVER_OPTION));
    }

    /** Prints a table in the form that was asked for. Only people get thousands separators. */
    void print(Object json, Function<Boolean, TextTable> table) {
        arguments.exclude(Option.JSON, Option.CSV);
        arguments.exclude(Option.JSON, Option.MARKDOWN);
        arguments.exclude(Option.CSV, Option.MARKDOWN);
        console.print(
                arguments.has(Option.JSON)
                        ? Json.write(json)
                        : arguments.has(Option.CSV)
                                ? table.apply(false).csv()
                                : arguments.has(Option.MARKDOWN)
                                        ? table.apply(true).markdown()
                                        : table.apply(true).text());
    }
}
