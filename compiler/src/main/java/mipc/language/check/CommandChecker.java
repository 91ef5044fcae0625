package mipc.language.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Diagnostic;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Predefined;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.language.ir.Trait;
import mipc.language.ir.Type;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.Operator;
import mipc.language.syntax.ScriptClause;
import mipc.language.syntax.ScriptClause.IdleClause;
import mipc.language.syntax.ScriptClause.IfClause;
import mipc.language.syntax.ScriptClause.JumpClause;
import mipc.language.syntax.ScriptClause.LetClause;
import mipc.language.syntax.ScriptClause.MarkClause;
import mipc.language.syntax.ScriptClause.MarkTarget;
import mipc.language.syntax.ScriptClause.OptionClause;
import mipc.language.syntax.ScriptClause.OptionSetting;
import mipc.language.syntax.ScriptClause.PrintClause;
import mipc.language.syntax.ScriptClause.RepeatClause;
import mipc.language.syntax.Tree;
import mipc.language.syntax.Tree.NameNode;
import org.jspecify.annotations.Nullable;

/** Checks the commands of AMPL. Those that fix, drop or relax something become a {@code let} on one of its traits. */
final class CommandChecker {
    private final NameScope names;
    private final ExpressionChecker expressions;
    private final NameChecker references;
    private final ActionChecker actions;
    private final List<Diagnostic> warnings;
    private final Map<String, Span> passedOptions = new LinkedHashMap<>();

    CommandChecker(NameScope names, ExpressionChecker expressions, ActionChecker actions, List<Diagnostic> warnings) {
        this.names = names;
        this.expressions = expressions;
        this.references = expressions.references();
        this.actions = actions;
        this.warnings = warnings;
    }

    /** Says once which options had no effect. */
    void finish() {
        if (!passedOptions.isEmpty()) {
            Span first = passedOptions.values().iterator().next();
            warnings.add(AmplProblem.OPTIONS_PASSED.warning(first, String.join(", ", passedOptions.keySet())));
        }
    }

    /** The statements that a command amounts to, which may be none. */
    List<Statement> check(ScriptClause clause) {
        Span span = clause.span();
        Indexing none = Indexing.none(span);
        if (clause instanceof LetClause let) {
            // A basis to start from is only a hint.
            Span suffix = let.target().suffix();
            return suffix != null && suffix.text().equals(Suffix.SSTATUS.word()) ? List.of() : List.of(let(let));
        }
        if (clause instanceof MarkClause mark) {
            return mark(mark);
        }
        if (clause instanceof OptionClause option) {
            return options(option);
        }
        if (clause instanceof IfClause choice) {
            return List.of(new Statement.If(
                    span,
                    none,
                    expressions.condition(choice.condition()),
                    actions.all(choice.then()),
                    actions.all(choice.otherwise())));
        }
        if (clause instanceof RepeatClause loop) {
            return List.of(new Statement.Repeat(
                    span,
                    none,
                    goesOn(loop.before(), span),
                    actions.loopBody(loop.name(), loop.body()),
                    goesOn(loop.after(), span)));
        }
        if (clause instanceof JumpClause jump) {
            boolean quits = span.text().equals("quit") || span.text().equals("exit");
            return List.of(new Statement.Jump(
                    span,
                    none,
                    quits ? Integer.MAX_VALUE : actions.loopsUpTo(jump.loop(), span),
                    span.text().equals("continue")));
        }
        if (clause instanceof PrintClause print) {
            return List.of(print(print));
        }
        if (clause instanceof IdleClause idle && idle.warns()) {
            warnings.add(AmplProblem.NEVER_RUN.warning(span, span.text()));
        }
        return List.of();
    }

    private Expr goesOn(@Nullable Tree condition, Span span) {
        return condition == null ? new Expr.Constant(span, 1) : expressions.condition(condition);
    }

