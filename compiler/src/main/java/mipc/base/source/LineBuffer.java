package mipc.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a file, as bytes of UTF-8. Only one buffer of the file is in memory, and no object is made for a line. */
public final class LineBuffer implements AutoCloseable {
    private static final int CAPACITY = 1 << 17;

    /** The most that the buffer grows to for those who read ahead. */
    private static final int WIDEST = 1 << 20;

    /** The bytes after the last that is read: a line feed, and room to look at it with seven others. */
    private static final int MARGIN = Long.BYTES;

    private final StreamedFile file;
    private final InputStream in;
    private final char comment;
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** A line feed always stands at the {@code limit}, so that a search need not look out for the end. */
    private byte[] buffer = new byte[CAPACITY + MARGIN];

    private int next;
    private int limit;
    private long total;
    private boolean drained;
    private byte[] bytes = buffer;
    private int start;
    private int end;
    private int number;
    private int offset;
    private int fills;
    /** Ends the work of those who read ahead; null if there are none. */
    private @Nullable Runnable release;

    /** A line that starts with the {@code comment} sign may be in any encoding without a warning. */
    public LineBuffer(StreamedFile file, char comment) {
        this.file = file;
        this.comment = comment;
        buffer[0] = '\n';
        try {
            this.in = file.open();
        } catch (IOException e) {
            throw Problem.CANNOT_READ.failure(file.name(), TextFiles.reason(e));
        }
    }

    /** Moves to the next line. At the end of the file it gives false, and stays on the last. */
    public boolean next() {
        boolean foreign = false;
        int at = next;
        while (true) {
            byte[] all = buffer;
            // Bytes beyond ASCII are negative, and stop this loop too.
            while (all[at] > '\r') {
                at++;
            }
            if (all[at] != '\n' && all[at] != '\r') {
                foreign |= all[at++] <= 0;
            } else if (at + 1 >= limit && !drained) {
                at = refill(at);
            } else if (next >= limit) {
                return false;
            } else {
                bytes = all;
                start = next;
                offset = next;
                end = at;
                next = Math.min(limit, at + (all[at] == '\r' && all[at + 1] == '\n' ? 2 : 1));
                number++;
                if (foreign) {
                    decode();
                }
                return true;
            }
        }
    }

    /** Keeps the current line and the start of the next, reads more, and gives the new offset of an old one. */
    private int refill(int at) {
        if (bytes == buffer) {
            bytes = Arrays.copyOfRange(bytes, start, end + 1);
            end -= start;
            start = 0;
        }
        int kept = limit - next;
        if (kept >= Limits.LINE_BYTES || total > Limits.STREAMED_BYTES || number > Limits.NONZEROS) {
            throw kept >= Limits.LINE_BYTES
                    ? Problem.INPUT_TOO_LARGE.failure(file.name() + ":" + (number + 1), Limits.LINE_BYTES)
                    : Problem.INPUT_TOO_LARGE.failure(file.name(), total);
        }
        int capacity = buffer.length - MARGIN;
        byte[] target = 2 * kept > capacity || (release != null && capacity < WIDEST)
                ? new byte[2 * capacity + MARGIN]
                : buffer;
        fills++;
        if (release != null) {
            release.run();
        }
        System.arraycopy(buffer, next, target, 0, kept);
        buffer = target;
        try {
            int count = in.readNBytes(buffer, kept, buffer.length - MARGIN - kept);
            drained = count == 0;
            limit = kept + count;
            total += count;
        } catch (IOException e) {
            throw Problem.CANNOT_READ.at(number == 0 ? null : line(), file.name(), TextFiles.reason(e));
        }
        buffer[limit] = '\n';
        int moved = at - next;
        next = 0;
        return moved;
    }

    private void decode() {
        Source source;
        try {
            source = Decoder.decode(Arrays.copyOfRange(bytes, start, end), Path.of(file.name()), file.conventions());
        } catch (Failure failure) {
            throw failure.movedTo(line());
        }
        char[] text = (source.text() + "\n").toCharArray();
        for (int k = 0; k < text.length; k++) {
            text[k] = text[k] > 127 && Span.isBlank(text[k]) ? ' ' : text[k];
        }
        if (warnings.isEmpty() && text[0] != comment) {
            warnings.addAll(source.onLine(number).warnings());
        }
        bytes = new String(text).getBytes(UTF_8);
        start = 0;
        end = bytes.length - 1;
    }

    /**
     * The whole lines that are in memory, from the current one on. Their offsets hold until the count of {@link #fills} changes. */
    public record LinesAtHand(byte[] bytes, int from, int to) {}

    /** Lends the lines, until it runs {@code done} to get them back. The buffer grows from now on, to hold enough for all cores. */
    public LinesAtHand atHand(Runnable done) {
        release = done;
        // The last line is left out, since reading it fills the buffer anew.
        int to = limit - 1;
        while (to > offset && buffer[to - 1] != '\n') {
            to--;
        }
        return new LinesAtHand(buffer, offset, Math.max(offset, to));
    }

    public int fills() {
        return fills;
    }

    /** Where the current line starts among those at hand. */
    public int offset() {
        return offset;
    }

    /** Moves to a later line that is at hand, by its offset and its number. */
    public void moveTo(int lineOffset, int lineNumber) {
        next = lineOffset;
        number = lineNumber - 1;
        next();
    }

    /** What holds the line. A blank byte stands at its end. */
    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** The number of the line, from 1. */
    public int number() {
        return number;
    }

    public String text(int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** The place of some bytes of the line. */
    public Span span(int from, int to) {
        return Source.ofLine(file.name(), Math.max(1, number), text(start, end))
                .span(text(start, from).length(), text(start, to).length());
    }

    /** The place of the line from its first word on. */
    public Span line() {
        int from = start;
        while (from < end && bytes[from] == ' ') {
            from++;
        }
        return span(from, end);
    }

    /** What had to be guessed to read the lines so far. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        if (release != null) {
            release.run();
        }
        try {
            in.close();
        } catch (IOException e) {
            throw Problem.CANNOT_READ.failure(file.name(), TextFiles.reason(e));
        }
    }
}
