package mipc.solving.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.solving.elastic.ElasticProgram;
import mipc.solving.proof.Certifier;
import mipc.solving.proof.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Values for the columns that a plan leaves out.
 *
 * @param values those of all columns; null if none were found in time
 */
public record PlanCompletion(double @Nullable [] values, CompletionKind kind) {
    /** A row that states logic is the last to be missed, since it means nothing to the user. */
    private static final double PRICE_OF_AUXILIARY = 1000;

    /** What is known of the values. */
    public enum CompletionKind {
        /** They are the best with which every rule holds. */
        BEST,
        /** Every rule holds with them. */
        FEASIBLE,
        /** No values make every rule hold, and these miss the rows by the least sum. */
        NEAREST,
        /** A limit or an undecided solve left that open. */
        UNKNOWN
    }

    /** Holds the {@code given} columns at their values, even outside their bounds, and solves for the others. */
    public static PlanCompletion of(Matrix matrix, double[] values, BitSet given, Deadline deadline, Monitor monitor) {
        Matrix rest = held(matrix, values, given);
        Finding best = solve(rest, deadline, monitor);
        boolean isUnbounded = best != null && best.status() == SolverStatus.UNBOUNDED;
        Finding found = isUnbounded ? solve(rest.withoutObjective(), deadline, monitor) : best;
        if (found != null && found.solution().point() != null) {
            return new PlanCompletion(
                    valuesOf(found),
                    !isUnbounded && found.status() == SolverStatus.OPTIMAL
                            ? CompletionKind.BEST
                            : CompletionKind.FEASIBLE);
        }
        Finding elastic = deadline.hasPassed() ? null : solve(elastic(rest), deadline, monitor);
        double[] nearest = valuesOf(elastic);
        if (nearest == null) {
            return new PlanCompletion(null, CompletionKind.UNKNOWN);
        }
        // Values with 15 digits may miss a row by a trifle, and are still to get the best of the rest.
        double[] better = valuesOf(solve(widened(rest, nearest), deadline, monitor));
        boolean isProved = found != null
                && found.status() == SolverStatus.INFEASIBLE
                && requireNonNull(elastic).status() == SolverStatus.OPTIMAL;
        return new PlanCompletion(
                Arrays.copyOf(better != null ? better : nearest, matrix.columnCount()),
                isProved ? CompletionKind.NEAREST : CompletionKind.UNKNOWN);
    }

    private static double @Nullable [] valuesOf(@Nullable Finding finding) {
        Solution.Point point = finding == null ? null : finding.solution().point();
        return point == null ? null : point.values();
    }

    private static @Nullable Finding solve(Matrix matrix, Deadline deadline, Monitor monitor) {
        try {
            return Certifier.solve(matrix, deadline, monitor);
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.UNDECIDED)) {
                throw failure;
            }
            return null;
        }
    }

    /** An integer variable that is given a fraction stops being one here, so that the check of the plan can name the fraction. */
    private static Matrix held(Matrix matrix, double[] values, BitSet given) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        BitSet withFraction = new BitSet();
        for (int column = given.nextSetBit(0); column >= 0; column = given.nextSetBit(column + 1)) {
            boolean isWhole = Math.abs(values[column] - Math.rint(values[column])) <= Tolerances.INTEGRALITY;
            lower[column] = isWhole && matrix.isInteger(column) ? Math.rint(values[column]) : values[column];
            upper[column] = lower[column];
            if (!isWhole) {
                withFraction.set(matrix.columns().locate(column));
            }
        }
        List<ColumnBlock> blocks =
                new ArrayList<>(matrix.withBounds(lower, upper).columns().blocks());
        withFraction.stream().forEach(b -> blocks.set(b, blocks.get(b).continuous()));
        return matrix.withColumns(blocks);
    }

    private static Matrix elastic(Matrix matrix) {
        ElasticProgram program = new ElasticProgram(matrix);
        for (int row = 0; row < matrix.rowCount(); row++) {
            double price = matrix.rows().block(row).family().isAuxiliary() ? PRICE_OF_AUXILIARY : 1;
            if (Double.isFinite(matrix.rows().upper(row))) {
                program.shift(row, program.addColumn(price), 1);
            }
            if (Double.isFinite(matrix.rows().lower(row))) {
                program.shift(row, program.addColumn(price), -1);
            }
        }
        return program.matrix();
    }

    /** With its sides moved just far enough for some values. */
    private static Matrix widened(Matrix matrix, double[] values) {
        double[] lower = matrix.rows().bounds(false);
        double[] upper = matrix.rows().bounds(true);
        for (int row = 0; row < lower.length; row++) {
            double activity = matrix.activity(row, values);
            lower[row] = Math.min(lower[row], activity);
            upper[row] = Math.max(upper[row], activity);
        }
        return matrix.withSides(lower, upper);
    }
}
