package mipc.language.ground.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.support.IntList;
import mipc.base.system.Workers;
import mipc.language.ground.code.HotCode;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Profile;
import mipc.language.ground.context.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * Splits an indexing into consecutive shares, by the tuples of its outer loops, and runs them on all cores.
 *
 * <pre>{@code
 * {i in 1..4, j in 1..1000, k in K}    the first loop has 4 tuples, which are too few
 * the first two loops                  have 4,000, which are cut into 256 shares
 * each share                           runs the loop over K for its 15 or 16 pairs
 * }</pre>
 */
public final class ParallelLoops {
    private static final int ENOUGH = 32;
    private static final int MOST = 256;

    /** Starting a thread costs more than a small family does. */
    private static final long ALONE_NANOS = 1_000_000;

    private final LoopPlan loops;
    private final Frame outer;
    private final IntList prefixes = new IntList();

    /** The set of the first loop, if its positions are the prefixes, which then need not be listed. */
    private final @Nullable TupleSet positions;

    private int[] state = {};
    private int depth;
    private int count;

    /** The steps that closures have taken in the shares that are done, and those that were added to make generating due. */
    private long steps;

    private long head;
    private int sharesDone;

    /** The loops of an indexing that lies in no other. */
    public ParallelLoops(LoopPlan loops, Scratch scratch) {
        this(loops, loops.scope().newFrame(scratch));
    }

    /** The frame holds the dummies around the loops. */
    public ParallelLoops(LoopPlan loops, Frame outer) {
        this.loops = loops;
        this.outer = outer;
        // A random condition must be drawn once for each tuple, so such a model is not probed.
        int deepest = loops.scope().context().isVolatile() ? 0 : loops.depth();
        TupleSet first = deepest == 0 ? null : loops.unfilteredFirst();
        positions = first != null && first.count() >= ENOUGH ? first : null;
        if (positions != null) {
            depth = 1;
            loops.first(0, f -> {
                        count = positions.size();
                        return true;
                    })
                    .run(outer);
        } else {
            listPrefixes(deepest);
        }
    }

    private void listPrefixes(int deepest) {
        for (depth = Math.min(1, deepest); ; depth++) {
            state = loops.state(depth);
            prefixes.clear();
            count = 0;
            loops.first(depth, f -> {
                        prefixes.add(f.slots, state);
                        count++;
                        return true;
                    })
                    .run(outer);
            if (count == 0 || count >= ENOUGH || depth == deepest) {
                return;
            }
        }
    }

    /** Whether there are too few tuples to keep all cores busy to the end. */
    public boolean isFew() {
        return count < ENOUGH;
    }

    /**
     * Runs the body for every tuple, and gives each share's result in order. Of several failures the first is thrown.
     *
     * @param spread false to leave the other cores to the body
     */
    public <T> List<T> run(Body body, boolean spread, Consumer<Frame> start, Function<Frame, T> finish) {
        List<T> results = new ArrayList<>();
        run(body, spread, start, finish, results::add);
        return results;
    }

    /** The same, but each result goes to a sink as soon as those before it have. One thread at a time does that. */
    public <T> void run(Body body, boolean spread, Consumer<Frame> start, Function<Frame, T> finish, Consumer<T> sink) {
        Body rest = positions == null ? loops.between(depth, loops.depth(), body) : loops.afterFirst(body);
        LoopSteps scan = positions != null
                ? loops.level(0).scan(rest)
                : new LoopSteps(loops.scope(), 0, state, new LoopFilter(null), -1, rest);
        EvaluationContext context = loops.scope().context();
        int shares = Math.min(count, MOST);
        ShareOrder<T> results = new ShareOrder<>(shares, sink);
        Failure[] failures = new Failure[shares];
        AtomicInteger firstFailed = new AtomicInteger(shares);
        IntConsumer task = share -> {
            Scratch scratch = context.borrow();
            try {
                if (share < firstFailed.get()) {
                    scratch.splits = !spread;
                    Frame frame = loops.scope().newFrame(scratch);
                    System.arraycopy(outer.slots, 0, frame.slots, 0, outer.slots.length);
                    start.accept(frame);
                    runShare(rest, scan, frame, share, shares);
                    results.put(share, finish.apply(frame));
                }
            } catch (Failure failure) {
                failures[share] = failure;
                firstFailed.accumulateAndGet(share, Math::min);
            }
            context.giveBack(scratch);
        };
        long began = System.nanoTime();
        int alone = 0;
        while (alone < shares
                && (!spread || loops.scope().needsOneThread() || System.nanoTime() - began < ALONE_NANOS)) {
            task.accept(alone++);
        }
        if (alone < shares) {
            spread(alone, shares - alone, task);
        }
        if (firstFailed.get() < shares) {
            throw failures[firstFailed.get()];
        }
    }

    private static final class ShareOrder<T> {
        private final List<@Nullable T> waiting;
        private final Consumer<T> sink;
        private int due;

        ShareOrder(int shares, Consumer<T> sink) {
            this.waiting = new ArrayList<>(Collections.nCopies(shares + 1, null));
            this.sink = sink;
        }

        synchronized void put(int share, T result) {
            waiting.set(share, result);
            while (waiting.get(due) != null) {
                sink.accept(requireNonNull(waiting.set(due++, null)));
            }
        }
    }

    private void runShare(Body rest, LoopSteps scan, Frame frame, int share, int shares) {
        int from = (int) ((long) share * count / shares);
        int to = (int) ((share + 1L) * count / shares);
        long before = expectedSteps(shares - share);
        frame.steps = before;
        if (positions != null) {
            loops.level(0).run(frame, positions, from, to, scan);
        } else if (state.length > 0) {
            scan.run(frame, prefixes.items(), from, to);
        } else {
            rest.run(frame);
        }
        noteSteps(frame.steps - before);
    }

    /** What a share's frame begins with. If the shares so far show that the rest is long, its loops are generated at once. */
    private synchronized long expectedSteps(int sharesLeft) {
        long threshold = HotCode.threshold(loops.scope());
        if (sharesDone > 0 && head == 0 && steps / sharesDone * sharesLeft >= threshold) {
            head = Math.max(1, threshold - steps);
        }
        return head == 0 ? 0 : head + steps;
    }

    private synchronized void noteSteps(long taken) {
        steps += taken;
        sharesDone++;
    }

    private void spread(int first, int shares, IntConsumer task) {
        Runnable all = () -> Workers.forEach(shares, share -> task.accept(first + share));
        Profile profile = loops.scope().context().options().profile();
        if (profile == null) {
            all.run();
        } else {
            profile.shared(Math.min(shares, Workers.cores()), all);
        }
    }
}
