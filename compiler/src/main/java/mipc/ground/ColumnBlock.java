package mipc.ground;

import mipc.ir.Entity;

/** The columns of one variable declaration. */
public record ColumnBlock(Entity family, int size, Subscripts subscripts, Numbers lower, Numbers upper, boolean integer)
        implements Block {}
