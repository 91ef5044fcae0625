package mipc.language.ground.context;

/** What becomes of the rows that are built. */
public enum RowLayout {
    BY_ROWS,
    /** They may be held by columns as well, as MPS needs them. */
    BOTH_WAYS,
    /** They are only written by columns. */
    BY_COLUMNS,
    /** They are counted and let go, except for those that may need a warning. */
    COUNTED;

    public boolean isTransposed() {
        return this == BOTH_WAYS || this == BY_COLUMNS;
    }

    /** Whether anyone can see in which order a row has its terms. */
    public boolean showsOrder() {
        return this == BY_ROWS || this == BOTH_WAYS;
    }
}
