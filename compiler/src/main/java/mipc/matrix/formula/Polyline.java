package mipc.matrix.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A continuous piecewise-linear function.
 *
 * @param breakpoints in ascending order; the slope changes at each
 * @param slopes one more than there are breakpoints
 * @param atZero the value at 0
 */
public record Polyline(List<Double> breakpoints, List<Double> slopes, double atZero) {
    public static final Polyline ABS = new Polyline(List.of(0.0), List.of(-1.0, 1.0), 0);
    public static final Polyline POSITIVE_PART = new Polyline(List.of(0.0), List.of(0.0, 1.0), 0);

    /** The function that is 0 at 0. Breakpoints may repeat or be infinite, and slopes may repeat. */
    public static Polyline of(List<Double> breakpoints, List<Double> slopes) {
        List<Double> kinks = new ArrayList<>();
        List<Double> kept = new ArrayList<>();
        for (int piece = 0; piece < slopes.size(); piece++) {
            double from = piece == 0 ? Double.NEGATIVE_INFINITY : breakpoints.get(piece - 1);
            double to = piece == breakpoints.size() ? Double.POSITIVE_INFINITY : breakpoints.get(piece);
            double slope = slopes.get(piece) + 0.0;
            if (from < to && (kept.isEmpty() || kept.get(kept.size() - 1) != slope)) {
                if (!kept.isEmpty()) {
                    kinks.add(from + 0.0);
                }
                kept.add(slope);
            }
        }
        return new Polyline(kinks, kept, 0);
    }

    public Interval piece(int piece) {
        return new Interval(
                piece == 0 ? Double.NEGATIVE_INFINITY : breakpoints.get(piece - 1),
                piece == breakpoints.size() ? Double.POSITIVE_INFINITY : breakpoints.get(piece));
    }

    /** The value anywhere, also at either infinity. */
    public double at(double x) {
        double from = x < 0 ? x : 0;
        double to = x < 0 ? 0 : x;
        double rise = 0;
        for (int piece = 0, last = breakpoints.size(); piece <= last && from < to; piece++) {
            double kink = piece == last ? to : breakpoints.get(piece);
            double end = kink < to ? kink : to;
            if (from < end) {
                double slope = slopes.get(piece);
                rise += slope == 0 ? 0 : slope * (end - from);
                from = end;
            }
        }
        return atZero + (x < 0 ? -rise : rise);
    }

    /** The values that it takes on an interval. */
    public Interval over(Interval range) {
        double least = at(range.lower());
        double greatest = least;
        double value = breakpoints.isEmpty() ? 0 : at(breakpoints.get(0));
        for (int k = 0, count = breakpoints.size(); k <= count; k++) {
            double x = k == count ? range.upper() : breakpoints.get(k);
            value = k == count ? at(x) : k == 0 ? value : value + slopes.get(k) * (x - breakpoints.get(k - 1));
            if (k == count || (range.lower() <= x && x <= range.upper())) {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
        }
        return new Interval(least, greatest);
    }

    /** An interval outside which its values are outside another, as far as its two outer pieces tell. */
    public Interval reaching(Interval values) {
        double first = breakpoints.isEmpty() ? 0 : breakpoints.get(0);
        double last = breakpoints.isEmpty() ? 0 : breakpoints.get(breakpoints.size() - 1);
        double left = slopes.get(0);
        double right = slopes.get(slopes.size() - 1);
        return new Interval(
                left == 0
                        ? Double.NEGATIVE_INFINITY
                        : first + Math.min(0, ((left < 0 ? values.upper() : values.lower()) - at(first)) / left),
                right == 0
                        ? Double.POSITIVE_INFINITY
                        : last + Math.max(0, ((right > 0 ? values.upper() : values.lower()) - at(last)) / right));
    }

    /** The function that is the same on an interval, and has no breakpoint outside it. */
    public Polyline within(Interval range) {
        int from = 0;
        while (from < breakpoints.size() && breakpoints.get(from) <= range.lower()) {
            from++;
        }
        int to = from;
        while (to < breakpoints.size() && breakpoints.get(to) < range.upper()) {
            to++;
        }
        if (to - from == breakpoints.size()) {
            return this;
        }
        Polyline inner = new Polyline(breakpoints.subList(from, to), slopes.subList(from, to + 1), 0);
        double inside = Math.max(range.lower(), Math.min(range.upper(), 0));
        return new Polyline(inner.breakpoints, inner.slopes, at(inside) - inner.at(inside));
    }

    /** Written out, like the hash code, since a record's own is slow under Java's quick compiler. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline line
                && Double.compare(atZero, line.atZero) == 0
                && breakpoints.equals(line.breakpoints)
                && slopes.equals(line.slopes);
    }

    @Override
    public int hashCode() {
        return 31 * breakpoints.hashCode() + slopes.hashCode();
    }

    /** From the least slope to the greatest. */
    public Interval steepness() {
        return new Interval(Collections.min(slopes), Collections.max(slopes));
    }
}
