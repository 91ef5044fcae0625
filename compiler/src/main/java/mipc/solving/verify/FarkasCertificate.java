package mipc.solving.verify;

import mipc.base.support.Tolerances;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/**
 * Checks a Farkas certificate: multipliers that add the rows up to one which no values within the bounds satisfy.
 *
 * <pre>{@code
 * x + y >= 5 and x - y >= 1, with x <= 2
 * the multipliers 1 and 1    give 2 x >= 6, where 2 x is at most 4
 * }</pre>
 *
 * @param rows the multipliers. A positive one belongs to the lower side of its row
 * @param columns those of the bounds, which cancel what the rows leave of each column. A positive one belongs to the lower bound
 * @param gap by how much the sum is missed
 */
public record FarkasCertificate(double[] rows, double[] columns, double gap) {

    /**
     * The multipliers as a certificate, or null if they are none. Solvers differ in the sign that they give them, so both are tried.
     */
    public static @Nullable FarkasCertificate of(Matrix matrix, double[] multipliers) {
        Matrix plain = matrix.withoutObjective();
        for (double noise : Multipliers.NOISES) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                FarkasCertificate signed = checked(plain, Multipliers.of(plain, multipliers, sign, noise));
                if (signed != null) {
                    return signed;
                }
            }
        }
        return null;
    }

    private static @Nullable FarkasCertificate checked(Matrix matrix, Multipliers multipliers) {
        double excess = 0;
        double size = 0;
        for (int row = 0; row < multipliers.rows().length; row++) {
            double term = multipliers.rows()[row] * multipliers.sides()[row];
            excess += term;
            size += Math.abs(term);
        }
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        double[] ofBounds = new double[lower.length];
        for (int column = 0; column < lower.length; column++) {
            double weight = multipliers.reduced()[column];
            ofBounds[column] = multipliers.cancels(column) ? 0 : weight;
            double bound = multipliers.cancels(column)
                    ? Math.max(lower[column], Math.min(upper[column], 0))
                    : weight > 0 ? lower[column] : upper[column];
            excess += weight * bound;
            size += multipliers.magnitudes()[column] * Math.abs(bound);
        }
        return excess > Tolerances.ARITHMETIC * size
                ? new FarkasCertificate(multipliers.rows(), ofBounds, excess)
                : null;
    }

    /** The multipliers for one row that is out of the bounds' reach, which takes no solve; or null. */
    public static double @Nullable [] ofOneRow(Matrix matrix) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        int index = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int row = 0; row < block.size(); row++, index++) {
                boolean above = staysAbove(block, row, 1, lower, upper);
                if (above || staysAbove(block, row, -1, lower, upper)) {
                    double[] multipliers = new double[matrix.rowCount()];
                    multipliers[index] = above ? -1 : 1;
                    return multipliers;
                }
            }
        }
        return null;
    }

    private static boolean staysAbove(RowBlock block, int row, int sign, double[] lower, double[] upper) {
        double excess = -sign * (sign > 0 ? block.upper() : block.lower()).get(row);
        double size = Math.abs(excess);
        for (int k = block.starts()[row]; k < block.starts()[row + 1] && Double.isFinite(size); k++) {
            double weight = sign * block.values().get(k);
            double term = weight * (weight > 0 ? lower : upper)[block.columns()[k]];
            excess += term;
            size += Math.abs(term);
        }
        return excess > Tolerances.ARITHMETIC * size;
    }
}
