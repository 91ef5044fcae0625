package mipc.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named, decoded text whose lines end in a single line feed. */
public final class Source {
    private final String name;
    private final String text;
    private final @Nullable Path path;
    private volatile int @Nullable [] lineStarts;

    public Source(String name, String text, @Nullable Path path) {
        this.name = name;
        this.text = text.indexOf('\r') < 0 ? text : text.replaceAll("\r*\n|\r", "\n");
        this.path = path;
    }

    public static Source of(String name, String text) {
        return new Source(name, text, null);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The file that held the text; null for built-in models and text from memory. */
    public @Nullable Path path() {
        return path;
    }

    /** Whether this text was read from that file. */
    public boolean isFile(Path other) {
        try {
            return path != null && Files.isRegularFile(other) && Files.isSameFile(path, other);
        } catch (IOException e) {
            return false;
        }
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
        return new Span(this, start, end);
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
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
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
