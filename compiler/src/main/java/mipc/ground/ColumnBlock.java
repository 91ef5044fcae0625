package mipc.ground;

import mipc.ir.Entity;

/** The columns of one variable declaration. */
public record ColumnBlock(
        Entity family, int size, Subscripts subscripts, CompactDoubles lower, CompactDoubles upper, boolean integer)
        implements Block {}
