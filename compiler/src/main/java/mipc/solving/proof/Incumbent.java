package mipc.solving.proof;

import mipc.formats.solution.Solution;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.verify.Cleaning;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The best solution of a model so far. Values from any solve may be offered, since they are cleaned and verified here. */
final class Incumbent {
    private final Verifier verifier;
    private final Matrix matrix;
    private final boolean relative;
    private final ObjectiveOrder order;
    private Solution.@Nullable Point point;
    private double value = Double.POSITIVE_INFINITY;
    private double tolerance;

    /** What an offer came to. */
    enum Holding {
        NOT,
        WITHIN_TOLERANCE,
        RELATIVELY
    }

    /** If it is {@code relative}, a solution gets no absolute tolerance. */
    Incumbent(Verifier verifier, boolean relative) {
        this.verifier = verifier;
        this.matrix = verifier.matrix();
        this.relative = relative;
        this.order = new ObjectiveOrder(matrix, relative);
    }

    Matrix matrix() {
        return matrix;
    }

    Verifier verifier() {
        return verifier;
    }

    boolean isRelative() {
        return relative;
    }

    /** Whether it is held to relative tolerances because its numbers are not ordinary. */
    boolean isDelicate() {
        return relative && !Magnitudes.of(matrix).areOrdinary();
    }

    ObjectiveOrder order() {
        return order;
    }

    Solution.@Nullable Point point() {
        return point;
    }

    /** Infinite while there is none. */
    double value() {
        return value;
    }

    Holding offer(Solution.Point offered) {
        return offer(offered, ToleranceLevel.RELATIVE)
                ? Holding.RELATIVELY
                : !relative && offer(offered, ToleranceLevel.STRICT) ? Holding.WITHIN_TOLERANCE : Holding.NOT;
    }

    private boolean offer(Solution.Point offered, ToleranceLevel level) {
        Verdict verdict = Cleaning.of(verifier, offered, level);
        if (verdict == null) {
            return false;
        }
        Solution.Point clean = offered.withValues(verdict.values());
        double own = order.value(clean.values());
        double allowed = order.tolerance(clean.values());
        if (!matrix.formulas().isEmpty()) {
            // Beside a huge big-M, the rows can hold where what they state does not.
            Verdict written = verifier.checkAsWritten(clean, level, verdict.objective());
            if (!written.isFeasible() && Magnitudes.of(matrix).hasWideCoefficients()) {
                // A limit loses its last digits when a large big-M is added to it.
                written = verifier.checkAsWritten(clean, ToleranceLevel.ORDINARY, verdict.objective());
            }
            if (!written.isFeasible()) {
                return false;
            }
            own = order.value(written.objective()) > own + allowed ? order.value(written.objective()) : own;
        }
        if (point == null || own < value - Math.min(allowed, tolerance) / 1e3) {
            point = clean;
            value = own;
            tolerance = allowed;
        }
        return true;
    }

    /** Whether a bound shows that no solution is better. Without a solution, only an infinite one does. */
    boolean meets(double bound) {
        return bound >= value - tolerance;
    }

    /** Whether it is better than a value, and so refutes that as a bound. */
    boolean beats(double other) {
        return value < other - tolerance;
    }

    boolean isWithinGap(double bound, double gap) {
        return meets(point == null ? bound : bound + gap * Math.abs(order.stated(value)));
    }

    /** A value that it meets with room to spare; infinite while there is none. */
    double cutoff() {
        return value + tolerance;
    }
}
