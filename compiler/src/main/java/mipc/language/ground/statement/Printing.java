package mipc.language.ground.statement;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.PrintfFormatter;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import mipc.language.ir.Type.TypeKind;

/** Compiles one {@code printf}, {@code print}, {@code display} or {@code expand}, each of which may write to a file. */
final class Printing {
    private final Declarations declarations;
    private final Scope scope;
    private final ModelOutput outputs;

    /** Where the present run of the statement writes. Statements run on one thread, and none inside itself. */
    private ModelOutput.Sink sink;

    Printing(Declarations declarations, Scope scope, ModelOutput outputs) {
        this.declarations = declarations;
        this.scope = scope;
        this.outputs = outputs;
        this.sink = outputs::print;
    }

    Body compile(Statement statement) {
        Statement.Target target = ((Statement.Output) statement).target();
        Function<Frame, String> file = target == null ? null : SymbolCompiler.text(scope, target.file());
        Body all = ItemLists.over(scope, statement.domain(), () -> step(statement));
        boolean announces = statement instanceof Statement.Display
                && !declarations.context().data().model().isScript();
        return f -> {
            if (target != null) {
                sink = outputs.open(requireNonNull(file).apply(f), target.append(), statement.span());
            }
            if (announces) {
                sink.print("Display statement at line " + statement.span().line() + "\n");
            }
            return all.run(f);
        };
    }

    private boolean print(String text) {
        sink.print(text);
        return true;
    }

    private Body step(Statement statement) {
        if (statement instanceof Statement.Printf printf) {
            PrintfFormatter formatter = new PrintfFormatter(scope, printf.arguments());
            return f -> print(formatter.format(f));
        }
        if (statement instanceof Statement.Print print) {
            Function<Frame, List<String>> words = ItemLists.values(scope, print.items(), this::word);
            return f -> print(String.join(" ", words.apply(f)) + "\n");
        }
        return statement instanceof Statement.Expand expand
                ? new Expansion(declarations, scope, this::print).compile(expand)
                : ItemLists.each(
                        scope,
                        ((Statement.Display) statement).items(),
                        new DisplayItems(declarations, scope, this::print)::compile);
    }

    private Function<Frame, String> word(Expr item) {
        if (item.type().kind() == TypeKind.SYMBOL) {
            return SymbolCompiler.text(scope, item);
        }
        Num number = NumberCompiler.compile(scope, item);
        return f -> {
            double value = number.of(f);
            return DisplayItems.spelt(value, Numerals.mathProg(value));
        };
    }
}
