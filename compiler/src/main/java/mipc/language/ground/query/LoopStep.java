package mipc.language.ground.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.language.ground.context.DummyAnalysis.DummyUsage;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happens on the way from a loop to its body: a later loop opens, or a condition is tested.
 *
 * @param expr the condition, or the test that the entry makes of the loops around it
 * @param narrows false if it has done all that it can before the loop's members are chosen
 */
public record LoopStep(Indexing.@Nullable Entry entry, Expr expr, boolean narrows) {
    public static LoopStep testing(Expr condition, boolean narrows) {
        return new LoopStep(null, condition, narrows);
    }

    /** {@code equalities} gives, by dummy slot, the values that the condition demands. */
    public static LoopStep opening(Indexing.Entry entry, Map<Integer, Expr> equalities) {
        List<Expr> tuple = entry.tuple();
        for (int k = 0; k < tuple.size(); k++) {
            if (entry.components().get(k) instanceof Expr.Binder binder) {
                tuple.set(k, equalities.getOrDefault(binder.dummy().slot(), tuple.get(k)));
            }
        }
        return new LoopStep(entry, Expressions.in(tuple, entry.set()), true);
    }

    /** The values that some conjuncts demand of an entry's dummies, by slot, where they are known before the entry opens. */
    public static Map<Integer, Expr> equalities(Scope scope, List<Indexing.Entry> fromIt, List<Expr> conjuncts) {
        Map<Integer, Expr> equalities = new HashMap<>();
        for (Expr conjunct : conjuncts) {
            for (int side = 0; side < 2 && Expressions.is(conjunct, Operator.EQ); side++) {
                Expr value = conjunct.parts().get(1 - side);
                if (conjunct.parts().get(side) instanceof Expr.Index index && isAvailable(scope, value, fromIt)) {
                    equalities.put(index.dummy().slot(), value);
                }
            }
        }
        return equalities;
    }

    private static boolean isAvailable(Scope scope, Expr value, List<Indexing.Entry> unopened) {
        DummyUsage use = scope.context().dummyAnalysis().of(value);
        for (Indexing.Entry entry : unopened) {
            if (use.mentionsAny(entry.dummies())) {
                return false;
            }
        }
        return !use.isVolatile() && (!scope.isRecursive() || value.parts().isEmpty());
    }
}
