package mipc.solving.relax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.Entries;
import mipc.matrix.Matrix;
import mipc.matrix.Transpose;
import org.jspecify.annotations.Nullable;

/** The columns that a relaxation works with: all but the inactive lazy columns, and what those force to 0. It only grows. */
final class Core {
    /** Lazy columns below this rank are active from the start. */
    private static final int FIRST_RANKS = 5;

    private final Matrix matrix;
    private final LazyColumns lazyColumns;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] active;
    private int ranks = FIRST_RANKS;
    private boolean[] out;
    private int[] inactive;
    private Forcing forcing;
    private @Nullable Entries byColumn;

    Core(Matrix matrix, LazyColumns lazyColumns) {
        this.matrix = matrix;
        this.lazyColumns = lazyColumns;
        this.lower = matrix.columns().bounds(false);
        this.upper = matrix.columns().bounds(true);
        this.active = new boolean[lower.length];
        settle();
    }

    private void settle() {
        inactive = IntStream.range(0, lazyColumns.columns().length)
                .filter(k -> lazyColumns.ranks()[k] >= ranks)
                .map(k -> lazyColumns.columns()[k])
                .filter(lazy -> !active[lazy] && lower[lazy] == 0)
                .toArray();
        out = new boolean[lower.length];
        for (int lazy : inactive) {
            out[lazy] = true;
        }
        forcing = inactive.length == 0 ? Forcing.none(matrix) : Forcing.spread(matrix, lower, out);
    }

    /** Activates the inactive lazy columns whose reduced costs are most negative, up to a number; false if none is. */
    boolean activate(double[] reducedCosts, int most) {
        List<Integer> wanted = Arrays.stream(inactive)
                .filter(lazy -> reducedCosts[lazy] < -Pricing.NEGLIGIBLE && upper[lazy] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(lazy -> reducedCosts[lazy]))
                .limit(most)
                .toList();
        wanted.forEach(lazy -> active[lazy] = true);
        if (!wanted.isEmpty()) {
            settle();
        }
        return !wanted.isEmpty();
    }

    /** Activates more lazy columns by their rank, for a core that holds no solution; false if all are active. */
    boolean widen() {
        int before = inactive.length;
        while (before > 0 && inactive.length == before) {
            ranks *= 3;
            settle();
        }
        return before > 0;
    }

    Matrix matrix() {
        return matrix;
    }

    double[] lower() {
        return lower;
    }

    double[] upper() {
        return upper;
    }

    int[] inactive() {
        return inactive;
    }

    Forcing forcing() {
        return forcing;
    }

    boolean isOut(int column) {
        return out[column];
    }

    Entries byColumn() {
        if (byColumn == null) {
            byColumn = Transpose.of(matrix.rows(), lower.length);
        }
        return byColumn;
    }
}
