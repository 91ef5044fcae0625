package mipc.routing.labels;

import java.util.concurrent.atomic.AtomicLong;
import mipc.base.system.Deadline;
import mipc.base.system.Memory;

/** What one search may spend, and has spent. Its threads share it. Whether it suffices does not depend on their timing. */
public final class SearchBudget {

    /** About what a label takes, with the room that its batch has to spare. */
    private static final int LABEL_BYTES = 160;

    /** The most labels that any search keeps. */
    public static final int MOST_LABELS = (int) Math.min(5_000_000, Memory.heap() / 3 / LABEL_BYTES);

    private final int threads;
    private final long mostWork;
    private final Deadline deadline;
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong labels = new AtomicLong();

    /** Work is counted in comparisons of two labels, of which a core makes some hundred million in a second. */
    public SearchBudget(int threads, long mostWork, Deadline deadline) {
        this.threads = threads;
        this.mostWork = mostWork;
        this.deadline = deadline;
    }

    /** The threads for a step whose like has taken so much work. To start one takes longer than a small step does. */
    int threadsFor(long likelyWork) {
        return likelyWork < 100_000 ? 1 : threads;
    }

    /** Takes the comparisons that a label has made, and says whether the search may go on. */
    boolean spend(Label scratch, int newLabels) {
        work.addAndGet(scratch.comparisons);
        labels.addAndGet(newLabels);
        scratch.comparisons = 0;
        return suffices();
    }

    boolean suffices() {
        return work.get() <= mostWork && labels.get() <= MOST_LABELS && !deadline.hasPassed();
    }

    public long work() {
        return work.get();
    }
}
