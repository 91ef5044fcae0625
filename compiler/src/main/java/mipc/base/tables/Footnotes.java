package mipc.base.tables;

import java.util.List;
import java.util.regex.Pattern;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Monitor;

/** Tells the notes that people write below a table, such as its source, from its records. */
public final class Footnotes {
    private static final Pattern MARKED = Pattern.compile("(?s)[*\u2020(\u00A9].*|.*\\p{L}: .*");

    private Footnotes() {}

    /**
     * Whether a record is one cell of words, which either follows a gap or is marked as a note. A single word is more likely a
     * member that lacks its values.
     */
    public static boolean isNote(List<TableCell> record, List<TableCell> previous) {
        TableCell only = null;
        for (TableCell cell : record) {
            if (!cell.isEmpty() && only != null) {
                return false;
            }
            only = cell.isEmpty() ? only : cell;
        }
        if (only == null) {
            return false;
        }
        Span above = previous.get(previous.size() - 1).span();
        boolean apart = only.span().line()
                > above.source().span(above.end(), above.end()).line() + 1;
        return MARKED.matcher(only.text()).matches()
                || (apart && (only.text().contains(" ") || only.text().endsWith(":")));
    }

    /** A table without the notes at its end, which get a warning. */
    public static List<List<TableCell>> without(List<List<TableCell>> records, Monitor monitor) {
        int end = records.size();
        while (end > 1
                && records.get(end - 1).stream().filter(cell -> !cell.isEmpty()).count() < 2) {
            end--;
        }
        while (end > 2 && end < records.size() && !isNote(records.get(end), records.get(end - 1))) {
            end++;
        }
        if (end <= 2 || end == records.size()) {
            return records;
        }
        warn(records.get(end), monitor);
        return records.subList(0, end);
    }

    public static void warn(List<TableCell> note, Monitor monitor) {
        monitor.warn(Problem.FOOTNOTE.warning(note.stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse(note.get(0))
                .span()));
    }
}
