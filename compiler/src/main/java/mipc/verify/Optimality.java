package mipc.verify;

import java.util.Arrays;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solution.Solution;
import mipc.support.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * What the dual values say of a feasible solution of a linear program. They prove it optimal if they are feasible and
 * give the same objective. The reduced costs are computed here, so nothing but the rows' duals is taken on trust, and
 * wrong ones can only fail to prove.
 *
 * <pre>{@code
 * minimise 2 x where x + y >= 3, 0 <= y <= 1 and x >= 0    the solution is x = 2, y = 1, and the dual value is 2
 * reduced costs    0 for x, and -2 for y, which presses against a bound that y has
 * gap              2 * (x + y - 3) + 2 * (1 - y) = 0, so the solution is optimal
 * }</pre>
 *
 * @param flaw where the duals are infeasible, or else empty
 * @param gap how far the objective is from the bound that they give
 */
public record Optimality(boolean proved, String flaw, double gap) {
    /** Ten times the solvers' own tolerance on reduced costs. */
    private static final double TOLERANCE = 1e-6;

    /** Of the magnitudes in a reduced cost: what is smaller is rounding. */
    private static final double ROUNDING = 1e-10;

    /** Null for an integer program, and without dual values. */
    public static @Nullable Optimality of(Matrix matrix, Solution.Point point) {
        Solution.Duals duals = point.duals();
        if (duals == null || matrix.hasIntegers()) {
            return null;
        }
        // The duals of a maximised model are for the negated costs of an MPS file, or for the true ones of an LP file.
        Optimality negated = new DualCheck(matrix, point, duals).run(1);
        if (negated.proved || !matrix.objective().maximize()) {
            return negated;
        }
        Optimality plain = new DualCheck(matrix, point, duals).run(-1);
        return plain.proved || (plain.flaw.isEmpty() && !negated.flaw.isEmpty()) ? plain : negated;
    }

    /** A clause such as "the dual values are feasible, and leave no gap". */
    public String describe() {
        return !flaw.isEmpty()
                ? "the dual values are not feasible at " + flaw
                : "the dual values are feasible, "
                        + (proved ? "and leave no gap" : "and leave a gap of " + Numerals.general(gap, 3));
    }

    /** One pass, with the costs to be minimised. */
    private static final class DualCheck {
        private final Matrix matrix;
        private final Solution.Point point;
        private final Solution.Duals duals;
        private final double[] reduced;
        private final double[] magnitudes;
        private double gap;

        DualCheck(Matrix matrix, Solution.Point point, Solution.Duals duals) {
            this.matrix = matrix;
            this.point = point;
            this.duals = duals;
            this.reduced = new double[matrix.columns().size()];
            Arrays.setAll(
                    reduced,
                    column -> matrix.objective().sign()
                            * matrix.objective().costs().get(column));
            this.magnitudes = Arrays.stream(reduced).map(Math::abs).toArray();
        }

        Optimality run(double sign) {
            double objective = 0;
            double size = 0;
            for (int column = 0; column < reduced.length; column++) {
                objective += reduced[column] * point.values()[column];
                size += Math.abs(reduced[column] * point.values()[column]);
            }
            int row = 0;
            for (RowBlock block : matrix.rows().blocks()) {
                for (int offset = 0; offset < block.size(); offset++, row++) {
                    price(block, offset, sign * duals.rows()[row]);
                }
            }
            double unit = 1 / matrix.objective().scale(reduced.length);
            int flaw = columns(TOLERANCE * unit);
            boolean closed = gap <= TOLERANCE * Math.max(unit, Math.abs(objective)) + Verifier.RELATIVE * size;
            return new Optimality(
                    flaw < 0 && closed, flaw < 0 ? "" : matrix.columns().label(flaw), gap);
        }

        /** A dual that presses against a side which its row lacks counts as 0. If that matters, a reduced cost shows it. */
        private void price(RowBlock block, int row, double dual) {
            double side = (dual > 0 ? block.lower() : block.upper()).get(row);
            if (dual == 0 || Double.isInfinite(side)) {
                return;
            }
            double activity = 0;
            double error = 0;
            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                int column = block.columns()[k];
                double coefficient = block.values().get(k);
                reduced[column] -= dual * coefficient;
                magnitudes[column] += Math.abs(dual * coefficient);
                activity += coefficient * point.values()[column];
                error += Math.abs(coefficient) * (point.errors()[column] + 1e-13 * Math.abs(point.values()[column]));
            }
            gap += Math.max(0, dual * (activity - side) - Math.abs(dual) * error);
        }

        /** Adds the columns' share of the gap, and gives the worst one that could improve without end, or -1. */
        private int columns(double tolerance) {
            double[] lower = matrix.columns().bounds(false);
            double[] upper = matrix.columns().bounds(true);
            int flaw = -1;
            for (int column = 0; column < reduced.length; column++) {
                double cost = reduced[column];
                double side = cost > 0 ? lower[column] : upper[column];
                double excess = Math.abs(cost) - (ROUNDING + 2 * duals.precision()) * magnitudes[column];
                if (!(excess <= 0) && Double.isFinite(side)) {
                    gap += excess * Math.max(0, Math.abs(point.values()[column] - side) - point.errors()[column]);
                } else if (!(excess <= tolerance + 1e-8 * magnitudes[column])
                        && (flaw < 0 || Math.abs(cost) > Math.abs(reduced[flaw]))) {
                    flaw = column;
                }
            }
            return flaw;
        }
    }
}
