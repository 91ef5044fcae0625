package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.ranges.Consequences;
import mipc.matrix.ranges.Ranges;
import mipc.matrix.ranges.Spacing;
import org.jspecify.annotations.Nullable;

/** Keeps a form within a union of intervals, unless an escape is at least 1. */
record ComparisonRows(Auxiliaries auxiliaries, ValueBinaries values) {
    /** How many steps from 0 a double still holds each of them. */
    static final double MOST_STEPS = 1e15;

    /** Whether an escape is at least 1 whatever its columns are: added binaries, or the model's own with two values. */
    boolean isCertain(Affine escape) {
        double least = escape.constant();
        for (int k = 0; k < escape.size(); k++) {
            Interval range = auxiliaries.additions.isAdded(escape.id(k))
                    ? new Interval(0, 1)
                    : auxiliaries.sure.of(Affine.atom(escape.id(k)));
            least += range.times(escape.weight(k)).lower();
        }
        return least >= 1;
    }

    /** Whether a value of a form is at most a limit but for rounding, which is small where the form's weights are. */
    static boolean isAtMost(Affine form, double value, double limit) {
        if (value <= limit || !Tolerances.isAtMost(value, limit)) {
            return value <= limit;
        }
        double unit = Arrays.stream(form.weights()).map(Math::abs).max().orElse(1);
        return value - limit <= Tolerances.ROUNDING * unit + 2 * Tolerances.ROUNDING_SHARE * Math.abs(limit)
                || unit >= 1;
    }

    /** Whether some values of a form all lie in one interval of a union. */
    private static boolean covers(Affine form, List<Interval> union, Interval range) {
        for (int k = 0; k < union.size(); k++) {
            Interval interval = union.get(k);
            if (isAtMost(form, interval.lower(), range.lower()) && isAtMost(form, range.upper(), interval.upper())) {
                return true;
            }
        }
        return false;
    }

    private static List<Interval> meeting(List<Interval> union, Interval range) {
        List<Interval> meeting = new ArrayList<>(union.size());
        for (int k = 0; k < union.size(); k++) {
            Interval interval = union.get(k);
            if (interval.touches(range)) {
                meeting.add(interval);
            }
        }
        return meeting;
    }

    /** 1 or 0 if the plain rows decide a comparison; else null. */
    @Nullable
    static Affine decided(Ranges sure, Node.Within within) {
        Interval range = sure.of(within.form());
        return covers(within.form(), within.union(), range)
                ? Affine.ONE
                : meeting(within.union(), range).isEmpty() ? Affine.ZERO : null;
    }

    /** A form that equals the truth of a comparison, if it is decided or is made of binaries that exist anyway. Else null. */
    @Nullable
    Affine literal(Node.Within within) {
        Affine decided = decided(auxiliaries.sure, within);
        return decided != null ? decided : undecidedLiteral(within);
    }

    @Nullable
    Affine undecidedLiteral(Node.Within within) {
        Affine form = within.form();
        int id = form.id(0);
        double least = auxiliaries.sure.lower(id);
        if (form.size() == 1
                && auxiliaries.isPlain(id)
                && auxiliaries.sure.isWhole(id)
                && auxiliaries.sure.upper(id) == least + 1) {
            Affine high = Affine.atom(id).plus(-least);
            boolean atLow = covers(form, within.union(), Interval.point(form.weight(0) * least));
            boolean atHigh = covers(form, within.union(), Interval.point(form.weight(0) * (least + 1)));
            return (atLow ? high.not() : Affine.ZERO).plus(atHigh ? high : Affine.ZERO);
        }
        if (!values.serve(form)) {
            return null;
        }
        return Affine.sum(values.of(form).entrySet().stream()
                .filter(value -> covers(form, within.union(), Interval.point(value.getKey())))
                .map(Map.Entry::getValue)
                .toList());
    }

