package mipc.tools.scenarios;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mipc.base.source.Source;
import mipc.routing.cuts.CutFamily;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Variant;
import mipc.tools.study.Fingerprints;
import mipc.tools.study.JsonFields;
import mipc.tools.study.Measurement;
import mipc.tools.study.StudyRequest;
import mipc.tools.study.StudyRun;

/**
 * One solve of a model in one scenario.
 *
 * @param solve the model, the settings and the solver; its file is the scenario's own data, or empty
 * @param basis the hash of the model and of all data files, by which a worker knows that nobody has edited them
 */
record ScenarioRun(StudyRun solve, SharedRequest shared, String basis) implements StudyRequest {
    /**
     * What the runs of one model have in common.
     *
     * @param files the data of all scenarios
     * @param reports an expression for each name
     * @param variables those whose values are kept
     */
    record SharedRequest(
            List<String> files,
            Map<String, String> reports,
            List<String> variables,
            long seed,
            double strictTolerance,
            List<String> textColumns) {}

    @Override
    public int format() {
        return Measurement.FORMAT;
    }

    @Override
    public SolverOptions options() {
        return solve.options();
    }

    @Override
    public Class<?> worker() {
        return ScenarioWorker.class;
    }

    @Override
    public boolean sharesWorker() {
        return true;
    }

    /** Those of all scenarios, and then its own. */
    static List<String> files(List<String> shared, String own) {
        return Stream.concat(shared.stream(), Stream.of(own).filter(file -> !file.isEmpty()))
                .distinct()
                .toList();
    }

    static String basis(Variant variant, List<String> files, Fingerprints hashes) {
        return Fingerprints.of(List.of(
                variant.model().sources().stream().map(Source::text).toList(),
                variant.cuts().stream().sorted().map(CutFamily::spelling).toList(),
                files.stream().map(hashes::ofFile).toList()));
    }

    /** A hash of all that decides the result, but for the tables that the model reads. As for routing, paths and the time limit are left out. */
    String key() {
        Map<String, Object> parts = new TreeMap<>(toJson());
        parts.keySet().removeAll(List.of("model", "builtIn", "file", "files", "timeLimit"));
        // An option that a later release adds must leave the keys as they are, as long as it is not used.
        parts.values()
                .removeIf(
                        value -> List.of("", false, 0, 0.0, List.of(), Map.of()).contains(value));
        parts.replaceAll((name, value) -> value instanceof Map<?, ?> map ? new TreeMap<Object, Object>(map) : value);
        return Fingerprints.of(List.of(parts, solve.file().isEmpty()));
    }

    @Override
    public Map<String, Object> toJson() {
        return solve.toJson()
                .with("files", shared.files)
                .with("reports", shared.reports)
                .with("variables", shared.variables)
                .with("seed", String.valueOf(shared.seed))
                .with("strictTolerance", shared.strictTolerance)
                .with("textColumns", shared.textColumns)
                .with("basis", basis);
    }

    static ScenarioRun fromJson(JsonFields json) {
        return new ScenarioRun(
                StudyRun.fromJson(json),
                new SharedRequest(
                        json.texts("files"),
                        json.pairs("reports"),
                        json.texts("variables"),
                        Long.parseLong(json.text("seed")),
                        json.number("strictTolerance"),
                        json.texts("textColumns")),
                json.text("basis"));
    }
}
