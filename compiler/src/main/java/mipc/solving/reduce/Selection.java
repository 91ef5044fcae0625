package mipc.solving.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.matrix.Axis;
import mipc.matrix.GivenNames;
import mipc.matrix.Subscripts;

/**
 * Some of the rows or columns of one block.
 *
 * @param subscripts under which they keep their names
 */
record Selection(int block, int[] offsets, Subscripts subscripts) {
    /** One for each block that has any of some ascending indices. */
    static List<Selection> of(Axis<?> axis, int[] indices) {
        GivenNames all = axis.givenNames();
        GivenNames names = all == null
                ? null
                : all.select(Arrays.stream(indices)
                        .map(index -> axis.block(index).subscripts() instanceof GivenNames.Stretch given
                                ? given.first() + axis.offset(index)
                                : -1)
                        .filter(position -> position >= 0)
                        .toArray());
        List<Selection> parts = new ArrayList<>();
        int named = 0;
        int from = 0;
        while (from < indices.length) {
            int block = axis.locate(indices[from]);
            int to = from;
            while (to < indices.length && indices[to] < axis.first(block + 1)) {
                to++;
            }
            int[] offsets = Arrays.stream(indices, from, to)
                    .map(index -> index - axis.first(block))
                    .toArray();
            Subscripts own = axis.blocks().get(block).subscripts();
            if (names != null && own instanceof GivenNames.Stretch given) {
                parts.add(new Selection(
                        block, offsets, new GivenNames.Stretch(names, named, given.arity(), given.split())));
                named += offsets.length;
            } else {
                parts.add(new Selection(block, offsets, new Subscripts.Selected(own, offsets)));
            }
            from = to;
        }
        return parts;
    }
}
