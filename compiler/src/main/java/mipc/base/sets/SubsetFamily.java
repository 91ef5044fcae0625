package mipc.base.sets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import mipc.base.source.Limits;
import org.jspecify.annotations.Nullable;

/** The subsets of a set that have certain sizes, smallest first. They are counted without being listed. */
public final class SubsetFamily extends TupleSet {
    private final Members members;
    private final ListedSet ground;
    private final BitSet sizes = new BitSet();
    private final double count;

    /** A null {@code allowed} admits every size. */
    public SubsetFamily(Members members, ListedSet ground, @Nullable TupleSet allowed) {
        super(1);
        this.members = members;
        this.ground = ground;
        int n = ground.size();
        for (int k = 0; k <= n; k++) {
            sizes.set(k, allowed == null || allowed.contains(k));
        }
        double total = 0;
        double ofSize = 1;
        for (int k = 0; 2 * k <= n; k++) {
            total += (sizes.get(k) ? ofSize : 0) + (2 * k < n && sizes.get(n - k) ? ofSize : 0);
            ofSize = Math.rint(ofSize * (n - k) / (k + 1));
        }
        this.count = total;
    }

    @Override
    public double count() {
        return count;
    }

    @Override
    public double limit() {
        return Limits.SUBSETS;
    }

    @Override
    public int member(int position, int component) {
        return listed().member(position, component);
    }

    @Override
    public int find(int[] values, int[] at, int from) {
        return listed().find(values, at, from);
    }

    @Override
    public boolean contains(int[] values, int[] at, int from) {
        if (!Members.isSubset(values[at[from]])) {
            return false;
        }
        int[] elements = members.elements(values[at[from]]);
        for (int k = 0; k < elements.length; k++) {
            if (!ground.contains(elements[k])) {
                return false;
            }
        }
        return sizes.get(elements.length);
    }

    @Override
    int[] list() {
        boolean ascends = IntStream.range(1, ground.size())
                .allMatch(k -> members.compare(ground.member(k - 1, 0), ground.member(k, 0)) < 0);
        if (ascends && sizes.length() > 1 && sizes.nextClearBit(1) == sizes.length()) {
            return grown();
        }
        int[] flat = new int[size()];
        int next = 0;
        for (int size = sizes.nextSetBit(0); size >= 0; size = sizes.nextSetBit(size + 1)) {
            int[] chosen = new int[size];
            Arrays.setAll(chosen, k -> k);
            do {
                flat[next++] = members.ofSubset(gather(ground.flat(), chosen));
            } while (advance(chosen));
        }
        return flat;
    }

    /** With every size from 1 on, each subset is an earlier one and a later member, and so takes no search. */
    private int[] grown() {
        int[] flat = new int[size() + (sizes.get(0) ? 0 : 1)];
        int[] unused = new int[flat.length];
        flat[0] = members.ofSubset(new int[0]);
        for (int smaller = 0, next = 1; next < flat.length; smaller++) {
            for (int k = unused[smaller]; k < ground.size(); k++) {
                flat[next] = members.extended(flat[smaller], ground.member(k, 0));
                unused[next++] = k + 1;
            }
        }
        return sizes.get(0) ? flat : Arrays.copyOfRange(flat, 1, flat.length);
    }

    private boolean advance(int[] chosen) {
        int k = chosen.length - 1;
        while (k >= 0 && chosen[k] == ground.size() - chosen.length + k) {
            k--;
        }
        if (k < 0) {
            return false;
        }
        chosen[k]++;
        for (int later = k + 1; later < chosen.length; later++) {
            chosen[later] = chosen[later - 1] + 1;
        }
        return true;
    }
}
