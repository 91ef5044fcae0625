package mipc.language.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Dummy;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.ir.Substitution;
import mipc.language.ir.Suffix;
import mipc.language.ir.Type;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.Operator;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.PhraseNode;
import org.jspecify.annotations.Nullable;

/**
 * Puts the terms that variables state for a constraint or objective in the place of its {@code to_come}, as sums.
 *
 * <pre>{@code
 * node N{k in K}: net_in = d[k];       arc x{(i,j) in E} from N[i], to N[j];
 * becomes                              - sum{(i,j) in E: i = k} x[i,j] + sum{(i,j) in E: j = k} x[i,j] = d[k]
 * }</pre>
 */
final class ColumnwiseTerms {
    /** A sum whose lists grow until the model is checked, and the slots that its statement has taken. */
    private static final class Placeholder {
        private final List<Expr> parts = new ArrayList<>();
        private final List<Boolean> subtracted = new ArrayList<>();
        private boolean outward;
        private int slots;
    }

    private final NameScope names;
    private final ExpressionChecker expressions;
    private final Map<Integer, Placeholder> placeholders = new HashMap<>();
    private @Nullable Integer owner;

    ColumnwiseTerms(NameScope names, ExpressionChecker expressions) {
        this.names = names;
        this.expressions = expressions;
    }

    /** Checks the body of a constraint or objective, in which one placeholder may stand. */
    <T> T inBody(int id, Supplier<T> body) {
        owner = id;
        try {
            return body.get();
        } finally {
            owner = null;
            Placeholder own = placeholders.get(id);
            if (own != null) {
                own.slots = names.slots();
            }
        }
    }

    Expr placeholder(Span span, boolean outward) {
        Placeholder placeholder = new Placeholder();
        if (owner == null || placeholders.putIfAbsent(owner, placeholder) != null) {
            throw Problem.EXPECTED.at(
                    span, "'" + span.text() + "' at most once, in a constraint or an objective", "it here");
        }
        placeholder.outward = outward;
        placeholder.parts.add(new Expr.Constant(span, 0));
        placeholder.subtracted.add(false);
        return new Expr.Sum(
                span,
                Type.LINEAR,
                Collections.unmodifiableList(placeholder.parts),
                Collections.unmodifiableList(placeholder.subtracted));
    }

    /** Adds the terms of one phrase. The sum would pass over a member that does not exist, so a check comes back that finds it. */
    Statement add(Entity variable, Indexing domain, String word, PhraseNode phrase) {
        int mark = names.mark();
        Indexing own = expressions.domain(phrase.indexing(), phrase.span());
        NameNode name = phrase.target();
        Entity target = names.entity(name.name(), name.span());
        EntityKind wanted = word.equals("obj") ? EntityKind.OBJECTIVE : EntityKind.CONSTRAINT;
        if (target.kind() != wanted) {
            throw Problem.WRONG_KIND.at(
                    name.span(), target.name(), target.kind().word(), wanted.word());
        }
        Placeholder placeholder = placeholders.get(target.id());
        Statement.Declaration declaration = names.declaration(target);
        if (declaration == null) {
            throw new NameScope.AlreadyReported();
        }
        if (placeholder == null) {
            throw AmplProblem.NOT_TO_COME.at(name.span(), target.name());
        }
        List<Expr> subscripts = expressions.references().subscripts(name, target, false);
        Expr member = new Expr.Reference(variable.span(), Type.LINEAR, variable, domain.tuple(), Suffix.NONE);
        Expr weight = expressions.scalar(phrase.value());
        names.leave(mark);
        Indexing loops = joined(domain, own);
        List<Expr> body = new ArrayList<>(subscripts);
        body.add(
                weight instanceof Expr.Constant constant && constant.value() == 1
                        ? member
                        : new Expr.Operation(phrase.span(), Type.LINEAR, Operator.TIMES, List.of(weight, member)));
        placeholder.parts.add(sum(
                new Expr.Iterated(phrase.span(), Type.LINEAR, Operator.SUM, loops, body), declaration, placeholder));
        placeholder.subtracted.add(
                word.equals("from") ? !placeholder.outward : word.equals("to") && placeholder.outward);
        return new Statement.Check(
                name.span(), loops, new Expr.Reference(name.span(), Type.NUMBER, target, subscripts, Suffix.MEMBER));
    }

    private static Indexing joined(Indexing outer, Indexing inner) {
        List<Expr> conditions = Expressions.conjuncts(outer.condition());
        List<Indexing.Entry> entries = new ArrayList<>(outer.entries());
        for (Indexing.Entry entry : inner.entries()) {
            // The inner sets may exist only where the outer condition holds.
            Expr guard = outer.condition();
            Expr set = entry.set();
            Expr none = new Expr.Listing(set.span(), set.type(), List.of());
            Expr guarded = guard == null ? null : new Expr.Conditional(set.span(), set.type(), guard, set, none);
            entries.add(guarded == null ? entry : new Indexing.Entry(entry.components(), guarded));
        }
        conditions.addAll(Expressions.conjuncts(inner.condition()));
        return new Indexing(inner.span(), entries, Expressions.all(conditions));
    }

    /** Moves a sum, whose body has the target's subscripts before its term, into the statement of that target. */
    private static Expr sum(Expr.Iterated phrase, Statement.Declaration target, Placeholder placeholder) {
        List<Dummy> rows = target.domain().dummies();
        Expr.Iterated moved = (Expr.Iterated) Substitution.renamed(phrase, dummy -> {
            boolean clashes = !dummy.name().isEmpty()
                    && rows.stream().anyMatch(row -> row.name().equals(dummy.name()));
            return new Dummy(dummy.name() + (clashes ? "'" : ""), placeholder.slots++, dummy.holdsSet());
        });
        List<Expr> conditions = Expressions.conjuncts(moved.indexing().condition());
        for (int k = 0; k < rows.size(); k++) {
            conditions.add(
                    Expressions.test(Operator.EQ, moved.body().get(k), new Expr.Index(phrase.span(), rows.get(k))));
        }
        return TypeRules.sum(
                phrase.span(),
                new Indexing(moved.indexing().span(), moved.indexing().entries(), Expressions.all(conditions)),
                moved.body().get(rows.size()));
    }
}
