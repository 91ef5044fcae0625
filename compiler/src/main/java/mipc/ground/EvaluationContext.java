package mipc.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import mipc.data.Data;
import mipc.ir.Entity;
import mipc.ir.Statement;
import mipc.matrix.RowBlock;
import mipc.sets.Members;
import mipc.sets.TupleSet;
import mipc.source.Failure;
import mipc.support.IntList;
import mipc.support.Monitor;
import mipc.support.Seeds;
import org.jspecify.annotations.Nullable;

/** What one grounding has compiled and computed so far. Only the grounding's own thread compiles. */
final class EvaluationContext {
    private final Data data;
    private final Monitor monitor;
    private final Random random;
    private final @Nullable Runnable beforeLargeSet;
    private final DummyAnalysis uses = new DummyAnalysis();
    private final ColumnNumbering numbering = new ColumnNumbering();
    private final Workspace workspace = new Workspace();
    private final Frame emptyFrame = new Frame(new int[0], 0, 0, workspace);
    private final Deque<Workspace> spare = new ArrayDeque<>();
    /** For each declaration, what it was compiled to, or the failure that this met. */
    private final @Nullable Object[] compiled;

    private final List<RowBlock> blocks = new ArrayList<>();
    private volatile @Nullable TupleSet[] sets = new TupleSet[64];
    private int setCount;
    private int memos;
    private @Nullable SolutionView answer;

    /** {@code beforeLargeSet} is told before a set is built that will take seconds. Without it, this run is a sketch. */
    EvaluationContext(Data data, long seed, Monitor monitor, @Nullable Runnable beforeLargeSet) {
        this.data = data;
        this.beforeLargeSet = beforeLargeSet;
        this.monitor = monitor;
        this.random = Seeds.random(seed);
        this.compiled = new Object[data.model().declarations().size()];
    }

    Data data() {
        return data;
    }

    Members members() {
        return data.members();
    }

    Monitor monitor() {
        return monitor;
    }

    Random random() {
        return random;
    }

    boolean isVolatile() {
        return data.model().isVolatile();
    }

    /** Whether this run serves only to estimate a size, and so builds no large set. */
    boolean isSketch() {
        return beforeLargeSet == null;
    }

    void announceLargeSet() {
        requireNonNull(beforeLargeSet).run();
    }

    DummyAnalysis uses() {
        return uses;
    }

    ColumnNumbering numbering() {
        return numbering;
    }

    List<RowBlock> blocks() {
        return blocks;
    }

    /** The workspace of the grounding's own thread. */
    Workspace workspace() {
        return workspace;
    }

    /** A frame for evaluating what mentions no dummy. */
    Frame emptyFrame() {
        return emptyFrame;
    }

    int nextMemo() {
        return memos++;
    }

    SolutionView answer() {
        return requireNonNull(answer);
    }

    void setAnswer(SolutionView solution) {
        answer = solution;
    }

    synchronized Workspace borrow() {
        return spare.isEmpty() ? new Workspace() : spare.pop();
    }

    synchronized void giveBack(Workspace borrowed) {
        spare.push(borrowed);
    }

    synchronized void releaseWorkspaces() {
        spare.clear();
    }

    /** A number under which a set can be stored like any other value. */
    synchronized double handle(TupleSet set) {
        @Nullable TupleSet[] room = setCount < sets.length ? sets : Arrays.copyOf(sets, IntList.larger(setCount));
        room[setCount] = set;
        sets = room;
        return setCount++;
    }

    TupleSet set(double handle) {
        @Nullable TupleSet[] known = sets;
        TupleSet set = handle < known.length ? known[(int) handle] : null;
        if (set != null) {
            return set;
        }
        // A handle can reach another thread before the set does.
        synchronized (this) {
            return requireNonNull(sets[(int) handle]);
        }
    }

    DatumValues store(Entity entity) {
        return (DatumValues) compile(entity, () -> {
            DatumValues store =
                    new DatumValues(this, (Statement.Datum) data.model().declaration(entity));
            compiled[entity.id()] = store;
            store.complete();
            return store;
        });
    }

    VariableMembers variables(Entity entity) {
        return (VariableMembers) compile(entity, () -> {
            VariableMembers variables =
                    new VariableMembers(this, (Statement.Variable) data.model().declaration(entity));
            compiled[entity.id()] = variables;
            variables.complete();
            return variables;
        });
    }

    RowSuffixes rows(Entity entity) {
        return (RowSuffixes) compile(entity, () -> {
            RowSuffixes rows = new RowSuffixes(this, data.model().declaration(entity));
            compiled[entity.id()] = rows;
            rows.complete();
            return rows;
        });
    }

    /** What a declaration has been compiled to, if anything has mentioned it. */
    @Nullable
    Object compiled(Entity entity) {
        return compiled[entity.id()];
    }

    /** Forgets what was compiled from an entity on, since a table has just given it data. */
    void forgetFrom(Entity entity) {
        if (compiled[entity.id()] != null) {
            for (int id = entity.id(); id < compiled.length; id++) {
                compiled[id] = compiled[id] instanceof VariableMembers ? compiled[id] : null;
            }
            workspace.forgetFrames();
            releaseWorkspaces();
        }
    }

    private Object compile(Entity entity, Supplier<Object> compiler) {
        Object known = compiled[entity.id()];
        if (known == null) {
            try {
                known = compiler.get();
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
