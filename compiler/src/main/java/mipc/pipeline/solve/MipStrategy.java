package mipc.pipeline.solve;

import mipc.pipeline.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What may be done to an integer program before a solver sees it.
 *
 * @param given a solution from the user, which has been checked
 * @param searches whether the plugin's heuristic is to give a start where there is none. A model that has such a heuristic is
 *     then mostly reduced too
 * @param reduces whether any model is to be reduced
 */
public record MipStrategy(@Nullable Outcome given, boolean searches, long seed, boolean reduces) {
    /** The solver gets the model as it is. */
    public static final MipStrategy NONE = new MipStrategy(null, false, 1, false);

    public static final MipStrategy DEFAULT = new MipStrategy(null, true, 1, false);
}
