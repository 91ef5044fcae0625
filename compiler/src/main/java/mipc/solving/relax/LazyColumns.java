package mipc.solving.relax;

/**
 * Columns that may stay out of a relaxation until their reduced costs ask for them. Whatever their absence forces to 0 stays
 * out with them, as the flow on an arc does with the arc.
 *
 * @param ranks for each column, how unlikely it is to be needed, from 0
 * @param lazyRows whether inequalities too stay out, until they are violated
 */
public record LazyColumns(int[] columns, int[] ranks, boolean lazyRows) {
    /** The relaxation is solved whole. */
    public static final LazyColumns NONE = new LazyColumns(new int[0], new int[0], false);

    /** All columns are in from the start, but not all rows. */
    public static final LazyColumns ONLY_ROWS = new LazyColumns(new int[0], new int[0], true);

    public LazyColumns(int[] columns, int[] ranks) {
        this(columns, ranks, true);
    }
}
