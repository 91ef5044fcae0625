package mipc.matrix.formula;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import mipc.base.support.Numerals;

/**
 * Writes forms as a model would.
 *
 * @param names gives the name of a column
 * @param most how many terms or operands are shown in one place
 */
public record FormulaText(Formulas formulas, IntFunction<String> names, int most) {
    /** Shared nodes are written out each time, so that the text of a deep formula would have no end. */
    private static final int DEEPEST = 12;

    public String of(Affine form) {
        return form(form, 0);
    }

    /** A form between its bounds. */
    public String of(Affine form, Interval bounds) {
        return between(form(form, 0), bounds);
    }

    public String ofTruth(Affine truth) {
        return truth(truth, 0);
    }

    private String form(Affine form, int depth) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < Math.min(form.size(), most); k++) {
            double weight = form.weight(k);
            out.append(k > 0 ? (weight < 0 ? " - " : " + ") : weight < 0 ? "-" : "")
                    .append(Math.abs(weight) == 1 ? "" : Numerals.brief(Math.abs(weight)) + "*")
                    .append(atom(form.id(k), depth + 1));
        }
        out.append(form.size() > most ? " ..." : "");
        double constant = form.constant();
        return form.isConstant()
                ? Numerals.brief(constant)
                : out + (constant == 0 ? "" : (constant < 0 ? " - " : " + ") + Numerals.brief(Math.abs(constant)));
    }

    private String atom(int id, int depth) {
        if (!Affine.isNode(id) || depth > DEEPEST) {
            return Affine.isNode(id) ? "..." : names.apply(id);
        }
        Node node = formulas.node(id);
        if (node instanceof Node.Condition) {
            return "(if " + truth(Affine.atom(id), depth) + " then 1)";
        }
        if (node instanceof Node.Piecewise piecewise) {
            Polyline function = piecewise.function();
            return (function.equals(Polyline.ABS)
                            ? "abs"
                            : "<<" + list(function.breakpoints(), ", ", Numerals::brief) + "; "
                                    + list(function.slopes(), ", ", Numerals::brief) + ">>")
                    + "(" + form(piecewise.argument(), depth) + ")";
        }
        return node instanceof Node.Product
                ? list(
                        node.operands(),
                        "*",
                        factor -> isAtom(factor) ? form(factor, depth) : "(" + form(factor, depth) + ")")
                : "max(" + list(node.operands(), ", ", operand -> form(operand, depth)) + ")";
    }

    private static boolean isAtom(Affine form) {
        return form.size() == 1 && form.equals(Affine.atom(form.id(0)));
    }

    private String truth(Affine truth, int depth) {
        if (truth.isConstant() || depth > DEEPEST) {
            return !truth.isConstant() ? "..." : truth.constant() == 1 ? "0 = 0" : "0 = 1";
        }
        Node node = formulas.node(truth.id(0));
        if (truth.weight(0) < 0) {
            Interval only = node instanceof Node.Within within && within.union().size() == 1
                    ? within.union().get(0)
                    : null;
            if (only == null || (only.isFinite() && !only.isPoint())) {
                return "not (" + truth(truth.not(), depth) + ")";
            }
            boolean below = Double.isFinite(only.lower());
            return form(node.operands().get(0), depth)
                    + (only.isPoint() ? " != " : below ? " < " : " > ")
                    + Numerals.brief(below ? only.lower() : only.upper());
        }
        if (node instanceof Node.Within within) {
            String text = list(within.union(), " or ", interval -> between(form(within.form(), depth), interval));
            return depth > 0 && within.union().size() > 1 ? "(" + text + ")" : text;
        }
        if (node instanceof Node.Junction junction) {
            String text = list(node.operands(), junction.all() ? " and " : " or ", part -> truth(part, depth + 1));
            return depth > 0 ? "(" + text + ")" : text;
        }
        return (node instanceof Node.SpecialSet set ? "SOS" + set.width() : "alldiff") + "("
                + list(node.operands(), ", ", operand -> form(operand, depth)) + ")";
    }

    private <T> String list(List<T> items, String separator, Function<T, String> text) {
        return items.stream().limit(most).map(text).collect(Collectors.joining(separator))
                + (items.size() > most ? separator + "..." : "");
    }

    /** Such as {@code 1 <= text <= 5} or {@code text = 3}. */
    public static String between(String text, Interval bounds) {
        if (bounds.isPoint()) {
            return text + " = " + Numerals.brief(bounds.lower());
        }
        if (Double.isInfinite(bounds.upper())) {
            return text + " >= " + Numerals.brief(bounds.lower());
        }
        return (Double.isFinite(bounds.lower()) ? Numerals.brief(bounds.lower()) + " <= " : "") + text + " <= "
                + Numerals.brief(bounds.upper());
    }
}
