package mipc.formats.load.lp;

import mipc.formats.load.ahead.LineScanner;
import mipc.formats.load.ahead.ScannedLines;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;

/**
 * The plain lines of an objective or of constraints. Blanks stand between all their parts, but perhaps for a sign. The items are
 * the label, if there is one, and then the columns with their coefficients. The number is the right-hand side.
 *
 * <pre>{@code
 * line = [label ":"] {sign [number] name} [relation [sign] number]
 * }</pre>
 */
final class LpScanner extends LineScanner {
    /** The bits of a shape. An unsigned line lacks the sign of its first term. */
    static final int PLAIN = 1;

    static final int LABELLED = 2;
    static final int UNSIGNED = 4;
    static final int AT_MOST = 8;
    static final int AT_LEAST = 16;

    private final DraftAxis columns;

    private int terms;

    /** The word that is read, the offset in it, and the sign before it, or 0. */
    private int word;

    private int at;
    private int sign;

    LpScanner(DraftAxis columns) {
        this.columns = columns;
    }

    @Override
    protected boolean readsGrowingNames() {
        return true;
    }

    @Override
    protected int shape() {
        int end = to[words - 1];
        while (bytes[end] != '\n') {
            end++;
        }
        if (end - start > LpTokens.CBC_LINE) {
            return ScannedLines.OTHER;
        }
        int shape = PLAIN;
        word = 0;
        if (bytes[to[0] - 1] == ':') {
            if (!LpNames.isPlain(bytes, from[0], to[0] - 1)) {
                return ScannedLines.OTHER;
            }
            addName(from[0], to[0] - 1);
            shape |= LABELLED;
            terms = 0;
            word++;
        }
        for (int first = word; word < words; word++) {
            int initial = bytes[from[word]];
            if (initial == '<' || initial == '>' || initial == '=') {
                int relation = rightSide();
                return relation == 0 ? ScannedLines.OTHER : shape | relation;
            }
            boolean leads = word == first;
            if (!passSign() || (sign == 0 && !leads) || !term()) {
                return ScannedLines.OTHER;
            }
            shape |= sign == 0 ? UNSIGNED : 0;
        }
        return shape;
    }

    /** False if nothing follows the sign. */
    private boolean passSign() {
        at = from[word];
        sign = bytes[at] == '+' ? 1 : bytes[at] == '-' ? -1 : 0;
        at += sign == 0 ? 0 : 1;
        return at < to[word] || nextWord();
    }

    private boolean nextWord() {
        at = ++word < words ? from[word] : at;
        return word < words;
    }

    private double unsigned() {
        return bytes[at] >= '0' && bytes[at] <= '9' ? (sign < 0 ? -1 : 1) * numeral(at, to[word]) : Double.NaN;
    }

    private boolean term() {
        double coefficient = sign < 0 ? -1 : 1;
        if (bytes[at] <= '9') {
            coefficient = unsigned();
            if (Double.isNaN(coefficient) || MatrixDraft.isTiny(coefficient) || !nextWord()) {
                return false;
            }
        }
        addEntry(at, to[word], columns, terms++ == 0, coefficient);
        return LpNames.isPlain(bytes, at, to[word]);
    }

    /** The bits of the relation, or 0. */
    private int rightSide() {
        int initial = bytes[from[word]];
        int length = to[word] - from[word];
        boolean spelt = initial == '=' ? length == 1 : length == 2 && bytes[from[word] + 1] == '=';
        if (!spelt || !nextWord() || !passSign() || word + 1 < words) {
            return 0;
        }
        number = 0 + unsigned();
        return Double.isNaN(number) ? 0 : initial == '<' ? AT_MOST : initial == '>' ? AT_LEAST : AT_MOST | AT_LEAST;
    }
}
