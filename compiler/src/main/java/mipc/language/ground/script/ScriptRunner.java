package mipc.language.ground.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mipc.base.sets.TupleSet;
import mipc.base.support.Seeds;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.declared.DatumValues;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.expr.ItemLists;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.statement.ModelOutput;
import mipc.language.ground.statement.StatementRunner;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Statement;
import mipc.language.syntax.AmplProblem;

/**
 * Runs statements that may change the data. Compiled expressions take the data for fixed, so each such statement is compiled
 * anew whenever it is reached. One that changes nothing is compiled whole, with all its loops.
 */
public final class ScriptRunner {
    /** A loop around the statement, with the present values of its dummies. */
    private record OpenLoop(Indexing indexing, int[] values) {}

    private final Declarations declarations;
    private final EvaluationContext context;
    private final ModelOutput outputs;
    private final List<OpenLoop> loops = new ArrayList<>();
    private final Map<Integer, Entity> assigned = new LinkedHashMap<>();

    /** How many loops the last jump has still to leave, and whether it goes on with the last of them. */
    private int leaving;

    private boolean resumes;

    public ScriptRunner(Declarations declarations, ModelOutput outputs) {
        this.declarations = declarations;
        this.context = declarations.context();
        this.outputs = outputs;
    }

    public boolean hasQuit() {
        return leaving > 0;
    }

    /** Holds all that has been assigned to its index set and its restrictions. A value may break them until the next is set. */
    public void checkAssignments() {
        for (Entity entity : assigned.values()) {
            declarations.values(entity);
        }
        assigned.clear();
    }

    private static boolean changes(Statement statement) {
        return statement instanceof Statement.Let
                || statement instanceof Statement.Seed
                || statement instanceof Statement.Jump
                || statement instanceof Statement.Repeat
                || statement.inner().stream().anyMatch(ScriptRunner::changes);
    }

    public void run(Statement statement) {
        if (statement instanceof Statement.TableIn || (loops.isEmpty() && !changes(statement))) {
            StatementRunner.run(declarations, outputs, statement);
        } else if (!changes(statement)) {
            once(scope -> StatementRunner.compile(declarations, scope, outputs, statement));
        } else if (statement instanceof Statement.Let let) {
            assign(let);
        } else if (statement instanceof Statement.Seed seed) {
            context.random().setSeed(Seeds.random((long) number(seed.value())).nextLong());
        } else if (statement instanceof Statement.Jump jump) {
            leaving = jump.loops();
            resumes = jump.resumes();
        } else if (statement instanceof Statement.If choice) {
            block(number(choice.condition()) != 0 ? choice.then() : choice.otherwise());
        } else if (statement instanceof Statement.Repeat loop) {
            boolean more = true;
            while (more) {
                more = number(loop.before()) != 0 && step(loop.body()) && number(loop.after()) != 0;
            }
        } else {
            loop((Statement.For) statement);
        }
    }

    private void block(List<Statement> statements) {
        for (int k = 0; k < statements.size() && leaving == 0; k++) {
            run(statements.get(k));
        }
    }

    /** Runs the body of a loop once, and says whether the loop goes on. */
    private boolean step(List<Statement> body) {
        block(body);
        if (leaving == 0) {
            return true;
        }
        leaving--;
        return leaving == 0 && resumes;
    }

    /** The tuples are found first, so the body cannot change them. */
    private void loop(Statement.For loop) {
        List<int[]> tuples = new ArrayList<>();
        once(scope -> {
            int[] slots = scope.slots(loop.domain().dummies());
            return ItemLists.over(scope, loop.domain(), () -> f -> tuples.add(TupleSet.gather(f.slots, slots)));
        });
        boolean more = true;
        for (int k = 0; more && k < tuples.size(); k++) {
            loops.add(new OpenLoop(loop.domain(), tuples.get(k)));
            try {
                more = step(loop.body());
            } finally {
                loops.remove(loops.size() - 1);
            }
        }
    }

    /** Compiles something under the dummies of the loops around it, and runs it. */
    private void once(Function<Scope, Body> compile) {
        Scope scope = new Scope(context, false);
        for (OpenLoop around : loops) {
            around.indexing.entries().forEach(entry -> scope.enter(entry, 1));
        }
        Body body = compile.apply(scope);
        Frame frame = scope.newFrame(context.scratch());
        for (OpenLoop around : loops) {
            frame.load(scope.slots(around.indexing.dummies()), around.values, 0);
        }
        body.run(frame);
    }

    private double number(Expr expr) {
        double[] result = new double[1];
        once(scope -> {
            Num number = NumberCompiler.compile(scope, expr);
            return f -> {
                result[0] = number.of(f);
                return true;
            };
        });
        return result[0];
    }

    /** As in AMPL, all values are worked out before the first is assigned. */
    private void assign(Statement.Let let) {
        Entity target = let.target().entity();
        if (context.data().isSetting(target)) {
            context.monitor().warn(AmplProblem.SETTING_WINS.warning(let.span(), target.name()));
            return;
        }
        List<int[]> keys = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        once(scope -> ItemLists.over(scope, let.domain(), () -> {
            TupleSlots key = SymbolCompiler.tuple(scope, let.target().parts());
            Num value = DatumValues.stored(scope, target, let.value());
            return f -> {
                key.fill(f);
                return keys.add(key.tuple(f)) && values.add(value.of(f));
            };
        }));
        for (int k = 0; k < keys.size(); k++) {
            declarations.assign(target, keys.get(k), values.get(k), let.span());
        }
        assigned.put(target.id(), target);
    }
}
