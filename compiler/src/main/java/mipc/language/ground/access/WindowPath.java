package mipc.language.ground.access;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.sets.RangeSet;
import mipc.base.support.IntList;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members that pass some comparisons, by searching them in the order of a key. A search starts where the last
 * one ended, since windows mostly move by little.
 *
 * <pre>{@code
 * s in H: s > t - 3 and s <= t    with H = {5,1,4,2,3} and t = 4
 * in the order 1 2 3 4 5          the first turns true at 2, and the second turns false at 5
 * the positions                   of 2, 3 and 4 are 3, 4 and 2
 * }</pre>
 */
public final class WindowPath implements AccessPath {
    private final LoopDummies dummies;
    private final WindowSide[] sides;
    private final boolean byMember;
    private final IndexCache<SortedMembers> cache;
    private final int found;

    /** A condition that changes at most once along one of the keys, and the slot that notes where it last did. */
    public record WindowSide(int key, Cond condition, int hint) {}

    /** The first key is searched, and the others only prune. */
    public WindowPath(Scope scope, int[] keySlots, LoopDummies dummies, List<SortKey> keys, List<WindowSide> sides) {
        this.dummies = dummies;
        this.sides = sides.toArray(new WindowSide[0]);
        this.byMember = keys.size() == 1 && keys.get(0).isDummy();
        this.cache = new IndexCache<>(keySlots, new Sorter(scope.members(), dummies, keys));
        this.found = scope.collector();
    }

    private record Sorter(Members members, LoopDummies dummies, List<SortKey> keys)
            implements IndexCache.IndexMaker<SortedMembers> {
        @Override
        public @Nullable SortedMembers make(Frame f, Candidates scanned, long budget) {
            List<double[]> all = new ArrayList<>();
            for (SortKey key : keys) {
                double[] ranks = key.ranks(f, members, dummies, scanned);
                if (ranks == null) {
                    return null;
                }
                all.add(ranks);
            }
            return SortedMembers.of(all);
        }

        @Override
        public int entries(SortedMembers index) {
            return index.size() * keys.size();
        }
    }

    @Override
    public int count(Frame f, Candidates scanned, int most) {
        SortedMembers sorted = byMember && scanned.set() instanceof RangeSet
                ? new SortedMembers(scanned.count(), null, new int[0][])
                : cache.get(f, scanned, most);
        if (sorted == null) {
            return DECLINED;
        }
        WindowSearch search = new WindowSearch(f, scanned, sorted);
        for (WindowSide side : sides) {
            if (side.key == 0 && search.from < search.to) {
                search.narrow(side);
            }
        }
        f.collectors[found] = search;
        if (sorted.extremes().length == 0) {
            return search.to - search.from;
        }
        IntList pruned = new IntList();
        search.pruned = pruned;
        search.descend(1, 0, sorted.size(), most, pruned);
        return pruned.size();
    }

    @Override
    public void collect(Frame f, Candidates scanned, IntList positions) {
        WindowSearch search = (WindowSearch) f.collectors[found];
        IntList pruned = search.pruned;
        for (int k = 0, count = pruned == null ? search.to - search.from : pruned.size(); k < count; k++) {
            positions.add(scanned.position(search.sorted.index(pruned == null ? search.from + k : pruned.get(k))));
        }
    }

    /** One run of the loop: the ranks from {@code from} up to {@code to} are still in question. */
    private final class WindowSearch {
        private final Frame f;
        private final Candidates scanned;
        private final SortedMembers sorted;
        private int from;
        private int to;
        private @Nullable IntList pruned;

        WindowSearch(Frame f, Candidates scanned, SortedMembers sorted) {
            this.f = f;
            this.scanned = scanned;
            this.sorted = sorted;
            this.to = sorted.size();
        }

        private boolean holds(WindowSide side, int index) {
            dummies.load(f, scanned.set(), scanned.position(index));
            return side.condition.holds(f);
        }

        void narrow(WindowSide side) {
            int low = from;
            int high = to - 1;
            boolean first = holds(side, sorted.index(low));
            if (first == holds(side, sorted.index(high))) {
                to = first ? to : from;
                return;
            }
            // The steps away from the hint double, until they leave the interval; from then on it is halved.
            long probe = f.slots[side.hint];
            for (long step = 1; high - low > 1; step *= 2) {
                boolean near = probe > low && probe < high;
                int rank = near ? (int) probe : (low + high) >>> 1;
                boolean before = holds(side, sorted.index(rank)) == first;
                low = before ? rank : low;
                high = before ? high : rank;
                probe = !near ? -1 : before ? rank + step : rank - step;
            }
            f.slots[side.hint] = high;
            from = first ? from : high;
            to = first ? high : to;
        }

        void descend(int node, int start, int end, int most, IntList ranks) {
            if (start >= to || end <= from || ranks.size() > most) {
                return;
            }
            for (WindowSide side : sides) {
                if (side.key > 0
                        && !holds(side, sorted.extremes()[side.key - 1][2 * node])
                        && !holds(side, sorted.extremes()[side.key - 1][2 * node + 1])) {
                    return;
                }
            }
            if (end - start > SortedMembers.LEAF) {
                descend(2 * node, start, (start + end) >>> 1, most, ranks);
                descend(2 * node + 1, (start + end) >>> 1, end, most, ranks);
            } else {
                for (int rank = Math.max(start, from); rank < Math.min(end, to); rank++) {
                    ranks.add(rank);
                }
            }
        }
    }
}
