package mipc.ground;

import mipc.ground.Closures.FixedNum;
import mipc.ground.Closures.Num;
import mipc.ir.Entity;
import mipc.ir.Entity.EntityKind;
import mipc.ir.Expr;
import mipc.ir.Suffix;
import mipc.source.Failure;

/** Compiles references that yield a stored value, a bound, or a part of the solution. */
final class References {
    private References() {}

    /** A declaration that has a number for each tuple of subscripts. */
    interface SuffixLookup {
        double get(Frame caller, int[] at, FailureSite site);
    }

    static Num compile(Scope scope, Expr.Reference reference) {
        FailureSite site = scope.site(reference.span());
        TupleSlots key = new TupleSlots(scope, reference.parts());
        EvaluationContext run = scope.run();
        try {
            if (reference.suffix() != Suffix.NONE) {
                SuffixLookup lookup = lookup(run, reference.entity(), reference.suffix());
                return f -> {
                    key.fill(f);
                    return site.finite(f, lookup.get(f, key.at, site));
                };
            }
            DatumValues store = run.store(reference.entity());
            if (key.at.length == 0 && store.isComplete()) {
                return new FixedNum(store.get(run.emptyFrame(), key.at, site));
            }
            return f -> {
                key.fill(f);
                return store.get(f, key.at, site);
            };
        } catch (Failure failure) {
            return Closures.failing(failure);
        }
    }

    static SuffixLookup lookup(EvaluationContext run, Entity entity, Suffix suffix) {
        if (entity.kind() == EntityKind.VARIABLE) {
            VariableMembers variables = run.variables(entity);
            return (caller, at, site) -> variables.suffix(caller, at, site, suffix);
        }
        RowSuffixes rows = run.rows(entity);
        return (caller, at, site) -> rows.suffix(caller, at, site, suffix);
    }
}
