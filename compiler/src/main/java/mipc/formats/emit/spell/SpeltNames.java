package mipc.formats.emit.spell;

/**
 * Where a {@link NameSpeller} puts some consecutive names. A name is a step from the one before it if only its last character but
 * one differs, and is higher by 1. Of a run of steps, only the first name takes bytes.
 *
 * <pre>{@code
 * names        x(3,7)   x(3,8)   x(3,9)   x(3,10)
 * bytes        x(3,7)x(3,10)
 * raised by    0        1        2        0
 * steps after  2        1        0        0
 * }</pre>
 *
 * @param places from {@code first} on, an int for each name: its start in the bytes, its length, and those two counts
 */
public record SpeltNames(ByteOutput bytes, int[] places, int first) {
    /** The bits that hold each count. */
    public static final int COUNT_BITS = 4;

    public static final int MOST_STEPS = (1 << COUNT_BITS) - 1;

    /** Notes a name that stands last in the bytes, from an offset on, and so many steps after it. */
    void note(int name, int start, int steps) {
        int[] all = places;
        // One more is raised, and one less follows.
        for (int at = first + name, place = start << 16 | (bytes.size - start) << 8 | steps, end = at + steps;
                at <= end;
                at++, place += MOST_STEPS) {
            all[at] = place;
        }
    }

    static int start(int place) {
        return place >>> 16;
    }

    static int length(int place) {
        return place >> 8 & 0xFF;
    }

    static int raised(int place) {
        return place >> COUNT_BITS & MOST_STEPS;
    }

    /** Copies the name at a place of some bytes, and gives the offset after the copy. */
    public static int copy(byte[] bytes, int place, byte[] target, int offset) {
        int start = start(place);
        int length = length(place);
        System.arraycopy(bytes, start, target, offset, length);
        if (length > 1) {
            target[offset + length - 2] = (byte) (bytes[start + length - 2] + raised(place));
        }
        return offset + length;
    }
}
