package mipc.language.ground.declared;

import java.util.BitSet;
import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.language.ground.context.DeclarationFacts;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/** Answers the planner from the declarations that are compiled already. It compiles none, which could draw random numbers. */
final class CompiledFacts implements DeclarationFacts {
    private final Declarations declarations;

    /** The ids of the declarations that are known to draw no random number. */
    private final BitSet steady = new BitSet();

    CompiledFacts(Declarations declarations) {
        this.declarations = declarations;
    }

    @Override
    public boolean isSettled(Entity entity) {
        Object compiled = declarations.compiled(entity);
        if (compiled instanceof DatumValues values) {
            return values.isComplete() && (entity.arity() == 0 ? values.hasValue() : isSteady(entity));
        }
        return (compiled instanceof VariableMembers || compiled instanceof RowSuffixes) && isSteady(entity);
    }

    private boolean isSteady(Entity entity) {
        if (!declarations.context().isVolatile() || steady.get(entity.id())) {
            return true;
        }
        Statement.Declaration declaration = declarations.declaration(entity);
        List<Expr> parts = declaration.domain().parts();
        if (declaration instanceof Statement.Datum datum) {
            datum.restrictions().forEach(restriction -> parts.add(restriction.bound()));
            if (datum.formula() != null) {
                parts.add(datum.formula());
            }
        } else if (!(declaration instanceof Statement.Variable)) {
            return false;
        }
        steady.set(
                entity.id(),
                !declarations.context().dummyAnalysis().of(parts).isVolatile() && areSettled(parts, entity));
        return steady.get(entity.id());
    }

    private boolean areSettled(List<Expr> exprs, Entity besides) {
        for (Expr expr : exprs) {
            if (Expressions.any(
                    expr,
                    part -> part instanceof Expr.Reference reference
                            && reference.entity().id() != besides.id()
                            && !isSettled(reference.entity()))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double fallback(Entity entity) {
        return declarations.values(entity).fallback();
    }

    @Override
    public boolean admits(Entity entity, double value) {
        return declarations.values(entity).admits(value);
    }

    @Override
    public @Nullable TupleSet support(Entity entity) {
        return declarations.values(entity).support();
    }
}
