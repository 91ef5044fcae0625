package mipc.base.source;

import java.util.ArrayList;
import java.util.List;

/** A stretch of a source, from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
    private static final int CONTEXT = 80;

    public int line() {
        return source.lineOf(start);
    }

    public int column() {
        CellPlaces cells = source.cells();
        return cells != null
                ? source.shown(cells, start).column()
                : source.text().codePointCount(lineStart(), start) + 1;
    }

    public String text() {
        CellPlaces cells = source.cells();
        return cells != null ? source.shown(cells, start).text() : source.text().substring(start, end);
    }

    /** It stays as it is if the other lies in another file. */
    public Span to(Span last) {
        return source.equals(last.source) ? new Span(source, start, last.end) : this;
    }

    /** The stretches between blanks. */
    public List<Span> words() {
        List<Span> words = new ArrayList<>();
        String text = source.text();
        for (int at = start; at < end; at++) {
            int from = at;
            while (at < end && !isBlank(text.charAt(at))) {
                at++;
            }
            if (at > from) {
                words.add(new Span(source, from, at));
            }
        }
        return words;
    }

    /** Whether a character separates words; text pasted from pages holds no-break and zero-width spaces. */
    public static boolean isBlank(char c) {
        return c <= ' '
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
    }

    public String fileAndLine() {
        return source.name() + (source.sheet() == null ? "" : "[" + source.sheet() + "]") + ":" + line();
    }

    /** The line, cut to a window if it is long, over a caret. */
    String excerpt() {
        CellPlaces cells = source.cells();
        if (cells != null) {
            return source.shown(cells, start).excerpt();
        }
        String text = source.text();
        int lineEnd = text.indexOf('\n', start);
        lineEnd = lineEnd < 0 ? text.length() : lineEnd;
        int from = Math.max(lineStart(), start - CONTEXT);
        int to = Math.min(lineEnd, start + CONTEXT);
        String before = (from > lineStart() ? "..." : "") + text.substring(from, start);
        // A password is known by what stands before it, which may be outside the window.
        int further = Math.max(lineStart(), from - CONTEXT);
        String window = Passwords.masked(text.substring(further, Math.min(lineEnd, to + CONTEXT)))
                .substring(from - further, to - further);
        char[] shown = ((from > lineStart() ? "..." : "") + window + (to < lineEnd ? "..." : "")).toCharArray();
        for (int k = 0; k < shown.length; k++) {
            shown[k] = shown[k] < ' ' || shown[k] == 0x7F ? ' ' : shown[k];
        }
        return "  " + new String(shown) + "\n  " + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    private int lineStart() {
        return source.text().lastIndexOf('\n', start - 1) + 1;
    }

    @Override
    public String toString() {
        return fileAndLine() + ":" + column();
    }
}