    private Statement print(PrintClause clause) {
        Span span = clause.span();
        Statement.Target target = actions.target(clause.output());
        Indexing domain = expressions.domain(clause.domain(), span);
        if (span.text().equals("print")) {
            return new Statement.Print(
                    span, domain, expressions.calls().items(clause.items(), expressions::condition), target);
        }
        return new Statement.Expand(span, domain, expressions.calls().items(clause.items(), this::expanded), target);
    }

    private Expr expanded(Tree item) {
        Entity entity =
                item instanceof NameNode name && name.suffix() == null ? names.entity(name.name(), name.span()) : null;
        if (entity == null || entity.kind() == EntityKind.SET || entity.kind() == EntityKind.PARAMETER) {
            throw Problem.EXPECTED.at(
                    item.span(),
                    "a constraint, an objective or a variable",
                    "'" + item.span().text() + "'");
        }
        return new Expr.Reference(
                item.span(), Type.NUMBER, entity, references.subscripts((NameNode) item, entity, true), Suffix.MEMBER);
    }

    private Statement let(LetClause clause) {
        Indexing domain = expressions.domain(clause.domain(), clause.span());
        NameNode name = clause.target();
        Entity entity = names.entity(name.name(), name.span());
        Statement.Declaration declaration = declaration(entity);
        Entity target = entity;
        if (declaration instanceof Statement.Datum datum && name.suffix() == null) {
            if (datum.computed() || datum.isEquated() || datum.projection() != null) {
                throw Problem.TAKES_NO_DATA.at(
                        name.span(), entity.name(), entity.span().fileAndLine());
            }
        } else {
            target = name.suffix() == null ? current(declaration) : references.stored(entity, name.suffix());
            if (target == null) {
                if (name.suffix() != null) {
                    // A suffix that does not exist at all has a message of its own.
                    NameChecker.suffix(entity.kind(), entity.name(), name.suffix());
                }
                throw AmplProblem.NOT_ASSIGNABLE.at(name.span(), name.span().text());
            }
        }
        Expr value = target.type().isSet()
                ? expressions.set(clause.value(), target.type().dimension())
                : expressions.scalar(clause.value());
        return assignment(name.span(), domain, target, references.subscripts(name, entity, false), value);
    }

    private Statement.Declaration declaration(Entity entity) {
        Statement.Declaration declaration = names.declaration(entity);
        if (declaration == null) {
            throw new NameScope.AlreadyReported();
        }
        return declaration;
    }

    /** What holds the value of a variable, or a guess at a row's dual value. Null for what cannot be set. */
    private @Nullable Entity current(Statement.Declaration declaration) {
        boolean variable = declaration instanceof Statement.Variable;
        if ((variable && references.isDefined(declaration.entity()))
                || (!variable && (references.isSolved() || declaration instanceof Statement.Objective))) {
            return null;
        }
        return references.hidden().of(declaration, (references.isSolved() ? Trait.ASSIGNED : Trait.INIT).word());
    }

    private static Statement assignment(Span span, Indexing domain, Entity target, List<Expr> subscripts, Expr value) {
        return new Statement.Let(
                span, domain, new Expr.Reference(span, target.type(), target, subscripts, Suffix.NONE), value);
    }

    private List<Statement> mark(MarkClause clause) {
        Span span = clause.span();
        String word = span.text();
        List<Statement> statements = new ArrayList<>();
        for (Entity other :
                word.equals("objective") ? List.copyOf(names.entities().values()) : List.<Entity>of()) {
            if (other.kind() == EntityKind.OBJECTIVE) {
                statements.add(marking(span, declaration(other), List.of(), Trait.DROPPED, new Expr.Constant(span, 1)));
            }
        }
        Indexing domain = expressions.domain(clause.domain(), span);
        List<Statement> steps = new ArrayList<>();
        for (MarkTarget target : clause.targets()) {
            int mark = names.mark();
            Indexing own = expressions.domain(target.domain(), span);
            steps.addAll(over(own, marks(word, target)));
            names.leave(mark);
        }
        statements.addAll(over(domain, steps));
        return statements;
    }

