package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.tables.Decimals;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.RuleData.RuleValues;
import org.jspecify.annotations.Nullable;

/** A table with a row for each kind of vehicle. */
record FleetTable(List<TableCell> header, List<List<TableCell>> rows, Decimals decimals) {
    /** The search and the pricing go through all kinds at each step. */
    private static final int MOST_KINDS = 1000;

    private static final String VEHICLE = "(vehicle|truck|van)s?(kind|type|name|class|id)?|(kind|type)ofvehicle|fleet";
    private static final String NAME = VEHICLE + "|kind|type|name|class|model|id";
    private static final String COUNT =
            "(number|count|no|num|n)(of)?(vehicles|available)?|vehiclecount|available|quantity|qty|fleetsize|howmany|maxvehicles";
    private static final String CAPACITY = "(vehicle|load|max)?(capacity|cap)(kg|t|pallets)?|payload(kg|t)?|maxload|q";
    private static final String FIXED =
            "fixed(costs?)?(per(day|route|trip|vehicle))?|costs?(per)?(day|route|trip|vehicle)|dailycosts?";
    private static final String PER = "(km|kilomet(er|re)|mile|distance|dist|unit|unit(of)?distance|distanceunit)";
    private static final String RATE = "(variable|running)?(costs?|rate|price|eur|usd|gbp)(per)?" + PER + "|(per)?"
            + PER + "(costs?|rate|price)|per" + PER + "|variable(costs?)?|rate|km";

    /** Null unless a header names a capacity or a cost of vehicles, or a limit on routes, and nothing that only vertices have. */
    static @Nullable FleetTable in(InstanceTable table, InstanceOptions options) {
        List<List<TableCell>> records = table.records();
        for (int row = 0; row < Math.min(Table.TITLES, records.size() - 1); row++) {
            List<TableCell> header = records.get(row);
            Set<RuleParameter> stated = header.stream()
                    .map(FleetTable::parameter)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            boolean named = InstanceTable.column(header, VEHICLE + "|kind|type") >= 0;
            if (stated.stream().anyMatch(RuleParameter::isLimit)
                    && (named || stated.size() > 1 || row + 2 == records.size())
                    && Table.width(header) > 1
                    && header.stream()
                            .noneMatch(cell ->
                                    VertexColumns.holdsDemands(cell.text(), options) || PointTable.isCoordinate(cell))
                    && (stated.size() > 1 || header.stream().noneMatch(RuleColumns::knows))) {
                return new FleetTable(header, records.subList(row + 1, records.size()), table.decimals());
            }
        }
        return null;
    }

    private static @Nullable RuleParameter parameter(TableCell heading) {
        String key = InstanceTable.key(heading);
        String withUnit = RuleColumns.keyWithUnit(heading);
        if (key.matches(COUNT)) {
            return RuleParameter.AVAILABLE;
        } else if (key.matches(CAPACITY)) {
            return RuleParameter.CAPACITY;
        } else if (key.matches(FIXED) || withUnit.matches(FIXED)) {
            return RuleParameter.FIXED_COST;
        } else if (key.matches(RATE) || withUnit.matches("costs?(eur|usd|gbp)?(per)?" + PER)) {
            return RuleParameter.DISTANCE_COST;
        } else if (key.matches(RuleColumns.MAX_DISTANCE) || withUnit.matches(RuleColumns.MAX_DISTANCE)) {
            return RuleParameter.DISTANCE_LIMIT;
        } else if (RuleColumns.limitsDuration(heading)) {
            return RuleParameter.DURATION_LIMIT;
        }
        return key.matches("(average|avg)?speed(kmh|kph|mph)?") ? RuleParameter.SPEED : null;
    }

    /** A sheet may be there for the model's own {@code table} statements, so only the built-in formulations must take or refuse it. */
    Instance addTo(Instance instance, InstanceOptions options, Monitor monitor) {
        boolean isSheet = header.get(0).span().source().sheet() != null;
        InstanceField.Weight weight = isSheet ? InstanceField.Weight.UNKNOWN : InstanceField.Weight.LIMIT;
        try {
            return read(instance, options, weight, monitor);
        } catch (Failure failure) {
            if (!isSheet) {
                throw failure;
            }
            RuleData failing = new RuleData(RuleParameter.CAPACITY, () -> {
                throw failure;
            });
            String name = requireNonNull(header.get(0).span().source().sheet());
            return instance.with(
                    null, List.of(InstanceField.ofRules(name, header.get(0).span(), weight, List.of(failing))));
        }
    }

