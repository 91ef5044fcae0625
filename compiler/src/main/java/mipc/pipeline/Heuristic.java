package mipc.pipeline;

import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import org.jspecify.annotations.Nullable;

/** A search for good solutions that knows the problem behind a model. It runs on any one thread. */
public interface Heuristic {
    /**
     * Values for some columns, which decide the rest.
     *
     * @param cost lower is better; it compares proposals, and need not be the model's objective
     * @param informed whether the search went by the model's own objective, and held nothing back
     */
    record Proposal(double cost, int[] columns, double[] values, boolean informed) {}

    /**
     * Searches from scratch, and gives null if it finds nothing. It tries for a first solution even if no time is left.
     *
     * @param effort 1 for an amount of work in proportion to the problem. If the deadline would come first, the search hurries
     * @param monitor hears of better objectives, if the search knows them
     */
    @Nullable
    Proposal search(long seed, double effort, Deadline deadline, Monitor monitor);

    /** A search whose proposals are worse than this one's last, but likelier to meet rules that it does not know; or null. */
    @Nullable
    Heuristic moreCautious();
}
