package mipc.support;

import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.Span;
import org.jspecify.annotations.Nullable;

/** Explains a full heap. */
public final class Memory {
    private Memory() {}

    public static Failure exhausted(@Nullable Span place, String activity) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        Failure failure = Problem.OUT_OF_MEMORY.systemFailure(activity, Numerals.count((double) megabytes));
        return failure.movedTo(place)
                .note("give Java more, as in: MIPC_JAVA_OPTS=-Xmx" + (2 * megabytes / 1024 + 1) + "g mipc ...");
    }
}
