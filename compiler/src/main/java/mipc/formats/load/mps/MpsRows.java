package mipc.formats.load.mps;

import java.util.BitSet;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.formats.load.ahead.LineScanner;
import mipc.formats.load.ahead.ScannedLines;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.draft.Producer;
import mipc.formats.load.mps.MpsScanners.SideScanner;
import org.jspecify.annotations.Nullable;

/** The sections ROWS, RHS and RANGES of an MPS file. */
final class MpsRows {
    private final MatrixDraft draft;
    private final DraftAxis rows;
    private final MpsRecord record;
    private final MpsSet rhsSet;
    private final MpsSet rangeSet;
    private final StringBuilder kinds = new StringBuilder();

    /** Until the end, a row's lower bound holds its right-hand side and its upper bound its range. */
    private final BitSet hasRhs = new BitSet();

    private final BitSet hasRange = new BitSet();
    private @Nullable Span objectiveName;
    private int last = -1;

    MpsRows(MatrixDraft draft, MpsRecord record) {
        this.draft = draft;
        this.rows = draft.rows;
        this.record = record;
        this.rhsSet = new MpsSet(draft, record, rows);
        this.rangeSet = new MpsSet(draft, record, rows);
    }

    /** row = ("N" | "E" | "L" | "G") name */
    void row() {
        if (record.code(0) == 'N' && record.count() == 6 && !Double.isNaN(record.peek(2) + record.peek(5))) {
            throw FileProblem.SEVERAL_OBJECTIVES
                    .at(record.span(2))
                    .note("keep one N row, without the four numbers, or add the objectives up with weights");
        }
        record.requireEnd(2);
        addRow();
    }

    /** The same with a level, which says only how lazy it is. Xpress lists rows that it has named before. */
    void delayedRow(boolean mustBeKnown) {
        record.requireEnd(Double.isNaN(record.peek(2)) ? 2 : 3);
        if (mustBeKnown) {
            record.require(1, rows, 0, "row");
        } else if (record.count() < 2 || record.find(1, rows.names) < 0) {
            addRow();
        }
    }

    private void addRow() {
        int kind = record.code(0);
        if (kind != 'N' && kind != 'E' && kind != 'L' && kind != 'G') {
            throw record.expected(0, "the kind of a row: N, E, L or G");
        }
        if (record.count() < 2) {
            throw record.expected(1, "the name of a row");
        }

        kinds.append((char) kind);
        if (rows.repeated.get(record.addTo(rows, 1))) {
            draft.ambiguities.add(Ambiguity.ROW_TWICE, () -> record.span(1));
        }
        record.inspectName(1, draft);
    }

    /** Takes rows that were scanned ahead, up to one that is there already. */
    int takeRows(ScannedLines scanned, int first, int number) {
        int line = first;
        for (; line < scanned.count && scanned.shapes[line] != ScannedLines.OTHER; line++) {
            int item = scanned.firstItems[line];
            if (scanned.findNew(item, rows.names) >= 0) {
                break;
            }
            kinds.append((char) scanned.shapes[line]);
            scanned.addTo(rows, item, number + line - first);
        }
        return line;
    }

    LineScanner sideScanner(boolean ranges) {
        return new SideScanner(rows, (ranges ? rangeSet : rhsSet).name());
    }

    /** Takes sides that were scanned ahead, up to one of a free row or one that is given twice. */
    int takeSides(boolean ranges, ScannedLines scanned, int first, int number) {
        BitSet given = ranges ? hasRange : hasRhs;
        int line = first;
        for (; line < scanned.count && scanned.shapes[line] != ScannedLines.OTHER; line++) {
            int from = scanned.firstItems[line];
            int to = scanned.firstItems[line + 1];
            int one = scanned.positions[from];
            int other = scanned.positions[to - 1];
            if (given.get(one)
                    || given.get(other)
                    || kinds.charAt(one) == 'N'
                    || kinds.charAt(other) == 'N'
                    || (to - from > 1 && one == other)) {
                break;
            }
            (ranges ? rangeSet : rhsSet).admitFirst();
            for (int item = from; item < to; item++) {
                last = scanned.positions[item];
                bound(ranges, scanned.values[item], number + line - first);
                given.set(last);
            }
        }
        return line;
    }

    private void bound(boolean ranges, double value, int line) {
        rows.bound(last, ranges ? rows.lower(last) : value, ranges ? value : rows.upper(last), line);
    }

    void nameObjective(Span name) {
        objectiveName = name;
    }

    void chooseObjective() {
        draft.objective = kinds.indexOf("N");
        Span name = objectiveName;
        if (name != null) {
            int named = rows.names.find(name.text());
            if (named < 0 || kinds.charAt(named) != 'N') {
                throw FileProblem.UNKNOWN_NAME.at(name, "N row", name.text());
            }
            if (named != draft.objective) {
                draft.ambiguities.add(Ambiguity.OBJNAME, () -> name);
            }
            draft.objective = named;
        }
    }

    /** sides = [set] row number [row number] */
    void sides(boolean ranges) {
        boolean named =
                record.isFixed() ? !record.lacksName() : record.count() % 2 == 1 || Double.isNaN(record.peek(1));
        boolean counts = (ranges ? rangeSet : rhsSet).admits(0, named);
        int word = named ? 1 : 0;
        record.requireEnd(word + 4);
        do {
            last = record.require(word, rows, last + 1, "row");
            double value = record.number(word + 1);
            if (counts) {
                side(ranges, value, word);
            }
            word += 2;
        } while (word < record.count());
    }

    private void side(boolean ranges, double value, int word) {
        BitSet given = ranges ? hasRange : hasRhs;
        if (given.get(last)) {
            draft.ambiguities.add(Ambiguity.ENTRY_TWICE, () -> record.span(word));
        } else if (kinds.charAt(last) != 'N') {
            bound(ranges, draft.asBound(value, () -> record.span(word + 1)), record.lineNumber());
        } else if (!ranges && value != 0) {
            if (!Double.isFinite(value)) {
                throw record.expected(word + 1, "a finite number");
            }
            if (last == draft.objective && draft.producer == Producer.LP_SOLVE) {
                draft.constant = draft.maximize ? -value : value;
                draft.warnings.add(FileProblem.AS_WRITER_MEANS
                        .warning(
                                record.span(word),
                                "lp_solve",
                                "this gives the objective the constant " + Numerals.brief(draft.constant))
                        .withNote("HiGHS and CBC subtract this number from the objective, and GLPK adds it"));
                given.set(last);
                return;
            }
            draft.ambiguities.add(
                    last == draft.objective ? Ambiguity.OBJECTIVE_RHS : Ambiguity.FREE_ROW_RHS,
                    () -> record.span(word));
            draft.constant = last == draft.objective ? (draft.asGlpk ? value : -value) : draft.constant;
        }
        given.set(last);
    }

    /** Turns right-hand sides and ranges into bounds. */
    void finish() {
        for (int row = 0; row < rows.size(); row++) {
            char kind = kinds.charAt(row);
            double rhs = rows.lower(row);
            double range = hasRange.get(row) ? rows.upper(row) : kind == 'E' ? 0 : Double.POSITIVE_INFINITY;
            boolean downward = kind == 'L' || (kind == 'E' && range < 0);
            double other = Double.isInfinite(range) ? Math.abs(range) : Math.abs(range) + (downward ? -rhs : rhs);
            rows.bound(
                    row,
                    kind == 'N' ? Double.NEGATIVE_INFINITY : downward ? -other : rhs,
                    kind == 'N' ? Double.POSITIVE_INFINITY : downward ? rhs : other,
                    rows.boundLine(row));
        }
    }
}