    /** The values for which a comparison fails. The ends of its intervals are left out by a step to the form's next value. */
    List<Interval> outside(Node.Within within) {
        Affine form = within.form();
        Interval sure = auxiliaries.sure.of(form);
        Interval implied = auxiliaries.implied.of(form);
        double step = auxiliaries.sure.spacing(form);
        List<Interval> gaps = new ArrayList<>();
        for (int k = 0; k <= within.union().size(); k++) {
            double from = k == 0
                    ? Double.NEGATIVE_INFINITY
                    : within.union().get(k - 1).upper();
            double to = k == within.union().size()
                    ? Double.POSITIVE_INFINITY
                    : within.union().get(k).lower();
            if (implied.upper() <= from || implied.lower() >= to) {
                continue;
            }
            boolean freeBelow = from == Double.NEGATIVE_INFINITY || !Tolerances.isAtMost(sure.lower(), from);
            boolean freeAbove = to == Double.POSITIVE_INFINITY || !Tolerances.isAtMost(to, sure.upper());
            // Far enough out, a double cannot hold the next value.
            boolean steps = Math.max(freeBelow ? 0 : Math.abs(from), freeAbove ? 0 : Math.abs(to)) < MOST_STEPS * step;
            if (!steps && step != Spacing.ANY && !(freeBelow && freeAbove)) {
                gaps.addAll(strictlyBetween(
                        form, freeBelow ? Double.NEGATIVE_INFINITY : from, freeAbove ? Double.POSITIVE_INFINITY : to));
                continue;
            }
            gaps.add(new Interval(
                    freeBelow ? Double.NEGATIVE_INFINITY : step * stepAbove(from, step),
                    freeAbove ? Double.POSITIVE_INFINITY : -step * stepAbove(-to, step)));
        }
        return Interval.union(gaps);
    }

    /** The number of the first multiple of a step that lies above a value, and not only by rounding. */
    private static double stepAbove(double value, double step) {
        double rounding = Tolerances.rounding(value) + Tolerances.ARITHMETIC * Math.abs(value);
        return Math.floor(value / step + Math.min(0.25, rounding / step)) + 1;
    }

    /**
     * A continuous form can be kept off an end only if another condition leaves a gap there, as for a semi-continuous one, or if the
     * user has stated a tolerance.
     */
    private List<Interval> strictlyBetween(Affine form, double from, double to) {
        double sign = Consequences.sign(form);
        List<Interval> inside = new ArrayList<>();
        for (Interval part : Interval.times(
                auxiliaries.known.stated().getOrDefault(form.times(sign), List.of(Interval.ALL)), sign)) {
            if (part.upper() > from && part.lower() < to) {
                boolean touchesBelow = Double.isFinite(from) && part.lower() <= from;
                boolean touchesAbove = Double.isFinite(to) && part.upper() >= to;
                double tolerance = auxiliaries.formulas.strictTolerance();
                if ((touchesBelow || touchesAbove) && tolerance == 0) {
                    throw strict(form, touchesBelow ? " > " + Numerals.brief(from) : " < " + Numerals.brief(to));
                }
                double lower = touchesBelow ? from + tolerance : part.lower();
                double upper = touchesAbove ? to - tolerance : part.upper();
                if (lower <= upper) {
                    inside.add(new Interval(lower, upper));
                }
            }
        }
        return inside;
    }

    private Failure strict(Affine form, String comparison) {
        return auxiliaries.bigM.failure(
                LinearisationProblem.STRICT, auxiliaries.bigM.text().of(form) + comparison);
    }

