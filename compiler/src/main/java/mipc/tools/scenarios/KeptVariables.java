package mipc.tools.scenarios;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import mipc.base.support.Json;
import mipc.base.system.AtomicFile;
import mipc.base.system.FileLedger;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.solving.results.CsvFolder;
import mipc.solving.results.ResultNames;
import mipc.solving.results.Results;
import mipc.tools.study.JsonFields;
import mipc.tools.study.Measurement;

/** The values of variables. A worker stores those of its run, and the report joins them into one long table for each variable. */
final class KeptVariables {
    static final String FOLDER = "variables";

    private KeptVariables() {}

    private static Path file(Path study, String key) {
        return study.resolve("values").resolve(key + ".json");
    }

    static void store(Outcome outcome, List<String> wanted, Path study, String key) {
        Matrix matrix = requireNonNull(outcome.matrix());
        double[] values = requireNonNull(outcome.solution().point()).values();
        List<Object> tables = new ArrayList<>();
        for (ResultNames.FamilyTable table : new ResultNames(matrix, false).tables()) {
            if (table.family().isVariable() && ScenarioPlan.keeps(wanted, table.name())) {
                List<List<Object>> rows = new ArrayList<>();
                for (int column : table.positions().toArray()) {
                    List<Object> row = new ArrayList<>();
                    Arrays.stream(matrix.columns().subscripts(column))
                            .forEach(member -> row.add(Results.cell(matrix.members(), member)));
                    row.add(Results.rounded(values[column]) + 0.0);
                    rows.add(row);
                }
                tables.add(Json.object("name", table.names().get(0))
                        .with("keys", table.keys())
                        .with("rows", rows));
            }
        }
        AtomicFile.write(
                file(study, key),
                Json.write(Json.object("format", Measurement.FORMAT).with("variables", tables)));
    }

    /** It holds one run's values at a time. Variables of one name that differ in their number of subscripts get a file each. */
    static void write(ScenarioPlan plan, Map<String, Measurement> results, Path study, FileLedger ledger) {
        Map<String, Integer> widths = new HashMap<>();
        Map<String, AtomicFile> files = new LinkedHashMap<>();
        try {
            for (ScenarioPlan.ScenarioCase one : plan.cases()) {
                boolean isKept =
                        !((ScenarioRun) one.run().run()).shared().variables().isEmpty()
                                && !Double.isNaN(
                                        requireNonNull(results.get(one.run().key()))
                                                .objective());
                for (JsonFields table : isKept ? read(study, one.run().key()) : List.<JsonFields>of()) {
                    List<String> keys = table.texts("keys");
                    String name = table.text("name")
                            + (widths.computeIfAbsent(table.text("name"), first -> keys.size()) == keys.size()
                                    ? ""
                                    : "~" + keys.size());
                    boolean isNew = !files.containsKey(name);
                    Path path = study.resolve(FOLDER).resolve(name + ".csv");
                    AtomicFile file = files.computeIfAbsent(name, unknown -> {
                        ledger.writes(path, "the study");
                        return AtomicFile.create(path);
                    });
                    OutputTable part = part(
                            plan.models().size() > 1 ? List.of(one.name(), one.model()) : List.of(one.name()),
                            keys,
                            (List<?>) requireNonNull(table.map().get("rows")));
                    file.stream().write(CsvFolder.render(part, isNew ? 0 : 1, part.size() + 1));
                }
            }
            files.values().forEach(AtomicFile::commit);
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(study.resolve(FOLDER), e);
        } finally {
            files.values().forEach(AtomicFile::close);
        }
    }

    private static List<JsonFields> read(Path study, String key) {
        try {
            return JsonFields.parse(TextFiles.read(file(study, key)).text()).objects("variables");
        } catch (IOException | Failure e) {
            throw Problem.CANNOT_READ
                    .failure(file(study, key), "it is missing or damaged")
                    .note("remove " + study.resolve("runs").resolve(key + ".json") + " to have its run repeated");
        }
    }

    private static OutputTable part(List<String> front, List<String> keys, List<?> rows) {
        List<Object> headings = new ArrayList<>(List.of("scenario", "model").subList(0, front.size()));
        keys.forEach(key -> headings.add(headings.contains(key) ? key + "_" + headings.size() : key));
        headings.add("value");
        return new OutputTable(
                "",
                headings,
                0,
                rows.size(),
                line -> {
                    List<Object> cells = new ArrayList<>(front);
                    cells.set(0, ScenarioReport.label(front.get(0)));
                    cells.addAll((List<?>) rows.get(line));
                    return cells;
                },
                false);
    }
}
