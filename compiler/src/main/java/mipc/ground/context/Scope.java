package mipc.ground.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.ir.Dummy;
import mipc.sets.Members;
import mipc.source.Span;
import mipc.support.IntList;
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
    private int totals;
    private int collectors;
    private @Nullable VisibleDummy visible;

    /** The dummies in force, innermost first. */
    public record VisibleDummy(
            Dummy dummy, int slot, @Nullable VisibleDummy outer) {}

    public Scope(EvaluationContext context, boolean recursive) {
        this.context = context;
        this.recursive = recursive;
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

    public void restore(@Nullable VisibleDummy earlier) {
        visible = earlier;
    }

    public void enter(Dummy dummy) {
        visible = new VisibleDummy(dummy, slot(dummy), visible);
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

    public int total() {
        return totals++;
    }

    public int collector() {
        return collectors++;
    }

    public FailureSite site(Span span) {
        return new FailureSite(span, visible, context.members());
    }

    public Frame newFrame(Workspace workspace) {
        return new Frame(initial.toArray(), totals, collectors, workspace);
    }
}
