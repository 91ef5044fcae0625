package mipc.matrix;

/** Consecutive rows or columns of one family. A bound that is absent is infinite. */
public sealed interface Block permits RowBlock, ColumnBlock {
    Family family();

    int size();

    Subscripts subscripts();

    CompactDoubles lower();

    CompactDoubles upper();
}
