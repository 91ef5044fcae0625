package mipc.base.sets;

import mipc.base.system.Workers;

/** Finds the tuples of a list in a set, one after another, for one thread. */
public final class Positions {
    private static final int PIECE = 1 << 16;

    private final int dimension;
    private final int[] flat;
    private final Locator locator;
    private final int[] slots;
    private int used;

    /** The set must be small enough to have positions. */
    public Positions(TupleSet set, ListedSet tuples) {
        dimension = set.dimension();
        flat = tuples.flat();
        used = dimension;
        locator = new Locator(set, TupleSet.inOrder(dimension), () -> used++);
        slots = new int[used];
    }

    /** Tells of the tuples of a list, by their index and their position in a set. */
    public interface PositionVisitor {
        void visit(int index, int position);
    }

    /** Visits all tuples of a list, in any order, and on all cores if they are many. */
    public static void forEach(TupleSet set, ListedSet tuples, PositionVisitor visitor) {
        Workers.run((tuples.size() + PIECE - 1) / PIECE, Workers.cores(), () -> {
            Positions positions = new Positions(set, tuples);
            return piece -> {
                for (int index = piece * PIECE, end = index + Math.min(PIECE, tuples.size() - index);
                        index < end;
                        index++) {
                    visitor.visit(index, positions.of(index));
                }
            };
        });
    }

    /** The position in the set of one tuple of the list, or -1. */
    public int of(int index) {
        for (int k = 0, at = index * dimension; k < dimension; k++) {
            slots[k] = flat[at + k];
        }
        return locator.find(slots);
    }
}
