package mipc.solving.cuts;

import java.util.List;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.session.Highs;

/**
 * Proves that rows hold for every integer solution of a model, by finding that the model has no solution that breaks them.
 * Its limits count nodes and searches, not seconds, so that the same rows are proved on every machine.
 */
public final class CutProver {
    private static final int NODES = 2000;
    private static final int SEARCHES = 200;

    private final Matrix matrix;
    private int searches;

    /** The matrix must have its integers, even if only its relaxation is to be solved. */
    public CutProver(Matrix matrix) {
        this.matrix = matrix.withoutObjective();
    }

    /** Each row has one side. */
    public boolean provesAll(List<Separator.Cut> cuts, Deadline deadline) {
        if (cuts.isEmpty() || !Highs.isAvailable()) {
            return cuts.isEmpty();
        }
        try (WarmSolver solver = new WarmSolver(matrix, deadline)) {
            solver.change(each -> each.set("mip_max_nodes", Integer.toString(NODES)));
            return cuts.stream().allMatch(cut -> searches < SEARCHES && cannotBreak(solver, cut));
        }
    }

    private boolean cannotBreak(WarmSolver solver, Separator.Cut cut) {
        int[] columns = cut.columns();
        double[] values = new double[columns.length];
        cut.coefficients().copyTo(values, 0, values.length);
        boolean atLeast = Double.isFinite(cut.lower());
        double side = atLeast ? cut.lower() : cut.upper();
        // A sum of integers that breaks a whole side does so by 1, which the relaxation can often rule out.
        boolean whole = side == Math.rint(side)
                && IntStream.range(0, columns.length)
                        .allMatch(k -> values[k] == Math.rint(values[k])
                                && matrix.columns().block(columns[k]).integer());
        double step = whole ? 1 - Separator.VIOLATED : 10 * Separator.VIOLATED;
        solver.change(each -> each.addRow(
                atLeast ? Double.NEGATIVE_INFINITY : side + step,
                atLeast ? side - step : Double.POSITIVE_INFINITY,
                columns,
                values));
        SolverStatus status = solver.run();
        searches += solver.neededNoSearch() ? 0 : 1;
        solver.change(each -> each.deleteRows(each.rows() - 1));
        return status == SolverStatus.INFEASIBLE;
    }
}
