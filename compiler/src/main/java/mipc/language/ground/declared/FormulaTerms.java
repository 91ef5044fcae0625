package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import mipc.base.source.Problem;
import mipc.base.support.Tolerances;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.expr.ConditionCompiler;
import mipc.language.ground.expr.IntervalCompiler;
import mipc.language.ground.expr.IntervalCompiler.NumberSet;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.syntax.Operator;
import mipc.matrix.Bounds;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Polyline;

/** Compiles the terms and conditions that are not linear as written. They make nodes, which then stand in a row as variables do. */
record FormulaTerms(Scope scope, LinearForms forms) {

    private static FormulaBuilder builder(Frame f) {
        return requireNonNull(f.scratch.formulas);
    }

    /** Adds a term that is not linear, times a sign, to the thread's form. */
    Body adding(Expr expr, double sign) {
        Function<Frame, Affine> term = term(expr);
        return f -> {
            Affine form = term.apply(f);
            TermBuffer terms = f.scratch.terms;
            for (int k = 0; k < form.size(); k++) {
                if (terms.size == terms.ids.length) {
                    terms.grow();
                }
                terms.ids[terms.size] = form.id(k);
                terms.coefficients[terms.size++] = sign * form.weight(k);
            }
            terms.constant += sign * form.constant();
            return true;
        };
    }

    /** Any number or expression with variables. It is built on top of the thread's form, and taken off again. */
    Function<Frame, Affine> form(Expr expr) {
        Body body = forms.compile(expr, 1);
        return f -> {
            TermBuffer terms = f.scratch.terms;
            int from = terms.size;
            double outside = terms.constant;
            terms.constant = 0;
            body.run(f);
            Affine form = Affine.of(terms.ids, terms.coefficients, from, terms.size, terms.constant);
            terms.size = from;
            terms.constant = outside;
            return form;
        };
    }

    private Function<Frame, List<Affine>> list(List<Expr> items) {
        return ItemLists.values(scope, items, this::form);
    }

    private Function<Frame, Affine> term(Expr expr) {
        List<Expr> parts = expr.parts();
        if (expr instanceof Expr.Conditional choice) {
            return choice(
                    truth(choice.condition()),
                    form(choice.then()),
                    choice.otherwise() == null ? f -> Affine.ZERO : form(choice.otherwise()));
        }
        Builtin function = expr instanceof Expr.Call call ? call.function() : null;
        if (function == Builtin.ABS || function == Builtin.PIECEWISE) {
            Function<Frame, Polyline> polyline =
                    function == Builtin.ABS ? f -> Polyline.ABS : IntervalCompiler.polyline(scope, expr);
            Function<Frame, Affine> argument = form(parts.get(0));
            return f -> piecewise(f, argument.apply(f), polyline.apply(f));
        }
        Function<Frame, List<Affine>> operands =
                list(expr instanceof Expr.Iterated loop ? ItemLists.ofBody(loop) : parts);
        if (Expressions.is(expr, Operator.LESS)) {
            return f -> {
                List<Affine> both = operands.apply(f);
                return piecewise(f, both.get(0).minus(both.get(1)), Polyline.POSITIVE_PART);
            };
        }
        if (Expressions.is(expr, Operator.POWER)) {
            return f -> {
                Affine base = operands.apply(f).get(0);
                return builder(f).product(base, base);
            };
        }
        if (Expressions.is(expr, Operator.TIMES) || Expressions.is(expr, Operator.PROD)) {
            return f -> operands.apply(f).stream().reduce(Affine.ONE, builder(f)::product);
        }
        return extreme(
                operands,
                function == Builtin.MAX || Expressions.is(expr, Operator.MAX) ? 1 : -1,
                scope.site(expr.span()));
    }

    /** Beside an infinite constant the variables do not count, so {@code x less Infinity} is 0. */
    private static Affine piecewise(Frame f, Affine argument, Polyline function) {
        double constant = IntervalCompiler.endless(argument.constant());
        return builder(f).piecewise(Double.isInfinite(constant) ? Affine.constant(constant) : argument, function);
    }

    /** A branch that the data rule out is not evaluated, so it may mention what does not exist. */
    private static Function<Frame, Affine> choice(
            Function<Frame, Affine> test, Function<Frame, Affine> then, Function<Frame, Affine> otherwise) {
        return f -> {
            Affine truth = test.apply(f);
            return truth.isConstant()
                    ? (truth.constant() == 1 ? then : otherwise).apply(f)
                    : builder(f).choice(truth, then.apply(f), otherwise.apply(f));
        };
    }

