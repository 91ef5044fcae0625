package mipc.base.tables;

import java.math.BigDecimal;
import mipc.base.source.Span;
import mipc.base.support.Numerals;

/**
 * One cell of a table.
 *
 * @param text what it shows, without the blanks around it
 * @param raw the same with those blanks. A number in a sheet has the zeros in front that its format shows
 * @param number NaN unless its type is {@code NUMBER}
 */
public record TableCell(CellType type, String text, String raw, double number, Span span) {
    /** What its file says that a cell holds. */
    public enum CellType {
        /** In a CSV file, that is a cell in quotes. */
        TEXT,
        NUMBER,

        /** Such as {@code #N/A}, or a formula without a result. */
        ERROR,

        /** The file does not say: the cell is empty, or stands in a CSV file without quotes. */
        UNTYPED
    }

    public static TableCell untyped(String text, String raw, Span span) {
        return new TableCell(CellType.UNTYPED, text, raw, Double.NaN, span);
    }

    /** Most numbers are never shown, so they are spelt only on demand. */
    @Override
    public String text() {
        return text.isEmpty() && type == CellType.NUMBER ? Numerals.exact(number) : text;
    }

    @Override
    public String raw() {
        return raw.isEmpty() && type == CellType.NUMBER ? text() : raw;
    }

    public boolean isEmpty() {
        return text.isEmpty() && type != CellType.NUMBER;
    }

    /** Whether it holds nothing, not even the empty string. */
    public boolean isAbsent() {
        return isEmpty() && !isText();
    }

    public boolean isText() {
        return type == CellType.TEXT;
    }

    /** What it says if it is taken for a code. A whole number has all its digits. */
    public String code() {
        if (type != CellType.NUMBER || span.source().sheet() == null) {
            return text();
        }
        String shown = raw();
        return shown.indexOf('e') >= 0 && Math.abs(number) >= 1 ? new BigDecimal(shown).toPlainString() : shown;
    }

    /**
     * The string that it holds, without the apostrophe that keeps a spreadsheet from taking a cell of a CSV file for a formula.
     *
     * @param isResult whether mipc wrote its table. In any other, quotes hold a string as it stands, as they do for glpsol
     */
    public String string(boolean isResult) {
        String held = isText() ? raw : code();
        return span.source().cells() == null && (isResult || !isText()) ? Csv.unguarded(held) : held;
    }
}
