package mipc.solving.cuts;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.session.Highs;

/** Solves many variations of one small integer program. The relaxation, warm from the last one, decides most of them. */
public final class WarmSolver implements AutoCloseable {
    private final Highs relaxation;
    private final Highs whole;
    private final int[] integers;
    private final Deadline deadline;
    private Highs last;

    public WarmSolver(Matrix matrix, Deadline deadline) {
        this.deadline = deadline;
        relaxation = Highs.of(matrix.relaxed());
        whole = Highs.of(matrix);
        // This heuristic takes longer to start than these models take to solve.
        whole.set("mip_heuristic_run_feasibility_jump", "false");
        integers = IntStream.range(0, matrix.columns().size())
                .filter(column -> matrix.columns().block(column).integer())
                .toArray();
        last = whole;
    }

    /** Makes the same change to the program and to its relaxation. */
    public void change(Consumer<Highs> change) {
        change.accept(relaxation);
        change.accept(whole);
    }

    public SolverStatus run() {
        last = relaxation;
        SolverStatus status = relaxation.run(deadline);
        double[] values = relaxation.values();
        if (status == SolverStatus.INFEASIBLE
                || (status == SolverStatus.OPTIMAL
                        && Arrays.stream(integers)
                                .allMatch(column -> Math.abs(values[column] - Math.rint(values[column])) < 1e-7))) {
            return status;
        }
        return runWhole();
    }

    /** Goes straight to the integer program, whose presolve is quicker than the relaxation at finding a contradiction. */
    public SolverStatus runWhole() {
        last = whole;
        whole.forget();
        return whole.run(deadline);
    }

    /** Whether the relaxation alone decided the last run. */
    boolean neededNoSearch() {
        return last.equals(relaxation);
    }

    /** The solver that decided the last run. */
    public Highs last() {
        return last;
    }

    @Override
    public void close() {
        change(Highs::close);
    }
}