    private Instance read(Instance instance, InstanceOptions options, InstanceField.Weight weight, Monitor monitor) {
        if (instance.roster() != null) {
            throw Problem.GIVEN_TWICE.at(header.get(0).span(), "the fleet");
        }
        int names = names();
        List<List<TableCell>> body = withoutTotals(monitor);
        InstanceTable.requireWidth(header, body);
        if (body.size() > MOST_KINDS) {
            throw Problem.EXPECTED.at(
                    body.get(MOST_KINDS).get(0).span(), "at most " + MOST_KINDS + " kinds of vehicle", "more");
        }
        List<InstanceField> fields = new ArrayList<>();
        double[] capacities = {};
        for (int k = 0; k < Table.width(header); k++) {
            TableCell heading = header.get(k);
            List<TableCell> cells = Table.down(body, k);
            RuleParameter parameter = k == names || options.ignores(heading.text()) ? null : parameter(heading);
            if (parameter != null) {
                RuleValues values = values(parameter, heading, cells);
                capacities = parameter == RuleParameter.CAPACITY ? values.numbers() : capacities;
                fields.add(field(heading, parameter, values, weight));
            } else if (k != names) {
                fields.add(unknown(heading, cells, weight));
            }
        }
        Fleet.Roster roster = new Fleet.Roster(
                names < 0 ? Instance.numbered(body.size()) : kinds(Table.down(body, names)), List.of());
        return instance.withFleet(roster, capacities).with(null, fields);
    }

    private int names() {
        return IntStream.concat(
                        IntStream.of(InstanceTable.column(header, "name"), InstanceTable.column(header, NAME)),
                        IntStream.of(0)
                                .filter(first -> parameter(header.get(first)) == null
                                        && !InstanceField.holdsNumbers(Table.down(rows, first))))
                .filter(k -> k >= 0)
                .findFirst()
                .orElse(-1);
    }

    private List<List<TableCell>> withoutTotals(Monitor monitor) {
        TableCell last = rows.get(rows.size() - 1).get(0);
        if (rows.size() == 1 || !Totals.isLabel(last.text())) {
            return rows;
        }
        InstanceTable.warnOfTotals(last, "row", true, monitor);
        return rows.subList(0, rows.size() - 1);
    }

    private static List<String> kinds(List<TableCell> cells) {
        Set<String> names = new LinkedHashSet<>();
        for (TableCell cell : cells) {
            if (cell.isEmpty()) {
                throw Problem.EXPECTED.at(cell.span(), "the name of a kind of vehicle", "an empty cell");
            }
            if (!names.add(InstanceTable.label(cell))) {
                throw Problem.GIVEN_TWICE
                        .at(cell.span(), "the vehicle " + cell.text())
                        .note("give each kind one row, with its count");
            }
        }
        return List.copyOf(names);
    }

    private RuleValues values(RuleParameter parameter, TableCell heading, List<TableCell> cells) {
        RuleValues values = parameter == RuleParameter.DURATION_LIMIT
                ? TimeCells.under(heading.text(), decimals).read(cells, false)
                : RuleColumns.amounts(cells, decimals);
        for (int k = 0; k < cells.size(); k++) {
            double value = values.numbers()[k];
            if (parameter == RuleParameter.AVAILABLE ? value % 1 > 0 : parameter == RuleParameter.SPEED && value == 0) {
                throw Problem.EXPECTED.at(
                        cells.get(k).span(),
                        value == 0 ? "a speed above 0" : "a whole number of vehicles",
                        "'" + cells.get(k).text() + "'");
            }
        }
        return values;
    }

    private static InstanceField field(
            TableCell heading, RuleParameter parameter, RuleValues values, InstanceField.Weight weight) {
        List<RuleData> rules = parameter == RuleParameter.SPEED
                ? List.of(new RuleData(parameter, () -> RuleColumns.shared(values)))
                : RuleData.ofKinds(parameter, values);
        boolean limits = rules.stream().anyMatch(rule -> rule.parameter().isLimit());
        return InstanceField.ofRules(
                heading.text(), heading.span(), limits ? weight : InstanceField.Weight.READ, rules);
    }

    /** Figures under another heading, such as a cost for each hour, are likely to matter. */
    private static InstanceField unknown(TableCell heading, List<TableCell> cells, InstanceField.Weight weight) {
        boolean figures = cells.stream().anyMatch(cell -> cell.text().matches("[\\d.,:]+"));
        return InstanceField.ofRules(
                heading.text(), heading.span(), figures ? weight : InstanceField.Weight.UNKNOWN, List.of());
    }
}
