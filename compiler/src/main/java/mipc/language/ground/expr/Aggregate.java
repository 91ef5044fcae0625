package mipc.language.ground.expr;

import java.util.Set;
import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.source.Problem;
import mipc.language.ground.code.Inlined.InlineBody;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.NestedLoops;
import mipc.language.ground.query.Demand;
import mipc.language.ground.running.Fold;
import mipc.language.ir.Dialect;
import mipc.language.ir.Expr;
import mipc.language.syntax.Operator;

/** A sum, product, minimum or maximum of numbers over an indexing. Its total so far stands in the frame. */
public final class Aggregate implements InlineNum, Fold {
    private final Operator operator;
    private final boolean extreme;
    private final boolean isAmpl;
    private final boolean isScript;
    private final FailureSite site;
    private final int total;
    private final Body all;

    /** An extreme that skipped zeros, and found no term beyond them, is the first of them. */
    private final Body firstZero;

    Aggregate(Scope scope, Expr.Iterated expr) {
        this.operator = expr.operator();
        this.extreme = operator == Operator.MIN || operator == Operator.MAX;
        this.isAmpl = AmplArithmetic.holds(scope, expr);
        this.isScript = scope.context().dialect() == Dialect.AMPL;
        this.site = scope.site(expr.span());
        LoopPlan loops = IndexingCompiler.plan(scope, expr.indexing());
        Num term = NumberCompiler.compile(scope, expr.body().get(0));
        boolean skipsZeros = operator == Operator.SUM
                || (extreme && loops.isOneScan() && !scope.context().isVolatile());
        loops.close(skipsZeros ? Demand.nonzero(expr.body().get(0), Set.of()) : null);
        this.total = scope.total();
        this.all = NestedLoops.guarded(loops, expr, loops.around(new Accumulation(this, term, loops)));
        this.firstZero = !extreme || !loops.isOneScan()
                ? f -> true
                : loops.scanIfDriven(f -> {
                    double value = term.of(f);
                    f.totals[total] = value == 0 ? value : f.totals[total];
                    return value != 0;
                });
    }

    @Override
    public double start() {
        return extreme
                ? (operator == Operator.MIN ? 1 : -1) * Double.POSITIVE_INFINITY
                : operator == Operator.SUM ? 0 : 1;
    }

    @Override
    public double with(Frame f, double sofar, double term) {
        return operator == Operator.SUM
                ? sofar + term
                : operator == Operator.PROD
                        ? site.finite(f, sofar * term)
                        : operator == Operator.MIN ? Arithmetic.least(sofar, term) : Arithmetic.greatest(sofar, term);
    }

    @Override
    public double of(Frame f) {
        f.totals[total] = start();
        all.run(f);
        return finish(f);
    }

    public double finish(Frame f) {
        if (extreme && (operator == Operator.MAX ? f.totals[total] <= 0 : f.totals[total] >= 0)) {
            firstZero.run(f);
        }
        return value(f, f.totals[total]);
    }

    @Override
    public double value(Frame f, double complete) {
        if (extreme && complete == start()) {
            if (isScript) {
                return Math.copySign(Double.MAX_VALUE, complete);
            }
            throw site.fail(f, Problem.UNDEFINED, operator.spelling() + " over an empty set");
        }
        return isAmpl ? AmplArithmetic.stored(f, complete, site) : site.finite(f, complete);
    }

    @Override
    public Operand emit(LoopCode code) {
        code.method.setElement(code.frame.field("totals"), Operand.of(total), Operand.of(start()));
        code.run(all);
        return code.method.let(code.method.constant(this, Aggregate.class).call("finish", code.frame));
    }

    private record Accumulation(Aggregate aggregate, Num term, LoopPlan loops) implements InlineBody {
        @Override
        public boolean run(Frame f) {
            double value = term.of(f);
            int total = aggregate.total;
            if (aggregate.operator != Operator.SUM) {
                f.totals[total] = aggregate.with(f, f.totals[total], value);
                return true;
            }
            f.totals[total] += value;
            return value != 0 || loops.wasted();
        }

        @Override
        public void emit(LoopCode code, JumpTarget stop) {
            MethodCode method = code.method;
            Operand value = code.number(term);
            Operand totals = method.let(code.frame.field("totals"));
            Operand total = Operand.of(aggregate.total);
            Operand sofar = totals.at(total);
            switch (aggregate.operator) {
                case SUM -> method.setElement(totals, total, sofar.plus(value));
                case MIN -> method.when(value.isBelow(sofar), () -> method.setElement(totals, total, value));
                case MAX -> method.when(sofar.isBelow(value), () -> method.setElement(totals, total, value));
                default ->
                    method.setElement(
                            totals,
                            total,
                            method.constant(aggregate, Aggregate.class).call("with", code.frame, sofar, value));
            }
            if (aggregate.operator == Operator.SUM && loops.isProfiled()) {
                Body wasted = f -> loops.wasted();
                method.when(value.is(Operand.of(0.0)), () -> code.run(wasted));
            }
        }
    }
}
