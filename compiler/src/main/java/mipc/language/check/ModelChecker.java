package mipc.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.system.Workers;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.Clause;
import mipc.language.syntax.Clause.BrokenClause;
import mipc.language.syntax.Clause.ConstraintClause;
import mipc.language.syntax.Clause.DeclarationClause;
import mipc.language.syntax.Clause.DeclarationHead;
import mipc.language.syntax.Clause.ObjectiveClause;
import mipc.language.syntax.Clause.SolveClause;
import mipc.language.syntax.Clause.SuffixClause;
import mipc.language.syntax.ModelText;
import mipc.language.syntax.ScriptClause.ResetClause;
import org.jspecify.annotations.Nullable;

/** Checks a model statement by statement, collecting the errors. */
public final class ModelChecker {
    private final ModelText text;
    private final NameScope names;
    private final ExpressionChecker expressions;
    private final ActionChecker actions;
    private final List<Diagnostic> warnings = new ArrayList<>();

    private ModelChecker(ModelText text) {
        this.text = text;
        Map<String, Span> everyDeclaration = new HashMap<>();
        for (Clause clause : text.clauses()) {
            DeclarationHead head = head(clause);
            if (head != null) {
                everyDeclaration.putIfAbsent(head.name().text(), head.name());
            }
        }
        this.names = new NameScope(everyDeclaration);
        this.expressions = new ExpressionChecker(names, text.isScript(), warnings);
        this.actions = new ActionChecker(names, expressions, text.isScript(), warnings);
    }

    public static Model parse(Source source) {
        return parse(source, List.of());
    }

    /** The same with the files that the user names after it, if those hold commands besides data. */
    public static Model parse(Source source, List<Source> further) {
        return Workers.deep(() -> new ModelChecker(ModelText.parse(source, further)).check());
    }

    private Model check() {
        text.sources().forEach(source -> warnings.addAll(source.warnings()));
        NameChecker references = expressions.references();
        List<Failure> failures = new ArrayList<>(text.failures());
        List<Statement> before = new ArrayList<>();
        List<Statement> after = new ArrayList<>();
        boolean reset = false;
        for (Clause clause : text.clauses()) {
            names.startStatement();
            reset |= clause instanceof ResetClause;
            try {
                if (clause instanceof BrokenClause) {
                    names.markBroken(clause.span().text());
                } else if (clause instanceof SolveClause) {
                    if (references.isSolved()) {
                        throw Problem.SOLVE_TWICE.at(clause.span());
                    }
                    references.passSolve();
                } else if (failures.size() < Limits.ERRORS && !reset) {
                    (references.isSolved() ? after : before).addAll(statements(clause));
                }
            } catch (Failure failure) {
                failures.add(failure);
                abandon(clause);
            } catch (NameScope.AlreadyReported e) {
                abandon(clause);
            }
        }
        failures.sort((a, b) -> Long.compare(position(a), position(b)));
        Failure.throwIfAny(failures);
        actions.finish();
        for (Statement statement : before) {
            if (statement instanceof Statement.Variable variable) {
                // Data may give any variable initial values.
                references.hidden().of(variable, Trait.INIT.word());
            }
        }
        return new Model(
                text.sources(),
                before,
                references.isSolved(),
                after,
                names.declarations(),
                names.entities(),
                references.hidden().all(),
                text.data(),
                text.isScript(),
                expressions.calls().isVolatile(),
                warnings);
    }

    private List<Statement> statements(Clause clause) {
        DeclarationHead head = head(clause);
        expressions.references().setCommanding(head == null);
        if (clause instanceof SuffixClause) {
            expressions.references().hidden().declareSuffix(clause.span().text());
            return List.of();
        }
        return head == null
                ? actions.all(List.of(clause))
                : new DeclarationChecker(names, expressions, warnings).check(clause, head);
    }

    private long position(Failure failure) {
        Span span = requireNonNull(failure.first().span());
        return ((long) text.sources().indexOf(span.source()) << 32) + span.start();
    }

    private void abandon(Clause clause) {
        DeclarationHead head = head(clause);
        if (head != null && !names.entities().containsKey(head.name().text())) {
            names.markBroken(head.name().text());
        }
    }

    private static @Nullable DeclarationHead head(Clause clause) {
        if (clause instanceof DeclarationClause declaration) {
            return declaration.head();
        }
        if (clause instanceof ConstraintClause constraint) {
            return constraint.head();
        }
        return clause instanceof ObjectiveClause objective ? objective.head() : null;
    }
}
