package mipc.validate;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.solution.SolverStatus;
import mipc.solver.Highs;

/** Solves many variations of one small integer program. The relaxation, warm from the last one, decides most of them. */
final class WarmSolver implements AutoCloseable {
    private final Highs relaxation;
    private final Highs whole;
    private final int[] integers;
    private Highs last;

    WarmSolver(Matrix matrix) {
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
    void change(Consumer<Highs> change) {
        change.accept(relaxation);
        change.accept(whole);
    }

    SolverStatus run() {
        last = relaxation;
        SolverStatus status = relaxation.run();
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
    SolverStatus runWhole() {
        last = whole;
        whole.forget();
        return whole.run();
    }

    /** The solver that decided the last run. */
    Highs last() {
        return last;
    }

    @Override
    public void close() {
        change(Highs::close);
    }
}
