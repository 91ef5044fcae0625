package mipc.matrix;

/** The columns of one variable. */
public record ColumnBlock(
        Family family, int size, Subscripts subscripts, CompactDoubles lower, CompactDoubles upper, boolean integer)
        implements Block {
    public ColumnBlock withBounds(CompactDoubles low, CompactDoubles high) {
        return new ColumnBlock(family, size, subscripts, low, high, integer);
    }

    /** Whether every column has the lower bound 0, and may be 0. Most values of a large solution are 0, and need no closer look then. */
    public boolean startsAtZero() {
        boolean allows = lower.isZero(0, size);
        for (int k = upper.isConstant() ? 0 : size - 1; allows && k >= 0; k--) {
            allows = upper.get(k) >= 0;
        }
        return allows;
    }

    public ColumnBlock continuous() {
        return new ColumnBlock(family, size, subscripts, lower, upper, false);
    }
}
