package mipc.language.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Makes, compares and rewrites checked expressions. */
public final class Expressions {
    private Expressions() {}

    public static Expr test(Operator operator, Expr... parts) {
        return new Expr.Operation(parts[0].span(), Type.LOGICAL, operator, List.of(parts));
    }

    public static Expr not(Expr condition) {
        return is(condition, Operator.NOT) ? condition.parts().get(0) : test(Operator.NOT, condition);
    }

    public static Expr in(List<Expr> components, Expr set) {
        List<Expr> parts = new ArrayList<>(components);
        parts.add(set);
        return new Expr.Operation(set.span(), Type.LOGICAL, Operator.IN, parts);
    }

    /** The sum of an expression and a constant, which is a number even if the expression is a symbol. */
    public static Expr plus(Expr expr, double constant) {
        return new Expr.Sum(
                expr.span(),
                Type.NUMBER,
                List.of(expr, new Expr.Constant(expr.span(), constant)),
                List.of(false, false));
    }

    /** All of some conditions, in their order; null if there are none. */
    public static @Nullable Expr all(List<Expr> conditions) {
        Expr all = null;
        for (Expr condition : conditions) {
            all = all == null ? condition : test(Operator.AND, all, condition);
        }
        return all;
    }

    /** The operands of a chain of {@code and}. */
    public static List<Expr> conjuncts(@Nullable Expr condition) {
        List<Expr> conjuncts = new ArrayList<>();
        if (condition != null) {
            split(condition, conjuncts);
        }
        return conjuncts;
    }

    private static void split(Expr condition, List<Expr> conjuncts) {
        if (is(condition, Operator.AND)) {
            for (Expr part : condition.parts()) {
                split(part, conjuncts);
            }
        } else {
            conjuncts.add(condition);
        }
    }

    /** Whether an expression applies this operator, plainly or over an indexing. */
    public static boolean is(Expr expr, Operator operator) {
        return expr instanceof Expr.Operation operation
                ? operation.operator() == operator
                : expr instanceof Expr.Iterated iterated && iterated.operator() == operator;
    }

    /** The dummy that an expression introduces or reads, or null if it is anything else. */
    public static @Nullable Dummy dummy(Expr expr) {
        return expr instanceof Expr.Index index
                ? index.dummy()
                : expr instanceof Expr.Binder binder ? binder.dummy() : null;
    }

    /** Whether two expressions are written alike, wherever they stand. One with loops of its own is like no other. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean same(Expr a, Expr b) {
        if (a == b) {
            return true;
        }
        Dummy dummy = dummy(a);
        if (dummy != null) {
            Dummy other = dummy(b);
            return other != null && other.slot() == dummy.slot();
        }
        return a.getClass() == b.getClass() && sameHead(a, b) && same(a.parts(), b.parts());
    }

    public static boolean same(List<Expr> a, List<Expr> b) {
        boolean same = a.size() == b.size();
        for (int k = 0; same && k < a.size(); k++) {
            same = same(a.get(k), b.get(k));
        }
        return same;
    }

    private static boolean sameHead(Expr a, Expr b) {
        if (a instanceof Expr.Constant constant) {
            return constant.value() == ((Expr.Constant) b).value();
        }
        if (a instanceof Expr.Text text) {
            return text.value().equals(((Expr.Text) b).value());
        }
        if (a instanceof Expr.Reference reference && b instanceof Expr.Reference other) {
            return reference.entity().id() == other.entity().id() && reference.suffix() == other.suffix();
        }
        if (a instanceof Expr.Operation operation) {
            return is(b, operation.operator());
        }
        if (a instanceof Expr.Call call) {
            return call.function() == ((Expr.Call) b).function();
        }
        if (a instanceof Expr.Sum sum) {
            return sum.subtracted().equals(((Expr.Sum) b).subtracted());
        }
        return a instanceof Expr.Conditional
                || (a instanceof Expr.Listing
                        && a.type().dimension() == b.type().dimension());
    }

    /** Whether a set is written as a listing of just one tuple. */
    public static boolean isOneTuple(Expr set) {
        return set instanceof Expr.Listing && set.parts().size() == set.type().dimension();
    }

    /** Whether an expression has a term or a condition that is not linear as written. */
    public static boolean holdsFormula(Expr expr) {
        if (!expr.type().holdsVariables()) {
            return false;
        }
        boolean found = isFormula(expr);
        for (Expr part : found ? List.<Expr>of() : expr.parts()) {
            found = found || holdsFormula(part);
        }
        return found;
    }

    /** Whether the outermost operation of an expression with variables is not linear. */
    public static boolean isFormula(Expr expr) {
        if (expr instanceof Expr.Conditional choice) {
            return choice.condition().type().holdsVariables();
        }
        if (is(expr, Operator.TIMES)) {
            return expr.parts().get(0).type().isLinear()
                    && expr.parts().get(1).type().isLinear();
        }
        return !(expr instanceof Expr.Reference
                || expr instanceof Expr.Sum
                || is(expr, Operator.SUM)
                || is(expr, Operator.NEGATE)
                || is(expr, Operator.DIVIDE));
    }

    /** Whether an expression is an interval of numbers or of integers. */
    public static boolean isInterval(Expr expr) {
        return expr instanceof Expr.Call call
                && (call.function() == Builtin.INTERVAL || call.function() == Builtin.INTEGERS);
    }

    /** Whether an expression mentions the declaration that has an id. */
    public static boolean refersTo(Expr expr, int id) {
        return any(
                expr,
                part -> part instanceof Expr.Reference reference
                        && reference.entity().id() == id);
    }

    /** Whether an expression, or any part of it at any depth, passes a test. */
    public static boolean any(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr part : expr.parts()) {
            if (any(part, test)) {
                return true;
            }
        }
        return false;
    }
}
