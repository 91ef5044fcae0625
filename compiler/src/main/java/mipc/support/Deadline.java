package mipc.support;

/** A time limit that started when it was made. */
public record Deadline(long began, double seconds) {
    public static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds);
    }

    public static Deadline never() {
        return in(Double.POSITIVE_INFINITY);
    }

    public double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    public double remaining() {
        return Math.max(0, seconds - elapsed());
    }

    public boolean hasPassed() {
        return remaining() == 0;
    }
}
