package mipc.language.ground.running;

import java.util.ArrayList;
import java.util.List;
import mipc.language.ground.context.DummyAnalysis;
import mipc.language.ground.context.DummyAnalysis.DummyUsage;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scope.VisibleDummy;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * An iterated expression in which some dummy around it decides only how far the first loop goes.
 *
 * <pre>{@code
 * sum{s in 1..t} d[i,s]                  t is an end of the range
 * max{s in E: d[s] > 0 and s < t} s      t limits the key s, and d[s] > 0 is the rest
 * }</pre>
 *
 * @param key what the limit is compared with; null if the limit is an end of the range
 * @param relation how the keys that count stand to the limit
 * @param rest the other loops and conditions
 * @param fixed all that must not change for the totals so far to hold
 */
record MovingLimit(
        Indexing.Entry entry,
        @Nullable Expr key,
        Operator relation,
        Expr limit,
        Indexing rest,
        Expr term,
        List<Expr> fixed) {

    /** Null if the expression has no such limit. */
    static @Nullable MovingLimit of(Scope scope, Expr.Iterated expr) {
        Indexing.Entry entry = expr.indexing().entries().get(0);
        if (entry.components().size() > 1
                || entry.dummies().isEmpty()
                || entry.dummies().get(0).holdsSet()) {
            return null;
        }
        List<Expr> tests = Expressions.conjuncts(expr.indexing().condition());
        Expr term = expr.body().get(0);
        List<MovingLimit> all = new ArrayList<>();
        Expr set = entry.set();
        if (Expressions.is(set, Operator.RANGE) && set.parts().size() == 2) {
            all.add(of(
                    expr.indexing(),
                    null,
                    Operator.LE,
                    set.parts().get(1),
                    tests,
                    term,
                    set.parts().get(0)));
            all.add(of(
                    expr.indexing(),
                    null,
                    Operator.GE,
                    set.parts().get(0),
                    tests,
                    term,
                    set.parts().get(1)));
        }
        for (int k = 0; k < tests.size(); k++) {
            List<Expr> others = new ArrayList<>(tests);
            addCompared(expr.indexing(), others.remove(k), others, term, all);
        }
        if (expr.operator() == Operator.SUM && term instanceof Expr.Conditional choice && choice.otherwise() == null) {
            // The other tests stay under the if, where they are made in the order in which they are written.
            List<Expr> guards = Expressions.conjuncts(choice.condition());
            for (int k = 0; k < guards.size(); k++) {
                List<Expr> others = new ArrayList<>(guards);
                Expr test = others.remove(k);
                Expr guard = Expressions.all(others);
                Expr then = guard == null
                        ? choice.then()
                        : new Expr.Conditional(choice.span(), choice.type(), guard, choice.then(), null);
                addCompared(expr.indexing(), test, tests, then, all);
            }
        }
        for (MovingLimit candidate : all) {
            if (candidate.moves(scope, expr.indexing())) {
                return candidate;
            }
        }
        return null;
    }

    /** Adds both readings of a test that is an inequality. */
    private static void addCompared(Indexing indexing, Expr test, List<Expr> others, Expr term, List<MovingLimit> all) {
        if (test instanceof Expr.Operation comparison
                && comparison.operator().isComparison()
                && comparison.operator().holds(-1) != comparison.operator().holds(1)) {
            Operator relation = comparison.operator();

            Expr set = indexing.entries().get(0).set();
            all.add(of(indexing, test.parts().get(0), relation, test.parts().get(1), others, term, set));
            all.add(of(
                    indexing,
                    test.parts().get(1),
                    relation.mirrored(),
                    test.parts().get(0),
                    others,
                    term,
                    set));
        }
    }

    private static MovingLimit of(
            Indexing indexing,
            @Nullable Expr key,
            Operator relation,
            Expr limit,
            List<Expr> tests,
            Expr term,
            Expr source) {
        List<Indexing.Entry> entries = indexing.entries();
        Indexing rest = new Indexing(indexing.span(), entries.subList(1, entries.size()), Expressions.all(tests));
        List<Expr> fixed = rest.parts();
        fixed.add(term);
        fixed.add(source);
        if (key != null) {
            fixed.add(key);
        }
        return new MovingLimit(entries.get(0), key, relation, limit, rest, term, fixed);
    }

    private boolean moves(Scope scope, Indexing indexing) {
        DummyAnalysis analysis = scope.context().dummyAnalysis();
        DummyUsage moving = analysis.of(limit);
        DummyUsage staying = analysis.of(fixed);
        boolean moves = false;
        for (VisibleDummy at = scope.visible(); at != null; at = at.outer()) {
            moves |= moving.mentions(at.dummy()) && !staying.mentions(at.dummy());
        }
        return moves
                && !moving.mentionsAny(indexing.dummies())
                && !(key != null && analysis.of(key).mentionsAny(rest.dummies()))
                && !moving.isVolatile()
                && !staying.isVolatile();
    }

    /** Whether the members that count are those with the least keys. */
    boolean isUpper() {
        return relation.holds(-1);
    }
}
