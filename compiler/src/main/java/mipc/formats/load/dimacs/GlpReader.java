package mipc.formats.load.dimacs;

import java.util.BitSet;
import mipc.base.source.Limits;
import mipc.base.source.StreamedFile;
import mipc.formats.load.draft.MatrixDraft;

/**
 * Reads GLPK's own format.
 *
 * <pre>{@code
 * file = "p" ("lp" | "mip") ("min" | "max") rows columns non-zeros {row | column | coefficient | name} "e"
 * }</pre>
 */
public final class GlpReader {
    private final MatrixDraft draft;
    private final DimacsLines lines;
    private final boolean mip;
    private final NumberedAxis rows;
    private final NumberedAxis columns;
    private final Triplets terms = new Triplets();
    private final BitSet statedRows = new BitSet();
    private final BitSet statedColumns = new BitSet();
    private String objective = "";
    private int nonzeros;

    private GlpReader(MatrixDraft draft, DimacsLines lines) {
        this.draft = draft;
        this.lines = lines;
        this.mip = lines.choice("lp", "mip").equals("mip");
        draft.maximize = lines.choice("min", "max").equals("max");
        // A row without a line of its own is an equation, and such a column of an integer program is binary.
        this.rows = new NumberedAxis(lines.count(), 0, lines.lineNumber());
        this.columns = new NumberedAxis(lines.count(), mip ? 1 : Double.POSITIVE_INFINITY, lines.lineNumber());
        draft.integers.set(0, columns.size(), mip);
    }

    public static MatrixDraft read(StreamedFile file) {
        return DimacsLines.read(file, (draft, lines) -> new GlpReader(draft, lines).descriptors());
    }

    private void descriptors() {
        int announced = lines.integer(0, Limits.NONZEROS, "a count");
        do {
            lines.requireEnd();
            if (!lines.next()) {
                throw lines.unfinished("the line 'e'");
            }
        } while (descriptor());
        lines.requireCount(announced, nonzeros, "coefficients in rows");
        rows.fillRows(draft, objective);
        columns.fill(draft.columns, "C");
        terms.fill(draft, false);
    }

    private boolean descriptor() {
        char kind = lines.letter("ijane");
        switch (kind) {
            case 'i' -> row();
            case 'j' -> column();
            case 'a' -> coefficient();
            case 'n' -> name();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** row = "i" number bounds */
    private void row() {
        int row = lines.integer(1, rows.size(), "a row") - 1;
        lines.once(statedRows, row, "this row");
        bounds(rows, row);
    }

    /** column = "j" number ["c" | "i"] bounds | "j" number "b" */
    private void column() {
        int column = lines.integer(1, columns.size(), "a column") - 1;
        lines.once(statedColumns, column + 1, "this column");
        char kind = mip ? lines.letter("cib") : 'c';
        draft.integers.set(column, kind != 'c');
        if (kind != 'b') {
            bounds(columns, column);
        }
    }

    /** bounds = "f" | "l" lower | "u" upper | "d" lower upper | "s" value */
    private void bounds(NumberedAxis axis, int index) {
        char kind = lines.letter("fluds");
        double lower = kind == 'f' || kind == 'u' ? Double.NEGATIVE_INFINITY : lines.number();
        double upper = kind == 'f' || kind == 'l' ? Double.POSITIVE_INFINITY : kind == 's' ? lower : lines.number();
        axis.bound(index, lower, upper, lines.lineNumber());
    }

    /** coefficient = "a" row column value. The row 0 is the objective, and its column 0 the constant. */
    private void coefficient() {
        int row = lines.integer(0, rows.size(), "a row");
        int column = lines.integer(row == 0 ? 0 : 1, columns.size(), "a column");
        if (column == 0) {
            lines.once(statedColumns, 0, "the constant");
            draft.constant = lines.number();
        } else {
            terms.add(row == 0 ? rows.size() : row - 1, column - 1, lines.number(), lines.lineNumber());
            nonzeros += row == 0 ? 0 : 1;
        }
    }

    /** name = "n" ("p" | "z" | "i" row | "j" column) text */
    private void name() {
        switch (lines.letter("pzij")) {
            case 'p' -> draft.name = lines.name();
            case 'z' -> objective = lines.name();
            case 'i' -> rows.name(lines.integer(1, rows.size(), "a row") - 1, lines.name());
            default -> columns.name(lines.integer(1, columns.size(), "a column") - 1, lines.name());
        }
    }
}
