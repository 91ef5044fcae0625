package mipc.tools.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.tables.TableCell;
import mipc.language.data.Data;
import mipc.language.ir.Expr;
import mipc.routing.FieldBinding;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Rounding;
import mipc.routing.RuleBinding;
import mipc.routing.cuts.CutFamily;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Variant;

/**
 * One cell of a study: the bound of a model on an instance, or with {@code integer} its optimum.
 *
 * @param model as {@link Variant#parse} reads it
 * @param builtIn the name of the model if it is a built-in one, which no file in the working directory may stand in for
 * @param file the instance's file
 */
public record StudyRun(
        String model,
        String builtIn,
        String file,
        Conventions conventions,
        InstanceOptions instance,
        Map<String, String> parameters,
        boolean integer,
        Solver solver,
        SolverOptions options)
        implements StudyRequest {
    @Override
    public int format() {
        return 1;
    }

    @Override
    public Class<?> worker() {
        return StudyWorker.class;
    }

    @Override
    public boolean sharesWorker() {
        return false;
    }

    /**
     * The name under which the result is stored: a hash of all that decides it. Neither paths, nor the time limit, nor the
     * release are part of it, so that results move between machines and outlive upgrades.
     */
    String key(Variant variant, Instance data) {
        List<Object> parts = new ArrayList<>();
        variant.model().sources().forEach(source -> parts.add(source.text()));
        for (Expr.Text name : variant.model().dataFiles(variant.model().beforeSolve())) {
            Path path = TextFiles.locate(name.value(), name.span());
            parts.add(Files.isRegularFile(path) ? table(path, name.span()) : "");
        }
        parts.add(variant.cuts().stream().sorted().map(CutFamily::spelling).toList());
        parts.add(List.of(
                data.labels(),
                data.depot(),
                data.demands() == null
                        ? List.of()
                        : Arrays.stream(data.demands().amounts()).boxed().toList(),
                instance.unitDemand()));
        parts.add(IntStream.range(0, data.size() * data.size())
                .mapToObj(k -> data.costs().between(k / data.size(), k % data.size()))
                .toList());
        parts.add(List.of(
                new TreeMap<>(parameters),
                integer,
                solver.name(),
                options.gap(),
                options.threads(),
                options.method().name(),
                new TreeMap<>(options.extra())));
        // Results that were stored without a limit on the fleet keep their keys.
        if (instance.fleet(data) != Instance.ANY_FLEET) {
            parts.add(instance.fleet(data));
        }
        // So do those on instances that have every road, and no field that the model takes.
        if (!Double.isNaN(data.noRoad())) {
            parts.add(Map.of("noRoad", data.noRoad()));
        }
        new FieldBinding(data, instance, new Data(variant.model()), Monitor.SILENT)
                .taken()
                .forEach((parameter, field) -> parts.add(Map.of(
                        parameter.name(),
                        field.cells().stream().map(TableCell::text).toList())));
        parts.addAll(new RuleBinding(data, instance, new Data(variant.model()), Monitor.SILENT).content());
        return Fingerprints.of(parts);
    }

    /** A table's text, with the decimal mark if one is stated; an xBASE file is no text. */
    private static String table(Path path, Span place) {
        Conventions.DecimalMark mark = place.source().conventions().decimalMark();
        try {
            return TextFiles.read(path, place).text() + (mark == null ? "" : mark.name());
        } catch (Failure binary) {
            return new String(TextFiles.bytes(path, place), ISO_8859_1);
        }
    }

    public Variant variant() {
        return builtIn.isEmpty()
                ? Variant.parse(model, Set.of(), conventions)
                : Variant.builtIn(builtIn, Variant.cutsOf(model));
    }

    @Override
    public Json.JsonObject toJson() {
        Charset encoding = conventions.encoding();
        Conventions.DecimalMark mark = conventions.decimalMark();
        return Json.object("model", model)
                .with("builtIn", builtIn)
                .with("file", file)
                .with("encoding", encoding == null ? "" : encoding.name())
                .with("decimalMark", mark == null ? "" : mark.name())
                .with("name", requireNonNullElse(instance.name(), ""))
                .with("depot", requireNonNullElse(instance.depot(), ""))
                .with("ignored", instance.ignored())
                .with("unitDemand", instance.unitDemand())
                .with("vehicles", instance.vehicles())
                .with("demandColumn", requireNonNullElse(instance.demandColumn(), ""))
                .with(
                        "rounding",
                        instance.rounding() == null ? "" : instance.rounding().name())
                .with("parameters", parameters)
                .with("integer", integer)
                .with("solver", solver.name())
                .with("timeLimit", options.timeLimit())
                .with("gap", options.gap())
                .with("threads", options.threads())
                .with("method", options.method().name())
                .with("solverOptions", options.extra());
    }

    public static StudyRun fromJson(JsonFields json) {
        InstanceOptions instance = new InstanceOptions(
                json.text("name").isEmpty() ? null : json.text("name"),
                json.text("depot").isEmpty() ? null : json.text("depot"),
                json.texts("ignored"),
                json.flag("unitDemand"),
                true,
                (int) json.number("vehicles"),
                json.text("demandColumn").isEmpty() ? null : json.text("demandColumn"),
                false,
                json.map().get("rounding") instanceof String rounding && !rounding.isEmpty()
                        ? Rounding.valueOf(rounding)
                        : null);
        Conventions conventions = new Conventions(
                json.text("encoding").isEmpty() ? null : Charset.forName(json.text("encoding")),
                json.text("decimalMark").isEmpty() ? null : Conventions.DecimalMark.valueOf(json.text("decimalMark")));
        SolverOptions options = new SolverOptions(
                json.number("timeLimit"),
                json.number("gap"),
                (int) json.number("threads"),
                SolverOptions.Method.valueOf(json.text("method")),
                json.pairs("solverOptions"));
        return new StudyRun(
                json.text("model"),
                json.text("builtIn"),
                json.text("file"),
                conventions,
                instance,
                json.pairs("parameters"),
                json.flag("integer"),
                Solver.valueOf(json.text("solver")),
                options);
    }
}
