package mipc.language.ground.access;

import mipc.base.sets.ListedSet;
import mipc.base.sets.SliceIndex;
import mipc.base.sets.TupleSet;
import mipc.base.support.IntList;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Takes the slice of a relation that agrees with the outer dummies, and finds its tuples in the loop's own set.
 *
 * <pre>{@code
 * j in N: (i,j) in E    with N = {a,b,c,d} and i = b
 * the slice (b,*)       is (b,d) (b,a)
 * the positions         are 3 and 0
 * }</pre>
 */
public final class SlicePath implements AccessPath {
    /** A relation of so few tuples is taken whole, which spares an index for each set of an array. One that was made to prove a test never is. */
    private static final int FEW = 8;

    /** The largest set that is written out only to be sliced. */
    private static final int LISTED = 1 << 22;

    private final Relation relation;
    private final KnownComponents outer;
    private final KnownComponents own;
    private final int[] columns;
    private final int[] targets;
    private final int found;

    /** The steps that were scanned for want of an index. A race only moves the moment at which it is made. */
    private long rent;

    /**
     * @param outer the components of the relation that are known before the loop
     * @param own the components of the loop's set that are known once a tuple of the relation is
     * @param columns the components of the relation that go to the slots {@code targets} for that
     */
    public SlicePath(
            Scope scope, Relation relation, KnownComponents outer, KnownComponents own, int[] columns, int[] targets) {
        this.relation = relation;
        this.outer = outer;
        this.own = own;
        this.columns = columns;
        this.targets = targets;
        this.found = scope.collector();
    }

    @Override
    public int count(Frame f, Candidates scanned, int most) {
        TupleSet tuples = relation.of(f, scanned, most);
        Candidates slice = tuples == null ? null : slice(f, tuples, most);
        if (slice == null || slice.count() > most || (columns.length == 0 && slice.count() > 0)) {
            return DECLINED;
        }
        f.collectors[found] = slice;
        TupleSet set = scanned.set();
        if (slice.count() == 0 || own.key().at.length == set.dimension()) {
            return slice.count();
        }
        if (!isListable(set)) {
            return DECLINED;
        }
        return (int) Math.ceil(slice.count()
                * set.count()
                / set.listed().slices(own.mask()).keys().size());
    }

    private static boolean isListable(TupleSet set) {
        return set instanceof ListedSet || set.count() <= Math.min(LISTED, set.limit());
    }

    private @Nullable Candidates slice(Frame f, TupleSet tuples, int most) {
        outer.key().fill(f);
        double size = tuples.count();
        if (outer.mask() == 0
                || size == 0
                || (size <= Math.min(FEW, most) && columns.length > 0 && relation.isStored())) {
            return size <= Math.min(most, tuples.limit()) ? Candidates.all(tuples) : null;
        }
        if (rent < size) {
            rent += 2L * most + 1;
        }
        return rent >= size && isListable(tuples)
                ? Candidates.slice(tuples.listed(), outer.mask(), f.slots, outer.key().at)
                : null;
    }

    @Override
    public void collect(Frame f, Candidates scanned, IntList positions) {
        Candidates slice = (Candidates) f.collectors[found];
        TupleSet set = scanned.set();
        int[] at = own.key().at;
        boolean whole = at.length == set.dimension();
        SliceIndex slices = whole || slice.count() == 0 ? null : set.listed().slices(own.mask());
        IntList hits = whole ? positions : new IntList();
        int[] members = new int[slice.count() * columns.length];
        slice.gather(0, slice.count(), columns, members);
        for (int k = 0; k < members.length; k += columns.length) {
            f.load(targets, members, k);
            int hit = slices == null ? set.find(f.slots, at, 0) : slices.keys().find(f.slots, at, 0);
            if (hit >= 0) {
                hits.add(hit);
            }
        }
        if (slices != null) {
            hits.sortDistinct();
            for (int k = 0; k < hits.size(); k++) {
                for (int next = slices.starts()[hits.get(k)]; next < slices.starts()[hits.get(k) + 1]; next++) {
                    positions.add(slices.positions()[next]);
                }
            }
        }
    }
}
