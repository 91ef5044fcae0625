package mipc.language.ground.code;

import mipc.language.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/** A generated loop. */
public interface LoopMethod {
    /**
     * Runs through the tuples of an array from one position up to another, and says whether no step ended the loop. Without an
     * array, the members are the positions.
     */
    boolean run(Frame f, int @Nullable [] tuples, int from, int to);
}
