package mipc.base.system;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import mipc.base.source.Problem;
import org.jspecify.annotations.Nullable;

/** Runs work on threads whose stacks hold the deepest nesting and recursion that the limits allow. */
public final class Workers {

    private Workers() {}

    public static int cores() {
        return Math.min(Runtime.getRuntime().availableProcessors(), AddressSpace.mostThreads());
    }

    private static final class WorkerThread extends Thread {
        private final boolean deep;

        WorkerThread(Runnable task, boolean deep) {
            super(null, task, "mipc-worker", AddressSpace.stackBytes(deep));
            this.deep = deep;
        }
    }

    /** Work that is under way on another thread. A FutureTask would do, but takes milliseconds to start. */
    public static final class Job<T> implements Runnable {
        private @Nullable Callable<T> work;
        private @Nullable T result;
        private @Nullable Throwable thrown;
        private boolean done;

        private Job(Callable<T> work) {
            this.work = work;
        }

        @Override
        public void run() {
            try {
                result = requireNonNull(work).call();
            } catch (Exception | Error e) {
                thrown = e;
            }
            // The thread outlives the join by a moment, and must not keep what the work has built.
            work = null;
            synchronized (this) {
                done = true;
                notifyAll();
            }
        }

        /** Waits for the result, and throws what the work threw. */
        @SuppressWarnings("NullAway") // It is null only if the work gave null.
        public synchronized T join() {
            try {
                while (!done) {
                    wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Problem.INTERRUPTED.systemFailure();
            }
            rethrow(thrown);
            return result;
        }
    }

    /** Starts work that runs no model, such as reading a file. */
    public static <T> Job<T> start(Callable<T> work) {
        return start(work, false);
    }

    /** Starts work that is {@code worth} a thread, and does any other at once. */
    public static <T> Job<T> beside(boolean worth, Callable<T> work) {
        try {
            if (worth && cores() > 1) {
                return start(work, true);
            }
        } catch (OutOfMemoryError noRoomForAStack) {
            // This thread can do it as well.
        }
        Job<T> job = new Job<>(work);
        job.run();
        return job;
    }

    private static <T> Job<T> start(Callable<T> work, boolean deep) {
        Job<T> job = new Job<>(work);
        Thread thread = new WorkerThread(job, deep);
        thread.setDaemon(true);
        thread.start();
        return job;
    }

    /** Runs work on a deep stack and waits for it. */
    public static <T> T deep(Callable<T> work) {
        if (!(Thread.currentThread() instanceof WorkerThread worker && worker.deep)) {
            return start(work, true).join();
        }
        return beside(false, work).join();
    }

    /** A thread with a deep stack that does one piece of work after another, for what must stay on one thread. */
    public static final class Resident implements AutoCloseable {
        private final BlockingQueue<Runnable> jobs = new LinkedBlockingQueue<>();
        private boolean closed;

        public Resident() {
            start(
                    () -> {
                        while (!isClosed()) {
                            jobs.take().run();
                        }
                        return true;
                    },
                    true);
        }

        private synchronized boolean isClosed() {
            return closed;
        }

        /** Waits for the result, and throws what the work threw. */
        public <T> T run(Callable<T> work) {
            Job<T> job = new Job<>(work);
            jobs.add(job);
            return job.join();
        }

        @Override
        public synchronized void close() {
            closed = true;
            jobs.add(() -> {});
        }
    }

    /** Runs tasks 0 to {@code count - 1}, handed out in order; each thread gets its own worker from the supplier. */
    public static void run(int count, int threads, Supplier<IntConsumer> workers) {
        run(count, threads, true, workers);
    }

    /** The same for tasks that mostly wait, of which more may be under way than there is room for deep stacks. */
    public static void await(int count, int threads, IntConsumer task) {
        run(count, threads, false, () -> task);
    }

    private static void run(int count, int threads, boolean deep, Supplier<IntConsumer> workers) {
        TaskLoop loop = new TaskLoop(count, workers);
        List<Job<Boolean>> helpers = new ArrayList<>();
        try {
            for (int t = 1; t < Math.min(threads, count); t++) {
                helpers.add(start(loop, deep));
            }
        } catch (OutOfMemoryError e) {
            loop.fail(e);
        }
        loop.call();
        // The helpers must end before a failure is handled. It may be a full heap, so no iterator is made here.
        for (int t = 0; t < helpers.size(); t++) {
            helpers.get(t).join();
        }
        loop.throwFirstFailure();
    }

    public static void forEach(int count, IntConsumer task) {
        run(count, cores(), () -> task);
    }

    /** Hands out tasks to every thread that calls it, until they are done or one fails. */
    private static final class TaskLoop implements Callable<Boolean> {
        private final int count;
        private final Supplier<IntConsumer> workers;
        private final AtomicInteger next = new AtomicInteger();
        private @Nullable Throwable thrown;

        TaskLoop(int count, Supplier<IntConsumer> workers) {
            this.count = count;
            this.workers = workers;
        }

        @Override
        public Boolean call() {
            try {
                IntConsumer worker = workers.get();
                for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                    worker.accept(task);
                }
            } catch (RuntimeException | Error e) {
                fail(e);
            }
            return true;
        }

        /** An AtomicReference would allocate at its first use, which fails on a full heap. */
        synchronized void fail(Throwable failure) {
            next.set(count);
            thrown = thrown == null ? failure : thrown;
        }

        synchronized void throwFirstFailure() {
            rethrow(thrown);
        }
    }

    private static void rethrow(@Nullable Throwable thrown) {
        // On a full heap Java throws one and the same error again and again. If it comes from both the body and the
        // close of a try-with-resources, it arrives wrapped, as "Self-suppression not permitted".
        if (thrown instanceof IllegalArgumentException && thrown.getCause() instanceof OutOfMemoryError full) {
            throw full;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
