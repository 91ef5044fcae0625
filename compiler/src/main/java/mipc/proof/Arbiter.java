package mipc.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.proof.Referee.Care;
import mipc.solution.Solution;
import mipc.solution.SolverProblem;
import mipc.solution.SolverStatus;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.system.Deadline;
import mipc.verify.Optimality;
import mipc.verify.Verdict;
import mipc.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Weighs a solver's answer, and has the model solved again while the answer lacks its evidence.
 *
 * <pre>{@code
 * the solver says    infeasible
 * the check          a solve without the objective finds a solution, so that was wrong
 * the remedy         the model is solved with tighter tolerances, and that answer is weighed in turn
 * }</pre>
 */
public final class Arbiter {
    /** Coefficients further apart than this make solvers err even where their answer holds. */
    private static final double WIDE_RANGE = 1e5;

    /** A solver that loses its way in an unbounded model stops at values like these. */
    private static final double HUGE_VALUE = 1e9;

    private final Matrix matrix;
    private final Referee referee;
    private final Deadline deadline;
    private final ObjectiveOrder objectives;
    private final List<String> notes = new ArrayList<>();
    private final double secondsToCheck;
    private final boolean wasQuick;

    /** The best solution seen that holds strictly, and one that only holds by the ordinary tolerances. */
    private @Nullable Solution best;

    private double bestValue = Double.POSITIVE_INFINITY;
    private @Nullable Solution passable;

    /** {@code seconds} is how long the first solve took; a check of an answer that nothing contradicts gets less. */
    public Arbiter(Matrix matrix, Referee referee, Deadline deadline, double seconds) {
        this.matrix = matrix;
        this.referee = referee;
        this.deadline = deadline;
        this.objectives = new ObjectiveOrder(matrix, referee.options().gap());
        this.secondsToCheck = 1 + seconds / 4;
        this.wasQuick = seconds < 1;
    }

    /** A status with its evidence; or {@code UNKNOWN}, with the doubt as a clause. */
    private record Ruling(SolverStatus status, Solution solution, String reason) {}

    /** Solves with the embedded HiGHS alone, and without a limit. */
    public static Finding solve(Matrix matrix, Monitor monitor) {
        Referee referee = new Referee(Solver.EMBEDDED, SolverOptions.DEFAULT, monitor);
        Deadline clock = Deadline.never();
        Solution first = referee.run(matrix, Care.PLAIN, clock);
        return new Arbiter(matrix, referee, clock, clock.elapsed()).settle(first);
    }

    public Finding settle(Solution first) {
        String solver = referee.asked().title();
        Ruling ruling = weigh(first, solver, referee.options().aboutObjective());
        String doubt = ruling.status == SolverStatus.UNKNOWN ? ruling.reason : "";
        for (Care care : Care.CAREFUL_FIRST) {
            if (ruling.status == SolverStatus.UNKNOWN && !deadline.hasPassed()) {
                ruling = weigh(
                        referee.run(matrix, care, deadline), referee.solver().title(), List.of());
            }
        }
        if (!doubt.isEmpty()) {
            notes.add(
                    0,
                    solver + (first.status() == SolverStatus.UNKNOWN ? " did not finish: " : " contradicts itself: ")
                            + doubt
                            + "."
                            + (ruling.status == SolverStatus.UNKNOWN
                                    ? ""
                                    : " The model was solved again, by "
                                            + referee.solver().title() + " with tighter tolerances."));
        }
        if (ruling.status == SolverStatus.OPTIMAL
                && matrix.hasIntegers()
                && matrix.objective().family() != null) {
            if (isDelicate()) {
                ruling = secondOpinions(ruling);
            } else if (wasQuick && !matrix.formulas().isEmpty()) {
                // HiGHS's presolve can cut the optimum off from the rows of nested logic.
                ruling = better(
                        ruling,
                        matrix,
                        Care.WITHOUT_PRESOLVE,
                        deadline.within(secondsToCheck),
                        "The model has logic in it");
            }
        }
        if (ruling.status == SolverStatus.UNKNOWN || ruling.status == SolverStatus.STOPPED) {
            ruling = fallBack(ruling, first, doubt);
        }
        Solution settled = ruling.solution;
        return new Finding(
                ruling.status,
                new Solution(
                        first.format(),
                        first.status(),
                        first.claim(),
                        Double.NaN,
                        0,
                        settled.bound(),
                        settled.point(),
                        first.rows()),
                ruling.reason,
                notes);
    }

