package mipc.ground;

import java.util.function.Consumer;
import java.util.function.Predicate;
import mipc.ir.Entity;
import mipc.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * How a model is run.
 *
 * @param output takes what {@code printf} and {@code display} print; null skips them and all files that the model writes
 * @param writeAnywhere whether the model may write outside the working directory
 * @param skipped the constraints to leave out
 * @param census whether to count a family that is too large and go on
 */
public record Settings(
        long seed,
        @Nullable Consumer<String> output,
        boolean writeAnywhere,
        Predicate<Entity> skipped,
        boolean census,
        Monitor monitor) {
    public static final long DEFAULT_SEED = 1;

    /** Prints nothing and writes nothing. */
    public static Settings quiet(Monitor monitor) {
        return new Settings(DEFAULT_SEED, null, false, entity -> false, false, monitor);
    }

    public Settings skipping(Predicate<Entity> constraints) {
        return new Settings(seed, output, writeAnywhere, constraints, census, monitor);
    }

    public Settings counting() {
        return new Settings(seed, null, false, skipped, true, monitor);
    }
}
