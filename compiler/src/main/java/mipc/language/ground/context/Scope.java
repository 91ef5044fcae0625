package mipc.language.ground.context;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import mipc.base.sets.Members;
import mipc.base.source.Span;
import mipc.base.support.IntList;
import mipc.language.ir.Dummy;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the frame of one statement while its expressions are compiled.
 *
 * <pre>{@code
 * r{i in I}: sum{j in J} x[i, j + 1, 'a'] >= 0
 * slots         i, j, a temporary for j + 1, and the constant 'a'
 * the lookup    of x reads three of those slots, and so allocates nothing
 * }</pre>
 */
public final class Scope {
    private final EvaluationContext context;
    private final boolean recursive;
    private final IntList initial = new IntList();
    private final Map<Integer, Integer> dummySlots = new HashMap<>();
    private final Map<Integer, Integer> constantSlots = new HashMap<>();
    private final Map<Integer, Indexing.Entry> entries = new HashMap<>();
    private final IdentityHashMap<Expr.Iterated, Effort> efforts = new IdentityHashMap<>();
    private final @Nullable DataSlots dataSlots;
    private boolean oneThread;
    private int freshDummies;
    private int helping;
    private int totals;
    private int collectors;
    private @Nullable VisibleDummy visible;

    /**
     * The dummies in force, innermost first.
     *
     * @param runs the most settings that this one and those around it can have; infinite if that is not known
     */
    public record VisibleDummy(
            Dummy dummy, int slot, double runs, @Nullable VisibleDummy outer) {}

    public Scope(EvaluationContext context, boolean recursive) {
        this(context, recursive, null);
    }

    /** For a command that is run again after the data have changed. */
    public Scope(EvaluationContext context, DataSlots dataSlots) {
        this(context, false, dataSlots);
    }

    private Scope(EvaluationContext context, boolean recursive, @Nullable DataSlots dataSlots) {
        this.context = context;
        this.recursive = recursive;
        this.dataSlots = dataSlots;
    }

    /** Null for a declaration, which takes all data for fixed. */
    public @Nullable DataSlots dataSlots() {
        return dataSlots;
    }

    /** Whether a reference is read through a slot, so that nothing may be worked out from it ahead of a run. */
    public boolean readsAnew(Expr.Reference reference) {
        return dataSlots != null && dataSlots.holds(reference);
    }

    /** Notes that an expression reads a script's results, which compiles declarations as it goes. */
    public void keepOnOneThread() {
        oneThread = true;
    }

    public boolean needsOneThread() {
        return oneThread;
    }

    public EvaluationContext context() {
        return context;
    }

    public Members members() {
        return context.members();
    }

    /** Whether the statement defines something in terms of itself. */
    public boolean isRecursive() {
        return recursive;
    }

    public @Nullable VisibleDummy visible() {
        return visible;
    }

    /** How many dummies are in force. */
    public int depth() {
        int depth = 0;
        for (VisibleDummy at = visible; at != null; at = at.outer()) {
            depth++;
        }
        return depth;
    }

    public void restore(@Nullable VisibleDummy earlier) {
        visible = earlier;
    }

    /** Brings the dummies of an entry into force. */
    public void enter(Indexing.Entry entry) {
        enter(entry, Double.POSITIVE_INFINITY);
    }

    /** The same for a loop of at most so many steps. */
    public void enter(Indexing.Entry entry, double steps) {
        double runs = steps == 0 || runs() == 0 ? 0 : steps * runs();
        for (Dummy dummy : entry.dummies()) {
            visible = new VisibleDummy(dummy, slot(dummy), runs, visible);
            entries.put(dummy.slot(), entry);
        }
    }

    /** The most times that what is compiled now can run, each time that its statement does. */
    public double runs() {
        return visible == null ? 1 : visible.runs();
    }

    /** The entry that last brought a dummy into force. */
    public Indexing.@Nullable Entry entryOf(Dummy dummy) {
        return entries.get(dummy.slot());
    }

    /** The slots of the dummies in force that some expressions mention, innermost first. */
    public int[] slotsOf(List<Expr> exprs) {
        DummyAnalysis.DummyUsage use = context.dummyAnalysis().of(exprs);
        IntList slots = new IntList();
        for (VisibleDummy at = visible; at != null; at = at.outer()) {
            if (use.mentions(at.dummy())) {
                slots.add(at.slot());
            }
        }
        return slots.toArray();
    }

    /** Whether some expressions ignore a dummy in force, and so are likely to be evaluated again with the same result. */
    public boolean repeats(List<Expr> exprs) {
        DummyAnalysis.DummyUsage use = context.dummyAnalysis().of(exprs);
        VisibleDummy at = visible;
        while (at != null && use.mentions(at.dummy())) {
            at = at.outer();
        }
        return at != null;
    }

    /**
     * What an iterated term takes each time that it is reached, with the terms inside it.
     *
     * @param most its steps if no index thins them out
     * @param draw a random guess at its real steps
     */
    public record Effort(double most, ToDoubleBiFunction<Frame, Random> draw) {
        public static final Effort NONE = new Effort(1, (f, random) -> 1);
    }

    public void noteEffort(Expr.Iterated term, Effort effort) {
        efforts.put(term, effort);
    }

    public Effort effort(Expr.Iterated term) {
        return efforts.getOrDefault(term, Effort.NONE);
    }

    /** A dummy that the statement does not use. */
    public Dummy fresh(Dummy like) {
        return new Dummy(like.name(), - ++freshDummies, like.holdsSet());
    }

    /** How many plans are being made around what is compiled now. It is 0 for what the model itself states. */
    public int helping() {
        return helping;
    }

    public void setHelping(int depth) {
        helping = depth;
    }

    public int slot(Dummy dummy) {
        return dummySlots.computeIfAbsent(dummy.slot(), unused -> temporary());
    }

    public int[] slots(List<Dummy> dummies) {
        int[] slots = new int[dummies.size()];
        for (int k = 0; k < slots.length; k++) {
            slots[k] = slot(dummies.get(k));
        }
        return slots;
    }

    public int temporary() {
        initial.add(0);
        return initial.size() - 1;
    }

    /** The slot that always holds this value, or -1 if it has to be computed. */
    public int slotOf(Closures.Mem value) {
        if (value instanceof Closures.FixedMem fixed) {
            return constantSlots.computeIfAbsent(fixed.member(), member -> {
                initial.add(member);
                return initial.size() - 1;
            });
        }
        return value instanceof Closures.SlotMem slot ? slot.slot() : -1;
    }

    /** The member that a slot always holds, or null. */
    public @Nullable Integer constantIn(int slot) {
        return constantSlots.containsValue(slot) ? initial.get(slot) : null;
    }

    public int total() {
        return totals++;
    }

    public int collector() {
        return collectors++;
    }

    public FailureSite site(Span span) {
        return new FailureSite(span, visible, context.members());
    }

    public Frame newFrame(Scratch scratch) {
        Frame frame = new Frame(initial.toArray(), totals, collectors, scratch);
        frame.scope = this;
        return frame;
    }
}
