package mipc.routing.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.base.support.Monitor;
import mipc.base.tables.Decimals;
import mipc.base.tables.TableCell;
import mipc.routing.Distances;
import mipc.routing.Instance;
import mipc.routing.InstanceField;
import mipc.routing.InstanceField.Weight;
import mipc.routing.InstanceOptions;
import mipc.routing.RoutingProblem;
import mipc.routing.files.VrplibParts.VrplibPart;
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
        Distances.Metric metric = explicit ? null : VrplibWeights.metric(weights);
        VrplibPart coordinates = !explicit || parts.get("NODE_COORD_SECTION") != null
                ? parts.require("NODE_COORD_SECTION")
                : parts.get("DISPLAY_DATA_SECTION");
        labels = labels(
                coordinates != null ? coordinates : parts.get("DEMAND_SECTION"), coordinates != null ? 3 : 2, size);
        double[][] points = coordinates == null
                ? null
                : records(coordinates, 2).stream()
                        .map(words ->
                                words.stream().mapToDouble(NumberWords::number).toArray())
                        .toArray(double[][]::new);
        Instance.Demands demands = demands();
        VrplibPart capacity = parts.get("CAPACITY");
        VrplibPart type = parts.get("TYPE");
        Instance.Costs costs = matrix != null ? matrix : Distances.over(requireNonNull(points), requireNonNull(metric));
        return new Instance(
                parts.source().stem(),
                labels,
                depot(),
                costs,
                points != null && weights.word().equals("GEO") ? Distances.asMap(points) : points,
                capacity == null ? Double.NaN : NumberWords.number(capacity.first()),
                demands,
                vehicles(),
                type != null && type.word().matches("A?TSP") && demands == null,
                Double.NaN,
                fields(),
                null);
    }

    private int vehicles() {
        VrplibPart fleet = options.ignores(VEHICLES) ? null : parts.get(VEHICLES);
        int count = fleet == null ? Instance.ANY_FLEET : NumberWords.count(fleet.first(), "the number of vehicles");
        if (fleet != null && count == 0) {
            throw Problem.EXPECTED.at(
                    fleet.first(), "at least one vehicle", "'" + fleet.first().text() + "'");
        }
        return count;
    }

    /** What the file states besides the standard problem. A model may take it. */
    private List<InstanceField> fields() {
        List<InstanceField> fields = new ArrayList<>();
        parts.parts().forEach((key, part) -> {
            if (key.equals(VEHICLES) && options.ignores(key)) {
                monitor.warn(RoutingProblem.IGNORED.warning(part.key(), key));
            } else if (!READ.contains(key)) {
                boolean byVertex = key.endsWith("_SECTION");
                List<Span> values = part.words().size() != (byVertex ? 2 * labels.size() : 1)
                        ? List.of()
                        : byVertex
                                ? records(part, 1).stream()
                                        .map(words -> words.get(0))
                                        .toList()
                                : part.words();
                boolean idle = key.equals(VEHICLES)
                        || (NONE_IF_ZERO.contains(key)
                                && !values.isEmpty()
                                && values.stream().allMatch(word -> NumberWords.peek(word) == 0));
                fields.add(new InstanceField(
                        key,
                        part.key(),
                        idle ? Weight.READ : HARMLESS.contains(key) ? Weight.UNKNOWN : Weight.LIMIT,
                        values.stream()
                                .map(word -> TableCell.untyped(word.text(), word.text(), word))
                                .toList(),
                        cell -> Decimals.ofWord(cell.span())));
            }
        });
        return fields;
    }

    private void checkType() {
        VrplibPart type = parts.get("TYPE");
        if (type != null && !type.word().matches("A?(CVRP|TSP|VRP)")) {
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

    /** Vertices are numbered from 1, or in some files from 0 or with gaps; their order is that of their numbers. */
    private static List<String> labels(@Nullable VrplibPart section, int width, int size) {
        if (section == null) {
            return Instance.numbered(size);
        }
        NumberWords.requireCount(
                section.words(), (double) width * size, section.key().text(), section.key());
        Set<Integer> numbers = new TreeSet<>();
        for (int k = 0; k < size; k++) {
            Span word = section.words().get(k * width);
            if (!numbers.add(NumberWords.count(word, "the number of a vertex"))) {
                throw Problem.GIVEN_TWICE.at(word, "vertex " + word.text());
            }
        }
        return numbers.stream().map(String::valueOf).toList();
    }

    /** The values that a section gives for each vertex. */
    private List<List<Span>> records(VrplibPart section, int values) {
        NumberWords.requireCount(
                section.words(), (values + 1.0) * labels.size(), section.key().text(), section.key());
        Map<String, List<Span>> byLabel = new HashMap<>();
        Set<String> known = Set.copyOf(labels);
        for (int at = 0; at < section.words().size(); at += values + 1) {
            Span word = section.words().get(at);
            String label = Integer.toString(NumberWords.count(word, "the number of a vertex"));
            if (!known.contains(label)) {
                throw RoutingProblem.BAD_VERTEX.at(word, label);
            }
            if (byLabel.put(label, section.words().subList(at + 1, at + 1 + values)) != null) {
                throw Problem.GIVEN_TWICE.at(word, "vertex " + label);
            }
        }
        return labels.stream().map(label -> requireNonNull(byLabel.get(label))).toList();
    }

    private Instance.@Nullable Demands demands() {
        VrplibPart section = parts.get("DEMAND_SECTION");
        List<Span> places = section == null
                ? null
                : records(section, 1).stream().map(words -> words.get(0)).toList();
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
