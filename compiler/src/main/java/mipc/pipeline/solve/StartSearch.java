package mipc.pipeline.solve;

import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.pipeline.Compilation;
import mipc.pipeline.Heuristic;
import mipc.pipeline.SearchRuns;
import mipc.solving.reduce.Completion;
import org.jspecify.annotations.Nullable;

/** Runs a heuristic beside the solver, and completes its proposals to MIP starts. */
final class StartSearch implements AutoCloseable {

    private static final double CAUTIOUS_EFFORT = 0.1;

    /** Routes must be completed even if the limit has passed. That mostly takes milliseconds. */
    private static final double COMPLETION_SECONDS = 5;

    private final Heuristic heuristic;
    private final long seed;
    private final Deadline deadline;
    private final Monitor monitor;
    private final SearchRuns<Heuristic.Proposal> runs;
    private boolean accepted;
    private boolean informed;
    private double taken = Double.POSITIVE_INFINITY;

    StartSearch(Heuristic heuristic, long seed, Deadline deadline, int threads, Monitor monitor) {
        this.heuristic = heuristic;
        this.seed = seed;
        this.deadline = deadline;
        this.monitor = monitor;
        monitor.progress("searching for a start");
        this.runs = new SearchRuns<>(
                (runSeed, effort, due) -> heuristic.search(runSeed, effort, due, monitor),
                Heuristic.Proposal::cost,
                seed,
                deadline,
                threads);
    }

    /** The best solution so far, once the first run has ended. Null if the model admits none, or if it was taken before. */
    @Nullable
    MipStart take(Compilation compilation) {
        monitor.progress("searching for a start");
        Heuristic.Proposal proposal = runs.best();
        if (proposal == null || proposal.cost() >= taken) {
            return null;
        }
        taken = proposal.cost();
        MipStart start = complete(proposal, compilation);
        if (start != null || accepted) {
            accepted = true;
            informed = proposal.informed();
            return start;
        }
        // The model has rules that the search does not know, so more of the same would be in vain.
        close();
        taken = Double.NEGATIVE_INFINITY;
        for (Heuristic next = heuristic.moreCautious(); next != null && start == null; next = next.moreCautious()) {
            proposal = next.search(seed, CAUTIOUS_EFFORT, deadline, Monitor.SILENT);
            start = proposal == null ? null : complete(proposal, compilation);
        }
        return start;
    }

    /** Whether the start that was taken is likely to be optimal, or nearly so. */
    boolean isInformed() {
        return informed;
    }

    private static @Nullable MipStart complete(Heuristic.Proposal proposal, Compilation compilation) {
        double[] values = Completion.of(
                compilation.matrix(), proposal.columns(), proposal.values(), Deadline.regardless(COMPLETION_SECONDS));
        return values == null ? null : MipStart.ofSearch(values, compilation);
    }

    /** Ends the runs, which keep what they have found. */
    @Override
    public void close() {
        runs.close();
    }
}