    private Ruling fallBack(Ruling last, Solution first, String doubt) {
        Solution known = best != null ? best : passable;
        double bound = last.status == SolverStatus.STOPPED ? last.solution.bound() : Double.NaN;
        if (known != null) {
            return new Ruling(SolverStatus.FEASIBLE, known.withBound(bound), "");
        }
        if (last.status == SolverStatus.STOPPED || deadline.hasPassed()) {
            return new Ruling(SolverStatus.STOPPED, first.withPoint(null).withBound(bound), "");
        }
        if (first.point() != null) {
            return new Ruling(SolverStatus.UNKNOWN, first.withBound(Double.NaN), "");
        }
        throw first.status() == SolverStatus.UNKNOWN
                ? SolverProblem.CRASHED.systemFailure(referee.asked().title(), "its status is " + first.claim())
                : SolverProblem.CONTRADICTS.systemFailure(referee.asked().title(), doubt);
    }

    private Ruling weigh(Solution answer, String solver, List<String> limits) {
        Solution.Point point = answer.point();
        if (point == null) {
            return withoutValues(answer, solver, limits);
        }
        Verdict verdict = Verifier.check(matrix, point, Verifier.Rigour.STRICT);
        // An integer solve uses up its tolerances, and a large cost magnifies that. Fixing the integers gives clean
        // values.
        boolean unclean = matrix.hasIntegers()
                && !Verifier.check(matrix, point, Verifier.Rigour.CLEAN).isFeasible();
        if (verdict.isFeasible() && (!unclean || deadline.hasPassed())) {
            return holding(answer, verdict, solver, limits);
        }
        boolean noise = Verifier.check(matrix, point, Verifier.Rigour.ORDINARY).isFeasible();
        passable = noise ? answer : passable;
        String fault = verdict.isFeasible() ? "" : verdict.worst().get(0).describe(matrix);
        if (!verdict.rounded() && !verdict.isFeasible()) {
            // The point at which a solver was stopped need not be a solution.
            return answer.status() == SolverStatus.STOPPED || answer.status() == SolverStatus.CUT_OFF
                    ? withoutValues(answer.withPoint(null), solver, limits)
                    : doubt(answer, "its solution does not hold (" + fault + ")");
        }
        Solution repaired = new IntegerRepair(matrix, referee, deadline)
                .of(
                        limits.isEmpty() ? answer : answer.withBound(Double.NaN).withStatus(SolverStatus.FEASIBLE),
                        verdict);
        if (!noise) {
            notes.add("The answer of " + solver
                    + " leaned on its integrality tolerance, and was repaired. With its integers rounded, " + fault);
        }
        Solution.Point sound = repaired.point();
        String search = noise ? solver : referee.solver().title();
        if (sound != null) {
            return holding(repaired, Verifier.check(matrix, sound, Verifier.Rigour.STRICT), search, List.of());
        }
        return repaired.status() == SolverStatus.UNKNOWN
                ? doubt(answer, "no solution has its integers")
                : withoutValues(repaired, search, List.of());
    }

    private static Ruling doubt(Solution answer, String but) {
        return new Ruling(SolverStatus.UNKNOWN, answer, "it says '" + answer.claim() + "', but " + but);
    }

