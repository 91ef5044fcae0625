package mipc.language.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.language.ir.Builtin;
import mipc.language.ir.Dummy;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Suffix;
import mipc.language.syntax.Operator;

/** Typesets expressions. */
final class LatexMath {
    private static final int ATOM = 99;

    private LatexMath() {}

    /** A letter with digits, such as w1, becomes a letter with a superscript. */
    static String name(String name) {
        if (name.endsWith("'")) {
            return "{" + name(name.substring(0, name.length() - 1)) + "}'";
        }
        if (name.matches("[A-Za-z]\\d*")) {
            return name.length() == 1 ? name : name.charAt(0) + "^{" + name.substring(1) + "}";
        }
        return "\\mathit{" + name.replace("_", "\\_") + "}";
    }

    static String subscripted(String name, List<String> subscripts) {
        return name(name) + (subscripts.isEmpty() ? "" : "_{" + String.join(",", subscripts) + "}");
    }

    static String number(double value) {
        return Numerals.exact(value).replaceFirst("e(.*)", " \\\\cdot 10^{$1}");
    }

    static String of(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Math.abs(constant.value()) == Double.MAX_VALUE
                    ? (constant.value() < 0 ? "-" : "") + "\\infty"
                    : number(constant.value());
        }
        if (expr instanceof Expr.Text text) {
            return "\\text{`" + Escapes.latex(text.value()) + "'}";
        }
        if (expr instanceof Expr.Index index) {
            return dummy(index.dummy());
        }
        if (expr instanceof Expr.Binder binder) {
            return dummy(binder.dummy());
        }
        if (expr instanceof Expr.Reference reference) {
            return subscripted(reference.entity().name(), each(expr.parts()))
                    + (reference.suffix() == Suffix.NONE
                            ? ""
                            : ".\\mathrm{" + reference.suffix().word() + "}");
        }
        if (expr instanceof Expr.Sum sum) {
            int first = firstTerm(sum);
            return IntStream.range(first, sum.parts().size())
                    .mapToObj(k -> (sum.subtracted().get(k) ? " - " : k > first ? " + " : "")
                            + operand(sum.parts().get(k), Operator.SUM.precedence()))
                    .collect(Collectors.joining());
        }
        if (expr instanceof Expr.Listing) {
            int dimension = expr.type().dimension();
            List<String> members = IntStream.range(0, expr.parts().size() / dimension)
                    .mapToObj(k -> tuple(expr.parts().subList(k * dimension, (k + 1) * dimension)))
                    .toList();
            return members.isEmpty() ? "\\emptyset" : "\\{" + list(members) + "\\}";
        }
        if (expr instanceof Expr.Conditional) {
            return cases(expr);
        }
        if (expr instanceof Expr.Iterated iterated) {
            return iterated(iterated);
        }
        return expr instanceof Expr.Call call
                ? call(call)
                : operation(((Expr.Operation) expr).operator(), expr.parts());
    }

    static String dummy(Dummy dummy) {
        return dummy.name().isEmpty() ? "\\iota_{" + (dummy.slot() + 1) + "}" : name(dummy.name());
    }

    private static List<String> each(List<Expr> exprs) {
        return exprs.stream().map(LatexMath::of).toList();
    }

    private static String list(List<String> items) {
        return String.join(",\\allowbreak\\, ", items);
    }

    private static String tuple(List<Expr> components) {
        return components.size() == 1 ? of(components.get(0)) : "(" + String.join(",", each(components)) + ")";
    }

    private static int precedence(Expr expr) {
        if (expr instanceof Expr.Operation operation) {
            return operation.operator() == Operator.RANGE
                    ? ATOM
                    : operation.operator() == Operator.NEGATE
                            ? Operator.PLUS.precedence()
                            : operation.operator().precedence();
        }
        if (expr instanceof Expr.Iterated iterated) {
            return iterated.operator() == Operator.SETOF || iterated.operator() == Operator.COLLECT
                    ? ATOM
                    : iterated.operator().precedence();
        }
        if (expr instanceof Expr.Sum sum) {
            int last = sum.parts().size() - 1;
            return firstTerm(sum) < last || sum.subtracted().get(last)
                    ? Operator.PLUS.precedence()
                    : Operator.SUM.precedence();
        }
        return ATOM;
    }

    /** The terms that come in the place of {@code to_come} follow a 0 that the model does not have. */
    private static int firstTerm(Expr.Sum sum) {
        return sum.parts().size() > 1 && sum.parts().get(0).span().equals(sum.span()) ? 1 : 0;
    }

    private static String operand(Expr expr, int least) {
        return precedence(expr) < least ? "\\bigl(" + of(expr) + "\\bigr)" : of(expr);
    }

    static String symbol(Operator operator) {
        return switch (operator) {
            case IFF -> "\\Leftrightarrow";
            case IMPLIES -> "\\Rightarrow";
            case OR -> "\\lor";
            case AND -> "\\land";
            case LE -> "\\le";
            case GE -> "\\ge";
            case NE -> "\\ne";
            case IN -> "\\in";
            case WITHIN -> "\\subseteq";
            case UNION -> "\\cup";
            case INTER -> "\\cap";
            case DIFF -> "\\setminus";
            case SYMDIFF -> "\\mathbin{\\triangle}";
            case CROSS -> "\\times";
            case CONCAT -> "\\mathbin{\\&}";
            case LESS, DIV, MOD -> "\\mathbin{\\mathrm{" + operator.spelling() + "}}";
            default -> operator.spelling();
        };
    }

    private static String operation(Operator operator, List<Expr> parts) {
        Expr first = parts.get(0);
        Expr last = parts.get(parts.size() - 1);
        int level = operator.precedence();
        return switch (operator) {
            case IFF, IMPLIES ->
                operand(first, Operator.OR.precedence()) + " \\;" + symbol(operator) + "\\; "
                        + operand(parts.get(1), Operator.OR.precedence())
                        + (parts.size() > 2
                                ? " \\;\\text{ else }\\; " + operand(last, Operator.IMPLIES.precedence())
                                : "");
            case NOT -> "\\lnot " + operand(first, ATOM);
            case NEGATE -> "-" + operand(first, Operator.SUM.precedence());
            case DIVIDE -> "\\frac{" + of(first) + "}{" + of(last) + "}";
            case POWER -> "{" + operand(first, ATOM) + "}^{" + of(last) + "}";
            case TIMES ->
                operand(first, level)
                        + (last instanceof Expr.Constant ? " \\cdot " : "\\, ")
                        + operand(last, last instanceof Expr.Iterated ? 0 : level + 1);
            case RANGE ->
                "\\{" + of(first) + (parts.size() > 2 ? ", " + of(first) + " + " + operand(last, ATOM) : "")
                        + ", \\dots, " + of(parts.get(1)) + "\\}";
            case IN -> tuple(parts.subList(0, parts.size() - 1)) + " \\in " + of(last);
            // Brackets around an "and" inside an "or" spare the reader the precedence.
            default ->
                operand(
                                first,
                                operator == Operator.OR && precedence(first) != level
                                        ? Operator.NOT.precedence()
                                        : level)
                        + " " + symbol(operator) + " "
                        + operand(last, operator == Operator.OR ? Operator.NOT.precedence() : level + 1);
        };
    }

    private static String call(Expr.Call call) {
        List<Expr> parts = call.parts();
        String arguments = list(each(parts));
        return switch (call.function()) {
            case MIN, MAX -> "\\" + call.function().spelling() + "(" + arguments + ")";
            case INTERVAL, INTEGERS ->
                (call.function() == Builtin.INTEGERS ? "\\mathbb{Z} \\cap " : "")
                        + (isZero(parts.get(2)) ? "[" : "(")
                        + list(each(parts.subList(0, 2)))
                        + (isZero(parts.get(3)) ? "]" : ")");
            case PIECEWISE ->
                "\\langle\\!\\langle " + of(parts.get(2)) + ";\\allowbreak\\; " + of(parts.get(3))
                        + "\\rangle\\!\\rangle "
                        + (isZero(parts.get(1))
                                ? "\\," + operand(parts.get(0), ATOM)
                                : "(" + list(each(parts.subList(0, 2))) + ")");
            case CARD, ABS -> "\\lvert " + arguments + "\\rvert ";
            case CEIL -> "\\left\\lceil " + arguments + "\\right\\rceil ";
            case FLOOR -> "\\left\\lfloor " + arguments + "\\right\\rfloor ";
            case SQRT -> "\\sqrt{" + arguments + "}";
            default -> "\\operatorname{" + call.function().spelling() + "}(" + arguments + ")";
        };
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Expr.Constant constant && constant.value() == 0;
    }

    private static String cases(Expr expr) {
        StringBuilder out = new StringBuilder("\\begin{cases}");
        Expr rest = expr;
        for (; rest instanceof Expr.Conditional choice; rest = choice.otherwise()) {
            out.append(of(choice.then()))
                    .append(" & \\text{if } ")
                    .append(of(choice.condition()))
                    .append(" \\\\ ");
        }
        return out + (rest == null ? "0" : of(rest)) + " & \\text{otherwise}\\end{cases}";
    }

    private static String iterated(Expr.Iterated expr) {
        List<String> loops = loops(expr.indexing());
        return switch (expr.operator()) {
            case EACH ->
                loops.isEmpty()
                        ? list(each(expr.body()))
                        : "\\bigl(" + list(each(expr.body())) + "\\bigr)_{" + String.join(",\\, ", loops) + "}";
            case SETOF -> "\\{" + tuple(expr.body()) + " : " + list(loops) + "\\}";
            case COLLECT -> "\\{" + domain(expr.indexing()) + "\\}";
            case FORALL, EXISTS ->
                "\\" + expr.operator().spelling() + "\\, " + list(loops) + " : "
                        + of(expr.body().get(0));
            case UNION_OVER, INTER_OVER ->
                (expr.operator() == Operator.UNION_OVER ? "\\bigcup" : "\\bigcap") + "_{\\substack{"
                        + String.join(" \\\\ ", loops) + "}} "
                        + operand(expr.body().get(0), Operator.CROSS.precedence());
            default ->
                "\\" + expr.operator().spelling() + "_{\\substack{" + String.join(" \\\\ ", loops) + "}} "
                        + operand(expr.body().get(0), Operator.SUM.precedence());
        };
    }

    /** The entries of an indexing, and then its condition. */
    private static List<String> loops(Indexing indexing) {
        List<String> loops = new ArrayList<>();
        for (Indexing.Entry entry : indexing.entries()) {
            loops.add(tuple(entry.components()) + " \\in " + of(entry.set()));
        }
        if (indexing.condition() != null) {
            loops.add(of(indexing.condition()));
        }
        return loops;
    }

    static String domain(Indexing indexing) {
        List<String> loops = loops(indexing);
        return list(loops.subList(0, indexing.entries().size()))
                + (indexing.condition() == null ? "" : (loops.size() == 1 ? "" : " : ") + loops.get(loops.size() - 1));
    }
}
