package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.source.Span;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.trace.DatumUse;
import mipc.solving.elastic.Side;
import mipc.solving.repair.Neighbours;
import mipc.solving.repair.RoundValues;
import org.jspecify.annotations.Nullable;

/**
 * A number that feeds a conflict, and so might repair it.
 *
 * @param group the parameter or the family that it belongs to
 * @param step the change at which the certificate stops proving anything, if the rate held; NaN without a rate
 * @param directed whether the sign of the step is sure
 * @param linear whether the rate holds for large changes
 * @param prior how much more likely than others such a number is to be wrong
 * @param datum the member that it is, or whose default it is; null for a limit of the matrix
 * @param side that limit; else null
 */
record Suspect(
        Change.NumberKind target,
        String name,
        String group,
        String origin,
        double value,
        double step,
        boolean directed,
        boolean linear,
        boolean whole,
        @Nullable Neighbours neighbours,
        double prior,
        @Nullable DatumUse datum,
        @Nullable Side side) {
    /** A value stands out if it is so many times its closest neighbour, or a share of it that small. */
    private static final double STANDS_OUT = Math.log(3);

    /** The value that the certificate suggests, or NaN. A coefficient is taken to act through its reciprocal before it changes sign. */
    double estimate() {
        if (!directed || !Double.isFinite(step)) {
            return Double.NaN;
        }
        return !linear && value * (value + step) <= 0 && value != 0
                ? value / (1 + Math.abs(step / value))
                : value + step;
    }

    /** How far it is from its neighbours, if the repair could lead toward them. */
    private double oddness() {
        return neighbours == null
                        || (directed
                                && (neighbours.closest() - value) * step < 0
                                && (neighbours.usual() - value) * step < 0)
                ? 0
                : Neighbours.apart(value, neighbours.closest());
    }

    boolean standsOut() {
        return oddness() >= STANDS_OUT;
    }

    /** The change that the certificate suggests, as the logarithm of a ratio. */
    double size() {
        return Double.isNaN(estimate()) ? 1 : Neighbours.apart(value, estimate());
    }

    /** A quantity seldom should have had the other sign. */
    boolean isPlausible() {
        double estimate = estimate();
        boolean turns = value * estimate < 0 || (value == 0 && estimate < 0);
        return !turns || (neighbours != null && neighbours.usual() * estimate > 0);
    }

    /** The higher, the sooner it is tried and named. */
    double score() {
        double odd = oddness();
        boolean towardUsual =
                neighbours != null && (neighbours.usual() - value) * step > 0 && !Double.isNaN(estimate());
        // A change is no less likely for being large if it leads to a usual value.
        double beyond = towardUsual
                ? Math.min(
                        size(),
                        Neighbours.apart(estimate(), requireNonNull(neighbours).usual()))
                : size();
        double unusual = towardUsual
                ? Math.min(
                                size(),
                                Neighbours.apart(
                                        value, requireNonNull(neighbours).usual()))
                        - beyond
                : 0;
        boolean usualSuffices = towardUsual && (requireNonNull(neighbours).usual() - estimate()) * step >= 0;
        // A value that a neighbour shares was hardly mistyped, and a coefficient of 1 is mostly there to change
        // nothing.
        boolean commonplace = (neighbours != null && neighbours.closest() == value)
                || (value == 1 && datum != null && datum.effect() == DatumUse.Effect.COEFFICIENT);
        return prior
                + odd
                - (commonplace ? 0.8 : 0)
                + 0.2 * Math.max(0, unusual)
                + (usualSuffices ? 0.5 : 0)
                - 0.3 * Math.min(beyond, 4)
                - (isPlausible() ? 0 : 4);
    }

    /** The values to try in one direction, from the nearest on. A datum that ends a range goes far only if the model {@code mayGrow}. */
    List<Double> tries(boolean up, boolean mayGrow) {
        double scale = value != 0
                ? Math.abs(value)
                : neighbours != null && neighbours.usual() != 0 ? Math.abs(neighbours.usual()) : 1;
        double sign = up ? 1 : -1;
        boolean counts = datum != null && datum.endsRange() && value == Math.rint(value);
        double first = !Double.isNaN(estimate()) ? estimate() : value + sign * (counts ? 1 : scale / 10);
        boolean shrinks = value * sign < 0 && value * first >= 0;
        DoubleStream further = shrinks
                ? DoubleStream.of(first / 2, first / 10, 0)
                : (datum != null && datum.endsRange()
                        ? (mayGrow ? DoubleStream.of(10, 50) : DoubleStream.empty())
                                .map(times -> value + sign * scale * times / 10)
                        : DoubleStream.of(2, 10, 1000).map(times -> value + times * (first - value)));
        if (datum != null && datum.endsRange() && Math.abs(first) > (mayGrow ? 10 : 2) * Math.max(1, Math.abs(value))) {
            return List.of();
        }
        return DoubleStream.concat(
                        DoubleStream.of(
                                first,
                                value == Math.rint(value) || Double.isNaN(step)
                                        ? (up ? Math.ceil(first) : Math.floor(first))
                                        : first,
                                neighbours == null ? first : neighbours.usual()),
                        further)
                .filter(other -> Double.isFinite(other) && (other - first) * sign >= 0)
                .map(other -> rounded(other, up, RoundValues.DIGITS))
                .filter(other -> other != value && (other != 0 || target != Change.NumberKind.FACTOR))
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(other -> sign * other))
                .toList();
    }

    double rounded(double other, boolean up, int digits) {
        double round = RoundValues.outward(other, up, digits);
        return !whole ? round : (up ? Math.ceil(round) : Math.floor(round)) + 0.0;
    }

    /** Gives it another value in some data. */
    void assign(Data data, double other) {
        DatumUse use = requireNonNull(datum);
        GivenData given = data.changeable(use.entity());
        Span place = requireNonNullElse(use.origin().place(), use.entity().span());
        switch (target) {
            case DEFAULT -> given.setFallback(other, place);
            case FACTOR ->
                IntStream.range(0, given.size())
                        .forEach(entry -> given.assign(given.key(entry), other * given.value(entry), null, place));
            default -> given.assign(use.key(), other, null, place);
        }
    }

    Change changedTo(double needed) {
        return new Change(
                target,
                name,
                origin,
                value,
                needed,
                standsOut() ? requireNonNull(neighbours).closest() : Double.NaN);
    }
}
