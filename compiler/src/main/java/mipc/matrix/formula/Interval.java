package mipc.matrix.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mipc.base.support.Tolerances;
import org.jspecify.annotations.Nullable;

/** The numbers from one bound to another, both included. An absent bound is infinite. */
public record Interval(double lower, double upper) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        lower += 0.0;
        upper += 0.0;
    }

    public static Interval point(double value) {
        return new Interval(value, value);
    }

    public static Interval atLeast(double lower) {
        return new Interval(lower, Double.POSITIVE_INFINITY);
    }

    public static Interval atMost(double upper) {
        return new Interval(Double.NEGATIVE_INFINITY, upper);
    }

    /** The same numbers as some intervals hold, in ascending intervals that do not touch. */
    public static List<Interval> union(List<Interval> some) {
        if (some.size() == 1 && !some.get(0).isEmpty()) {
            return List.of(some.get(0));
        }
        List<Interval> sorted = new ArrayList<>(some);
        sorted.removeIf(Interval::isEmpty);
        sorted.sort(Comparator.comparingDouble(Interval::lower));
        List<Interval> joined = new ArrayList<>();
        for (Interval next : sorted) {
            int last = joined.size() - 1;
            if (last >= 0 && next.lower <= joined.get(last).upper) {
                joined.set(last, joined.get(last).hull(next));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    /** The numbers that two unions have in common. Two intervals that miss each other only by rounding share a point. */
    public static List<Interval> common(List<Interval> some, List<Interval> others) {
        if (some.size() == 1 && others.size() == 1) {
            Interval both = some.get(0).meet(others.get(0)).mended();
            return both.isEmpty() ? List.of() : both.equals(some.get(0)) ? some : List.of(both);
        }
        List<Interval> common = new ArrayList<>(2);
        for (int a = 0, b = 0; a < some.size() && b < others.size(); ) {
            common.add(some.get(a).meet(others.get(b)).mended());
            if (some.get(a).upper < others.get(b).upper) {
                a++;
            } else {
                b++;
            }
        }
        return union(common);
    }

    /** A union with all its numbers multiplied. */
    public static List<Interval> times(List<Interval> union, double factor) {
        if (factor == 1) {
            return union;
        }
        List<Interval> scaled = new ArrayList<>(union.size());
        for (int k = 0; k < union.size(); k++) {
            scaled.add(union.get(k).times(factor));
        }
        return union(scaled);
    }

    /** The numbers that either of two unions holds. */
    public static List<Interval> either(List<Interval> some, List<Interval> others) {
        List<Interval> all = new ArrayList<>(some);
        all.addAll(others);
        return union(all);
    }

    /** From the start of a union that is not empty to its end. */
    public static Interval span(List<Interval> union) {
        return union.size() == 1 ? union.get(0) : union.get(0).hull(union.get(union.size() - 1));
    }

    public boolean isEmpty() {
        return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
    }

    /** The same, unless its ends cross only by rounding, as 3 * 0.1 and 0.3 do. It is then the end that was typed. */
    public Interval mended() {
        return lower > upper && Tolerances.isAtMost(lower, upper)
                ? point(Tolerances.rounding(lower) == 0 ? lower : upper)
                : this;
    }

    /** Whether the two have a number in common, or miss each other only by rounding. */
    public boolean touches(Interval other) {
        return Tolerances.isAtMost(lower, other.upper) && Tolerances.isAtMost(other.lower, upper);
    }

    /** Whether it contains another, but for rounding. */
    public boolean covers(Interval other) {
        return Tolerances.isAtMost(lower, other.lower) && Tolerances.isAtMost(other.upper, upper);
    }

    /** From its least whole number to its greatest. An end such as 0.3 / 0.1 is meant as 3, not as 2. */
    public Interval whole() {
        return new Interval(wholeFrom(lower), -wholeFrom(-upper));
    }

    private static double wholeFrom(double bound) {
        return Tolerances.isAtMost(bound, Math.rint(bound)) ? Math.rint(bound) : Math.ceil(bound);
    }

    /** The same less a number, without the rounding that doubles would add. */
    public Interval minus(double shift) {
        return new Interval(Tolerances.difference(lower, shift), Tolerances.difference(upper, shift));
    }

    public boolean isPoint() {
        return lower == upper;
    }

    public boolean isFinite() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    public boolean contains(Interval other) {
        return lower <= other.lower && other.upper <= upper;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    public Interval meet(Interval other) {
        return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
    }

    public Interval widened(double margin) {
        return new Interval(lower - margin, upper + margin);
    }

    public Interval plus(double shift) {
        return new Interval(lower + shift, upper + shift);
    }

    public Interval times(double factor) {
        return factor == 0
                ? point(0)
                : factor > 0
                        ? new Interval(factor * lower, factor * upper)
                        : new Interval(factor * upper, factor * lower);
    }

    public Interval times(Interval other) {
        return corner(lower, other.lower)
                .hull(corner(lower, other.upper))
                .hull(corner(upper, other.lower))
                .hull(corner(upper, other.upper));
    }

    /** Written out, like the hash code, since a record's own is slow under Java's quick compiler. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval interval
                && Double.compare(lower, interval.lower) == 0
                && Double.compare(upper, interval.upper) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(lower) + Double.hashCode(upper);
    }

    private static Interval corner(double a, double b) {
        return point(a == 0 || b == 0 ? 0 : a * b);
    }
}
