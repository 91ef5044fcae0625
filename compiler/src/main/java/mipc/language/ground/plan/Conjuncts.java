package mipc.language.ground.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import mipc.language.ground.context.DummyAnalysis.DummyUsage;
import mipc.language.ground.context.Planning;
import mipc.language.ground.context.Scope;
import mipc.language.ground.query.LoopStep;
import mipc.language.ground.query.Premises;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;

/**
 * The parts of an indexing's condition, and the loops in which they can be tested.
 *
 * <pre>{@code
 * {i in I, j in J: p[i] > 0 and j = i + 1 and q[i,j] > 0}
 * p[i] > 0     has depth 1
 * the others   have depth 2, and the first of them gives j its value
 * }</pre>
 */
final class Conjuncts {
    private final Scope scope;
    private final List<Indexing.Entry> entries;
    private final boolean plain;
    private final List<Expr> parts;

    /** Those that cannot fail and are tested before the innermost loop. */
    private final BitSet early = new BitSet();

    Conjuncts(Scope scope, Indexing indexing) {
        this.scope = scope;
        this.entries = indexing.entries();
        this.plain = scope.context().options().planning() == Planning.PLAIN;
        Expr whole = indexing.condition();
        this.parts = plain && whole != null ? List.of(whole) : Expressions.conjuncts(whole);
    }

    int size() {
        return parts.size();
    }

    Expr get(int index) {
        return parts.get(index);
    }

    void cannotFail(int index) {
        early.set(index, depth(index) < entries.size());
    }

    /** How many loops must be open before one is tested. */
    int depth(int index) {
        DummyUsage use = scope.context().dummyAnalysis().of(parts.get(index));
        int depth = entries.size();
        while (depth > 0
                && !plain
                && !use.isVolatile()
                && !use.mentionsAny(entries.get(depth - 1).dummies())) {
            depth--;
        }
        return depth;
    }

    /** The values that they demand of the dummies of one loop, by slot. */
    Map<Integer, Expr> equalities(int level) {
        return plain ? Map.of() : equalities(level, parts);
    }

    private Map<Integer, Expr> equalities(int level, List<Expr> some) {
        return LoopStep.equalities(scope, entries.subList(level, entries.size()), some);
    }

    /** Whether one that is tried early, in a loop or inside it, may draw a random number. It must then meet every member. */
    boolean drawsEarly(int level, Premises start) {
        for (int k = 0; scope.context().isVolatile() && k < parts.size(); k++) {
            if (depth(k) > level && depth(k) < entries.size() && !start.isSettled(parts.get(k))) {
                return true;
            }
        }
        return false;
    }

    /** What lies between a loop and the body, in an order in which nothing that can fail comes later than it really does. */
    List<LoopStep> stepsFrom(int level) {
        List<LoopStep> steps = new ArrayList<>();
        for (int inner = level; inner < entries.size(); inner++) {
            if (inner > level) {
                steps.add(LoopStep.opening(entries.get(inner), equalities(inner)));
            }
            for (int k = early.nextSetBit(0); k >= 0; k = early.nextSetBit(k + 1)) {
                if (Math.max(depth(k), level + 1) == inner + 1) {
                    steps.add(testing(k, level));
                }
            }
        }
        for (int k = early.nextClearBit(0); k < parts.size(); k = early.nextClearBit(k + 1)) {
            steps.add(testing(k, level));
        }
        return steps;
    }

    private LoopStep testing(int index, int level) {
        return LoopStep.testing(
                parts.get(index),
                depth(index) > level
                        && equalities(level, List.of(parts.get(index))).isEmpty());
    }
}
