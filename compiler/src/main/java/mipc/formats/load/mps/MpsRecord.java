package mipc.formats.load.mps;

import java.util.Arrays;
import java.util.Locale;
import mipc.base.source.Failure;
import mipc.base.source.LineBuffer;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.load.draft.Ambiguities;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.NameList;

/** The words of one line of an MPS file. In fixed MPS they are its fields that are not blank, and may hold blanks themselves. */
final class MpsRecord {
    /** One more than any record has. */
    private static final int WORDS = 7;

    /** Where each field of fixed MPS starts, from 0. A number may spill over, and a card's number from column 73 on is no part. */
    private static final int[] FIELDS = {1, 4, 14, 23, 39, 48, 72};

    /** What must be blank around each field. */
    private static final int[][] GAPS = {{0, 3}, {12, 13}, {22}, {38}, {47}, {}};

    private final LineBuffer lines;
    private final boolean fixed;
    private final Ambiguities ambiguities;
    private final int[] from = new int[WORDS];
    private final int[] to = new int[WORDS];
    private byte[] bytes = {};
    private int count;
    private boolean lacksName;

    /** Which words of fixed MPS stand in a field for a name. */
    private final boolean[] isName = new boolean[WORDS];

    MpsRecord(LineBuffer lines, boolean fixed, Ambiguities ambiguities) {
        this.ambiguities = ambiguities;
        this.lines = lines;
        this.fixed = fixed;
    }

    boolean isFixed() {
        return fixed;
    }

    /** Moves to the next line that is not blank, and splits it at blanks. */
    boolean next() {
        int words = 0;
        while (words == 0 && lines.next()) {
            byte[] line = lines.bytes();
            bytes = line;
            for (int at = lines.start(), end = lines.end(); at < end && words < WORDS; at++) {
                if ((line[at] & 0xFF) > ' ') {
                    from[words] = at;
                    while ((line[at] & 0xFF) > ' ') {
                        at++;
                    }
                    to[words++] = at;
                }
            }
        }
        count = words;
        return words > 0;
    }

    /** Splits the line by position. A dollar sign in the place of a row starts a comment. */
    void splitFixed() {
        // A program often lines up bytes, and an editor characters.
        int fault = splitFixed(false);
        if (fault >= 0 && splitFixed(true) >= 0) {
            throw Problem.EXPECTED.at(lines.span(fault, fault), "a blank between the fields of fixed MPS", "text");
        }
    }

    /** Gives the offset of a character between two fields, or -1. */
    private int splitFixed(boolean byCharacters) {
        int[] offsets = new int[FIELDS[FIELDS.length - 1] + 1];
        for (int column = 0, at = lines.start(); column < offsets.length; column++) {
            offsets[column] = Math.min(at++, lines.end());
            while (byCharacters && at < lines.end() && (bytes[at] & 0xC0) == 0x80) {
                at++;
            }
        }
        count = 0;
        for (int field = 0; field + 1 < FIELDS.length; field++) {
            int first = offsets[FIELDS[field]];
            int end = offsets[FIELDS[field + 1]];
            if ((field == 2 || field == 4) && bytes[first] == '$') {
                break;
            }
            for (int gap : GAPS[field]) {
                if ((bytes[offsets[gap]] & 0xFF) > ' ') {
                    return offsets[gap];
                }
            }
            while (first < end && (bytes[first] & 0xFF) <= ' ') {
                first++;
            }
            while (end > first && (bytes[end - 1] & 0xFF) <= ' ') {
                end--;
            }
            lacksName = field == 1 ? first == end : lacksName;
            if (first < end) {
                isName[count] = field == 1 || field == 2 || field == 4;
                from[count] = first;
                to[count++] = end;
            }
        }
        // A number that runs on past the last field would lose its end.
        int last = offsets[offsets.length - 1];
        return count > 0 && to[count - 1] == last && (bytes[last] & 0xFF) > ' ' ? last : -1;
    }

    /** Closes up the names of a line that was split by position, as GLPK does. The other words stay where they are. */
    void dropBlanksInNames() {
        for (int word = 0; word < count; word++) {
            int end = from[word];
            for (int at = end; at < to[word]; at++) {
                if (bytes[at] != ' ' || !isName[word]) {
                    bytes[end++] = bytes[at];
                }
            }
            Arrays.fill(bytes, end, to[word], (byte) ' ');
            to[word] = end;
        }
    }

