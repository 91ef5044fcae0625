package mipc.matrix;

import java.util.Arrays;
import java.util.List;
import mipc.base.sets.Members;
import mipc.base.system.Workers;

/**
 * Makes the entries of a matrix by columns, each column's by ascending row.
 *
 * <pre>{@code
 * rows by their columns    {0,2} {2} {0,1}
 * counts, and their sums   2 1 2, so the starts are 0 2 3 5
 * rows, column by column   0 2 | 2 | 0 1
 * }</pre>
 */
public final class Transpose {
    /** Each part needs a counter for every column, so more parts cost more memory than they save time. */
    private static final int MOST_PARTS = 4;

    private Transpose() {}

    /** For vectors that are no rows of a matrix, such as the columns of a file. */
    public static Entries of(List<RowBlock> vectors, int others) {
        return of(new Axis<>(vectors, new Members()), others);
    }

    public static Entries of(Axis<RowBlock> axis, int columns) {
        List<RowBlock> blocks = axis.blocks();
        long total = 0;
        boolean small = true;
        double largest = 0;
        for (RowBlock block : blocks) {
            total += block.columns().length;
            small &= block.values().fitsBytes();
            largest = Math.max(largest, block.largest());
        }
        int parts = total < 200_000 ? 1 : Math.min(MOST_PARTS, Workers.cores());
        int[] ends = new int[parts + 1];
        long seen = 0;
        for (int b = 0; b < blocks.size(); b++) {
            int terms = blocks.get(b).columns().length;
            Arrays.fill(ends, 1 + (int) ((seen + terms / 2) * parts / (total + 1)), parts + 1, b + 1);
            seen += terms;
        }
        // Shifted by one, the last part's counters end as the starts themselves.
        int[][] next = new int[parts][columns + 1];
        Workers.forEach(parts, part -> {
            for (RowBlock block : blocks.subList(ends[part], ends[part + 1])) {
                count(block.columns(), next[part]);
            }
        });
        accumulate(next, columns);
        // A value that shares the cell of its row takes no memory, and one scattered store in the place of two.
        int spare = Math.min(Byte.SIZE, Integer.numberOfLeadingZeros(axis.size()));
        int shift = small && largest < 1 << (spare - 1) ? spare : 0;
        Entries transpose = new Entries(
                next[parts - 1], new int[(int) total], shift, CompactDoubles.blank(shift > 0 ? 0 : (int) total, small));
        Workers.forEach(parts, part -> {
            for (int b = ends[part]; b < ends[part + 1]; b++) {
                if (shift > 0) {
                    pack(blocks.get(b), axis.first(b), next[part], transpose.cells(), shift);
                } else {
                    scatter(blocks.get(b), axis.first(b), next[part], transpose.cells(), transpose.values());
                }
            }
        });
        return transpose;
    }

    private static void count(int[] columns, int[] counts) {
        for (int column : columns) {
            counts[column + 1]++;
        }
    }

    private static void accumulate(int[][] next, int columns) {
        int position = 0;
        for (int column = 1; column <= columns; column++) {
            for (int[] part : next) {
                int count = part[column];
                part[column] = position;
                position += count;
            }
        }
    }

    private static void pack(RowBlock block, int firstRow, int[] next, int[] cells, int shift) {
        int[] from = block.starts();
        int[] columns = block.columns();
        byte[] values = block.values().bytes();
        int same = values == null ? (int) block.values().get(0) : 0;
        int mask = (1 << shift) - 1;
        for (int row = 0, k = 0, size = block.size(); row < size; row++) {
            int cell = (firstRow + row) << shift;
            for (int end = from[row + 1]; k < end; k++) {
                cells[next[columns[k] + 1]++] = cell | ((values == null ? same : values[k]) & mask);
            }
        }
    }

    private static void scatter(RowBlock block, int firstRow, int[] next, int[] cells, CompactDoubles values) {
        int[] from = block.starts();
        int[] columns = block.columns();
        CompactDoubles source = block.values();
        double[] doubles = source.doubles();
        double[] target = values.doubles();
        for (int row = 0, k = 0, size = block.size(); row < size; row++) {
            for (int end = from[row + 1]; k < end; k++) {
                int position = next[columns[k] + 1]++;
                cells[position] = firstRow + row;
                if (doubles != null && target != null) {
                    target[position] = doubles[k];
                } else {
                    values.set(position, source.get(k));
                }
            }
        }
    }
}
