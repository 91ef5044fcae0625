package mipc.tools.scenarios;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.Footnotes;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.language.data.ParameterValue;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.tools.study.StudyProblem;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of a CSV file or a sheet, one in each row. An empty cell leaves its parameter as the data have it.
 *
 * @param names the parameters and members that head its columns
 */
public record ScenarioTable(List<String> names, List<Scenario> scenarios) {
    public static final ScenarioTable NONE = new ScenarioTable(List.of(), List.of(Scenario.BASE));

    private static final List<String> LABEL = List.of("scenario", "name");
    private static final List<String> DATA = List.of("data", "data file", "file");

    /** Any other heading may be a misspelt parameter. */
    private static final List<String> REMARKS = List.of("note", "notes", "comment", "comments", "description");

    public static ScenarioTable read(Source source, List<Model> models, Monitor monitor) {
        Table table = fromHeader(source, models);
        List<List<TableCell>> records = Footnotes.without(table.first(Scenario.MOST + 2), monitor);
        if (records.size() < 2) {
            throw StudyProblem.NO_SCENARIOS.at(
                    records.isEmpty() ? source.end() : records.get(0).get(0).span());
        }
        if (records.size() > Scenario.MOST + 1) {
            throw Scenario.tooMany();
        }
        List<TableCell> header = records.get(0);
        Map<String, Integer> columns = new LinkedHashMap<>();
        int[] own = {-1, -1};
        for (int k = 0; k < Table.width(header); k++) {
            TableCell heading = header.get(k);
            String name = parameter(heading, models);
            int kind = Table.position(DATA, heading.text()) >= 0
                    ? 1
                    : heading.isEmpty() ? (k == 0 ? 0 : -1) : Table.position(LABEL, heading.text()) >= 0 ? 0 : -1;
            if (name == null && kind < 0 && !heading.isEmpty() && Table.position(REMARKS, heading.text()) < 0) {
                throw Problem.UNDECLARED
                        .at(heading.span(), heading.text())
                        .suggest(heading.text(), models.get(0).names().keySet())
                        .note("a heading is a parameter, a member such as cost['a',3], scenario, data or note");
            }
            if (name != null ? columns.put(name, k) != null : kind >= 0 && own[kind] >= 0) {
                throw Problem.GIVEN_TWICE.at(heading.span(), heading.text());
            }
            if (name == null && kind >= 0) {
                own[kind] = k;
            }
        }
        ScenarioColumns layout = new ScenarioColumns(
                header, own[0], own[1], columns, Decimals.of(table, source.conventions(), monitor), models);
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        for (List<TableCell> record : records.subList(1, records.size())) {
            Scenario scenario = layout.scenario(record, scenarios.size() + 1, monitor);
            if (scenarios.put(scenario.label(), scenario) != null) {
                throw Problem.MEMBER_TWICE.at(record.get(0).span(), scenario.label(), "the scenarios");
            }
        }
        return new ScenarioTable(List.copyOf(columns.keySet()), List.copyOf(scenarios.values()));
    }

    /** Below any title, the header is the first row with a heading that means something here. */
    private static Table fromHeader(Source source, List<Model> models) {
        List<String> headings = new ArrayList<>(LABEL);
        headings.addAll(DATA);
        models.forEach(model -> headings.addAll(new TreeSet<>(model.names().keySet())));
        Table whole = Table.of(source);
        List<List<TableCell>> top = whole.first(1);
        if (!top.isEmpty() && top.get(0).stream().anyMatch(cell -> parameter(cell, models) != null)) {
            return whole;
        }
        return headings.stream()
                .map(heading -> Table.withHeader(source, List.of(heading)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(whole);
    }

    /** What a heading sets, as the model spells it; or null. */
    private static @Nullable String parameter(TableCell heading, List<Model> models) {
        String stem = heading.text().replaceFirst("(?s)\\s*\\[.*", "");
        List<String> known = models.stream()
                .flatMap(model -> model.declarations().stream())
                .map(Statement.Declaration::entity)
                .filter(entity -> entity.kind() == EntityKind.PARAMETER)
                .map(Entity::name)
                .toList();
        int found = Table.position(known, stem);
        boolean isOwn = Table.position(LABEL, stem) >= 0 || Table.position(DATA, stem) >= 0;
        if (found < 0) {
            return !isOwn && stem.matches("\\w+") && models.stream().anyMatch(Model::goesOn) ? heading.text() : null;
        }
        return known.get(found) + heading.text().substring(stem.length()).strip();
    }

    /** A column that is not there is -1. */
    private record ScenarioColumns(
            List<TableCell> header,
            int label,
            int data,
            Map<String, Integer> settings,
            Decimals decimals,
            List<Model> models) {
        Scenario scenario(List<TableCell> record, int number, Monitor monitor) {
            if (record.size() < Table.width(header) || Table.width(record) > Table.width(header)) {
                throw Problem.CSV_WIDTH.at(record.get(0).span(), record.size(), Table.width(header));
            }
            for (int k = 0; k < Table.width(record); k++) {
                if (header.get(k).isEmpty() && k != label && !record.get(k).isEmpty()) {
                    throw Problem.EXPECTED.at(header.get(k).span(), "a heading", "an empty cell");
                }
            }
            String file = "";
            if (data >= 0 && !record.get(data).isEmpty()) {
                Path path = TextFiles.locate(
                        record.get(data).text(), record.get(data).span());
                if (!Files.exists(path)) {
                    throw Problem.CANNOT_READ.at(record.get(data).span(), path, "no such file");
                }
                file = path.toString();
            }
            Map<String, ParameterValue> values = new LinkedHashMap<>();
            settings.forEach((name, column) -> {
                if (!record.get(column).isEmpty()) {
                    values.put(name, value(name, record.get(column), monitor));
                }
            });
            return new Scenario(
                    label < 0 || record.get(label).isEmpty()
                            ? String.valueOf(number)
                            : record.get(label).string(false),
                    file,
                    values);
        }

        private ParameterValue value(String name, TableCell cell, Monitor monitor) {
            String parameter = name.replaceFirst("(?s)\\[.*", "");
            if (models.stream()
                    .map(model -> model.datum(parameter))
                    .anyMatch(datum -> datum != null && datum.entity().type().isNumber())) {
                return ParameterValue.of(decimals.require(cell));
            }
            if (cell.type() == TableCell.CellType.ERROR) {
                throw Problem.EXPECTED.at(cell.span(), "a value for " + name, cell.text());
            }
            double number = cell.isText() ? Double.NaN : decimals.number(cell);
            if (!Double.isFinite(number)) {
                return ParameterValue.of(cell.string(false));
            }
            if (cell.code().matches("0\\d+")) {
                monitor.warn(Problem.CODE_CHANGED
                        .warning(cell.span(), cell.code(), Numerals.exact(number))
                        .withNote("a code stands in quotes"));
            }
            return ParameterValue.of(number);
        }
    }
}
