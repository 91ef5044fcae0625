package mipc.language.ground.context;

import java.util.Arrays;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Memo.MemoTable;
import mipc.language.ir.Entity;
import mipc.matrix.RowBuffer;
import mipc.matrix.formula.FormulaBuilder;
import org.jspecify.annotations.Nullable;

/** The scratch memory of one thread. */
public final class Scratch {

    /** After so many frames, a copy of it costs nothing to speak of. */
    private static final int BUSY = 1 << 10;

    public TermBuffer terms;

    /** Takes the nodes of the row that is being evaluated, if that is not linear as written. */
    public @Nullable FormulaBuilder formulas;

    public final RowBuffer rows;
    public final IntList tuples;
    private @Nullable Frame[] idle;
    private @Nullable MemoTable[] memos = new MemoTable[0];
    private int depth;
    private long entered;

    /** The rows and terms that were built since the last checkpoint. */
    public int unchecked;

    /** Whether a value is being computed that nobody has asked for. What would warn of it must fail instead. */
    public boolean isAhead;

    /** Whether the other cores are idle, so that a long sum may be split among them. */
    public boolean splits;

    public Scratch() {
        this(new TermBuffer(), new RowBuffer(), new IntList(), new Frame[16]);
    }

    private Scratch(TermBuffer terms, RowBuffer rows, IntList tuples, @Nullable Frame[] idle) {
        this.terms = terms;
        this.rows = rows;
        this.tuples = tuples;
        this.idle = idle;
    }

    /**
     * What takes its place for the next piece of work. The garbage collector packs lasting objects side by side, so a frame that one
     * thread keeps writing comes to share a cache line with what the others read, and slows them severalfold. A copy lies among its own thread's objects.
     */
    Scratch renewed() {
        if (entered < BUSY) {
            return this;
        }
        Scratch copy = new Scratch(terms, rows, tuples, idle.clone());
        copy.formulas = formulas;
        copy.memos = memos;
        copy.unchecked = unchecked;
        return copy;
    }

    /** A frame for evaluating one member of a declaration; {@link #leave} takes it back. */
    public Frame enter(Entity entity, Scope scope) {
        if (depth >= Limits.RECURSION) {
            throw Problem.RECURSION.at(entity.span(), entity.name(), Numerals.count(Limits.RECURSION));
        }
        depth++;
        entered++;
        if (entity.id() >= idle.length) {
            idle = Arrays.copyOf(idle, 2 * entity.id());
        }
        Frame frame = idle[entity.id()];
        if (frame == null || frame.scope != scope) {
            idle[entity.id()] = null;
            return scope.newFrame(this);
        }
        idle[entity.id()] = frame.idle;
        return frame.scratch == this ? frame : frame.copyFor(this);
    }

    public void leave(Entity entity, Frame frame) {
        depth--;
        frame.idle = idle[entity.id()];
        idle[entity.id()] = frame;
    }

    MemoTable table(Memo memo) {
        int cell = memo.id() & 255;
        if (memos.length == 0) {
            memos = new MemoTable[256];
        }
        MemoTable table = memos[cell];
        if (table == null || !table.serves(memo)) {
            table = memo.newTable();
            memos[cell] = table;
        }
        return table;
    }
}
