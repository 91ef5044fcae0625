package mipc.solving.session;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/**
 * How the basic variables of a linear program move with the others. The embedded HiGHS solves with the basis. The variables
 * are the rows' activities, from 0, and then the columns.
 */
public final class Tableau implements AutoCloseable {
    private final Matrix matrix;
    private final int rows;

    /** Null if no column is basic, so that the basis is the identity. */
    private final @Nullable Highs highs;

    /** The basic variable at each position, and the position of each basic variable. */
    private final int[] basic;

    private final int[] positions;

    private Tableau(Matrix matrix, @Nullable Highs highs, int[] basic) {
        this.matrix = matrix;
        this.rows = matrix.rows().size();
        this.highs = highs;
        this.basic = basic;
        this.positions = new int[rows + matrix.columns().size()];
        for (int position = 0; position < basic.length; position++) {
            positions[basic[position]] = position;
        }
    }

    /** Null if those rows and columns are no basis. */
    public static @Nullable Tableau of(Matrix matrix, BitSet basicRows, BitSet basicColumns) {
        int rows = matrix.rows().size();
        if (basicRows.cardinality() + basicColumns.cardinality() != rows) {
            return null;
        }
        if (basicColumns.isEmpty()) {
            return new Tableau(matrix, null, IntStream.range(0, rows).toArray());
        }
        Highs highs = Highs.of(matrix.relaxed().withoutObjective());
        highs.start(
                HighsBasis.statuses(matrix.columns(), basicColumns, column -> 0),
                HighsBasis.statuses(matrix.rows(), basicRows, row -> 0));
        int[] found = highs.basicVariables();
        // HiGHS mends a singular basis, which is then another.
        if (found == null || !IntStream.of(found).allMatch(k -> k < 0 ? basicRows.get(~k) : basicColumns.get(k))) {
            highs.close();
            return null;
        }
        return new Tableau(
                matrix,
                highs,
                IntStream.of(found).map(k -> k < 0 ? ~k : rows + k).toArray());
    }

    /** The variable at a position of {@link #column}. */
    public int basic(int position) {
        return basic[position];
    }

    /** HiGHS's own variable for a row is the negated activity. */
    private int sign(int variable) {
        return variable < rows ? -1 : 1;
    }

    /** By how much each basic variable rises for each unit by which one that is not basic does. */
    public double[] column(int variable) {
        double[] rates = new double[rows];
        if (highs == null) {
            double[] unit = new double[matrix.columns().size()];
            unit[variable - rows] = 1;
            Arrays.setAll(rates, row -> matrix.activity(row, unit));
            return rates;
        }
        rates = variable < rows
                ? highs.solveWithBasis("getBasisInverseCol", variable)
                : highs.solveWithBasis("getReducedColumn", variable - rows);
        for (int position = 0; position < rows; position++) {
            rates[position] *= -sign(basic[position]) * sign(variable);
        }
        return rates;
    }

    /** By how much a basic variable rises for each unit of each other variable. The entries of basic ones mean nothing. */
    public double[] row(int variable) {
        double[] inverse =
                highs == null ? new double[rows] : highs.solveWithBasis("getBasisInverseRow", positions[variable]);
        if (highs == null) {
            inverse[variable] = 1;
        }
        double[] rates = new double[positions.length];
        for (int row = 0; row < rows; row++) {
            if (inverse[row] != 0) {
                double weight = sign(variable) * inverse[row];
                RowBlock block = matrix.rows().block(row);
                int offset = matrix.rows().offset(row);
                rates[row] = weight;
                for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
                    rates[rows + block.columns()[k]] -= weight * block.values().get(k);
                }
            }
        }
        return rates;
    }

    @Override
    public void close() {
        if (highs != null) {
            highs.close();
        }
    }
}
