package mipc.base.system;

/** A time limit that started when it was made. Ctrl-C during a solve makes it pass, if it is {@code interruptible}. */
public record Deadline(long began, double seconds, boolean interruptible) {
    public static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds, true);
    }

    public static Deadline never() {
        return in(Double.POSITIVE_INFINITY);
    }

    /** For what must be done even after Ctrl-C. */
    public static Deadline regardless(double seconds) {
        return new Deadline(System.nanoTime(), seconds, false);
    }

    /** The earlier of this and so many seconds from now. */
    public Deadline within(double most) {
        return most < remaining() ? new Deadline(System.nanoTime(), most, interruptible) : this;
    }

    public double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    public double remaining() {
        return isInterrupted() ? 0 : Math.max(0, seconds - elapsed());
    }

    public boolean hasPassed() {
        return remaining() == 0;
    }

    public boolean isInterrupted() {
        return interruptible && Interruption.isRequested();
    }

    /** Whether a solver has had its chance to stop by itself. The grace leaves most of 10% and 2 s for what follows. */
    public boolean isOverdue() {
        return isInterrupted() || elapsed() > 1.03 * seconds + 0.5;
    }
}
