package mipc.base.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.support.Ascii;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells, with its rows and columns counted from 0. */
public record CellRange(int top, int left, int bottom, int right) {
    /** The size of a sheet. */
    public static final int ROWS = 1 << 20;

    public static final int COLUMNS = 1 << 14;

    static final CellRange ALL = new CellRange(0, 0, ROWS - 1, COLUMNS - 1);

    private static final Pattern CORNERS = Pattern.compile("(?i)([A-Z]{1,3})?(\\d{1,7})?:([A-Z]{1,3})?(\\d{1,7})?");

    /** Reads B2:D9, or whole columns or rows such as $B:$D. Null for anything else. */
    public static @Nullable CellRange parse(String name) {
        Matcher corners = CORNERS.matcher(name.replace("$", ""));
        if (!corners.matches() || name.startsWith(":") || name.endsWith(":")) {
            return null;
        }
        return new CellRange(
                corners.group(2) == null ? 0 : Integer.parseInt(corners.group(2)) - 1,
                corners.group(1) == null ? 0 : column(corners.group(1)),
                corners.group(4) == null ? ALL.bottom : Integer.parseInt(corners.group(4)) - 1,
                corners.group(3) == null ? ALL.right : column(corners.group(3)));
    }

    /** The column of a name such as AB12. */
    static int column(String name) {
        int column = 0;
        for (int k = 0; k < Math.min(name.length(), 4) && Ascii.isLetter(name.charAt(k)); k++) {
            column = 26 * column + (name.charAt(k) & 31);
        }
        return column - 1;
    }

    /** The name of a column, such as AB. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }
}
