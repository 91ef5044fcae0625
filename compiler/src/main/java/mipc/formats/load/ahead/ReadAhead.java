package mipc.formats.load.ahead;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import mipc.base.source.LineBuffer;
import mipc.base.source.LineBuffer.LinesAtHand;
import mipc.base.support.IntList;
import mipc.base.system.Workers;

/**
 * Scans the lines that are in memory on all cores, and offers them to the reader as it comes to them.
 *
 * <pre>{@code
 * all cores     split a megabyte of lines, parse their numbers and look their names up
 * the reader    takes the plain ones as they are, and reads a marker, a comment or a fault itself
 * }</pre>
 */
public final class ReadAhead {
    private static final int PIECE_BYTES = 1 << 16;

    private final LineBuffer lines;
    private final Supplier<LineScanner> scanners;
    private final List<ScannedLines> pieces;
    private final List<LineScanner> idle = new ArrayList<>();
    private final List<Workers.Job<Boolean>> helpers = new ArrayList<>();
    private final IntList starts = new IntList();
    private byte[] bytes = {};

    /** How many pieces threads have begun, and which of them are done. */
    private int begun;

    private final BitSet done = new BitSet();

    /** The last piece that the reader has seen to be done. */
    private int ready;

    private int fill;
    private int count;

    /** The first piece and line that the reader has not passed. */
    private int piece;

    private int line;

    /** Takes scanned lines into a draft. */
    public interface LineTaker {
        /** Begins at one line, whose {@code number} in the file is given, and gives the first that it did not take. */
        int take(ScannedLines scanned, int first, int number);
    }

    /** Nothing is scanned until the buffer is next filled, so a small file or section starts no thread. */
    public ReadAhead(LineBuffer lines, Supplier<LineScanner> scanners) {
        this(lines, scanners, new ArrayList<>());
    }

    /** The one for a later section, once this has stopped. It takes over the room for scanned lines. */
    public ReadAhead followedBy(Supplier<LineScanner> others) {
        return new ReadAhead(lines, others, pieces);
    }

    private ReadAhead(LineBuffer lines, Supplier<LineScanner> scanners, List<ScannedLines> pieces) {
        this.pieces = pieces;
        this.lines = lines;
        this.scanners = scanners;
        this.fill = Math.max(1, lines.fills());
    }

    /** Offers the current line and those after it. If any is taken, the last of them is then the current one. */
    public boolean offer(LineTaker taker) {
        if (lines.fills() > fill) {
            begin(lines.atHand(this::stop));
        }
        int offset = lines.offset();
        for (; piece < count; piece++, line = 0) {
            if (piece > ready) {
                await(piece);
            }
            ScannedLines scanned = pieces.get(piece);
            while (line < scanned.count && scanned.offsets[line] < offset) {
                line++;
            }
            if (line < scanned.count) {
                return scanned.offsets[line] == offset
                        && scanned.shapes[line] != ScannedLines.OTHER
                        && take(taker, scanned);
            }
        }
        return false;
    }

    private boolean take(LineTaker taker, ScannedLines scanned) {
        int first = line;
        line = taker.take(scanned, first, lines.number());
        if (line > first) {
            lines.moveTo(scanned.offsets[line - 1], lines.number() + line - 1 - first);
        }
        return line > first;
    }

    /** Ends the scanning of the lines at hand. It must be called when the reader is done with what they were scanned for. */
    public void stop() {
        synchronized (this) {
            begun = count;
        }
        for (Workers.Job<Boolean> helper : helpers) {
            helper.join();
        }
        helpers.clear();
        piece = count;
    }

    /** Helps to scan until a piece is done. */
    private void await(int wanted) {
        while (!isDone(wanted)) {
            if (!scanNext(idle.get(0))) {
                // All that are left are in the hands of the helpers, who end with them.
                helpers.forEach(Workers.Job::join);
            }
        }
        ready = wanted;
    }

    private synchronized boolean isDone(int index) {
        return done.get(index);
    }

    private boolean scanNext(LineScanner scanner) {
        int next;
        synchronized (this) {
            next = begun < count ? begun++ : -1;
        }
        if (next >= 0) {
            scanner.scan(bytes, starts.get(next), starts.get(next + 1), pieces.get(next));
            synchronized (this) {
                done.set(next);
            }
        }
        return next >= 0;
    }

    private boolean help(LineScanner scanner) {
        boolean more = true;
        while (more) {
            more = scanNext(scanner);
        }
        return true;
    }

    private void begin(LinesAtHand atHand) {
        bytes = atHand.bytes();
        begun = 0;
        ready = -1;
        done.clear();
        fill = lines.fills();
        piece = 0;
        line = 0;
        starts.clear();
        for (int at = atHand.from(); at < atHand.to(); ) {
            starts.add(at);
            at = Math.min(atHand.to(), at + PIECE_BYTES);
            while (atHand.bytes()[at - 1] != '\n') {
                at++;
            }
        }
        count = starts.size();
        starts.add(atHand.to());
        while (pieces.size() < count) {
            pieces.add(new ScannedLines());
        }
        for (int thread = 0; thread < Math.min(count, Workers.cores()); thread++) {
            if (thread == idle.size()) {
                idle.add(scanners.get());
            }
            LineScanner scanner = idle.get(thread);
            if (thread > 0) {
                helpers.add(Workers.start(() -> help(scanner)));
            }
        }
        for (int k = 0; k < count && idle.get(0).readsGrowingNames(); k++) {
            await(k);
        }
    }
}
