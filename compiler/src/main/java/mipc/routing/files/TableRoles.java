package mipc.routing.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import org.jspecify.annotations.Nullable;

/**
 * What each of the tables of an instance holds, by its content.
 *
 * @param costs null if a file in another format has them
 * @param orders those with a row for each vertex
 */
record TableRoles(
        @Nullable InstanceTable costs,
        List<InstanceTable> orders,
        @Nullable InstanceTable travel,
        List<FleetTable> fleets) {
    /** There are so many {@code others}, which have costs in formats of their own. */
    static TableRoles of(List<InstanceTable> tables, int others, InstanceOptions options) {
        // Telling a matrix takes a pass over its cells, and a table that comes alone must have the costs anyway.
        if (others == 0 && tables.size() == 1) {
            return new TableRoles(tables.get(0), List.of(), null, List.of());
        }
        List<FleetTable> fleets = new ArrayList<>();
        List<InstanceTable> rest = new ArrayList<>();
        for (InstanceTable table : tables) {
            FleetTable fleet = fleet(table, options);
            if (fleet == null) {
                rest.add(table);
            } else {
                fleets.add(fleet);
            }
        }
        InstanceTable travel = travel(rest, others, !fleets.isEmpty());
        rest.remove(travel);
        List<InstanceTable> withCosts =
                rest.stream().filter(InstanceTable::statesCosts).toList();
        if (others + withCosts.size() > 1) {
            Failure several = RoutingProblem.ONE_INSTANCE.failure(others + withCosts.size());
            throw withCosts.isEmpty() || travel != null
                    ? several
                    : several.note("a table of travel times has the word 'time' in its name or in its first cell");
        }
        InstanceTable costs = others > 0
                ? null
                : Stream.of(
                                withCosts.stream(),
                                rest.stream().filter(table -> table.points() != null),
                                rest.stream(),
                                tables.stream())
                        .flatMap(Function.identity())
                        .findFirst()
                        .orElseThrow();
        rest.remove(costs);
        return new TableRoles(costs, rest, travel, fleets);
    }

    /** Of the sheets of a workbook, the first with a fleet, and the one with travel times. */
    static List<InstanceTable> ofRules(List<InstanceTable> sheets, InstanceOptions options) {
        InstanceTable fleet = sheets.stream()
                .filter(sheet -> fleet(sheet, options) != null)
                .findFirst()
                .orElse(null);
        return Stream.of(travel(sheets, 0, fleet != null), fleet)
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable FleetTable fleet(InstanceTable table, InstanceOptions options) {
        FleetTable fleet = FleetTable.in(table, options);
        return fleet == null || table.arcs() != null ? null : fleet;
    }

    /** Times are the costs unless something else is. Coordinates count as that only where times have another use. */
    private static @Nullable InstanceTable travel(List<InstanceTable> tables, int others, boolean hasFleet) {
        List<InstanceTable> withCosts =
                tables.stream().filter(InstanceTable::statesCosts).toList();
        List<InstanceTable> named =
                withCosts.stream().filter(TravelTable::isNamed).toList();
        boolean measured = tables.stream().anyMatch(table -> table.points() != null)
                && (hasFleet
                        || tables.stream()
                                .anyMatch(table -> !withCosts.contains(table) && table.hasHeading(RuleColumns::knows)));
        return named.size() == 1 && (others > 0 || withCosts.size() > 1 || measured) ? named.get(0) : null;
    }
}
