package mipc.pipeline.solve;

import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.pipeline.Compilation;
import mipc.pipeline.Heuristic;
import mipc.solving.reduce.Completion;
import org.jspecify.annotations.Nullable;

/**
 * Runs a heuristic beside the solver. Its first run is a fixed amount of work, so that it gives the same start every time.
 * Under a time limit, ever longer runs follow until the solve ends.
 */
final class StartSearch implements AutoCloseable {
    private static final double FIRST_SHARE = 0.25;
    private static final int GROWTH = 3;
    private static final double CAUTIOUS_EFFORT = 0.1;

    /** Routes must be completed even if the limit has passed. That mostly takes milliseconds. */
    private static final double COMPLETION_SECONDS = 5;

    private final Heuristic heuristic;
    private final long seed;
    private final Deadline deadline;
    private final Monitor monitor;
    private final Workers.Job<Double> first;
    private final Workers.@Nullable Job<Boolean> later;
    private volatile boolean cancelled;
    private volatile Heuristic.@Nullable Proposal best;
    private boolean accepted;
    private boolean informed;
    private double taken = Double.POSITIVE_INFINITY;

    /** Unless the solve may have so many {@code threads} that there is a core beside the solver's, its one run ends before this returns. */
    StartSearch(Heuristic heuristic, long seed, Deadline deadline, int threads, Monitor monitor) {
        boolean beside = threads != 1 && Workers.cores() > 1;
        this.heuristic = heuristic;
        this.seed = seed;
        this.deadline = deadline;
        this.monitor = monitor;
        monitor.progress("searching for a start");
        Deadline due = deadline.within(FIRST_SHARE * deadline.seconds());
        this.first = Workers.start(() -> run(seed, 1, due));
        this.later = beside && Double.isFinite(deadline.seconds()) ? Workers.start(() -> goOn(first.join())) : null;
        if (!beside) {
            first.join();
        }
    }

    /** Gives the seconds that it took. */
    private double run(long runSeed, double effort, Deadline due) {
        Deadline clock = Deadline.never();
        Heuristic.Proposal found = heuristic.search(runSeed, effort, due, () -> cancelled, monitor);
        Heuristic.Proposal before = best;
        if (found != null && (before == null || found.cost() < before.cost())) {
            best = found;
        }
        return clock.elapsed();
    }

    private boolean goOn(double firstSeconds) {
        double seconds = firstSeconds;
        double effort = 1;
        for (int attempt = 1; !cancelled && !deadline.hasPassed(); attempt++) {
            // One long run does better than a short one and the stump of another.
            effort = 2 * GROWTH * seconds > deadline.remaining() ? Double.POSITIVE_INFINITY : GROWTH * effort;
            seconds = run(31 * seed + attempt, effort, deadline);
        }
        return true;
    }

    /** The best solution so far, once the first run has ended. Null if the model admits none, or if it was taken before. */
    @Nullable
    MipStart take(Compilation compilation) {
        monitor.progress("searching for a start");
        first.join();
        Heuristic.Proposal proposal = best;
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
            proposal = next.search(seed, CAUTIOUS_EFFORT, deadline, () -> false, Monitor.SILENT);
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
        cancelled = true;
        first.join();
        if (later != null) {
            later.join();
        }
    }
}
