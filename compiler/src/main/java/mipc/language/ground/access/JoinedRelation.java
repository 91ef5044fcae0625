package mipc.language.ground.access;

import java.util.function.UnaryOperator;
import mipc.base.sets.ListedSet;
import mipc.base.sets.TupleSet;
import mipc.base.support.IntList;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import org.jspecify.annotations.Nullable;

/** A relation that the data do not hold as such: the tuples that some loops find, for each setting of the key slots. */
public final class JoinedRelation implements Relation, IndexCache.IndexMaker<ListedSet> {
    private static final long MOST_MEMBERS = 1 << 28;

    private final IndexCache<ListedSet> cache;
    private final Body all;
    private final int dimension;
    private final int tuples;
    private final int room;

    public JoinedRelation(Scope scope, int[] keySlots, UnaryOperator<Body> loops, TupleSlots found) {
        dimension = found.at.length;
        tuples = scope.collector();
        room = scope.total();
        all = loops.apply(f -> {
            found.fill(f);
            ((IntList) f.collectors[tuples]).add(f.slots, found.at);
            return --f.totals[room] >= 0;
        });
        cache = new IndexCache<>(keySlots, this);
    }

    @Override
    public @Nullable TupleSet of(Frame f, Candidates scanned, int most) {
        return cache.get(f, scanned, most);
    }

    @Override
    public boolean isStored() {
        return false;
    }

    /** A tuple may stand twice in the result, which is only ever sliced. */
    @Override
    public @Nullable ListedSet make(Frame f, Candidates scanned, long budget) {
        IntList flat = new IntList();
        f.collectors[tuples] = flat;
        f.totals[room] = (double) Math.min(budget, MOST_MEMBERS / dimension);
        boolean whole = all.run(f);

        return whole ? new ListedSet(dimension, flat.items(), flat.size() / dimension) : null;
    }

    @Override
    public int entries(ListedSet index) {
        return index.size() * dimension;
    }

    @Override
    public boolean needsBudget() {
        return true;
    }
}
