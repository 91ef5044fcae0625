package mipc.ground;

import mipc.ground.Closures.FixedNum;
import mipc.ground.Closures.Num;
import mipc.ir.Entity;
import mipc.ir.Expr;
import mipc.ir.Suffix;
import mipc.source.Failure;

/** Compiles references that yield a stored value, a bound, or a part of the solution. */
final class References {
    private References() {}

    /** A declaration that has a number for each tuple of subscripts. */
    interface Lookup {
        double get(Frame caller, int[] at, Site site);
    }

    static Num compile(Scope scope, Expr.Reference reference) {
        Site site = scope.site(reference.span());
        Key key = new Key(scope, reference.parts());
        Run run = scope.run();
        try {
            if (reference.suffix() != Suffix.NONE) {
                Lookup lookup = lookup(run, reference.entity(), reference.suffix());
                return f -> {
                    key.fill(f);
                    return site.finite(f, lookup.get(f, key.at, site));
                };
            }
            Store store = run.store(reference.entity());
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

    static Lookup lookup(Run run, Entity entity, Suffix suffix) {
        if (entity.kind() == Entity.Kind.VARIABLE) {
            Variables variables = run.variables(entity);
            return (caller, at, site) -> variables.suffix(caller, at, site, suffix);
        }
        RowLookup rows = run.rows(entity);
        return (caller, at, site) -> rows.suffix(caller, at, site, suffix);
    }
}
