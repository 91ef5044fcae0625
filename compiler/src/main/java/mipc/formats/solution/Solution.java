package mipc.formats.solution;

import java.util.BitSet;
import mipc.base.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * What a solver reported. None of it is checked yet.
 *
 * @param claim the status in the solver's own words; empty if the file has none
 * @param objective the stated objective, or NaN
 * @param bound the proved bound on the objective, in the model's own sign, or NaN
 * @param point the values of the columns, or null if there are none that the solver stands by
 * @param rows how many rows the solver saw, or -1
 */
public record Solution(
        String format,
        SolverStatus status,
        String claim,
        double objective,
        double objectiveError,
        double bound,
        @Nullable Point point,
        int rows) {
    /**
     * Values by column.
     *
     * @param errors how far each may be from the solver's own value, for want of digits
     * @param mayBeCut whether the format would not show a missing end
     * @param listed the columns that the file names; null if the values are from no file
     */
    public record Point(
            double[] values,
            float[] errors,
            @Nullable Duals duals,
            boolean mayBeCut,
            @Nullable BitSet listed) {
        public Point(double[] values, float[] errors, @Nullable Duals duals, boolean mayBeCut) {
            this(values, errors, duals, mayBeCut, null);
        }

        public static Point exact(double[] values, @Nullable Duals duals) {
            return new Point(values, new float[values.length], duals, false);
        }

        public Point withValues(double[] others) {
            return new Point(others, errors, duals, mayBeCut, listed);
        }

        public Point withDuals(@Nullable Duals others) {
            return new Point(values, errors, others, mayBeCut, listed);
        }
    }

    /**
     * The dual side, in the sign of the file that was solved. The sets of basic rows and columns may be empty.
     *
     * @param precision the relative error of the values, for want of digits
     */
    public record Duals(double[] rows, double[] columns, BitSet basicRows, BitSet basicColumns, double precision) {
        /** The same basis with other shadow prices and reduced costs. */
        public Duals withValues(double[] ofRows, double[] ofColumns) {
            return new Duals(ofRows, ofColumns, basicRows, basicColumns, precision);
        }
    }

    /** A run that ended without values. */
    public static Solution none(String format, SolverStatus status, String claim) {
        return new Solution(format, status, claim, Double.NaN, 0, Double.NaN, null, -1);
    }

    /** A run that mipc ended, or never began, because of a deadline. */
    public static Solution stopped(String format, Deadline deadline) {
        return none(format, SolverStatus.STOPPED, SolverStatus.stoppedClaim(deadline));
    }

    public Solution withBound(double better) {
        return new Solution(format, status, claim, objective, objectiveError, better, point, rows);
    }

    /** The same run with other values, of which the solver has stated no objective. */
    public Solution withPoint(@Nullable Point other) {
        return new Solution(format, status, claim, Double.NaN, 0, bound, other, rows);
    }

    /** The same answer, with its values in another form and for so many rows. */
    public Solution restated(Point other, int otherRows) {
        return new Solution(format, status, claim, objective, objectiveError, bound, other, otherRows);
    }

    public Solution withStatus(SolverStatus better) {
        return new Solution(
                format, better, claim, objective, objectiveError, bound, better.deniesValues() ? null : point, rows);
    }
}
