package mipc.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.source.Diagnostic;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.syntax.Clause;
import mipc.syntax.ModelText;
import mipc.syntax.Tree;
import org.jspecify.annotations.Nullable;

/** Checks a model statement by statement, collecting the errors. */
final class Checker {
    private final ModelText text;
    private final Names names;
    private final ExpressionChecker expressions;
    private final List<Statement.Declaration> declarations = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    Checker(ModelText text) {
        this.text = text;
        Map<String, Span> everyDeclaration = new HashMap<>();
        for (Clause clause : text.clauses()) {
            Clause.Head head = head(clause);
            if (head != null) {
                everyDeclaration.putIfAbsent(head.name().text(), head.name());
            }
        }
        this.names = new Names(everyDeclaration);
        this.expressions = new ExpressionChecker(names);
    }

    Model check() {
        text.sources().forEach(source -> warnings.addAll(source.warnings()));
        List<Failure> failures = new ArrayList<>(text.failures());
        List<Statement> before = new ArrayList<>();
        List<Statement> after = new ArrayList<>();
        for (Clause clause : text.clauses()) {
            names.startStatement();
            try {
                if (clause instanceof Clause.Broken) {
                    names.markBroken(clause.span().text());
                } else if (clause instanceof Clause.Solve) {
                    if (expressions.isSolved()) {
                        throw Problem.SOLVE_TWICE.at(clause.span());
                    }
                    expressions.passSolve();
                } else if (failures.size() < Limits.ERRORS) {
                    (expressions.isSolved() ? after : before).add(statement(clause));
                }
            } catch (Failure failure) {
                failures.add(failure);
                abandon(clause);
            } catch (Names.AlreadyReported e) {
                abandon(clause);
            }
        }
        failures.sort((a, b) -> Long.compare(position(a), position(b)));
        Failure.throwIfAny(failures);
        return new Model(
                text.sources(),
                before,
                after,
                declarations,
                names.entities(),
                text.dataSections(),
                expressions.isVolatile(),
                warnings);
    }

    private long position(Failure failure) {
        Span span = requireNonNull(failure.diagnostics().get(0).span());
        return ((long) text.sources().indexOf(span.source()) << 32) + span.start();
    }

    private void abandon(Clause clause) {
        Clause.Head head = head(clause);
        if (head != null && !names.entities().containsKey(head.name().text())) {
            names.markBroken(head.name().text());
        }
    }

    private static Clause.@Nullable Head head(Clause clause) {
        if (clause instanceof Clause.Declaration declaration) {
            return declaration.head();
        }
        if (clause instanceof Clause.Constraint constraint) {
            return constraint.head();
        }
        return clause instanceof Clause.Objective objective ? objective.head() : null;
    }

    private Statement statement(Clause clause) {
        Clause.Head head = head(clause);
        if (head != null) {
            Statement.Declaration declaration =
                    new DeclarationChecker(names, expressions, declarations.size(), warnings).check(clause, head);
            declarations.add(declaration);
            return declaration;
        }
        int mark = names.mark();
        Statement action = action(clause, clause.span());
        names.leave(mark);
        return action;
    }

    private Statement action(Clause clause, Span span) {
        if (clause instanceof Clause.Check check) {
            return new Statement.Check(
                    span, expressions.domain(check.domain(), span), expressions.condition(check.condition()));
        }
        if (clause instanceof Clause.Display display) {
            return new Statement.Display(
                    span,
                    expressions.domain(display.domain(), span),
                    ExpressionChecker.each(display.items(), this::displayed));
        }
        if (clause instanceof Clause.Printf printf) {
            // The file is opened once, outside the domain.
            Expr file = printf.file() == null ? null : expressions.scalar(printf.file());
            Indexing domain = expressions.domain(printf.domain(), span);
            List<Expr> arguments = ExpressionChecker.each(printf.arguments(), expressions::condition);
            ExpressionChecker.require(arguments.get(0), arguments.get(0).type().isScalar(), "a format");
            return new Statement.Printf(span, domain, arguments, file, printf.append());
        }
        if (clause instanceof Clause.For loop) {
            return new Statement.For(
                    span,
                    expressions.domain(loop.domain(), span),
                    loop.body().stream().map(this::statement).toList());
        }
        if (clause instanceof Clause.TableOut table) {
            List<Expr> driver = driver(table.driver());
            return new Statement.TableOut(
                    span,
                    expressions.domain(table.domain(), span),
                    driver,
                    table.fields().stream()
                            .map(field -> expressions.scalar(field.value()))
                            .toList(),
                    fieldNames(table.fields()));
        }
        return tableIn((Clause.TableIn) clause);
    }

    private Expr displayed(Tree tree) {
        if (tree instanceof Tree.Name name
                && name.subscripts().isEmpty()
                && name.suffix() == null
                && names.entities().containsKey(name.name())) {
            Entity entity = names.entity(name.name(), name.span());
            boolean bounds = !expressions.isSolved()
                    && entity.kind() != Entity.Kind.SET
                    && entity.kind() != Entity.Kind.PARAMETER;
            return new Expr.Reference(
                    name.span(),
                    entity.type(),
                    entity,
                    List.of(),
                    bounds ? Suffix.NONE : expressions.suffix(entity, null, name.span()));
        }
        if (tree instanceof Tree.Tuple) {
            return new Expr.Listing(tree.span(), Type.SYMBOL, expressions.components(tree));
        }
        return expressions.any(tree);
    }

    private List<Expr> driver(List<Tree> trees) {
        if (trees.size() < 2) {
            throw Problem.EXPECTED.at(trees.get(0).span(), "a driver and a file name", "only a driver");
        }
        return ExpressionChecker.each(trees, expressions::scalar);
    }

    private static List<String> fieldNames(List<Clause.Field> fields) {
        return fields.stream().map(Clause.Field::name).toList();
    }

    private Statement tableIn(Clause.TableIn table) {
        List<Expr> driver = driver(table.driver());
        Span setName = table.set();
        Entity set = setName == null ? null : target(setName, Entity.Kind.SET, 0);
        if (set != null && set.type().dimension() != table.keys().size()) {
            throw Problem.TUPLE_SIZE.at(setName, table.keys().size(), set.type().dimension());
        }
        List<Entity> parameters = table.fields().stream()
                .map(field -> target(
                        field.value().span(),
                        Entity.Kind.PARAMETER,
                        table.keys().size()))
                .toList();
        return new Statement.TableIn(
                table.span(),
                expressions.domain(null, table.span()),
                driver,
                set,
                table.keys(),
                parameters,
                fieldNames(table.fields()));
    }

    private Entity target(Span name, Entity.Kind kind, int arity) {
        Entity entity = names.entity(name.text(), name);
        if (entity.kind() != kind) {
            throw Problem.WRONG_KIND.at(name, entity.name(), entity.kind().word(), kind.word());
        }
        if (entity.arity() != arity) {
            throw Problem.SUBSCRIPT_COUNT.at(name, entity.name(), entity.arity(), arity);
        }
        return entity;
    }
}