    private Ruling holding(Solution answer, Verdict verdict, String solver, List<String> limits) {
        Solution.Point point = requireNonNull(answer.point());
        double value = objectives.value(verdict);
        Solution earlier = best;
        boolean beaten = objectives.beats(bestValue, value);
        if (value < bestValue) {
            best = answer;
            bestValue = value;
        }
        if (answer.status() == SolverStatus.UNKNOWN) {
            return doubt(answer, "it has a solution");
        }
        if (answer.status() != SolverStatus.OPTIMAL) {
            return new Ruling(
                    SolverStatus.FEASIBLE, beaten ? requireNonNull(earlier).withBound(answer.bound()) : answer, "");
        }
        if (Arrays.stream(point.values()).anyMatch(each -> Math.abs(each) >= HUGE_VALUE)) {
            Ray ray = Ray.find(matrix, referee, deadline);
            if (ray != null) {
                notes.add(solver + " contradicts itself: it says '" + answer.claim()
                        + "', but its solution can be improved without end.");
                return unbounded(answer, ray);
            }
        }
        if (beaten) {
            return doubt(answer, "a better solution holds");
        }
        if (matrix.columns().size() == 0) {
            return new Ruling(SolverStatus.OPTIMAL, answer, "The model has no variables.");
        }
        if (!matrix.hasIntegers()) {
            Optimality optimality = Optimality.of(matrix, point);
            if (optimality == null) {
                return doubt(answer, "it gives no dual values");
            }
            return optimality.proved()
                    ? new Ruling(SolverStatus.OPTIMAL, answer, "mipc checked that " + optimality.describe() + ".")
                    : doubt(answer, optimality.describe());
        }
        // Within a gap, solvers say "optimal" of a solution that is only close. So does HiGHS of one that misses a
        // cutoff.
        boolean trusted = limits.isEmpty()
                || (matrix.objective().scale(matrix.columns().size()) == 1
                        && limits.stream().noneMatch(limit -> limit.matches("(?i).*(bound|allow|inc).*")));
        if (!trusted || !objectives.meets(value - verdict.objectiveError(), objectives.bound(answer))) {
            return new Ruling(SolverStatus.FEASIBLE, trusted ? answer : answer.withBound(Double.NaN), "");
        }
        return new Ruling(
                SolverStatus.OPTIMAL,
                answer,
                "The solution holds with its integers rounded, and a finished search by " + solver
                        + " found none better.");
    }

    private Ruling withoutValues(Solution answer, String solver, List<String> limits) {
        SolverStatus claim = answer.status();
        if (claim == SolverStatus.STOPPED) {
            return new Ruling(SolverStatus.STOPPED, answer, "");
        }
        if (claim == SolverStatus.CUT_OFF) {
            return cutOff(answer, limits);
        }
        if (!claim.deniesValues()) {
            return doubt(answer, "it gives no solution");
        }
        // Solvers confuse infeasible with unbounded, and with cut off. Without an objective there is nothing to
        // confuse.
        boolean plain = claim == SolverStatus.INFEASIBLE && limits.isEmpty();
        SolverStatus feasibility = best != null
                ? SolverStatus.FEASIBLE
                : seekSolution(
                        plain ? deadline.within(secondsToCheck) : deadline,
                        plain ? Verifier.Rigour.EXACT : Verifier.Rigour.STRICT);
        String other = referee.solver().title();
        if (feasibility == SolverStatus.INFEASIBLE) {
            return new Ruling(
                    SolverStatus.INFEASIBLE,
                    answer,
                    plain
                            ? solver + " found no solution, and neither did a second solve by " + other
                                    + " without the objective."
                            : "A second solve by " + other + ", without the objective, found no solution.");
        }
        if (feasibility != SolverStatus.FEASIBLE) {
            return plain
                    ? new Ruling(
                            SolverStatus.INFEASIBLE,
                            answer,
                            solver
                                    + " found no solution, and a short second solve without the objective found none either, but did not finish.")
                    : deadline.hasPassed()
                            ? new Ruling(SolverStatus.STOPPED, answer, "")
                            : doubt(answer, "a second solve could not tell whether there are solutions");
        }
        Ray ray = Ray.find(matrix, referee, deadline);
        if (ray != null) {
            return unbounded(answer, ray);
        }
        if (claim != SolverStatus.UNBOUNDED && !limits.isEmpty()) {
            return cutOff(answer, limits);
        }
        return deadline.hasPassed()
                ? new Ruling(SolverStatus.STOPPED, answer, "")
                : doubt(
                        answer,
                        "the model has a solution, and no direction in which the objective improves without end");
    }

