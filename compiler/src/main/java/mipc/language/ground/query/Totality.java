package mipc.language.ground.query;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.ir.Substitution;
import mipc.language.ir.Type;
import mipc.language.ir.Type.TypeKind;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a guard into conditions that each mention few dummies, and so are far cheaper to confirm than the loop is to run.
 * An overflow is the one failure that they do not rule out.
 *
 * <pre>{@code
 * sum{j in J} ... x[i,j+1] / b[j]    with var x{I,K} and param b{J} default 1
 * does not fail if                   i in I, and for all j in J: j + 1 in K, and for all j in J: b[j] <> 0
 * }</pre>
 */
public final class Totality {
    private static final Set<Builtin> ALWAYS_DEFINED = EnumSet.of(
            Builtin.ABS, Builtin.ATAN, Builtin.CEIL, Builtin.COS, Builtin.FLOOR, Builtin.MAX, Builtin.MIN, Builtin.SIN);

    /** Planning must stay cheap beside running, whatever the size of an expression. */
    private static final int MOST_NODES = 1000;

    private final List<Guard> conditions = new ArrayList<>();
    private int nodes;

    private Totality() {}

    /** Guards of the kind {@code TRUE} that together imply the given one; null if none were found. */
    public static @Nullable List<Guard> of(Guard guard) {
        Totality totality = new Totality();
        boolean found =
                switch (guard.kind()) {
                    case EVALUATES -> totality.evaluates(guard.expr(), guard.premises());
                    case NUMERIC -> totality.numeric(guard.expr(), guard.premises());
                    case TRUE -> totality.holds(guard.expr(), guard.premises());
                };
        return found && guard.premises().isSettled(guard.expr()) ? totality.conditions : null;
    }

    private boolean holds(Expr condition, Premises at) {
        if (!isEvident(condition, at)) {
            conditions.add(at.holds(condition));
        }
        return true;
    }

    /** Whether a condition is assumed, or only repeats the entry of its dummies. */
    static boolean isEvident(Expr condition, Premises at) {
        for (Expr assumed : at.assumed()) {
            if (Expressions.same(assumed, condition)) {
                return true;
            }
        }
        for (Expr part : Expressions.is(condition, Operator.IN) ? condition.parts() : List.<Expr>of()) {
            Indexing.Entry entry = part instanceof Expr.Index index ? at.entryOf(index.dummy()) : null;
            if (entry != null && Expressions.same(Expressions.in(entry.components(), entry.set()), condition)) {
                return true;
            }
        }
        return false;
    }

    /** Leaves it to a condition that evaluates the expression, and is true whatever that gives. */
    private boolean tried(Expr expr, Premises at) {
        Expr one = new Expr.Constant(expr.span(), 1);
        Expr evaluation = expr.type().isSet()
                ? new Expr.Call(expr.span(), Type.NUMBER, Builtin.CARD, List.of(expr))
                : expr.type().kind() == TypeKind.SYMBOL ? Expressions.test(Operator.EQ, expr, one) : expr;
        return holds(Expressions.test(Operator.OR, evaluation, one), at);
    }

    private boolean numeric(Expr expr, Premises at) {
        if (expr.type().kind() != TypeKind.SYMBOL) {
            return evaluates(expr, at);
        }
        Indexing.Entry entry = expr instanceof Expr.Index index ? at.entryOf(index.dummy()) : null;
        return (entry != null && Expressions.is(entry.set(), Operator.RANGE)) || tried(Expressions.plus(expr, 0), at);
    }

    private boolean each(List<Expr> exprs, boolean numbers, Premises at) {
        for (Expr expr : exprs) {
            if (!(numbers ? numeric(expr, at) : evaluates(expr, at))) {
                return false;
            }
        }
        return true;
    }

    /** Conditions that are tested in turn, until one is false. */
    private @Nullable Premises chain(List<Expr> tests, Premises at) {
        Premises reached = at;
        for (Expr test : tests) {
            if (!numeric(test, reached)) {
                return null;
            }
            reached = reached.assuming(test);
        }
        return reached;
    }

