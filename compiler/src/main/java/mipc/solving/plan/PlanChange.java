package mipc.solving.plan;

import java.util.Map;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;

/** A number that two plans have under one name. It is NaN where a plan lacks it, and then counts as 0. */
public record PlanChange(String name, double from, double to) {
    public double change() {
        return hasMoved() ? Numerals.rounded(orZero(to) - orZero(from), 12) : 0;
    }

    /** By more than the digits of a saved file explain. */
    public boolean hasMoved() {
        return hasMoved(orZero(from), orZero(to));
    }

    public static boolean hasMoved(double from, double to) {
        return Math.abs(to - from) > Tolerances.NOISE * Math.max(1, Math.max(Math.abs(from), Math.abs(to)));
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** Those of the first plan in its order, and then those that only the second has. */
    public static Stream<PlanChange> between(Map<String, Double> from, Map<String, Double> to) {
        return Stream.concat(from.keySet().stream(), to.keySet().stream().filter(name -> !from.containsKey(name)))
                .map(name ->
                        new PlanChange(name, from.getOrDefault(name, Double.NaN), to.getOrDefault(name, Double.NaN)));
    }
}
