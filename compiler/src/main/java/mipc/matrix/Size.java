package mipc.matrix;

import java.util.LinkedHashMap;
import java.util.Map;
import mipc.ground.ColumnBlock;
import mipc.ground.Family;
import mipc.ground.Grounding;
import mipc.ground.RowBlock;
import mipc.ir.Statement;

/**
 * The size of a matrix or of one family in it. The objective is not counted.
 *
 * @param smallest the least magnitude of a coefficient; infinite if there is none
 */
public record Size(
        long rows,
        long dropped,
        long binary,
        long integer,
        long continuous,
        long nonzeros,
        double smallest,
        double largest) {
    public static final Size NONE = new Size(0, 0, 0, 0, 0, 0, Double.POSITIVE_INFINITY, 0);

    /** Every variable and constraint of a model by name, in the order of declaration; rows from elsewhere come last. */
    public static Map<String, Size> byFamily(Grounding grounding, Matrix matrix) {
        Map<String, Size> sizes = new LinkedHashMap<>();
        for (Statement.Declaration declaration : grounding.data().model().declarations()) {
            if (declaration instanceof Statement.Variable || declaration instanceof Statement.Constraint) {
                sizes.put(declaration.entity().name(), NONE);
            }
        }
        for (Family family : grounding.families()) {
            if (family.dropped() > 0) {
                sizes.replace(family.entity().name(), new Size(0, family.dropped(), 0, 0, 0, 0, NONE.smallest, 0));
            }
        }
        for (ColumnBlock block : matrix.columns().blocks()) {
            sizes.put(block.family().name(), of(block));
        }
        for (RowBlock block : matrix.rows().blocks()) {
            Size more = new Size(block.size(), 0, 0, 0, 0, block.columns().length, block.smallest(), block.largest());
            sizes.put(
                    block.family().name(),
                    sizes.getOrDefault(block.family().name(), NONE).plus(more));
        }
        return sizes;
    }

    public static Size of(Grounding grounding, Matrix matrix) {
        Size total = NONE;
        for (Size family : byFamily(grounding, matrix).values()) {
            total = total.plus(family);
        }
        return total;
    }

    private static Size of(ColumnBlock block) {
        boolean alike = block.lower().isConstant() && block.upper().isConstant();
        long binary = 0;
        for (int k = 0; block.integer() && k < (alike ? 1 : block.size()); k++) {
            binary += block.lower().get(k) >= 0 && block.upper().get(k) <= 1 ? (alike ? block.size() : 1) : 0;
        }
        return new Size(
                0,
                0,
                binary,
                block.integer() ? block.size() - binary : 0,
                block.integer() ? 0 : block.size(),
                0,
                NONE.smallest,
                0);
    }

    public long columns() {
        return binary + integer + continuous;
    }

    public Size plus(Size other) {
        return new Size(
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
