package mipc.base.tables;

import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.tables.TableCell.CellType;

/** What a cell of a sheet or an xBASE file holds. A number has a text only if its file spells it. */
public record CellValue(CellType type, String raw, double number) {
    public static final CellValue EMPTY = new CellValue(CellType.UNTYPED, "", Double.NaN);

    public static CellValue text(String text) {
        return new CellValue(CellType.TEXT, Source.withLineFeeds(text), Double.NaN);
    }

    public static CellValue number(double number) {
        return new CellValue(CellType.NUMBER, "", number + 0.0);
    }

    /** A whole number that a sheet shows or stores with other digits than it would print with. */
    public static CellValue code(String digits, double number) {
        return new CellValue(CellType.NUMBER, digits, number);
    }

    public static CellValue error(String text) {
        return new CellValue(CellType.ERROR, text, Double.NaN);
    }

    TableCell at(Span place) {
        boolean inSheet = type == CellType.NUMBER && place.source().sheet() != null;
        return new TableCell(type, inSheet ? "" : raw.strip(), raw, number, place);
    }
}
