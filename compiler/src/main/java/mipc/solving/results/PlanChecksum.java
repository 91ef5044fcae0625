package mipc.solving.results;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mipc.base.support.Numerals;

/**
 * Tells whether the values of a plan have been edited, so that its summary no longer holds. Sorting the lines, laying them out as a grid,
 * or saving 007 as 7 does not change it.
 */
public final class PlanChecksum {
    /** A table that goes on in another sheet has a name that differs only after so many characters, or by a number. */
    private static final int NAME_LENGTH = 24;

    private static final long ODD = 0x9E3779B97F4A7C15L;

    private long sum;

    /** That of whole lines. */
    public static PlanChecksum ofLines(Stream<List<Object>> lines) {
        PlanChecksum checksum = new PlanChecksum();
        lines.forEach(line -> checksum.add(0, line, 1));
        return checksum;
    }

    /** What {@link #add} needs of a table's name. */
    public static long ofTable(String name) {
        String stem = name.replaceFirst("~\\d+$", "").toLowerCase(Locale.ROOT);
        return stem.substring(0, Math.min(stem.length(), NAME_LENGTH)).hashCode();
    }

    /** A member of the key is a string or a number. */
    public void add(long table, List<Object> key, double value) {
        if (value == 0) {
            return;
        }
        long hash = table;
        for (Object member : key) {
            double number = member instanceof String text ? Numerals.parse(text.strip()) : (Double) member;
            hash = mixed(
                    hash,
                    Double.isFinite(number)
                            ? bits(number)
                            : member.toString().strip().hashCode());
        }
        sum += mixed(hash, bits(value));
    }

    /** A spreadsheet saves 15 digits. */
    private static long bits(double number) {
        return Double.doubleToLongBits(Numerals.rounded(number));
    }

    private static long mixed(long hash, long more) {
        long product = (Long.rotateLeft(hash, 29) ^ more ^ (more >>> 32)) * ODD;
        return (product ^ (product >>> 31)) * ODD;
    }

    /** It begins with a letter, so that no spreadsheet takes it for a number. */
    @Override
    public String toString() {
        return "v" + HexFormat.of().toHexDigits(sum);
    }
}
