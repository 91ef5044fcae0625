package mipc.base.tables;

import mipc.base.source.Span;

/**
 * One cell of a table.
 *
 * @param text what it shows, without the blanks around it
 * @param raw the same with those blanks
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

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isText() {
        return type == CellType.TEXT;
    }
}
