package mipc.pipeline.solve;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import mipc.base.source.Diagnostic;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.SolutionCheck;
import mipc.solving.proof.Evidence;
import mipc.solving.session.SolverSession;
import mipc.solving.verify.Cleaning;
import mipc.solving.verify.ToleranceLevel;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * A solution that a solve begins from.
 *
 * @param given what the check of the user's file found
 * @param usable that solution if it is feasible, or else its integers with the best other values; null if there is neither
 * @param origin where it comes from
 */
public record MipStart(Outcome given, @Nullable Outcome usable, StartOrigin origin) {
    /** Whether it is the user's as it stands, the best completion of the columns that the user lists, or a heuristic's. */
    public enum StartOrigin {
        GIVEN,
        EXTENDED,
        SEARCHED
    }

    private static final int FAULTS_SHOWN = 3;

    /** With auxiliary binaries left open, completing a start can be as hard as the model. */
    private static final double COMPLETION_SECONDS = 5;

    /** Of the objective: a start that is better by less may only have used the tolerances, which a search never does. */
    private static final double MARGIN = 10 * Tolerances.OPTIMALITY;

    /** Warns if the solution is infeasible. One that states another objective is often from other data, and serves as well. */
    static MipStart of(Outcome given, Compilation compilation, Deadline deadline, Monitor monitor) {
        Verdict verdict = given.verdict();
        if (isFeasible(given)) {
            Outcome whole = compilation.matrix().formulas().isEmpty()
                    ? null
                    : completed(given, column -> true, compilation, deadline);
            return whole == null
                    ? new MipStart(given, given, StartOrigin.GIVEN)
                    : new MipStart(whole, whole, StartOrigin.GIVEN);
        }
        Matrix matrix = compilation.matrix();
        Solution.Point point = given.solution().point();
        BitSet listed = point == null ? null : point.listed();
        boolean mendable = verdict != null && verdict.broken() > 0 && verdict.fractional() == 0;
        MipStart start = new MipStart(
                given,
                mendable && matrix.hasIntegers()
                        ? completed(given, column -> matrix.isInteger(column), compilation, deadline)
                        : null,
                StartOrigin.GIVEN);
        Outcome extended =
                mendable && start.usable == null && listed != null && listed.nextClearBit(0) < matrix.ownColumns()
                        ? completed(given, listed::get, compilation, deadline)
                        : null;
        if (extended != null) {
            return new MipStart(extended, extended, StartOrigin.EXTENDED);
        }
        Diagnostic warning = SolverProblem.BAD_START.warning(null, start.describe());
        for (String line : Stream.concat(
                        given.faults().stream().limit(FAULTS_SHOWN),
                        verdict == null ? given.notes().stream() : Stream.empty())
                .toList()) {
            warning = warning.withNote(line);
        }
        monitor.warn(warning);
        return start;
    }

    /** The initial values of a model's variables, or null if it has none. They are often mere guesses, so nothing is warned of. */
    static @Nullable MipStart ofInitialValues(Compilation compilation, Deadline deadline) {
        double[] values = compilation.initialValues();
        return values == null ? null : of(check(values, compilation), compilation, deadline, Monitor.SILENT);
    }

    /** Null unless the values hold. */
    static @Nullable MipStart ofSearch(double[] values, Compilation compilation) {
        Outcome outcome = check(values, compilation);
        return outcome.result().isVerified() ? new MipStart(outcome, outcome, StartOrigin.SEARCHED) : null;
    }

    private static boolean isFeasible(Outcome given) {
        return given.verdict() != null
                && given.verdict().isFeasible()
                && given.review().faults().isEmpty();
    }

    /** Starts often list only the integers, and seldom the auxiliary columns. The solver fills in what is not kept. */
    private static @Nullable Outcome completed(
            Outcome given, IntPredicate kept, Compilation compilation, Deadline deadline) {
        Matrix matrix = compilation.matrix();
        if (!SolverSession.isAvailable()) {
            return null;
        }
        Verdict verdict = requireNonNull(given.verdict());
        double[] values = verdict.values();
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        int own = matrix.ownColumns();
        boolean linear = true;
        for (int column = 0; column < lower.length; column++) {
            if (column >= own || !kept.test(column)) {
                linear &= column < own && !matrix.isInteger(column);
            } else if (!verdict.isFeasible() && (values[column] < lower[column] || values[column] > upper[column])) {
                return null;
            } else {
                lower[column] = values[column];
                upper[column] = values[column];
            }
        }
        Matrix rest = matrix.withBounds(lower, upper);
        try (SolverSession session = SolverSession.of(linear ? rest.relaxed() : rest, deadline)) {
            double[] found = session.solve(linear ? deadline : deadline.within(COMPLETION_SECONDS))
                    .incumbent();
            Outcome outcome = found == null ? null : check(found, compilation);
            return outcome != null && outcome.result().isVerified() ? outcome : null;
        }
    }

