package mipc.language.ground.running;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Memo;
import mipc.language.ground.context.Planning;
import mipc.language.ground.context.Profile;
import mipc.language.ground.context.Profile.LoopCount;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scope.VisibleDummy;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.PartCompiler;
import mipc.language.ground.query.Premises;
import mipc.language.ground.running.Admission.ByKey;
import mipc.language.ground.running.Admission.FromEnd;
import mipc.language.ir.Expr;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/**
 * An iterated expression with a {@link MovingLimit}, which keeps its total after each member. It evaluates only terms that the
 * loop as written would. Where one fails, or the order of the terms would show in the result, that loop runs after all.
 *
 * <pre>{@code
 * sum{s in 1..t} d[s]    t = 3 leaves the totals d[1], d[1] + d[2] and d[1] + d[2] + d[3]
 *                        t = 4 adds d[4] to the last, and t = 2 only looks one up
 * }</pre>
 */
public final class RunningTotal implements Num {
    /** A loop over so few members takes less time than finding its totals would. */
    private static final int FEW = 32;

    /**
     * The loop runs as it is written so often before totals are kept. That spares limits which do not move after all, and lets a
     * condition fail on a member that no limit lets in.
     */
    private static final int FIRST_RUNS = 2;

    private final Fold written;
    private final MovingLimit shape;
    private final Operator operator;
    private final Members members;
    private final Memo memo;
    private final Num limit;
    private final Function<Frame, @Nullable Admission> admission;
    private final Body step;
    private final int slot;
    private final int collector;
    private final int few;
    private final @Nullable LoopCount counted;

    /** Whether the terms may be evaluated in another order than the written one. Those that draw random numbers may not. */
    private final boolean reorders;

    /** The totals for one setting of the dummies that do not move, on one thread. */
    private static final class PrefixTotals {
        int runs;

        @Nullable
        Admission order;

        double[] after = {};
        int known;

        /** The most members whose total can be known. */
        int most = Integer.MAX_VALUE;

        /** The sum of the terms' magnitudes, or infinity once their order could show. */
        double magnitude;
    }

    /** The total while one member's terms are taken. */
    private static final class PartialTotal {
        double total;
        double magnitude;
    }

    /** The closure for an expression, which is the {@code written} one unless it has a moving limit. */
    public static Num of(Scope scope, Expr.Iterated expr, Fold written, PartCompiler parts) {
        Planning planning = scope.context().options().planning();
        MovingLimit shape =
                planning.compareTo(Planning.INDEXED) < 0 || scope.helping() > 0 ? null : MovingLimit.of(scope, expr);
        // The limit and the keys are evaluated ahead of their turn.
        if (shape == null
                || !Premises.isSettled(scope, shape.limit())
                || !Premises.isSettled(scope, shape.entry().set())
                || (shape.key() != null && !Premises.isSettled(scope, shape.key()))) {
            return written;
        }
        return new RunningTotal(scope, expr, written, shape, parts);
    }

    private RunningTotal(Scope scope, Expr.Iterated expr, Fold written, MovingLimit shape, PartCompiler parts) {
        this.written = written;
        this.shape = shape;
        this.operator = expr.operator();
        this.members = scope.members();
        this.few = scope.context().options().planning() == Planning.INDEXED ? FEW : 0;
        this.reorders = operator != Operator.PROD && Premises.isSettled(scope, expr);
        this.memo = Memo.keyedBy(scope, shape.fixed(), Memo.MANY);
        this.collector = scope.collector();
        Profile profile = scope.context().options().profile();
        this.counted = profile == null ? null : profile.loop(expr.indexing().span());
        this.slot = scope.slot(shape.entry().dummies().get(0));
        VisibleDummy outer = scope.visible();
        scope.setHelping(1);
        this.limit = number(scope, shape.limit(), parts);
        this.admission = admission(scope, parts);
        LoopPlan rest = new LoopPlan(scope, shape.rest(), parts);
        Num term = parts.number(scope, shape.term());
        rest.close();
        this.step = rest.around(f -> take(f, term.of(f)));
        scope.setHelping(0);
        scope.restore(outer);
    }

