package mipc.pipeline;

import java.util.OptionalLong;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that matter for a model that has too many to list. Such a model is first compiled with a few, and means
 * nothing until it has been given the others.
 */
public interface ColumnGenerator {

    /** Solves the integer program of one branch of a search, and verifies the answer. */
    interface BranchSolver {
        Outcome solve(Compilation branch, double @Nullable [] start);
    }

    /**
     * How a generator is to go about its work.
     *
     * @param start a solution from the user, which has been checked
     * @param seed for a search for a start; empty if there is to be none
     * @param gap the relative gap at which it may stop
     * @param threads 0 for all cores
     * @param repeatable whether the result must not depend on how quick the threads are
     */
    record GenerationRequest(
            @Nullable Outcome start,
            OptionalLong seed,
            double gap,
            int threads,
            boolean repeatable,
            BranchSolver solver,
            Deadline deadline,
            Monitor monitor) {}

    /**
     * How the generation of columns has ended.
     *
     * @param complete whether the matrix has the optimum of the whole model. Otherwise its own optimum is no bound
     * @param bound holds for the whole model in any case
     * @param start the best solution that is known, if there is one
     * @param rounds how often columns were priced
     * @param nodes of the search; 0 for a relaxation
     */
    record Generation(
            boolean complete, double bound, double @Nullable [] start, int rounds, int nodes, double seconds) {}

    /** The model with its columns and cuts, and with its {@link Generation}. */
    Compilation generate(Compilation first, GenerationRequest request);
}
