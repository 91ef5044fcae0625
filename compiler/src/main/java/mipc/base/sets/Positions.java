package mipc.base.sets;

/** Finds the tuples of a list in a set, one after another, for one thread. */
public final class Positions {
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

    /** The position in the set of one tuple of the list, or -1. */
    public int of(int index) {
        for (int k = 0, at = index * dimension; k < dimension; k++) {
            slots[k] = flat[at + k];
        }
        return locator.find(slots);
    }
}
