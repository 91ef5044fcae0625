package mipc.base.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import mipc.base.support.Numerals;

/** Shares out the address space where {@code ulimit -v} limits it, as on clusters. Even an unused stack counts there. */
final class AddressSpace {
    private static final long STACK = 1L << 30;
    private static final long SHALLOW_STACK = 1L << 24;

    /** What Java reserves besides its heap and the deep stacks. */
    private static final double RUNTIME = 700 << 20;

    private static final double LIMIT = read();

    private AddressSpace() {}

    /** In bytes; infinite if there is none. */
    static double limit() {
        return LIMIT;
    }

    /** Java itself gives the heap half. */
    static double forHeap() {
        return LIMIT / 2;
    }

    /** The stack of a thread that runs a model if {@code deep}, and else of any other. */
    static long stackBytes(boolean deep) {
        return Double.isInfinite(LIMIT) ? STACK : deep ? (long) Math.min(STACK, LIMIT / 14) : SHALLOW_STACK;
    }

    /** How many threads may run a model at once. */
    static int mostThreads() {
        return (int) Math.max(1, (LIMIT / 2 - RUNTIME) / (double) stackBytes(true));
    }

    private static double read() {
        try (InputStream in = new FileInputStream("/proc/self/limits")) {
            String limits = new String(in.readAllBytes(), ISO_8859_1);
            String label = "Max address space";
            int at = limits.indexOf(label);
            String rest = at < 0 ? "" : limits.substring(at + label.length()).stripLeading();
            double bytes = Numerals.parse(rest, 0, Math.max(0, rest.indexOf(' ')));
            return Double.isNaN(bytes) ? Double.POSITIVE_INFINITY : bytes;
        } catch (IOException notLinux) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