    /** Joins intervals between which a form has no value, such as the points 1, 2 and 3 for an integer. */
    private List<Interval> joined(Affine form, List<Interval> union) {
        if (union.size() < 2) {
            return union;
        }
        double step = auxiliaries.sure.spacing(form);
        List<Interval> joined = new ArrayList<>();
        for (Interval next : union) {
            int last = joined.size() - 1;
            if (last >= 0 && step > 0 && stepAbove(joined.get(last).upper(), step) > -stepAbove(-next.lower(), step)) {
                joined.set(last, joined.get(last).hull(next));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    void require(Affine form, List<Interval> union, Affine escape) {
        if (isCertain(escape) || covers(form, union, auxiliaries.sure.of(form))) {
            return;
        }
        List<Interval> possible = meeting(joined(form, union), auxiliaries.implied.of(form));
        if (possible.isEmpty()) {
            auxiliaries.additions.row(escape, Interval.atLeast(1));
            return;
        }
        Interval only = possible.get(0);
        if (possible.size() == 1 && only.isPoint() && escape.equals(Affine.ZERO)) {
            auxiliaries.additions.row(auxiliaries.of(form, Polarity.EXACT), only);
            return;
        }
        if (possible.size() == 2
                && escape.equals(Affine.ZERO)
                && (pointOrBeyond(form, possible) || pointOrBeyond(form.times(-1), Interval.times(possible, -1)))) {
            return;
        }
        List<Affine> picks = new ArrayList<>();
        while (picks.size() + 1 < possible.size()) {
            picks.add(auxiliaries.additions.binary());
        }
        if (picks.size() > 1) {
            auxiliaries.additions.row(Affine.sum(picks), Interval.atMost(1));
        }
        double[] uppers = new double[possible.size()];
        double[] negatedLowers = new double[uppers.length];
        for (int k = 0; k < uppers.length; k++) {
            uppers[k] = possible.get(k).upper();
            negatedLowers[k] = -possible.get(k).lower();
        }
        atMost(form, uppers, picks, escape);
        atMost(form.times(-1), negatedLowers, picks, escape);
    }

    /**
     * States that a form is 0 or from L on without end, which no big-M can: it lies from n L to 2 n L for a whole n. The same
     * goes for another point than 0. False if the two intervals are of another kind.
     */
    private boolean pointOrBeyond(Affine form, List<Interval> two) {
        if (!two.get(0).isPoint() || Double.isFinite(two.get(1).upper()) || auxiliaries.bigM.hasUpper(form)) {
            return false;
        }
        double gap = two.get(1).lower() - two.get(0).lower();
        Affine above = auxiliaries.of(form, Polarity.EXACT).plus(-two.get(0).lower());
        Affine steps = auxiliaries.additions.count();
        auxiliaries.additions.row(above.minus(steps.times(gap)), Interval.atLeast(0));
        auxiliaries.additions.row(above.minus(steps.times(2 * gap)), Interval.atMost(0));
        return true;
    }

    /** Keeps a form below the first limit, or below the later one that a binary picks. */
    private void atMost(Affine form, double[] limits, List<Affine> picks, Affine escape) {
        // The limits of a union ascend, and their negatives descend.
        double lowest = Math.min(limits[0], limits[limits.length - 1]);
        if (isAtMost(form, auxiliaries.sure.upper(form), lowest)) {
            return;
        }
        if (picks.isEmpty()) {
            auxiliaries.additions.row(capped(form, lowest, escape), Interval.atMost(lowest));
            return;
        }
        double reach = auxiliaries.implied.of(form).upper();
        List<Affine> parts = new ArrayList<>(List.of(auxiliaries.of(form, Polarity.ABOVE)));
        double first = 0;
        for (int k = 0; k < limits.length; k++) {
            double limit = Double.isFinite(limits[k])
                    ? Math.min(limits[k], Math.max(reach, lowest))
                    : Math.max(lowest, auxiliaries.bigM.upper(form));
            first = k == 0 ? limit : first;
            parts.add(k == 0 ? Affine.ZERO : picks.get(k - 1).times(first - limit));
        }
        parts.add(relief(form, lowest, escape));
        auxiliaries.additions.row(Affine.sum(parts), Interval.atMost(first));
    }

    private Affine relief(Affine form, double limit, Affine escape) {
        return escape.equals(Affine.ZERO) ? escape : escape.times(-auxiliaries.bigM.excess(form, limit));
    }

    /**
     * The linear form that must be at most a limit if another form is to be, but for an escape. A maximum that is to be large
     * needs only one large operand, which takes no upper bounds.
     */
    Affine capped(Affine form, double limit, Affine escape) {
        int last = form.size() - 1;
        if (!form.hasNodes()
                || (last > 0 && Affine.isNode(form.id(last - 1)))
                || form.weight(last) > 0
                || !(auxiliaries.formulas.node(form.id(last)) instanceof Node.Maximum maximum)) {
            return auxiliaries.of(form, Polarity.ABOVE).plus(relief(form, limit, escape));
        }
        Affine rest = form.minus(Affine.atom(form.id(last)).times(form.weight(last)));
        List<Affine> cases = auxiliaries.contenders(maximum).stream()
                .map(operand -> rest.plus(operand.times(form.weight(last))))
                .toList();
        List<Affine> picks = new ArrayList<>(List.of(escape));
        for (Affine earlier : cases.subList(0, cases.size() - 1)) {
            Affine picked = auxiliaries.additions.binary();
            picks.add(picked);
            auxiliaries.additions.row(capped(earlier, limit, picked.not()), Interval.atMost(limit));
        }
        return capped(cases.get(cases.size() - 1), limit, Affine.sum(picks));
    }
}
