package mipc.language.ground.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mipc.base.sets.ProductSet;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.language.ground.access.AccessPath;
import mipc.language.ground.code.Choices.ChosenBody;
import mipc.language.ground.code.Conditions;
import mipc.language.ground.code.Conditions.SameMember;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Planning;
import mipc.language.ground.context.Profile;
import mipc.language.ground.context.Profile.LoopCount;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scope.VisibleDummy;
import mipc.language.ground.query.Demand;
import mipc.language.ground.query.Need;
import mipc.language.ground.query.NeedFinder;
import mipc.language.ground.query.Premises;
import mipc.language.ir.Dummy;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import org.jspecify.annotations.Nullable;

/**
 * The plan for an indexing expression. Each part of its condition is tested in the outermost loop that can decide it.
 * The dummies are in scope from
 * construction until {@link #close}, which gives each loop an access path if the condition or the body allows one.
 *
 * <pre>{@code
 * {i in I, (j,k) in E: p[i] > 0 and j = i and k <> i}
 * for i in I: if p[i] > 0:                      is tested before E is touched
 *   for (j,k) in the slice (i,*): if k <> i:    j = i chooses the slice, through an index
 * }</pre>
 */
public final class LoopPlan {
    /** Loops of so few steps in all are quicker to scan than to drive. */
    private static final int FEW_STEPS = 8;

    /** A body that runs so seldom, and has no loop of its own, takes less time than its planning. */
    private static final int FEW_RUNS = 20_000;

    /** The loops that serve a plan are planned in their turn, but not those that serve them. */
    private static final int MOST_HELPING = 2;

    /** Each access path is found by a look at all the loops inside its own. */
    private static final int MOST_DRIVEN = 32;

    private final Scope scope;
    private final PartCompiler parts;
    private final @Nullable LoopCount count;
    private final boolean counts;
    private final Conjuncts conjuncts;

    /** The dummies in force around each loop. */
    private final List<@Nullable VisibleDummy> surroundings = new ArrayList<>();

    private final Indexing indexing;
    private final @Nullable VisibleDummy outer;
    private final List<LoopLevel> levels = new ArrayList<>();
    private final LoopFilter before;
    /** The slots that the loops set, outermost first, and how many of them are set at each depth. */
    private final IntList state = new IntList();

    private final IntList stateSizes = new IntList();
    private final int[] slots;

    public LoopPlan(Scope scope, Indexing indexing, PartCompiler parts) {
        this.scope = scope;
        this.indexing = indexing;
        this.outer = scope.visible();
        this.slots = scope.slots(indexing.dummies());
        this.parts = parts;
        this.conjuncts = new Conjuncts(scope, indexing);
        Profile profile = scope.context().options().profile();
        this.count = profile == null || indexing.entries().isEmpty() ? null : profile.loop(indexing.span());
        this.counts = count != null && scope.helping() == 0;
        this.before = new LoopFilter(counts ? requireNonNull(count).runs() : null);
        int depth = indexing.entries().size();
        Cond[] deferred = new Cond[conjuncts.size()];
        for (int level = 0; level <= depth; level++) {
            if (level > 0) {
                open(level, conjuncts.equalities(level - 1));
            }
            LoopFilter filter = level == 0 ? before : levels.get(level - 1).filter();
            for (int k = 0; k < deferred.length; k++) {
                if (conjuncts.depth(k) == level) {
                    Cond condition = parts.condition(scope, conjuncts.get(k));
                    if (condition.isSafe()) {
                        conjuncts.cannotFail(k);
                        filter.add(conjuncts.get(k), condition);
                    } else {
                        deferred[k] = level == depth || scope.isRecursive()
                                ? condition
                                : speculate(conjuncts.get(k), condition, filter);
                    }
                }
                if (level == depth && deferred[k] != null) {
                    filter.add(conjuncts.get(k), deferred[k]);
                }
            }
            stateSizes.add(state.size());
        }
    }

    private void open(int level, Map<Integer, Expr> equalities) {
        Indexing.Entry entry = indexing.entries().get(level - 1);
        surroundings.add(scope.visible());
        levels.add(
                new LoopLevel(scope, entry, equalities, new LoopFilter(count == null ? null : count.tried()), parts));
        scope.enter(entry, levels.get(level - 1).mostSteps());
        for (Dummy dummy : entry.dummies()) {
            state.add(scope.slot(dummy));
        }
    }

    /** Tries a condition early. If it fails there, it is repeated where it was written, behind any guard. */
    private Cond speculate(Expr conjunct, Cond condition, LoopFilter filter) {
        int undecided = scope.temporary();
        state.add(undecided);
        filter.add(conjunct, f -> {
            try {
                f.slots[undecided] = 0;
                return condition.holds(f);
            } catch (Failure e) {
                f.slots[undecided] = 1;
                return true;
            }
        });
        return Conditions.either(new SameMember(undecided, scope.slotOf(new FixedMem(0)), true), condition);
    }

    /** Ends the plan of loops whose every tuple matters. */
    public void close() {
        close(null);
    }

