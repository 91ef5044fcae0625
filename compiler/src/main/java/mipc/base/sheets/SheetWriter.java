package mipc.base.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;
import mipc.base.template.Template;
import mipc.base.workbook.CellRange;

/**
 * Writes what a sheet has of a table: its frozen headings, the widths of its columns, and its cells.
 *
 * @param styles the number that the workbook has for each of the styles in {@code styles.xml.vm}
 */
record SheetWriter(OutputTable table, Path file, String namespace, List<Integer> styles) {
    private static final int TEXT = 1;
    private static final int HEADING = 2;
    private static final int PROSE = 3;

    private static final int LONGEST_TEXT = 32_767;

    /** In characters. A spreadsheet rounds a fraction to fit its column, and shows no more than this of it. */
    private static final int NUMBER_WIDTH = 12;

    private static final int LINE_HEIGHT = 15;
    private static final int MOST_HEIGHT = 409;

    private static final int LEAST_WIDTH = 8;
    private static final int MOST_WIDTH = 80;
    private static final int MOST_PROSE_WIDTH = 56;

    /** More frozen columns than fit so many characters would leave no room for the others. */
    private static final int FROZEN_WIDTH = 60;

    /** A character that XML cannot hold is written as _x0001_, so text that looks like that is escaped too. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    void write(OutputStream out) throws IOException {
        int[] widths = widths();
        int frozen = Arrays.stream(widths, 0, table.keys()).sum() <= FROZEN_WIDTH ? table.keys() : 0;
        out.write(WorkbookWriter.render(
                "sheet-head.xml",
                Map.of(
                        "namespace",
                        namespace,
                        "frozen",
                        frozen,
                        "corner",
                        CellRange.letters(frozen) + 2,
                        "last",
                        CellRange.letters(widths.length - 1) + (table.size() + 1),
                        "widths",
                        Arrays.stream(widths).boxed().toList())));
        List<String> letters =
                IntStream.range(0, widths.length).mapToObj(CellRange::letters).toList();
        Batches.write(table.size() + 1, (from, to) -> batch(letters, widths, from, to), out);
    }

    private int[] widths() {
        int[] widths = new int[table.headings().size()];
        for (int row = 0; row <= table.size(); row++) {
            List<Object> cells = table.row(row);
            for (int k = 0; k < widths.length; k++) {
                // Bold letters are wider.
                widths[k] = Math.max(widths[k], width(cells.get(k)) * (row == 0 ? 11 : 10) / 10);
            }
        }
        return Arrays.stream(widths)
                .map(width ->
                        Math.max(LEAST_WIDTH, Math.min(table.isProse() ? MOST_PROSE_WIDTH : MOST_WIDTH, width + 3)))
                .toArray();
    }

    /** In digits. Capitals are wider than those, and the characters of East Asia twice as wide. */
    private static int width(Object cell) {
        if (cell instanceof String text) {
            int quarters = 0;
            for (int at = 0; at < text.length(); at++) {
                char c = text.charAt(at);
                quarters += c >= 0x2E80
                        ? 8
                        : c == 'M' || c == 'W' || c == 'm' || c == 'w' ? 6 : c >= 'A' && c <= 'Z' ? 5 : 4;
            }
            return (quarters + 3) / 4;
        }
        double number = (Double) cell;
        if (!Double.isFinite(number)) {
            return 0;
        }
        int whole = (number < 0 ? 2 : 1) + (int) Math.log10(Math.max(1, Math.abs(number)));
        return number == Math.rint(number)
                ? Math.min(whole, Numerals.EXACT_DIGITS + 1)
                : Math.max(whole + 3, number * 100 == Math.rint(number * 100) ? 0 : NUMBER_WIDTH);
    }

    private byte[] batch(List<String> letters, int[] widths, int from, int to) {
        List<Map<String, Object>> rows = new ArrayList<>(to - from);
        for (int row = from; row < to; row++) {
            rows.add(row(letters, widths, row));
        }
        return Template.builtIn("reports/workbook/sheet-rows.xml.vm")
                .renderAsItIs(Map.of("last", to > table.size(), "rows", rows))
                .getBytes(UTF_8);
    }

    private Map<String, Object> row(List<String> letters, int[] widths, int row) {
        List<Object> line = table.row(row);
        String number = Integer.toString(row + 1);
        List<Map<String, Object>> cells = new ArrayList<>(line.size());
        for (int k = 0; k < line.size(); k++) {
            Object cell = line.get(k);
            String numeral = OutputTable.numeral(cell);
            boolean isText = cell instanceof String;
            if (isText || !numeral.isEmpty()) {
                cells.add(Map.of(
                        "name",
                        letters.get(k) + number,
                        "style",
                        styles.get(row == 0 ? HEADING : table.isProse() ? PROSE : isText ? TEXT : 0),
                        "isText",
                        isText,
                        "value",
                        cell instanceof String text ? cellText(text) : numeral));
            }
        }
        return Map.of("number", number, "cells", cells, "height", table.isProse() ? height(line, widths) : 0);
    }

    /** In points. LibreOffice does not fit a row to its wrapped text when it opens a file. */
    private static int height(List<Object> line, int[] widths) {
        int lines = IntStream.range(0, widths.length)
                .map(k -> 1 + width(line.get(k)) / widths[k])
                .max()
                .orElse(1);
        return Math.min(MOST_HEIGHT, LINE_HEIGHT * lines);
    }

    private String cellText(String text) {
        if (text.length() > LONGEST_TEXT && !table.isProse()) {
            throw Problem.CANNOT_WRITE.failure(
                    file, "a member has more than " + Numerals.count(LONGEST_TEXT) + " characters");
        }
        return escaped(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    static String escaped(String text) {
        boolean isPlain = true;
        for (int at = 0; isPlain && at < text.length(); at++) {
            char c = text.charAt(at);
            isPlain = c == ' ' || c == '-' || c == '.' || Ascii.isDigit(c) || (c != '_' && Ascii.isLetter(c));
        }
        return isPlain
                ? text
                : Escapes.xml(ESCAPED.matcher(text)
                        .replaceAll(found -> "_x"
                                + HexFormat.of()
                                        .withUpperCase()
                                        .toHexDigits(found.group().charAt(0)) + "_"));
    }
}
