package mipc.routing.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.base.support.Monitor;
import mipc.base.tables.Table;
import mipc.routing.Distances;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceField.Weight;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.benchmarks.VrplibParts.VrplibPart;
import org.jspecify.annotations.Nullable;

/** VRPLIB and TSPLIB instances. */
final class VrplibReader {
    private static final Pattern SIGN =
            Pattern.compile("(?im)^\\h*(DIMENSION\\h*[:\\h]\\h*\\d|EDGE_WEIGHT_TYPE\\b|\\w+_SECTION\\b|NAME\\h*:)");
    private static final Set<String> READ =
            Ascii.wordSet("NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT NODE_COORD_TYPE "
                    + "DISPLAY_DATA_TYPE NODE_COORD_SECTION DISPLAY_DATA_SECTION EDGE_WEIGHT_SECTION DEMAND_SECTION "
                    + "DEPOT_SECTION");
    private static final String VEHICLES = "VEHICLES";
    private static final String WITH_WINDOWS = "A?(CVRP|VRP|TSP)TW";
    private static final Set<String> HARMLESS =
            Set.of("BEST_KNOWN", "OPTIMAL_VALUE", "OPTIMUM", "AUTHOR", "SOURCE", "DATE", "TITLE", "SEED");

    /** Writers put 0 for a limit that there is not. */
    private static final Set<String> NONE_IF_ZERO = Set.of(
            "DISTANCE", "SERVICE_TIME", "SERVICE_TIME_SECTION", "VEHICLES_MAX_DISTANCE", "VEHICLES_MAX_DURATION");

    private final VrplibParts parts;
    private final InstanceOptions options;
    private final Monitor monitor;
    private List<String> labels = List.of();

    VrplibReader(Source source, InstanceOptions options, Monitor monitor) {
        this.parts = VrplibParts.of(source);
        this.options = options;
        this.monitor = monitor;
    }

    static boolean recognises(String head) {
        return SIGN.matcher(head).find();
    }

    Instance read() {
        checkType();
        Span dimension = parts.require("DIMENSION").first();
        int size = NumberWords.count(dimension, "the number of vertices");
        if (size < 2) {
            throw RoutingProblem.TOO_FEW_VERTICES.at(dimension);
        }
        VrplibPart weights = parts.require("EDGE_WEIGHT_TYPE");
        boolean explicit = weights.word().equals("EXPLICIT");
        Instance.Costs matrix = explicit
                ? VrplibWeights.explicit(
                        parts.require("EDGE_WEIGHT_FORMAT"), parts.require("EDGE_WEIGHT_SECTION"), size)
                : null;
        if (!explicit && parts.get("EDGE_WEIGHT_SECTION") != null) {
            options.drop(
                    "EDGE_WEIGHT_SECTION", parts.require("EDGE_WEIGHT_SECTION").key(), monitor);
        }
        Distances.Metric metric = explicit
                ? null
                : options.rounding() != null ? VrplibWeights.exact(weights) : VrplibWeights.metric(weights, scale());
        VrplibPart coordinates = !explicit || parts.get("NODE_COORD_SECTION") != null
                ? parts.require("NODE_COORD_SECTION")
                : parts.get("DISPLAY_DATA_SECTION");
        VrplibPart numbering = coordinates != null ? coordinates : parts.get("DEMAND_SECTION");
        labels = numbering == null ? Instance.numbered(size) : numbering.labels(coordinates != null ? 3 : 2, size);
        double[][] points = coordinates == null
                ? null
                : coordinates.records(labels, 2).stream()
                        .map(words ->
                                words.stream().mapToDouble(NumberWords::number).toArray())
                        .toArray(double[][]::new);
        Instance.Demands demands = demands();
        VrplibPart capacity = parts.get("CAPACITY");
        VrplibPart type = parts.get("TYPE");
        Instance.Costs costs = matrix != null ? matrix : Distances.over(requireNonNull(points), requireNonNull(metric));
        int depot = depot();
        VrplibRules rules = new VrplibRules(parts, options, labels, depot);
        VrplibPart fleet = parts.get(VEHICLES);
        return rules.addFleet(new Instance(
                parts.source().stem(),
                labels,
                depot,
                costs,
                points != null && weights.word().equals("GEO") ? Distances.asMap(points) : points,
                capacity == null ? Double.NaN : NumberWords.number(capacity.first()),
                demands,
                fleet == null
                        ? Instance.ANY_FLEET
                        : vehicles(options.ignores(VEHICLES) ? fleet.key() : fleet.first(), options, monitor),
                type != null && type.word().matches("A?TSP(TW)?") && demands == null,
                Double.NaN,
                fields(rules),
                null,
                null));
    }

    /** LKH-3 multiplies distances and times by it before it rounds. Only its files with windows are known to mean that. */
    private double scale() {
        VrplibPart type = parts.get("TYPE");
        VrplibPart scale = parts.get("SCALE");
        return scale == null || type == null || !type.word().matches(WITH_WINDOWS) || options.ignores("SCALE")
                ? 1
                : Math.max(1, NumberWords.count(scale.first(), "a whole number"));
    }

