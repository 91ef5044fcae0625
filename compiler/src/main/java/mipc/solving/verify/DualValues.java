package mipc.solving.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;

/**
 * The dual values of a linear program in the model's own sign: what its objective gains for each unit by which a row's
 * side or a column's bound rises.
 */
public record DualValues(double[] shadowPrices, double[] reducedCosts) {
    public static DualValues of(Matrix matrix, Solution.Duals duals) {
        double sign = matrix.objective().maximize() && isNegated(matrix, duals) ? -1 : 1;
        return new DualValues(times(sign, duals.rows()), times(sign, duals.columns()));
    }

    private static double[] times(double sign, double[] values) {
        return Arrays.stream(values).map(value -> sign * value + 0.0).toArray();
    }

    /** Whether the duals price the negated costs of an MPS file, and not the true ones of an LP file. */
    private static boolean isNegated(Matrix matrix, Solution.Duals duals) {
        double[] priced = duals.columns().clone();
        matrix.addRows(1, duals.rows(), priced);
        return IntStream.range(0, matrix.columnCount())
                        .mapToDouble(column -> priced[column] * matrix.cost(column))
                        .sum()
                < 0;
    }
}
