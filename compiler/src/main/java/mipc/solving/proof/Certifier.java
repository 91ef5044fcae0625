package mipc.solving.proof;

import java.util.ArrayList;
import java.util.Arrays;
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
import mipc.solving.verify.ToleranceLevel;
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
public final class Certifier {
    /** A larger model is held to the solvers' absolute tolerances, whatever its numbers are. */
    private static final int MOST_TERMS_RELATIVE = 100_000;

    /** The time to fix the integers of a run that was stopped: at its limit, and by Ctrl-C, which can be pressed again. */
    private static final double AFTER_LIMIT_SECONDS = 0.4;

    private static final double AFTER_CTRL_C_SECONDS = 30;

    private final Verifier verifier;
    private final Matrix matrix;
    private final Conditioned given;
    private final CheckingSolver checker;
    private final TimeBudget budget;

    /** The solver was {@code given} a form of the verifier's matrix, and took so many {@code seconds} over it. */
    public Certifier(Verifier verifier, Conditioned given, CheckingSolver checker, Deadline deadline, double seconds) {
        this.verifier = verifier;
        this.matrix = verifier.matrix();
        this.given = given;
        this.checker = checker;
        this.budget = new TimeBudget(deadline, seconds);
    }

    /** Solves with the embedded HiGHS alone, and without a limit. */
    public static Finding solve(Matrix matrix, Monitor monitor) {
        return solve(matrix, Deadline.never(), monitor);
    }

    public static Finding solve(Matrix matrix, Deadline deadline, Monitor monitor) {
        CheckingSolver checker = new CheckingSolver(Solver.EMBEDDED, SolverOptions.DEFAULT, monitor);
        Deadline clock = Deadline.never();
        Conditioned given = Conditioning.forSolver(matrix, Conditioning.ObjectiveUse.FREE);
        Solution first = checker.run(given, CheckingSolver.NumericFocus.PLAIN, null, deadline)
                .solution();
        return new Certifier(new Verifier(matrix), given, checker, deadline, clock.elapsed()).settle(first);
    }

    /** Takes the answer in the terms of the matrix. Fails if there is neither a solution nor a proof that there is none. */
    public Finding settle(Solution answer) {
        FirstAnswer first = FirstAnswer.of(answer, given, checker.options());
        Conclusion conclusion = explained(prove(first), first);
        Solution settled = answer.withPoint(conclusion.point()).withBound(conclusion.dualBound());
        return new Finding(conclusion.status(), settled, conclusion.evidence(), notes(answer, conclusion));
    }

    /**
     * Absolute tolerances say little of numbers that are not ordinary, can let an integer be off by 1, and hide a row that is just
     * missed. Small models and those with such numbers are first held to relative ones. Only one for which that does not finish, or
     * whose data are rounded, falls back.
     */
    private Conclusion prove(FirstAnswer first) {
        boolean small = TimeBudget.isSmall(matrix);
        boolean ordinary = Magnitudes.of(matrix).areOrdinary();
        boolean ordinaryLinear = ordinary && !matrix.hasIntegers();
        Incumbent tolerant = new Incumbent(verifier, false);
        if (matrix.nonzeros() > MOST_TERMS_RELATIVE
                || (ordinary && !small)
                || (ordinaryLinear && mayBeInterior())
                || first.solution().status() == SolverStatus.STOPPED) {
            return prove(first, tolerant, budget);
        }
        Conclusion relative = prove(
                first,
                new Incumbent(verifier.withLimitsOf(Conditioning.asMeant(matrix)), true),
                small ? budget : budget.brief());
        // Unless the model is known to have no exact solution, one that just misses may be far better than the optimum.
        boolean rounded = relative.status() == SolverStatus.INFEASIBLE && holdsButForRounding(first.solution());
        if (((small && !ordinaryLinear) || relative.isDecided()) && !rounded) {
            return relative;
        }
        if (relative.point() != null) {
            tolerant.offer(relative.point());
        }
        Conclusion conclusion = prove(first, tolerant, budget);
        return rounded && conclusion.status() == SolverStatus.OPTIMAL
                ? conclusion.restingOn(new Evidence.ForRoundedData(conclusion.evidence()))
                : conclusion;
    }

    /** A user who asks for an interior point is not to get a vertex in its place. */
    private boolean mayBeInterior() {
        return checker.options().method() == SolverOptions.Method.BARRIER
                || !checker.options().extra().isEmpty();
    }

    /** Whether a solution misses only by what data such as 0.3333333 explain. */
    private boolean holdsButForRounding(Solution answer) {
        Solution.Point point = answer.point();
        return point != null
                && verifier.check(point, ToleranceLevel.ROUNDED_DATA).isFeasible()
                && verifier.check(point, ToleranceLevel.RELATIVE).worst().stream()
                        .allMatch(violation -> violation.excess() > 0 && violation.excess() <= Tolerances.DATA);
    }

    private Conclusion prove(FirstAnswer first, Incumbent incumbent, TimeBudget time) {
        Solution.Point point = first.solution().point();
        if (matrix.columnCount() == 0 && point != null && incumbent.offer(point) != Incumbent.Holding.NOT) {
            return new Conclusion(SolverStatus.OPTIMAL, point, Double.NaN, Evidence.Plain.NO_VARIABLES);
        }
        if (!matrix.hasIntegers()) {
            return proveLinear(first, incumbent, time);
        }
        if (point != null && (first.solution().status() != SolverStatus.STOPPED || isWhole(point))) {
            Deadline deadline = time.deadline();
            IntegerSearch.offerRounded(
                    incumbent,
                    point,
                    checker,
                    budget.deadline().hasPassed()
                            ? Deadline.regardless(deadline.isInterrupted() ? AFTER_CTRL_C_SECONDS : AFTER_LIMIT_SECONDS)
                            : deadline);
        }
        return new IntegerProof(incumbent, checker, time, first).prove();
    }