    /** A symbol that is not a number gives NaN, since it does not compare as the number that it may spell. */
    private Num number(Scope scope, Expr expr, PartCompiler parts) {
        if (expr.type().isNumber()) {
            return parts.number(scope, expr);
        }
        TupleSlots member = parts.tuple(scope, List.of(expr));
        return f -> {
            member.fill(f);
            return members.number(f.slots[member.at[0]]);
        };
    }

    /** Leaves the dummy of the first loop in scope. */
    private Function<Frame, @Nullable Admission> admission(Scope scope, PartCompiler parts) {
        Expr written = shape.entry().set();
        if (shape.key() == null) {
            Num end = number(scope, written.parts().get(shape.isUpper() ? 0 : 1), parts);
            scope.enter(shape.entry());
            return f -> {
                double at = end.of(f);
                return at == (int) at ? new FromEnd((int) at, shape.isUpper()) : null;
            };
        }
        SetOf set = parts.set(scope, written);
        scope.enter(shape.entry());
        Num key = number(scope, shape.key(), parts);
        return f -> byKey(f, set.of(f), key);
    }

    private @Nullable Admission byKey(Frame f, TupleSet set, Num key) {
        if (set.count() <= few || set.count() > set.limit()) {
            return null;
        }
        int[] all = set.listed().flat();
        double[] keys = new double[set.size()];
        for (int k = 0; k < keys.length; k++) {
            f.slots[slot] = all[k];
            keys[k] = key.of(f);
            if (Double.isNaN(keys[k])) {
                return null;
            }
        }
        return ByKey.of(all, keys, shape.relation());
    }

    private boolean take(Frame f, double term) {
        PartialTotal partial = (PartialTotal) f.collectors[collector];
        partial.total = written.with(f, partial.total, term);
        // Whole numbers add up exactly in any order, and an extreme tells only the two zeros apart.
        boolean showsOrder = operator == Operator.SUM ? term != (long) term : term == 0 && Numerals.hasMinus(term);
        partial.magnitude += showsOrder ? Double.POSITIVE_INFINITY : operator == Operator.SUM ? Math.abs(term) : 0;
        return true;
    }

    @Override
    public double of(Frame f) {
        PrefixTotals totals = (PrefixTotals) memo.get(f, unused -> new PrefixTotals());
        int count = -1;
        if (totals.runs >= FIRST_RUNS) {
            try {
                count = reach(f, totals);
            } catch (Failure reportedByTheLoop) {
                totals.most = totals.known;
            }
        }
        if (count >= 0) {
            return written.value(f, count == 0 ? written.start() : totals.after[count - 1]);
        }
        double value = written.of(f);
        totals.runs = Math.min(FIRST_RUNS, totals.runs + 1);
        return value;
    }

    /** Works out the totals as far as the limit goes, and gives how many members that is; or -1. */
    private int reach(Frame f, PrefixTotals totals) {
        if (totals.order == null && totals.most > 0) {
            totals.order = admission.apply(f);
            totals.most = totals.order != null && (totals.order.isAsWritten() || reorders) ? totals.most : 0;
        }
        Admission order = totals.order;
        double last = order == null || totals.most == 0 ? Double.NaN : limit.of(f);
        int count = order == null || Double.isNaN(last) ? -1 : order.count(last);
        if (count <= few && order instanceof FromEnd) {
            return -1;
        }
        while (order != null && totals.known < count && count <= totals.most) {
            extend(f, totals, order);
        }
        return count <= totals.known ? count : -1;
    }

    private void extend(Frame f, PrefixTotals totals, Admission order) {
        int position = totals.known;
        PartialTotal partial = f.collectors[collector] instanceof PartialTotal earlier ? earlier : new PartialTotal();
        f.collectors[collector] = partial;
        partial.total = position == 0 ? written.start() : totals.after[position - 1];
        partial.magnitude = totals.magnitude;
        f.slots[slot] = order.member(position);
        step.run(f);
        if (counted != null) {
            counted.tried().increment();
            counted.kept().increment();
        }
        if (!order.isAsWritten() && !(partial.magnitude < 0x1p53)) {
            totals.most = position;
        } else if (totals.known == position) {
            // A term that is defined by this very total may have got further already.
            totals.after = position < totals.after.length
                    ? totals.after
                    : Arrays.copyOf(totals.after, IntList.larger(position));
            totals.after[totals.known++] = partial.total;
            totals.magnitude = partial.magnitude;
        }
    }
}
