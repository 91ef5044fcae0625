package mipc.routing.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mipc.base.source.Failure;
import mipc.base.source.Span;
import mipc.base.tables.Table;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.RuleData;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.RuleData.RuleValues;
import mipc.routing.benchmarks.VrplibParts.VrplibPart;
import org.jspecify.annotations.Nullable;

/** What the keywords and sections of PyVRP and LKH-3 say of times and vehicles. */
final class VrplibRules {
    private static final String WINDOWS = "TIME_WINDOW_SECTION";

    /** Each has a line for each vehicle. */
    private static final Map<String, RuleParameter> OF_VEHICLES = new TreeMap<>(Map.of(
            "CAPACITY_SECTION", RuleParameter.CAPACITY,
            "VEHICLES_FIXED_COST_SECTION", RuleParameter.FIXED_COST,
            "VEHICLES_UNIT_DISTANCE_COST_SECTION", RuleParameter.DISTANCE_COST,
            "VEHICLES_MAX_DURATION_SECTION", RuleParameter.DURATION_LIMIT,
            "VEHICLES_MAX_DISTANCE_SECTION", RuleParameter.DISTANCE_LIMIT));

    private final VrplibParts parts;
    private final InstanceOptions options;
    private final List<String> labels;
    private final int depot;

    /** By section, a word for each kind of vehicle. */
    private final Map<String, List<Span>> ofKinds = new HashMap<>();

    private List<Integer> order = List.of();
    private int kinds;

    /** Why the vehicles cannot be read. A model of the user's own may mean something else by their sections, and then never hears of it. */
    private @Nullable Failure failure;

    VrplibRules(VrplibParts parts, InstanceOptions options, List<String> labels, int depot) {
        this.parts = parts;
        this.options = options;
        this.labels = labels;
        this.depot = Math.max(0, depot);
        try {
            readVehicles();
        } catch (Failure damaged) {
            failure = damaged;
            kinds = 0;
        }
    }

    private boolean has(String key) {
        return parts.get(key) != null && !options.ignores(key);
    }

    /** Vehicles that agree in every section are of one kind. */
    private void readVehicles() {
        Map<String, List<Span>> sections = new TreeMap<>();
        int count =
                has("VEHICLES") ? NumberWords.count(parts.require("VEHICLES").first(), "the number of vehicles") : -1;
        for (String key : OF_VEHICLES.keySet().stream().filter(this::has).toList()) {
            VrplibPart section = parts.require(key);
            count = count >= 0 ? count : Math.max(1, section.words().size() / 2);
            NumberWords.requireCount(section.words(), 2.0 * count, key, section.key());
            sections.put(key, Table.down(section.records(section.labels(2, count), 1), 0));
            NumberWords.amounts(requireNonNull(sections.get(key)));
        }
        Map<List<Double>, Integer> known = new HashMap<>();
        List<Integer> vehicles = new ArrayList<>();
        for (int vehicle = 0; !sections.isEmpty() && vehicle < count; vehicle++) {
            int line = vehicle;
            List<Double> figures = sections.values().stream()
                    .map(words -> NumberWords.number(words.get(line)))
                    .toList();
            if (known.putIfAbsent(figures, known.size()) == null) {
                sections.forEach((key, words) ->
                        ofKinds.computeIfAbsent(key, none -> new ArrayList<>()).add(words.get(line)));
            }
            vehicles.add(known.get(figures));
        }
        order = vehicles;
        boolean priced = has("VEHICLES_FIXED_COST") || has("VEHICLES_UNIT_DISTANCE_COST");
        kinds = Math.max(known.size(), priced ? 1 : 0);
    }

    /** The instance with the kinds of vehicle, which are named by numbers in the order of the file. */
    Instance addFleet(Instance instance) {
        return kinds == 0
                ? instance
                : instance.withFleet(
                        new Fleet.Roster(Instance.numbered(kinds), order),
                        NumberWords.amounts(ofKinds.getOrDefault("CAPACITY_SECTION", List.of()))
                                .numbers());
    }

    /** Null for a part that says nothing of either. */
    @Nullable
    List<RuleData> of(String key, VrplibPart part) {
        return switch (key) {
            case WINDOWS -> List.of(byVertex(RuleParameter.READY, part, 2, 0), byVertex(RuleParameter.DUE, part, 2, 1));
            case "SERVICE_TIME_SECTION" -> List.of(byVertex(RuleParameter.SERVICE, part, 1, 0));
            case "SERVICE_TIME" -> List.of(new RuleData(RuleParameter.SERVICE, () -> atCustomers(part.first())));
            case "VEHICLES_MAX_DURATION" -> List.of(single(RuleParameter.MAX_DURATION, part, 1));
            case "VEHICLES_MAX_DISTANCE" -> List.of(single(RuleParameter.MAX_DISTANCE, part, 1));
            case "DISTANCE" ->
                List.of(single(countsService() ? RuleParameter.MAX_DURATION : RuleParameter.MAX_DISTANCE, part, 1));
            case "VEHICLES_FIXED_COST" -> List.of(single(RuleParameter.FIXED_COST, part, kinds));
            case "VEHICLES_UNIT_DISTANCE_COST" -> List.of(single(RuleParameter.DISTANCE_COST, part, kinds));
            case "VEHICLES" ->
                kinds == 0 || order.isEmpty() ? null : List.of(RuleData.of(RuleParameter.AVAILABLE, counts()));
            default -> OF_VEHICLES.containsKey(key) ? ofVehicles(key, requireNonNull(OF_VEHICLES.get(key))) : null;
        };
    }

    /** In the instances of Christofides, Mingozzi and Toth (1979), the service times count towards the DISTANCE. */
    private boolean countsService() {
        return !has(WINDOWS) && (has("SERVICE_TIME") || has("SERVICE_TIME_SECTION"));
    }

    private RuleData byVertex(RuleParameter parameter, VrplibPart section, int width, int column) {
        return new RuleData(parameter, () -> NumberWords.amounts(Table.down(section.records(labels, width), column)));
    }

    private static RuleData single(RuleParameter parameter, VrplibPart keyword, int copies) {
        return new RuleData(parameter, () -> NumberWords.amounts(Collections.nCopies(copies, keyword.first())));
    }

    private RuleValues atCustomers(Span word) {
        RuleValues values = NumberWords.amounts(Collections.nCopies(labels.size(), word));
        values.numbers()[depot] = 0;
        return values;
    }

    private RuleValues counts() {
        double[] counts = new double[kinds];
        order.forEach(kind -> counts[kind]++);
        return new RuleValues(counts, List.of(), false);
    }

    private @Nullable List<RuleData> ofVehicles(String key, RuleParameter parameter) {
        Failure damaged = failure;
        if (damaged != null) {
            return List.of(new RuleData(parameter, () -> {
                throw damaged;
            }));
        }
        List<Span> words = ofKinds.get(key);
        return words == null ? null : RuleData.ofKinds(parameter, NumberWords.amounts(words));
    }
}