    /** The most routes, unless the user drops that limit. */
    static int vehicles(Span word, InstanceOptions options, Monitor monitor) {
        if (options.ignores(VEHICLES)) {
            monitor.warn(RoutingProblem.IGNORED.warning(word, VEHICLES));
            return Instance.ANY_FLEET;
        }
        int count = NumberWords.count(word, "the number of vehicles");
        if (count == 0) {
            throw Problem.EXPECTED.at(word, "at least one vehicle", "'" + word.text() + "'");
        }
        return count;
    }

    /** What the file states besides the standard problem. A model may take it. */
    private List<InstanceField> fields(VrplibRules rules) {
        List<InstanceField> fields = new ArrayList<>();
        parts.parts().forEach((key, part) -> {
            if (!READ.contains(key) && !(key.equals(VEHICLES) && options.ignores(key))) {
                fields.add(field(key, part, rules.of(key, part)));
            }
        });
        return fields;
    }

    private InstanceField field(String key, VrplibPart part, @Nullable List<RuleData> rules) {
        boolean byVertex = key.endsWith("_SECTION");
        boolean byVehicle = rules != null && rules.stream().allMatch(rule -> rule.parameter() != RuleParameter.SERVICE);
        List<Span> values = part.words().size() != (byVertex ? 2 * labels.size() : 1)
                        || (byVertex && byVehicle && !namesVertices(part))
                ? List.of()
                : byVertex ? Table.down(part.records(labels, 1), 0) : part.words();
        boolean none = NONE_IF_ZERO.contains(key)
                && !values.isEmpty()
                && values.stream().allMatch(word -> NumberWords.peek(word) == 0);
        boolean read = none
                || key.equals(VEHICLES)
                || (rules != null && rules.isEmpty())
                || (key.equals("SCALE") && scale() > 1);
        return NumberWords.field(
                key,
                part.key(),
                read ? Weight.READ : HARMLESS.contains(key) ? Weight.UNKNOWN : Weight.LIMIT,
                values,
                none || rules == null ? List.of() : rules);
    }

    /** A section for vehicles may have as many lines as there are vertices. */
    private boolean namesVertices(VrplibPart section) {
        return IntStream.range(0, labels.size())
                .mapToObj(k -> section.words().get(2 * k).text())
                .collect(Collectors.toSet())
                .equals(Set.copyOf(labels));
    }

    /** A file that lacks what its type promises may have been cut short. */
    private void requireRules(String type) {
        String wanted =
                type.endsWith("TW") ? "TIME_WINDOW_SECTION" : type.startsWith("H") ? "CAPACITY_SECTION" : "DISTANCE";
        if (parts.parts().keySet().stream()
                .noneMatch(key -> key.equals(wanted) || (!type.endsWith("TW") && key.startsWith("VEHICLES_")))) {
            throw RoutingProblem.MISSING_PART
                    .at(parts.source().end(), wanted)
                    .note("its type is " + type + "; to go on without, pass --ignore " + type);
        }
    }

    private void checkType() {
        VrplibPart type = parts.get("TYPE");
        if (type != null
                && type.word().matches(WITH_WINDOWS + "|HF?VRP|A?DC?VRP")
                && !options.ignores(type.word())
                && !options.plain()) {
            requireRules(type.word());
        } else if (type != null && !type.word().matches("A?(CVRP|TSP|VRP)")) {
            if (!type.word().contains("VRP")) {
                throw RoutingProblem.UNSUPPORTED.at(type.first(), "TYPE", type.word());
            }
            options.drop(type.word(), type.first(), monitor);
        }
        boolean capacitated =
                parts.get("CAPACITY") != null || (type != null && type.word().contains("VRP"));
        if (capacitated && parts.get("DEMAND_SECTION") == null) {
            // The file may have been cut short, and its capacity need not be one in customers.
            Span end = parts.source().end();
            if (!options.givesCapacity()) {
                throw RoutingProblem.MISSING_PART
                        .at(end, "DEMAND_SECTION")
                        .note("pass -Q N to count every customer as 1");
            }
            monitor.warn(
                    RoutingProblem.MISSING_PART.warning(end, "DEMAND_SECTION").withNote("every customer counts as 1"));
        }
    }

    private Instance.@Nullable Demands demands() {
        VrplibPart section = parts.get("DEMAND_SECTION");
        List<Span> places = section == null ? null : Table.down(section.records(labels, 1), 0);
        return places == null
                ? null
                : new Instance.Demands(
                        places.stream().mapToDouble(NumberWords::number).toArray(), places);
    }

    private int depot() {
        VrplibPart section = parts.get("DEPOT_SECTION");
        if (section == null) {
            return Instance.UNSETTLED;
        }
        List<Integer> candidates = new ArrayList<>();
        for (Span word : section.words()) {
            if (NumberWords.number(word) == -1) {
                continue;
            }
            candidates.add(labels.indexOf(Integer.toString(NumberWords.count(word, "the number of a vertex"))));
            if (candidates.contains(-1)) {
                throw RoutingProblem.BAD_VERTEX.at(word, word.text());
            }
        }
        return options.chooseDepot(labels, candidates, section.key());
    }
}
