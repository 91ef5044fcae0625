package mipc.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.ir.Entity.EntityKind;
import mipc.source.Diagnostic;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.syntax.Clause;
import mipc.syntax.Clause.BrokenClause;
import mipc.syntax.Clause.CheckClause;
import mipc.syntax.Clause.ConstraintClause;
import mipc.syntax.Clause.DeclarationClause;
import mipc.syntax.Clause.DeclarationHead;
import mipc.syntax.Clause.DisplayClause;
import mipc.syntax.Clause.ForClause;
import mipc.syntax.Clause.ObjectiveClause;
import mipc.syntax.Clause.PrintfClause;
import mipc.syntax.Clause.SolveClause;
import mipc.syntax.Clause.TableField;
import mipc.syntax.Clause.TableInClause;
import mipc.syntax.Clause.TableOutClause;
import mipc.syntax.ModelText;
import mipc.syntax.Tree;
import mipc.syntax.Tree.NameNode;
import mipc.syntax.Tree.TupleNode;
import org.jspecify.annotations.Nullable;

/** Checks a model statement by statement, collecting the errors. */
final class ModelChecker {
    private final ModelText text;
    private final NameScope names;
    private final ExpressionChecker expressions;
    private final List<Statement.Declaration> declarations = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    ModelChecker(ModelText text) {
        this.text = text;
        Map<String, Span> everyDeclaration = new HashMap<>();
        for (Clause clause : text.clauses()) {
            DeclarationHead head = head(clause);
            if (head != null) {
                everyDeclaration.putIfAbsent(head.name().text(), head.name());
            }
        }
        this.names = new NameScope(everyDeclaration);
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
                if (clause instanceof BrokenClause) {
                    names.markBroken(clause.span().text());
                } else if (clause instanceof SolveClause) {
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
            } catch (NameScope.AlreadyReported e) {
                abandon(clause);
            }
        }
        failures.sort((a, b) -> Long.compare(position(a), position(b)));
        Failure.throwIfAny(failures);
        return new Model(
                text.sources(),
                before,
                expressions.isSolved(),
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

    private Statement statement(Clause clause) {
        DeclarationHead head = head(clause);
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
        if (clause instanceof CheckClause check) {
            return new Statement.Check(
                    span, expressions.domain(check.domain(), span), expressions.condition(check.condition()));
        }
        if (clause instanceof DisplayClause display) {
            return new Statement.Display(
                    span,
                    expressions.domain(display.domain(), span),
                    ExpressionChecker.each(display.items(), this::displayed));
        }
        if (clause instanceof PrintfClause printf) {
            // The file is opened once, outside the domain.
            Expr file = printf.file() == null ? null : expressions.scalar(printf.file());
            Indexing domain = expressions.domain(printf.domain(), span);
            List<Expr> arguments = ExpressionChecker.each(printf.arguments(), expressions::condition);
            ExpressionChecker.require(arguments.get(0), arguments.get(0).type().isScalar(), "a format");
            return new Statement.Printf(span, domain, arguments, file, printf.append());
        }
        if (clause instanceof ForClause loop) {
            return new Statement.For(
                    span,
                    expressions.domain(loop.domain(), span),
                    loop.body().stream().map(this::statement).toList());
        }
        if (clause instanceof TableOutClause table) {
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
        return tableIn((TableInClause) clause);
    }

    private Expr displayed(Tree tree) {
        if (tree instanceof NameNode name
                && name.subscripts().isEmpty()
                && name.suffix() == null
                && names.entities().containsKey(name.name())) {
            Entity entity = names.entity(name.name(), name.span());
            boolean bounds =
                    !expressions.isSolved() && entity.kind() != EntityKind.SET && entity.kind() != EntityKind.PARAMETER;
            return new Expr.Reference(
                    name.span(),
                    entity.type(),
                    entity,
                    List.of(),
                    bounds ? Suffix.NONE : expressions.suffix(entity, null, name.span()));
        }
        if (tree instanceof TupleNode) {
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

    private static List<String> fieldNames(List<TableField> fields) {
        return fields.stream().map(TableField::name).toList();
    }

    private Statement tableIn(TableInClause table) {
        List<Expr> driver = driver(table.driver());
        Span setName = table.set();
        Entity set = setName == null ? null : target(setName, EntityKind.SET, 0);
        if (set != null && set.type().dimension() != table.keys().size()) {
            throw Problem.TUPLE_SIZE.at(setName, table.keys().size(), set.type().dimension());
        }
        List<Entity> parameters = table.fields().stream()
                .map(field -> target(
                        field.value().span(), EntityKind.PARAMETER, table.keys().size()))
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

    private Entity target(Span name, EntityKind kind, int arity) {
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