    /** Whether the field of fixed MPS that names a column or a set is blank, which repeats the name above it. */
    boolean lacksName() {
        return lacksName;
    }

    /** Drops a comment at the end of a line of free MPS. It starts with a dollar sign or a star, as a name may too. */
    void dropComment(MatrixDraft draft) {
        for (int word = 2; word < count; word++) {
            int initial = bytes[from[word]];
            if ((initial == '$' || initial == '*')
                    && find(word, draft.rows.names) < 0
                    && find(word, draft.columns.names) < 0) {
                count = word;
            }
        }
    }

    /** The name of a problem as GLPK takes it from fixed MPS: the third field, without its blanks. */
    String fixedTitle() {
        int first = lines.start() + FIELDS[2];
        return count < 2 || from[1] != first
                ? word(1)
                : lines.text(first, Math.min(lines.end(), first + 8)).replace(" ", "");
    }

    boolean isIndented() {
        return from[0] > lines.start();
    }

    int count() {
        return count;
    }

    int initial(int word) {
        return bytes[from[word]];
    }

    int length(int word) {
        return to[word] - from[word];
    }

    /** One or two letters as a number, in upper case; 0 for a longer word. */
    int code(int word) {
        int first = bytes[from[word]] & ~0x20;
        return length(word) == 1 ? first : length(word) == 2 ? first << Byte.SIZE | (bytes[from[word] + 1] & ~0x20) : 0;
    }

    String word(int word) {
        return word < count ? lines.text(from[word], to[word]) : "";
    }

    String keyword(int word) {
        return word(word).toUpperCase(Locale.ROOT);
    }

    /** A word's value, or NaN. Fortran writes its exponents with a D. */
    double peek(int word) {
        double value = word < count ? Numerals.parse(bytes, from[word], to[word]) : Double.NaN;
        if (!Double.isNaN(value)) {
            return value;
        }
        value = MatrixDraft.infinity(word(word));
        return Double.isNaN(value) ? Numerals.parse(keyword(word).replace('D', 'E')) : value;
    }

    double number(int word) {
        double value = peek(word);
        if (Double.isNaN(value)) {
            value = Numerals.fraction(word(word));
            if (Double.isNaN(value)) {
                throw expected(word, "a number");
            }
            ambiguities.add(Ambiguity.FRACTION, () -> span(word));
        }
        return value;
    }

    boolean is(int word, NameList names, int position) {
        return position >= 0 && position < names.size() && names.is(position, bytes, from[word], to[word]);
    }

    int find(int word, NameList names) {
        return names.find(bytes, from[word], to[word]);
    }

    /** The position of the row or column that a word names. Files mostly keep their order, so a guess is tried first. */
    int require(int word, DraftAxis axis, int guess, String what) {
        if (word >= count) {
            throw expected(word, "a " + what);
        }
        int position = is(word, axis.names, guess) && !axis.repeated.get(guess) ? guess : find(word, axis.names);
        if (position < 0) {
            throw FileProblem.UNKNOWN_NAME.at(span(word), what, word(word));
        }
        return position;
    }

    int addTo(DraftAxis axis, int word) {
        return axis.add(bytes, from[word], to[word], lines.number());
    }

    /** Notes a new name that a solver would misread. */
    void inspectName(int word, MatrixDraft draft) {
        if (length(word) > PortableStyle.CBC_MPS) {
            draft.ambiguities.add(Ambiguity.LONG_NAME, () -> span(word));
        } else if (fixed && word(word).contains(" ")) {
            draft.ambiguities.add(Ambiguity.BLANK_IN_NAME, () -> span(word));
        }
    }

    void requireEnd(int word) {
        if (count > word) {
            throw expected(word, "the end of the line");
        }
    }

    Span span(int word) {
        return word < count ? lines.span(from[word], to[word]) : lines.span(lines.end(), lines.end());
    }

    Span line() {
        return lines.line();
    }

    int lineNumber() {
        return lines.number();
    }

    Failure expected(int word, String wanted) {
        return Problem.EXPECTED.at(span(word), wanted, word < count ? "'" + word(word) + "'" : "the end of the line");
    }
}
