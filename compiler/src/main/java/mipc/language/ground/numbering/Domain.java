package mipc.language.ground.numbering;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.ListedSet;
import mipc.base.sets.ProductSet;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scratch;
import mipc.language.ground.expr.IndexingCompiler;
import mipc.language.ground.expr.MembershipCompiler;
import mipc.language.ground.expr.SetCompiler;
import mipc.language.ground.plan.CollectedTuples;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.LoopSample;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** The index set of a declaration, and the scope in which the declaration's expressions are evaluated. */
public final class Domain {
    /** The most tuples that are gone through only to make lookups quicker. */
    public static final double BUILT = 1 << 24;

    private final Entity entity;
    private final Indexing indexing;
    private final Scope scope;
    private final int[] slots;
    private final Cond membership;
    private final @Nullable TupleSet box;

    /** Leaves the dummies in scope. */
    public Domain(EvaluationContext context, Statement.Declaration declaration, boolean recursive) {
        entity = declaration.entity();
        indexing = declaration.domain();
        scope = new Scope(context, recursive);
        slots = scope.slots(indexing.dummies());
        box = box(context, indexing);
        membership = MembershipCompiler.ofDummies(scope, indexing);
    }

    /** The product of the entries' sets; null if one depends on another, or cannot be had cheaply. Members are then tested. */
    public static @Nullable TupleSet box(EvaluationContext context, Indexing indexing) {
        try {
            return product(context, indexing);
        } catch (Failure onlyIfTested) {
            return null;
        }
    }

    private static @Nullable TupleSet product(EvaluationContext context, Indexing indexing) {
        for (Indexing.Entry entry : indexing.entries()) {
            if (entry.dummies().size() < entry.components().size()
                    || !context.dummyAnalysis().of(entry.set()).dummies().isEmpty()) {
                return null;
            }
        }
        List<TupleSet> factors = new ArrayList<>();
        for (Indexing.Entry entry : indexing.entries()) {
            if (isCostly(context, entry.set())) {
                return null;
            }
            factors.add(evaluate(context, entry.set()));
        }
        return ProductSet.of(factors);
    }

    /** Whether building a set that mentions no dummy would list or try more tuples than a box is worth. */
    private static boolean isCostly(EvaluationContext context, Expr set) {
        if (set instanceof Expr.Iterated iterated) {
            if (iterated.operator() != Operator.COLLECT) {
                return false;
            }
            if (hasCostlyEntry(context, iterated.indexing())) {
                return true;
            }
            LoopPlan loops = IndexingCompiler.asWritten(context, iterated.indexing());
            return loops.product() == null && LoopSample.exceeds(loops, context.scratch(), BUILT);
        }
        boolean lists = set instanceof Expr.Operation operation && operation.operator() != Operator.CROSS;
        for (Expr part : set instanceof Expr.Reference ? List.<Expr>of() : set.parts()) {
            if (part.type().isSet() && (isCostly(context, part) || (lists && count(context, part) > BUILT))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasCostlyEntry(EvaluationContext context, Indexing indexing) {
        for (Indexing.Entry entry : indexing.entries()) {
            if (context.dummyAnalysis().of(entry.set()).dummies().isEmpty() && isCostly(context, entry.set())) {
                return true;
            }
        }
        return false;
    }

    private static double count(EvaluationContext context, Expr set) {
        return context.dummyAnalysis().of(set).isVolatile()
                ? 0
                : evaluate(context, set).count();
    }

    private static TupleSet evaluate(EvaluationContext context, Expr set) {
        Scope own = new Scope(context, false);
        return SetCompiler.compile(own, set).of(own.newFrame(context.scratch()));
    }

    public Scope scope() {
        return scope;
    }

    /** The product of the entries' sets, if none depends on another. */
    @Nullable
    public TupleSet box() {
        return box;
    }

    /** The whole domain, if it is a plain product of at most so many tuples. */
    @Nullable
    public TupleSet product(double most) {
        return box != null && indexing.condition() == null && box.count() <= Math.min(most, box.limit()) ? box : null;
    }

    /** Whether going through the domain as it is written would take more than so many steps. The order of columns depends on it. */
    public boolean exceeds(double steps) {
        if (box != null) {
            return box.count() > steps;
        }
        try {
            if (hasCostlyEntry(scope.context(), indexing)) {
                return true;
            }
        } catch (Failure onlyIfTested) {
            return true;
        }
        return LoopSample.exceeds(
                IndexingCompiler.asWritten(scope.context(), indexing),
                scope.context().scratch(),
                steps);
    }

    /** Goes through the domain. */
    public TupleSet enumerate() {
        TupleSet product = product(Limits.SET_SIZE);
        if (product != null || !indexing.entries().isEmpty()) {
            return product != null ? product : collect().listed();
        }
        Frame frame = scope.newFrame(scope.context().scratch());
        return new ListedSet(0, new int[0], holds(frame) ? 1 : 0);
    }

    CollectedTuples collect() {
        LoopPlan loops = IndexingCompiler.plan(new Scope(scope.context(), false), indexing);
        loops.close();
        return new CollectedTuples(loops, scope.context().scratch());
    }

    /** A frame whose dummies hold the tuple {@code values[at[0]], ...}; {@link #leave} must follow. */
    public Frame enter(Scratch scratch, int[] values, int[] at) {
        Frame frame = scratch.enter(entity, scope);
        for (int k = 0; k < slots.length; k++) {
            frame.slots[slots[k]] = values[at[k]];
        }
        return frame;
    }

    public void leave(Frame frame) {
        frame.scratch.leave(entity, frame);
    }

    public boolean holds(Frame frame) {
        return membership.holds(frame);
    }

    public boolean contains(int[] tuple) {
        Frame frame = enter(scope.context().scratch(), tuple, TupleSet.inOrder());
        try {
            return holds(frame);
        } finally {
            leave(frame);
        }
    }

    /** Fails unless the domain has the tuple in some slots of the caller. */
    public void require(Frame caller, int[] at, FailureSite site) {
        Frame frame = enter(caller.scratch, caller.slots, at);
        try {
            if (!holds(frame)) {
                throw outside(caller, at, site);
            }
        } finally {
            leave(frame);
        }
    }

    /** A place of failure in one of the declaration's expressions. */
    public FailureSite site(Span span) {
        return scope.site(span);
    }

    /** The slots of the dummies, in a frame of the domain. */
    public int[] slots() {
        return slots;
    }

    /** The member that a frame stands for, such as {@code x[1,2]}. */
    public String label(Frame frame) {
        return scope.members().subscripted(entity.shownName(), TupleSet.gather(frame.slots, slots));
    }

    /** The failure of a reference outside the domain. */
    public Failure outside(Frame caller, int[] at, FailureSite site) {
        String label = scope.members().subscripted(entity.name(), TupleSet.gather(caller.slots, at));
        return site.fail(caller, Problem.OUT_OF_DOMAIN, label, entity.name())
                .note(entity.name() + " is declared at " + entity.span().fileAndLine());
    }
}
