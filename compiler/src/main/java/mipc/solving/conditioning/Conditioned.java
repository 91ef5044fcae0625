package mipc.solving.conditioning;

import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A model as a solver is to get it, and the way back to the original.
 *
 * @param origin empty if the model is as it was, as the scales then are
 */
public record Conditioned(
        Matrix original,
        Matrix matrix,
        double[] origin,
        double[] columnScales,
        double[] rowScales,
        double costScale,
        double offset,
        boolean relaxed) {

    public static Conditioned unchanged(Matrix matrix) {
        double[] none = {};
        return new Conditioned(matrix, matrix, none, none, none, 1, 0, false);
    }

    public boolean isChanged() {
        return origin.length > 0;
    }

    /** Whether it has solutions that the original lacks, or lower costs. Its bound holds, but its answer may not. */
    public boolean isRelaxation() {
        return relaxed;
    }

    /** What so much of its objective is worth in the original's. */
    public double inOriginalUnits(double amount) {
        return amount / costScale;
    }

    /** A point of the original in its own terms. */
    public double[] conditioned(double[] values) {
        double[] own = values.clone();
        for (int column = 0; column < origin.length; column++) {
            own[column] = (values[column] - origin[column]) / columnScales[column];
        }
        return own;
    }

    /** A value of its objective in the original's terms. */
    public double restore(double value) {
        return value / costScale + original.objective().sign() * offset;
    }

    /** Multipliers of its rows as those of the original's, but for a common factor. */
    public double[] restoreMultipliers(double[] multipliers) {
        double[] restored = multipliers.clone();
        for (int row = 0; row < rowScales.length; row++) {
            restored[row] *= rowScales[row] / costScale;
        }
        return restored;
    }

    /** A solver's answer in the original's terms. */
    public Solution restore(Solution solution) {
        Solution.Point point = solution.point();
        return isChanged()
                ? solution.withPoint(point == null ? null : restore(point)).withBound(restore(solution.bound()))
                : solution;
    }

    private Solution.Point restore(Solution.Point point) {
        double[] values = point.values().clone();
        float[] errors = point.errors().clone();
        for (int column = 0; column < origin.length; column++) {
            values[column] = origin[column] + columnScales[column] * values[column];
            errors[column] *= (float) columnScales[column];
        }
        return new Solution.Point(values, errors, restore(point.duals()), point.mayBeCut());
    }

    /** The reduced costs are worked out afresh, since the solver may have seen other costs and fewer terms. */
    private Solution.@Nullable Duals restore(Solution.@Nullable Duals duals) {
        if (duals == null) {
            return null;
        }
        double[] rows = restoreMultipliers(duals.rows());
        double[] reduced = new double[duals.columns().length];
        for (int column = 0; column < origin.length; column++) {
            reduced[column] = original.objective().minimisedCost(column);
        }
        original.addRows(-1, rows, reduced);
        for (int column = 0; column < origin.length; column++) {
            boolean none = duals.basicColumns().get(column)
                    || (duals.columns()[column] == 0
                            && !relaxed
                            && matrix.columns().lower(column) < matrix.columns().upper(column));
            reduced[column] = none ? 0 : reduced[column];
        }
        return duals.withValues(rows, reduced);
    }
}
