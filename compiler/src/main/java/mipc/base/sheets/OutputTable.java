package mipc.base.sheets;

import java.util.List;
import java.util.function.IntFunction;
import mipc.base.support.Numerals;
import mipc.base.workbook.CellRange;

/**
 * A table to be written, whose lines are made as they are asked for. A cell is a string or a number; a number that is infinite or not
 * known leaves it empty.
 *
 * @param keys how many columns at its left tell the lines apart, and so stay in view
 * @param isProse whether its texts are sentences, to be wrapped, and not members
 */
public record OutputTable(
        String name, List<Object> headings, int keys, int size, IntFunction<List<Object>> lines, boolean isProse) {
    /** The most lines that a sheet has below its headings. */
    public static final int LINES = CellRange.ROWS - 1;

    public static OutputTable of(String name, List<?> headings, int keys, List<List<Object>> lines) {
        return new OutputTable(name, List.copyOf(headings), keys, lines.size(), lines::get, false);
    }

    /** A number as a cell shows it. */
    public static String numeral(Object cell) {
        return cell instanceof Double number && Double.isFinite(number) ? Numerals.exact(number) : "";
    }

    /** Row 0 holds the headings. */
    public List<Object> row(int row) {
        return row == 0 ? headings : lines.apply(row - 1);
    }

    /** So many of its lines from one on, under another name. */
    public OutputTable part(String other, int from, int count) {
        return new OutputTable(other, headings, keys, count, line -> lines.apply(from + line), isProse);
    }
}
