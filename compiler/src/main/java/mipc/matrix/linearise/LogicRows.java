package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import org.jspecify.annotations.Nullable;

/**
 * States conditions as rows. Each is required under an escape: a sum of binaries that switches its rows off from 1 on.
 *
 * <pre>{@code
 * open = 1 ==> x >= 5          x + 5 (1 - open) >= 5, where x >= 0; the escape is 1 - open
 * a + 3 <= b or b + 2 <= a     one added binary is the escape of the second, and its opposite that of the first
 * }</pre>
 */
final class LogicRows {
    private final Auxiliaries auxiliaries;
    private final Additions additions;
    private final ComparisonRows comparisons;
    private final ValueBinaries values;
    private final Map<Integer, Affine> binaries = new HashMap<>();

    /** The truths that their node's binary is known to imply, and those whose rows have been written once without one. */
    private final Set<Affine> tied = new HashSet<>();

    private final Set<Affine> written = new HashSet<>();

    LogicRows(Auxiliaries auxiliaries) {
        this.auxiliaries = auxiliaries;
        this.additions = auxiliaries.additions;
        this.values = new ValueBinaries(auxiliaries);
        this.comparisons = new ComparisonRows(auxiliaries, values);
    }

    boolean hasValueBinaries() {
        return values.isUsed();
    }

    /** The linear form that takes the place of another in a row with some bounds. */
    Affine inRow(Affine form, Interval bounds) {
        Polarity polarity = Polarity.in(bounds);
        return polarity == Polarity.EXACT
                ? auxiliaries.of(form, polarity)
                : polarity == Polarity.ABOVE
                        ? comparisons.capped(form, bounds.upper(), Affine.ZERO)
                        : comparisons
                                .capped(form.times(-1), -bounds.lower(), Affine.ZERO)
                                .times(-1);
    }

    /** The auxiliary variable for a condition. */
    Affine indicator(int id, Polarity polarity) {
        Affine truth = Affine.atom(id);
        Affine literal = literal(truth);
        if (literal != null) {
            return literal;
        }
        Affine binary = binaries.computeIfAbsent(id, unused -> additions.binary());
        if (polarity != Polarity.ABOVE && tied.add(truth)) {
            require(truth, binary.not());
        }
        if (polarity != Polarity.BELOW && tied.add(truth.not())) {
            require(truth.not(), binary);
        }
        return binary;
    }

    /** A form that equals a truth without further rows, or null. */
    private @Nullable Affine literal(Affine truth) {
        if (truth.isConstant()) {
            return truth;
        }
        Affine literal = auxiliaries.known.truthOf(truth.id(0));
        if (literal == null && isComparison(truth)) {
            literal = comparisons.undecidedLiteral((Node.Within) auxiliaries.formulas.node(truth.id(0)));
        }
        return literal == null || truth.weight(0) > 0 ? literal : literal.not();
    }

    private boolean isComparison(Affine truth) {
        return auxiliaries.formulas.nodes().isWithin(truth.id(0) - Affine.FIRST_NODE);
    }

    void require(Affine truth, Affine escape) {
        if (comparisons.isCertain(escape)) {
            return;
        }
        Affine literal = literal(truth);
        if (literal != null) {
            additions.row(escape.plus(literal), Interval.atLeast(1));
            return;
        }
        Node node = auxiliaries.formulas.node(truth.id(0));
        boolean holds = truth.weight(0) > 0;
        if (node instanceof Node.Within within) {
            comparisons.require(within.form(), holds ? within.union() : comparisons.outside(within), escape);
        } else if (node instanceof Node.Junction junction) {
            List<Affine> parts = junction.parts(truth);
            if (junction.needsAll(truth)) {
                parts.forEach(part -> require(part, escape));
            } else {
                requireAny(parts, escape);
            }
        } else if (!holds) {
            throw auxiliaries.bigM.failure(
                    LinearisationProblem.NEGATED_SET, auxiliaries.bigM.text().ofTruth(truth.not()));
        } else if (node instanceof Node.SpecialSet set) {
            specialSet(set, escape);
        } else {
            allDifferent(node.operands(), escape);
        }
    }

