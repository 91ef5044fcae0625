package mipc.language.ground.query;

import java.util.ArrayList;
import java.util.List;
import mipc.language.ground.context.DummyAnalysis;
import mipc.language.ground.context.Planning;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.syntax.Operator;

/**
 * Rewrites entries whose sets would have to be built, or searched as a whole, into loops over their parts.
 *
 * <pre>{@code
 * (i,j) in N cross N: c    becomes    i in N, j in N: c
 * j in N diff {i}          becomes    j in N: j <> i
 * j in N inter S[i]        becomes    j in N: j in S[i]
 * }</pre>
 */
public final class EntrySplitter {
    private final DummyAnalysis analysis;
    private final boolean conditioned;
    private final List<Indexing.Entry> entries = new ArrayList<>();
    private final List<Expr> conditions = new ArrayList<>();

    private EntrySplitter(DummyAnalysis analysis, boolean conditioned) {
        this.analysis = analysis;
        this.conditioned = conditioned;
    }

    /** An indexing with the same dummies and the same tuples, in the same order. */
    public static Indexing split(Scope scope, Indexing indexing) {
        // A condition in a recursive definition is not tested early, so it would not shield the later entries.
        if (scope.context().options().planning() == Planning.PLAIN
                || scope.context().isVolatile()
                || scope.isRecursive()) {
            return indexing;
        }
        EntrySplitter splitter = new EntrySplitter(scope.context().dummyAnalysis(), indexing.condition() != null);
        for (Indexing.Entry entry : indexing.entries()) {
            splitter.add(entry.components(), entry.set());
        }
        if (indexing.condition() != null) {
            splitter.conditions.add(indexing.condition());
        }
        return new Indexing(indexing.span(), splitter.entries, Expressions.all(splitter.conditions));
    }

    private void add(List<Expr> components, Expr set) {
        List<Expr> parts = set.parts();
        if (conditioned && Expressions.is(set, Operator.CROSS) && isFixed(set)) {
            int split = parts.get(0).type().dimension();
            List<Expr> first = components.subList(0, split);
            List<Expr> second = components.subList(split, components.size());
            if (binds(first) && binds(second)) {
                add(first, parts.get(0));
                add(second, parts.get(1));
                return;
            }
        }
        Indexing.Entry entry = new Indexing.Entry(components, set);
        boolean removes = Expressions.is(set, Operator.DIFF);
        if ((removes || Expressions.is(set, Operator.INTER))
                && !isFixed(parts.get(1))
                && isPlain(parts.get(1))
                && (isFixed(parts.get(0)) || Expressions.is(parts.get(0), Operator.DIFF))) {
            add(components, parts.get(0));
            conditions.add(test(entry.tuple(), parts.get(1), removes));
        } else {
            entries.add(entry);
        }
    }

    private static Expr test(List<Expr> tuple, Expr set, boolean removes) {
        if (set instanceof Expr.Listing && tuple.size() == 1) {
            return Expressions.test(
                    removes ? Operator.NE : Operator.EQ,
                    tuple.get(0),
                    set.parts().get(0));
        }
        return removes ? Expressions.not(Expressions.in(tuple, set)) : Expressions.in(tuple, set);
    }

    private static boolean binds(List<Expr> components) {
        return components.stream().anyMatch(component -> component instanceof Expr.Binder);
    }

    private boolean isFixed(Expr set) {
        return analysis.of(set).dummies().isEmpty();
    }

    /** Whether testing a set fails just where building it does. A longer listing can hold a member twice. */
    private static boolean isPlain(Expr set) {
        return set instanceof Expr.Reference || Expressions.is(set, Operator.RANGE) || Expressions.isOneTuple(set);
    }
}
