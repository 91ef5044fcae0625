package mipc.ground;

import mipc.ir.Entity;

/** Rows whose terms lie from {@code starts[row]} up to {@code starts[row + 1]}; their magnitudes lie in a known range. */
public record RowBlock(
        Entity family,
        int size,
        Subscripts subscripts,
        Numbers lower,
        Numbers upper,
        int[] starts,
        int[] columns,
        Numbers values,
        double smallest,
        double largest)
        implements Block {}
