package mipc.base.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mipc.base.source.Conventions;
import mipc.base.source.Source;
import mipc.base.support.IntList;
import mipc.base.tables.CellGrid;
import mipc.base.tables.CellValue;
import mipc.base.tables.CellValues;
import mipc.base.tables.TableCell;

/** Collects the cells of a sheet that are not empty, in whatever order they come, and lays them out as a table. */
final class SheetCells {
    static final CellValue NOT_COMPUTED = CellValue.error("(a formula that was never computed)");
    static final CellValue UNREADABLE = CellValue.error("(an unreadable cell)");

    private final CellRange wanted;

    private final CellValues values = new CellValues();
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private final BitSet used = new BitSet();
    private final List<Merge> merges = new ArrayList<>();

    /** The formulas that give 0 in a workbook that asks to be computed. Writers that compute nothing store that for all. */
    private final BitSet staleZeros = new BitSet();

    private boolean hasResults;

    /** About how many characters the cells hold. */
    private long length;

    private record Merge(String name, int top, int left, int bottom, int right) {}

    SheetCells(CellRange wanted) {
        this.wanted = wanted;
    }

    void add(int row, int column, CellValue value) {
        if (!CellRange.ALL.contains(row, column)) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        }
        if (value.type() != TableCell.CellType.UNTYPED && wanted.contains(row, column)) {
            values.add(value);
            length += 2 + value.raw().length();
            rows.add(row);
            columns.add(column);
            used.set(column);
        }
    }

    /** Tells of the next cell that it has a formula, in a workbook that asks to be computed. */
    void noteStale(int row, int column, boolean isZero) {
        staleZeros.set(rows.size(), isZero && wanted.contains(row, column));
        hasResults |= !isZero;
    }

    void merge(String name) {
        CellRange range = CellRange.parse(name);
        if (range != null) {
            merges.add(new Merge(name, range.top(), range.left(), range.bottom(), range.right()));
        }
    }

    boolean isEmpty() {
        return rows.size() == 0;
    }

    long length() {
        return length;
    }

    private CellValue value(int cell) {
        return staleZeros.get(cell) && !hasResults ? NOT_COMPUTED : values.get(cell);
    }

    /** Each cell as its row, its column and its number, in the bits of a key that sorts them. */
    private long[] order() {
        long[] order = new long[rows.size()];
        Arrays.setAll(order, cell -> (long) rows.get(cell) << 43 | (long) columns.get(cell) << 29 | cell);
        Arrays.sort(order);
        return order;
    }

    private static int cell(long key) {
        return (int) (key & (1 << 29) - 1);
    }

    /**
     * A merged value holds in each row of its range, and a number in each column too. Rows and columns that hold nothing else
     * stay empty, since they only make room for a heading.
     */
    private void spreadMerges(Workbook workbook) {
        long[] order = order();
        int[] filled = new int[rows.get(cell(order[order.length - 1])) + 1];
        Arrays.stream(order).forEach(key -> filled[rows.get(cell(key))]++);
        long visited = 0;
        for (Merge merge : merges) {
            int found = Arrays.binarySearch(order, (long) merge.top << 43 | (long) merge.left << 29);
            int at = found < 0 ? -found - 1 : found;
            if (at == order.length
                    || rows.get(cell(order[at])) != merge.top
                    || columns.get(cell(order[at])) != merge.left) {
                continue;
            }
            CellValue value = value(cell(order[at]));
            CellValue beside = Double.isNaN(value.number())
                    ? CellValue.error("(a part of the merged cells " + merge.name.replaceAll("[^\\w:]", "") + ")")
                    : value;
            for (int row = merge.top; row <= Math.min(merge.bottom, filled.length - 1); row++) {
                workbook.requireWithinLimit((double) ++visited + length);
                for (int column = used.nextSetBit(merge.left + (row == merge.top ? 1 : 0));
                        filled[row] > (row == merge.top ? 1 : 0) && column >= 0 && column <= merge.right;
                        column = used.nextSetBit(column + 1)) {
                    add(row, column, column == merge.left ? value : beside);
                }
            }
        }
    }

    /** Every row that has a cell gets one for each column in use. A stray cell far away adds a single column. */
    Source table(Path file, Workbook.Sheet sheet, Workbook workbook) {
        if (!merges.isEmpty() && !isEmpty()) {
            spreadMerges(workbook);
        }
        int[] places = new int[used.length()];
        int width = 0;
        for (int column : used.stream().toArray()) {
            places[column] = width++;
        }
        long[] order = order();
        IntList numbers = new IntList();
        int[] offsets = new int[order.length];
        int[] kept = new int[order.length];
        int count = 0;
        int doubt = -1;
        for (int k = 0; k < order.length; k++) {
            int cell = cell(order[k]);
            if (k == 0 || rows.get(cell(order[k - 1])) != rows.get(cell)) {
                numbers.add(rows.get(cell) + 1);
                workbook.requireWithinLimit((double) numbers.size() * width);
            }
            int offset = (numbers.size() - 1) * width + places[columns.get(cell)];
            // Of two values for one cell, the first stands.
            if (count == 0 || offset > offsets[count - 1]) {
                doubt = doubt < 0 && hasResults && staleZeros.get(cell) ? offset : doubt;
                offsets[count] = offset;
                kept[count++] = cell;
            }
        }
        var layout = new CellGrid.GridLayout(numbers.toArray(), Math.max(1, width), Arrays.copyOf(offsets, count));
        int stale = doubt;
        // What the user says about encodings and decimal marks does not concern a sheet.
        return new CellGrid(
                        layout,
                        k -> value(kept[k]),
                        cells -> Source.ofCells(file, sheet.name(), cells, stale, Conventions.UNKNOWN))
                .source();
    }
}