    private static Outcome check(double[] values, Compilation compilation) {
        return SolutionCheck.of(
                compilation, Solution.none("", SolverStatus.UNKNOWN, "").withPoint(Solution.Point.exact(values, null)));
    }

    @SuppressWarnings("ReferenceEquality") // The one outcome stands in both places.
    public boolean isFeasible() {
        return usable == given;
    }

    public boolean searched() {
        return origin == StartOrigin.SEARCHED;
    }

    /** NaN if it cannot be used. */
    public double objective() {
        return usable == null ? Double.NaN : usable.objective();
    }

    double @Nullable [] values() {
        return usable == null ? null : requireNonNull(usable.verdict()).values();
    }

    /** What would follow "the start is". */
    public String describe() {
        if (usable != null) {
            return (searched()
                            ? "found by search, with"
                            : origin == StartOrigin.EXTENDED
                                    ? "partial; it extends to a solution with"
                                    : isFeasible()
                                            ? "feasible, with"
                                            : "infeasible as it stands; its integers with other continuous values give")
                    + " the objective " + Numerals.brief(usable.objective());
        }
        boolean judged =
                given.result() != OutcomeStatus.NO_SOLUTION && !given.result().isVerified();
        return (judged ? "infeasible" : "no solution of this model") + ", and is not used";
    }

    /** A start may be better than the solver's answer only because it is not quite a solution. */
    private static boolean needsNoTolerance(Outcome start, Matrix matrix) {
        Solution.Point point = requireNonNull(start.solution().point());
        Verifier verifier = new Verifier(matrix);
        Verdict clean = matrix.formulas().isEmpty() ? Cleaning.of(verifier, point, ToleranceLevel.RELATIVE) : null;
        return clean != null
                || verifier.checkAsWritten(point, ToleranceLevel.RELATIVE, Double.NaN)
                        .isFeasible();
    }

    /** The start as the outcome of the solve, if that has no solution or a worse one; otherwise null. */
    @Nullable
    Outcome ifBetterThan(Outcome solved, Compilation compilation) {
        if (usable == null
                || solved.result() == OutcomeStatus.UNBOUNDED
                || solved.result() == OutcomeStatus.NO_SOLUTION
                // A model whose optimum breaks the rules is faulty, which a start that nobody asked for must not hide.
                || (searched()
                        && solved.result() == OutcomeStatus.REJECTED
                        && solved.solution().status() != SolverStatus.STOPPED)) {
            return null;
        }
        Outcome own = SolutionCheck.of(
                compilation, solved.solution().withPoint(usable.solution().point()));
        if (!own.result().isVerified()) {
            return null;
        }
        double margin = requireNonNull(own.verdict()).objectiveError()
                + (searched() && solved.result() == OutcomeStatus.FEASIBLE ? Tolerances.GAP : MARGIN)
                        * Math.max(1, Math.abs(own.objective()));
        double sign = compilation.matrix().objective().sign();
        boolean refuted = solved.result() == OutcomeStatus.OPTIMAL || solved.result() == OutcomeStatus.INFEASIBLE;
        if ((solved.result().isVerified() && sign * (solved.objective() - own.objective()) <= margin)
                || ((refuted || solved.result().isVerified()) && !needsNoTolerance(own, compilation.matrix()))) {
            return null;
        }
        return refuted
                ? own.withBound(Double.NaN)
                        .restingOn(Evidence.Plain.REFUTED)
                        .noting("This is the start, which shows that the solver's claim is wrong.")
                : own.restingOn(Evidence.Plain.ENDED_EARLY)
                        .noting((searched() ? "This is the best solution of the search" : "This is the start")
                                + ", since the solver ended without a better solution.");
    }
}
