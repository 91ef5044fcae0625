package mipc.solving.proof;

import java.util.ArrayList;
import java.util.List;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Conditioning;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Weighs a solver's answer, has it proved or put right, and says what was found.
 *
 * <pre>{@code
 * the solver says    infeasible
 * the check          a search without presolve finds a solution, so that was wrong
 * the remedy         the model is solved again from there, and that answer gets a second opinion in turn
 * }</pre>
 */
public final class Arbiter {
    /** A larger model is held to the solvers' absolute tolerances, whatever its numbers are. */
    private static final int MOST_TERMS_RELATIVE = 100_000;

    /** The time to fix the integers of a run that was stopped: at its limit, and by Ctrl-C, which can be pressed again. */
    private static final double AFTER_LIMIT_SECONDS = 0.4;

    private static final double AFTER_CTRL_C_SECONDS = 30;

    private final Matrix matrix;
    private final Conditioned given;
    private final Referee referee;
    private final Budget budget;

    /** The solver was {@code given} a form of the matrix, and took so many {@code seconds} over it. */
    public Arbiter(Matrix matrix, Conditioned given, Referee referee, Deadline deadline, double seconds) {
        this.matrix = matrix;
        this.given = given;
        this.referee = referee;
        this.budget = new Budget(deadline, seconds);
    }

    /** Solves with the embedded HiGHS alone, and without a limit. */
    public static Finding solve(Matrix matrix, Monitor monitor) {
        Referee referee = new Referee(Solver.EMBEDDED, SolverOptions.DEFAULT, monitor);
        Deadline clock = Deadline.never();
        Conditioned given = Conditioning.forSolver(matrix, Conditioning.ObjectiveUse.FREE);
        Solution first = referee.run(given, Referee.Care.PLAIN, null, clock).solution();
        return new Arbiter(matrix, given, referee, clock, clock.elapsed()).settle(first);
    }

    /** Takes the answer in the terms of the matrix. Fails if there is neither a solution nor a proof that there is none. */
    public Finding settle(Solution answer) {
        FirstAnswer first = FirstAnswer.of(answer, given, referee.options());
        Ruling ruling = explained(prove(first), first);
        Solution settled = new Solution(
                answer.format(),
                answer.status(),
                answer.claim(),
                Double.NaN,
                0,
                ruling.bound(),
                ruling.point(),
                answer.rows());
        return new Finding(ruling.status(), settled, ruling.evidence(), notes(answer, ruling));
    }

    /**
     * Absolute tolerances say little of numbers that are not ordinary, can let an integer be off by 1, and hide a row that is just
     * missed. Small models and those with such numbers are first held to relative ones. Only one for which that does not finish, or
     * whose data are rounded, falls back.
     */
    private Ruling prove(FirstAnswer first) {
        boolean small = Budget.isSmall(matrix);
        boolean ordinary = Magnitudes.of(matrix).areOrdinary();
        boolean ordinaryLinear = ordinary && !matrix.hasIntegers();
        Incumbent tolerant = new Incumbent(matrix, false);
        if (matrix.nonzeros() > MOST_TERMS_RELATIVE
                || (ordinary && !small)
                || (ordinaryLinear && mayBeInterior())
                || first.solution().status() == SolverStatus.STOPPED) {
            return prove(first, tolerant, budget);
        }
        Ruling relative =
                prove(first, new Incumbent(Conditioning.asMeant(matrix), true), small ? budget : budget.brief());
        // Unless the model is known to have no exact solution, one that just misses may be far better than the optimum.
        boolean rounded = relative.status() == SolverStatus.INFEASIBLE && holdsButForRounding(first.solution());
        if (((small && !ordinaryLinear) || relative.isDecided()) && !rounded) {
            return relative;
        }
        if (relative.point() != null) {
            tolerant.offer(relative.point());
        }
        Ruling ruling = prove(first, tolerant, budget);
        return rounded && ruling.status() == SolverStatus.OPTIMAL
                ? new Ruling(
                        ruling.status(),
                        ruling.point(),
                        ruling.bound(),
                        ruling.evidence() + " No solution fits the numbers exactly, and this one misses by at most "
                                + Numerals.general(Tolerances.DATA, 1) + ", as rounded data can cause.")
                : ruling;
    }

