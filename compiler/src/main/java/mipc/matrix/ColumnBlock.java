package mipc.matrix;

/** The columns of one variable. */
public record ColumnBlock(
        Family family, int size, Subscripts subscripts, CompactDoubles lower, CompactDoubles upper, boolean integer)
        implements Block {
    public ColumnBlock withBounds(CompactDoubles low, CompactDoubles high) {
        return new ColumnBlock(family, size, subscripts, low, high, integer);
    }

    ColumnBlock continuous() {
        return new ColumnBlock(family, size, subscripts, lower, upper, false);
    }
}
