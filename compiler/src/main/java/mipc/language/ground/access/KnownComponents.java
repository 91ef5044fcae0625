package mipc.language.ground.access;

import mipc.base.sets.TupleSet;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TupleSlots;

/** Values for those components of a tuple whose bits are set in the mask. */
public record KnownComponents(int mask, TupleSlots key) {
    /** Whether a tuple of a set has these values, which must have been filled in. */
    public boolean match(Frame f, TupleSet set, int position) {
        for (int k = 0, rest = mask; rest != 0; rest &= rest - 1) {
            if (set.member(position, Integer.numberOfTrailingZeros(rest)) != f.slots[key.at[k++]]) {
                return false;
            }
        }
        return true;
    }
}