    /** The last part needs no binary of its own, since it is due when no other is chosen. */
    private void requireAny(List<Affine> parts, Affine escape) {
        List<Affine> escapes = new ArrayList<>();
        escapes.add(escape);
        List<Affine> open = new ArrayList<>();
        for (Affine part : parts) {
            Affine literal = literal(part);
            (literal == null ? open : escapes).add(literal == null ? part : literal);
        }
        if (comparisons.isCertain(Affine.sum(escapes)) || (open.size() > 1 && oneMustFail(open))) {
            return;
        }
        Affine last = Affine.ZERO;
        for (int k = 0; k < open.size(); k++) {
            Affine part = open.get(k);
            // Nested equivalences would double the rows at each level if a junction were written out every time.
            if (k + 1 == open.size() && !tied.contains(part) && (isComparison(part) || written.add(part))) {
                last = part;
            } else {
                Affine binary = indicator(part.id(0), Polarity.BELOW.times(part.weight(0)));
                escapes.add(part.weight(0) > 0 ? binary : binary.not());
            }
        }
        require(last, Affine.sum(escapes));
    }

    /** Whether one of some truths is certain, since the comparisons of continuous values that they deny exclude each other. */
    private boolean oneMustFail(List<Affine> truths) {
        List<Node.Within> denied = new ArrayList<>();
        for (Affine truth : truths) {
            if (truth.weight(0) < 0
                    && auxiliaries.formulas.node(truth.id(0)) instanceof Node.Within within
                    && Double.isNaN(auxiliaries.sure.spacing(within.form()))) {
                denied.add(within);
            }
        }
        return denied.size() > 1 && auxiliaries.known.rowRanges().exclusion().excludes(denied);
    }

    /** A binary for each run of neighbours, of which at most one is chosen. A binary in a set of type 1 is its own. */
    private void specialSet(Node.SpecialSet set, Affine escape) {
        List<Affine> members = set.operands();
        List<Affine> chosen = new ArrayList<>();
        for (int k = 0; k + set.width() <= members.size(); k++) {
            Affine zero = set.width() > 1
                    ? null
                    : comparisons.literal(new Node.Within(members.get(k), List.of(Interval.point(0))));
            chosen.add(zero != null ? zero.not() : additions.binary());
        }
        for (int k = 0; k < members.size(); k++) {
            Affine allowed =
                    Affine.sum(chosen.subList(Math.max(0, k + 1 - set.width()), Math.min(k + 1, chosen.size())));
            if (!allowed.equals(members.get(k))) {
                comparisons.require(members.get(k), List.of(Interval.point(0)), allowed);
            }
        }
        atMostOne(chosen, escape);
    }

    private void atMostOne(List<Affine> truths, Affine escape) {
        if (truths.size() > 1) {
            additions.row(Affine.sum(truths).minus(escape.times(truths.size() - 1)), Interval.atMost(1));
        }
    }

    /** Over few values it is an assignment, which is far stronger than a choice for each pair. */
    private void allDifferent(List<Affine> forms, Affine escape) {
        if (forms.stream().allMatch(form -> values.suits(form, forms.size()))) {
            Map<Double, List<Affine>> takers = new TreeMap<>();
            for (Affine form : forms) {
                values.of(form.terms())
                        .forEach((value, binary) -> takers.computeIfAbsent(
                                        value + form.constant(), unused -> new ArrayList<>())
                                .add(binary));
            }
            takers.values().forEach(binariesOfValue -> atMostOne(binariesOfValue, escape));
            return;
        }
        for (int a = 0; a < forms.size(); a++) {
            for (Affine other : forms.subList(a + 1, forms.size())) {
                Affine difference = forms.get(a).minus(other);
                Node.Within equal =
                        new Node.Within(difference.terms(), List.of(Interval.point(-difference.constant())));
                if (!difference.isConstant()) {
                    comparisons.require(equal.form(), comparisons.outside(equal), escape);
                } else if (difference.constant() == 0) {
                    require(Affine.ZERO, escape);
                }
            }
        }
    }
}
