package mipc.solving.verify;

import java.util.List;
import mipc.base.support.Tolerances;
import mipc.formats.solution.Solution;
import mipc.matrix.LinearObjective;

/**
 * The result of recomputing a solution.
 *
 * @param objectiveError how far the file's digits leave the objective uncertain
 * @param worst the largest violations, worst first
 * @param rules every family that has any, worst first
 * @param broken how many rows and bounds do not hold
 * @param fractional how many integer columns are fractional
 * @param values those that were checked: the solution's, with its integers rounded unless one is fractional
 * @param rounded whether rounding changed any
 * @param comparisons the tolerance within which the comparisons in formulas were taken to hold
 */
public record Verdict(
        double objective,
        double objectiveError,
        List<Violation> worst,
        List<BrokenRule> rules,
        long broken,
        long fractional,
        double[] values,
        boolean rounded,
        double comparisons) {
    public boolean isFeasible() {
        return broken == 0 && fractional == 0;
    }

    /** Whether a solver's objective is this one. An MPS file holds a maximised objective negated. */
    public boolean agreesWith(Solution solution, LinearObjective goal) {
        return agreesWith(solution, goal, 0);
    }

    /** The same for a solver whose file gave it an objective that is less by a constant. */
    public boolean agreesWith(Solution solution, LinearObjective goal, double lacking) {
        double own = objective - lacking;
        double stated = solution.objective();
        double tolerance =
                objectiveError + solution.objectiveError() + Tolerances.OPTIMALITY * Math.max(1, Math.abs(own));
        return Double.isNaN(stated)
                || Math.abs(stated - own) <= tolerance
                || (goal.maximize() && Math.abs(stated + own) <= tolerance);
    }

    /** Whether the objective is as good as that of another verdict, as far as the two can be told apart. */
    public boolean isNoWorseThan(Verdict other, LinearObjective goal) {
        return goal.sign() * (objective - other.objective)
                <= objectiveError + other.objectiveError + Tolerances.OPTIMALITY * Math.max(1, Math.abs(objective));
    }
}
