package mipc.solving.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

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
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int offset = 0; offset < block.size(); offset++, row++) {
                for (int k = block.starts()[offset]; k < block.starts()[offset + 1]; k++) {
                    priced[block.columns()[k]] +=
                            duals.rows()[row] * block.values().get(k);
                }
            }
        }
        return IntStream.range(0, matrix.columns().size())
                        .mapToDouble(column ->
                                priced[column] * matrix.objective().costs().get(column))
                        .sum()
                < 0;
    }
}
