package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.language.data.Data;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.numbering.ColumnNumbering;
import mipc.language.ground.numbering.VariableIds;
import mipc.language.ground.state.ScriptState;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.FormulaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one grounding, each compiled when it is first mentioned, and forgotten when something that it has read
 * changes. Only the grounding's own thread compiles.
 */
public final class Declarations {
    private final EvaluationContext context;
    private final ColumnNumbering numbering = new ColumnNumbering();
    private final CurrentValues current = new CurrentValues(this);

    /** For each declaration, what it was compiled to, or the failure that this met; and for a variable, the ids of its members. */
    private @Nullable Object[] compiled;

    private @Nullable VariableIds[] ids;

    /** For each node of the {@link Dependencies}, when it last changed. The clock counts the changes. */
    private long[] changedAt;

    private long clock;
    private long idsChangedAt;
    private @Nullable Dependencies dependencies;
    private ScriptState state;
    private List<RowBlock> blocks = new ArrayList<>();
    private FormulaBuilder formulas = new FormulaBuilder();

    /** {@code beforeLargeSet} is as for {@link EvaluationContext}. */
    public Declarations(Data data, ScriptState state, GroundingOptions options, @Nullable Runnable beforeLargeSet) {
        this.compiled = new Object[data.model().declarations().size()];
        this.ids = new VariableIds[compiled.length];
        this.changedAt = new long[2 * compiled.length + 1];
        this.state = state;
        this.context =
                new EvaluationContext(data, options, beforeLargeSet, new References(this), new CompiledFacts(this));
    }

    public EvaluationContext context() {
        return context;
    }

    public Model model() {
        return context.data().model();
    }

    public ScriptState state() {
        return state;
    }

    public CurrentValues current() {
        return current;
    }

    public ColumnNumbering numbering() {
        return numbering;
    }

    /** Begins a matrix, which has no rows or formulas yet. */
    public void startMatrix() {
        blocks = new ArrayList<>();
        formulas = new FormulaBuilder();
        numbering.clear();
    }

    /** The rows of the constraints that have been built so far. */
    public List<RowBlock> blocks() {
        return blocks;
    }

    /** What has been built so far that is not linear as written. */
    public FormulaBuilder formulas() {
        return formulas;
    }

    /** A variable, and the subscripts of one of its members. */
    public record VariableMember(Entity variable, int[] tuple) {}

    public VariableMember member(int id) {
        for (VariableIds variable : ids) {
            int[] tuple = variable == null ? null : variable.tuple(id);
            if (tuple != null) {
                return new VariableMember(requireNonNull(variable).declaration().entity(), tuple);
            }
        }
        throw new IllegalStateException("no variable has the id " + id);
    }

    /** Null unless something has mentioned the variable since its index set last changed. */
    public @Nullable VariableIds ids(Entity variable) {
        return ids[variable.id()];
    }

    /** A trait of the member whose subscripts stand in some slots; 0 if the model never sets it. */
    public double trait(Entity owner, Trait trait, Frame caller, int[] at) {
        Entity holder = model().trait(owner, trait);
        return holder == null
                ? 0
                : values(holder).get(caller, at, new FailureSite(owner.span(), null, context.members()));
    }

    public long clock() {
        return clock;
    }

    long idsChangedAt() {
        return idsChangedAt;
    }

    public boolean changedSince(int node, long time) {
        return changedAt[node] > time;
    }

    public boolean changedSince(BitSet nodes, long time) {
        for (int node = nodes.nextSetBit(0); node >= 0 && clock > time; node = nodes.nextSetBit(node + 1)) {
            if (changedAt[node] > time) {
                return true;
            }
        }
        return false;
    }

    public BitSet dependents(int node) {
        dependencies = dependencies == null ? new Dependencies(model()) : dependencies;
        return dependencies.dependents(node);
    }

    /** Forgets a node of the {@link Dependencies}, and all that was worked out from it. */
    public void changed(int node) {
        if (context.dialect() == Dialect.MATHPROG
                && (node == Dependencies.STATE || compiled[Dependencies.id(node)] == null)) {
            // Its statements run once, so nothing has read this yet.
            return;
        }
        changedInPlace(node);
        forget(node);
    }