    /** A user who asks for an interior point is not to get a vertex in its place. */
    private boolean mayBeInterior() {
        return referee.options().method() == SolverOptions.Method.BARRIER
                || !referee.options().extra().isEmpty();
    }

    /** Whether a solution misses only by what data such as 0.3333333 explain. */
    private boolean holdsButForRounding(Solution answer) {
        Solution.Point point = answer.point();
        return point != null
                && Verifier.check(matrix, point, Verifier.Rigour.ROUNDED_DATA).isFeasible()
                && Verifier.check(matrix, point, Verifier.Rigour.RELATIVE).worst().stream()
                        .allMatch(violation -> violation.excess() > 0 && violation.excess() <= Tolerances.DATA);
    }

    private Ruling prove(FirstAnswer first, Incumbent incumbent, Budget time) {
        Solution.Point point = first.solution().point();
        if (matrix.columns().size() == 0 && point != null && incumbent.offer(point) != Incumbent.Holding.NOT) {
            return new Ruling(SolverStatus.OPTIMAL, point, Double.NaN, "The model has no variables.");
        }
        if (!matrix.hasIntegers()) {
            return proveLinear(first, incumbent, time);
        }
        if (point != null && (first.solution().status() != SolverStatus.STOPPED || isWhole(point))) {
            Deadline deadline = time.deadline();
            IntegerSearch.offerRounded(
                    incumbent,
                    point,
                    referee,
                    budget.deadline().hasPassed()
                            ? Deadline.regardless(deadline.isInterrupted() ? AFTER_CTRL_C_SECONDS : AFTER_LIMIT_SECONDS)
                            : deadline);
        }
        return new IntegerProof(incumbent, referee, time, first).prove();
    }

    /** The point at which a solver was stopped need not be a solution. */
    private boolean isWhole(Solution.Point point) {
        return Verifier.check(matrix, point, Verifier.Rigour.ORDINARY).fractional() == 0;
    }

    private Ruling proveLinear(FirstAnswer first, Incumbent incumbent, Budget time) {
        SolverStatus claim = first.solution().status();
        LinearProof proof = new LinearProof(incumbent, referee);
        Ruling ruling = proof.consider(first.solution());
        if (ruling.isDecided() || claim == SolverStatus.STOPPED || claim == SolverStatus.CUT_OFF) {
            return ruling;
        }
        boolean denied = claim == SolverStatus.INFEASIBLE && first.limits().isEmpty();
        boolean plausible = ruling.point() != null && claim != SolverStatus.UNKNOWN;
        ruling = proof.pursue(denied ? time.denial() : plausible ? time.confirmation() : time.deadline());
        if (denied && ruling.status() == SolverStatus.FEASIBLE) {
            ruling = proof.pursue(time.deadline());
        }
        if (claim == SolverStatus.INFEASIBLE && !denied && ruling.point() != null) {
            return Ruling.without(SolverStatus.CUT_OFF, "");
        }
        if (ruling.status() != SolverStatus.UNKNOWN || incumbent.isRelative() || (!denied && proof.denials() < 2)) {
            return ruling;
        }
        return Ruling.without(
                SolverStatus.INFEASIBLE,
                referee.asked().title() + " found no solution. A second solve by "
                        + referee.solver().title()
                        + (proof.denials() > 0 ? " found none either, but gave no certificate." : " did not finish."));
    }

