package mipc.solving.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * An elastic solve of a relaxation: the rows that fail with all columns at 0, or at the bound nearest to it, may be missed at a price.
 * All other rows stay as they are, so presolve still removes those that only define a variable.
 *
 * @param values where the rows are missed least
 * @param certificate its dual values, which weigh all conflicts at once; null if they prove nothing
 */
public record PhaseOne(double[] values, @Nullable FarkasCertificate certificate) {
    private static double[] origin(Matrix matrix) {
        double[] origin = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        Arrays.setAll(origin, column -> Math.max(origin[column], Math.min(upper[column], 0)));
        return origin;
    }

    /** The sides that fail with each column as near to 0 as it can be. */
    public static List<Side> missedAtOrigin(Matrix matrix) {
        double[] origin = origin(matrix);
        List<Side> missed = new ArrayList<>();
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int offset = 0; offset < block.size(); offset++, row++) {
                double activity = block.activity(offset, origin);
                if (activity < block.lower().get(offset)
                        || activity > block.upper().get(offset)) {
                    missed.add(new Side(true, row, activity > block.upper().get(offset)));
                }
            }
        }
        return missed;
    }

    public static PhaseOne of(Matrix matrix, Deadline deadline) {
        double[] origin = origin(matrix);
        ElasticProgram elastic = new ElasticProgram(matrix.relaxed());
        List<Side> missed = missedAtOrigin(matrix);
        for (Side side : missed) {
            double scale =
                    matrix.rows().block(side.index()).largest(matrix.rows().offset(side.index()));
            elastic.shift(side.index(), elastic.addColumn(1), (side.upper() ? 1 : -1) * (scale == 0 ? 1 : scale));
        }
        Solution.Point point = missed.isEmpty()
                ? null
                : QuickSolve.of(elastic.matrix(), deadline).point();
        if (point == null) {
            return new PhaseOne(origin, null);
        }
        Solution.Duals duals = point.duals();
        return new PhaseOne(
                Arrays.copyOf(point.values(), origin.length),
                duals == null ? null : FarkasCertificate.of(matrix, duals.rows()));
    }
}
