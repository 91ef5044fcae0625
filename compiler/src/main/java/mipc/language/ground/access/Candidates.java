package mipc.language.ground.access;

import mipc.base.sets.ListedSet;
import mipc.base.sets.SliceIndex;
import mipc.base.sets.TupleSet;
import org.jspecify.annotations.Nullable;

/**
 * The members that a loop would try: those at some positions of a set, or all.
 *
 * @param weight how many members each stands for, which is 1 except in a sample
 */
public record Candidates(TupleSet set, int @Nullable [] positions, int from, int count, double weight) {
    public static Candidates all(TupleSet set) {
        return new Candidates(set, null, 0, set.size(), 1);
    }

    public static Candidates of(int[] tuple, double weight) {
        return new Candidates(new ListedSet(tuple.length, tuple, 1), null, 0, weight > 0 ? 1 : 0, weight);
    }

    /** The tuples whose components in the mask are {@code values[at[0]], ...}. */
    public static Candidates slice(ListedSet set, int mask, int[] values, int[] at) {
        SliceIndex slices = set.slices(mask);
        int group = slices.keys().find(values, at, 0);
        int from = group < 0 ? 0 : slices.starts()[group];
        return new Candidates(set, slices.positions(), from, group < 0 ? 0 : slices.starts()[group + 1] - from, 1);
    }

    /**
     * Copies some components of so many of them to an array, one tuple after another. Their positions are scattered, and in
     * a loop as short as this one the processor waits for many of them at once.
     */
    public void gather(int index, int many, int[] components, int[] target) {
        int[] flat = set instanceof ListedSet listed ? listed.flat() : null;
        int dimension = set.dimension();
        for (int c = 0, step = components.length; c < step; c++) {
            int component = components[c];
            for (int k = 0, at = c; k < many; k++, at += step) {
                int position = positions == null ? index + k : positions[from + index + k];
                target[at] = flat != null ? flat[position * dimension + component] : set.member(position, component);
            }
        }
    }

    /** Where in the set one of them is. */
    public int position(int index) {
        return positions == null ? index : positions[from + index];
    }
}
