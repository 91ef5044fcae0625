package mipc.base.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.base.tables.CellValue;

/** Reads the cells of a sheet. A formula is never looked at, only the value that was stored for it. */
final class SheetReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Workbook workbook;
    private final SheetCells cells;

    /** The row whose texts may stand for numbers, or -1. */
    private final int headings;

    /** Blanks that mipc wrote belong to their member, while those that a person typed are a slip. */
    private final boolean keepsBlanks;

    /** A row or a cell that does not say where it is follows the last one. */
    private int row = -1;

    private int column = -1;

    SheetReader(Workbook workbook, Workbook.Region region) {
        this.cells = new SheetCells(region.range());
        this.headings = region.isTable() ? region.range().top() : -1;
        this.keepsBlanks = workbook.isOwn(region.sheet());
        this.workbook = workbook;
    }

    SheetCells cells() {
        return cells;
    }

    boolean read(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "row" -> {
                // Drawings have an element of this name too.
                if (!String.valueOf(xml.getNamespaceURI()).contains("rawing")) {
                    String number = Workbook.attribute(xml, "r");
                    row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
                    column = -1;
                }
            }
            case "c" -> cell(xml);
            case "mergeCell" -> cells.merge(Workbook.attribute(xml, "ref"));
            default -> {}
        }
        return true;
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        String name = Workbook.attribute(xml, "r");
        String type = Workbook.attribute(xml, "t");
        String style = Workbook.attribute(xml, "s");
        column = name.isEmpty() ? column + 1 : CellRange.column(name);
        String value = null;
        boolean formula = false;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "v" -> value = unescaped(xml.getElementText());
                case "is" -> value = richText(xml);
                default -> {
                    formula |= xml.getLocalName().equals("f");
                    richText(xml);
                }
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isBlank() && !isText)) {
            cells.add(row, column, formula ? SheetCells.NOT_COMPUTED : CellValue.EMPTY);
            return;
        }
        if (formula && workbook.isStale()) {
            cells.noteStale(row, column, !isText && Numerals.parse(value.strip()) == 0);
        }
        cells.add(
                row,
                column,
                isText ? trimmed(value) : stored(type, value.strip(), style.isEmpty() ? 0 : Integer.parseInt(style)));
        workbook.requireWithinLimit((double) cells.length());
    }

    private CellValue stored(String type, String value, int style) {
        return switch (type) {
            case "s" -> trimmed(workbook.string(Integer.parseInt(value)));
            case "b" -> CellValue.number(Workbook.isTrue(value) ? 1 : 0);
            case "e" -> value.matches("#[\\w/!?]+") ? CellValue.error(value) : SheetCells.UNREADABLE;
            case "d" -> trimmed(CellFormats.date(value));
            default -> {
                double number = Numerals.parse(value);
                String date = workbook.formats().date(style, number);
                yield date != null
                        ? trimmed(date)
                        : Double.isFinite(number)
                                ? workbook.formats().number(style, value, number)
                                : SheetCells.UNREADABLE;
            }
        };
    }

    private CellValue trimmed(String text) {
        if (keepsBlanks) {
            return CellValue.text(text);
        }
        double number = row == headings ? Numerals.parseExact(text) : Double.NaN;
        if (!Double.isNaN(number)) {
            return CellValue.number(number);
        }
        int from = 0;
        int to = text.length();
        while (from < to && Span.isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && Span.isBlank(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? CellValue.EMPTY : CellValue.text(text.substring(from, to));
    }

    /** Reads to the end of an element, and gives the text of its runs without their phonetic readings. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            boolean opens = event == XMLStreamConstants.START_ELEMENT;
            if (opens && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(phonetic ? "" : run);
            } else if (opens || event == XMLStreamConstants.END_ELEMENT) {
                depth += opens ? 1 : -1;
                phonetic = xml.getLocalName().equals("rPh") ? opens : phonetic;
            }
        }
        return unescaped(text.toString());
    }

    /** A character that XML cannot hold is written as _x0001_. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
