package mipc.ground.drive;

import java.util.function.UnaryOperator;
import mipc.ground.context.Closures.Body;
import mipc.ground.context.Frame;
import mipc.ground.context.Scope;
import mipc.ground.context.TupleSlots;
import mipc.sets.TupleSet;
import org.jspecify.annotations.Nullable;

/** The tuples that a {@link SliceDriver} looks in. */
public interface Relation {
    /** Null while they are not worth making; the arguments are those of {@link Driver#count}. */
    @Nullable
    TupleSet of(Frame f, Candidates scanned, int most);

    /** The tuples that some loops find, made once for each setting of the key slots. */
    static Relation joined(Scope scope, int[] keySlots, UnaryOperator<Body> loops, TupleSlots found) {
        return new IndexCache<>(keySlots, new JoinMaker(scope, loops, found))::get;
    }
}
