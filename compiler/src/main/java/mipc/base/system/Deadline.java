package mipc.base.system;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A time limit that started when it was made. Ctrl-C during a solve makes it pass, if it is {@code interruptible}.
 *
 * @param cancelled says whether another thread has called the work off; null if none can
 */
public record Deadline(
        long began,
        double seconds,
        boolean interruptible,
        @Nullable BooleanSupplier cancelled) {
    public static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds, true, null);
    }

    public static Deadline never() {
        return in(Double.POSITIVE_INFINITY);
    }

    /** For what must be done even after Ctrl-C. */
    public static Deadline regardless(double seconds) {
        return new Deadline(System.nanoTime(), seconds, false, null);
    }

    /** The earlier of this and so many seconds from now. */
    public Deadline within(double most) {
        return most < remaining() ? new Deadline(System.nanoTime(), most, interruptible, cancelled) : this;
    }

    /** The same limit, which also passes as soon as the work is called off. */
    public Deadline unless(BooleanSupplier calledOff) {
        return new Deadline(began, seconds, interruptible, () -> isCancelled() || calledOff.getAsBoolean());
    }

    private boolean isCancelled() {
        return cancelled != null && cancelled.getAsBoolean();
    }

    public double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    public double remaining() {
        return isInterrupted() || isCancelled() ? 0 : Math.max(0, seconds - elapsed());
    }

    public boolean hasPassed() {
        return remaining() == 0;
    }

    public boolean isInterrupted() {
        return interruptible && Interruption.isRequested();
    }

    /** Whether a solver has had its chance to stop by itself. The grace leaves most of 10% and 2 s for what follows. */
    public boolean isOverdue() {
        return isInterrupted() || isCancelled() || elapsed() > 1.03 * seconds + 0.5;
    }
}
