package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Span;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ir.Entity;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.AmplProblem;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.FormulaBuilder;
import org.jspecify.annotations.Nullable;

/** The declarations of one grounding, each compiled when it is first mentioned. Only the grounding's own thread compiles. */
public final class Declarations {
    private final EvaluationContext context;
    private final ColumnNumbering numbering = new ColumnNumbering();
    /** For each declaration, what it was compiled to, or the failure that this met. */
    private final @Nullable Object[] compiled;

    private final List<RowBlock> blocks = new ArrayList<>();
    private final FormulaBuilder formulas = new FormulaBuilder();
    private final Map<Integer, BitSet> dependents = new HashMap<>();
    private boolean numbered;
    private boolean assignsValues;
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

    /** What has been built so far that is not linear as written. */
    public FormulaBuilder formulas() {
        return formulas;
    }

    SolutionView solution() {
        if (solution == null) {
            throw AmplProblem.WITHOUT_SOLUTION.failure();
        }
        return solution;
    }

    /** The tolerance for the comparisons in formulas, at the values that the variables have. */
    double comparisons() {
        return solution == null ? 0 : solution.comparisons();
    }

    /** A script that asks how the solve ended goes on without a solution too. */
    public void setSolution(@Nullable SolutionView solved) {
        solution = solved;
        numbered = true;
    }

    /** A variable, and the subscripts of one of its members. */
    public record VariableMember(VariableMembers variable, int[] tuple) {}

    public VariableMember member(int id) {
        for (Object known : compiled) {
            int[] tuple = known instanceof VariableMembers variable ? variable.tuple(id) : null;
            if (tuple != null) {
                return new VariableMember((VariableMembers) requireNonNull(known), tuple);
            }
        }
        throw new IllegalStateException("no variable has the id " + id);
    }

    /** The value of the member that has an id. */
    double value(int id) {
        int column = numbering.column(id);
        if (!context.data().model().isScript() || (column >= 0 && !assignsValues)) {
            return column < 0 ? 0 : solution().value(column);
        }
        VariableMember member = member(id);
        return member.variable.value(
                id, Frame.of(member.tuple, context.scratch()), TupleSet.inOrder(member.tuple.length));
    }

    /** A trait of the member whose subscripts stand in some slots; 0 if the model never sets it. */
    public double trait(Entity owner, Trait trait, Frame caller, int[] at) {
        Entity holder = context.data().model().trait(owner, trait);
        return holder == null
                ? 0
                : values(holder).get(caller, at, new FailureSite(owner.span(), null, context.members()));
    }

    /** Gives one member of a set or parameter a new value, and forgets all that was worked out from the old one. */
    public void assign(Entity entity, int[] key, double value, Span place) {
        GivenData given = context.data().changeable(entity);
        given.assign(key, value, entity.type().isSet() ? context.set(value) : null, place);
        assignsValues |= entity.name().endsWith("." + Trait.ASSIGNED.word());
        BitSet stale = dependents.computeIfAbsent(
                entity.id(), id -> context.data().model().dependents(entity));
        if (!(compiled[entity.id()] instanceof DatumValues values && values.takes(given, key, value))) {
            compiled[entity.id()] = null;
        }
        for (int id = stale.nextSetBit(0); id >= 0; id = stale.nextSetBit(id + 1)) {
            compiled[id] = numbered && compiled[id] instanceof VariableMembers ? compiled[id] : null;
        }
    }

    public Statement.Declaration declaration(Entity entity) {
        return context.data().model().declaration(entity);
    }

    public DatumValues values(Entity entity) {
        return (DatumValues) compile(entity, () -> {
            DatumValues values = new DatumValues(this, (Statement.Datum) declaration(entity));
            compiled[entity.id()] = values;
            values.complete();
            return values;
        });
    }

    public VariableMembers variables(Entity entity) {
        return (VariableMembers) compile(entity, () -> {
            VariableMembers variables = new VariableMembers(this, (Statement.Variable) declaration(entity));
            compiled[entity.id()] = variables;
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
