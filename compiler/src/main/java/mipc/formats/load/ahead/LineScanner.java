package mipc.formats.load.ahead;

import mipc.base.source.Octets;
import mipc.base.support.Numerals;
import mipc.formats.load.draft.DraftAxis;
import mipc.matrix.Bounds;
import mipc.matrix.NameList;

/**
 * Splits lines of ASCII into words, for a format to tell what they hold. Each thread has its own. It may look names up, but
 * must change nothing of the reader's.
 */
public abstract class LineScanner {
    private static final int MOST_WORDS = 512;

    protected byte[] bytes = {};
    protected final int[] from = new int[MOST_WORDS];
    protected final int[] to = new int[MOST_WORDS];
    protected int words;

    /** Where the line starts, and the number that goes with its shape. */
    protected int start;

    protected double number;
    private ScannedLines lines = new ScannedLines();
    private final int[] before = new int[4096];
    private long stem;
    private int place;

    /** The shape of a line that has words, or {@link ScannedLines#OTHER}. */
    protected abstract int shape();

    /** Whether the reader may add to the names that it looks up, and so must wait until all is scanned. */
    protected boolean readsGrowingNames() {
        return false;
    }

    /** Says that the next line need not follow the last. */
    protected void restart() {}

    void scan(byte[] text, int first, int end, ScannedLines into) {
        bytes = text;
        lines = into;
        into.bytes = text;
        into.count = 0;
        into.items = 0;
        into.fetched = 0;
        restart();
        for (int at = first; at < end; ) {
            start = at;
            at = split(at);
            into.addLine(start, words > 0 ? shape() : ScannedLines.OTHER, number);
        }
    }

    /** Gives the start of the next line. A line that holds anything but words and blanks gets no words. */
    private int split(int first) {
        byte[] text = bytes;
        int count = 0;
        int at = first;
        while (count < MOST_WORDS) {
            int c = text[at];
            if (c > ' ') {
                from[count] = at;
                at = text[at + 1] <= ' ' ? at + 1 : Octets.endOfWord(text, at);
                to[count++] = at;
            } else if (c == ' ' || c == '\t' || (c == '\r' && text[at + 1] == '\n')) {
                at++;
            } else {
                break;
            }
        }
        words = text[at] == '\n' ? count : 0;
        while (text[at] != '\n') {
            at++;
        }
        return at + 1;
    }

    /** Adds a name that is not looked up. */
    protected final void addName(int first, int end) {
        lines.addItem(first, end, NameList.hash(bytes, first, end), -1, 0);
    }

    /** Adds a name with a value, and gives its position, or -1. Files mostly keep their order, so a guess is tried first. */
    protected final int addItem(int first, int end, DraftAxis axis, int guess, double value) {
        NameList names = axis.names;
        if (guess < names.size()
                && names.is(guess, bytes, first, end)
                && (axis.repeated.isEmpty() || !axis.repeated.get(guess))) {
            lines.addItem(first, end, 0, guess, value);
            return guess;
        }
        int hash = NameList.hash(bytes, first, end);
        int position = names.find(bytes, first, end, hash);
        lines.addItem(first, end, hash, position, value);
        return position;
    }

    /**
     * The same for a name in a row or column, which {@code leads} it or follows another. In a generated model it is mostly the
     * next after the one that had its place among those of its stem in the row or column before.
     */
    protected final int addEntry(int first, int end, DraftAxis axis, boolean leads, double value) {
        long eight = Octets.at(bytes, first);
        long others = (eight - 0x4141414141414141L) & 0x8080808080808080L;
        long letters = eight & (((others & -others) >>> 7) - 1);
        place = letters == stem && !leads ? place + 1 : 0;
        stem = letters;
        int cell = ((int) ((letters * 0x9E3779B97F4A7C15L) >>> 40) + place) & (before.length - 1);
        int position = addItem(first, end, axis, before[cell] + 1, value);
        before[cell] = position;
        return position;
    }

    /** The value of a numeral that no solver takes for infinite; otherwise NaN. */
    protected final double numeral(int first, int end) {
        int initial = bytes[first];
        if (end - first == 1) {
            return initial >= '0' && initial <= '9' ? initial - '0' : Double.NaN;
        }
        double value = initial > '9' ? Double.NaN : Numerals.parse(bytes, first, end);
        return Math.abs(value) < Bounds.HUGE ? value : Double.NaN;
    }
}
