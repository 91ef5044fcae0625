package mipc.ground.context;

import java.util.function.Consumer;
import java.util.function.Predicate;
import mipc.ir.Entity;
import mipc.support.Monitor;
import mipc.support.system.FileLedger;
import org.jspecify.annotations.Nullable;

/**
 * How a model is run.
 *
 * @param output takes what {@code printf} and {@code display} print; null skips them and all files that the model writes
 * @param writeAnywhere whether the model may write outside the working directory
 * @param files what the run reads and writes besides
 * @param skipped the constraints to leave out
 * @param census whether to count a family that is too large and go on
 * @param byColumns whether the matrix is to be held by columns as well, as MPS needs it
 */
public record GroundingOptions(
        long seed,
        @Nullable Consumer<String> output,
        boolean writeAnywhere,
        FileLedger files,
        Predicate<Entity> skipped,
        boolean census,
        boolean byColumns,
        Monitor monitor) {
    public static final long DEFAULT_SEED = 1;

    /** Prints nothing and writes nothing. */
    public static GroundingOptions quiet(Monitor monitor) {
        return of(DEFAULT_SEED, null, false, new FileLedger(), monitor);
    }

    public static GroundingOptions of(
            long seed, @Nullable Consumer<String> output, boolean writeAnywhere, FileLedger files, Monitor monitor) {
        return new GroundingOptions(seed, output, writeAnywhere, files, entity -> false, false, false, monitor);
    }

    public GroundingOptions forMps() {
        return new GroundingOptions(seed, output, writeAnywhere, files, skipped, census, true, monitor);
    }

    public GroundingOptions skipping(Predicate<Entity> constraints) {
        return new GroundingOptions(seed, output, writeAnywhere, files, constraints, census, byColumns, monitor);
    }

    public GroundingOptions counting() {
        return new GroundingOptions(seed, null, false, files, skipped, true, byColumns, monitor);
    }
}
