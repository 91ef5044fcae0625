package mipc.matrix.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import mipc.matrix.formula.Requirement.Role;
import org.jspecify.annotations.Nullable;

/** Makes nodes, each only once, and works out at once what needs none. It serves one thread. */
public final class FormulaBuilder {
    private final NodeTable nodes = new NodeTable();
    private final List<Requirement> requirements = new ArrayList<>();

    public void require(Requirement requirement) {
        if (requirement.role() != Role.CONDITION || !requirement.form().equals(Affine.ONE)) {
            requirements.add(requirement);
        }
    }

    /** What has been made so far, without a copy. */
    public Formulas formulas() {
        return new Formulas(nodes, Collections.unmodifiableList(requirements), 0);
    }

    /** Gives the columns other ids. */
    public void renumber(IntUnaryOperator column) {
        nodes.renumber(column);
        requirements.replaceAll(
                requirement -> requirement.with(requirement.form().renumbered(column)));
    }

    /** Says that no more will be made here, before it waits to be absorbed. */
    public void finish() {
        nodes.trim();
    }

    /**
     * Takes over what other builders have made, as if it had been made here in their order.
     *
     * @param placed gives a requirement of one of them as it stands here, or null if it is void
     */
    public void absorb(List<FormulaBuilder> others, BiFunction<Integer, Requirement, @Nullable Requirement> placed) {
        nodes.reserveFor(others.stream().map(other -> other.nodes).toList());
        for (int k = 0; k < others.size(); k++) {
            IntUnaryOperator here = nodes.absorb(others.get(k).nodes);
            for (Requirement theirs : others.get(k).requirements) {
                Requirement requirement = placed.apply(k, theirs);
                if (requirement != null) {
                    requirements.add(requirement.with(requirement.form().mapped(here)));
                }
            }
        }
    }

    private Affine add(Node node) {
        return Affine.atom(Affine.FIRST_NODE + nodes.intern(node));
    }

    /** The node of a truth, or null for a constant. */
    private @Nullable Node nodeOf(Affine truth) {
        return truth.isConstant() ? null : nodes.get(truth.id(0) - Affine.FIRST_NODE);
    }

    /** The truth that a form lies in one of some intervals. */
    public Affine within(Affine form, List<Interval> intervals) {
        List<Interval> union = Interval.union(
                form.constant() == 0
                        ? intervals
                        : intervals.stream()
                                .map(interval -> interval.minus(form.constant()))
                                .toList());
        if (form.isConstant() || union.isEmpty() || union.get(0).equals(Interval.ALL)) {
            // Rounding in the data must not decide a comparison from which all variables have cancelled.
            return union.stream().anyMatch(interval -> interval.touches(Interval.point(0))) ? Affine.ONE : Affine.ZERO;
        }
        return add(new Node.Within(form.terms(), union));
    }

    public Affine all(List<Affine> truths) {
        return junction(true, truths);
    }

    public Affine any(List<Affine> truths) {
        return junction(false, truths);
    }

    public Affine implies(Affine premise, Affine conclusion) {
        return any(List.of(premise.not(), conclusion));
    }

    private Affine junction(boolean all, List<Affine> truths) {
        List<Affine> parts = new ArrayList<>();
        Map<Affine, Integer> compared = new HashMap<>(4);
        for (int k = 0; k < truths.size(); k++) {
            Affine truth = truths.get(k);
            Node node = nodeOf(truth);
            if (node instanceof Node.Junction inner && inner.needsAll(truth) == all) {
                for (Affine part : inner.parts(truth)) {
                    addPart(all, part, nodeOf(part), parts, compared);
                }
            } else {
                addPart(all, truth, node, parts, compared);
            }
        }
        List<Affine> distinct = new ArrayList<>(parts.size());
        Set<Affine> seen = parts.size() > 2 ? new HashSet<>() : null;
        for (int k = 0; k < parts.size(); k++) {
            Affine part = parts.get(k);
            if (part.isConstant() && (part.constant() == 1) != all) {
                return part;
            }
            if (!part.isConstant() && (seen != null ? seen.add(part) : !distinct.contains(part))) {
                distinct.add(part);
            }
        }
        return distinct.isEmpty()
                ? (all ? Affine.ONE : Affine.ZERO)
                : distinct.size() == 1 ? distinct.get(0) : add(new Node.Junction(all, distinct));
    }

