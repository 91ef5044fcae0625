package mipc.language.ground.expr;

import java.util.List;
import java.util.function.Function;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.language.ground.code.Choices.ChosenNum;
import mipc.language.ground.context.Closures;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Memo;
import mipc.language.ground.context.Scope;
import mipc.language.ground.expr.Arithmetic.Negation;
import mipc.language.ground.expr.Arithmetic.Summation;
import mipc.language.ground.expr.Conversions.SlotNumber;
import mipc.language.ground.running.RunningTotal;
import mipc.language.ir.Expr;
import mipc.language.ir.Type.TypeKind;
import mipc.language.syntax.Operator;

/** Compiles expressions that yield numbers. */
public final class NumberCompiler {

    private NumberCompiler() {}

    public static Num compile(Scope scope, Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return new FixedNum(constant.value());
        }
        if (expr.type().kind() == TypeKind.LOGICAL) {
            Cond condition = ConditionCompiler.compile(scope, expr);
            return new ChosenNum(condition, new FixedNum(1), new FixedNum(0));
        }
        if (expr instanceof Expr.Conditional choice) {
            Cond condition = ConditionCompiler.compile(scope, choice.condition());
            Num then = compile(scope, choice.then());
            Num otherwise = choice.otherwise() == null ? new FixedNum(0) : compile(scope, choice.otherwise());
            return new ChosenNum(condition, then, otherwise);
        }
        if (!expr.type().isNumber()) {
            return symbol(scope, expr);
        }
        if (expr instanceof Expr.Reference reference) {
            return scope.context().references().compile(scope, reference);
        }
        if (expr instanceof Expr.Iterated iterated) {
            return iterated(scope, iterated);
        }
        if (expr instanceof Expr.Call call) {
            return FunctionCompiler.number(scope, call);
        }
        Num[] parts = each(scope, expr.parts());
        FailureSite site = scope.site(expr.span());
        boolean isAmpl = AmplArithmetic.holds(scope, expr);
        if (expr instanceof Expr.Sum sum) {
            return fold(scope, sum(parts, sum.subtracted(), isAmpl, site), parts);
        }
        Operator operator = ((Expr.Operation) expr).operator();
        return fold(
                scope,
                operator == Operator.NEGATE
                        ? new Negation(parts[0])
                        : new Arithmetic(scope, operator, parts[0], parts[1], isAmpl, site),
                parts);
    }

    public static Num[] each(Scope scope, List<Expr> exprs) {
        Num[] compiled = new Num[exprs.size()];
        for (int k = 0; k < compiled.length; k++) {
            compiled[k] = compile(scope, exprs.get(k));
        }
        return compiled;
    }

    /** Evaluates now what has only known operands; a failure waits until the expression is really needed. */
    static Num fold(Scope scope, Num value, Num[] operands) {
        for (Num operand : operands) {
            if (!(operand instanceof FixedNum)) {
                return value;
            }
        }
        try {
            return new FixedNum(value.of(scope.context().emptyFrame()));
        } catch (Failure later) {
            return value;
        }
    }

    private static Num symbol(Scope scope, Expr expr) {
        Mem symbol = SymbolCompiler.compile(scope, expr);
        FailureSite site = scope.site(expr.span());
        if (symbol instanceof Closures.SlotMem dummy) {
            return new SlotNumber(dummy.slot(), site);
        }
        Num value = f -> site.number(f, symbol.of(f));
        return symbol instanceof FixedMem ? fold(scope, value, new Num[0]) : value;
    }

    private static Num sum(Num[] parts, List<Boolean> subtracted, boolean isAmpl, FailureSite site) {
        double[] signs = new double[parts.length];
        for (int k = 0; k < signs.length; k++) {
            signs[k] = subtracted.get(k) ? -1 : 1;
        }
        return new Summation(parts, signs, isAmpl, site);
    }

    public static double divisor(Frame f, Num divisor, FailureSite site) {
        double value = divisor.of(f);
        if (value == 0) {
            throw site.fail(f, Problem.DIVISION_BY_ZERO);
        }
        return value;
    }

    private static Num iterated(Scope scope, Expr.Iterated expr) {
        Num value = RunningTotal.of(scope, expr, new Aggregate(scope, expr), IndexingCompiler.PARTS);
        Memo memo = Memo.of(scope, expr, Memo.MANY);
        Function<Frame, Object> boxed = value::of;
        return memo == null ? value : f -> (Double) memo.get(f, boxed);
    }
}
