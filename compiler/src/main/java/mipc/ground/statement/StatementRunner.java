package mipc.ground.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mipc.ground.context.Closures.Body;
import mipc.ground.context.Closures.Cond;
import mipc.ground.context.FailureSite;
import mipc.ground.context.Frame;
import mipc.ground.context.Scope;
import mipc.ground.declared.Declarations;
import mipc.ground.expr.ConditionCompiler;
import mipc.ground.expr.IndexingCompiler;
import mipc.ground.expr.SymbolCompiler;
import mipc.ground.plan.LoopPlan;
import mipc.ground.query.Demand;
import mipc.ir.Expr;
import mipc.ir.Statement;
import mipc.source.Problem;

/** Compiles and runs the statements that check, print, loop and use tables. */
public final class StatementRunner {
    private StatementRunner() {}

    public static void run(Declarations declarations, ModelOutput outputs, Statement statement) {
        if (statement instanceof Statement.TableIn table) {
            new TableReader(declarations, outputs, table).read();
            return;
        }
        Scope scope = new Scope(declarations.context(), false);
        Body body = compile(declarations, scope, outputs, statement);
        body.run(scope.newFrame(declarations.context().workspace()));
    }

    private static Body compile(Declarations declarations, Scope scope, ModelOutput outputs, Statement statement) {
        if (outputs.isSilent() && !(statement instanceof Statement.Check || statement instanceof Statement.For)) {
            return f -> true;
        }
        if (statement instanceof Statement.Printf printf) {
            return printf(scope, outputs, printf);
        }
        if (statement instanceof Statement.TableOut table) {
            return new TableWriter(scope, outputs, table).body();
        }
        LoopPlan loops = IndexingCompiler.plan(scope, statement.domain());
        List<Body> steps = new ArrayList<>();
        if (statement instanceof Statement.Check check) {
            Cond condition = ConditionCompiler.compile(scope, check.condition());
            FailureSite site = scope.site(check.condition().span());
            steps.add(f -> {
                if (!condition.holds(f)) {
                    throw site.fail(f, Problem.CHECK_FAILED);
                }
                return true;
            });
        } else if (statement instanceof Statement.For loop) {
            for (Statement inner : loop.body()) {
                steps.add(compile(declarations, scope, outputs, inner));
            }
        } else {
            for (Expr item : ((Statement.Display) statement).items()) {
                steps.add(new DisplayItems(declarations, scope, outputs).compile(item));
            }
        }
        loops.close(statement instanceof Statement.Check check ? Demand.truth(check.condition(), false) : null);
        Body all = loops.around(f -> {
            for (Body step : steps) {
                step.run(f);
            }
            return true;
        });
        return !(statement instanceof Statement.Display)
                ? all
                : f -> {
                    outputs.print(
                            "Display statement at line " + statement.span().line() + "\n");
                    return all.run(f);
                };
    }

    private static Body printf(Scope scope, ModelOutput outputs, Statement.Printf printf) {
        Function<Frame, String> file = printf.file() == null ? null : SymbolCompiler.text(scope, printf.file());
        FailureSite site = scope.site(printf.span());
        LoopPlan loops = IndexingCompiler.plan(scope, printf.domain());
        PrintfFormatter formatter = new PrintfFormatter(scope, printf.arguments());
        loops.close();
        int target = scope.collector();
        Body all = loops.around(f -> {
            ((ModelOutput.Sink) f.collectors[target]).print(formatter.format(f));
            return true;
        });
        return f -> {
            f.collectors[target] = file == null
                    ? (ModelOutput.Sink) outputs::print
                    : outputs.open(file.apply(f), printf.append(), site.span());
            return all.run(f);
        };
    }
}
