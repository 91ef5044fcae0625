package mipc.language.ground.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import mipc.language.ground.code.Choices;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.syntax.Operator;

/** Compiles lists in which an indexing may stand before some items, which then come once for each of its tuples. */
public final class ItemLists {
    private ItemLists() {}

    /** Runs the body of each item in turn. */
    public static Body each(Scope scope, List<Expr> items, Function<Expr, Body> compile) {
        List<Body> bodies = new ArrayList<>();
        for (Expr item : items) {
            if (item instanceof Expr.Iterated loop && loop.operator() == Operator.EACH) {
                bodies.add(over(scope, loop.indexing(), () -> each(scope, loop.body(), compile)));
            } else {
                bodies.add(compile.apply(item));
            }
        }
        return inTurn(bodies);
    }

    /** Runs a body, which is compiled with the dummies in scope, for each tuple of an indexing. */
    public static Body over(Scope scope, Indexing indexing, Supplier<Body> compile) {
        LoopPlan loops = IndexingCompiler.plan(scope, indexing);
        Body body = compile.get();
        loops.close();
        return loops.around(body);
    }

    /** The body of an iterated operator, as a list with one item for each tuple. */
    public static List<Expr> ofBody(Expr.Iterated loop) {
        return List.of(new Expr.Iterated(loop.span(), loop.type(), Operator.EACH, loop.indexing(), loop.body()));
    }

    public static Body inTurn(List<Body> bodies) {
        return new Choices.InTurn(bodies.toArray(new Body[0]));
    }

    /** The values of the items. */
    @SuppressWarnings("unchecked") // The collector is this list's own.
    public static <T> Function<Frame, List<T>> values(
            Scope scope, List<Expr> items, Function<Expr, Function<Frame, T>> compile) {
        int collector = scope.collector();
        Body all = each(scope, items, item -> {
            Function<Frame, T> value = compile.apply(item);
            return f -> ((List<T>) f.collectors[collector]).add(value.apply(f));
        });
        return f -> {
            List<T> values = new ArrayList<>();
            f.collectors[collector] = values;
            all.run(f);
            return values;
        };
    }
}
