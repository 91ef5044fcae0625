package mipc.language.ground.expr;

import java.util.Arrays;
import java.util.List;
import mipc.base.sets.UnlistedSet;
import mipc.language.ground.context.Closures;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scratch;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.LoopSample;
import mipc.language.ground.plan.PartCompiler;
import mipc.language.ground.query.EntrySplitter;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;

/** Compiles indexing expressions, by giving the planner the means to compile their parts. */
public final class IndexingCompiler implements PartCompiler {
    static final IndexingCompiler PARTS = new IndexingCompiler();

    private IndexingCompiler() {}

    /** The dummies are in scope until the plan is closed. */
    public static LoopPlan plan(Scope scope, Indexing indexing) {
        return new LoopPlan(scope, EntrySplitter.split(scope, indexing), PARTS);
    }

    /** The loops as they are written, for estimates that must not depend on how well they can be planned. */
    public static LoopPlan asWritten(EvaluationContext context, Indexing indexing) {
        return new LoopPlan(new Scope(context, false), indexing, PARTS);
    }

    @Override
    public Closures.Num number(Scope scope, Expr number) {
        return NumberCompiler.compile(scope, number);
    }

    @Override
    public SetOf set(Scope scope, Expr set) {
        return SetCompiler.compile(scope, set);
    }

    @Override
    public Cond condition(Scope scope, Expr condition) {
        return ConditionCompiler.compile(scope, condition);
    }

    @Override
    public TupleSlots tuple(Scope scope, List<Expr> components) {
        return SymbolCompiler.tuple(scope, components);
    }

    /** A set that answers for the tuples of an indexing without listing them. It serves one thread. */
    static UnlistedSet standIn(LoopPlan loops, Indexing indexing) {
        LoopSample sample = new LoopSample();
        Scope scope = new Scope(loops.scope().context(), false);
        int[] dummies = scope.slots(indexing.dummies());
        Closures.Cond holds = MembershipCompiler.ofDummies(scope, indexing);
        Frame tested = scope.newFrame(new Scratch());
        Frame drawn = loops.scope().newFrame(new Scratch());
        return new UnlistedSet(
                dummies.length,
                Math.floor(sample.tuples(loops, drawn).least()),
                tuple -> {
                    tested.load(dummies, tuple, 0);
                    return holds.holds(tested);
                },
                tuple -> {
                    double weight = sample.draw(loops, drawn);
                    Arrays.setAll(tuple, k -> drawn.slots[loops.slots()[k]]);
                    return weight;
                });
    }
}
