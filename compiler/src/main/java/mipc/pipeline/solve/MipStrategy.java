package mipc.pipeline.solve;

import java.util.OptionalLong;
import mipc.pipeline.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What may be done to an integer program before a solver sees it.
 *
 * @param given a solution from the user, which has been checked
 * @param seed for the plugin's heuristic, which gives a MIP start where there is none; empty if it is not to be used
 */
public record MipStrategy(@Nullable Outcome given, OptionalLong seed, Reducing reducing) {
    /** The solver gets the model as it is. */
    public static final MipStrategy NONE = new MipStrategy(null, OptionalLong.empty(), Reducing.NEVER);

    public static final MipStrategy DEFAULT = new MipStrategy(null, OptionalLong.of(1), Reducing.IF_WORTHWHILE);

    /** When columns are fixed by their reduced costs. */
    public enum Reducing {
        NEVER,

        /** For a model that has a heuristic and no formulas, if that drops enough of it. */
        IF_WORTHWHILE,
        ALWAYS
    }

    /** The same, with only the reduction that the user has asked for. */
    MipStrategy reducingOnlyIfAsked() {
        return reducing == Reducing.ALWAYS ? this : new MipStrategy(given, seed, Reducing.NEVER);
    }
}
