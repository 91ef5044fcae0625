package mipc.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.solution.Solution;
import mipc.solution.SolverStatus;
import mipc.support.system.Deadline;
import mipc.verify.Verdict;
import mipc.verify.Verifier;
import mipc.verify.Violation;
import mipc.verify.Violation.ViolationKind;
import org.jspecify.annotations.Nullable;

/**
 * Repairs an answer that holds only with its integers slightly off, as {@code flow = 5, open = 5e-7} does under
 * {@code flow <= 1e7 * open}. The integers are rounded and fixed, and the rest is solved again. If that is worse than
 * the answer's bound, the model is solved with a tighter tolerance; and where an integer still leans, once for its
 * rounded value and once for each side of that.
 */
final class IntegerRepair {
    private static final int MOST_SOLVES = 500;

    /** The time to fix the integers of a run that was stopped: at its limit, and by Ctrl-C, which can be pressed again. */
    private static final double AFTER_LIMIT_SECONDS = 0.4;

    private static final double AFTER_CTRL_C_SECONDS = 30;

    private final Matrix matrix;
    private final Referee referee;
    private final Deadline deadline;
    private final ObjectiveOrder objectives;
    private Solution.@Nullable Point best;
    private double bestValue = Double.POSITIVE_INFINITY;

    /** A part of the model, and a bound on it with the objective to be minimised. */
    private record Subproblem(Map<Integer, double[]> ranges, double bound) {}

    IntegerRepair(Matrix matrix, Referee referee, Deadline deadline) {
        this.matrix = matrix;
        this.referee = referee;
        this.deadline = deadline;
        this.objectives = new ObjectiveOrder(matrix, referee.options().gap());
    }

    /** The same run with a point that holds, or with none; its status and its bound are what the repair has shown. */
    Solution of(Solution leaning, Verdict verdict) {
        boolean fixed = fix(
                verdict.values(),
                deadline.hasPassed()
                        ? Deadline.regardless(deadline.isInterrupted() ? AFTER_CTRL_C_SECONDS : AFTER_LIMIT_SECONDS)
                        : deadline);
        if (!fixed && verdict.isFeasible()) {
            return leaning;
        }
        Deque<Subproblem> open = new ArrayDeque<>(List.of(new Subproblem(Map.of(), objectives.bound(leaning))));
        double bound = Double.POSITIVE_INFINITY;
        for (int solves = 0; !open.isEmpty(); ) {
            Subproblem part = open.pop();
            boolean settled = (best != null && objectives.isWithinGap(bestValue, part.bound))
                    || leaning.status() == SolverStatus.STOPPED
                    || deadline.hasPassed()
                    || ++solves > MOST_SOLVES;
            bound = Math.min(bound, settled ? part.bound : explore(part, open));
        }
        SolverStatus status = best != null
                ? (objectives.beats(bound, bestValue) ? SolverStatus.FEASIBLE : SolverStatus.OPTIMAL)
                : bound == Double.POSITIVE_INFINITY
                        ? SolverStatus.INFEASIBLE
                        : leaning.status() == SolverStatus.STOPPED || deadline.hasPassed()
                                ? SolverStatus.STOPPED
                                : SolverStatus.UNKNOWN;
        return leaning.withPoint(best)
                .withStatus(status)
                .withBound(matrix.objective().sign() * (status == SolverStatus.OPTIMAL ? bestValue : bound));
    }

    /** Solves a part, and gives the bound on what of it is not handed on to new parts. */
    private double explore(Subproblem part, Deque<Subproblem> open) {
        Matrix within = bounded(part.ranges);
        int denials = 0;
        for (Referee.Care care : Referee.Care.CAREFUL_FIRST) {
            Solution solution = referee.run(within, care, deadline);
            Solution.Point point = solution.point();
            // A tight tolerance can itself lose solutions, so one word that there are none is not enough.
            denials += solution.status() == SolverStatus.INFEASIBLE ? 1 : 0;
            Verdict verdict = point == null ? null : Verifier.check(matrix, point, Verifier.Rigour.STRICT);
            if (point == null || verdict == null) {
                continue;
            }
            double bound = Math.max(part.bound, objectives.bound(solution));
            if (verdict.isFeasible()) {
                if (!fix(verdict.values(), deadline)) {
                    offer(verdict);
                }
                return bound;
            }
            int column = leaningColumn(verdict, point.values());
            if (column >= 0 && within.columns().lower(column) < within.columns().upper(column)) {
                fix(verdict.values(), deadline);
                double whole = verdict.values()[column];
                for (double[] range : List.of(
                        new double[] {within.columns().lower(column), whole - 1},
                        new double[] {whole + 1, within.columns().upper(column)},
                        new double[] {whole, whole})) {
                    Map<Integer, double[]> ranges = new HashMap<>(part.ranges);
                    ranges.put(column, range);
                    if (range[0] <= range[1]) {
                        open.push(new Subproblem(ranges, bound));
                    }
                }
                return Double.POSITIVE_INFINITY;
            }
        }
        return denials > 1 ? Double.POSITIVE_INFINITY : part.bound;
    }

    /** The integer whose rounding does most to a broken row, or -1. */
    private int leaningColumn(Verdict verdict, double[] unrounded) {
        int leaning = -1;
        double most = 0;
        for (Violation violation : verdict.worst()) {
            if (violation.kind() == ViolationKind.ROW) {
                RowBlock block = matrix.rows().block(violation.index());
                int row = matrix.rows().offset(violation.index());
                for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                    int column = block.columns()[k];
                    double shift = Math.abs(block.values().get(k) * (unrounded[column] - verdict.values()[column]));
                    leaning = shift > most ? column : leaning;
                    most = Math.max(most, shift);
                }
            }
        }
        return leaning;
    }

    /** Solves with the integers fixed, and says whether that gave a solution. */
    private boolean fix(double[] rounded, Deadline due) {
        Solution.Point point = referee.run(matrix.withIntegersFixed(rounded), Referee.Care.PLAIN, due)
                .point();
        Verdict verdict = point == null ? null : Verifier.check(matrix, point, Verifier.Rigour.STRICT);
        if (verdict == null || !verdict.isFeasible()) {
            return false;
        }
        offer(verdict);
        return true;
    }

    private void offer(Verdict verdict) {
        if (objectives.value(verdict) < bestValue) {
            bestValue = objectives.value(verdict);
            best = Solution.Point.exact(verdict.values(), null);
        }
    }

    private Matrix bounded(Map<Integer, double[]> ranges) {
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        ranges.forEach((column, range) -> {
            lower[column] = range[0];
            upper[column] = range[1];
        });
        return matrix.withBounds(lower, upper);
    }
}
