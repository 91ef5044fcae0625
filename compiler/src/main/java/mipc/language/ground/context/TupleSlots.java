package mipc.language.ground.context;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.base.support.IntList;
import mipc.language.ground.context.Closures.Mem;

/** A tuple held in the slots {@code at}. Components that are neither dummies nor constants get there by {@link #fill}. */
public final class TupleSlots {
    public final int[] at;

    /** The slots that filling sets, and what it sets them to. */
    public final int[] targets;

    public final Mem[] computed;

    public TupleSlots(Scope scope, List<Mem> components) {
        at = new int[components.size()];
        IntList temporaries = new IntList();
        List<Mem> values = new ArrayList<>();
        for (int k = 0; k < at.length; k++) {
            Mem value = components.get(k);
            at[k] = scope.slotOf(value);
            if (at[k] < 0) {
                at[k] = scope.temporary();
                temporaries.add(at[k]);
                values.add(value);
            }
        }
        targets = temporaries.toArray();
        computed = values.toArray(new Mem[0]);
    }

    /** Whether filling does nothing, and so cannot fail. */
    public boolean isPlain() {
        return targets.length == 0;
    }

    public void fill(Frame f) {
        if (targets.length > 0) {
            compute(f);
        }
    }

    private void compute(Frame f) {
        for (int k = 0; k < targets.length; k++) {
            f.slots[targets[k]] = computed[k].of(f);
        }
    }

    public int[] tuple(Frame f) {
        return TupleSet.gather(f.slots, at);
    }
}
