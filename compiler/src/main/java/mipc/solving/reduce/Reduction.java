package mipc.solving.reduce;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.formats.solution.Solution;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.relax.Forcing;

/**
 * Tighter bounds for the columns of a matrix, and so a smaller one. It lacks the columns that are 0, and the rows that cannot
 * be violated any more. All else keeps its name.
 */
public final class Reduction {
    private final double[] lower;
    private final double[] upper;
    private final int[] kept;

    /** For each column, its number in the smaller matrix, or -1. */
    private final int[] places;

    private Reduction(double[] lower, double[] upper, boolean[] zero) {
        this.lower = lower;
        this.upper = upper;
        // A file needs one column, and should have one that the whole has too.
        int[] others =
                IntStream.range(0, zero.length).filter(column -> !zero[column]).toArray();
        this.kept = others.length == 0 && zero.length > 0 ? new int[] {0} : others;
        this.places = Submatrix.places(zero.length, kept);
    }

    /** The columns that these bounds hold at 0 go, and so do those that the rows then force to 0. It keeps the arrays. */
    public static Reduction to(Matrix matrix, double[] lower, double[] upper) {
        return new Reduction(lower, upper, spreadZeros(matrix, lower, upper));
    }

    /** Gives the upper bound 0 to each column that is forced to 0, and tells which columns are 0. */
    static boolean[] spreadZeros(Matrix matrix, double[] lower, double[] upper) {
        boolean[] zero = new boolean[lower.length];
        for (int column = 0; column < zero.length; column++) {
            zero[column] = lower[column] == 0 && upper[column] == 0;
        }
        Forcing.spread(matrix, lower, zero);
        for (int column = 0; column < zero.length; column++) {
            upper[column] = zero[column] ? 0 : upper[column];
        }
        return zero;
    }

    /** The share of the columns that is left. */
    public double share() {
        return (double) kept.length / places.length;
    }

    /** The values of the columns that are left. */
    public double[] restrict(double[] values) {
        return Arrays.stream(kept).mapToDouble(column -> values[column]).toArray();
    }

    /** The values of all columns. */
    public double[] expand(double[] values) {
        return Arrays.stream(places)
                .mapToDouble(place -> place < 0 ? 0 : values[place])
                .toArray();
    }

    /** A solution of the smaller matrix as one of the whole. Its dual values would prove nothing there. */
    public Solution expand(Solution solution) {
        Solution.Point point = solution.point();
        if (point == null) {
            return solution;
        }
        float[] errors = new float[places.length];
        for (int k = 0; k < kept.length; k++) {
            errors[kept[k]] = point.errors()[k];
        }
        return solution.restated(new Solution.Point(expand(point.values()), errors, null, point.mayBeCut()), -1);
    }

    /** The smaller matrix. The whole may have gained rows since this was made. */
    public Matrix apply(Matrix whole) {
        Axis<RowBlock> rows = whole.rows();
        int[] needed = IntStream.range(0, rows.size())
                .filter(row -> canBeViolated(rows.block(row), rows.offset(row)))
                .toArray();
        return Submatrix.of(whole, needed, kept, lower, upper);
    }

    private boolean canBeViolated(RowBlock block, int row) {
        double least = 0;
        double most = 0;
        int[] columns = block.columns();
        for (int k = block.starts()[row], end = block.starts()[row + 1]; k < end; k++) {
            if (places[columns[k]] >= 0) {
                double value = block.values().get(k);
                least += value * (value > 0 ? lower : upper)[columns[k]];
                most += value * (value > 0 ? upper : lower)[columns[k]];
            }
        }
        return !(least >= block.lower().get(row) && most <= block.upper().get(row));
    }
}
