package mipc.cli.glpsol.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import mipc.base.sets.Members;
import mipc.base.support.Ascii;
import mipc.formats.emit.GlpsolFormat;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.NameStyle;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.load.StatedProblem;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Family;
import mipc.matrix.GivenNames;

/**
 * The names that glpsol gives the rows, or the columns, in one of its files.
 *
 * <pre>{@code
 *              x['a b',-1]    x[p+q]      x[100,200]
 * GLP, reports x['a b',-1]    x[p+q]      x[100,200]
 * free MPS     x['a_b',-1]    x[p+q]      x[100,200]
 * fixed MPS    C0000001       x[p+q]      C0000003
 * LP           x('a_b',~1)    x_2         x(100,200)
 * }</pre>
 */
public final class GlpsolNames implements NameStyle {
    private static final String CUT = "...";
    private static final int FIXED_LONGEST = 8;

    private final GlpsolFormat format;
    private final Axis<?> axis;
    private final boolean ofRows;
    private final BitSet unnamed;
    private final NameFindings findings = new NameFindings();

    GlpsolNames(GlpsolFormat format, StatedProblem problem, boolean ofRows) {
        this.format = format;
        this.axis = ofRows ? problem.matrix().rows() : problem.matrix().columns();
        this.ofRows = ofRows;
        this.unnamed = ofRows ? problem.unnamedRows() : problem.unnamedColumns();
    }

    /** A problem with its names as the model or the file spells them, which is how reports have them. */
    public static FileLayout plain(StatedProblem problem) {
        return new FileLayout(
                problem.matrix(),
                new GlpsolNames(GlpsolFormat.GLP, problem, true),
                new GlpsolNames(GlpsolFormat.GLP, problem, false));
    }

    /** What was noticed in the names that have been spelt so far. */
    NameFindings findings() {
        return findings;
    }

    @Override
    public String start(Family family) {
        if (family.arity() == 0) {
            findings.sawScalar(family.name());
        }
        return family.name() + (family.arity() == 0 ? "" : format == GlpsolFormat.LP ? "(" : "[");
    }

    /** A member that LP cannot hold is spelt too long, so that {@link #shorten} gets each name with it. */
    @Override
    public byte[] member(Members members, int member) {
        String stated = members.quoted(member);
        byte[] bytes = stated.getBytes(UTF_8);
        boolean fits = respell(format, bytes, 0, bytes.length);
        if (!members.isString(member) || stated.startsWith("'")) {
            findings.sawMember(new String(bytes, UTF_8), member, fits);
        }
        return fits ? bytes : Arrays.copyOf(bytes, bytes.length + ROOM);
    }

    /** Replaces the characters that a format lacks, and says whether it can hold what results. */
    private static boolean respell(GlpsolFormat format, byte[] name, int from, int to) {
        boolean fits = true;
        for (int at = from; at < to; at++) {
            int c = name[at] & 0xFF;
            if (c < ' ' || c == 0x7F || (c == ' ' && format != GlpsolFormat.GLP)) {
                name[at] = '_';
            } else if (format == GlpsolFormat.LP && !isLpCharacter(c)) {
                int swap = "[]-".indexOf(c);
                name[at] = swap < 0 ? name[at] : (byte) "()~".charAt(swap);
                fits &= swap >= 0;
            }
        }
        return fits;
    }

    private static boolean isLpCharacter(int c) {
        return Ascii.isLetter((char) c) || Ascii.isDigit((char) c) || "!\"#$%&()/,.;?@`'{}|~".indexOf(c) >= 0;
    }

    private static boolean beginsLikeNumber(int initial) {
        return initial == '.' || Ascii.isDigit((char) initial);
    }

    /** A name that belongs to no row, as a format has it; empty if it cannot. */
    static String respelt(GlpsolFormat format, String name) {
        byte[] bytes = name.getBytes(UTF_8);
        boolean fits = respell(format, bytes, 0, bytes.length)
                && !(format == GlpsolFormat.LP && bytes.length > 0 && beginsLikeNumber(bytes[0]));
        return !fits
                ? ""
                : bytes.length <= ROOM
                        ? new String(bytes, UTF_8)
                        : new String(bytes, 0, ROOM - CUT.length(), UTF_8) + CUT;
    }

    @Override
    public char closing() {
        return format == GlpsolFormat.LP ? ')' : ']';
    }

    @Override
    public int longest() {
        return switch (format) {
            case FIXED_MPS -> FIXED_LONGEST;
            case FREE_MPS -> PortableStyle.CBC_MPS;
            case LP -> PortableStyle.CBC_LP;
            default -> ROOM;
        };
    }

    @Override
    public void shorten(int index, ByteOutput out, int start) {
        boolean fits = format != GlpsolFormat.FIXED_MPS;
        if (fits && out.size - start > ROOM) {
            out.size = start + ROOM - CUT.length();
            out.put(CUT);
        }
        for (int at = start; format == GlpsolFormat.LP && fits && at < out.size; at++) {
            fits = isLpCharacter(out.array[at]);
        }
        if (fits) {
            findings.sawLong(index, out.size - start == ROOM);
        } else {
            out.size = start;
            substitute(index, out);
        }
    }

    /** The name of one that has none, or none that the format can hold. */
    private void substitute(int index, ByteOutput out) {
        if (format == GlpsolFormat.LP) {
            out.put(ofRows ? 'r' : lpLetter(index));
            out.put('_');
            out.putDigits(index + 1);
        } else if (format != GlpsolFormat.GLP) {
            numbered(ofRows ? 'R' : 'C', index + 1, out);
        }
    }

    private char lpLetter(int column) {
        double lower = axis.lower(column);
        double upper = axis.upper(column);
        boolean integer = ((ColumnBlock) axis.block(column)).integer();
        return lower == upper ? 's' : !integer ? 'x' : lower == 0 && upper == 1 ? 'z' : 'y';
    }

    /** Such as {@code R0000012}. From ten million on it is too long for fixed MPS, and the number is then in base 36. */
    static void numbered(char letter, int number, ByteOutput out) {
        out.put(letter);
        if (number >= 10_000_000) {
            out.put("#" + Integer.toString(number, 36).toUpperCase(Locale.ROOT));
            return;
        }
        for (int power = 1_000_000; power > Math.max(1, number); power /= 10) {
            out.put('0');
        }
        out.putDigits(number);
    }

    @Override
    public void spellWhole(Block block, int offset, int index, ByteOutput out) {
        GivenNames.Stretch stretch = (GivenNames.Stretch) block.subscripts();
        int start = out.size;
        out.put(stretch.names().given(), stretch.first() + offset);
        if (unnamed.get(index)
                || !respell(format, out.array, start, out.size)
                || (format == GlpsolFormat.LP && beginsLikeNumber(out.array[start]))) {
            out.size = start;
            substitute(index, out);
        } else if (out.size - start > longest()) {
            shorten(index, out, start);
        }
    }
}
