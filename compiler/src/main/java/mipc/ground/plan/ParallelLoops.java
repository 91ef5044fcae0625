package mipc.ground.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import mipc.ground.context.Closures.Body;
import mipc.ground.context.EvaluationContext;
import mipc.ground.context.Frame;
import mipc.ground.context.Profile;
import mipc.ground.context.Workspace;
import mipc.source.Failure;
import mipc.support.IntList;
import mipc.support.system.Workers;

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
    private final IntList prefixes = new IntList();
    private int[] state = {};
    private int depth;
    private int count;

    public ParallelLoops(LoopPlan loops, Workspace workspace) {
        this.loops = loops;
        Frame frame = loops.scope().newFrame(workspace);
        // A random condition must be drawn once for each tuple, so such a model is not probed.
        int deepest = loops.scope().context().isVolatile() ? 0 : loops.depth();
        for (depth = Math.min(1, deepest); ; depth++) {
            state = loops.state(depth);
            prefixes.clear();
            count = 0;
            loops.first(depth, f -> {
                        prefixes.add(f.slots, state);
                        count++;
                        return true;
                    })
                    .run(frame);
            if (count == 0 || count >= ENOUGH || depth == deepest) {
                return;
            }
        }
    }

    /** Runs the body for every tuple, and gives each share's result in order. Of several failures the first is thrown. */
    public <T> List<T> run(Body body, Consumer<Workspace> start, Function<Workspace, T> finish) {
        Body rest = loops.between(depth, loops.depth(), body);
        EvaluationContext context = loops.scope().context();
        int shares = Math.min(count, MOST);
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(shares);
        Failure[] failures = new Failure[shares];
        AtomicInteger firstFailed = new AtomicInteger(shares);
        IntConsumer task = share -> {
            Workspace workspace = context.borrow();
            try {
                if (share < firstFailed.get()) {
                    start.accept(workspace);
                    Frame frame = loops.scope().newFrame(workspace);
                    int end = (int) ((share + 1L) * count / shares);
                    for (int prefix = (int) ((long) share * count / shares); prefix < end; prefix++) {
                        frame.load(state, prefixes.items(), prefix * state.length);
                        rest.run(frame);
                    }
                    results.set(share, finish.apply(workspace));
                }
            } catch (Failure failure) {
                failures[share] = failure;
                firstFailed.accumulateAndGet(share, Math::min);
            }
            context.giveBack(workspace);
        };
        long began = System.nanoTime();
        int alone = 0;
        while (alone < shares && System.nanoTime() - began < ALONE_NANOS) {
            task.accept(alone++);
        }
        int done = alone;
        Runnable others = () -> Workers.forEach(shares - done, share -> task.accept(done + share));
        Profile profile = context.options().profile();
        if (profile == null) {
            others.run();
        } else {
            profile.shared(Math.max(1, Math.min(shares - done, Workers.cores())), others);
        }
        if (firstFailed.get() < shares) {
            throw failures[firstFailed.get()];
        }
        List<T> ordered = new ArrayList<>(shares);
        for (int share = 0; share < shares; share++) {
            ordered.add(results.get(share));
        }
        return ordered;
    }
}
