package mipc.solving.proof;

import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Conditioning;
import mipc.solving.verify.Cleaning;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * A direction in which a solution can move for ever, keeping every row and bound, while its objective improves. With one
 * solution it proves a model unbounded, also an integer one: some multiple of a rational direction is whole.
 *
 * <pre>{@code
 * maximise x + y where x - y <= 1 and x, y >= 0
 * the direction (1, 0)    improves the objective, but breaks the row in the end
 * the direction (1, 1)    improves it and leaves the row as it is, so it is a ray
 * }</pre>
 */
record Ray(double[] direction) {
    /**
     * A checked direction, or null. It is the best one within a box, for the rows with their constants removed. A
     * {@code thorough} search tries each form of that linear program.
     */
    static @Nullable Ray find(Matrix matrix, CheckingSolver checker, boolean thorough, Deadline deadline) {
        if (!hasOpenEnd(matrix)) {
            return null;
        }
        Matrix cone = matrix.recessionCone().withObjective(matrix.objective().withoutConstant());
        for (Conditioning.LinearForm form : Conditioning.LinearForm.values()) {
            Conditioned boxed = Conditioning.boxed(cone, form);
            CheckingSolver.NumericFocus focus = form == Conditioning.LinearForm.ROWS_SCALED
                    ? CheckingSolver.NumericFocus.TIGHT
                    : CheckingSolver.NumericFocus.TIGHT_WITHOUT_PRESOLVE;
            Solution.Point point =
                    checker.run(boxed, focus, null, deadline).solution().point();
            // There is no absolute tolerance, since any slope, however small, breaks its row in the end.
            Verdict verdict = point == null ? null : Cleaning.of(new Verifier(cone), point, ToleranceLevel.RELATIVE);
            if (verdict != null && improves(matrix.objective(), verdict.values())) {
                return new Ray(verdict.values());
            }
            if (!thorough || deadline.hasPassed()) {
                break;
            }
        }
        return null;
    }

    /** Whether some column improves the objective toward a bound that it lacks. */
    private static boolean hasOpenEnd(Matrix matrix) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        for (int column = 0; column < lower.length; column++) {
            double cost = matrix.objective().minimisedCost(column);
            if (cost != 0 && Double.isInfinite(cost > 0 ? lower[column] : upper[column])) {
                return true;
            }
        }
        return false;
    }

    private static boolean improves(LinearObjective objective, double[] direction) {
        return objective.sign() * objective.terms(direction, direction.length)
                < -Tolerances.GAP * objective.magnitudes(direction, direction.length);
    }
}
