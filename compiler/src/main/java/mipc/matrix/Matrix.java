package mipc.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.Members;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;

/**
 * A linear or mixed-integer program, from whatever source. A {@link MatrixBuilder} makes one.
 *
 * @param members what the subscripts stand for
 * @param declared the variables and constraints of the source, in its order
 * @param notes what a reader of the file must be told
 * @param formulas what auxiliary rows and columns state, as it was written. A matrix that means something else has none
 */
public record Matrix(
        String name,
        Members members,
        List<DeclaredFamily> declared,
        Axis<RowBlock> rows,
        Axis<ColumnBlock> columns,
        LinearObjective objective,
        List<String> notes,
        Formulas formulas) {
    /** Every family by name: those that were declared, then any others, and the objective last. */
    public Map<String, Family> families() {
        Map<String, Family> families = new LinkedHashMap<>();
        Stream.of(
                        declared.stream().map(DeclaredFamily::family),
                        columns.blocks().stream().map(Block::family),
                        rows.blocks().stream().map(Block::family),
                        Stream.ofNullable(objective.family()))
                .flatMap(some -> some)
                .forEach(family -> families.putIfAbsent(family.name(), family));
        return families;
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount() {
        return columns.size();
    }

    /** A column's coefficient in the objective, in the model's own sign. */
    public double cost(int column) {
        return objective.costs().get(column);
    }

    public IntStream columnsWithCost() {
        return IntStream.range(0, columns.size()).filter(column -> cost(column) != 0);
    }

    public long nonzeros() {
        long count = 0;
        for (RowBlock block : rows.blocks()) {
            count += block.columns().length;
        }
        return count;
    }

    /** The terms of all rows in one set of arrays. Those of a row reach from its start to the next row's. */
    public record JoinedRows(int[] starts, int[] columns, double[] values) {}

    /** A copy, which the caller may change. */
    public JoinedRows joinedRows() {
        int[] starts = new int[rows.size() + 1];
        int[] indices = new int[(int) nonzeros()];
        double[] values = new double[indices.length];
        int row = 0;
        for (RowBlock block : rows.blocks()) {
            int base = starts[row];
            System.arraycopy(block.columns(), 0, indices, base, block.columns().length);
            block.values().copyTo(values, base, block.columns().length);
            for (int k = 1; k <= block.size(); k++) {
                starts[++row] = base + block.starts()[k];
            }
        }
        return new JoinedRows(starts, indices, values);
    }

    /** About how much memory it takes. */
    public double bytes() {
        double bytes = (double) Double.BYTES * columns.size();
        for (RowBlock block : rows.blocks()) {
            int each = Integer.BYTES
                    + (block.values().fitsBytes() || block.values().isConstant() ? 1 : Double.BYTES);
            bytes += (double) each * block.columns().length + (double) Double.BYTES * block.size();
        }
        return bytes;
    }

    /** Adds to a value for each column its terms in all rows, each row times a multiplier and a sign. */
    public void addRows(double sign, double[] multipliers, double[] sums) {
        int row = 0;
        for (RowBlock block : rows.blocks()) {
            for (int offset = 0; offset < block.size(); offset++, row++) {
                double times = sign * multipliers[row];
                int[] indices = block.columns();
                for (int k = block.starts()[offset], end = times == 0 ? k : block.starts()[offset + 1]; k < end; k++) {
                    sums[indices[k]] += times * block.values().get(k);
                }
            }
        }
    }

    /** The terms of a row. */
    public Affine form(int row) {
        return rows.block(row).form(rows.offset(row));
    }

    /** The value of a row's terms at a point. */
    public double activity(int row, double[] values) {
        return rows.block(row).activity(rows.offset(row), values);
    }

    public boolean isInteger(int column) {
        return columns.block(column).integer();
    }

    public int[] integerColumns() {
        return IntStream.range(0, columns.size()).filter(this::isInteger).toArray();
    }

    public boolean hasIntegers() {
        for (ColumnBlock block : columns.blocks()) {
            if (block.integer()) {
                return true;
            }
        }
        return false;
    }

    public Matrix relaxed() {
        return withColumns(
                columns.blocks().stream().map(ColumnBlock::continuous).toList());
    }

    public Matrix withoutObjective() {
        return withObjective(LinearObjective.NONE);
    }

    public Matrix withObjective(LinearObjective other) {
        return new Matrix(name, members, declared, rows, columns, other, notes, Formulas.NONE);
    }

    /** The same model with an objective to minimise, as an MPS file states it. */
    public Matrix minimised() {
        return withObjective(objective.minimised(columns.size()));
    }

    /** The same columns with other bounds, one of each for every column. */
    public Matrix withBounds(double[] lower, double[] upper) {
        List<ColumnBlock> blocks = new ArrayList<>();
        for (ColumnBlock block : columns.blocks()) {
            int first = columns.first(blocks.size());
            blocks.add(block.withBounds(stretch(lower, first, block), stretch(upper, first, block)));
        }
        return withColumns(blocks);
    }

    /** The same rows with other sides, one of each for every row. */
    public Matrix withSides(double[] lower, double[] upper) {
        List<RowBlock> blocks = new ArrayList<>();
        for (RowBlock block : rows.blocks()) {
            int first = rows.first(blocks.size());
            blocks.add(block.withBounds(stretch(lower, first, block), stretch(upper, first, block)));
        }
        return replacingRows(blocks);
    }

    private static CompactDoubles stretch(double[] all, int first, Block block) {
        return CompactDoubles.copyOf(Arrays.copyOfRange(all, first, first + block.size()), block.size());
    }

    /** Whether another matrix has the same terms in the same blocks of rows, so that only limits and costs can differ. */
    public boolean hasSameTerms(Matrix other) {
        List<RowBlock> some = rows.blocks();
        List<RowBlock> others = other.rows.blocks();
        boolean same = some.size() == others.size() && columnCount() == other.columnCount();
        for (int b = 0; same && b < some.size(); b++) {
            RowBlock one = some.get(b);
            RowBlock twin = others.get(b);
            same = one.size() == twin.size()
                    && Arrays.equals(one.starts(), 0, one.size() + 1, twin.starts(), 0, one.size() + 1)
                    && Arrays.equals(one.columns(), twin.columns())
                    && one.values().agreesWith(twin.values(), one.columns().length);
        }
        return same;
    }

    /** The same rows and columns, with a function applied to each lower side or bound, and another to each upper one. */
    public Matrix mappingLimits(DoubleUnaryOperator lower, DoubleUnaryOperator upper) {
        return withBounds(
                        Arrays.stream(columns.bounds(false)).map(lower).toArray(),
                        Arrays.stream(columns.bounds(true)).map(upper).toArray())
                .replacingRows(rows.blocks().stream()
                        .map(block -> block.withBounds(
                                block.lower().map(block.size(), lower),
                                block.upper().map(block.size(), upper)))
                        .toList());
    }

    /** The directions in which a solution of the relaxation can move for ever: each finite side and bound becomes 0. */
    public Matrix recessionCone() {
        DoubleUnaryOperator atOrigin = limit -> Double.isFinite(limit) ? 0 : limit;
        return relaxed().mappingLimits(atOrigin, atOrigin);
    }

    /** The linear program that is left when each integer column is held at its value. */
    public Matrix withIntegersFixed(double[] values) {
        double[] lower = columns.bounds(false);
        double[] upper = columns.bounds(true);
        for (int column = 0; column < lower.length; column++) {
            if (isInteger(column)) {
                lower[column] = values[column];
                upper[column] = values[column];
            }
        }
        return withBounds(lower, upper).relaxed();
    }

    /** The same columns under other rows. */
    public Matrix replacingRows(List<RowBlock> blocks) {
        return new Matrix(
                name, members, declared, new Axis<>(blocks, members), columns, objective, notes, Formulas.NONE);
    }

    /** The same rows over columns with other bounds or kinds. */
    public Matrix withColumns(List<ColumnBlock> blocks) {
        return new Matrix(name, members, declared, rows, new Axis<>(blocks, members), objective, notes, Formulas.NONE);
    }

    public Matrix withRows(List<RowBlock> more) {
        return new Matrix(name, members, declared, rows.with(more), columns, objective, notes, formulas);
    }

    public Matrix withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Matrix(name, members, declared, rows, columns, objective, more, formulas);
    }

    public Matrix stating(Formulas written) {
        return new Matrix(name, members, declared, rows, columns, objective, notes, written);
    }

    /** How many columns the source itself has. The auxiliary ones come after them. */
    public int ownColumns() {
        int own = 0;
        while (own < columns.blocks().size()
                && !columns.blocks().get(own).family().isAuxiliary()) {
            own++;
        }
        return columns.first(own);
    }
}
