package mipc.ground.drive;

import mipc.ground.context.Frame;
import mipc.sets.TupleSet;
import org.jspecify.annotations.Nullable;

/** The tuples that a {@link SliceDriver} looks in. */
public interface Relation {
    /** Null while they are not worth making; the arguments are those of {@link Driver#count}. */
    @Nullable
    TupleSet of(Frame f, Candidates scanned, int most);
}
