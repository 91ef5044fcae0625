package mipc.language.ground.trace;

import java.util.List;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.expr.ConditionCompiler;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;

/** Compiles expressions with variables to their values at a point. A term that is not linear counts as 1. */
record PointValues(Scope scope, ColumnValues point) {
    Num compile(Expr expr) {
        if (!expr.type().holdsVariables()) {
            return NumberCompiler.compile(scope, expr);
        }
        if (expr instanceof Expr.Reference variable) {
            TupleSlots key = SymbolCompiler.tuple(scope, variable.parts());
            return f -> {
                key.fill(f);
                return point.of(variable.entity().name(), f.slots, key.at);
            };
        }
        if (Expressions.isFormula(expr)) {
            return f -> 1;
        }
        if (expr instanceof Expr.Iterated sum) {
            int total = scope.total();
            Body all = ItemLists.over(scope, sum.indexing(), () -> {
                Num term = compile(sum.body().get(0));
                return f -> {
                    double value = term.of(f);
                    f.totals[total] += value;
                    return true;
                };
            });
            return f -> {
                f.totals[total] = 0;
                all.run(f);
                return f.totals[total];
            };
        }
        if (expr instanceof Expr.Conditional choice) {
            Cond condition = ConditionCompiler.compile(scope, choice.condition());
            Num then = compile(choice.then());
            Num otherwise = choice.otherwise() == null ? f -> 0 : compile(choice.otherwise());
            return f -> (condition.holds(f) ? then : otherwise).of(f);
        }
        List<Num> parts = expr.parts().stream().map(this::compile).toList();
        if (expr instanceof Expr.Sum sum) {
            return f -> {
                double value = 0;
                for (int k = 0; k < parts.size(); k++) {
                    value += (sum.subtracted().get(k) ? -1 : 1) * parts.get(k).of(f);
                }
                return value;
            };
        }
        return switch (((Expr.Operation) expr).operator()) {
            case NEGATE -> f -> -parts.get(0).of(f);
            case DIVIDE -> f -> parts.get(0).of(f) / parts.get(1).of(f);
            default -> f -> parts.get(0).of(f) * parts.get(1).of(f);
        };
    }
}
