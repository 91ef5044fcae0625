package mipc.formats.emit.spell;

import mipc.base.sets.Members;
import mipc.matrix.Axis;

/** The names of some consecutive rows or columns, for one thread that goes through them in order. */
public final class NamePage {
    private static final int NAMES = 256;

    private final Axis<?> axis;
    private final NameSpeller speller;
    private final ByteOutput bytes = new ByteOutput(1 << 10);
    private final int[] places = new int[NAMES];
    private int from;
    private int to;

    NamePage(Axis<?> axis, Members members, NameStyle style) {
        this.axis = axis;
        this.speller = new NameSpeller(members, style);
    }

    /** Copies a name, and gives the offset after the copy. */
    public int copy(int index, byte[] target, int offset) {
        int place = place(index);
        return SpeltNames.copy(bytes.array, place, target, offset);
    }

    /** Where in {@link #bytes} a name is, as {@link SpeltNames} has it. */
    public int place(int index) {
        if (index < from || index >= to) {
            turnTo(index);
        }
        return places[index - from];
    }

    public byte[] bytes() {
        return bytes.array;
    }

    private void turnTo(int index) {
        from = index;
        to = index + Math.min(NAMES, axis.size() - index);
        bytes.size = 0;

        speller.spell(axis, from, to, new SpeltNames(bytes, places, 0));
    }
}
