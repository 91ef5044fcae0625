package mipc.base.sets;

import org.jspecify.annotations.Nullable;

/**
 * Finds tuples by arithmetic, in a box around a set that fills enough of it.
 *
 * <pre>{@code
 * tuples     (1,5) (2,5) (2,7)
 * box        1..2 by 5..7, which has 6 cells
 * (2,7)      is in cell (2 - 1) * 3 + (7 - 5) = 5, which holds its position
 * }</pre>
 */
final class DenseIndex {
    private static final int CELLS_PER_TUPLE = 8;

    final int[] lowest;
    final int[] widths;

    /** For each cell, the position of its tuple plus 1, or 0. */
    final int[] cells;

    /** Whether each position is its own cell, so that the tuples are the whole box in its order. */
    private boolean whole;

    private DenseIndex(int[] lowest, int[] widths, int volume) {
        this.lowest = lowest;
        this.widths = widths;
        this.cells = new int[volume];
    }

    /** The grid over some tuples, or null if it would be mostly empty. */
    static @Nullable DenseIndex over(int dimension, int[] flat, int size) {
        int[] lowest = new int[dimension];
        int[] widths = new int[dimension];
        double volume = 1;
        for (int k = 0; k < dimension; k++) {
            int low = Integer.MAX_VALUE;
            int high = Integer.MIN_VALUE;
            for (int at = k; at < size * dimension; at += dimension) {
                low = Math.min(low, flat[at]);
                high = Math.max(high, flat[at]);
            }
            lowest[k] = low;
            widths[k] = high - low + 1;
            volume *= (double) high - low + 1;
        }
        if (volume > Math.min(1 << 30, 1024 + (double) CELLS_PER_TUPLE * size)) {
            return null;
        }
        DenseIndex grid = new DenseIndex(lowest, widths, (int) volume);
        grid.whole = size == volume;
        for (int position = 0; position < size; position++) {
            grid.place(flat, position);
        }
        return grid;
    }

    private void place(int[] flat, int position) {
        int cell = 0;
        for (int k = 0; k < widths.length; k++) {
            cell = cell * widths[k] + flat[position * widths.length + k] - lowest[k];
        }
        cells[cell] = position + 1;
        whole &= cell == position;
    }

    boolean isWhole() {
        return whole;
    }

    int find(int[] values, int[] at, int from) {
        int[] low = lowest;
        int[] wide = widths;
        int cell = 0;
        for (int k = 0; k < wide.length; k++) {
            int offset = values[at[from + k]] - low[k];
            int width = wide[k];
            if (offset < 0 || offset >= width) {
                return -1;
            }
            cell = cell * width + offset;
        }
        return whole ? cell : cells[cell] - 1;
    }
}
