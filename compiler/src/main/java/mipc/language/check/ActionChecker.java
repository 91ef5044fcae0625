package mipc.language.check;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.ir.Type;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.Clause;
import mipc.language.syntax.Clause.CheckClause;
import mipc.language.syntax.Clause.DisplayClause;
import mipc.language.syntax.Clause.ForClause;
import mipc.language.syntax.Clause.PrintfClause;
import mipc.language.syntax.Clause.Redirection;
import mipc.language.syntax.Clause.TableField;
import mipc.language.syntax.Clause.TableInClause;
import mipc.language.syntax.Clause.TableOutClause;
import mipc.language.syntax.Operator;
import mipc.language.syntax.ScriptClause;
import mipc.language.syntax.Tree;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.OperationNode;
import mipc.language.syntax.Tree.TupleNode;
import org.jspecify.annotations.Nullable;

/** Checks the statements that declare nothing. */
final class ActionChecker {
    private final NameScope names;
    private final ExpressionChecker expressions;
    private final CommandChecker commands;
    private final boolean isScript;

    /** The names of the loops around the statement, outermost first. */
    private final List<String> loops = new ArrayList<>();

    ActionChecker(NameScope names, ExpressionChecker expressions, boolean isScript, List<Diagnostic> warnings) {
        this.names = names;
        this.expressions = expressions;
        this.isScript = isScript;
        this.commands = new CommandChecker(names, expressions, this, warnings);
    }

    void finish() {
        commands.finish();
    }

    List<Statement> all(List<Clause> clauses) {
        List<Statement> statements = new ArrayList<>();
        for (Clause clause : clauses) {
            int mark = names.mark();
            statements.addAll(
                    clause instanceof ScriptClause command
                            ? commands.check(command)
                            : List.of(action(clause, clause.span())));
            names.leave(mark);
        }
        return statements;
    }

    List<Statement> loopBody(String name, List<Clause> body) {
        loops.add(name);
        try {
            return all(body);
        } finally {
            loops.remove(loops.size() - 1);
        }
    }

    /** How many loops a jump leaves to reach the one of a name, or else the innermost. */
    int loopsUpTo(String name, Span jump) {
        int position = name.isEmpty() ? loops.size() - 1 : loops.lastIndexOf(name);
        if (position < 0) {
            throw AmplProblem.OUTSIDE_LOOP.at(jump, (jump.text() + " " + name).strip());
        }
        return loops.size() - position;
    }

    private Statement action(Clause clause, Span span) {
        if (clause instanceof CheckClause check) {
            return new Statement.Check(
                    span, expressions.domain(check.domain(), span), expressions.condition(check.condition()));
        }
        if (clause instanceof DisplayClause display) {
            return display(display, span);
        }
        if (clause instanceof PrintfClause printf) {
            // The file is opened once, outside the domain.
            Statement.Target target = target(printf.output());
            Indexing domain = expressions.domain(printf.domain(), span);
            List<Expr> arguments = expressions.calls().items(printf.arguments(), expressions::condition);
            Expr format = arguments.get(0);
            TypeRules.require(format, format.type().isScalar() && !Expressions.is(format, Operator.EACH), "a format");
            return new Statement.Printf(span, domain, arguments, target);
        }
        if (clause instanceof ForClause loop) {
            return new Statement.For(span, expressions.domain(loop.domain(), span), loopBody(loop.name(), loop.body()));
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

    Statement.@Nullable Target target(@Nullable Redirection output) {
        if (output == null) {
            return null;
        }
        Span file = output.file().span();
        return new Statement.Target(
                isBareFile(file) ? new Expr.Text(file, file.text()) : expressions.scalar(output.file()),
                output.append());
    }

    /** A script need not quote the name of a file. */
    private boolean isBareFile(Span text) {
        return isScript
                && text.text().matches("[A-Za-z_][\\w./-]*")
                && !names.isTaken(text.text().split("[./-]", 2)[0]);
    }

    /** In MathProg, {@code display a > b} shows a comparison. In a script, a file may stand there. */
    private Statement display(DisplayClause display, Span span) {
        List<Tree> items = new ArrayList<>(display.items());
        Redirection output = display.output();
        if (output == null
                && isScript
                && items.get(items.size() - 1) instanceof OperationNode last
                && last.operator() == Operator.GT) {
            Tree file = last.operands().get(1);
            if (isBareFile(file.span())
                    || (file.span().text().matches("(?s).*[\"'].*") && !(file instanceof NameNode))) {
                items.set(items.size() - 1, last.operands().get(0));
                output = new Redirection(file, false);
            }
        }
        Statement.Target target = target(output);
        return new Statement.Display(
                span,
                expressions.domain(display.domain(), span),
                expressions.calls().items(items, this::displayed),
                target);
    }

    private Expr displayed(Tree tree) {
        if (tree instanceof TupleNode) {
            return new Expr.Listing(tree.span(), Type.SYMBOL, expressions.components(tree));
        }
        Expr item =
                tree instanceof NameNode name ? expressions.references().resolve(name, true) : expressions.any(tree);
        return TypeRules.require(item, item.type().isLinear() || !item.type().holdsVariables(), "a condition");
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
