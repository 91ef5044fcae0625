package mipc.routing.files;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.tables.Table;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.RuleData.RuleValues;
import org.jspecify.annotations.Nullable;

/** A matrix or a list of arcs that gives an instance travel times apart from its costs. */
final class TravelTable {
    private static final Pattern NAMED =
            Pattern.compile("(?i).*(time|duration|minutes|hours|seconds|(?<!\\p{L})mins?(?!\\p{L})).*");

    private TravelTable() {}

    /** Whether a table of costs says that they are times: by the name of its sheet or file, by its first cell, or by cells such as 0:20. */
    static boolean isNamed(InstanceTable table) {
        TimeCells times = new TimeCells(table.decimals(), Double.NaN);
        return name(table) != null
                || table.records().stream()
                                .limit(Table.TITLES)
                                .flatMap(List::stream)
                                .filter(cell -> !Double.isNaN(times.spelt(cell)))
                                .count()
                        > table.records().stream()
                                        .limit(Table.TITLES)
                                        .mapToInt(List::size)
                                        .sum()
                                / 4;
    }

    private static @Nullable String name(InstanceTable table) {
        Source source = table.source();
        ArcTable arcs = table.arcs();
        return Stream.of(
                        arcs != null
                                ? arcs.costHeading().text()
                                : table.records().get(0).get(0).text(),
                        requireNonNullElse(source.sheet(), source.stem()))
                .filter(name -> NAMED.matcher(name).matches())
                .max(Comparator.comparing(name ->
                        !Double.isNaN(TimeCells.under(name, table.decimals()).unit())))
                .orElse(null);
    }

    static Instance join(Instance instance, InstanceTable table, InstanceOptions options, Monitor monitor) {
        TimeCells times = TimeCells.under(requireNonNullElse(name(table), ""), table.decimals());
        Supplier<Instance> reader = () -> new InstanceTable(
                        table.source(),
                        table.records().stream()
                                .map(record ->
                                        record.stream().map(times::converted).toList())
                                .toList(),
                        table.decimals())
                .read(options, monitor);
        Span place = table.records().get(0).get(0).span();
        return with(
                instance,
                requireNonNullElse(table.source().sheet(), table.source().stem()),
                place,
                reader,
                times);
    }

    /** The times are the costs of another instance with the same vertices. */
    static Instance with(Instance instance, String name, Span place, Supplier<Instance> reader, TimeCells times) {
        RuleData rule = new RuleData(RuleParameter.TRAVEL, () -> values(instance, reader.get(), place, times));
        return instance.with(
                null, List.of(InstanceField.ofRules(name, place, InstanceField.Weight.UNKNOWN, List.of(rule))));
    }

    private static RuleValues values(Instance instance, Instance other, Span place, TimeCells times) {
        int size = instance.size();
        int[] positions = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            String label = instance.labels().get(vertex);
            positions[vertex] = Table.position(other.labels(), label);
            if (positions[vertex] < 0) {
                throw RoutingProblem.MISSING_PART
                        .at(place, "travel times for '" + label + "'")
                        .suggest(label, other.labels());
            }
        }
        double[] numbers = new double[size * size];
        for (int arc = 0; arc < numbers.length; arc++) {
            int from = arc / size;
            int to = arc % size;
            if (from != to && !instance.lacksRoad(from, to)) {
                numbers[arc] = times.factor() * other.costs().between(positions[from], positions[to]);
                if (numbers[arc] < 0 || other.lacksRoad(positions[from], positions[to])) {
                    throw RoutingProblem.MISSING_PART
                            .at(
                                    place,
                                    "travel time from " + instance.labels().get(from) + " to "
                                            + instance.labels().get(to))
                            .note("each road that has a cost needs one, from 0 up");
                }
            }
        }
        return new RuleValues(numbers, List.of(), !Double.isNaN(times.unit()));
    }
}