    /** Gives a ruling that is not decided its reason. */
    private Ruling explained(Ruling ruling, FirstAnswer first) {
        SolverStatus claim = first.solution().status();
        boolean stopped = claim == SolverStatus.STOPPED || budget.deadline().hasPassed();
        String reason = !first.doubt().isEmpty()
                ? first.doubt()
                : matrix.hasIntegers()
                        ? "no further search finished with a bound that settles it"
                        : "no solve gave a certificate that holds for its numbers";
        if (ruling.status() == SolverStatus.FEASIBLE) {
            return new Ruling(
                    SolverStatus.FEASIBLE,
                    ruling.point(),
                    ruling.bound(),
                    stopped
                            ? "The solve was stopped before it had a proof."
                            : first.mayStopEarly() && first.doubt().isEmpty()
                                    ? "The solver was allowed to stop before it had a proof."
                                    : "mipc could not establish that the model has no better solution: " + reason
                                            + ".");
        }
        if (ruling.status() == SolverStatus.CUT_OFF || (!ruling.isDecided() && claim == SolverStatus.CUT_OFF)) {
            return Ruling.without(
                    SolverStatus.CUT_OFF,
                    "The solver found no solution under the option " + String.join(", ", first.limits())
                            + ", which does not make the model infeasible.");
        }
        if (ruling.isDecided()) {
            return ruling;
        }
        if (stopped) {
            return new Ruling(SolverStatus.STOPPED, null, ruling.bound(), "");
        }
        throw SolverProblem.UNDECIDED
                .systemFailure(reason)
                .note(referee.asked().title() + " says '" + first.solution().claim() + "'");
    }

    /** What had to be put right. The answer to a relaxation is not wrong for failing the model itself. */
    private List<String> notes(Solution answer, Ruling ruling) {
        List<String> notes = new ArrayList<>();
        String solver = referee.asked().title();
        String again = " The model was solved again, by " + referee.solver().title() + ".";
        SolverStatus claim = answer.status();
        Solution.Point point = answer.point();
        if (claim == SolverStatus.UNKNOWN) {
            return List.of(solver + " did not finish: it says '" + answer.claim() + "'." + again);
        }
        if (claim == SolverStatus.STOPPED
                || ruling.status() == SolverStatus.CUT_OFF
                || ruling.status() == SolverStatus.STOPPED) {
            return notes;
        }
        Verdict verdict = point == null ? null : Verifier.check(matrix, point, Verifier.Rigour.ORDINARY);
        String fault = fault(answer, verdict, ruling);
        if (verdict != null && !verdict.isFeasible() && verdict.rounded() && !given.isRelaxation()) {
            notes.add("The answer of " + solver
                    + " leaned on its integrality tolerance, and was repaired. With its integers rounded, "
                    + verdict.worst().get(0).describe(matrix));
        } else if (!fault.isEmpty()) {
            notes.add(solver + " contradicts itself: it says '" + answer.claim() + "', but " + fault + "." + again);
        }
        return notes;
    }

    private String fault(Solution answer, @Nullable Verdict verdict, Ruling ruling) {
        Solution.Point settled = ruling.point();
        if (verdict == null) {
            return answer.status() == SolverStatus.INFEASIBLE && ruling.status() != SolverStatus.INFEASIBLE
                    ? "the model has a solution"
                    : settled != null && !given.isRelaxation()
                            ? answer.status().deniesValues()
                                    ? "no direction improves the objective without end"
                                    : "it gives no solution"
                            : "";
        }
        if (!verdict.isFeasible()) {
            return given.isRelaxation()
                    ? ""
                    : "its solution does not hold (" + verdict.worst().get(0).describe(matrix) + ")";
        }
        if (ruling.status() == SolverStatus.UNBOUNDED) {
            return "its solution can be improved without end";
        }
        Incumbent better = new Incumbent(matrix, false);
        return settled != null
                        && better.offer(settled) != Incumbent.Holding.NOT
                        && better.beats(better.order().value(verdict.values()))
                        && !given.isRelaxation()
                        && referee.options().gap() == 0
                        && answer.status() == SolverStatus.OPTIMAL
                ? "a solution is better than its " + Numerals.brief(verdict.objective())
                : "";
    }
}
