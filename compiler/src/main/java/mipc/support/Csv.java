package mipc.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;

/** The records of a CSV file; unlike a library's, its cells keep their place and whether they were quoted. */
public record Csv(char separator, List<List<Cell>> records) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** One field, without the blanks around it. */
    public record Cell(String text, String raw, boolean quoted, Span span) {
        public boolean isEmpty() {
            return text.isEmpty();
        }
    }

    /** Reads a file, leaving out blank records. */
    public static Csv parse(Source source) {
        String text = source.text();
        // Excel understands, and some exports write, a first line that names the separator.
        if (text.regionMatches(true, 0, "sep=", 0, 4) && text.length() > 5 && text.charAt(5) == '\n') {
            return parse(source, 6, text.charAt(4));
        }
        return parse(source, 0, separator(text));
    }

    /** The separator that splits the most lines evenly; on a tie a comma is more likely a decimal mark. */
    private static char separator(String text) {
        List<String> lines = text.substring(0, Math.min(text.length(), 1 << 18))
                .replaceAll("\"[^\"]*\"", "")
                .lines()
                .limit(200)
                .toList();
        char best = ',';
        int bestLines = 0;
        for (char separator : SEPARATORS) {
            Map<Long, Integer> byCount = new HashMap<>();
            for (String line : lines) {
                long count = line.strip().chars().filter(c -> c == separator).count();
                int same = count == 0
                        ? 0
                        : byCount.merge(line.chars().filter(c -> c == separator).count(), 1, Integer::sum);
                if (same > 0 && same >= bestLines) {
                    best = separator;
                    bestLines = same;
                }
            }
        }
        return best;
    }

    /** Reads from an offset with a known separator. */
    public static Csv parse(Source source, int from, char separator) {
        String text = source.text();
        List<List<Cell>> records = new ArrayList<>();
        List<Cell> record = new ArrayList<>();
        for (int at = from; at <= text.length(); at++) {
            Cell cell = cell(source, at, separator);
            record.add(cell);
            at = cell.span().end();
            while (at < text.length() && text.charAt(at) != separator && text.charAt(at) != '\n') {
                if (!Span.isBlank(text.charAt(at))) {
                    throw Problem.CSV_QUOTE.at(source.span(at, at + 1));
                }
                at++;
            }
            if (at == text.length() || text.charAt(at) == '\n') {
                if (!record.stream().allMatch(c -> c.isEmpty() && !c.quoted())) {
                    records.add(record);
                }
                record = new ArrayList<>();
            }
        }
        return new Csv(separator, records);
    }

    private static Cell cell(Source source, int from, char separator) {
        String text = source.text();
        int end = from;
        while (end < text.length() && text.charAt(end) != separator && text.charAt(end) != '\n') {
            end++;
        }
        int start = from;
        while (start < end && Span.isBlank(text.charAt(start))) {
            start++;
        }
        if (start < end && text.charAt(start) == '"') {
            int close = text.indexOf('"', start + 1);
            while (close >= 0 && text.startsWith("\"\"", close)) {
                close = text.indexOf('"', close + 2);
            }
            if (close < 0) {
                throw Problem.CSV_QUOTE.at(source.span(start, start + 1));
            }
            String content = text.substring(start + 1, close).replace("\"\"", "\"");
            return new Cell(content.strip(), content, true, source.span(start, close + 1));
        }
        String raw = text.substring(from, end);
        while (end > start && Span.isBlank(text.charAt(end - 1))) {
            end--;
        }
        return new Cell(text.substring(start, end), raw, false, source.span(start, end));
    }

    /** The cells of a record up to its last that is not empty; spreadsheets pad records with empty ones. */
    public static int width(List<Cell> record) {
        int width = record.size();
        while (width > 0 && record.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The position of a heading, in any letter case if none matches exactly; or -1. */
    public static int column(List<Cell> headings, String name) {
        int found = -1;
        for (int k = headings.size() - 1; k >= 0; k--) {
            if (headings.get(k).text().equals(name)) {
                return k;
            }
            found = headings.get(k).text().equalsIgnoreCase(name) ? k : found;
        }
        return found;
    }

    public static double requireNumber(Cell cell, boolean decimalCommas) {
        double value = number(cell, decimalCommas);
        if (!Double.isFinite(value)) {
            throw Problem.EXPECTED.at(
                    cell.span(), "a number", cell.isEmpty() ? "an empty cell" : "'" + cell.text() + "'");
        }
        return value;
    }

    /** Whether a comma in a number is this file's decimal mark. */
    public boolean hasDecimalCommas() {
        return separator != ',' && records.stream().flatMap(List::stream).anyMatch(cell -> isCommaNumber(cell.text()));
    }

    /** A cell's number, or NaN. Where commas mark decimals, 1.234 could mean two things and is refused. */
    public static double number(Cell cell, boolean decimalCommas) {
        String text = cell.text().replace('\u2212', '-');
        if (decimalCommas && text.matches("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?")) {
            throw Problem.CSV_AMBIGUOUS_NUMBER.at(cell.span(), text);
        }
        return Numerals.parse(decimalCommas ? text.replace(',', '.') : text);
    }

    /** Refuses a file whose every comma could as well separate thousands, as in 1,234 among tabs. */
    public void requireClearCommas() {
        List<Cell> commas = records.stream()
                .flatMap(List::stream)
                .filter(cell -> isCommaNumber(cell.text()))
                .toList();
        if (separator != ','
                && separator != ';'
                && !commas.isEmpty()
                && commas.stream().allMatch(cell -> cell.text().matches("[+-]?[1-9]\\d{0,2},\\d{3}"))) {
            throw Problem.CSV_AMBIGUOUS_NUMBER.at(
                    commas.get(0).span(), commas.get(0).text());
        }
    }

    private static boolean isCommaNumber(String text) {
        return text.indexOf(',') >= 0 && !Double.isNaN(Numerals.parse(text.replace(',', '.')));
    }

    /** A text cell for a report, which a spreadsheet will not take for a formula. */
    public static String textCell(String text) {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return safe.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0) ? quote(safe) : safe;
    }

    public static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
