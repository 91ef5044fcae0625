package mipc.formats.load.mps;

import mipc.base.source.Octets;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.load.ahead.LineScanner;
import mipc.formats.load.ahead.ScannedLines;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;

/** The plain records of free MPS, section by section. They are indented, and hold nothing that a solver would misread. */
final class MpsScanners {
    /** The shapes of a record in COLUMNS. The first item of one that may begin a column is the column's name. */
    static final int SAME_COLUMN = 1;

    static final int NEXT_COLUMN = 2;

    private MpsScanners() {}

    private abstract static class RecordScanner extends LineScanner {
        @Override
        protected final int shape() {
            int initial = bytes[from[0]];
            boolean plain = from[0] > start && initial != '*' && initial != '#';
            // A comment may begin at any later word, and only these can be names.
            for (int word = 2; word < words && word < 4; word++) {
                plain &= bytes[from[word]] > '*';
            }
            int shape = plain ? record() : ScannedLines.OTHER;
            if (shape == ScannedLines.OTHER) {
                restart();
            }
            return shape;
        }

        abstract int record();

        final boolean addNew(int word) {
            addName(from[word], to[word]);
            return to[word] - from[word] <= PortableStyle.CBC_MPS;
        }

        final boolean is(int word, byte[] name) {
            return to[word] - from[word] == name.length && Octets.areEqual(bytes, from[word], name, 0, name.length);
        }
    }

    /** The shape is the kind of the row, and the item its name. */
    static final class RowScanner extends RecordScanner {
        @Override
        int record() {
            int kind = bytes[from[0]];
            boolean known = kind == 'E' || kind == 'L' || kind == 'G' || kind == 'N';
            return words == 2 && to[0] - from[0] == 1 && known && addNew(1) ? kind : ScannedLines.OTHER;
        }
    }

    /** The items are rows with their values. */
    static final class ColumnScanner extends RecordScanner {
        private final DraftAxis rows;

        private int nameFrom;
        private int nameLength;

        ColumnScanner(DraftAxis rows) {
            this.rows = rows;
        }

        @Override
        protected void restart() {
            nameLength = 0;
        }

        @Override
        int record() {
            if (words != 3 && words != 5) {
                return ScannedLines.OTHER;
            }
            int length = to[0] - from[0];
            boolean same = length == nameLength && Octets.areEqual(bytes, from[0], bytes, nameFrom, length);
            if (!same) {
                nameFrom = from[0];
                nameLength = length;

                if (!addNew(0) || MpsColumns.isSectionName(bytes, from[0], to[0])) {
                    return ScannedLines.OTHER;
                }
            }
            return entry(1, !same) && (words == 3 || entry(3, false))
                    ? (same ? SAME_COLUMN : NEXT_COLUMN)
                    : ScannedLines.OTHER;
        }

        private boolean entry(int word, boolean leads) {
            double value = numeral(from[word + 1], to[word + 1]);
            return addEntry(from[word], to[word], rows, leads, value) >= 0
                    && !Double.isNaN(value)
                    && !MatrixDraft.isTiny(value);
        }
    }

    /** Right-hand sides or ranges of the first set. The items are rows with their values. */
    static final class SideScanner extends RecordScanner {
        private final DraftAxis rows;
        private final byte[] set;
        private int last;

        SideScanner(DraftAxis rows, byte[] set) {
            this.rows = rows;
            this.set = set;
        }

        @Override
        int record() {
            return (words == 3 || words == 5) && is(0, set) && side(1) && (words == 3 || side(3))
                    ? 1
                    : ScannedLines.OTHER;
        }

        private boolean side(int word) {
            double value = numeral(from[word + 1], to[word + 1]);
            last = addItem(from[word], to[word], rows, last + 1, value);
            return last >= 0 && !Double.isNaN(value);
        }
    }

    /** Bounds of the first set. The shape is the kind of the bound, and the item its column with its value. */
    static final class BoundScanner extends RecordScanner {
        private final DraftAxis columns;
        private final byte[] set;
        private int last;

        BoundScanner(DraftAxis columns, byte[] set) {
            this.columns = columns;
            this.set = set;
        }

        @Override
        int record() {
            int kind = to[0] - from[0] == 2 ? bytes[from[0]] << Byte.SIZE | bytes[from[0] + 1] : 0;
            boolean valued = MpsBounds.takesNumber(kind);
            if (words != (valued ? 4 : 3) || !(valued || MpsBounds.takesNone(kind)) || !is(1, set)) {
                return ScannedLines.OTHER;
            }
            double value = valued ? numeral(from[3], to[3]) : 0;
            last = addItem(from[2], to[2], columns, last + 1, value);
            return last >= 0 && !Double.isNaN(value) ? kind : ScannedLines.OTHER;
        }
    }
}
