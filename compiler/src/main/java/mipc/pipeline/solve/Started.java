package mipc.pipeline.solve;

import mipc.pipeline.Compilation;
import mipc.pipeline.Heuristic;
import mipc.pipeline.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A model with the best MIP start so far.
 *
 * @param heuristic the one that is to search for a better start, if any is
 * @param informed whether the start is likely to be optimal, so that little is left to the solver but the proof
 */
record Started(
        Compilation plain,
        MipStrategy strategy,
        @Nullable MipStart start,
        @Nullable Heuristic heuristic,
        boolean informed) {
    /** The solution of the start, if that can be used. */
    @Nullable
    Outcome incumbent() {
        return start == null ? null : start.usable();
    }

    double @Nullable [] values() {
        return start == null ? null : start.values();
    }

    /** With what a search has found by now, if that is better. It waits for the search's first run. */
    Started improvedBy(@Nullable StartSearch search) {
        if (search == null) {
            return this;
        }
        MipStart found = search.take(plain);
        Outcome before = incumbent();
        boolean better = found != null
                && (before == null || plain.matrix().objective().sign() * (found.objective() - before.objective()) < 0);
        return new Started(plain, strategy, better ? found : start, heuristic, search.isInformed());
    }

    /** Ends a search, and has the best start of all. */
    Started after(@Nullable StartSearch search) {
        if (search != null) {
            search.close();
        }
        return improvedBy(search);
    }

    /** Why there is no reduction, as a clause. */
    String obstacle() {
        return !plain.matrix().hasIntegers()
                ? "it has no integer variables"
                : incumbent() == null
                        ? "no solution is known; give one with --start FILE"
                        : "its relaxation gave no bound that fits the start";
    }
}
