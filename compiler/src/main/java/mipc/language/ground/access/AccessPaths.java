package mipc.language.ground.access;

import mipc.base.sets.TupleSet;
import mipc.base.support.IntList;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.Frame;

/** The access paths that are made of others, or of a plain condition. */
public final class AccessPaths {
    private AccessPaths() {}

    /** Lets the alternative with the fewest members drive, and notes which in a slot. */
    public record Rarest(AccessPath[] alternatives, int chosen) implements AccessPath {
        /** Trying so few members costs less than asking another index. */
        private static final int FEW = 4;

        @Override
        public int count(Frame f, Candidates scanned, int most) {
            int best = DECLINED;
            for (int k = 0; k < alternatives.length && best > FEW; k++) {
                int limit = Math.min(most, best / 2);
                int count = AccessPath.attempt(alternatives[k], f, scanned, limit);
                if (count <= limit) {
                    best = count;
                    f.slots[chosen] = k;
                }
            }
            return best;
        }

        @Override
        public void collect(Frame f, Candidates scanned, IntList positions) {
            alternatives[f.slots[chosen]].collect(f, scanned, positions);
        }
    }

    /** Names what any of its parts names. */
    public record Union(AccessPath[] parts) implements AccessPath {
        @Override
        public int count(Frame f, Candidates scanned, int most) {
            int total = 0;
            for (AccessPath part : parts) {
                int count = part.count(f, scanned, most - total);
                if (count > most - total) {
                    return DECLINED;
                }
                total += count;
            }
            return total;
        }

        @Override
        public void collect(Frame f, Candidates scanned, IntList positions) {
            for (AccessPath part : parts) {
                part.collect(f, scanned, positions);
            }
        }
    }

    /** Names what an access path names for any member of a set, which it finds in a slot. */
    public record ForEachMember(SetOf set, int slot, AccessPath path, int named) implements AccessPath {
        @Override
        public int count(Frame f, Candidates scanned, int most) {
            TupleSet members = set.of(f);
            if (members.count() > Math.min(most, members.limit())) {
                return DECLINED;
            }
            IntList positions = new IntList();
            for (int k = 0; k < members.size(); k++) {
                f.slots[slot] = members.member(k, 0);
                if (path.count(f, scanned, most - positions.size()) > most - positions.size()) {
                    return DECLINED;
                }
                path.collect(f, scanned, positions);
            }
            f.collectors[named] = positions;
            return positions.size();
        }

        @Override
        public void collect(Frame f, Candidates scanned, IntList positions) {
            IntList found = (IntList) f.collectors[named];
            for (int k = 0; k < found.size(); k++) {
                positions.add(found.get(k));
            }
        }
    }

    /** Names no member while a condition on the outer dummies is false, and otherwise declines. */
    public record IfTrue(Cond condition) implements AccessPath {
        @Override
        public int count(Frame f, Candidates scanned, int most) {
            return condition.holds(f) ? DECLINED : 0;
        }

        @Override
        public void collect(Frame f, Candidates scanned, IntList positions) {}
    }

    /** Sets a slot to 1 when its members are the ones tried, to say that they all pass one of the loop's tests. */
    public record Proving(AccessPath path, int slot) implements AccessPath {
        @Override
        public int count(Frame f, Candidates scanned, int most) {
            return path.count(f, scanned, most);
        }

        @Override
        public void collect(Frame f, Candidates scanned, IntList positions) {
            path.collect(f, scanned, positions);
            f.slots[slot] = 1;
        }
    }

    /** Declines unless all guards hold. They are tested last, since most access paths that decline need none. */
    public record Checked(Cond[] guards, AccessPath path) implements AccessPath {
        @Override
        public int count(Frame f, Candidates scanned, int most) {
            int count = path.count(f, scanned, most);
            for (int k = 0; k < guards.length && count <= most; k++) {
                count = guards[k].holds(f) ? count : DECLINED;
            }
            return count;
        }

        @Override
        public void collect(Frame f, Candidates scanned, IntList positions) {
            path.collect(f, scanned, positions);
        }
    }
}
