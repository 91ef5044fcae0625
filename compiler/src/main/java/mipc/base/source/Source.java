package mipc.base.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A named, decoded text whose lines end in a single line feed; or else the cells of a sheet or an xBASE file. */
public final class Source {
    /** From so many characters on, looking at eight at once repays what that takes to set up. */
    static final int LONG_TEXT = 1 << 21;

    private static final int NEAR = 1 << 14;
    /** The most characters of a word that a message shows on each side of a place. */
    private static final int WORD = 20;

    private final String name;
    private final String text;
    private final @Nullable Path path;
    private final Conventions conventions;

    /** Where the first character stands whose encoding was guessed, or a sheet's first formula that may be stale; or -1. */
    private final int guessedAt;

    /** How many lines of the file stand before this text. */
    private final int linesBefore;

    /** The sheet of a workbook that it is, or null. */
    private final @Nullable String sheet;

    /** What it holds in the place of a text, or null. */
    private final @Nullable CellPlaces cells;

    /** The stretches of other sources that it joins, by their offsets here; or null. */
    private @Nullable NavigableMap<Integer, Span> pieces;

    private volatile int @Nullable [] lineStarts;

    Source(String name, String text, @Nullable Path path, Conventions conventions, int guessedAt) {
        this(name, text, path, conventions, guessedAt, 0, null, null);
    }

    private Source(
            String name,
            String text,
            @Nullable Path path,
            Conventions conventions,
            int guessedAt,
            int linesBefore,
            @Nullable String sheet,
            @Nullable CellPlaces cells) {
        this.sheet = sheet;
        this.cells = cells;
        this.linesBefore = linesBefore;
        this.name = name;
        this.text = withLineFeeds(text);
        this.path = path;
        this.conventions = conventions;
        this.guessedAt = guessedAt;
    }

    public Source(String name, String text, @Nullable Path path, Conventions conventions) {
        this(name, text, path, conventions, -1);
    }

    public static String withLineFeeds(String text) {
        if (indexOf(text, '\r', 0) < 0) {
            return text;
        }
        String plainer = text.replace("\r\n", "\n");
        return plainer.indexOf('\r') < 0 ? plainer : plainer.replaceAll("\r*\n|\r", "\n");
    }

    /** The same as the string's own method, for a character of ASCII, but quicker if that is far away. */
    public static int indexOf(String text, char wanted, int from) {
        if (text.length() - from <= LONG_TEXT) {
            return text.indexOf(wanted, from);
        }
        for (int at = from; at < from + NEAR; at++) {
            if (text.charAt(at) == wanted) {
                return at;
            }
        }
        return Octets.indexOf(text, wanted, from + NEAR);
    }

    public static Source of(String name, String text) {
        return new Source(name, text, null, Conventions.UNKNOWN);
    }

    /** One line of a file that is too large to keep. */
    public static Source ofLine(String name, int line, String text) {
        return new Source(name, text, null, Conventions.UNKNOWN, -1, line - 1, null, null);
    }

    /** A sheet, or without one an xBASE file. The cell that is in {@code doubt}, if any, gets a warning. */
    public static Source ofCells(
            Path file, @Nullable String sheet, CellPlaces cells, int doubt, Conventions conventions) {
        return new Source(file.toString(), "", file, conventions, doubt, 0, sheet, cells);
    }

    /** The rows of a query. */
    public static Source ofRows(String name, CellPlaces cells) {
        return new Source(name, "", null, Conventions.UNKNOWN, -1, 0, null, cells);
    }

    /** Whether it holds the rows of a query. */
    public boolean isQueried() {
        return cells != null && path == null;
    }

    /** Stretches of text, each on its own lines. A place in it is a place in the source of its stretch. */
    public static Source joining(List<Span> stretches) {
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Span> pieces = new TreeMap<>();
        for (Span stretch : stretches) {
            pieces.put(text.length(), stretch);
            text.append(stretch.text()).append('\n');
        }
        Source first = stretches.get(0).source();
        Source joined = new Source(first.name, text.toString(), first.path, first.conventions);
        joined.pieces = pieces;
        return joined;
    }

