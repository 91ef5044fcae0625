package mipc.ground.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.ground.context.Closures.Body;
import mipc.ground.context.Closures.Cond;
import mipc.ground.context.Closures.SafeCond;
import mipc.ground.context.DummyAnalysis.DummyUsage;
import mipc.ground.context.Frame;
import mipc.ground.context.Scope;
import mipc.ground.context.Scope.VisibleDummy;
import mipc.ground.context.Workspace;
import mipc.ir.Dummy;
import mipc.ir.Expr;
import mipc.ir.Indexing;
import mipc.sets.ListedSet;
import mipc.sets.ProductSet;
import mipc.sets.TupleSet;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.support.IntList;
import mipc.support.Numerals;
import mipc.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * The plan for an indexing expression. Each part of its condition is tested in the outermost loop that can decide it.
 * The dummies are in scope from construction until {@link #close()}.
 *
 * <pre>{@code
 * {i in I, (j,k) in E: p[i] > 0 and j = i and k <> i}
 * for i in I: if p[i] > 0:                      is tested before E is touched
 *   for (j,k) in the slice (i,*): if k <> i:    j = i chooses the slice, through an index
 * }</pre>
 */
public final class LoopPlan {
    private final Scope scope;
    private final Indexing indexing;
    private final @Nullable VisibleDummy outer;
    private final List<LoopLevel> levels = new ArrayList<>();
    private final LoopFilter before = new LoopFilter();
    /** The slots that the loops set, outermost first, and how many of them are set at each depth. */
    private final IntList state = new IntList();

    private final IntList stateSizes = new IntList();
    private final int[] slots;

    public LoopPlan(Scope scope, Indexing indexing, PartCompiler parts) {
        this.scope = scope;
        this.indexing = indexing;
        this.outer = scope.visible();
        this.slots = scope.slots(indexing.dummies());
        List<Expr> conjuncts = new ArrayList<>();
        if (indexing.condition() != null) {
            split(indexing.condition(), conjuncts);
        }
        int depth = indexing.entries().size();
        Cond[] deferred = new Cond[conjuncts.size()];
        for (int level = 0; level <= depth; level++) {
            if (level > 0) {
                open(level, conjuncts, parts);
            }
            LoopFilter filter = level == 0 ? before : levels.get(level - 1).filter();
            for (int k = 0; k < deferred.length; k++) {
                if (depthOf(conjuncts.get(k)) == level) {
                    Cond condition = parts.condition(scope, conjuncts.get(k));
                    if (condition instanceof SafeCond) {
                        filter.add(condition);
                    } else {
                        deferred[k] = level == depth || scope.isRecursive() ? condition : speculate(condition, filter);
                    }
                }
                if (level == depth && deferred[k] != null) {
                    filter.add(deferred[k]);
                }
            }
            stateSizes.add(state.size());
        }
    }

    private static void split(Expr condition, List<Expr> conjuncts) {
        if (condition instanceof Expr.Operation operation && operation.operator() == Operator.AND) {
            for (Expr part : operation.parts()) {
                split(part, conjuncts);
            }
        } else {
            conjuncts.add(condition);
        }
    }

    /** How many loops must be open before an expression can be evaluated. */
    private int depthOf(Expr expr) {
        DummyUsage use = scope.context().dummyAnalysis().of(expr);
        for (int level = indexing.entries().size(); level > 0; level--) {
            for (Dummy dummy : indexing.entries().get(level - 1).dummies()) {
                if (use.isVolatile() || use.mentions(dummy)) {
                    return level;
                }
            }
        }
        return 0;
    }

    private void open(int level, List<Expr> conjuncts, PartCompiler parts) {
        Map<Integer, Expr> equalities = new HashMap<>();
        for (Expr conjunct : conjuncts) {
            for (int side = 0;
                    side < 2 && conjunct instanceof Expr.Operation test && test.operator() == Operator.EQ;
                    side++) {
                Expr value = test.parts().get(1 - side);
                boolean harmless = !scope.context().dummyAnalysis().of(value).isVolatile()
                        && (!scope.isRecursive() || value.parts().isEmpty());
                if (test.parts().get(side) instanceof Expr.Index index && harmless && depthOf(value) < level) {
                    equalities.put(index.dummy().slot(), value);
                }
            }
        }
        Indexing.Entry entry = indexing.entries().get(level - 1);
        levels.add(new LoopLevel(scope, entry, equalities, parts));
        for (Dummy dummy : entry.dummies()) {
            scope.enter(dummy);
            state.add(scope.slot(dummy));
        }
    }

    /** Tries a condition early. If it fails there, it is repeated where it was written, behind any guard. */
    private Cond speculate(Cond condition, LoopFilter early) {
        int undecided = scope.temporary();
        state.add(undecided);
        early.add(f -> {
            try {
                f.slots[undecided] = 0;
                return condition.holds(f);
            } catch (Failure e) {
                f.slots[undecided] = 1;
                return true;
            }
        });
        return f -> f.slots[undecided] == 0 || condition.holds(f);
    }

    public void close() {
        scope.restore(outer);
    }

    public Scope scope() {
        return scope;
    }

    /** The slots of the dummies. */
    public int[] slots() {
        return slots;
    }

    int depth() {
        return levels.size();
    }

    LoopLevel level(int depth) {
        return levels.get(depth);
    }

    Span span() {
        return indexing.span();
    }

    /** Whether the conditions that mention no dummy hold. */
    boolean starts(Frame f) {
        return before.passes(f);
    }

    /** The tuples as a product, if the loops run through known sets and test nothing. */
    public @Nullable TupleSet product() {
        List<TupleSet> factors = new ArrayList<>();
        for (LoopLevel level : levels) {
            TupleSet factor = level.knownSet();
            if (factor == null || indexing.condition() != null) {
                return null;
            }
            factors.add(factor);
        }
        return ProductSet.of(factors);
    }

    /** The slots that the first loops set. */
    int[] state(int depth) {
        return Arrays.copyOf(state.items(), stateSizes.get(depth));
    }

    public Body around(Body inner) {
        return first(levels.size(), inner);
    }

    /** The loops down to a depth. */
    Body first(int depth, Body inner) {
        double steps = 1;
        for (int level = 0; level < levels.size() && steps <= Limits.LOOP_STEPS; level++) {
            double more = levels.get(level).knownSteps();
            // One set that is too large has a message of its own.
            steps *= more <= Limits.SET_SIZE
                            && (level == 0 || levels.get(level - 1).filter().isEmpty())
                    ? more
                    : Double.NaN;
        }
        double known = steps;
        Body all = known > Limits.LOOP_STEPS
                ? f -> {
                    throw tooMany(known, Limits.LOOP_STEPS);
                }
                : between(0, depth, inner);
        return before.isEmpty() ? all : f -> !before.passes(f) || all.run(f);
    }

    Body between(int from, int to, Body inner) {
        Body body = inner;
        for (int level = to - 1; level >= from; level--) {
            body = levels.get(level).around(body);
        }
        return body;
    }

    /** Refuses at once if the tuples can be counted and are too many to keep. */
    public void requireAtMost(double limit) {
        double count = indexing.condition() == null ? 1 : Double.NaN;
        for (LoopLevel level : levels) {
            count *= level.knownSteps();
        }
        if (count > limit) {
            throw tooMany(count, limit);
        }
    }

    private Failure tooMany(double count, double limit) {
        return Problem.SET_TOO_LARGE.at(indexing.span(), Numerals.count(count), Numerals.count(limit));
    }

    /** All tuples of an indexing that lies in no other loop, found on all cores. */
    public ListedSet collect(Workspace workspace) {
        requireAtMost(Limits.SET_SIZE);
        LoopSample.requireRoom(this, workspace);
        List<int[]> parts = new ParallelLoops(this, workspace)
                .run(
                        f -> {
                            f.workspace.tuples.add(f.slots, slots);
                            return true;
                        },
                        used -> used.tuples.clear(),
                        used -> used.tuples.toArray());
        long length = 0;
        for (int[] part : parts) {
            length += part.length;
        }
        if (length > Limits.NONZEROS) {
            throw tooMany((double) length / slots.length, (double) Limits.NONZEROS / slots.length);
        }
        int[] flat = new int[(int) length];
        int at = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, flat, at, part.length);
            at += part.length;
        }
        return new ListedSet(slots.length, flat, flat.length / slots.length);
    }
}
