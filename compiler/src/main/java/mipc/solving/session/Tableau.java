package mipc.solving.session;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.solving.highs.HighsHost;
import mipc.solving.highs.HighsHost.HostCall;
import org.jspecify.annotations.Nullable;

/**
 * How the basic variables of a linear program move with the others. The embedded HiGHS solves with the basis. The variables
 * are the rows' activities, from 0, and then the columns.
 */
public final class Tableau {
    /** The places of the four lists of values among the results of {@code Highs_getRanging}. */
    private static final int[] LISTS = {4, 0, 20, 16};

    private static final int RESULTS = 24;

    private final Matrix matrix;
    private final int rows;

    /** Null if the basis is the identity, which needs no solver. */
    private final @Nullable Highs highs;

    /** The basic variable at each position, and the position of each basic variable. */
    private final int[] basic;

    private final int[] positions;

    private Tableau(Matrix matrix, @Nullable Highs highs, int[] basic) {
        this.matrix = matrix;
        this.rows = matrix.rowCount();
        this.highs = highs;
        this.basic = basic;
        this.positions = new int[rows + matrix.columnCount()];
        for (int position = 0; position < basic.length; position++) {
            positions[basic[position]] = position;
        }
    }

    /** The tableau of the basis in which no column is. */
    public static Tableau ofRows(Matrix matrix) {
        return new Tableau(matrix, null, IntStream.range(0, matrix.rowCount()).toArray());
    }

    /** The tableau of the basis that a session of the whole matrix has. Null unless it is this one: HiGHS mends a singular basis. */
    public static @Nullable Tableau of(SolverSession session, Matrix matrix, BitSet basicRows, BitSet basicColumns) {
        int rows = matrix.rowCount();
        // HiGHS lists a column as itself, and a row as its complement.
        int[] found = new int[rows];
        boolean same = session.rows().length == rows
                && session.highs().ask("getBasicVariables", new HighsHost.Filled(found)) >= 0
                && IntStream.of(found).allMatch(k -> k < 0 ? basicRows.get(~k) : basicColumns.get(k));
        return same
                ? new Tableau(
                        matrix,
                        session.highs(),
                        IntStream.of(found).map(k -> k < 0 ? ~k : rows + k).toArray())
                : null;
    }

    /** The ratio tests of a whole optimal tableau at once: the least and the greatest costs, and then sides. Null without one. */
    public static double @Nullable [][] limits(SolverSession session, Deadline deadline) {
        double[][] found = new double[RESULTS][0];
        for (int k = 0; k < LISTS.length; k++) {
            found[LISTS[k]] = new double[(k < 2 ? session.columns() : session.rows()).length];
        }
        Object[] arguments = Arrays.stream(found).map(HighsHost.Filled::new).toArray();
        return session.highs().call(deadline, new HostCall("getRanging", arguments))[0] < 0
                ? null
                : IntStream.of(LISTS).mapToObj(list -> found[list]).toArray(double[][]::new);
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
            double[] unit = new double[matrix.columnCount()];
            unit[variable - rows] = 1;
            Arrays.setAll(rates, row -> matrix.activity(row, unit));
            return rates;
        }
        rates = variable < rows
                ? solve(highs, "getBasisInverseCol", variable)
                : solve(highs, "getReducedColumn", variable - rows);
        for (int position = 0; position < rows; position++) {
            rates[position] *= -sign(basic[position]) * sign(variable);
        }
        return rates;
    }

    /** By how much a basic variable rises for each unit of each other variable. The entries of basic ones mean nothing. */
    public double[] row(int variable) {
        double[] inverse = highs == null ? new double[rows] : solve(highs, "getBasisInverseRow", positions[variable]);
        if (highs == null) {
            inverse[variable] = 1;
        }
        double[] rates = new double[positions.length];
        for (int row = 0; row < rows; row++) {
            if (inverse[row] != 0) {
                rates[row] = sign(variable) * inverse[row];
                SparseRow terms = SparseRow.of(matrix, row);
                for (int k = terms.from(); k < terms.to(); k++) {
                    rates[rows + terms.columns()[k]] -=
                            rates[row] * terms.values().get(k);
                }
            }
        }
        return rates;
    }

    private double[] solve(Highs solver, String function, int index) {
        double[] result = new double[rows];
        if (solver.ask(function, index, new HighsHost.Filled(result), Highs.NONE, Highs.NONE) < 0) {
            throw Highs.crashed(function + " failed");
        }
        return result;
    }
}
