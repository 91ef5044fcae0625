package mipc.pipeline.solve;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import mipc.base.source.Failure;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;

/**
 * Solves a large linear program by the simplex method and, once that has proved slow, by the barrier method beside it. No size
 * tells which is quicker, and either can take a hundred times as long as the other.
 *
 * @param forBound whether only the optimal value matters, so that the barrier method need not go on to a vertex
 */
record MethodRace(Runner runner, SolverOptions asked, long nonzeros, boolean forBound) {

    private static final int LEAST_ROWS = 20_000;

    /** A second copy of a larger model might not fit into the memory. */
    private static final int MOST_NONZEROS = 20_000_000;

    /** The simplex method's head start for each million non-zeros: with a core for each method, and with one for both. */
    private static final double SECONDS_BESIDE = 2;

    private static final double SECONDS_IN_TURN = 10;

    /** The barrier method stops at a relative gap of 1e-8. Two more digits would take a seventh longer. */
    private static final int INTERIOR_DIGITS = 8;

    /** Runs the solver once. Two threads may do so at a time. */
    interface Runner {
        Solution solve(SolverOptions options, Deadline deadline);
    }

    /** A solver's own options are mostly meant for one method. */
    static boolean suits(Matrix matrix, Solver solver, SolverOptions asked) {
        return (solver == Solver.EMBEDDED || solver == Solver.HIGHS)
                && asked.method() == SolverOptions.Method.AUTOMATIC
                && asked.extra().isEmpty()
                && matrix.rowCount() >= LEAST_ROWS
                && matrix.nonzeros() <= MOST_NONZEROS
                && !matrix.hasIntegers();
    }

    /** The outcome of a race, with only those digits of its objective that an optimum without a basis has right. */
    static Outcome withoutNoise(Outcome outcome) {
        Solution.Point point = outcome.solution().point();
        Solution.Duals duals = point == null ? null : point.duals();
        return outcome.result() == OutcomeStatus.OPTIMAL
                        && duals != null
                        && duals.basicRows().isEmpty()
                        && duals.basicColumns().isEmpty()
                ? outcome.withObjective(Numerals.rounded(outcome.objective(), INTERIOR_DIGITS))
                : outcome;
    }

    Solution run(Deadline deadline) {
        return asked.threads() != 1 && Workers.cores() > 1
                ? beside(deadline)
                : forBound ? inTurn(deadline) : runner.solve(asked, deadline);
    }

    private Solution beside(Deadline deadline) {
        AtomicBoolean decided = new AtomicBoolean();
        Deadline due = deadline.unless(decided::get);
        Workers.Job<Optional<Solution>> second = Workers.start(() -> {
            for (Deadline wait = due.within(headStart(SECONDS_BESIDE)); !wait.hasPassed(); ) {
                LockSupport.parkNanos(2_000_000);
            }
            Optional<Solution> optimum = barrier(due);
            optimum.ifPresent(found -> decided.set(true));
            return optimum;
        });
        Solution first;
        try {
            // The loser's process is killed, so it must not be the one that holds this thread's other models.
            first = Workers.start(() -> runner.solve(asked, due)).join();
        } finally {
            decided.set(true);
            second.join();
        }
        return first.status() == SolverStatus.STOPPED ? second.join().orElse(first) : first;
    }

    private Solution inTurn(Deadline deadline) {
        Deadline turn = deadline.within(headStart(SECONDS_IN_TURN));
        Solution first = runner.solve(asked, turn);
        return first.status() != SolverStatus.STOPPED || deadline.hasPassed()
                ? first
                : barrier(deadline).orElseGet(() -> deadline.hasPassed() ? first : runner.solve(asked, deadline));
    }

    private double headStart(double forEachMillion) {
        return forEachMillion * Math.max(1, nonzeros / 1e6);
    }

    /** Empty unless it finds an optimum. Only the simplex method is relied on to say that there is none. */
    private Optional<Solution> barrier(Deadline deadline) {
        if (deadline.hasPassed()) {
            return Optional.empty();
        }
        SolverOptions barrier = asked.withMethod(SolverOptions.Method.BARRIER);
        try {

            return Optional.of(runner.solve(forBound ? barrier.with("run_crossover", "off") : barrier, deadline))
                    .filter(solution -> solution.status() == SolverStatus.OPTIMAL);
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.CRASHED)) {
                throw failure;
            }
            return Optional.empty();
        }
    }
}
