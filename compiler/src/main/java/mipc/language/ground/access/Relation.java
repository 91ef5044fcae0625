package mipc.language.ground.access;

import mipc.base.sets.TupleSet;
import mipc.language.ground.context.Frame;
import org.jspecify.annotations.Nullable;

/** The tuples that a {@link SlicePath} looks in. */
public interface Relation {
    /** Null while they are not worth making; the arguments are those of {@link AccessPath#count}. */
    @Nullable
    TupleSet of(Frame f, Candidates scanned, int most);

    /** Whether the data hold it as it is; false for one that was made to prove a test. */
    default boolean isStored() {
        return true;
    }
}
