package mipc.language.ground.access;

import mipc.base.support.IntList;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import org.jspecify.annotations.Nullable;

/** Remembers which members passed a condition, for as long as the dummies that it mentions keep their values. */
public final class CachedPath implements AccessPath {
    private final IndexCache<int[]> cache;
    private final int found;

    public CachedPath(Scope scope, int[] keySlots, LoopDummies dummies, Cond condition) {
        this.cache = new IndexCache<>(keySlots, new PassingMembers(dummies, condition));
        this.found = scope.collector();
    }

    private record PassingMembers(LoopDummies dummies, Cond condition) implements IndexCache.IndexMaker<int[]> {
        @Override
        public int @Nullable [] make(Frame f, Candidates scanned, long budget) {
            IntList passed = new IntList();
            for (int k = 0; k < scanned.count(); k++) {
                dummies.load(f, scanned.set(), scanned.position(k));
                if (condition.holds(f)) {
                    passed.add(scanned.position(k));
                }
                if (passed.size() > scanned.count() / 2) {
                    return null;
                }
            }
            return passed.toArray();
        }

        @Override
        public int entries(int[] index) {
            return index.length;
        }
    }

    @Override
    public int count(Frame f, Candidates scanned, int most) {
        int[] passed = cache.get(f, scanned, most);
        if (passed == null) {
            return DECLINED;
        }
        f.collectors[found] = passed;
        return passed.length;
    }

    @Override
    public void collect(Frame f, Candidates scanned, IntList positions) {
        for (int position : (int[]) f.collectors[found]) {
            positions.add(position);
        }
    }
}
