package mipc.matrix;

import java.util.Arrays;
import mipc.sets.ListedSet;
import mipc.sets.TupleSet;
import org.jspecify.annotations.Nullable;

/** The subscripts of consecutive rows or columns. */
public interface Subscripts {
    int arity();

    int member(int index, int component);

    /** Copies one tuple to the start of an array. */
    void copy(int index, int[] target);

    default int[] tuple(int index) {
        int[] tuple = new int[arity()];
        copy(index, tuple);
        return tuple;
    }

    /** A copy of some tuples, at a byte a member if each component keeps close to its first value. */
    static Subscripts copyOf(int arity, int[] flat, int size) {
        int[] first = Arrays.copyOf(flat, arity);
        byte[] offsets = new byte[size * arity];
        for (int at = 0, k = 0; at < offsets.length; at++, k = k + 1 == arity ? 0 : k + 1) {
            offsets[at] = (byte) (flat[at] - first[k]);
            if (offsets[at] != flat[at] - first[k]) {
                return new FromSet(new ListedSet(arity, Arrays.copyOf(flat, offsets.length), size), null);
            }
        }
        return new Packed(first, offsets);
    }

    /** Members as offsets from the first tuple's. */
    record Packed(int[] first, byte[] offsets) implements Subscripts {
        @Override
        public int arity() {
            return first.length;
        }

        @Override
        public int member(int index, int component) {
            return first[component] + offsets[index * first.length + component];
        }

        @Override
        public void copy(int index, int[] target) {
            for (int k = 0, at = index * first.length; k < first.length; k++) {
                target[k] = first[k] + offsets[at + k];
            }
        }
    }

    /** The tuples of a set at some positions, or all of them. */
    record FromSet(TupleSet set, int @Nullable [] positions) implements Subscripts {
        @Override
        public int arity() {
            return set.dimension();
        }

        @Override
        public int member(int index, int component) {
            return set.member(positions == null ? index : positions[index], component);
        }

        @Override
        public void copy(int index, int[] target) {
            set.copy(positions == null ? index : positions[index], target);
        }
    }
}
