package mipc.matrix;

import mipc.base.sets.Members;
import mipc.base.source.Span;

/** Consecutive rows or columns of one family. A bound that is absent is infinite. */
public sealed interface Block permits RowBlock, ColumnBlock {
    Family family();

    int size();

    Subscripts subscripts();

    CompactDoubles lower();

    CompactDoubles upper();

    default String label(int offset, Members members) {
        return subscripts().label(offset, family(), members);
    }

    default Span place(int offset) {
        return subscripts().place(offset, family());
    }
}
