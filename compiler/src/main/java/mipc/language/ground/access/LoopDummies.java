package mipc.language.ground.access;

import mipc.base.sets.TupleSet;
import mipc.language.ground.context.Frame;

/** The components of a loop's set that give its dummies their values, and the slots of those dummies. */
public record LoopDummies(int[] components, int[] slots) {
    public void load(Frame f, TupleSet set, int position) {
        for (int k = 0; k < slots.length; k++) {
            f.slots[slots[k]] = set.member(position, components[k]);
        }
    }
}
