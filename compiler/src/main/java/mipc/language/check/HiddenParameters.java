package mipc.language.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Span;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Predefined;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Makes the parameters that a model uses without declaring them: traits, declared suffixes, and AMPL's predefined ones. */
final class HiddenParameters {
    private final NameScope names;
    private final Map<String, Entity> made = new HashMap<>();
    private final Set<String> suffixes = new HashSet<>();

    HiddenParameters(NameScope names) {
        this.names = names;
    }

    Map<String, Entity> all() {
        return made;
    }

    void declareSuffix(String word) {
        suffixes.add(word);
    }

    boolean isSuffix(String word) {
        return suffixes.contains(word);
    }

    /** The parameter for a trait or a suffix of a finished declaration. */
    Entity of(Statement.Declaration owner, String word) {
        return of(owner, word, new Expr.Constant(owner.span(), 0));
    }

    /** The same with a default, if it is new. */
    Entity of(Statement.Declaration owner, String word, Expr fallback) {
        return make(owner.entity().name() + "." + word, owner.span(), owner.domain(), false, fallback);
    }

    Entity of(Predefined parameter, Span use) {
        return of(parameter, Suffix.NONE, use);
    }

    Entity of(Predefined parameter, Suffix suffix, Span use) {
        Predefined count = parameter.count();
        Indexing domain = Indexing.none(use);
        if (count != null) {
            Expr range = new Expr.Operation(
                    use,
                    Type.PLAIN_SET,
                    Operator.RANGE,
                    List.of(
                            new Expr.Constant(use, 1),
                            new Expr.Reference(use, Type.NUMBER, of(count, use), List.of(), Suffix.NONE)));
            domain = new Indexing(
                    use,
                    List.of(new Indexing.Entry(List.of(new Expr.Binder(use, new Dummy("", 0, false))), range)),
                    null);
        }
        Expr unsolved = parameter.isSymbolic()
                ? new Expr.Text(use, "?")
                : new Expr.Constant(use, parameter.tellsStatus() ? -1 : 0);
        return make(
                parameter.spelling(suffix),
                use,
                domain,
                parameter.isSymbolic() || suffix == Suffix.SSTATUS,
                count == null ? unsolved : null);
    }

    private Entity make(String name, Span span, Indexing domain, boolean symbolic, @Nullable Expr fallback) {
        Entity entity = made.get(name);
        if (entity == null) {
            entity = new Entity(
                    names.reserve(),
                    EntityKind.PARAMETER,
                    name,
                    "",
                    span,
                    domain.dummies().size(),
                    symbolic ? Type.SYMBOL : Type.NUMBER);
            Statement.Values values = symbolic ? Statement.Values.SYMBOLIC : Statement.Values.REAL;
            names.define(new Statement.Datum(
                    entity, domain, values, List.of(), fallback, false, null, Statement.Ordering.AS_GIVEN));
            made.put(name, entity);
        }
        return entity;
    }
}
