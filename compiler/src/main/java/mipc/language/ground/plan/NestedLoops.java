package mipc.language.ground.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.support.Seeds;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.Scratch;
import mipc.language.ir.Expr;
import mipc.language.syntax.Operator;

/** Holds iterated terms inside each other, as in {@code sum{i in I} sum{j in J}}, to the limit on the steps of one indexing. */
public final class NestedLoops {
    private NestedLoops() {}

    /** Has {@code all} the loops of a term refuse to begin, if they and the loops of its body would take too many steps. */
    public static Body guarded(LoopPlan loops, Expr.Iterated term, Body all) {
        Scope scope = loops.scope();
        Scope.Effort effort = effort(loops, term.body());
        // A term that ignores a dummy around it is worked out once for all its values.
        if (scope.visible() == null || !scope.repeats(List.of(term))) {
            scope.noteEffort(term, effort);
        }
        if (effort.most() <= Limits.LOOP_STEPS) {
            return all;
        }
        AtomicBoolean tried = new AtomicBoolean();
        return f -> {
            if (!tried.get()) {
                requireFew(loops, effort, f);
            }
            tried.set(true);
            return all.run(f);
        };
    }

    /** The same for the rows of a family, with the expressions of each. */
    public static void requireFew(LoopPlan rows, List<Expr> sides, Scratch scratch) {
        Scope.Effort effort = effort(rows, sides);
        if (effort.most() > Limits.LOOP_STEPS) {
            requireFew(rows, effort, rows.scope().newFrame(scratch));
        }
    }

    private static Scope.Effort effort(LoopPlan loops, List<Expr> body) {
        double own = loops.knownSteps();
        if (!(own <= Limits.LOOP_STEPS) || loops.scope().context().isVolatile()) {
            return Scope.Effort.NONE;
        }
        Scope.Effort inner = largest(body, false, loops.scope());
        return new Scope.Effort(own * inner.most(), (f, random) -> {
            double tuples = new LoopSample(random).draw(loops, f);
            return tuples == 0 ? 0 : tuples * inner.draw().applyAsDouble(f, random);
        });
    }

    /** The first round of draws gives the access paths the time to make their indexes. Loops that fail say so when they run. */
    private static void requireFew(LoopPlan loops, Scope.Effort effort, Frame f) {
        double[] draws = new double[LoopSample.DRAWS];
        Random random = Seeds.random(1);
        try {
            for (int round = 0; round < 2; round++) {
                Arrays.setAll(draws, k -> effort.draw().applyAsDouble(f, random));
            }
        } catch (Failure later) {
            return;
        }
        if (LoopSample.Estimate.of(draws).least() > Limits.LOOP_STEPS) {
            throw loops.tooMany(effort.most(), Limits.LOOP_STEPS);
        }
    }

    /** The largest term that an expression reaches whatever the data are. A factor from the data may be 0, and spare the others. */
    private static Scope.Effort within(Expr expr, Scope scope) {
        if (expr instanceof Expr.Iterated term) {
            return scope.effort(term);
        }
        boolean product = expr instanceof Expr.Operation operation
                && (operation.operator() == Operator.NEGATE
                        || operation.operator() == Operator.TIMES
                        || operation.operator() == Operator.DIVIDE);
        return product || expr instanceof Expr.Sum ? largest(expr.parts(), product, scope) : Scope.Effort.NONE;
    }

    private static Scope.Effort largest(List<Expr> parts, boolean product, Scope scope) {
        Scope.Effort largest = Scope.Effort.NONE;
        for (Expr part : parts) {
            Scope.Effort effort = within(part, scope);
            if (product && effort.most() == 1 && !(part instanceof Expr.Constant || part instanceof Expr.Index)) {
                return Scope.Effort.NONE;
            }
            largest = effort.most() > largest.most() ? effort : largest;
        }
        return largest;
    }
}
