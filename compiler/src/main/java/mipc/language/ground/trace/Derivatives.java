package mipc.language.ground.trace;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Failure;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.expr.ConditionCompiler;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.trace.DatumUse.Effect;
import mipc.language.ir.Builtin;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Compiles an expression to a step that hands a weight back to the data in it, each times the expression's derivative. Variables
 * stand at a point.
 *
 * <pre>{@code
 * a[i] * x[i] - b / 2, with the weight 3 and x[i] = 5     a[i] gets 15 as a coefficient, and b gets -1.5 as a limit
 * }</pre>
 */
final class Derivatives {
    private static final Backward NONE = (f, weight) -> {};

    private final Scope scope;
    private final PointValues values;
    private final Receiver receiver;

    /** Hands a weight back, for the present values of the dummies. */
    interface Backward {
        void run(Frame f, double weight);
    }

    /** Takes the weight of one member of a parameter, or the mention of one of a set. */
    interface Receiver {
        void take(Entity datum, int[] key, double value, double weight, Path path);

        /** Whether the formula of a set reads any parameter, itself or through other sets. */
        boolean isShapedByData(Entity set);

        /** Counts a tuple that is gone through only for its condition, and says whether there may be more. */
        boolean allowsMore();
    }

    /** How the way from the whole expression to a part of it runs. */
    record Path(Effect effect, boolean linear) {
        static final Path DIRECT = new Path(Effect.LIMIT, true);
        static final Path COEFFICIENT = new Path(Effect.COEFFICIENT, false);
        static final Path CONDITION = new Path(Effect.CONDITION, true);

        /** The end of a range changes how many rows and terms there are, so no rate tells all that it does. */
        static final Path RANGE = new Path(Effect.CONDITION, false);

        Path curved() {
            return effect == Effect.CONDITION ? this : new Path(effect, false);
        }
    }

    Derivatives(Scope scope, ColumnValues point, Receiver receiver) {
        this.scope = scope;
        this.values = new PointValues(scope, point);
        this.receiver = receiver;
    }

    static boolean readsData(Expr expr) {
        return Expressions.any(expr, Derivatives::isDatum);
    }

    private boolean leadsToData(Expr expr) {
        return Expressions.any(expr, part -> isDatum(part) || isShaped(part));
    }

    private boolean isShaped(Expr expr) {
        return expr instanceof Expr.Reference reference
                && reference.type().isSet()
                && receiver.isShapedByData(reference.entity());
    }

    private static boolean isDatum(Expr expr) {
        return expr instanceof Expr.Reference reference
                && reference.entity().kind() == EntityKind.PARAMETER
                && reference.type().isNumber()
                && !reference.entity().isHidden();
    }

    Num value(Expr expr) {
        return values.compile(expr);
    }

    Backward compile(@Nullable Expr expr, Path path) {
        if (expr == null || !leadsToData(expr)) {
            return NONE;
        }
        if (expr instanceof Expr.Reference reference) {
            return reference(reference, path);
        }
        if (expr instanceof Expr.Iterated loop) {
            return iterated(loop, path);
        }
        if (expr instanceof Expr.Conditional choice
                && !choice.condition().type().holdsVariables()) {
            Cond holds = ConditionCompiler.compile(scope, choice.condition());
            Backward condition = compile(choice.condition(), Path.CONDITION);
            Backward then = compile(choice.then(), path);
            Backward otherwise = compile(choice.otherwise(), path);
            return (f, weight) -> {
                condition.run(f, weight);
                (holds.holds(f) ? then : otherwise).run(f, weight);
            };
        }
        List<Backward> parts = new ArrayList<>();
        for (int k = 0; k < expr.parts().size(); k++) {
            parts.add(leadsToData(expr.parts().get(k)) ? operand(expr, k, path) : NONE);
        }
        return inTurn(parts);
    }

    /** A part that cannot be evaluated stands behind a guard, such as the left side of {@code and}, and so is not read. */
    private static Backward inTurn(List<Backward> parts) {
        return (f, weight) -> {
            for (Backward part : parts) {
                try {
                    part.run(f, weight);
                } catch (Failure guarded) {
                    return;
                }
            }
        };
    }

    private Backward reference(Expr.Reference reference, Path path) {
        Backward subscripts = inTurn(reference.parts().stream()
                .map(part -> compile(part, Path.CONDITION))
                .toList());
        if (!isDatum(reference) && !isShaped(reference)) {
            return subscripts;
        }
        TupleSlots key = SymbolCompiler.tuple(scope, reference.parts());
        Num value = isDatum(reference) ? value(reference) : f -> 0;
        return (f, weight) -> {
            subscripts.run(f, weight);
            key.fill(f);
            receiver.take(reference.entity(), key.tuple(f), value.of(f), weight, path);
        };
    }

    /** For an indexing whose dummies have their values. */
    Backward ofTuple(Indexing indexing) {
        return inTurn(indexing.parts().stream()
                .map(part -> compile(part, Path.CONDITION))
                .toList());
    }

