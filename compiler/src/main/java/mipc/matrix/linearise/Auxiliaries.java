package mipc.matrix.linearise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.ranges.Ranges;

/** Gives each expression with nodes a linear one over auxiliary variables, and adds the rows that tie the two. */
final class Auxiliaries {
    final Formulas formulas;
    final Ranges sure;
    final Ranges implied;

    final Deductions known;
    final Additions additions;
    final BigM bigM;
    final LogicRows logic;
    private final Map<Integer, Affine> definitions;

    /** The linear expression for an atom, by its id and its polarity. */
    private final Map<Long, Affine> made = new HashMap<>();

    /** The rows of definitions. Uses with different polarity often ask for the same one. */
    private final Set<Affine> equated = new HashSet<>();

    Auxiliaries(Deductions known, Additions additions) {
        this.known = known;
        this.formulas = known.formulas();
        this.sure = known.sure();
        this.implied = known.implied();
        this.definitions = known.definitions();
        this.additions = additions;
        this.bigM = new BigM(known, additions);
        this.logic = new LogicRows(this);
    }

    /** Whether an atom is a column that the solver itself chooses. */
    boolean isPlain(int id) {
        return !Affine.isNode(id) && (definitions.isEmpty() || !definitions.containsKey(id));
    }

    Affine of(Affine form, Polarity polarity) {
        return !form.hasNodes() && definitions.isEmpty() ? form : Affine.sum(parts(form, polarity));
    }

    /** The constant of a form, and the linear expression for each of its terms. */
    List<Affine> parts(Affine form, Polarity polarity) {
        List<Affine> parts = new ArrayList<>(form.size() + 1);
        parts.add(Affine.constant(form.constant()));
        for (int k = 0; k < form.size(); k++) {
            parts.add(atom(form.id(k), polarity.times(form.weight(k))).times(form.weight(k)));
        }
        return parts;
    }

    Affine atom(int id, Polarity polarity) {
        if (isPlain(id)) {
            return Affine.atom(id);
        }
        Affine linear = made.get(request(id, Polarity.EXACT));
        linear = linear != null ? linear : made.get(request(id, polarity));
        if (linear == null) {
            linear = make(id, polarity);
            made.put(request(id, polarity), linear);
        }
        return linear;
    }

    private static long request(int id, Polarity polarity) {
        return 3L * id + (polarity == Polarity.ABOVE ? 0 : polarity == Polarity.BELOW ? 1 : 2);
    }

    private Affine make(int id, Polarity polarity) {
        if (!Affine.isNode(id)) {
            Affine value = requireNonNull(definitions.get(id));
            additions.serving(requireNonNull(known.definers().get(id)), () -> {
                Affine difference = Affine.atom(id).minus(of(value, polarity));
                if (equated.add(difference)) {
                    additions.row(difference, Interval.point(0));
                }
            });
            return Affine.atom(id);
        }
        Node node = formulas.node(id);
        if (node instanceof Node.Piecewise piecewise) {
            return new PiecewiseRows(this, piecewise, polarity).linearised();
        }
        if (node instanceof Node.Product product) {
            return product(product, polarity);
        }
        return node instanceof Node.Maximum ? maximum(id, polarity) : logic.indicator(id, polarity);
    }

    /** The operands of a maximum that are not sure to be below another. */
    List<Affine> contenders(Node maximum) {
        List<Affine> operands = maximum.operands();
        Affine best = Collections.max(
                operands, Comparator.comparingDouble(operand -> sure.of(operand).lower()));
        double floor = sure.of(best).lower();
        return operands.stream()
                .filter(operand -> operand.equals(best) || sure.of(operand).upper() > floor)
                .toList();
    }

