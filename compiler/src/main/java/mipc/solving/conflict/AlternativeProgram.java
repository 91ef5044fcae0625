package mipc.solving.conflict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Entries;
import mipc.matrix.Matrix;
import mipc.matrix.RowBuffer;
import mipc.matrix.Transpose;
import mipc.matrix.formula.Affine;
import mipc.solving.elastic.ElasticProgram;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.elastic.Side;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a Farkas certificate to one whose rows and bounds are irreducible, in one solve. The certificates of a system are the
 * solutions of a linear program, and its vertices are the irreducible ones (Gleeson and Ryan, ORSA Journal on Computing 2, 1990).
 *
 * <pre>{@code
 * x >= 2, x <= 1, y >= 5, y <= 1     each with the multiplier 1, which misses by 5
 * shares a, b, c, d of those         with a = b and c = d, so that x and y cancel, and 2a - b + 5c - d = 5
 * the least a + b + c + d            has c = d = 1.25, and leaves the conflict of y
 * }</pre>
 */
final class AlternativeProgram {
    private AlternativeProgram() {}

    /** Null if the solve fails, or gives no certificate. */
    static @Nullable FarkasCertificate vertex(Matrix matrix, FarkasCertificate given, Deadline deadline) {
        int[] rows = support(given.rows());
        if (rows.length == 1) {
            return given;
        }
        // Each share is first laid out as a row, over the columns of the matrix and one more for the gap.
        int gap = matrix.columnCount();
        RowBuffer shares = new RowBuffer();
        for (int row : rows) {
            Affine terms = matrix.form(row);
            add(shares, matrix, terms, new Side(true, row, given.rows()[row] < 0), given.rows()[row]);
        }
        for (int column : support(given.columns())) {
            double weight = given.columns()[column];
            add(shares, matrix, Affine.atom(column), new Side(false, column, weight < 0), weight);
        }
        Entries byColumns = Transpose.of(List.of(ElasticProgram.block(shares)), gap + 1);
        RowBuffer equations = new RowBuffer();
        for (int column = 0; column <= gap; column++) {
            addEquation(equations, byColumns, column, column == gap ? given.gap() : 0);
        }
        double[] costs = new double[shares.size()];
        Arrays.fill(costs, 1);
        Solution answer = QuickSolve.of(
                matrix.withColumns(List.of(ElasticProgram.nonNegative(costs.length)))
                        .replacingRows(List.of(ElasticProgram.block(equations)))
                        .withObjective(ElasticProgram.minimising(costs)),
                deadline);
        Solution.Point point = answer.point();
        if (point == null || answer.status() != SolverStatus.OPTIMAL) {
            return null;
        }
        double[] multipliers = new double[matrix.rowCount()];
        for (int k = 0; k < rows.length; k++) {
            double share = point.values()[k];
            multipliers[rows[k]] = share > Tolerances.RELATIVE ? share * given.rows()[rows[k]] : 0;
        }
        return FarkasCertificate.of(matrix, multipliers);
    }

    static int[] support(double[] multipliers) {
        return IntStream.range(0, multipliers.length)
                .filter(k -> multipliers[k] != 0)
                .toArray();
    }

    private static void add(RowBuffer shares, Matrix matrix, Affine terms, Side side, double multiplier) {
        Affine share = terms.plus(Affine.atom(matrix.columnCount()).times(side.value(matrix)))
                .times(multiplier);
        shares.add(share.ids(), share.weights(), share.size(), 0, 0);
    }

    /** It is scaled so that the solver's absolute tolerance is a relative one. */
    private static void addEquation(RowBuffer equations, Entries entries, int column, double sum) {
        int from = entries.starts()[column];
        int[] ids = IntStream.range(from, entries.starts()[column + 1])
                .map(entries::other)
                .toArray();
        double[] weights = IntStream.range(from, from + ids.length)
                .mapToDouble(entries::value)
                .toArray();
        double scale =
                sum != 0 ? sum : Arrays.stream(weights).map(Math::abs).max().orElse(0);
        if (ids.length > 0) {
            Arrays.setAll(weights, k -> weights[k] / scale);
            equations.add(ids, weights, ids.length, sum / scale, sum / scale);
        }
    }
}
