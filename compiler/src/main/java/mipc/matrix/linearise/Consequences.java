package mipc.matrix.linearise;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
final class Consequences {
    /** Shared nodes are visited each time that they are met. */
    private static final int DEEPEST = 6;

    private final Formulas formulas;
    private final Ranges ranges;

    /** What follows under each premise. */
    private final Map<Affine, Map<Affine, List<Interval>>> cases = new LinkedHashMap<>();

    private Consequences(Formulas formulas, Ranges ranges) {
        this.formulas = formulas;
        this.ranges = ranges;
    }

    /** The same comparison may be written from either side, so a form is listed with a positive first weight. */
    static double sign(Affine form) {
        return Math.signum(form.weight(0));
    }

    /** For each form, a union of intervals that is not empty. */
    static Map<Affine, List<Interval>> of(Formulas formulas, Ranges ranges) {
        Consequences finder = new Consequences(formulas, ranges);
        Map<Affine, List<Interval>> found = new LinkedHashMap<>();
        for (Requirement requirement : formulas.requirements()) {
            if (requirement.role() == Requirement.Role.CONDITION) {
                both(found, finder.of(requirement.form(), 0));
                finder.noteCases(requirement.form());
            }
        }
        finder.cases.forEach((premise, then) -> {
            Map<Affine, List<Interval>> otherwise = finder.cases.get(premise.not());
            if (otherwise != null) {
                both(found, either(new LinkedHashMap<>(then), otherwise));
            }
        });
        found.values().removeIf(List::isEmpty);
        return found;
    }

    private static Map<Affine, List<Interval>> both(
            Map<Affine, List<Interval>> some, Map<Affine, List<Interval>> more) {
        more.forEach((form, range) -> some.merge(form, range, Interval::common));
        return some;
    }

    private static Map<Affine, List<Interval>> either(
            Map<Affine, List<Interval>> some, Map<Affine, List<Interval>> others) {
        some.keySet().retainAll(others.keySet());
        some.replaceAll((form, union) ->
                Interval.union(Stream.concat(union.stream(), requireNonNull(others.get(form)).stream())
                        .toList()));
        return some;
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
                cases.merge(
                        premise(parts.get(0).not()), of(parts.subList(1, parts.size()), false, 1), Consequences::both);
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

    private Map<Affine, List<Interval>> of(Affine truth, int depth) {
        Node node = depth > DEEPEST ? null : node(truth);
        if (node instanceof Node.Junction junction) {
            return of(junction.parts(truth), junction.needsAll(truth), depth + 1);
        }
        Map<Affine, List<Interval>> found = new LinkedHashMap<>(2);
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
                found.put(within.form().times(sign), Interval.times(union, sign));
            }
        }
        return found;
    }

    private Map<Affine, List<Interval>> of(List<Affine> truths, boolean all, int depth) {
        return truths.stream()
                .map(truth -> of(truth, depth))
                .reduce(all ? Consequences::both : Consequences::either)
                .orElseThrow();
    }
}
