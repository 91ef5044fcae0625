package mipc.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import mipc.base.source.Span;
import mipc.language.ir.Model;

/**
 * What a field of an instance gives to one parameter of {@code parts/times.mod} or {@code parts/fleet.mod}. It is read only for a
 * model that includes that part, since any other may mean something else by the same heading.
 */
public record RuleData(RuleParameter parameter, Supplier<RuleValues> reader) {
    /** Those from {@code AVAILABLE} on have a value for each kind of vehicle. */
    public enum RuleParameter {
        READY,
        DUE,
        SERVICE,
        TRAVEL,
        SPEED,
        MAX_DURATION,
        MAX_DISTANCE,
        AVAILABLE,
        CAPACITY,
        FIXED_COST,
        DISTANCE_COST,
        DURATION_LIMIT,
        DISTANCE_LIMIT;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isOfKinds() {
            return compareTo(AVAILABLE) >= 0;
        }

        /** Whether a model that goes without it has another problem. Travel times matter only beside a limit, and any model can count routes. */
        public boolean isLimit() {
            return this != TRAVEL && this != SPEED && this != AVAILABLE;
        }
    }

    /**
     * The values of a parameter.
     *
     * @param numbers one for each vertex or kind, a single one, or those of all pairs row by row. NaN leaves the default
     * @param places one for each number, or none
     * @param clock whether they were given as times of day or with a unit, and so are minutes
     */
    public record RuleValues(double[] numbers, List<Span> places, boolean clock) {}

    public static RuleData of(RuleParameter parameter, RuleValues values) {
        return new RuleData(parameter, () -> values);
    }

    /** What a figure of each kind of vehicle amounts to. One that they all share may need no mixed fleet, or nothing at all. */
    public static List<RuleData> ofKinds(RuleParameter parameter, RuleValues values) {
        double first = values.numbers[0];
        if (Arrays.stream(values.numbers).distinct().count() > 1) {
            return List.of(of(parameter, values));
        }
        RuleValues shared = new RuleValues(new double[] {first}, List.of(), values.clock);
        return Double.isNaN(first)
                ? List.of()
                : switch (parameter) {
                    case DURATION_LIMIT -> List.of(of(RuleParameter.MAX_DURATION, shared));
                    case DISTANCE_LIMIT -> List.of(of(RuleParameter.MAX_DISTANCE, shared));
                    case CAPACITY -> List.of();
                    case FIXED_COST -> first == 0 ? List.of() : List.of(of(parameter, values));
                    case DISTANCE_COST -> first == 1 ? List.of() : List.of(of(parameter, values));
                    default -> List.of(of(parameter, values));
                };
    }

    /** Whether a model has the parameter. */
    boolean isTakenBy(Model model) {
        return parameter.isOfKinds() ? Inheritance.hasFleet(model) : Inheritance.hasTimes(model);
    }
}
