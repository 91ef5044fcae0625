package mipc.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.base.system.Memory;
import mipc.cli.options.Arguments;
import mipc.cli.options.Option;
import mipc.cli.report.ProfileReport;
import mipc.cli.report.Summaries;
import mipc.formats.emit.Format;
import mipc.formats.emit.FormatTemplate;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Profile;
import mipc.language.ground.context.RowLayout;
import mipc.language.ir.Entity;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.solve.Reduced;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.plugin.RoutingPlugin;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.NamedModel;
import org.jspecify.annotations.Nullable;

/** {@code mipc compile}. */
record CompileCommand(Arguments arguments, Console console) {
    /** What is left of the inputs once the matrix is built. */
    private record Built(
            Compilation compilation,
            @Nullable Reduced reduced,
            String solve,
            Map<String, Object> solveFields,
            String file,
            @Nullable Profile profile,
            double began,
            double ended) {}

    int run() {
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        boolean streams = streams();
        if (streams && arguments.has(Option.JSON)) {
            throw arguments.usage("-o - and --json both need standard output");
        }
        arguments.exclude(Option.FORMAT, Option.TEMPLATE);
        String named = arguments.text(Option.FORMAT);
        Format format = named != null
                ? arguments.choice("the format", named, List.of(Format.values()))
                : Format.of(requireNonNullElse(arguments.text(Option.OUTPUT), ""));
        Path custom = arguments.path(Option.TEMPLATE);
        SharedOptions shared = new SharedOptions(arguments, console);

        Source own = custom == null ? null : shared.read(custom);
        FormatTemplate template = own == null ? format.template() : FormatTemplate.of(own);
        boolean byColumns = own == null && format != Format.LP;
        Built built = build(shared, operands, byColumns, own == null ? format.extension() : extension(own));
        Matrix matrix = built.compilation.matrix();
        if (Main.ownsProcess()) {
            Memory.reclaim(matrix.bytes());
        }
        FileLayout layout = new FileLayout(matrix);
        if (own == null && format == Format.LP) {
            layout.warnOfExponents(console);
        }
        ModelFile writer = new ModelFile(layout, template, console);
        try {
            if (streams) {
                writer.write(console.stream());
            } else {
                writer.write(Path.of(built.file));
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(built.file, e);
        }
        if (built.profile != null) {
            console.printAside(new ProfileReport(built.profile, matrix)
                    .table(built.began, built.ended - built.began, console.elapsed() - built.ended)
                    .text());
        }
        report(built, streams, byColumns && matrix.objective().maximize());
        return 0;
    }

    private boolean streams() {
        String output = arguments.text(Option.OUTPUT);
        return "-".equals(output) || "/dev/stdout".equals(output);
    }

    private Built build(SharedOptions shared, List<String> operands, boolean byColumns, String extension) {

        NamedModel model = shared.model(operands.get(0));
        Inputs inputs = shared.inputs(operands.subList(1, operands.size()), List.of(model));
        StartOptions start = StartOptions.of(shared);
        if (!streams()) {
            shared.writes(Option.OUTPUT);
        }

        double began = console.elapsed();
        Profile profile = arguments.has(Option.PROFILE)
                ? new Profile(model.variant(Option.PROFILE.flag()).model())
                : null;
        GroundingOptions settings =
                shared.settings(streams() || arguments.has(Option.JSON)).profiled(profile);
        GroundingOptions laidOut = byColumns ? settings.laidOut(RowLayout.BY_COLUMNS) : settings;
        Compilable bound = ChosenSolve.of(shared, model.bind(inputs));
        Reduced shrunk = arguments.has(Option.REDUCE) ? start.shrink(bound.compile(false, laidOut)) : null;
        Compilation compilation = shrunk == null ? shared.compile(bound, laidOut) : shrunk.forFile();
        double ended = console.elapsed();
        Entity skipped = compilation.plugin().replacedConstraint();
        if (skipped != null) {
            console.warn(RoutingProblem.PARTIAL_FAMILY.warning(null, skipped.name() + " " + skipped.alias()));
        }
        String file = streams() ? "standard output" : arguments.text(Option.OUTPUT);
        if (file == null) {
            file = defaultName(model, inputs, compilation, extension);
            shared.files().writes(Path.of(file), "compile");
        }
        ChosenSolve chosen = bound instanceof ChosenSolve solve ? solve : null;
        return new Built(
                compilation.detached(),
                shrunk,
                chosen == null ? "" : chosen.sentence() + "\n",
                chosen == null ? Map.of() : chosen.fields(),
                file,
                profile,
                began,
                ended);
    }

    /** A template called x.json.vm writes .json files. */
    private static String extension(Source template) {
        return template.stem().contains(".")
                ? template.stem().substring(template.stem().lastIndexOf('.') + 1)
                : "txt";
    }

    private String defaultName(NamedModel model, Inputs inputs, Compilation compilation, String extension) {
        List<String> parts = new ArrayList<>(List.of(model.stem()));
        for (CutFamily family : model.cuts()) {
            parts.add(family.spelling());
        }
        Routing routing = RoutingPlugin.routingOf(compilation.plugin());
        for (Source data : inputs.data()) {
            if (!parts.contains(data.stem())) {
                parts.add(data.stem());
            }
        }
        if (routing != null) {
            parts.add(routing.instance().name()
                    + (Double.isFinite(routing.capacity()) ? "-Q" + Numerals.brief(routing.capacity()) : "")
                    + (routing.limitsFleet() ? "-K" + routing.vehicles() : ""));
        } else if (inputs.instance() != null) {
            parts.add(inputs.instance().name());
        }
        for (Map.Entry<String, ParameterValue> setting : inputs.parameters().entrySet()) {
            if (routing == null || !setting.getKey().equals("Q")) {
                parts.add(setting.getKey() + setting.getValue().typed());
            }
        }
        if (arguments.has(Option.REDUCE)) {
            parts.add("reduced");
        }
        if (compilation.relaxed()) {
            parts.add("relaxed");
        }
        if (arguments.has(Option.SOLVE)) {
            parts.add("solve" + arguments.text(Option.SOLVE));
        }
        String name = String.join("-", parts).replaceAll("[^\\p{L}\\d._+-]", "_");
        return Path.of("out", name.substring(0, Math.min(name.length(), 120)) + "." + extension)
                .toString();
    }

    private void report(Built built, boolean streams, boolean negated) {
        Compilation compilation = built.compilation;
        String file = built.file;
        MatrixSize size = compilation.size();
        if (arguments.has(Option.JSON)) {
            Map<String, Object> json =
                    Json.object("model", compilation.matrix().name()).with("file", file);
            json.putAll(Summaries.json(size));
            json.put("negated", negated);
            json.putAll(built.solveFields);
            Summaries.addCuts(compilation, json);
            Summaries.addReduction(built.reduced, json);
            console.print(Json.write(json));
            return;
        }
        String text = "Wrote " + file + ": " + Summaries.line(size) + "\n" + built.solve
                + (compilation.cutting() == null ? "" : "Cuts: " + Summaries.line(compilation.cutting()) + "\n")
                + (compilation.generation() == null
                        ? ""
                        : "Pricing: " + Summaries.line(compilation.generation()) + "\n")
                + (built.reduced == null ? "" : "Reduced: " + Summaries.line(built.reduced) + "\n")
                + (negated
                        ? "The model maximises. MPS holds its costs negated, so solvers report the optimum negated.\n"
                        : "");
        if (streams) {
            console.printAside(text);
        } else {
            console.println(text.stripTrailing());
        }
    }
}
