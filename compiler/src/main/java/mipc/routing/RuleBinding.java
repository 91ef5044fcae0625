package mipc.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mipc.base.sets.ListedSet;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.language.data.Data;
import mipc.language.ir.Entity;
import mipc.routing.RuleData.RuleParameter;
import mipc.routing.RuleData.RuleValues;
import org.jspecify.annotations.Nullable;

/** Gives the times and the vehicles of an instance to a model that includes the parts for them. */
public final class RuleBinding {

    /** A time of day above this has come with a date. */
    private static final double DATED = 1000 * Timetable.DAY;

    private final Instance instance;
    private final InstanceOptions options;
    private final Data data;
    private final Map<RuleParameter, RuleValues> values = new EnumMap<>(RuleParameter.class);

    public RuleBinding(Instance instance, InstanceOptions options, Data data, Monitor monitor) {
        this.instance = instance;
        this.options = options;
        this.data = data;
        for (InstanceField field : instance.fields()) {
            for (RuleData rule : options.ignores(field.name()) ? List.<RuleData>of() : field.rules()) {
                if (rule.isTakenBy(data.model()) || (rule.parameter() == RuleParameter.AVAILABLE && isRouting())) {
                    take(field, rule, monitor);
                }
            }
        }
    }

    private boolean isRouting() {
        return Inheritance.includes(data.model(), "parts/instance.mod");
    }

    private void take(InstanceField field, RuleData rule, Monitor monitor) {
        if (rule.isTakenBy(data.model()) && hasOwnValues(rule.parameter())) {
            monitor.warn(RoutingProblem.IGNORED
                    .warning(field.place(), field.name())
                    .withNote(
                            "the model has other values for " + rule.parameter().spelling()));
        } else if (values.put(rule.parameter(), rule.reader().get()) != null) {
            throw Problem.GIVEN_TWICE
                    .at(field.place(), rule.parameter().spelling())
                    .note("to drop this field, pass --ignore " + Escapes.shell(field.name()));
        }
    }

    private Entity entity(String name) {
        return requireNonNull(data.model().names().get(name));
    }

    private boolean hasOwnValues(RuleParameter parameter) {
        return FieldBinding.hasOwnValues(data, entity(parameter.spelling()));
    }

    /** All that the model gets, as plain values. It is empty for an instance without times and kinds of vehicle. */
    public List<Object> content() {
        List<Object> content = new ArrayList<>();
        values.forEach((parameter, own) -> content.add(Map.of(
                parameter.spelling(),
                Arrays.stream(own.numbers()).mapToObj(Double::toString).toList())));
        return content;
    }

    /** Whether the kinds of vehicle have capacities of their own, so that Q is only that of a kind without any. */
    boolean statesCapacities() {
        return Inheritance.hasFleet(data.model())
                && (values.containsKey(RuleParameter.CAPACITY) || hasOwnValues(RuleParameter.CAPACITY));
    }

    boolean statesTimes() {
        return values.keySet().stream().anyMatch(parameter -> !parameter.isOfKinds());
    }

    boolean usesClock() {
        return values.values().stream().anyMatch(RuleValues::clock);
    }

    /** The most routes, apart from what the model says of each kind of vehicle. */
    int vehicles() {
        RuleValues counts = values.get(RuleParameter.AVAILABLE);
        if (options.vehicles() > 0 || counts == null) {
            return options.fleet(instance);
        }
        double total = Arrays.stream(counts.numbers()).sum();
        return Inheritance.hasFleet(data.model()) || !(total < Instance.ANY_FLEET) ? Instance.ANY_FLEET : (int) total;
    }

    void supply(Routing routing) {
        Fleet.Roster roster = Inheritance.hasFleet(data.model()) ? instance.roster() : null;
        int[] kinds = roster == null ? new int[0] : supplyKinds(roster);
        values.forEach((parameter, own) -> {
            double[] numbers = fromFirstMidnight(parameter, own);
            ToDoubleFunction<int[]> offer = key -> {
                int at = key.length == 0 ? 0 : position(parameter.isOfKinds() ? kinds : null, routing, key);
                return at < 0 ? Double.NaN : Numerals.clamped(numbers[at]);
            };
            // With a single kind, --vehicles takes the place of its number.
            boolean overridden = parameter == RuleParameter.AVAILABLE && options.vehicles() > 0 && numbers.length == 1;
            if (!parameter.isOfKinds() || (roster != null && !overridden)) {
                data.replace(entity(parameter.spelling())).offer(offer);
            }
        });
    }

    private int[] supplyKinds(Fleet.Roster roster) {
        Entity set = entity("K");
        if (data.given(set) != null) {
            throw Problem.GIVEN_TWICE.at(set.span(), "K").note("by the instance and by a data section");
        }
        int[] kinds = roster.names().stream()
                .mapToInt(name -> Routing.value(name).member(data.members()))
                .toArray();
        data.replace(set).put(new int[0], ListedSet.of(kinds), null);
        return kinds;
    }

    private static int position(int @Nullable [] kinds, Routing routing, int[] key) {
        if (kinds != null) {
            return IntStream.range(0, kinds.length)
                    .filter(k -> kinds[k] == key[0])
                    .findFirst()
                    .orElse(-1);
        }
        int first = routing.vertex(key[0]);
        int second = routing.vertex(key[key.length - 1]);
        return first < 0 || second < 0 ? -1 : key.length == 1 ? first : first * routing.size() + second;
    }

    /** Times that have dates count from the midnight before the earliest of them. */
    private double[] fromFirstMidnight(RuleParameter parameter, RuleValues own) {
        List<RuleParameter> moments = List.of(RuleParameter.READY, RuleParameter.DUE);
        if (!own.clock() || !moments.contains(parameter)) {
            return own.numbers();
        }
        double earliest = moments.stream()
                .map(values::get)
                .filter(Objects::nonNull)
                .flatMapToDouble(each -> Arrays.stream(each.numbers()))
                .filter(time -> time > DATED)
                .min()
                .orElse(0);
        return Arrays.stream(own.numbers())
                .map(time -> time > DATED && Double.isFinite(time)
                        ? time - Timetable.DAY * Math.floor(earliest / Timetable.DAY)
                        : time)
                .toArray();
    }
}
