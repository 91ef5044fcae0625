package mipc.formats.load.mps;

import java.util.BitSet;
import mipc.base.support.Ascii;
import mipc.formats.load.ahead.LineScanner;
import mipc.formats.load.ahead.ScannedLines;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.mps.MpsScanners.BoundScanner;
import mipc.matrix.Bounds;

/** The section BOUNDS of an MPS file. */
final class MpsBounds {
    private static final int UP = 'U' << 8 | 'P';
    private static final int LO = 'L' << 8 | 'O';
    private static final int FX = 'F' << 8 | 'X';
    private static final int FR = 'F' << 8 | 'R';
    private static final int MI = 'M' << 8 | 'I';
    private static final int PL = 'P' << 8 | 'L';
    private static final int BV = 'B' << 8 | 'V';
    private static final int LI = 'L' << 8 | 'I';
    private static final int UI = 'U' << 8 | 'I';
    private static final int SC = 'S' << 8 | 'C';
    private static final int SI = 'S' << 8 | 'I';

    private final MatrixDraft draft;
    private final DraftAxis columns;
    private final MpsRecord record;
    private final MpsSet set;
    private final BitSet hasLower = new BitSet();
    private final BitSet hasUpper = new BitSet();

    /** The columns that a bound has made integer. Unlike a marker, that implies no upper bound. */
    private final BitSet madeInteger = new BitSet();

    private int column = -1;

    MpsBounds(MatrixDraft draft, MpsRecord record) {
        this.draft = draft;
        this.columns = draft.columns;
        this.record = record;
        this.set = new MpsSet(draft, record, columns);
    }

    /** bound = kind [set] column [number]. A kind that needs no number may still have one. */
    void bound() {
        int kind = record.code(0);
        boolean valued = takesNumber(kind);
        if (kind == SC || kind == SI) {
            draft.logic.admit(() -> record.span(0), "a semi-continuous column");
        } else if (!valued && !takesNone(kind)) {
            throw record.expected(0, "the kind of a bound: UP, LO, FX, FR, MI, PL, BV, LI, UI, SC or SI");
        }

        int word = namesSet(valued) ? 2 : 1;
        column = record.require(word, columns, column + 1, "column");
        double value = valued || record.count() > word + 1 ? record.number(word + 1) : 0;
        record.requireEnd(word + 2);
        if (set.admits(1, word == 2)) {
            if (kind == SC || kind == SI) {
                semiContinuous(kind == SI, value);
            } else {
                apply(kind, valued ? draft.asBound(value, () -> record.span(word + 1)) : 0, record.lineNumber());
            }
        }
    }

    static boolean takesNumber(int kind) {
        return kind == UP || kind == LO || kind == FX || kind == LI || kind == UI;
    }

    static boolean takesNone(int kind) {
        return kind == BV || kind == FR || kind == MI || kind == PL;
    }

    private static boolean setsLower(int kind) {
        return kind != UP && kind != UI && kind != PL;
    }

    private static boolean setsUpper(int kind) {
        return kind != LO && kind != LI && kind != MI;
    }

    LineScanner scanner() {
        return new BoundScanner(columns, set.name());
    }

    /** Takes bounds that were scanned ahead, up to one of a side that has a bound already. */
    int take(ScannedLines scanned, int first, int number) {
        int line = first;
        for (; line < scanned.count && scanned.shapes[line] != ScannedLines.OTHER; line++) {
            int kind = scanned.shapes[line];
            int item = scanned.firstItems[line];
            column = scanned.positions[item];
            if ((setsLower(kind) && hasLower.get(column)) || (setsUpper(kind) && hasUpper.get(column))) {
                break;
            }
            set.admitFirst();
            apply(kind, scanned.values[item], number + line - first);
        }
        return line;
    }

    /** The number is the upper bound. Writers leave it out, or put 0 or 1e30, for none. */
    private void semiContinuous(boolean integer, double upper) {
        draft.logic.semiContinuous.set(column);
        if (upper != 0 || !hasUpper.get(column)) {
            apply(
                    integer ? UI : UP,
                    upper == 0 || upper >= Bounds.HUGE ? Double.POSITIVE_INFINITY : upper,
                    record.lineNumber());
        } else if (integer) {
            madeInteger.set(column);
        }
    }

    /** Of three words, the last is a column after its set, or else the number after a column. */
    private boolean namesSet(boolean valued) {
        if (record.isFixed()) {
            return !record.lacksName();
        }
        if (record.count() != 3) {
            return record.count() > 3;
        }
        boolean mayBeNumber = !Ascii.isLetter((char) record.initial(2)) || valued;
        return !mayBeNumber || Double.isNaN(record.peek(2)) || (!valued && record.find(2, columns.names) >= 0);
    }

    private void apply(int kind, double value, int line) {
        boolean setsLower = setsLower(kind);
        boolean setsUpper = setsUpper(kind);
        double lower = !setsLower ? columns.lower(column) : kind == FR || kind == MI ? Double.NEGATIVE_INFINITY : value;
        double upper = !setsUpper
                ? columns.upper(column)
                : kind == FR || kind == PL ? Double.POSITIVE_INFINITY : kind == BV ? 1 : value;
        if ((hasLower.get(column) && lower != columns.lower(column))
                || (hasUpper.get(column) && upper != columns.upper(column))) {
            draft.ambiguities.add(Ambiguity.BOUND_TWICE, record::line);
        }
        columns.bound(column, lower, upper, line);
        if (setsLower) {
            hasLower.set(column);
        }
        if (setsUpper) {
            hasUpper.set(column);
        }
        if (kind == BV || kind == LI || kind == UI) {
            madeInteger.set(column);
        }
    }

    /** Fills in the sides that no record has set. */
    void finish() {
        for (int k = 0; k < columns.size(); k++) {
            int line = columns.boundLine(k);
            if (!hasUpper.get(k) && draft.integers.get(k) && (!madeInteger.get(k) || draft.asGlpk)) {
                if (hasLower.get(k)) {
                    draft.ambiguities.add(Ambiguity.INTEGER_LOWER_ONLY, () -> draft.line(line));
                }
                if (!hasLower.get(k) || draft.asGlpk) {
                    columns.bound(k, columns.lower(k), 1, line);
                }
            } else if (columns.upper(k) < 0 && !hasLower.get(k)) {
                draft.ambiguities.add(Ambiguity.NEGATIVE_UPPER, () -> draft.line(line));
                columns.bound(k, draft.asGlpk ? 0 : Double.NEGATIVE_INFINITY, columns.upper(k), line);
            }
        }
        draft.integers.or(madeInteger);
    }
}
