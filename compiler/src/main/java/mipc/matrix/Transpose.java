package mipc.matrix;

import java.util.Arrays;
import java.util.List;
import mipc.support.system.Workers;

/**
 * The matrix by columns: column j has the entries from {@code starts[j]} up to {@code starts[j + 1]}, by ascending row.
 *
 * <pre>{@code
 * rows by their columns    {0,2} {2} {0,1}
 * counts, and their sums   2 1 2, so the starts are 0 2 3 5
 * rows, column by column   0 2 | 2 | 0 1
 * }</pre>
 */
public record Transpose(int[] starts, int[] rows, CompactDoubles values) {
    /** Each part needs a counter for every column, so more parts cost more memory than they save time. */
    private static final int MOST_PARTS = 4;

    public static Transpose of(Axis<RowBlock> axis, int columns) {
        List<RowBlock> blocks = axis.blocks();
        long total = 0;
        boolean small = true;
        for (RowBlock block : blocks) {
            total += block.columns().length;
            small &= block.values().fitsBytes();
        }
        int parts = total < 200_000 ? 1 : Math.min(MOST_PARTS, Workers.cores());
        int[] ends = new int[parts + 1];
        long seen = 0;
        for (int b = 0; b < blocks.size(); b++) {
            Arrays.fill(ends, 1 + (int) (seen * parts / (total + 1)), parts + 1, b + 1);
            seen += blocks.get(b).columns().length;
        }
        // Shifted by one, the last part's counters end as the starts themselves.
        int[][] next = new int[parts][columns + 1];
        Workers.forEach(parts, part -> {
            for (RowBlock block : blocks.subList(ends[part], ends[part + 1])) {
                count(block.columns(), next[part]);
            }
        });
        accumulate(next, columns);
        Transpose transpose =
                new Transpose(next[parts - 1], new int[(int) total], CompactDoubles.blank((int) total, small));
        Workers.forEach(parts, part -> {
            for (int b = ends[part]; b < ends[part + 1]; b++) {
                transpose.scatter(blocks.get(b), axis.first(b), next[part]);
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

    private void scatter(RowBlock block, int firstRow, int[] next) {
        int[] from = block.starts();
        int[] columns = block.columns();
        CompactDoubles source = block.values();
        byte[] sourceBytes = source.bytes();
        byte[] bytes = values.bytes();
        for (int row = 0, size = block.size(); row < size; row++) {
            for (int k = from[row], end = from[row + 1]; k < end; k++) {
                int position = next[columns[k] + 1]++;
                rows[position] = firstRow + row;
                if (bytes != null && sourceBytes != null) {
                    bytes[position] = sourceBytes[k];
                } else {
                    values.set(position, source.get(k));
                }
            }
        }
    }
}
