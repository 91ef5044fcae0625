package mipc.language.ground.declared;

import java.util.List;
import java.util.Set;
import mipc.base.source.Failure;
import mipc.language.ground.code.Choices.ChosenBody;
import mipc.language.ground.code.Choices.InTurn;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.DummyAnalysis.DummyUsage;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.expr.ConditionCompiler;
import mipc.language.ground.expr.IndexingCompiler;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.NestedLoops;
import mipc.language.ground.query.Demand;
import mipc.language.ground.query.Premises;
import mipc.language.ground.terms.ConstantTerm;
import mipc.language.ground.terms.LongSum;
import mipc.language.ground.terms.ScaledForm;
import mipc.language.ground.terms.Term;
import mipc.language.ir.Dummy;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.syntax.Operator;

/** Compiles linear expressions into bodies that add their terms, times a sign, to the thread's form. */
final class LinearForms {
    private final Declarations declarations;
    private final Scope scope;
    private final Set<Integer> repeated;
    private boolean hasLongSum;

    /** {@code repeated} is as for {@link Demand}. */
    LinearForms(Declarations declarations, Scope scope, Set<Integer> repeated) {
        this.declarations = declarations;
        this.scope = scope;
        this.repeated = repeated;
    }

    FormulaTerms formulas() {
        return new FormulaTerms(scope, this);
    }

    boolean hasLongSum() {
        return hasLongSum;
    }

    Body compile(Expr expr, double sign) {
        if (!expr.type().isLinear()) {
            return new ConstantTerm(NumberCompiler.compile(scope, expr), sign);
        }
        if (expr instanceof Expr.Reference reference) {
            try {
                return Term.of(scope, declarations.variables(reference.entity()).ids(), reference, sign);
            } catch (Failure failure) {
                return f -> {
                    throw failure;
                };
            }
        }
        if (Expressions.isFormula(expr)) {
            return formulas().adding(expr, sign);
        }
        if (expr instanceof Expr.Sum sum) {
            Body[] parts = new Body[sum.parts().size()];
            for (int k = 0; k < parts.length; k++) {
                parts[k] = compile(sum.parts().get(k), sum.subtracted().get(k) ? -sign : sign);
            }
            return new InTurn(parts);
        }
        if (expr instanceof Expr.Iterated iterated && Expressions.holdsFormula(iterated)) {
            return ItemLists.over(
                    scope, iterated.indexing(), () -> compile(iterated.body().get(0), sign));
        }
        if (expr instanceof Expr.Iterated iterated) {
            LoopPlan loops = IndexingCompiler.plan(scope, iterated.indexing());
            Body term = compile(iterated.body().get(0), sign);
            loops.close(Demand.nonzero(iterated.body().get(0), repeated));
            Body counted = loops.isProfiled() ? judged(term, loops) : inBulk(term, iterated);
            boolean isLong = LongSum.suits(loops, iterated.body().get(0));
            hasLongSum |= isLong;
            return NestedLoops.guarded(
                    loops,
                    iterated,
                    isLong ? new LongSum(loops, counted, loops.around(counted)) : loops.around(counted));
        }
        if (expr instanceof Expr.Conditional choice) {
            Cond condition = ConditionCompiler.compile(scope, choice.condition());
            Body then = compile(choice.then(), sign);
            Body otherwise = choice.otherwise() == null ? null : compile(choice.otherwise(), sign);
            return new ChosenBody(condition, then, otherwise);
        }
        Operator operator = ((Expr.Operation) expr).operator();
        return operator == Operator.NEGATE
                ? compile(expr.parts().get(0), -sign)
                : scaled(expr, operator == Operator.DIVIDE, sign);
    }

    private Body inBulk(Body body, Expr.Iterated sum) {
        List<Dummy> dummies = sum.indexing().dummies();
        Dummy last = dummies.get(dummies.size() - 1);
        if (!(body instanceof Term term)) {
            return body;
        }
        Expr variable = sum.body().get(0);
        while (!(variable instanceof Expr.Reference)) {
            variable = variable.parts().get(variable.parts().get(0).type().isLinear() ? 0 : 1);
        }
        for (Expr subscript : variable.parts()) {
            DummyUsage use = scope.context().dummyAnalysis().of(subscript);
            if (use.isVolatile() || (use.mentions(last) && !(subscript instanceof Expr.Index))) {
                return body;
            }
        }
        return term.along(scope.slot(last));
    }

    private static Body judged(Body term, LoopPlan loops) {
        return f -> {
            TermBuffer terms = f.scratch.terms;
            int next = terms.size;
            double constant = terms.constant;
            term.run(f);
            while (next < terms.size && terms.coefficients[next] == 0) {
                next++;
            }
            return next < terms.size || terms.constant != constant || loops.wasted();
        };
    }

    private static boolean hasSum(Expr form) {
        boolean found = form instanceof Expr.Iterated;
        for (Expr part : form.parts()) {
            found = found || (part.type().isLinear() && hasSum(part));
        }
        return found;
    }

    private Body scaled(Expr expr, boolean divides, double sign) {
        int linear = expr.parts().get(0).type().isLinear() ? 0 : 1;
        Body form = compile(expr.parts().get(linear), sign);
        Num factor = NumberCompiler.compile(scope, expr.parts().get(1 - linear));
        Term single = !divides && form instanceof Term term ? term.times(factor) : null;
        if (single != null) {
            return single;
        }
        FailureSite site = scope.site(expr.span());
        Num operand = divides ? f -> NumberCompiler.divisor(f, factor, site) : factor;
        boolean sums = hasSum(expr.parts().get(linear));
        // A factor that draws random numbers must be evaluated just when it would be if no term were skipped.
        boolean skips = sums
                && (!scope.context().isVolatile()
                        || (Premises.isSettled(scope, expr.parts().get(1 - linear))
                                && !scope.context().dummyAnalysis().of(expr).isVolatile()));
        Body terms = sums && !skips ? f -> f.scratch.terms.keepingZeros(f, form) : form;
        return new ScaledForm(terms, operand, divides, skips);
    }
}