    private void addPart(
            boolean all, Affine part, @Nullable Node node, List<Affine> parts, Map<Affine, Integer> compared) {
        if (!(node instanceof Node.Within next) || part.weight(0) < 0 || !joinsComparison(all, next, parts, compared)) {
            parts.add(part);
        }
    }

    /** Comparisons of one form become one, so that {@code x = 0 or 5 <= x <= 9} is seen to bound x. */
    private boolean joinsComparison(boolean all, Node.Within next, List<Affine> parts, Map<Affine, Integer> compared) {
        boolean turned = !compared.isEmpty() && compared.containsKey(next.form().times(-1));
        Integer position = compared.putIfAbsent(next.form().times(turned ? -1 : 1), parts.size());
        if (position == null || !(nodeOf(parts.get(position)) instanceof Node.Within earlier)) {
            return false;
        }
        List<Interval> union = Interval.times(next.union(), turned ? -1 : 1);
        parts.set(
                position,
                within(
                        earlier.form(),
                        all ? Interval.common(earlier.union(), union) : Interval.either(earlier.union(), union)));
        return true;
    }

    /** The truth that no two forms are equal, which may only be required to hold. */
    public Affine allDifferent(List<Affine> forms) {
        return forms.size() < 2 ? Affine.ONE : add(new Node.AllDifferent(List.copyOf(forms)));
    }

    /** The truth that only so many neighbours among some forms are not 0, which may only be required to hold. */
    public Affine specialSet(int width, List<Affine> forms) {
        return forms.size() <= width ? Affine.ONE : add(new Node.SpecialSet(width, List.copyOf(forms)));
    }

    /** The largest of one or more forms. */
    public Affine maximum(List<Affine> forms) {
        Map<Affine, Affine> highest = new LinkedHashMap<>();
        for (Affine form : forms) {
            highest.merge(form.terms(), form, (a, b) -> a.constant() >= b.constant() ? a : b);
        }
        List<Affine> distinct = List.copyOf(highest.values());
        return distinct.size() == 1 ? distinct.get(0) : add(new Node.Maximum(distinct));
    }

    public Affine piecewise(Affine argument, Polyline function) {
        if (argument.isConstant()) {
            return Affine.constant(function.at(argument.constant()));
        }
        Affine rise = function.breakpoints().isEmpty()
                ? argument.times(function.slopes().get(0))
                : add(new Node.Piecewise(argument, new Polyline(function.breakpoints(), function.slopes(), 0)));
        return rise.plus(function.atZero());
    }

    public Affine product(Affine left, Affine right) {
        return left.isConstant()
                ? right.times(left.constant())
                : right.isConstant() ? left.times(right.constant()) : add(new Node.Product(left, right));
    }

    /** One form where a truth holds, and another where it does not. */
    public Affine choice(Affine truth, Affine then, Affine otherwise) {
        Affine gain = then.minus(otherwise);
        Affine kinked = kinked(truth, gain);
        return otherwise.plus(kinked != null ? kinked : product(truth, gain));
    }

    /** A gain that vanishes just where the condition turns, as in {@code if x > 5 then x - 5}, makes no jump. Else null. */
    private @Nullable Affine kinked(Affine truth, Affine gain) {
        if (!(nodeOf(truth) instanceof Node.Within test) || test.union().size() > 1 || gain.isConstant()) {
            return null;
        }
        Interval side = test.union().get(0);
        boolean above = side.upper() == Double.POSITIVE_INFINITY;
        Affine excess = test.form().plus(-(above ? side.lower() : side.upper()));
        double slope = gain.weight(0) / excess.weight(0);
        if ((!above && side.lower() > Double.NEGATIVE_INFINITY)
                || !excess.times(slope).equals(gain)) {
            return null;
        }
        boolean gainsAbove = above == truth.weight(0) > 0;
        return piecewise(excess, Polyline.of(List.of(0.0), gainsAbove ? List.of(0.0, slope) : List.of(slope, 0.0)));
    }

    /** Makes a column stand for a form. */
    public void define(Origin origin, int column, Affine value) {
        require(Requirement.of(Role.DEFINITION, origin, add(new Node.Definition(Affine.atom(column), value))));
    }
}
