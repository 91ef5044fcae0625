package mipc.base.source;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. Java's quick compiler makes one load of that, and vectorises no loop by itself. */
public final class Octets {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Octets() {}

    /** Eight bytes, with the first as the lowest. */
    public static long at(byte[] text, int from) {
        return (long) LONGS.get(text, from);
    }

    /** Fewer than eight bytes, with zeros in the place of the others. */
    public static long first(byte[] text, int from, int count) {
        if (from + Long.BYTES <= text.length) {
            return at(text, from) & ~(-1L << (Byte.SIZE * count));
        }
        long some = 0;
        for (int k = count - 1; k >= 0; k--) {
            some = some << Byte.SIZE | (text[from + k] & 0xFF);
        }
        return some;
    }

    /** Whether two stretches of one length are equal. Names mostly differ near their ends, so it looks there first. */
    public static boolean areEqual(byte[] some, int from, byte[] others, int otherFrom, int length) {
        if (length < Long.BYTES) {
            return first(some, from, length) == first(others, otherFrom, length);
        }
        for (int k = length - Long.BYTES; k > 0; k -= Long.BYTES) {
            if (at(some, from + k) != at(others, otherFrom + k)) {
                return false;
            }
        }
        return at(some, from) == at(others, otherFrom);
    }

    /** How many bytes two stretches of one length begin with alike. */
    public static int sharedStart(byte[] some, int from, byte[] others, int otherFrom, int length) {
        int k = 0;
        while (k + Long.BYTES <= length && at(some, from + k) == at(others, otherFrom + k)) {
            k += Long.BYTES;
        }
        while (k < length && some[from + k] == others[otherFrom + k]) {
            k++;
        }
        return k;
    }

    static boolean areAscii(byte[] text) {
        int whole = text.length & -Long.BYTES;
        long all = first(text, whole, text.length - whole);
        for (int from = 0; from < whole; from += Long.BYTES) {
            all |= at(text, from);
        }
        return (all & 0x8080808080808080L) == 0;
    }

    /** The first offset from one on at which a text has a character of ASCII; -1 if there is none. */
    @SuppressWarnings("deprecation") // The low bytes are enough to rule the character out.
    static int indexOf(String text, char wanted, int from) {
        byte[] window = new byte[1 << 14];
        for (int start = from; start < text.length(); start += window.length) {
            text.getBytes(start, start + Math.min(text.length() - start, window.length), window, 0);
            if (contain(window, wanted)) {
                return text.indexOf(wanted, start);
            }
        }
        return -1;
    }

    private static boolean contain(byte[] text, char wanted) {
        long found = 0;
        for (int from = 0; from < text.length; from += Long.BYTES) {
            long others = at(text, from) ^ (0x0101010101010101L * wanted);
            found |= (others - 0x0101010101010101L) & ~others;
        }
        return (found & 0x8080808080808080L) != 0;
    }

    /** The first offset from one on that holds a blank, a control or a byte beyond ASCII. Seven more bytes must follow that. */
    public static int endOfWord(byte[] text, int from) {
        for (int start = from; ; start += Long.BYTES) {
            long eight = at(text, start);
            long ends = ((eight - 0x2121212121212121L) | eight) & 0x8080808080808080L;
            if (ends != 0) {
                return start + (int) ((((ends & -ends) >>> 7) * 0x0001020304050607L) >>> 56);
            }
        }
    }
}