    /** The same for a datum whose compiled form has taken the change over. */
    void changedInPlace(int node) {
        changedAt[node] = ++clock;
        BitSet stale = dependents(node);
        for (int other = stale.nextSetBit(0); other >= 0; other = stale.nextSetBit(other + 1)) {
            changedAt[other] = clock;
            forget(other);
        }
        context.dummyAnalysis().trim();
    }

    private void forget(int node) {
        int id = Dependencies.id(node);
        // In MathProg the rows that mention a variable are built already.
        if (node == Dependencies.STATE || (context.dialect() == Dialect.MATHPROG && ids[id] != null)) {
            return;
        }
        compiled[id] = null;
        if (Dependencies.isMembers(node) && ids[id] != null) {
            ids[id] = null;
            idsChangedAt = clock;
        }
    }

    /** Follows the data to a model with more text, or back from one, and forgets what that declares in another way than the model {@code before}. */
    @SuppressWarnings("ReferenceEquality") // A declaration that was not checked again is the same object.
    public void follow(Model before) {
        List<Statement.Declaration> now = model().declarations();
        int size = Math.max(compiled.length, now.size());
        compiled = Arrays.copyOf(compiled, size);
        ids = Arrays.copyOf(ids, size);
        changedAt = Arrays.copyOf(changedAt, 2 * size + 1);
        dependencies = null;
        for (Statement.Declaration old : before.declarations()) {
            Entity entity = old.entity();
            if (before.isLive(entity)
                    && (entity.id() >= now.size() || now.get(entity.id()) != old || !model().isLive(entity))) {
                changed(Dependencies.members(entity));
                changed(Dependencies.node(entity));
            }
        }
        changed(Dependencies.STATE);
    }

    /** Takes another state in the place of its own. */
    public void restore(ScriptState other) {
        state = other;
        changed(Dependencies.STATE);
    }

    public Statement.Declaration declaration(Entity entity) {
        return model().declaration(entity);
    }

    public DatumValues values(Entity entity) {
        if (compiled[entity.id()] instanceof DatumValues known) {
            return known;
        }
        return (DatumValues) compile(entity, () -> {
            DatumValues values = new DatumValues(this, (Statement.Datum) declaration(entity));
            compiled[entity.id()] = values;
            values.complete();
            return values;
        });
    }

    public VariableMembers variables(Entity entity) {
        return (VariableMembers) compile(entity, () -> {
            VariableMembers variables =
                    new VariableMembers(this, (Statement.Variable) declaration(entity), ids[entity.id()]);
            compiled[entity.id()] = variables;
            ids[entity.id()] = variables.ids();
            variables.complete();
            return variables;
        });
    }

    public RowSuffixes rows(Entity entity) {
        return (RowSuffixes) compile(entity, () -> {
            RowSuffixes rows = new RowSuffixes(this, declaration(entity));
            compiled[entity.id()] = rows;
            rows.complete();
            return rows;
        });
    }

    /** The subscripts of all members of a declaration. Of a set or parameter, those are the ones that have values. */
    public List<int[]> subscripts(Entity entity) {
        if (entity.kind() == EntityKind.SET || entity.kind() == EntityKind.PARAMETER) {
            return values(entity).subscripts();
        }
        TupleSet all = members(entity);
        return IntStream.range(0, all.size()).mapToObj(all::tuple).toList();
    }

    /** The index set of a variable, a constraint or an objective; of a set or parameter, the part of it that has values. */
    public TupleSet members(Entity entity) {
        if (entity.kind() == EntityKind.SET || entity.kind() == EntityKind.PARAMETER) {
            return values(entity).valued();
        }
        return (entity.kind() == EntityKind.VARIABLE
                        ? variables(entity).domain()
                        : rows(entity).domain())
                .enumerate();
    }

    /** What a declaration has been compiled to, if anything has mentioned it. */
    public @Nullable Object compiled(Entity entity) {
        return compiled[entity.id()];
    }

    private Object compile(Entity entity, Supplier<Object> compiler) {
        Object known = compiled[entity.id()];
        if (known == null) {
            try {
                known = context.charged(declaration(entity), compiler);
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