    /** The same text, known to be one line of its file. */
    Source onLine(int line) {
        return new Source(name, text, path, conventions, guessedAt, line - 1, sheet, cells);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    public @Nullable CellPlaces cells() {
        return cells;
    }

    public boolean isBlank() {
        return cells == null ? text.isBlank() : cells.isEmpty();
    }

    /** The place of a cell in the text that a message shows for its row. */
    Span shown(CellPlaces places, int cell) {
        List<String> parts = places.shown(cell);
        int start = parts.get(0).length();
        return ofLine(name, places.row(cell), String.join("", parts))
                .span(start, start + parts.get(1).length());
    }

    /** Where the first character of a cell stands that is no ASCII. */
    public Span firstForeign(int cell) {
        Span shown = shown(requireNonNull(cells), cell);
        int at = shown.start();
        while (at < shown.end() - 1 && shown.source().text.charAt(at) < 128) {
            at++;
        }
        return shown.source().span(at, at);
    }

    /** The file that held the text; null for built-in models and text from memory. */
    public @Nullable Path path() {
        return path;
    }

    /** How this file was said to be saved, which also holds for the files that it names. */
    public Conventions conventions() {
        return conventions;
    }

    /** What had to be guessed to read it. */
    public List<Diagnostic> warnings() {
        if (guessedAt < 0) {
            return List.of();
        }
        if (sheet != null) {
            return List.of(Problem.STALE_FORMULA.warning(span(guessedAt, guessedAt + 1)));
        }
        if (cells != null) {
            Span place = firstForeign(guessedAt);
            return new Source(name, place.source().text, path, conventions, place.start())
                    .onLine(place.line())
                    .warnings();
        }
        int from = guessedAt;
        int to = guessedAt;
        while (from > Math.max(0, guessedAt - WORD) && isWordPart(text.charAt(from - 1))) {
            from--;
        }
        while (to < Math.min(text.length(), guessedAt + WORD) && isWordPart(text.charAt(to))) {
            to++;
        }
        return List.of(
                Problem.GUESSED_ENCODING
                        .warning(span(from, to), text.substring(from, to))
                        .withNote(
                                "name its encoding, as in --encoding cp1252, cp1251, gbk, cp932 or cp949, or save it as UTF-8"));
    }

    private static boolean isWordPart(char c) {
        return c > 127 || Character.isLetterOrDigit(c);
    }

    /** The name without its folders and extensions. */
    public String stem() {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        for (String packed : List.of(".gz", ".bz2", ".xz")) {
            if (file.endsWith(packed)) {
                file = file.substring(0, file.length() - packed.length());
            }
        }
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    public Span span(int start, int end) {
        if (pieces == null) {
            return new Span(this, start, end);
        }
        Map.Entry<Integer, Span> piece = requireNonNull(pieces.floorEntry(start));
        Span own = piece.getValue();
        int shift = own.start() - piece.getKey();
        return new Span(own.source(), Math.min(start + shift, own.end()), Math.min(end + shift, own.end()));
    }

    /** The place just after the last visible character. */
    public Span end() {
        int end = text.stripTrailing().length();
        return span(end, end);
    }

    /** Every line, without its line feed. */
    public List<Span> lines() {
        int[] starts = lineStarts();
        List<Span> lines = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            lines.add(span(starts[i], i + 1 < starts.length ? starts[i + 1] - 1 : text.length()));
        }
        return lines;
    }

    int lineOf(int offset) {
        if (cells != null) {
            return cells.row(offset);
        }
        int found = Arrays.binarySearch(lineStarts(), offset);
        return linesBefore + (found >= 0 ? found + 1 : -found - 1);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = new int[64];
            int count = 1;
            for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count++] = at + 1;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }
}