    /** Runs statements for each tuple of a domain. A let that has no loop of its own takes that one, and so runs at once. */
    private static List<Statement> over(Indexing domain, List<Statement> steps) {
        if (domain.entries().isEmpty() && domain.condition() == null) {
            return steps;
        }
        List<Statement> looped = new ArrayList<>();
        for (Statement step : steps) {
            // The value comes last, so that a condition on it picks the same members for both.
            looped.add(
                    step instanceof Statement.Let let
                                    && let.domain().entries().isEmpty()
                                    && let.domain().condition() == null
                            ? new Statement.Let(let.span(), domain, let.target(), let.value())
                            : new Statement.For(step.span(), domain, List.of(step)));
        }
        return looped;
    }

    private List<Statement> marks(String word, MarkTarget target) {
        NameNode name = target.name();
        Entity entity = names.entity(name.name(), name.span());
        boolean fixes = word.endsWith("fix");
        EntityKind wanted = fixes
                ? EntityKind.VARIABLE
                : word.equals("objective") || entity.kind() == EntityKind.OBJECTIVE
                        ? EntityKind.OBJECTIVE
                        : EntityKind.CONSTRAINT;
        if (entity.kind() != wanted) {
            throw Problem.WRONG_KIND.at(
                    name.span(), entity.name(), entity.kind().word(), wanted.word());
        }
        Tree value = target.value();
        if (name.suffix() != null || references.isDefined(entity) || (value != null && !fixes)) {
            throw AmplProblem.NOT_ASSIGNABLE.at(name.span(), name.span().text());
        }
        Statement.Declaration declaration = declaration(entity);
        List<Expr> subscripts = references.subscripts(name, entity, !word.equals("objective"));
        Expr flag = new Expr.Constant(name.span(), word.equals("fix") || word.equals("drop") ? 1 : 0);
        Statement marked = marking(name.span(), declaration, subscripts, fixes ? Trait.FIXED : Trait.DROPPED, flag);
        Trait held = references.isSolved() ? Trait.ASSIGNED : Trait.INIT;
        return value == null
                ? List.of(marked)
                : List.of(marked, marking(name.span(), declaration, subscripts, held, expressions.scalar(value)));
    }

    /** Sets a trait of one member, or of all if there are no subscripts. */
    private Statement marking(Span span, Statement.Declaration owner, List<Expr> subscripts, Trait trait, Expr value) {
        Entity target = references.hidden().of(owner, trait.word());
        if (!subscripts.isEmpty()) {
            return assignment(span, Indexing.none(span), target, subscripts, value);
        }
        Expr.Iterated all = (Expr.Iterated) names.copy(new Expr.Iterated(
                span, Type.NUMBER, Operator.EACH, owner.domain(), owner.domain().tuple()));
        return assignment(span, all.indexing(), target, all.body(), value);
    }

    private List<Statement> options(OptionClause clause) {
        Span span = clause.span();
        List<Statement> statements = new ArrayList<>();
        if (span.text().equals("reset")) {
            statements.add(relaxing(span, new Expr.Constant(span, 0)));
        }
        for (OptionSetting setting : clause.settings()) {
            Span name = setting.name();
            if (setting.value() == null) {
                passedOptions.putIfAbsent(name.text(), name);
            } else {
                Expr value = expressions.scalar(setting.value());
                statements.add(
                        name.text().equals("randseed")
                                ? new Statement.Seed(name, Indexing.none(name), value)
                                : relaxing(name, value));
            }
        }
        return statements;
    }

    private Statement relaxing(Span span, Expr value) {
        return assignment(
                span,
                Indexing.none(span),
                references.hidden().of(Predefined.RELAX_INTEGRALITY, span),
                List.of(),
                value);
    }
}
