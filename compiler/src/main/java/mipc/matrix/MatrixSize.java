package mipc.matrix;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The size of a matrix or of one family in it. The objective is not counted.
 *
 * @param smallest the least magnitude of a coefficient; infinite if there is none
 */
public record MatrixSize(
        long rows,
        long dropped,
        long binary,
        long integer,
        long continuous,
        long nonzeros,
        double smallest,
        double largest) {
    public static final MatrixSize NONE = new MatrixSize(0, 0, 0, 0, 0, 0, Double.POSITIVE_INFINITY, 0);

    /** Every variable and constraint by name, in the order of declaration; rows that were added later come last. What serves a formula counts under it. */
    public static Map<String, MatrixSize> byFamily(Matrix matrix) {
        Map<String, MatrixSize> sizes = new LinkedHashMap<>();
        for (DeclaredFamily declared : matrix.declared()) {
            sizes.put(declared.family().name(), declared.absent());
        }
        for (ColumnBlock block : matrix.columns().blocks()) {
            add(sizes, block, of(block));
        }
        for (RowBlock block : matrix.rows().blocks()) {
            add(sizes, block, of(block));
        }
        return sizes;
    }

    private static void add(Map<String, MatrixSize> sizes, Block block, MatrixSize more) {
        String name = block.family().owner();
        sizes.put(name, sizes.getOrDefault(name, NONE).plus(more));
    }

    public static MatrixSize of(Matrix matrix) {
        MatrixSize total = NONE;
        for (MatrixSize family : byFamily(matrix).values()) {
            total = total.plus(family);
        }
        return total;
    }

    private static MatrixSize of(RowBlock block) {
        return new MatrixSize(block.size(), 0, 0, 0, 0, block.columns().length, block.smallest(), block.largest());
    }

    private static MatrixSize of(ColumnBlock block) {
        boolean alike = block.lower().isConstant() && block.upper().isConstant();
        long binary = 0;
        for (int k = 0; block.integer() && k < (alike ? 1 : block.size()); k++) {
            binary += block.lower().get(k) >= 0 && block.upper().get(k) <= 1 ? (alike ? block.size() : 1) : 0;
        }
        long general = block.integer() ? block.size() - binary : 0;
        return new MatrixSize(0, 0, binary, general, block.integer() ? 0 : block.size(), 0, NONE.smallest, 0);
    }

    public long columns() {
        return binary + integer + continuous;
    }

    public MatrixSize plus(MatrixSize other) {
        return new MatrixSize(
                rows + other.rows,
                dropped + other.dropped,
                binary + other.binary,
                integer + other.integer,
                continuous + other.continuous,
                nonzeros + other.nonzeros,
                Math.min(smallest, other.smallest),
                Math.max(largest, other.largest));
    }
}
