package mipc.formats.compare;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import mipc.formats.compare.Pairing.NamedAxis;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.PortableNames;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.matrix.RowBlock;

/**
 * One of two matrices that are compared, without what only its format forced on it. Of the rows and columns of a file that
 * the other matrix lacks, these are no difference:
 *
 * <pre>{@code
 * a column that is fixed at 1 and in no row    holds the objective's constant
 * a row r.ub with the terms of r               holds the upper side of r
 * a row without terms that holds               says nothing
 * }</pre>
 */
final class Comparand {
    final Matrix matrix;
    final BitSet formalRows = new BitSet();
    final BitSet formalColumns = new BitSet();
    private final FileLayout layout;
    private final Map<Integer, Double> upperSides = new HashMap<>();
    private double constant;

    Comparand(Matrix matrix) {
        this.matrix = matrix;
        this.layout = new FileLayout(matrix);
        this.constant = matrix.objective().constant();
    }

    boolean isFile() {
        return matrix.columns().givenNames() != null || matrix.rows().givenNames() != null;
    }

    NamedAxis rows() {
        return new NamedAxis(matrix.rows(), layout.rowNames(), matrix.members());
    }

    NamedAxis columns() {
        return new NamedAxis(matrix.columns(), layout.columnNames(), matrix.members());
    }

    double constant() {
        return constant;
    }

    double upperSide(int row, double stated) {
        return upperSides.isEmpty() ? stated : upperSides.getOrDefault(row, stated);
    }

    /** Takes the partners of its rows and of its columns. */
    void findFormalities(int[] rowPartners, int[] columnPartners) {
        if (!isFile()) {
            return;
        }
        Axis<RowBlock> rows = matrix.rows();
        for (int row = 0; row < rows.size(); row++) {
            if (rowPartners[row] < 0
                    && (joinsItsRow(row, rowPartners)
                            || (terms(row).isEmpty() && rows.lower(row) <= 0 && rows.upper(row) >= 0))) {
                formalRows.set(row);
            }
        }
        Axis<ColumnBlock> columns = matrix.columns();
        for (int column = 0; column < columns.size(); column++) {
            if (columnPartners[column] < 0
                    && columns.lower(column) == 1
                    && columns.upper(column) == 1
                    && layout.transpose().starts()[column] == layout.transpose().starts()[column + 1]) {
                formalColumns.set(column);
                constant += matrix.cost(column);
            }
        }
    }

    private boolean joinsItsRow(int row, int[] partners) {
        Axis<RowBlock> rows = matrix.rows();
        String name = layout.rowNames().get(row);
        int own = !name.endsWith(PortableNames.UPPER_SIDE)
                ? -1
                : layout.rowNames().find(name, 0, name.length() - PortableNames.UPPER_SIDE.length(), -1);
        if (own < 0
                || partners[own] < 0
                || Double.isFinite(rows.upper(own))
                || Double.isFinite(rows.lower(row))
                || !terms(own).equals(terms(row))) {
            return false;
        }
        upperSides.put(own, rows.upper(row));
        return true;
    }

    private Map<Integer, Double> terms(int row) {
        RowBlock block = matrix.rows().block(row);
        int offset = matrix.rows().offset(row);
        Map<Integer, Double> terms = new HashMap<>();
        for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
            terms.put(block.columns()[k], block.values().get(k));
        }
        return terms;
    }

    /** The size of each family, without the formalities. One that is nothing else is left out. */
    Map<String, CountedSize> sizes() {
        Map<String, CountedSize> sizes = CountedSize.byFamily(matrix);
        formalRows.stream()
                .forEach(row ->
                        takeOut(sizes, matrix.rows().block(row), 1, terms(row).size()));
        formalColumns.stream().forEach(column -> takeOut(sizes, matrix.columns().block(column), 0, 0));
        return sizes;
    }

    private static void takeOut(Map<String, CountedSize> sizes, Block block, int rows, int terms) {
        sizes.computeIfPresent(block.family().owner(), (name, size) -> {
            CountedSize rest = CountedSize.of(
                    size.built().plus(new MatrixSize(-rows, 0, 0, 0, rows - 1L, -terms, Double.POSITIVE_INFINITY, 0)));
            return rest.rows() + rest.columns() == 0 ? null : rest;
        });
    }
}
