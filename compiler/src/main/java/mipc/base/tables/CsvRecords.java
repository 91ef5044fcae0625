package mipc.base.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads the records of a CSV file one at a time, leaving out blank ones. Only the last is held. */
final class CsvRecords implements Iterator<List<TableCell>> {
    private final Source source;
    private final String text;
    private final char separator;
    private final boolean singleQuotes;
    private int at;
    private @Nullable List<TableCell> ahead;

    CsvRecords(Source source, int from, char separator, boolean singleQuotes) {
        this.source = source;
        this.text = source.text();
        this.separator = separator;
        this.singleQuotes = singleQuotes;
        this.at = from;
    }

    @Override
    public boolean hasNext() {
        while (ahead == null && at <= text.length()) {
            ahead = record();
        }
        return ahead != null;
    }

    @Override
    public List<TableCell> next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        List<TableCell> record = requireNonNull(ahead);
        ahead = null;
        return record;
    }

    /** Null for a blank one. */
    private @Nullable List<TableCell> record() {
        List<TableCell> record = new ArrayList<>();
        boolean blank = true;
        do {
            TableCell cell = cell(at);
            record.add(cell);
            blank &= cell.isAbsent();
            at = cell.span().end();
            for (; !endsCell(at); at++) {
                if (!Span.isBlank(text.charAt(at))) {
                    throw Problem.CSV_QUOTE.at(source.span(at, at + 1));
                }
            }
        } while (at++ < text.length() && text.charAt(at - 1) != '\n');
        return blank ? null : record;
    }

    private boolean endsCell(int offset) {
        char c = offset < text.length() ? text.charAt(offset) : '\n';
        return c == separator || c == '\n';
    }

    private TableCell cell(int from) {
        int stop = from;
        while (!endsCell(stop)) {
            stop++;
        }
        int start = from;
        while (start < stop && Span.isBlank(text.charAt(start))) {
            start++;
        }
        char quote = start < stop ? text.charAt(start) : ' ';
        TableCell quoted = quote == '"' || (quote == '\'' && singleQuotes) ? quoted(start, quote) : null;
        if (quoted != null) {
            return quoted;
        }
        int end = stop;
        while (end > start && Span.isBlank(text.charAt(end - 1))) {
            end--;
        }
        String raw = text.substring(from, stop);
        return TableCell.untyped(
                end - start == raw.length() ? raw : text.substring(start, end), raw, source.span(start, end));
    }

    /** Null for an apostrophe that nothing closes, as in 's-Hertogenbosch, which is part of the text. */
    private @Nullable TableCell quoted(int start, char quote) {
        int close = text.indexOf(quote, start + 1);
        while (close >= 0 && close + 1 < text.length() && text.charAt(close + 1) == quote) {
            close = text.indexOf(quote, close + 2);
        }
        if (close < 0 && quote == '"') {
            throw Problem.CSV_QUOTE.at(source.span(start, start + 1));
        }
        int after = close + 1;
        while (close >= 0 && after < text.length() && text.charAt(after) == ' ') {
            after++;
        }
        if (quote != '"' && (close < 0 || !endsCell(after) || isGuard(start, close))) {
            return null;
        }
        String content = text.substring(start + 1, close).replace("" + quote + quote, String.valueOf(quote));
        return new TableCell(
                TableCell.CellType.TEXT, content.strip(), content, Double.NaN, source.span(start, close + 1));
    }

    /** Whether an apostrophe only keeps a cell from being a formula, and the next one belongs to another line. */
    private boolean isGuard(int start, int close) {
        return Csv.startsFormula(text.charAt(start + 1)) && text.lastIndexOf('\n', close) > start;
    }
}
