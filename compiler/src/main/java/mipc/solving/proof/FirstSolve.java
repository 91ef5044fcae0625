package mipc.solving.proof;

import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.session.SolverSession;
import mipc.solving.solver.Solver;

/**
 * Guards the first solve of a model whose numbers can make a solver fail, or search for ever. Such a solve ends with the status
 * {@code UNKNOWN}, and the embedded HiGHS is then given other forms of the model.
 */
public final class FirstSolve {
    private static final double PATIENCE_SECONDS = 2;

    private FirstSolve() {}

    /** Has a solver {@code solve} the form that it is given by some deadline, and gives the answer in the original's terms. */
    public static Solution of(Conditioned given, Solver solver, Deadline deadline, Function<Deadline, Solution> solve) {
        Matrix asked = given.matrix();
        boolean delicate = given.isRelaxation() || !Magnitudes.of(asked).areOrdinary();
        // No search among numbers so far apart is a proof. And one among integers without bounds need not end.
        boolean hopeless = delicate
                && asked.hasIntegers()
                && TimeBudget.isSmall(asked)
                && SolverSession.isAvailable()
                && (Magnitudes.spread(asked) >= IntegerProof.BELIEVED_SPREAD
                        || (TimeBudget.isTiny(asked) && (given.isRelaxation() || hasOpenInteger(asked))));
        Deadline due = hopeless ? deadline.within(PATIENCE_SECONDS) : deadline;
        try {
            Solution answer = given.restore(solve.apply(due));
            return answer.status() == SolverStatus.STOPPED && due.hasPassed() && !deadline.hasPassed()
                    ? answer.withStatus(SolverStatus.UNKNOWN)
                    : answer;
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED) || !delicate || !SolverSession.isAvailable()) {
                throw failure;
            }
            return Solution.none(
                    solver.title(), SolverStatus.UNKNOWN, failure.first().text());
        }
    }

    private static boolean hasOpenInteger(Matrix matrix) {
        return IntStream.range(0, matrix.columnCount())
                .anyMatch(column -> matrix.isInteger(column)
                        && Double.isInfinite(matrix.columns().upper(column)
                                - matrix.columns().lower(column)));
    }
}