    private static Ruling cutOff(Solution answer, List<String> limits) {
        return new Ruling(
                SolverStatus.CUT_OFF,
                answer.withBound(Double.NaN),
                "The solver found no solution under the option " + String.join(", ", limits)
                        + ", which does not make the model infeasible.");
    }

    private Ruling unbounded(Solution answer, Ray ray) {
        return new Ruling(
                SolverStatus.UNBOUNDED,
                answer.withPoint(null).withBound(Double.NaN),
                "mipc checked a solution, and a direction that keeps every row and bound while the objective improves. It moves "
                        + ray.describe(matrix) + ".");
    }

    /** Solves without the objective. A solution that it finds becomes the best one. */
    private SolverStatus seekSolution(Deadline limit, Verifier.Rigour rigour) {
        Matrix plain = matrix.withoutObjective();
        SolverStatus found = SolverStatus.UNKNOWN;
        Deadline due = limit;
        for (Care care : Care.values()) {
            Solution solution = referee.run(plain, care, due);
            Solution.Point point = solution.point();
            Verdict verdict = point == null ? null : Verifier.check(matrix, point, rigour);
            if (verdict != null && !verdict.isFeasible() && verdict.rounded()) {
                solution = new IntegerRepair(plain, referee, due).of(solution, verdict);
                point = solution.point();
                verdict = point == null ? null : Verifier.check(matrix, point, rigour);
            }
            if (verdict != null && verdict.isFeasible()) {
                best = solution.withPoint(Solution.Point.exact(verdict.values(), null));
                bestValue = objectives.value(verdict);
                return SolverStatus.FEASIBLE;
            }
            found = solution.status() == SolverStatus.INFEASIBLE
                            || solution.status() == SolverStatus.INFEASIBLE_OR_UNBOUNDED
                    ? SolverStatus.INFEASIBLE
                    : found;
            if (found == SolverStatus.INFEASIBLE && !isDelicate()) {
                break;
            }
            due = found == SolverStatus.INFEASIBLE ? due.within(secondsToCheck) : due;
        }
        return found;
    }

    private boolean isDelicate() {
        double smallest = 1;
        double largest = 1;
        for (RowBlock block : matrix.rows().blocks()) {
            smallest = Math.min(smallest, block.smallest());
            largest = Math.max(largest, block.largest());
        }
        return largest / smallest >= WIDE_RANGE;
    }

    /**
     * Looks briefly for a better solution in other ways, since a search cannot be checked as duals can. A row that keeps the
     * objective at the best value bounds the flows, from which presolve can shrink a big-M.
     */
    private Ruling secondOpinions(Ruling first) {
        Ruling ruling = first;
        Deadline due = deadline.within(secondsToCheck);
        String cause = "The coefficients are far apart";
        for (Care care : Care.values()) {
            ruling = due.hasPassed() ? ruling : better(ruling, objectives.atMost(bestValue), care, due, cause);
            ruling = due.hasPassed() ? ruling : better(ruling, matrix, care, due, cause);
        }
        return ruling;
    }

    /** The ruling on a better solution if another solve finds one, and else the one that {@code stands}. */
    private Ruling better(Ruling stands, Matrix asked, Care care, Deadline due, String cause) {
        Solution other = referee.run(asked, care, due);
        Solution.Point point = other.point();
        Verdict verdict = point == null ? null : Verifier.check(matrix, point, Verifier.Rigour.EXACT);
        if (verdict != null
                && !verdict.isFeasible()
                && verdict.rounded()
                && objectives.beats(objectives.bound(other), bestValue)) {
            other = new IntegerRepair(asked, referee, due).of(other, verdict);
            point = other.point();
            verdict = point == null ? null : Verifier.check(matrix, point, Verifier.Rigour.EXACT);
        }
        if (verdict == null || !verdict.isFeasible() || !objectives.beats(objectives.value(verdict), bestValue)) {
            return stands;
        }
        notes.add("The solution that was first called optimal has the objective "
                + Numerals.brief(matrix.objective().sign() * bestValue)
                + ". " + cause + ", so "
                + referee.solver().title() + " solved the model again, and found a better one.");
        return weigh(other, referee.solver().title(), List.of());
    }
}