    /** A minimum is the maximum of the opposites, negated. */
    private static Function<Frame, Affine> extreme(Function<Frame, List<Affine>> operands, int sign, FailureSite site) {
        return f -> {
            List<Affine> candidates = operands.apply(f).stream()
                    .map(operand -> operand.times(sign))
                    .filter(operand -> operand.constant() > -Bounds.HUGE)
                    .toList();
            if (candidates.isEmpty()) {
                throw site.fail(f, Problem.UNDEFINED, (sign > 0 ? "max" : "min") + " over an empty set");
            }
            for (Affine candidate : candidates) {
                if (candidate.constant() >= Bounds.HUGE) {
                    return Affine.constant(sign * candidate.constant());
                }
            }
            return builder(f).maximum(candidates).times(sign);
        };
    }

    /** A form that is 1 where a condition holds, and 0 where it does not. */
    Function<Frame, Affine> truth(Expr expr) {
        if (!expr.type().holdsVariables()) {
            Cond condition = ConditionCompiler.compile(scope, expr);
            return f -> condition.holds(f) ? Affine.ONE : Affine.ZERO;
        }
        List<Expr> parts = expr.parts();
        if (expr instanceof Expr.Call) {
            Function<Frame, List<Affine>> operands = list(parts);
            return f -> builder(f).allDifferent(operands.apply(f));
        }
        if (expr instanceof Expr.Iterated loop) {
            Function<Frame, List<Affine>> truths = ItemLists.values(scope, ItemLists.ofBody(loop), this::truth);
            return f -> loop.operator() == Operator.FORALL
                    ? builder(f).all(truths.apply(f))
                    : builder(f).any(truths.apply(f));
        }
        Operator operator = ((Expr.Operation) expr).operator();
        if (operator.isComparison()) {
            return comparison(operator, form(parts.get(0)), form(parts.get(1)));
        }
        if (operator == Operator.IN) {
            Function<Frame, Affine> member = form(parts.get(0));
            Function<Frame, NumberSet> set = IntervalCompiler.numbers(scope, parts.get(1));
            FailureSite site = scope.site(parts.get(1).span());
            return f -> builder(f).within(member.apply(f), set.apply(f).intervals(f, site));
        }
        Function<Frame, Affine> first = truth(parts.get(0));
        return operator == Operator.NOT
                ? f -> first.apply(f).not()
                : connective(
                        operator, first, truth(parts.get(1)), parts.size() > 2 ? truth(parts.get(2)) : f -> Affine.ONE);
    }

    /** What the first truth decides by the data alone is not evaluated. */
    private static Function<Frame, Affine> connective(
            Operator operator,
            Function<Frame, Affine> first,
            Function<Frame, Affine> second,
            Function<Frame, Affine> third) {
        return f -> {
            FormulaBuilder builder = builder(f);
            Affine a = first.apply(f);
            if (operator == Operator.AND) {
                return a.equals(Affine.ZERO) ? a : builder.all(List.of(a, second.apply(f)));
            }
            if (operator == Operator.OR) {
                return a.equals(Affine.ONE) ? a : builder.any(List.of(a, second.apply(f)));
            }
            Affine then = a.equals(Affine.ZERO) && operator == Operator.IMPLIES ? Affine.ONE : second.apply(f);
            Affine otherwise =
                    operator == Operator.IFF ? then.not() : a.equals(Affine.ONE) ? Affine.ONE : third.apply(f);
            return builder.all(List.of(builder.implies(a, then), builder.implies(a.not(), otherwise)));
        };
    }

    /** A strict comparison is the opposite of one that is not. */
    private static Function<Frame, Affine> comparison(
            Operator operator, Function<Frame, Affine> left, Function<Frame, Affine> right) {
        Operator weak = operator.holds(0) ? operator : operator.negated();
        return f -> {
            Affine first = left.apply(f);
            Affine second = right.apply(f);
            Affine difference = first.minus(second);
            double bound = IntervalCompiler.endless(Tolerances.difference(second.constant(), first.constant()));
            Interval allowed = new Interval(
                    weak.holds(-1) ? Double.NEGATIVE_INFINITY : bound,
                    weak.holds(1) ? Double.POSITIVE_INFINITY : bound);
            Affine truth = builder(f).within(difference.terms(), List.of(allowed));
            return weak == operator ? truth : truth.not();
        };
    }
}
