package mipc.base.sets;

/**
 * An index on some components of a set: group g holds {@code positions[starts[g]]} up to {@code starts[g + 1]}.
 *
 * <pre>{@code
 * tuples, by the second component    (1,a) (2,b) (3,a)
 * keys                               a b
 * starts, positions                  0 2 3 and 0 2 1
 * }</pre>
 */
public record SliceIndex(int mask, ListedSet keys, int[] starts, int[] positions) {
    static SliceIndex of(ListedSet set, int mask) {
        int[] at = new int[Integer.bitCount(mask)];
        for (int k = 0, rest = mask; rest != 0; rest &= rest - 1) {
            at[k++] = Integer.numberOfTrailingZeros(rest);
        }
        TupleTable keys = new TupleTable(at.length);
        int[] groups = new int[set.size()];
        for (int position = 0; position < groups.length; position++) {
            groups[position] = keys.intern(set.flat(), at);
            for (int k = 0; k < at.length; k++) {
                at[k] += set.dimension();
            }
        }
        int[] starts = new int[keys.size() + 2];
        for (int group : groups) {
            starts[group + 2]++;
        }
        for (int g = 2; g < starts.length; g++) {
            starts[g] += starts[g - 1];
        }
        int[] positions = new int[groups.length];
        for (int position = 0; position < groups.length; position++) {
            positions[starts[groups[position] + 1]++] = position;
        }
        return new SliceIndex(mask, keys.toSet(), starts, positions);
    }
}
