package mipc.solving.cuts;

import java.util.List;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.session.SparseRow;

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
        if (cuts.isEmpty() || !SolverSession.isAvailable()) {
            return cuts.isEmpty();
        }
        try (SolverSession session = SolverSession.withRelaxation(matrix)) {
            session.set("mip_max_nodes", Integer.toString(NODES));
            return cuts.stream().allMatch(cut -> searches < SEARCHES && cannotBreak(session, cut, deadline));
        }
    }

    private boolean cannotBreak(SolverSession session, Separator.Cut cut, Deadline deadline) {
        int[] columns = cut.columns();
        double[] values = new double[columns.length];
        cut.coefficients().copyTo(values, 0, values.length);
        boolean atLeast = Double.isFinite(cut.lower());
        double side = atLeast ? cut.lower() : cut.upper();
        // A sum of integers that breaks a whole side does so by 1, which the relaxation can often rule out.
        boolean whole = side == Math.rint(side)
                && IntStream.range(0, columns.length)
                        .allMatch(k -> values[k] == Math.rint(values[k]) && matrix.isInteger(columns[k]));
        double step = whole ? 1 - Separator.VIOLATED : 10 * Separator.VIOLATED;
        int broken = session.addRow(new SparseRow(
                columns,
                values,
                atLeast ? Double.NEGATIVE_INFINITY : side + step,
                atLeast ? side - step : Double.POSITIVE_INFINITY));
        SessionResult result = session.solveRelaxationFirst(deadline);
        searches += result.ofRelaxation() ? 0 : 1;
        session.removeRows(broken);
        return result.status() == SolverStatus.INFEASIBLE;
    }
}
