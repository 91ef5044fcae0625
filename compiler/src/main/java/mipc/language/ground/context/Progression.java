package mipc.language.ground.context;

import mipc.base.sets.RangeSet;
import mipc.base.sets.TupleSet;
import mipc.base.source.Problem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;

/** An arithmetic progression, which a loop can run through without making the set. */
public record Progression(Num first, Num last, Num step, FailureSite site) implements SetOf {
    @Override
    public TupleSet of(Frame f) {
        return of(f, first.of(f), last.of(f));
    }

    public TupleSet of(Frame f, double from, double to) {
        double by = step.of(f);
        if (by == 0) {
            throw site.fail(f, Problem.UNDEFINED, "a range with step 0");
        }
        return new RangeSet(site.members(), from, to, by);
    }
}