    /** The data that choose the tuples of an indexing. A term may be missing because of them, so the tuples that fail count too. */
    private Backward choosing(Indexing indexing) {
        List<Backward> steps = new ArrayList<>();
        List<Indexing.Entry> entries = indexing.entries();
        for (int depth = 0; depth <= entries.size(); depth++) {
            Expr part = depth < entries.size() ? entries.get(depth).set() : indexing.condition();
            if (part != null && leadsToData(part)) {
                Body all = ItemLists.over(scope, new Indexing(indexing.span(), entries.subList(0, depth), null), () -> {
                    Backward step = inTurn(List.of(compile(part, Path.CONDITION)));
                    return f -> {
                        step.run(f, 1);
                        return receiver.allowsMore();
                    };
                });
                steps.add((f, weight) -> all.run(f));
            }
        }
        return inTurn(steps);
    }

    /** Of a minimum or a maximum, only the tuples that attain it are gone through. */
    private Backward iterated(Expr.Iterated loop, Path path) {
        Backward choosing = choosing(loop.indexing());
        if (loop.body().stream().noneMatch(this::leadsToData)) {
            return choosing;
        }
        Operator operator = loop.operator();
        boolean plain = !loop.type().holdsVariables();
        Num extreme = plain && (operator == Operator.MIN || operator == Operator.MAX) ? value(loop) : null;
        Path inner = operator == Operator.SUM ? path : extreme != null || !plain ? path.curved() : Path.CONDITION;
        int weight = scope.total();
        int attained = scope.total();
        Body all = ItemLists.over(scope, loop.indexing(), () -> {
            Backward body = inTurn(
                    loop.body().stream().map(part -> compile(part, inner)).toList());
            Num own = extreme == null ? null : value(loop.body().get(0));
            return f -> {
                if (own == null || own.of(f) == f.totals[attained]) {
                    body.run(f, f.totals[weight]);
                }
                return true;
            };
        });
        return (f, given) -> {
            double value = extreme == null ? 0 : extreme.of(f);
            f.totals[weight] = given;
            f.totals[attained] = value;
            all.run(f);
            choosing.run(f, given);
        };
    }

    private Backward operand(Expr whole, int k, Path path) {
        Expr part = whole.parts().get(k);
        boolean plain = !whole.type().holdsVariables();
        if (path.effect() == Effect.CONDITION) {
            return compile(part, Expressions.is(whole, Operator.RANGE) ? Path.RANGE : path);
        }
        if (whole instanceof Expr.Sum sum) {
            return scaled(part, path, f -> sum.subtracted().get(k) ? -1 : 1);
        }
        if (Expressions.is(whole, Operator.NEGATE)) {
            return scaled(part, path, f -> -1);
        }
        if (Expressions.is(whole, Operator.TIMES)) {
            Expr other = whole.parts().get(1 - k);
            return scaled(part, other.type().holdsVariables() ? Path.COEFFICIENT : path, value(other));
        }
        if (Expressions.is(whole, Operator.DIVIDE) || Expressions.is(whole, Operator.DIV)) {
            Num divisor = value(whole.parts().get(1));
            Num dividend = value(whole.parts().get(0));
            return k == 0
                    ? scaled(part, path, f -> 1 / divisor.of(f))
                    : scaled(
                            part,
                            plain ? path.curved() : Path.COEFFICIENT,
                            f -> -dividend.of(f) / Math.pow(divisor.of(f), 2));
        }
        if (!plain) {
            // Of logic it is known which numbers it reads, but not what they do.
            return compile(part, part.type().kind() == Type.TypeKind.LOGICAL ? Path.CONDITION : path.curved());
        }
        Num slope = whole.type().isNumber() ? slope(whole, k) : null;
        return slope == null ? compile(part, Path.CONDITION) : scaled(part, path.curved(), slope);
    }

    /** The derivative of a function by one argument, with rounding passed over; null if it has none that helps. */
    private @Nullable Num slope(Expr whole, int k) {
        Builtin function = whole instanceof Expr.Call call ? call.function() : null;
        boolean operation = Expressions.is(whole, Operator.POWER) || Expressions.is(whole, Operator.LESS);
        if ((function == null && !operation)
                || !whole.parts().stream().allMatch(part -> part.type().isScalar())) {
            return null;
        }
        Num result = value(whole);
        Num own = value(whole.parts().get(k));
        if (function == null) {
            Num other = value(whole.parts().get(1 - k));
            return Expressions.is(whole, Operator.LESS)
                    ? f -> result.of(f) > 0 ? 1 - 2 * k : 0
                    : k == 0
                            ? f -> other.of(f) * Math.pow(own.of(f), other.of(f) - 1)
                            : f -> result.of(f) * Math.log(other.of(f));
        }
        return switch (function) {
            case CEIL, FLOOR, ROUND, TRUNC, PRECISION -> k == 0 ? f -> 1 : null;
            case MIN, MAX -> f -> own.of(f) == result.of(f) ? 1 : 0;
            case ABS -> f -> Math.signum(own.of(f));
            case SQRT -> f -> 0.5 / result.of(f);
            case EXP -> result;
            case LOG -> f -> 1 / own.of(f);
            default -> null;
        };
    }

    private Backward scaled(Expr part, Path path, Num factor) {
        Backward inner = compile(part, path);
        return (f, weight) -> {
            double own = weight * factor.of(f);
            // A coefficient is worth naming even where its variable is 0.
            if (Double.isFinite(own) && (own != 0 || path.effect() == Effect.COEFFICIENT)) {
                inner.run(f, own);
            }
        };
    }
}
