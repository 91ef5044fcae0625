package mipc.solving.relax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mipc.matrix.Entries;
import mipc.matrix.Matrix;
import mipc.matrix.Transpose;
import org.jspecify.annotations.Nullable;

/** The columns that a relaxation works with: all but the closed gates, and what those force to 0. It only grows. */
final class Core {
    /** Gates below this rank are open from the start. */
    private static final int FIRST_RANKS = 5;

    private final Matrix matrix;
    private final Gates gates;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] open;
    private int ranks = FIRST_RANKS;
    private boolean[] out;
    private int[] closed;
    private Forcing forcing;
    private @Nullable Entries byColumn;

    Core(Matrix matrix, Gates gates) {
        this.matrix = matrix;
        this.gates = gates;
        this.lower = matrix.columns().bounds(false);
        this.upper = matrix.columns().bounds(true);
        this.open = new boolean[lower.length];
        settle();
    }

    private void settle() {
        closed = IntStream.range(0, gates.columns().length)
                .filter(k -> gates.ranks()[k] >= ranks)
                .map(k -> gates.columns()[k])
                .filter(gate -> !open[gate] && lower[gate] == 0)
                .toArray();
        out = new boolean[lower.length];
        for (int gate : closed) {
            out[gate] = true;
        }
        forcing = closed.length == 0 ? Forcing.none(matrix) : Forcing.spread(matrix, lower, out);
    }

    /** Opens the closed gates whose reduced costs are most negative, up to a number; false if none is. */
    boolean open(double[] reducedCosts, int most) {
        List<Integer> wanted = Arrays.stream(closed)
                .filter(gate -> reducedCosts[gate] < -Pricing.NEGLIGIBLE && upper[gate] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(gate -> reducedCosts[gate]))
                .limit(most)
                .toList();
        wanted.forEach(gate -> open[gate] = true);
        if (!wanted.isEmpty()) {
            settle();
        }
        return !wanted.isEmpty();
    }

    /** Opens more gates by their rank, for a core that holds no solution; false if all are open. */
    boolean widen() {
        int before = closed.length;
        while (before > 0 && closed.length == before) {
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

    int[] closed() {
        return closed;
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