    /** The point at which a solver was stopped need not be a solution. */
    private boolean isWhole(Solution.Point point) {
        return verifier.check(point, ToleranceLevel.ORDINARY).fractional() == 0;
    }

    private Conclusion proveLinear(FirstAnswer first, Incumbent incumbent, TimeBudget time) {
        SolverStatus claim = first.solution().status();
        LinearProof proof = new LinearProof(incumbent, checker);
        Conclusion conclusion = proof.consider(first.solution());
        if (conclusion.isDecided() || claim == SolverStatus.STOPPED || claim == SolverStatus.CUT_OFF) {
            return conclusion;
        }
        boolean denied = claim == SolverStatus.INFEASIBLE && first.limits().isEmpty();
        boolean plausible = conclusion.point() != null && claim != SolverStatus.UNKNOWN;
        conclusion = denied
                ? proof.pursueDenial(time.denial())
                : proof.pursue(plausible ? time.confirmation() : time.deadline());
        if (denied && conclusion.status() == SolverStatus.FEASIBLE) {
            conclusion = proof.pursue(time.deadline());
        }
        if (claim == SolverStatus.INFEASIBLE && !denied && conclusion.point() != null) {
            return Conclusion.without(SolverStatus.CUT_OFF);
        }
        if (conclusion.status() != SolverStatus.UNKNOWN || incumbent.isRelative() || (!denied && proof.denials() < 2)) {
            return conclusion;
        }
        return Conclusion.without(
                SolverStatus.INFEASIBLE,
                new Evidence.Uncertified(checker.asked(), checker.solver(), proof.denials() > 0));
    }

    /** Gives a conclusion that is not decided its reason. */
    private Conclusion explained(Conclusion conclusion, FirstAnswer first) {
        SolverStatus claim = first.solution().status();
        boolean stopped = claim == SolverStatus.STOPPED || budget.deadline().hasPassed();
        String reason = !first.doubt().isEmpty()
                ? first.doubt()
                : matrix.hasIntegers()
                        ? "no further search finished with a bound that settles it"
                        : "no solve gave a certificate that holds for its numbers";
        if (conclusion.status() == SolverStatus.FEASIBLE) {
            return conclusion.restingOn(
                    stopped
                            ? Evidence.Plain.STOPPED
                            : first.mayStopEarly() && first.doubt().isEmpty()
                                    ? Evidence.Plain.ALLOWED_TO_STOP
                                    : new Evidence.Inconclusive(reason));
        }
        if (conclusion.status() == SolverStatus.CUT_OFF || (!conclusion.isDecided() && claim == SolverStatus.CUT_OFF)) {
            return Conclusion.without(SolverStatus.CUT_OFF, new Evidence.LimitedByOptions(first.limits()));
        }
        if (conclusion.isDecided()) {
            return conclusion;
        }
        if (stopped) {
            return new Conclusion(SolverStatus.STOPPED, null, conclusion.dualBound(), Evidence.Plain.NONE);
        }
        throw SolverProblem.UNDECIDED
                .systemFailure(reason)
                .note(checker.asked().title() + " says '" + first.solution().claim() + "'");
    }

    /** What had to be put right. The answer to a relaxation is not wrong for failing the model itself. */
    private List<String> notes(Solution answer, Conclusion conclusion) {
        List<String> notes = new ArrayList<>();
        String solver = checker.asked().title();
        String again = " The model was solved again, by " + checker.solver().title() + ".";
        SolverStatus claim = answer.status();
        Solution.Point point = answer.point();
        if (claim == SolverStatus.UNKNOWN) {
            return List.of(solver + " did not finish: it says '" + answer.claim() + "'." + again);
        }
        if (claim == SolverStatus.STOPPED
                || conclusion.status() == SolverStatus.CUT_OFF
                || conclusion.status() == SolverStatus.STOPPED) {
            return notes;
        }
        Verdict verdict = point == null ? null : verifier.check(point, ToleranceLevel.ORDINARY);
        String fault = fault(answer, verdict, conclusion);
        if (verdict != null && !verdict.isFeasible() && verdict.rounded() && !given.isRelaxation()) {
            notes.add("The answer of " + solver
                    + " leaned on its integrality tolerance, and was repaired. With its integers rounded, "
                    + verdict.worst().get(0).describe(matrix));
        } else if (!fault.isEmpty()) {
            notes.add(solver + " contradicts itself: it says '" + answer.claim() + "', but " + fault + "." + again);
        }
        return notes;
    }

    private String fault(Solution answer, @Nullable Verdict verdict, Conclusion conclusion) {
        Solution.Point settled = conclusion.point();
        if (verdict == null) {
            return answer.status() == SolverStatus.INFEASIBLE && conclusion.status() != SolverStatus.INFEASIBLE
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
        if (conclusion.status() == SolverStatus.UNBOUNDED) {
            return "its solution can be improved without end";
        }
        Incumbent better = new Incumbent(verifier, false);
        return settled != null
                        && !Arrays.equals(settled.values(), verdict.values())
                        && better.order().value(settled.values())
                                < better.order().value(verdict.values())
                        && better.offer(settled) != Incumbent.Holding.NOT
                        && better.beats(better.order().value(verdict.values()))
                        && !given.isRelaxation()
                        && checker.options().gap() == 0
                        && answer.status() == SolverStatus.OPTIMAL
                ? "a solution is better than its " + Numerals.brief(verdict.objective())
                : "";
    }
}
