package mipc.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import mipc.base.source.Conventions;
import mipc.base.source.Source;
import mipc.base.source.StreamedFile;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.routing.InstanceOptions;
import mipc.routing.files.InstanceFiles;
import mipc.tools.inputs.FileModel;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.NamedModel;
import mipc.tools.inputs.Variant;

/**
 * A checked model with the data bound to it so far. It is immutable, so one model can be given many sets of data, on
 * any thread. Methods throw {@link MipcException} on bad input. A model's {@code printf}, {@code display} and output
 * tables are skipped.
 *
 * <pre>{@code
 * Answer answer = Mipc.builtIn("pq-plus").withData(Path.of("tc20-1.vrp")).with("Q", 3).compile().solve();
 * }</pre>
 */
public final class Mipc {
    private final NamedModel model;
    private final List<Source> files;
    private final Map<String, ParameterValue> parameters;

    private Mipc(NamedModel model, List<Source> files, Map<String, ParameterValue> parameters) {
        this.model = model;
        this.files = files;
        this.parameters = parameters;
    }

    private static Mipc of(Callable<NamedModel> model) {
        return new Mipc(MipcException.translating(model), List.of(), Map.of());
    }

    private static NamedModel read(StreamedFile file) {
        NamedModel model = NamedModel.of(file.name(), file, Set.of());
        return model instanceof FileModel matrix
                ? new FileModel(matrix.name(), matrix.file().preloaded())
                : model;
    }

    /**
     * Reads a model file.
     *
     * @param file a model in GNU MathProg, or an MPS or CPLEX LP file, which takes no data; it may be packed
     * @return the model, without data but for its own data section
     */
    public static Mipc load(Path file) {
        return of(() -> read(StreamedFile.of(file, Conventions.UNKNOWN)));
    }

    /**
     * Reads a model from memory.
     *
     * @param text a model in GNU MathProg, MPS or CPLEX LP
     * @return the model, without data but for its own data section
     */
    public static Mipc parse(String text) {
        return of(() -> read(StreamedFile.of("model", text)));
    }

    /**
     * Takes a routing formulation that ships with mipc.
     *
     * @param name as {@code mipc list} gives it
     * @return the model, without data
     */
    public static Mipc builtIn(String name) {
        return of(() -> Variant.builtIn(name, Set.of()));
    }

    /**
     * Adds a file of data.
     *
     * @param file MathProg data, a routing instance or its table of demands, or a workbook with those two
     * @return this model with those data as well
     */
    public Mipc withData(Path file) {
        return adding(
                MipcException.translating(() -> InstanceFiles.texts(file, Conventions.UNKNOWN, InstanceOptions.NONE)));
    }

    /**
     * Adds data from memory.
     *
     * @param text MathProg data or a routing instance
     * @return this model with those data as well
     */
    public Mipc withDataText(String text) {
        return adding(List.of(Source.of("data", text)));
    }

    private Mipc adding(List<Source> more) {
        return new Mipc(model, Stream.concat(files.stream(), more.stream()).toList(), parameters);
    }

    /**
     * Sets a parameter, overriding the data.
     *
     * @param parameter one without subscripts, or one member such as {@code hours['2027-01-11']}
     * @param value its value
     * @return this model with that setting
     */
    public Mipc with(String parameter, double value) {
        return setting(parameter, ParameterValue.of(value));
    }

    /**
     * Sets a symbolic parameter, overriding the data.
     *
     * @param parameter one without subscripts, or one member such as {@code depot['north']}
     * @param value its value
     * @return this model with that setting
     */
    public Mipc with(String parameter, String value) {
        return setting(parameter, ParameterValue.of(value));
    }

    private Mipc setting(String parameter, ParameterValue value) {
        Map<String, ParameterValue> more = new LinkedHashMap<>(parameters);
        more.put(parameter, value);
        return new Mipc(model, files, more);
    }

    /** {@return the program that the model and its data give} */
    public Program compile() {
        return compile(false);
    }

    /** {@return the same program without integrality} */
    public Program compileRelaxation() {
        return compile(true);
    }

    /**
     * Opens the model, to be changed and solved again and again. A script runs as far as its text goes. Of a model in MathProg, the
     * {@code solve} and what prints are left out.
     *
     * @return a workspace of its own, which must be closed
     */
    public Workspace open() {
        return new Workspace(settings -> model.variant("a workspace").bind(inputs(settings)));
    }

    private Inputs inputs(GroundingOptions settings) {
        settings.files().reads(files);
        InstanceOptions options = parameters.containsKey("Q") ? InstanceOptions.WITH_CAPACITY : InstanceOptions.NONE;
        return Inputs.of(files, parameters, options, settings.monitor());
    }

    private Program compile(boolean relax) {
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        GroundingOptions settings = GroundingOptions.quiet(warning -> warnings.add(warning.toString()));
        return MipcException.translating(() -> {
            if (model instanceof FileModel matrix && !(files.isEmpty() && parameters.isEmpty())) {
                throw matrix.takesNoData();
            }
            Compilable bound = model.bind(inputs(settings));
            Compilation compilation = bound.compile(relax, settings);
            return new Program(bound, compilation, settings.files(), List.copyOf(warnings));
        });
    }
}
