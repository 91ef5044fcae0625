package mipc.load.mps;

import java.util.BitSet;
import mipc.load.draft.DraftAxis;
import mipc.load.draft.FileProblem;
import mipc.load.draft.MatrixDraft;
import mipc.load.draft.Trap;
import mipc.source.Span;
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
        int kind = record.code(0);
        if (kind != 'N' && kind != 'E' && kind != 'L' && kind != 'G') {
            throw record.expected(0, "the kind of a row: N, E, L or G");
        }
        if (record.count() < 2) {
            throw record.expected(1, "the name of a row");
        }

        record.requireEnd(2);
        kinds.append((char) kind);
        if (rows.repeated.get(record.addTo(rows, 1))) {
            draft.traps.add(Trap.ROW_TWICE, () -> record.span(1));
        }
        record.inspectName(1, draft);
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
                draft.traps.add(Trap.OBJNAME, () -> name);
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
            draft.traps.add(Trap.ENTRY_TWICE, () -> record.span(word));
        } else if (kinds.charAt(last) != 'N') {
            double bound = draft.asBound(value, () -> record.span(word + 1));
            rows.bound(last, ranges ? rows.lower(last) : bound, ranges ? bound : rows.upper(last), record.lineNumber());
        } else if (!ranges && value != 0) {
            if (!Double.isFinite(value)) {
                throw record.expected(word + 1, "a finite number");
            }
            draft.traps.add(last == draft.objective ? Trap.OBJECTIVE_RHS : Trap.FREE_ROW_RHS, () -> record.span(word));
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
