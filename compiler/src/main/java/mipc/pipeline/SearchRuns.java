package mipc.pipeline;

import java.util.function.ToDoubleFunction;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search beside the solver. Its first run is a fixed amount of work, so that it gives the same solution every time.
 * Under a time limit, ever longer runs follow until it is closed.
 */
public final class SearchRuns<T> implements AutoCloseable {

    private static final double FIRST_SHARE = 0.25;
    private static final int GROWTH = 3;

    private final SeededSearch<T> search;
    private final ToDoubleFunction<T> cost;
    private final Workers.Job<Double> first;
    private final Workers.@Nullable Job<Boolean> later;
    private volatile boolean cancelled;
    private volatile @Nullable T best;

    /** One run, as {@link Heuristic#search} describes it. */
    public interface SeededSearch<T> {
        @Nullable
        T run(long seed, double effort, Deadline deadline);
    }

    /** Unless the solve may have so many {@code threads} that there is a core beside the solver's, its one run ends before this returns. */
    public SearchRuns(SeededSearch<T> search, ToDoubleFunction<T> cost, long seed, Deadline deadline, int threads) {
        boolean beside = threads != 1 && Workers.cores() > 1;
        this.search = search;
        this.cost = cost;
        Deadline due = deadline.within(FIRST_SHARE * deadline.seconds());
        this.first = Workers.start(() -> run(seed, 1, due));
        this.later = beside && Double.isFinite(deadline.seconds())
                ? Workers.start(() -> goOn(seed, first.join(), deadline))
                : null;
        if (!beside) {
            first.join();
        }
    }

    /** Gives the seconds that it took. */
    private double run(long seed, double effort, Deadline due) {
        Deadline clock = Deadline.never();
        T found = search.run(seed, effort, due.unless(() -> cancelled));
        T before = best;
        if (found != null && (before == null || cost.applyAsDouble(found) < cost.applyAsDouble(before))) {
            best = found;
        }
        return clock.elapsed();
    }

    private boolean goOn(long seed, double firstSeconds, Deadline deadline) {
        double seconds = firstSeconds;
        double effort = 1;
        for (int attempt = 1; !cancelled && !deadline.hasPassed(); attempt++) {
            // One long run does better than a short one and the stump of another.
            effort = 2 * GROWTH * seconds > deadline.remaining() ? Double.POSITIVE_INFINITY : GROWTH * effort;
            seconds = run(31 * seed + attempt, effort, deadline);
        }
        return true;
    }

    /** The best solution so far, if there is one. It waits for the first run. */
    public @Nullable T best() {
        first.join();
        return best;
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