    private boolean evaluates(Expr expr, Premises at) {
        List<Expr> parts = expr.parts();
        if (++nodes > MOST_NODES) {
            return false;
        }
        if (expr instanceof Expr.Reference reference) {
            return reference(reference, at);
        }
        if (expr instanceof Expr.Conditional choice) {
            Premises then = chain(List.of(choice.condition()), at);
            boolean numbers = expr.type().isLinear();
            return then != null
                    && each(parts.subList(1, 2), numbers, then)
                    && each(parts.subList(2, parts.size()), numbers, at.assuming(Expressions.not(choice.condition())));
        }
        if (expr instanceof Expr.Iterated iterated) {
            return iterated(iterated, at);
        }
        if (expr instanceof Expr.Operation operation) {
            return operation(operation, at);
        }
        if (expr instanceof Expr.Call call) {
            boolean defined = ALWAYS_DEFINED.contains(call.function())
                    || (parts.size() == 1
                            && switch (call.function()) {
                                case ROUND, TRUNC -> true;
                                case SQRT -> isNeverNegative(parts.get(0));
                                default -> false;
                            });
            return defined ? each(parts, true, at) : tried(expr, at);
        }
        return expr instanceof Expr.Sum ? each(parts, true, at) : (parts.isEmpty() || tried(expr, at));
    }

    private static boolean isNeverNegative(Expr expr) {
        List<Expr> parts = expr.parts();
        if (expr instanceof Expr.Sum sum) {
            return !sum.subtracted().contains(true) && parts.stream().allMatch(Totality::isNeverNegative);
        }
        return isSquare(expr) || (Expressions.is(expr, Operator.TIMES) && Expressions.same(parts.get(0), parts.get(1)));
    }

    private static boolean isSquare(Expr expr) {
        return Expressions.is(expr, Operator.POWER)
                && expr.parts().get(1) instanceof Expr.Constant power
                && power.value() == 2;
    }

    private boolean operation(Expr.Operation expr, Premises at) {
        List<Expr> parts = expr.parts();
        Expr first = parts.get(0);
        Expr last = parts.get(parts.size() - 1);
        return switch (expr.operator()) {
            case AND -> chain(parts, at) != null;
            case OR -> chain(List.of(Expressions.not(first), last), at) != null;
            case NOT, NEGATE, TIMES, MOD, LESS -> each(parts, true, at);
            case LT, LE, EQ, GE, GT, NE -> each(parts, false, at);
            case DIVIDE, DIV -> numeric(first, at) && holds(last, at);
            case POWER -> isSquare(expr) ? numeric(first, at) : tried(expr, at);
            case RANGE -> parts.size() == 2 ? each(parts, true, at) : tried(expr, at);
            case IN -> each(parts.subList(0, parts.size() - 1), false, at) && tested(expr, last, at);
            default -> tried(expr, at);
        };
    }

    /** A set that is only tested must not be built to see whether it fails. */
    private boolean tested(Expr test, Expr set, Premises at) {
        if (set instanceof Expr.Operation operation && operation.operator() != Operator.RANGE) {
            return tested(test, set.parts().get(0), at)
                    && tested(test, set.parts().get(1), at);
        }
        if (set instanceof Expr.Listing) {
            return each(set.parts(), false, at);
        }
        return (set instanceof Expr.Conditional || Expressions.is(set, Operator.COLLECT))
                ? tried(test, at)
                : evaluates(set, at);
    }

    private boolean iterated(Expr.Iterated expr, Premises at) {
        Operator operator = expr.operator();
        if (operator != Operator.SUM && operator != Operator.EXISTS && operator != Operator.FORALL) {
            return tried(expr, at);
        }
        Premises inside = at;
        for (Indexing.Entry entry : expr.indexing().entries()) {
            if (!evaluates(entry.set(), inside) || !each(entry.components(), false, inside)) {
                return false;
            }
            inside = inside.with(entry);
        }
        Premises body = chain(Expressions.conjuncts(expr.indexing().condition()), inside);
        return body != null && numeric(expr.body().get(0), body);
    }

    private boolean reference(Expr.Reference reference, Premises at) {
        Statement.Declaration declaration = at.declaration(reference);
        Substitution domain = at.substitute(declaration.domain(), reference.parts());
        if (domain == null || !at.isSettled(reference) || !each(reference.parts(), false, at)) {
            return false;
        }
        if (declaration instanceof Statement.Variable variable && variable.sparse()) {
            return chain(domain.tests(), at) != null;
        }
        if (declaration instanceof Statement.Datum datum) {
            if (reference.parts().isEmpty()) {
                return true;
            }
            if (Double.isNaN(at.scope().context().facts().fallback(reference.entity()))) {
                boolean free = datum.restrictions().isEmpty()
                        && datum.values() == Statement.Values.REAL
                        && reference.type().isNumber();
                Expr formula = free ? at.formula(reference) : null;
                // Trying the values that the data give costs no more than reading them did.
                if (formula == null) {
                    return tried(reference, at);
                }
                if (!numeric(formula, at)) {
                    return false;
                }
            }
        }
        for (Expr test : domain.tests()) {
            holds(test, at);
        }
        return true;
    }
}
