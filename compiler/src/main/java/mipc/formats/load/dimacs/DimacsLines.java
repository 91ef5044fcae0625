package mipc.formats.load.dimacs;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.LineBuffer;
import mipc.base.source.Problem;
import mipc.base.source.StreamedFile;
import mipc.base.support.Numerals;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;

/** A cursor over the words of a file in the manner of DIMACS. It passes over blank lines, and over those that begin with c. */
final class DimacsLines {
    private final LineBuffer lines;

    /** Where the word that was last read starts and ends. */
    private int from;

    private int to;

    private DimacsLines(LineBuffer lines) {
        this.lines = lines;
    }

    /** Gives a draft to a reader, which finds the cursor after the p of the problem line. */
    static MatrixDraft read(StreamedFile file, BiConsumer<MatrixDraft, DimacsLines> reader) {
        MatrixDraft draft = new MatrixDraft(file, true);
        draft.keepsFreeRows = true;
        try (LineBuffer buffer = new LineBuffer(file, 'c')) {
            DimacsLines lines = new DimacsLines(buffer);
            if (!lines.next()) {
                throw lines.unfinished("the line 'p'");
            }
            lines.choice("p");
            reader.accept(draft, lines);
            draft.warnings.addAll(buffer.warnings());
        }
        return draft;
    }

    /** Moves to the start of the next line; false at the end of the file. */
    boolean next() {
        while (lines.next()) {
            to = lines.start();
            if (hasWord() && lines.bytes()[to] != 'c') {
                return true;
            }
        }
        to = lines.end();
        return false;
    }

    boolean hasWord() {
        while (to < lines.end() && isBlank(to)) {
            to++;
        }
        return to < lines.end();
    }

    private boolean isBlank(int at) {
        return (lines.bytes()[at] & 0xFF) <= ' ';
    }

    private boolean advance() {
        hasWord();
        from = to;
        while (to < lines.end() && !isBlank(to)) {
            to++;
        }
        return to > from;
    }

    /** The next word, which is one of some letters. */
    char letter(String letters) {
        if (!advance() || to - from > 1 || letters.indexOf(lines.bytes()[from]) < 0) {
            throw expected(String.join(" or ", letters.split("")));
        }
        return (char) lines.bytes()[from];
    }

    /** The next word, which is one of these. */
    String choice(String... words) {
        advance();
        String word = lines.text(from, to);
        if (!List.of(words).contains(word)) {
            throw expected(String.join(" or ", words));
        }
        return word;
    }

    double number() {
        double value = advance() ? Numerals.parse(lines.bytes(), from, to) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw expected("a number");
        }
        return value;
    }

    int integer(int least, int most, String what) {
        double value = advance() ? Numerals.parse(lines.bytes(), from, to) : Double.NaN;
        if (value != Math.rint(value) || value < least || value > most) {
            throw expected(what + " from " + Numerals.count(least) + " to " + Numerals.count(most));
        }
        return (int) value;
    }

    /** How many rows or columns the file announces. */
    int count() {
        return integer(0, Limits.ANNOUNCED, "a count");
    }

    /** The rest of the line. A name that glpsol writes may hold blanks. */
    String name() {
        if (!advance()) {
            throw expected("a name");
        }
        to = lines.end();
        return lines.text(from, to).strip();
    }

    void requireEnd() {
        if (advance()) {
            throw expected("the end of the line");
        }
    }

    /** Notes that a line states something, which no other may. */
    void once(BitSet stated, int index, String what) {
        if (stated.get(index)) {
            throw Problem.GIVEN_TWICE.at(lines.line(), what);
        }
        stated.set(index);
    }

    int lineNumber() {
        return lines.number();
    }

    Failure expected(String wanted) {
        return Problem.EXPECTED.at(
                lines.span(from, to), wanted, to > from ? "'" + lines.text(from, to) + "'" : "the end of the line");
    }

    Failure unfinished(String wanted) {
        return FileProblem.UNFINISHED.at(lines.line(), wanted);
    }

    /** Refuses a file that has more or fewer of something than its problem line says. */
    void requireCount(int announced, int found, String what) {
        if (announced != found) {
            throw Problem.EXPECTED.at(
                    lines.line(),
                    Numerals.count(announced) + " " + what + " as the line 'p' says",
                    Numerals.count(found));
        }
    }
}
