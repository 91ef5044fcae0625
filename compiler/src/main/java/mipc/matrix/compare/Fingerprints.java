package mipc.matrix.compare;

import java.util.HashMap;
import java.util.Map;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.sets.Members;

/**
 * A hash of each family's content that does not depend on the numbering, so that two models can be compared.
 *
 * <pre>{@code
 * a term      is the hash of its column's name and its coefficient
 * a row       is the hash of its own name plus its terms, mixed with its bounds
 * a family    is the sum of its rows, so x + 2 y and 2 y + x agree
 * }</pre>
 */
final class Fingerprints {
    private Fingerprints() {}

    static Map<String, Long> of(Matrix matrix) {
        Map<String, Long> prints = new HashMap<>();
        long[] names = new long[matrix.columns().size()];
        long costs = matrix.objective().maximize() ? 1 : 0;
        int column = 0;
        for (ColumnBlock block : matrix.columns().blocks()) {
            for (int k = 0; k < block.size(); k++, column++) {
                names[column] = name(block, k, matrix.members());
                prints.merge(
                        block.family().name(), bounded(names[column] + (block.integer() ? 1 : 0), block, k), Long::sum);
                costs += matrix.objective().costs().get(column) == 0
                        ? 0
                        : mix(names[column], matrix.objective().costs().get(column));
            }
        }
        if (matrix.objective().family() != null) {
            prints.put(
                    matrix.objective().family().name(),
                    mix(costs, matrix.objective().constant()));
        }
        for (RowBlock block : matrix.rows().blocks()) {
            long print = 0;
            for (int row = 0; row < block.size(); row++) {
                long terms = name(block, row, matrix.members());
                for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                    terms += mix(names[block.columns()[k]], block.values().get(k));
                }
                print += bounded(terms, block, row);
            }
            prints.merge(block.family().name(), print, Long::sum);
        }
        return prints;
    }

    private static long name(Block block, int index, Members members) {
        long hash = block.family().name().hashCode();
        for (int k = 0; k < block.family().arity(); k++) {
            int member = block.subscripts().member(index, k);
            hash = mix(
                    hash,
                    Members.isSmall(member) ? member : members.quoted(member).hashCode() + 0.5);
        }
        return hash;
    }

    private static long bounded(long hash, Block block, int index) {
        return mix(mix(hash, block.lower().get(index)), block.upper().get(index));
    }

    private static long mix(long hash, double value) {
        long mixed = hash * 0x9E3779B97F4A7C15L + Long.rotateLeft(Double.doubleToLongBits(value + 0.0), 23);
        mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 29);
    }
}
