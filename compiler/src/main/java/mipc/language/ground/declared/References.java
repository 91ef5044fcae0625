package mipc.language.ground.declared;

import java.util.List;
import mipc.base.source.Failure;
import mipc.language.ground.context.Closures;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.ReferenceCompiler;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Suffix;

/** Compiles references that yield a stored value, a bound, or a part of the solution. */
public record References(Declarations declarations) implements ReferenceCompiler {

    /** AMPL's words for MathProg's numbers. */
    private static final List<String> STATUS_WORDS = List.of("none", "bas", "low", "upp", "btw", "equ");

    /** A declaration that has a number for each tuple of subscripts. */
    public interface SuffixLookup {
        double get(Frame caller, int[] at, FailureSite site);
    }

    @Override
    public Num compile(Scope scope, Expr.Reference reference) {
        FailureSite site = scope.site(reference.span());
        TupleSlots key = SymbolCompiler.tuple(scope, reference.parts());
        try {
            if (reference.suffix() != Suffix.NONE) {
                SuffixLookup lookup = lookup(declarations, reference.entity(), reference.suffix());
                return f -> {
                    key.fill(f);
                    return site.finite(f, lookup.get(f, key.at, site));
                };
            }
            DatumValues values = declarations.values(reference.entity());
            if (key.at.length == 0 && values.isComplete()) {
                return new FixedNum(values.get(scope.context().emptyFrame(), key.at, site));
            }
            return values.reference(scope, key, site);
        } catch (Failure failure) {
            return Closures.failing(failure);
        }
    }

    public static SuffixLookup lookup(Declarations declarations, Entity entity, Suffix suffix) {
        if (suffix == Suffix.SSTATUS) {
            SuffixLookup status = lookup(declarations, entity, Suffix.STATUS);
            return (caller, at, site) -> site.members().of(STATUS_WORDS.get((int) status.get(caller, at, site)));
        }
        if (entity.kind() == EntityKind.VARIABLE) {
            VariableMembers variables = declarations.variables(entity);
            return (caller, at, site) -> variables.suffix(caller, at, site, suffix);
        }
        RowSuffixes rows = declarations.rows(entity);
        return (caller, at, site) -> rows.suffix(caller, at, site, suffix);
    }
}
