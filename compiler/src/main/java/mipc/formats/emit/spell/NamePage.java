package mipc.formats.emit.spell;

import java.util.Arrays;
import mipc.base.sets.Members;
import mipc.matrix.Axis;

/** The names of some consecutive rows or columns, for one thread that goes through them in order. */
public final class NamePage {
    private static final int NAMES = 256;

    private final Axis<?> axis;
    private final NameSpeller speller;
    private final ByteOutput bytes = new ByteOutput(1 << 10);
    private final char[] ends = new char[NAMES + 1];
    private final long[] steps = new long[NAMES / Long.SIZE];
    private int from;
    private int to;

    NamePage(Axis<?> axis, Members members, NameStyle style) {
        this.axis = axis;
        this.speller = new NameSpeller(members, style);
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

    /** Whether a name is a step from the one before it, as {@link SpeltNames} has it. */
    public boolean isStep(int index) {
        if (index < from || index >= to) {
            turnTo(index);
        }
        return steps[(index - from) >> 6] << ~(index - from) < 0;
    }

    private void turnTo(int index) {
        from = index;
        to = index + Math.min(NAMES, axis.size() - index);
        bytes.size = 0;
        Arrays.fill(steps, 0);
        speller.spell(axis, from, to, new SpeltNames(bytes, ends, 1, steps, from));
    }
}
