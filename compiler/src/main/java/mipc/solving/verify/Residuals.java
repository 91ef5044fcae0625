package mipc.solving.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import mipc.base.system.Workers;
import mipc.matrix.Axis;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;

/**
 * The activities of a matrix's rows at a solver's answer and at its cleaned form. They are computed once, however many checks
 * hold them against the sides with whatever tolerance.
 */
final class Residuals {
    private static final int KEPT = 2;
    private static final int TERMS_FOR_ALL_CORES = 200_000;

    private record AtPoint(double[] values, double[] activities) {}

    private final Matrix matrix;
    private final List<AtPoint> known = new ArrayList<>();

    Residuals(Matrix matrix) {
        this.matrix = matrix;
    }

    /** Visits each block with the number of its first row. */
    static void forEachBlock(Matrix matrix, ObjIntConsumer<RowBlock> action) {
        Axis<RowBlock> rows = matrix.rows();
        Workers.run(
                rows.blocks().size(),
                matrix.nonzeros() < TERMS_FOR_ALL_CORES ? 1 : Workers.cores(),
                () -> b -> action.accept(rows.blocks().get(b), rows.first(b)));
    }

    /** The values must not change afterwards. */
    double[] activities(double[] values) {
        int columns = matrix.columnCount();
        for (AtPoint point : known) {
            if (Arrays.equals(point.values, 0, columns, values, 0, columns)) {
                return point.activities;
            }
        }
        double[] activities = new double[matrix.rowCount()];
        forEachBlock(matrix, (block, first) -> {
            for (int row = 0; row < block.size(); row++) {
                activities[first + row] = block.activity(row, values);
            }
        });
        known.add(0, new AtPoint(values, activities));
        known.subList(Math.min(KEPT, known.size()), known.size()).clear();
        return activities;
    }
}
