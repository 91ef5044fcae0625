package mipc.formats.load.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import mipc.base.support.IntList;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.load.ahead.ScannedLines;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.DraftLogic;
import mipc.formats.load.draft.DraftLogic.DraftSet;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.draft.Vectors;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Entries;
import mipc.matrix.Transpose;
import org.jspecify.annotations.Nullable;

/** The section COLUMNS of an MPS file. */
final class MpsColumns {

    private final MatrixDraft draft;
    private final DraftAxis columns;
    private final MpsRecord record;
    private final Vectors vectors = new Vectors();

    /** The column of each vector. They differ only after a column that comes in several pieces. */
    private final IntList owners = new IntList();

    /** The rows of the first entries of the column before. In a generated model the next column often has the next rows. */
    private final int[] before = new int[32];

    private int column = -1;
    private int entries;
    private boolean integer;

    /** The special ordered set whose markers the columns stand between. */
    private @Nullable DraftSet set;

    MpsColumns(MatrixDraft draft, MpsRecord record) {
        this.draft = draft;
        this.columns = draft.columns;
        this.record = record;
    }

    /** entries = column row number [row number] | name "'MARKER'" ("'INTORG'" | "'INTEND'") */
    void entries() {
        int last = record.count() - 1;
        if (last > 0 && (record.initial(last) > '9' || record.initial(last) < '+') && marker(last)) {
            return;
        }
        int word = record.lacksName() && column >= 0 ? 0 : 1;
        if (word == 1 && !record.is(0, columns.names, column)) {
            open();
        }
        entry(word);

        if (record.count() > word + 2) {
            entry(word + 2);
            record.requireEnd(word + 4);
        }
    }

    private boolean marker(int last) {
        if (!record.keyword(last - 1).replace("'", "").replace("\"", "").equals("MARKER")) {
            return false;
        }
        String kind = record.keyword(last).replace("'", "").replace("\"", "");
        if (kind.equals("SOSORG") || kind.equals("SOSEND")) {
            draft.logic.admit(() -> record.span(last), "a special ordered set");
            int width = last > 2 ? DraftLogic.width(record.word(0)) : 0;
            set = kind.equals("SOSEND")
                    ? null
                    : draft.logic.openSet(
                            last > 1 ? record.word(last - 2) : "", Math.max(1, width), record.lineNumber());
            return true;
        }
        if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
            throw record.expected(last, "'INTORG' or 'INTEND'");
        }
        integer = kind.equals("INTORG");
        return true;
    }

    /** Takes entries that were scanned ahead, up to a column that comes in pieces or an entry that is given twice. */
    int take(ScannedLines scanned, int first, int number) {
        int line = first;
        for (; line < scanned.count && scanned.shapes[line] != ScannedLines.OTHER; line++) {
            int item = scanned.firstItems[line];
            int last = scanned.firstItems[line + 1] - 1;
            if (scanned.shapes[line] == MpsScanners.NEXT_COLUMN) {
                int known = scanned.findNew(item, columns.names);
                if (known < 0) {
                    open(scanned.addTo(columns, item, number + line - first));
                } else if (known != column) {
                    break;
                }
                item++;
            }
            int[] rows = scanned.positions;
            if (vectors.place(rows[item]) >= 0
                    || (item < last && (rows[item] == rows[last] || vectors.place(rows[last]) >= 0))) {
                break;
            }
            for (; item <= last; item++) {
                vectors.add(rows[item], scanned.values[item]);
            }
        }
        return line;
    }

    /** Whether a solver would take the name of a column for a heading. */
    static boolean isSectionName(byte[] text, int from, int to) {
        return (to - from == 4 || to - from == 8)
                && text[to - 1] > '9'
                && PortableStyle.isMpsSection(new String(text, from, to - from, UTF_8));
    }

    private void open() {
        int named = record.find(0, columns.names);
        if (named >= 0) {
            draft.ambiguities.add(Ambiguity.SPLIT_COLUMN, () -> record.span(0));
        } else {
            named = record.addTo(columns, 0);
            record.inspectName(0, draft);
            if (isSectionName(columns.names.bytes(named), columns.names.start(named), columns.names.end(named))) {
                draft.ambiguities.add(Ambiguity.SECTION_NAME, () -> record.span(0));
            }
        }
        open(named);
    }

    private void open(int next) {
        if (column >= 0) {
            vectors.close();
        }
        column = next;
        if (integer) {
            draft.integers.set(column);
        }
        if (set != null) {
            set.add(column, Double.NaN);
        }
        owners.add(column);
        entries = 0;
    }

    private void entry(int word) {
        int slot = entries++ & (before.length - 1);
        int row = record.require(word, draft.rows, before[slot] + 1, "row");
        before[slot] = row;
        double value = record.number(word + 1);
        if (Double.isInfinite(value)) {
            throw record.expected(word + 1, "a finite number");
        }
        if (vectors.place(row) >= 0) {
            draft.ambiguities.add(Ambiguity.ENTRY_TWICE, () -> record.span(word));
            return;
        }
        if (MatrixDraft.isTiny(value) && row != draft.objective) {
            draft.ambiguities.add(Ambiguity.TINY_ENTRY, () -> record.span(word + 1));
        }
        vectors.add(row, value);
    }

    /** The entries of each row, once the section has ended. */
    Entries byRows() {
        if (column >= 0) {
            vectors.close();
        }
        Entries rows = Transpose.of(vectors.finish(), draft.rows.size());
        return owners.size() == columns.size() ? rows : joined(rows);
    }

    /** The same with columns in the place of their pieces. */
    private Entries joined(Entries pieces) {
        int[] starts = new int[draft.rows.size() + 1];
        int[] cells = new int[pieces.cells().length];
        double[] values = new double[cells.length];
        int[] lastRows = new int[columns.size()];
        int size = 0;
        for (int row = 1; row < starts.length; row++) {
            for (int k = pieces.starts()[row - 1]; k < pieces.starts()[row]; k++) {
                int owner = owners.get(pieces.other(k));
                if (lastRows[owner] == row) {
                    draft.ambiguities.add(Ambiguity.ENTRY_TWICE, () -> draft.line(columns.lines.get(owner)));
                } else {
                    lastRows[owner] = row;
                    cells[size] = owner;
                    values[size++] = pieces.value(k);
                }
            }
            starts[row] = size;
        }
        return new Entries(starts, cells, 0, CompactDoubles.copyOf(values, size));
    }
}
