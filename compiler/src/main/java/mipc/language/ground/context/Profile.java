package mipc.language.ground.context;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import mipc.base.source.Span;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The time that each statement of a model takes, and the steps that each of its loops tries. A set or parameter is
 * computed in the midst of whatever asks for it, so its time is taken off the asker's.
 *
 * <pre>{@code
 * building r takes    1.0 s, in which two threads each spend 0.3 s on values of p
 * p is charged        0.3 s, since the two ran side by side
 * r is charged        0.7 s
 * }</pre>
 */
public final class Profile {
    /** A loop is worth naming if it tries so many steps, and so many for each run and for each tuple that it keeps. */
    private static final long MANY_STEPS = 100_000;

    private static final long STEPS_PER_TUPLE = 20;

    private final IdentityHashMap<Statement, Charge> charges = new IdentityHashMap<>();
    private final Map<Span, LoopCount> loops = new ConcurrentHashMap<>();
    private final ThreadLocal<Deque<Charge>> open = ThreadLocal.withInitial(ArrayDeque::new);
    private final List<Charge> ordered = new ArrayList<>();
    private volatile @Nullable Charge sharing;
    private volatile int threads = 1;

    /** What one statement costs. */
    public static final class Charge {
        private final Statement statement;
        private final LongAdder nanos = new LongAdder();

        private Charge(Statement statement) {
            this.statement = statement;
        }

        public Statement statement() {
            return statement;
        }

        public double seconds() {
            return Math.max(0, nanos.sum() / 1e9);
        }
    }

    /** How often the loops of one indexing ran, the members that they tried, and the tuples that then mattered. */
    public record LoopCount(Span span, LongAdder runs, LongAdder tried, LongAdder kept) {
        public boolean scans() {
            return tried.sum() >= MANY_STEPS && tried.sum() >= STEPS_PER_TUPLE * Math.max(kept.sum(), runs.sum());
        }
    }

    /** Opens an account for each statement before {@code solve}. */
    public Profile(Model model) {
        for (Statement statement : model.beforeSolve()) {
            Charge charge = new Charge(statement);
            charges.put(statement, charge);
            ordered.add(charge);
        }
    }

    /** In the order of the model. */
    public List<Charge> charges() {
        return ordered;
    }

    /** Does some work at the expense of a statement. */
    <T> T charge(Statement statement, Supplier<T> work) {
        Charge charge = charges.get(statement);
        if (charge == null) {
            return work.get();
        }
        Deque<Charge> stack = open.get();
        Charge asker = stack.isEmpty() ? sharing : stack.peek();
        int share = threads;
        long began = System.nanoTime();
        stack.push(charge);
        try {
            return work.get();
        } finally {
            stack.pop();
            long nanos = (System.nanoTime() - began) / share;
            charge.nanos.add(nanos);
            if (asker != null) {
                asker.nanos.add(-nanos);
            }
        }
    }

    /** Runs work that several threads do for the statement that is being charged. */
    public void shared(int among, Runnable work) {
        if (threads > 1) {
            work.run();
            return;
        }
        sharing = open.get().peek();
        threads = among;
        try {
            work.run();
        } finally {
            threads = 1;
            sharing = null;
        }
    }

    public LoopCount loop(Span span) {
        return loops.computeIfAbsent(
                span, place -> new LoopCount(place, new LongAdder(), new LongAdder(), new LongAdder()));
    }

    /** The loops that stand in a statement, from the first to the last. */
    public List<LoopCount> loopsOf(Charge charge) {
        List<LoopCount> own = new ArrayList<>();
        for (LoopCount loop : loops.values()) {
            if (charge.equals(holder(loop.span))) {
                own.add(loop);
            }
        }
        own.sort(Comparator.comparingInt(loop -> loop.span.start()));
        return own;
    }

    private @Nullable Charge holder(Span place) {
        Charge holder = null;
        for (Charge charge : ordered) {
            Span start = charge.statement.span();
            holder = start.source().equals(place.source()) && start.start() <= place.start() ? charge : holder;
        }
        return holder;
    }
}