    /** Ends the plan, once the body is compiled. Tuples that do not meet the demand may be skipped. */
    public void close(@Nullable Demand demand) {
        Planning planning = scope.context().options().planning();
        boolean repays = scope.runs() > FEW_RUNS || (scope.runs() > 0 && demand != null && hasLoop(demand.body()));
        boolean seeksPaths = (planning.compareTo(Planning.EAGER) >= 0 || (planning == Planning.INDEXED && repays))
                && scope.helping() < MOST_HELPING
                && levels.size() <= MOST_DRIVEN
                && (demand != null || levels.size() > 1 || conjuncts.size() > 0);
        double steps = 1;
        scope.setHelping(scope.helping() + 1);
        for (int level = levels.size() - 1; seeksPaths && level >= 0; level--) {
            int few = steps > 1 ? 2 : FEW_STEPS;
            steps *= levels.get(level).mostSteps();
            if (steps > FEW_STEPS && levels.get(level).mostSteps() > few) {
                usePath(level, few, demand);
            }
        }
        scope.setHelping(scope.helping() - 1);
        scope.restore(outer);
    }

    private static boolean hasLoop(Expr expr) {
        return Expressions.any(expr, part -> part instanceof Expr.Iterated);
    }

    private void usePath(int depth, int few, @Nullable Demand demand) {
        LoopLevel level = levels.get(depth);
        scope.restore(surroundings.get(depth));
        Premises start =
                new Premises(scope, indexing.span(), List.of(indexing.entries().get(depth)), List.of());
        boolean settled = !conjuncts.drawsEarly(depth, start);
        for (Expr given : level.given()) {
            settled &= start.isSettled(given);
        }
        Need need = settled ? NeedFinder.of(start, level.given(), conjuncts.stepsFrom(depth), demand) : Need.unknown();
        AccessPath path = need.isUnknown() ? null : new AccessPathCompiler(parts, level, start).compile(need);
        if (path != null) {
            level.usePath(path, few);
        }
    }

    /** Notes for the profile that the body had no use for a tuple. It is true, so that a body can end with it. */
    public boolean wasted() {
        if (counts) {
            requireNonNull(count).kept().decrement();
        }
        return true;
    }

    /** Whether {@link #wasted} is heard. */
    public boolean isProfiled() {
        return counts;
    }

    /** Whether there is one loop, which keeps every member of its set. */
    public boolean isOneScan() {
        return levels.size() == 1
                && conjuncts.size() == 0
                && levels.get(0).written().mask() == 0;
    }

    /** That one loop without its access path, if the access path chose the members when it last ran; otherwise nothing. */
    public Body scanIfDriven(Body inner) {
        return levels.get(0).scanIfDriven(inner);
    }

    /** Whether some loop may skip tuples that it would otherwise try. */
    public boolean hasPath() {
        for (LoopLevel level : levels) {
            if (level.hasPath()) {
                return true;
            }
        }
        return false;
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
        return before.holds(f);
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

    /** The steps of loops whose sets are known and are not thinned out; otherwise NaN. */
    double knownSteps() {
        double steps = 1;
        for (int level = 0; level < levels.size() && steps <= Limits.LOOP_STEPS; level++) {
            double more = levels.get(level).knownSteps();
            // One set that is too large has a message of its own.
            steps *= more <= Limits.SET_SIZE
                            && (level == 0 || levels.get(level - 1).filter().isEmpty())
                    ? more
                    : Double.NaN;
        }
        return steps;
    }

    /** The loops down to a depth. */
    Body first(int depth, Body inner) {
        double known = knownSteps();
        Body loops = between(0, depth, inner);
        Body all = known > Limits.LOOP_STEPS
                ? f -> {
                    if (!hasPath() || new LoopSample().drivenSteps(this, f) > Limits.LOOP_STEPS) {
                        throw tooMany(known, Limits.LOOP_STEPS);
                    }
                    return loops.run(f);
                }
                : loops;
        return before.isIdle() ? all : new ChosenBody(before, all, null);
    }

    /** The set of the first loop, if that runs through all of it. */
    @Nullable
    TupleSet unfilteredFirst() {
        LoopLevel first = levels.get(0);
        TupleSet set = first.filter().isEmpty() && !first.hasPath() ? first.knownSet() : null;
        return set != null && set.count() <= set.limit() ? set : null;
    }

    /** All that lies inside the first loop. */
    Body afterFirst(Body inner) {
        return levels.size() == 1 ? kept(inner) : between(1, levels.size(), inner);
    }

    /** The product of the sizes of those sets that are known now. */
    public double leastSteps() {
        double steps = 1;
        for (LoopLevel level : levels) {
            steps *= Double.isNaN(level.knownSteps()) ? 1 : level.knownSteps();
        }
        return steps;
    }

    private Body kept(Body inner) {
        return !counts
                ? inner
                : f -> {
                    requireNonNull(count).kept().increment();
                    return inner.run(f);
                };
    }

    Body between(int from, int to, Body inner) {
        Body body = from == to || to < levels.size() ? inner : kept(inner);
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

    Failure tooMany(double count, double limit) {
        return Problem.SET_TOO_LARGE.at(indexing.span(), Numerals.count(count), Numerals.count(limit));
    }
}
