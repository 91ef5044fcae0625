package mipc.solving.verify;

import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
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
    /** Null for an integer program, and without dual values. */
    public static @Nullable Optimality of(Matrix matrix, Solution.Point point) {
        Solution.Duals duals = point.duals();
        if (duals == null || matrix.hasIntegers()) {
            return null;
        }
        // The duals of a maximised model are for the negated costs of an MPS file, or for the true ones of an LP file.
        Optimality negated = of(matrix, point, Multipliers.of(matrix, duals.rows(), 1, 0), duals.precision());
        if (negated.proved || !matrix.objective().maximize()) {
            return negated;
        }
        Optimality plain = of(matrix, point, Multipliers.of(matrix, duals.rows(), -1, 0), duals.precision());
        return plain.proved || (plain.flaw.isEmpty() && !negated.flaw.isEmpty()) ? plain : negated;
    }

    private static Optimality of(Matrix matrix, Solution.Point point, Multipliers multipliers, double precision) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        double unit = 1 / matrix.objective().scale(lower.length);
        double tolerance = Tolerances.OPTIMALITY * unit;
        double allowed = Tolerances.OPTIMALITY
                        * Math.max(unit, Math.abs(matrix.objective().terms(point.values(), lower.length)))
                + Tolerances.GAP * matrix.objective().magnitudes(point.values(), lower.length);
        double gap = multipliers.gapOfRows(matrix, point);
        int flaw = -1;
        for (int column = 0; column < lower.length; column++) {
            double cost = multipliers.reduced()[column];
            double magnitude = multipliers.magnitudes()[column];
            double side = cost > 0 ? lower[column] : upper[column];
            double excess = Math.abs(cost) - (10 * Tolerances.RELATIVE + 2 * precision) * magnitude;
            if (!(excess <= 0) && Double.isFinite(side)) {
                gap += excess * Math.max(0, Math.abs(point.values()[column] - side) - point.errors()[column]);
            } else if (!(excess <= tolerance + 10 * Tolerances.VALUE * magnitude)
                    && (flaw < 0 || Math.abs(cost) > Math.abs(multipliers.reduced()[flaw]))) {
                flaw = column;
            }
        }
        return new Optimality(
                flaw < 0 && gap <= allowed, flaw < 0 ? "" : matrix.columns().label(flaw), gap);
    }

    /**
     * The duals without their noise, if they prove a solution optimal by a check that allows nothing absolute, and so suits
     * numbers of any size. Otherwise null. They must be for the costs to be minimised.
     */
    public static Solution.@Nullable Duals provingRelatively(
            Matrix matrix, Solution.Point point, Solution.Duals duals) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        double objective = matrix.objective().terms(point.values(), lower.length);
        double allowed = Tolerances.GAP
                        * Math.min(
                                Math.abs(objective),
                                Math.abs(objective + matrix.objective().constant()))
                + Tolerances.ARITHMETIC * matrix.objective().magnitudes(point.values(), lower.length);
        for (double noise : Multipliers.NOISES) {
            Multipliers multipliers = Multipliers.of(matrix, duals.rows(), 1, noise);
            double gap = Math.abs(multipliers.gapOfRows(matrix, point));
            for (int column = 0; column < lower.length; column++) {
                double cost = multipliers.reduced()[column];
                if (multipliers.cancels(column)) {
                    // A cost that is lost among far larger terms has not been priced at all.
                    double own = matrix.objective().minimisedCost(column);
                    cost = Math.abs(own) < Tolerances.VALUE * multipliers.magnitudes()[column] ? own : 0;
                }
                double way = Math.abs(point.values()[column] - (cost > 0 ? lower[column] : upper[column]));
                gap += cost == 0 ? 0 : Math.abs(cost) * Math.max(0, way - point.errors()[column]);
            }
            if (gap <= allowed) {
                return duals.withValues(multipliers.rows(), duals.columns());
            }
        }
        return null;
    }

    /** A clause such as "the dual values are feasible, and leave no gap". */
    public String describe() {
        return !flaw.isEmpty()
                ? "the dual values are not feasible at " + flaw
                : "the dual values are feasible, "
                        + (proved ? "and leave no gap" : "and leave a gap of " + Numerals.general(gap, 3));
    }
}
