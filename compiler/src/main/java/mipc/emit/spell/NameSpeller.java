package mipc.emit.spell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import mipc.matrix.Family;
import mipc.matrix.Subscripts;
import mipc.sets.Members;
import mipc.source.Limits;
import mipc.support.Ascii;
import mipc.support.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Spells names so that HiGHS, CBC and GLPK all accept them, in MPS and in LP, and so that no two are alike.
 *
 * <pre>{@code
 * x[12,3,'a b']    x(12,3,a%20b)    is spelt whole, with a mark after each subscript
 * x[12,3,'c']      x(12,3,c)        goes on from the mark after x(12,3
 * x[12,-4,'c']     x(12,~4,c)       goes on from the mark after x(12
 * }</pre>
 */
public final class NameSpeller {
    /** CBC's LP reader takes 100 characters; templates may add a suffix. */
    public static final int LONGEST = 90;

    private static final Set<String> RESERVED = Set.of(
            "st",
            "subject",
            "such",
            "free",
            "bound",
            "bounds",
            "end",
            "bin",
            "binary",
            "binaries",
            "gen",
            "general",
            "generals",
            "int",
            "integer",
            "integers",
            "min",
            "max",
            "minimize",
            "maximize",
            "minimum",
            "maximum",
            "minimise",
            "maximise",
            "semi",
            "semis",
            "sos",
            "name",
            "objsense",
            "objsence",
            "objname",
            "rows",
            "columns",
            "rhs",
            "ranges",
            "endata",
            "qsection",
            "qcmatrix",
            "csection",
            "qmatrix",
            "quadobj",
            "delayedrows",
            "modelcuts",
            "usercuts",
            "indicators",
            "sets",
            "gencons",
            "pwlobj",
            "pwlnam",
            "pwlcon",
            "rng",
            "bnd",
            "marker");
    private static final int REMEMBERED = 4096;

    private final Members members;
    private final int[] keys = new int[REMEMBERED];
    private final byte[][] spellings = new byte[REMEMBERED][];
    private @Nullable Family family;
    /** The last name. The next mostly differs only in its last subscripts, and starts again at their mark. */
    private final ByteOutput name = new ByteOutput(256);

    private final int[] marks = new int[Limits.DIMENSION + 1];
    private int[] last = new int[Limits.DIMENSION];
    private int[] next = new int[Limits.DIMENSION];
    private int arity;
    private int known;

    public NameSpeller(Members members) {
        this.members = members;
    }

    /** Appends a name. One that is too long is cut and ends in its number, which keeps it unique. */
    @SuppressWarnings("ReferenceEquality") // An equal family only starts its name afresh.
    public void spell(Family owner, Subscripts subscripts, int offset, int number, ByteOutput out) {
        if (family != owner) {
            select(owner);
        }
        int[] tuple = next;
        subscripts.copy(offset, tuple);
        int k = 0;
        while (k < known && tuple[k] == last[k]) {
            k++;
        }
        name.size = marks[k];
        for (; k < arity; k++) {
            name.reserve(12);
            name.array[name.size++] = (byte) (k == 0 ? '(' : ',');
            if (tuple[k] >= 0 && Members.isSmall(tuple[k])) {
                name.size = ByteOutput.digits(tuple[k], name.array, name.size);
            } else {
                member(tuple[k], name);
            }
            marks[k + 1] = name.size;
        }
        if (arity > 0) {
            name.put(')');
        }
        next = last;
        last = tuple;
        known = arity;
        if (name.size <= LONGEST) {
            out.put(name.array, 0, name.size);
        } else {
            out.put(name.array, 0, LONGEST - 11);
            out.put('#');
            out.putDigits(number);
        }
    }

    private void select(Family owner) {
        String lower = owner.name().toLowerCase(Locale.ROOT);
        boolean unsafe =
                lower.startsWith("inf") || lower.startsWith("nan") || (owner.arity() == 0 && RESERVED.contains(lower));
        name.size = 0;
        name.put((unsafe ? "_." : "") + owner.name());
        marks[0] = name.size;
        arity = owner.arity();
        known = 0;
        family = owner;
    }

    private void member(int member, ByteOutput out) {
        if (member >= 0 && Members.isSmall(member)) {
            out.putDigits(member);
        } else if (Members.isSubset(member)) {
            subset(member, out);
        } else {
            int cell = member & (REMEMBERED - 1);
            if (keys[cell] != member) {
                spellings[cell] = atom(member);
                keys[cell] = member;
            }
            out.put(spellings[cell]);
        }
    }

    private void subset(int subset, ByteOutput out) {
        int[] elements = members.elements(subset);
        out.put('{');
        for (int k = 0; k < elements.length; k++) {
            if (k > 0) {
                out.put(',');
            }
            member(elements[k], out);
        }
        out.put('}');
    }

    private byte[] atom(int member) {
        if (!members.isString(member)) {
            return Numerals.exact(members.number(member)).replace('-', '~').getBytes(UTF_8);
        }
        String text = members.text(member);
        // The string '1' and the number 1 are different members.
        boolean escape = !Double.isNaN(Numerals.parse(text));
        StringBuilder out = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            char c = (char) (b & 0xFF);
            if (!escape && (Ascii.isLetter(c) || Ascii.isDigit(c) || c == '.' || c == '-')) {
                out.append(c == '-' ? '~' : c);
            } else {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
            escape = false;
        }
        return out.toString().getBytes(UTF_8);
    }

    /** Turns the name that starts at an offset into one of exactly eight characters. */
    public static void fix(int start, char letter, int number, ByteOutput out) {
        if (out.size - start > 8) {
            out.size = start;
            out.put(letter + "#" + Integer.toString(number, 36).toUpperCase(Locale.ROOT));
        }
        while (out.size - start < 8) {
            out.put(' ');
        }
    }
}
