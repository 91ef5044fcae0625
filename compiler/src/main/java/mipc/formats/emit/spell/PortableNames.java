package mipc.formats.emit.spell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HexFormat;
import mipc.base.support.Ascii;
import mipc.matrix.NameList;

/**
 * Makes a file's own names into ones that HiGHS, CBC and GLPK all accept, in MPS and in LP. A name that is so already is kept.
 *
 * <pre>{@code
 * x[1,'a-b']    x(1,a~b)     as a model's x[1,'a-b'] is spelt
 * MY ROW        MY_ROW
 * 1A, inflow    _.1A, _.inflow
 * x[1]          x(1)#7       if the file also has x(1), and this is its seventh name
 * }</pre>
 */
public final class PortableNames {
    /** What the LP format adds to the name of a ranged row, for the row that holds its upper side. */
    public static final String UPPER_SIDE = ".ub";

    /** What stands before a name that could be misread, and before the names that mipc adds. */
    public static final String PREFIX = "_.";

    private static final boolean[] PLAIN = new boolean[1 << Byte.SIZE];

    static {
        for (char c = 0; c < 128; c++) {
            PLAIN[c] = Ascii.isLetter(c) || Ascii.isDigit(c) || "(),.;!#$%&?@{}~".indexOf(c) >= 0;
        }
    }

    private final NameList given;
    private final BitSet repeated;
    private final BitSet ranged;
    private final String added;
    private final NameList spelt = new NameList();

    private PortableNames(NameList given, BitSet repeated, BitSet ranged, String added) {
        this.given = given;
        this.repeated = repeated;
        this.ranged = ranged;
        this.added = added;
    }

    /**
     * A distinct name for each that is given.
     *
     * @param repeated the names that an earlier one has too
     * @param ranged the rows with two different sides
     * @param added the name of a row or column that the written file gains; empty if there is none
     */
    public static NameList of(NameList given, BitSet repeated, BitSet ranged, String added) {
        PortableNames names = new PortableNames(given, repeated, ranged, added);
        int kept = 0;
        while (kept < given.size() && names.isKept(kept, kept == 0 ? 0 : given.sharedStart(kept))) {
            kept++;
        }
        for (int k = 0; kept < given.size() && k < given.size(); k++) {
            if (k < kept || names.isKept(k, 0)) {
                names.spelt.add(given.bytes(k), given.start(k), given.end(k));
            } else {
                names.spelt.add(names.distinct(k));
            }
        }
        return kept == given.size() ? given : names.spelt;
    }

    /** So many of the name's first bytes are {@code known} to be plain. */
    private boolean isKept(int position, int known) {
        byte[] bytes = given.bytes(position);
        int from = given.start(position);
        int to = given.end(position);
        boolean[] plain = PLAIN;
        int at = from + known;
        while (at < to && plain[bytes[at] & 0xFF]) {
            at++;
        }
        if (at < to
                || to - from > PortableStyle.LONGEST
                || !Ascii.isLetter((char) bytes[from])
                || repeated.get(position)) {
            return false;
        }
        // Few names need a closer look, and for the others no string is made.
        int initial = bytes[from] | 0x20;
        boolean endsInLetter = Ascii.isLetter((char) bytes[to - 1]) || bytes[to - 1] == '.';
        if (initial != 'i' && initial != 'n' && !endsInLetter) {
            return true;
        }
        String name = given.get(position);
        return !PortableStyle.isMisread(name) && !isAdded(name);
    }

    private boolean isAdded(String name) {
        if (!name.endsWith(UPPER_SIDE)) {
            return name.equals(added);
        }
        String row = name.substring(0, name.length() - UPPER_SIDE.length());
        int position = Math.max(given.find(row), spelt.find(row));
        return position >= 0 && ranged.get(position);
    }

    private boolean isTaken(String name) {
        return given.find(name) >= 0 || spelt.find(name) >= 0;
    }

    private String distinct(int position) {
        String plain = respelt(given.get(position));
        String name = plain;
        for (long number = position + 1L;
                name.length() > PortableStyle.LONGEST
                        || isTaken(name)
                        || isAdded(name)
                        || (ranged.get(position) && isTaken(name + UPPER_SIDE));
                number += given.size()) {
            name = plain.substring(0, Math.min(plain.length(), PortableStyle.CUT)) + "#" + number;
        }
        return name;
    }

    private static String respelt(String name) {
        StringBuilder out = new StringBuilder();
        boolean inBrackets = false;
        for (byte b : name.getBytes(UTF_8)) {
            inBrackets |= b == '(' || b == '[';
            int swap = "[]- ".indexOf(b);
            if (swap >= 0 || PLAIN[b & 0xFF]) {
                out.append(swap >= 0 ? "()~_".charAt(swap) : (char) b);
            } else if (!inBrackets || (b != '\'' && b != '"')) {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        String plain = out.toString();
        return Ascii.isLetter(plain.charAt(0)) && !PortableStyle.isMisread(plain) ? plain : PREFIX + plain;
    }
}
