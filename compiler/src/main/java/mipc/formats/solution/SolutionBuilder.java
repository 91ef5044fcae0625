package mipc.formats.solution;

import java.util.BitSet;
import java.util.function.Supplier;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.PortableNames;
import mipc.matrix.Axis;
import mipc.matrix.GivenNames;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/** What has been read of a solution file so far. */
final class SolutionBuilder {
    final SolutionLines lines;
    private final FileLayout layout;
    private final double[] values;
    private final float[] errors;
    private final BitSet seen = new BitSet();
    private final boolean wantsDuals;
    private Solution.@Nullable Duals duals;
    private int lastColumn = -1;
    private int lastRow = -1;
    private SolverStatus status = SolverStatus.UNKNOWN;
    private String claim = "";
    private double objective = Double.NaN;
    private double objectiveError;
    private int rows = -1;
    private boolean partAllowed;
    private int fewestDigits = 17;

    SolutionBuilder(Source source, FileLayout layout, boolean wantsDuals) {
        this.lines = new SolutionLines(source);
        this.layout = layout;
        this.wantsDuals = wantsDuals;
        this.values = new double[layout.columns().size()];
        this.errors = new float[values.length];
    }

    FileLayout layout() {
        return layout;
    }

    /** Duals take longer to read than values, and an integer program has none. */
    boolean wantsDuals() {
        return wantsDuals;
    }

    SolverStatus status() {
        return status;
    }

    void claim(String words, SolverStatus meaning) {
        claim = words;
        status = meaning;
    }

    void claim(String words) {
        claim(words, SolverStatus.of(words));
    }

    void objective(double value, double error) {
        objective = value;
        objectiveError = error;
    }

    void rowCount(int count) {
        rows = count;
    }

    /** From now on a file that names its columns may list only some, as one from a reduced model does. */
    void allowPart() {
        partAllowed = true;
    }

    boolean isPartAllowed() {
        return partAllowed;
    }

    /** The same as {@link #columnCount} for a file that names them. */
    void namedColumnCount(int count, Span place) {
        if (!partAllowed || count > values.length) {
            columnCount(count, place);
        }
    }

    void columnCount(int count, Span place) {
        if (count != values.length && count != fewestColumns()) {
            throw SolverProblem.OTHER_SIZE.at(place, Numerals.count(count), Numerals.count(fewestColumns()));
        }
    }

    /** A file that mipc read lacks the auxiliary columns and the one for the constant, which a file that it writes has. */
    int fewestColumns() {
        return isGiven() ? layout.matrix().ownColumns() : values.length;
    }

    private boolean isGiven() {
        return layout.matrix().columns().givenNames() != null;
    }

    /** The position of a name as the file that mipc read has it, or as a written one does; or -1. */
    private int find(boolean ofRow, String name) {
        GivenNames given = (ofRow ? layout.matrix().rows() : layout.matrix().columns()).givenNames();
        String portable = given == null ? null : given.portableOf(name);
        return (ofRow ? layout.rowNames() : layout.columnNames())
                .find(portable != null ? portable : name, (ofRow ? lastRow : lastColumn) + 1);
    }

    boolean isRow(String name) {
        return find(true, name) >= 0;
    }

    boolean isColumn(String name) {
        return find(false, name) >= 0;
    }

    /** The column that a word of the current line names. */
    int column(int word) {
        int column = lines.find(word, layout.columnNames(), lastColumn + 1);
        lastColumn = column >= 0 ? column : column(lines.word(word), () -> lines.span(word));
        return lastColumn;
    }

    /** The column of a name, which may have the model's square brackets. */
    int column(String name, Supplier<Span> place) {
        int column = find(false, name);
        lastColumn = column >= 0 ? column : find(false, name.replace('[', '(').replace(']', ')'));
        if (lastColumn < 0) {
            throw SolverProblem.OTHER_COLUMN.at(place.get(), name);
        }
        return lastColumn;
    }

    /** The row that a word names, or -1 for an objective or a cut. The second half of an LP range counts as its row. */
    int row(int word) {
        int row = lines.find(word, layout.rowNames(), lastRow + 1);
        lastRow = row >= 0 ? row : row(lines.word(word));
        return lastRow;
    }

    /** Each solver has its own names for the unnamed rows of an LP file, so those go by their order. */
    int row(String name) {
        int row = find(true, name);
        if (row < 0 && name.endsWith(PortableNames.UPPER_SIDE)) {
            row = find(true, name.substring(0, name.length() - PortableNames.UPPER_SIDE.length()));
        }
        Axis<RowBlock> rows = layout.matrix().rows();
        boolean unnamed = row < 0
                && isGiven()
                && lastRow + 1 < rows.size()
                && rows.label(lastRow + 1).equals("R" + (lastRow + 2));
        lastRow = unnamed ? lastRow + 1 : row;
        return lastRow;
    }

    /** Takes a value that was printed with so many significant digits. */
    void value(int column, double value, int digits) {
        if (column < 0 || column >= values.length) {
            throw lines.malformed(1, "a column from 1 to " + values.length);
        }
        if (seen.get(column)) {
            throw Problem.GIVEN_TWICE.at(lines.line(), layout.columns().label(column));
        }
        seen.set(column);
        values[column] = value;
        fewestDigits = Math.min(fewestDigits, digits);
        errors[column] = (float) error(value, digits);
    }

    /** Half a unit in the last of so many significant digits. */
    static double error(double value, int digits) {
        return value == 0 ? 0 : 0.5 * Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
    }

    boolean hasValue(int column) {
        return seen.get(column);
    }

    int valueCount() {
        return seen.cardinality();
    }

    private Solution.Duals duals() {
        if (duals == null) {
            duals = new Solution.Duals(
                    new double[layout.matrix().rowCount()], new double[values.length], new BitSet(), new BitSet(), 0);
        }
        return duals;
    }

    void dual(boolean ofRow, int index, double value) {
        if (wantsDuals && index >= 0 && Double.isFinite(value)) {
            (ofRow ? duals().rows() : duals().columns())[index] += value;
        }
    }

    void basic(boolean ofRow, int index, boolean isBasic) {
        if (wantsDuals && index >= 0) {
            (ofRow ? duals().basicRows() : duals().basicColumns()).set(index, isBasic);
        }
    }

    void dropDuals() {
        duals = null;
    }

    Solution finish(String format, boolean hasValues, boolean mayBeCut) {
        Solution.Duals read = duals == null
                ? null
                : new Solution.Duals(
                        duals.rows(), duals.columns(), duals.basicRows(), duals.basicColumns(), error(1, fewestDigits));
        Solution.Point point =
                hasValues && !status.deniesValues() ? new Solution.Point(values, errors, read, mayBeCut, seen) : null;
        return new Solution(format, status, claim, objective, objectiveError, Double.NaN, point, rows);
    }
}
