package mipc.base.system;

import java.lang.management.ManagementFactory;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import org.jspecify.annotations.Nullable;

/** What the heap can hold, and the advice when it cannot. */
public final class Memory {
    private static final double GIGABYTE = 1 << 30;

    private static final double MUCH_GARBAGE = 128 << 20;

    private Memory() {}

    public static double heap() {
        return (double) Runtime.getRuntime().maxMemory();
    }

    /**
     * Collects garbage now, if there is much. Java would go on to fresh memory as long as it has any, so a step that leaves
     * much behind would add its peak to that of the next.
     *
     * @param live about how many bytes are still needed; moving those is what a collection costs
     */
    public static void reclaim(double live) {
        Runtime runtime = Runtime.getRuntime();
        if ((double) (runtime.totalMemory() - runtime.freeMemory()) > 1.25 * live + MUCH_GARBAGE) {
            runtime.gc();
        }
    }

    /** Explains a full stack. Under a limit on the address space it may be full before the limit on recursion is reached. */
    public static Failure tooDeep(Span place, String name) {
        Failure failure = Problem.RECURSION.at(place, name, Numerals.count(Limits.RECURSION));
        return Double.isInfinite(AddressSpace.limit())
                ? failure
                : failure.note("or deeper than the stack that ulimit -v leaves; raise that limit");
    }

    public static Failure exhausted(@Nullable Span place, String activity) {
        return exhausted(place, activity, 2 * heap());
    }

    private static Failure exhausted(@Nullable Span place, String activity, double wanted) {
        Failure failure = Problem.OUT_OF_MEMORY
                .systemFailure(activity, Numerals.count(heap() / (1 << 20)))
                .movedTo(place);
        long gigabytes = (long) (wanted / GIGABYTE) + 1;
        if (gigabytes * GIGABYTE > AddressSpace.forHeap()) {
            return failure.note("ulimit -v allows " + Numerals.count(AddressSpace.limit() / (1 << 20))
                    + " MB of address space, of which Java's heap can have half; raise that limit");
        }
        return failure.note("give Java more, as in: MIPC_JAVA_OPTS=-Xmx" + gigabytes + "g mipc ...");
    }

    /**
     * Refuses what needs at least so many bytes, if the heap lacks them. That is the system's failure where a larger heap
     * on this machine would help, and otherwise the model's.
     */
    public static void require(Span place, String activity, String size, double bytes, boolean pastLimit) {
        if (pastLimit) {
            throw Problem.PAST_LIMIT.at(place, size, Numerals.count(Limits.NONZEROS));
        }
        if (bytes <= heap()) {
            return;
        }
        double installed = installed();
        if (bytes > installed) {
            throw Problem.CANNOT_FIT.at(place, size, amount(bytes), amount(installed));
        }
        throw exhausted(place, activity, Math.min(2 * bytes, Math.max(bytes, installed - 2 * GIGABYTE)))
                .note(size + ", for which it needs at least " + amount(bytes));
    }

    private static double installed() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof com.sun.management.OperatingSystemMXBean system
                ? (double) system.getTotalMemorySize()
                : Double.POSITIVE_INFINITY;
    }

    private static String amount(double bytes) {
        return bytes < 10 * GIGABYTE
                ? Numerals.count(bytes / (1 << 20)) + " MB"
                : Numerals.count(bytes / GIGABYTE) + " GB";
    }
}
