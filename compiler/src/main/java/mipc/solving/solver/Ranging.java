package mipc.solving.solver;

import mipc.solving.session.Highs;
import java.util.Arrays;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/**
 * How far each cost and each right-hand side of a linear program can move alone, while its basis stays optimal. The
 * embedded HiGHS works that out, whichever solver found the solution.
 *
 * @param vertex the solution of that basis, with its dual values
 */
public record Ranging(
        Solution.Point vertex, double[] costLower, double[] costUpper, double[] rhsLower, double[] rhsUpper) {
    /** The places of the four lists of values among the results of {@code Highs_getRanging}. */
    private static final int COST_UP = 0;

    private static final int COST_DOWN = 4;
    private static final int ROW_UP = 16;
    private static final int ROW_DOWN = 20;
    private static final int RESULTS = 24;

    /** Starts from the basis of a solution, or else from its values. Null if no optimal basis is found in time. */
    public static @Nullable Ranging of(Matrix matrix, Solution.Point point, Deadline deadline) {
        int columns = matrix.columns().size();
        double scale = matrix.objective().scale(columns);
        Matrix minimised = matrix.withObjective(
                        matrix.objective().withoutConstant().times(scale, columns))
                .minimised();
        try (Highs highs = Highs.of(minimised, deadline)) {
            highs.set("solver", "simplex");
            highs.set("presolve", "off");
            highs.start(matrix, point);
            if (matrix.nonzeros() == 0 && columns > 0) {
                // Without any term HiGHS would not use the simplex method, and so have nothing to range.
                highs.addRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, new int[] {0}, new double[] {1});
            }
            Solution.Duals duals = highs.run(deadline) == SolverStatus.OPTIMAL ? highs.duals() : null;
            double[][] found = new double[RESULTS][0];
            for (int list : List.of(COST_UP, COST_DOWN, ROW_UP, ROW_DOWN)) {
                found[list] = new double[list < ROW_UP ? columns : highs.rows()];
            }
            if (duals == null || !highs.range(found, deadline)) {
                return null;
            }
            double unit = matrix.objective().sign() / scale;
            Ranging ranging = new Ranging(
                    Solution.Point.exact(
                            highs.values(),
                            new Solution.Duals(
                                    times(unit, duals.rows()),
                                    times(unit, duals.columns()),
                                    duals.basicRows(),
                                    duals.basicColumns(),
                                    0)),
                    times(unit, found[unit > 0 ? COST_DOWN : COST_UP]),
                    times(unit, found[unit > 0 ? COST_UP : COST_DOWN]),
                    found[ROW_DOWN],
                    found[ROW_UP]);
            ranging.mend(matrix, duals);
            return ranging;
        }
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value + 0.0).toArray();
    }

    /**
     * For a basic row HiGHS says how far its activity could be forced, and what is wanted is how far its side can move: up
     * to the activity, and away from it without end. The cost of a fixed column changes no basis.
     */
    private void mend(Matrix matrix, Solution.Duals duals) {
        Axis<RowBlock> rows = matrix.rows();
        duals.basicRows().get(0, rows.size()).stream().forEach(row -> {
            double activity = matrix.activity(row, vertex.values());
            boolean equation = rows.lower(row) == rows.upper(row);
            boolean upper = rows.isNearerUpper(row, activity);
            rhsLower[row] = equation ? rows.lower(row) : upper ? activity : Double.NEGATIVE_INFINITY;
            rhsUpper[row] = equation ? rows.upper(row) : upper ? Double.POSITIVE_INFINITY : activity;
        });
        for (int column = 0; column < costLower.length; column++) {
            if (!duals.basicColumns().get(column)
                    && matrix.columns().lower(column) == matrix.columns().upper(column)) {
                costLower[column] = Double.NEGATIVE_INFINITY;
                costUpper[column] = Double.POSITIVE_INFINITY;
            }
        }
    }
}
