package mipc.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.CompactDoubles;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Rescales a model by powers of two, which changes no digit, so that solvers' absolute tolerances suit it.
 *
 * <pre>{@code
 * costs          3e-7 and 5e-6, which a solver would take for none
 * times 2^22     1.26 and 21.0, which it is given
 * its answer     has the same values, and its bound and duals are divided by 2^22
 * }</pre>
 */
public final class Scaling {
    private final Matrix original;
    private final Matrix scaled;
    private final double costs;
    private final double @Nullable [] rows;

    private Scaling(Matrix original, Matrix scaled, double costs, double @Nullable [] rows) {
        this.original = original;
        this.scaled = scaled;
        this.costs = costs;
        this.rows = rows;
    }

    public static Scaling none(Matrix matrix) {
        return new Scaling(matrix, matrix, 1, null);
    }

    /** Scales small costs up. A large constant would then drown them, so it is left out unless a gap is measured on it. */
    public static Scaling ofCosts(Matrix matrix, boolean needsConstant) {
        LinearObjective objective = matrix.objective();
        double factor = objective.scale(matrix.columns().size());
        return factor == 1
                ? none(matrix)
                : new Scaling(
                        matrix,
                        matrix.withObjective((needsConstant && Math.abs(factor * objective.constant()) < 1e15
                                        ? objective
                                        : objective.withoutConstant())
                                .times(factor, matrix.columns().size())),
                        factor,
                        null);
    }

    /** Also scales up each row whose coefficients are all below 1. */
    Scaling withRows() {
        double[] factors = new double[scaled.rows().size()];
        Arrays.fill(factors, 1);
        List<RowBlock> blocks = new ArrayList<>();
        for (RowBlock block : scaled.rows().blocks()) {
            // Most blocks have no small coefficient, and need no copy.
            if (block.smallest() >= 1) {
                blocks.add(block);
                continue;
            }
            int first = scaled.rows().first(blocks.size());
            double[] values = new double[block.columns().length];
            double[] lower = new double[block.size()];
            double[] upper = new double[block.size()];
            for (int row = 0; row < block.size(); row++) {
                double largest = block.largest(row);
                double factor = largest == 0 || largest >= 1 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
                factors[first + row] = factor;
                lower[row] = factor * block.lower().get(row);
                upper[row] = factor * block.upper().get(row);
                for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                    values[k] = factor * block.values().get(k);
                }
            }
            blocks.add(new RowBlock(
                    block.family(),
                    block.size(),
                    block.subscripts(),
                    CompactDoubles.copyOf(lower, lower.length),
                    CompactDoubles.copyOf(upper, upper.length),
                    block.starts(),
                    block.columns(),
                    CompactDoubles.copyOf(values, values.length),
                    block.smallest(),
                    Math.max(2, block.largest())));
        }
        return new Scaling(original, scaled.replacingRows(blocks), costs, factors);
    }

    public Matrix matrix() {
        return scaled;
    }

    public boolean changesCosts() {
        return costs != 1;
    }

    /** A solution of the scaled model, as one of the original. */
    public Solution restore(Solution solution) {
        if (costs == 1 && rows == null) {
            return solution;
        }
        Solution.Point point = solution.point();
        Solution.Duals duals = point == null ? null : point.duals();
        if (point != null && duals != null) {
            double[] ofRows = IntStream.range(0, duals.rows().length)
                    .mapToDouble(row -> duals.rows()[row] * (rows == null ? 1 : rows[row]) / costs)
                    .toArray();
            point = new Solution.Point(
                    point.values(),
                    point.errors(),
                    new Solution.Duals(
                            ofRows,
                            Arrays.stream(duals.columns())
                                    .map(cost -> cost / costs)
                                    .toArray(),
                            duals.basicRows(),
                            duals.basicColumns(),
                            duals.precision()),
                    point.mayBeCut());
        }
        return solution.withPoint(point).withBound(restore(solution.bound()));
    }

    /** The same for a value of the objective. */
    public double restore(double value) {
        return value / costs
                + (original.objective().constant() - scaled.objective().constant() / costs);
    }
}
