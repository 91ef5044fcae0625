package mipc.solving.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a value compares with the others of its table. Its neighbours are those that differ from it in one subscript, or all if
 * there are none such. A mistyped value is mostly far from each of them, while a right one is near some.
 *
 * @param closest the value of the neighbour that is nearest by ratio
 * @param usual the median of the neighbours along the same subscript as that one
 */
public record Neighbours(double closest, double usual) {
    /** Values of other signs count as a thousand times apart. */
    private static final double FARTHEST = Math.log(1000);

    /** The logarithm of the ratio of two values. */
    public static double apart(double one, double other) {
        return one == other ? 0 : one * other <= 0 ? FARTHEST : Math.min(FARTHEST, Math.abs(Math.log(one / other)));
    }

    /** For each of some positions in a table, its neighbours; null if it is alone. It takes one pass for each subscript. */
    public static List<@Nullable Neighbours> of(
            int size, IntFunction<int[]> keys, IntToDoubleFunction values, int[] wanted) {
        List<@Nullable Neighbours> found = new ArrayList<>(Collections.nCopies(wanted.length, null));
        int arity = wanted.length == 0 ? 0 : keys.apply(wanted[0]).length;
        for (int free = 0; free <= arity; free++) {
            int along = free;
            // The last pass has no subscript in common, and serves those that have no neighbour yet.
            int[] shared = IntStream.range(0, free < arity ? arity : 0)
                    .filter(k -> k != along)
                    .toArray();
            TupleTable lines = new TupleTable(shared.length);
            int[] lineOf = Arrays.stream(wanted)
                    .map(position -> lines.intern(keys.apply(position), shared))
                    .toArray();
            List<DoubleStream.Builder> members =
                    Stream.generate(DoubleStream::builder).limit(lines.size()).toList();
            for (int position = 0; position < size; position++) {
                int line = lines.find(keys.apply(position), shared, 0);
                if (line >= 0 && Double.isFinite(values.applyAsDouble(position))) {
                    members.get(line).add(values.applyAsDouble(position));
                }
            }
            List<double[]> sorted = members.stream()
                    .map(line -> line.build().sorted().toArray())
                    .toList();
            for (int k = 0; k < wanted.length; k++) {
                double own = values.applyAsDouble(wanted[k]);
                Neighbours near = within(sorted.get(lineOf[k]), own);
                Neighbours known = found.get(k);
                if (known == null
                        || (free < arity && near != null && apart(own, near.closest) < apart(own, known.closest))) {
                    found.set(k, near);
                }
            }
        }
        return found;
    }

    private static @Nullable Neighbours within(double[] sorted, double own) {
        int at = Arrays.binarySearch(sorted, own);
        if (sorted.length < 2 || at < 0) {
            return null;
        }
        double below = sorted[at == 0 ? 1 : at - 1];
        double above = sorted[at == sorted.length - 1 ? at - 1 : at + 1];
        int middle = (sorted.length - 1) / 2;
        double closest = apart(own, below) < apart(own, above) || (above == 0 && own != 0) ? below : above;
        // Zeros are common in any table, and say nothing of the size that a value should have.
        return closest == 0 && own != 0 ? null : new Neighbours(closest, sorted[middle >= at ? middle + 1 : middle]);
    }
}
