package mipc.emit.spell;

import mipc.matrix.Axis;
import mipc.sets.Members;

/** The names of some consecutive rows or columns, for one thread that goes through them in order. */
public final class NamePage {
    private static final int NAMES = 256;

    private final Axis<?> axis;
    private final NameSpeller speller;
    private final ByteOutput bytes = new ByteOutput(1 << 10);
    private final char[] ends = new char[NAMES + 1];
    private int from;
    private int to;

    public NamePage(Axis<?> axis, Members members) {
        this.axis = axis;
        this.speller = new NameSpeller(members);
    }

    /** Copies a name, and gives the offset after the copy. */
    public int copy(int index, byte[] target, int offset) {
        if (index < from || index >= to) {
            turnTo(index);
        }
        int start = ends[index - from];
        int length = ends[index - from + 1] - start;
        System.arraycopy(bytes.array, start, target, offset, length);
        return offset + length;
    }

    private void turnTo(int index) {
        from = index;
        to = index + Math.min(NAMES, axis.size() - index);
        bytes.size = 0;
        speller.spell(axis, from, to, bytes, ends, 1);
    }
}
