package mipc.matrix.ranges;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.system.Workers;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that forms can have wherever the required conditions hold.
 *
 * <pre>{@code
 * (x <= 5 and y <= 1) or x <= 7        x <= 7, which both cases bound
 * b = 1 ==> x <= 9;  b = 0 ==> x = 0   x <= 9, since one of the two premises holds
 * }</pre>
 */
public final class Consequences {
    /** Shared nodes are visited each time that they are met. */
    private static final int DEEPEST = 6;

    private final Formulas formulas;
    private final Ranges ranges;

    /** What follows under each premise. */
    private final Map<Affine, FormValues> cases = new LinkedHashMap<>();

    /** The values that some forms can have. Nearly always there is one form or none, and a map would take five times the room. */
    private record FormValues(
            @Nullable Affine form,
            List<Interval> union,
            @Nullable Map<Affine, List<Interval>> several) {
        static final FormValues NONE = new FormValues(null, List.of(), null);

        void addTo(Map<Affine, List<Interval>> all) {
            if (form != null) {
                all.merge(form, union, Interval::common);
            } else if (several != null) {
                several.forEach((other, values) -> all.merge(other, values, Interval::common));
            }
        }

        @Nullable
        List<Interval> of(Affine other) {
            return several != null ? several.get(other) : other.equals(form) ? union : null;
        }

        /** What holds if both do. It may use this one up. */
        FormValues and(FormValues more) {
            if (several == null && (form == null || (more.form == null && more.several == null))) {
                return form == null ? more : this;
            }
            Map<Affine, List<Interval>> all = several != null ? several : new LinkedHashMap<>(Map.of(form, union));
            more.addTo(all);
            return new FormValues(null, List.of(), all);
        }

        /** What holds if either does. */
        FormValues or(FormValues others) {
            if (several == null) {
                List<Interval> more = form == null ? null : others.of(form);
                return more == null ? NONE : new FormValues(form, Interval.either(union, more), null);
            }
            Map<Affine, List<Interval>> shared = new LinkedHashMap<>();
            several.forEach((own, values) -> {
                List<Interval> more = others.of(own);
                if (more != null) {
                    shared.put(own, Interval.either(values, more));
                }
            });
            return new FormValues(null, List.of(), shared);
        }
    }

    private Consequences(Formulas formulas, Ranges ranges) {
        this.formulas = formulas;
        this.ranges = ranges;
    }

    /** The same comparison may be written from either side, so a form is listed with a positive first weight. */
    public static double sign(Affine form) {
        return Math.signum(form.weight(0));
    }

    /** For each form, a union of intervals that is not empty. */
    public static Map<Affine, List<Interval>> of(Formulas formulas, Ranges ranges) {
        Consequences finder = new Consequences(formulas, ranges);
        Map<Affine, List<Interval>> found = new LinkedHashMap<>();
        Workers.Job<List<FormValues>> either = Workers.beside(formulas.areMany(), finder::inEitherCase);
        for (Requirement requirement : formulas.requirements()) {
            if (requirement.role() == Requirement.Role.CONDITION) {
                finder.of(requirement.form(), 0).addTo(found);
            }
        }
        either.join().forEach(values -> values.addTo(found));
        found.values().removeIf(List::isEmpty);
        return found;
    }

    /** What follows both from a premise and from its opposite. */
    private List<FormValues> inEitherCase() {
        for (Requirement requirement : formulas.requirements()) {
            if (requirement.role() == Requirement.Role.CONDITION) {
                noteCases(requirement.form());
            }
        }
        List<FormValues> found = new ArrayList<>();
        cases.forEach((premise, then) -> {
            FormValues otherwise = cases.get(premise.not());
            if (otherwise != null) {
                found.add(then.or(otherwise));
            }
        });
        return found;
    }

    private @Nullable Node node(Affine truth) {
        return truth.isConstant() ? null : formulas.node(truth.id(0));
    }

    private void noteCases(Affine truth) {
        if (node(truth) instanceof Node.Junction junction) {
            List<Affine> parts = junction.parts(truth);
            if (junction.needsAll(truth)) {
                parts.forEach(this::noteCases);
            } else {
                cases.merge(premise(parts.get(0).not()), of(parts.subList(1, parts.size()), false, 1), FormValues::and);
            }
        }
    }

    /** The tests {@code b = 1} and {@code b = 0} of a binary become b and its opposite, so that they are seen to complement each other. */
    private Affine premise(Affine truth) {
        if (node(truth) instanceof Node.Within test && test.form().size() == 1) {
            Affine column = Affine.atom(test.form().id(0));
            if (ranges.isWhole(column)
                    && new Interval(0, 1).contains(ranges.of(column))
                    && test.holdsAt(0) != test.holdsAt(test.form().weight(0))) {
                return test.holdsAt(0) == truth.weight(0) > 0 ? column.not() : column;
            }
        }
        return truth;
    }

    private FormValues of(Affine truth, int depth) {
        Node node = depth > DEEPEST ? null : node(truth);
        if (node instanceof Node.Junction junction) {
            return of(junction.parts(truth), junction.needsAll(truth), depth + 1);
        }

        if (node instanceof Node.Within within) {
            Interval span = Interval.span(within.union());
            boolean oneSided = within.union().size() == 1 && !span.isFinite();
            List<Interval> union = truth.weight(0) > 0
                    ? within.union()
                    : List.of(
                            Double.isFinite(span.lower())
                                    ? Interval.atMost(span.lower())
                                    : Interval.atLeast(span.upper()));
            double sign = sign(within.form());
            if (truth.weight(0) > 0 || oneSided) {
                return new FormValues(within.form().times(sign), Interval.times(union, sign), null);
            }
        }
        return FormValues.NONE;
    }

    private FormValues of(List<Affine> truths, boolean all, int depth) {
        FormValues found = of(truths.get(0), depth);
        for (int k = 1; k < truths.size() && (all || found.form != null || found.several != null); k++) {
            found = all ? found.and(of(truths.get(k), depth)) : found.or(of(truths.get(k), depth));
        }
        return found;
    }
}
