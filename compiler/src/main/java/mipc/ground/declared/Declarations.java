package mipc.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mipc.data.Data;
import mipc.ground.context.EvaluationContext;
import mipc.ground.context.GroundingOptions;
import mipc.ir.Entity;
import mipc.ir.Statement;
import mipc.matrix.RowBlock;
import mipc.source.Failure;
import org.jspecify.annotations.Nullable;

/** The declarations of one grounding, each compiled when it is first mentioned. Only the grounding's own thread compiles. */
public final class Declarations {
    private final EvaluationContext context;
    private final ColumnNumbering numbering = new ColumnNumbering();
    /** For each declaration, what it was compiled to, or the failure that this met. */
    private final @Nullable Object[] compiled;

    private final List<RowBlock> blocks = new ArrayList<>();
    private @Nullable SolutionView solution;

    /** {@code beforeLargeSet} is as for {@link EvaluationContext}. */
    public Declarations(Data data, GroundingOptions options, @Nullable Runnable beforeLargeSet) {
        this.compiled = new Object[data.model().declarations().size()];
        this.context =
                new EvaluationContext(data, options, beforeLargeSet, new References(this), new CompiledFacts(this));
    }

    public EvaluationContext context() {
        return context;
    }

    public ColumnNumbering numbering() {
        return numbering;
    }

    /** The rows of the constraints that have been built so far. */
    public List<RowBlock> blocks() {
        return blocks;
    }

    SolutionView solution() {
        return requireNonNull(solution);
    }

    public void setSolution(SolutionView solved) {
        solution = solved;
    }

    public DatumValues values(Entity entity) {
        return (DatumValues) compile(entity, () -> {
            DatumValues values = new DatumValues(
                    this, (Statement.Datum) context.data().model().declaration(entity));
            compiled[entity.id()] = values;
            values.complete();
            return values;
        });
    }

    public VariableMembers variables(Entity entity) {
        return (VariableMembers) compile(entity, () -> {
            VariableMembers variables = new VariableMembers(
                    this, (Statement.Variable) context.data().model().declaration(entity));
            compiled[entity.id()] = variables;
            variables.complete();
            return variables;
        });
    }

    public RowSuffixes rows(Entity entity) {
        return (RowSuffixes) compile(entity, () -> {
            RowSuffixes rows = new RowSuffixes(this, context.data().model().declaration(entity));
            compiled[entity.id()] = rows;
            rows.complete();
            return rows;
        });
    }

    /** What a declaration has been compiled to, if anything has mentioned it. */
    public @Nullable Object compiled(Entity entity) {
        return compiled[entity.id()];
    }

    /** Forgets what was compiled from an entity on, since a table has just given it data. */
    public void forgetFrom(Entity entity) {
        if (compiled[entity.id()] != null) {
            for (int id = entity.id(); id < compiled.length; id++) {
                compiled[id] = compiled[id] instanceof VariableMembers ? compiled[id] : null;
            }
            context.workspace().forgetFrames();
            context.releaseWorkspaces();
        }
    }

    private Object compile(Entity entity, Supplier<Object> compiler) {
        Object known = compiled[entity.id()];
        if (known == null) {
            try {
                known = context.charged(context.data().model().declaration(entity), compiler);
            } catch (Failure failure) {
                known = failure;
            }
            compiled[entity.id()] = known;
        }
        if (known instanceof Failure failure) {
            throw failure;
        }
        return known;
    }
}
