package mipc.base.tables;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The records of a CSV file from an offset on, which are read anew each time that they are gone through.
 *
 * <p>No library reads it, since messages need the place of each cell and glpsol's tables need single
 * quotes. Commons CSV gives neither and starts 20 ms later. FastCSV gives neither, though it starts as soon and reads a
 * million records in 70% of the time.
 */
public record Csv(Source source, int from, char separator, boolean singleQuotes) implements Table {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** A heading such as {@code #} or {@code #id} is no comment. */
    private static final Pattern COMMENT = Pattern.compile("(#+ +[^,;|\t\n].*|#[^,;|\t\n]*|\\h*)\n");

    @Override
    public Iterator<List<TableCell>> iterator() {
        return new CsvRecords(source, from, separator, singleQuotes);
    }

    /** Reads a file, leaving out blank records and the comments above the first. */
    public static Csv parse(Source source) {
        String text = source.text();
        int from = namesSeparator(text) ? 6 : 0;
        for (Matcher comment = COMMENT.matcher(text);
                comment.region(from, text.length()).lookingAt(); ) {
            from = comment.end();
        }
        return new Csv(source, from, namesSeparator(text) ? text.charAt(4) : separator(text, from), false);
    }

    /** Excel understands, and some exports write, a first line that names the separator. */
    private static boolean namesSeparator(String text) {
        return text.regionMatches(true, 0, "sep=", 0, 4) && text.length() > 5 && text.charAt(5) == '\n';
    }

    /**
     * Reads a table from its header on, or gives null if it has none. The header is the first line that some separator
     * splits into the wanted fields, so that the cells below it may hold any other. Comments and a title may stand above it.
     * As in glpsol, a cell may be in single quotes.
     */
    static @Nullable Csv withHeader(Source source, List<String> fields) {
        String text = source.text();
        // A header may itself begin with #, but is looked for among such lines only if there is no other.
        for (boolean comments : List.of(false, true)) {
            int titles = 0;
            for (int from = namesSeparator(text) ? 6 : 0; from < text.length() && titles < TITLES; ) {
                int end = text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from);
                String line = text.substring(from, end);
                boolean comment = line.stripLeading().startsWith("#");
                if (comment == comments
                        && line.chars().anyMatch(c -> !Span.isBlank((char) c) && !SEPARATORS.contains((char) c))) {
                    for (char separator :
                            namesSeparator(text) ? List.of(text.charAt(4)) : likelyFirst(line, separator(text, from))) {
                        if (isHeader(source, from, separator, fields)) {
                            return new Csv(source, from, separator, true);
                        }
                    }
                    titles++;
                }
                from = end + 1;
            }
        }
        return null;
    }

    private static List<Character> likelyFirst(String line, char likely) {
        return line.indexOf(likely) < 0
                ? SEPARATORS
                : Stream.concat(Stream.of(likely), SEPARATORS.stream()).toList();
    }

    private static boolean isHeader(Source source, int from, char separator, List<String> fields) {
        try {
            List<List<TableCell>> first = new Csv(source, from, separator, true).first(1);
            return !first.isEmpty() && Table.hasFields(first.get(0), fields);
        } catch (Failure strayQuote) {
            return false;
        }
    }

    /** The separator that splits the most lines evenly; on a tie a comma is more likely a decimal mark. */
    private static char separator(String text, int from) {
        List<String> lines = text.substring(from, Math.min(text.length(), from + (1 << 18)))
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

    /** A text cell for a report, which a spreadsheet will not take for a formula. */
    public static String textCell(String text) {
        String safe = needsGuard(text) ? "'" + text : text;
        return safe.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0) ? quote(safe) : safe;
    }

    /** Apostrophes of a text's own get one more, so that {@link #unguarded} gives every text back. */
    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && startsFormula(text.charAt(at));
    }

    static boolean startsFormula(char c) {
        return "=+-@\t\r".indexOf(c) >= 0;
    }

    /** The text that {@link #textCell} was given. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    public static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