    /** A column above every operand; and, unless it may be too high, below one that a binary picks. */
    private Affine maximum(int id, Polarity polarity) {
        List<Affine> operands = contenders(formulas.node(id));
        if (operands.size() == 1) {
            return of(operands.get(0), polarity);
        }
        Affine top = additions.continuous(Interval.ALL);
        List<Affine> picks = new ArrayList<>();
        for (int k = 0; k < operands.size(); k++) {
            Affine operand = operands.get(k);
            Affine excess = top.minus(of(operand, polarity));
            if (polarity != Polarity.BELOW) {
                additions.row(excess, Interval.atLeast(0));
            }
            if (polarity != Polarity.ABOVE) {
                Affine picked = k + 1 < operands.size()
                        ? additions.binary()
                        : Affine.sum(picks).not();
                picks.add(picked);
                additions.row(excess.minus(picked.not().times(shortfall(id, operands, k))), Interval.atMost(0));
            }
        }
        if (picks.size() > 2) {
            additions.row(picks.get(picks.size() - 1), Interval.atLeast(0));
        }
        return top;
    }

    /** How far an operand can lie below the maximum. Of a few, their differences say more than their own ranges. */
    private double shortfall(int id, List<Affine> operands, int k) {
        double most = implied.upper(id) - implied.of(operands.get(k)).lower();
        if (operands.size() > 2 && Double.isFinite(most)) {
            return most;
        }
        double widest = 0;
        for (Affine other : operands) {
            widest = Math.max(widest, bigM.upper(other.minus(operands.get(k))));
        }
        return Math.min(most, widest);
    }

    /** A factor that is made of binaries is multiplied out. */
    private Affine product(Node.Product product, Polarity polarity) {
        boolean left = isOfBinaries(product.left());
        boolean right = isOfBinaries(product.right());
        if (!left && !right) {
            throw bigM.failure(
                    LinearisationProblem.NO_BINARY_FACTOR,
                    "(" + bigM.text().of(product.left()) + ") * (" + bigM.text().of(product.right()) + ")");
        }
        boolean first =
                left && (!right || product.left().size() <= product.right().size());
        Affine factor = first ? product.left() : product.right();
        Affine other = first ? product.right() : product.left();
        if (isBinary(factor)) {
            return switched(factor, other, polarity);
        }
        List<Affine> parts = new ArrayList<>();
        double constant = factor.constant();
        for (int k = 0; k < factor.size(); k++) {
            double least = sure.lower(factor.id(k));
            double weight = factor.weight(k);
            constant += weight * least;
            if (sure.upper(factor.id(k)) > least) {
                parts.add(switched(Affine.atom(factor.id(k)).plus(-least), other, polarity.times(weight))
                        .times(weight));
            }
        }
        parts.add(of(other.times(constant), polarity));
        return Affine.sum(parts);
    }

    private boolean isBinary(Affine form) {
        return sure.isWhole(form) && new Interval(0, 1).contains(sure.of(form));
    }

    /** Whether each atom is fixed, or has two values that are 1 apart. */
    private boolean isOfBinaries(Affine form) {
        return IntStream.range(0, form.size())
                .map(form::id)
                .allMatch(id -> sure.upper(id) - sure.lower(id) <= (sure.isWhole(id) ? 1 : 0));
    }

    /** A column that is 0 where a binary is, and else equals another form. These are the rows of McCormick (1976). */
    private Affine switched(Affine binary, Affine other, Polarity polarity) {
        if (binary.equals(other)) {
            return of(binary, polarity);
        }
        double least = bigM.lower(other);
        double greatest = bigM.upper(other);
        Interval range = sure.of(other);
        // The rows follow an error in the binary only in the direction that the sign of the other form allows.
        Affine on = of(binary, polarity.times(range));
        Affine value = of(other, polarity);
        Affine product = additions.continuous(new Interval(
                least == 0 && polarity != Polarity.BELOW ? 0 : Double.NEGATIVE_INFINITY,
                greatest == 0 && polarity != Polarity.ABOVE ? 0 : Double.POSITIVE_INFINITY));
        if (polarity != Polarity.BELOW) {
            if (least != 0) {
                additions.row(product.minus(on.times(least)), Interval.atLeast(0));
            }
            additions.row(product.minus(value).plus(on.not().times(greatest)), Interval.atLeast(0));
        }
        if (polarity != Polarity.ABOVE) {
            if (greatest != 0) {
                additions.row(product.minus(on.times(greatest)), Interval.atMost(0));
            }
            additions.row(product.minus(value).plus(on.not().times(least)), Interval.atMost(0));
        }
        return product;
    }
}
