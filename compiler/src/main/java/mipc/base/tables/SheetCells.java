package mipc.base.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mipc.base.source.Source;
import mipc.base.support.Ascii;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;

/** The cells of a sheet that are not empty, which become lines of CSV, so that the readers of tables and of instances need know only that. */
final class SheetCells {
    static final String NOT_COMPUTED = "(a formula that was never computed)";
    static final String UNREADABLE = "(an unreadable cell)";

    private static final int ROWS = 1 << 20;
    private static final int COLUMNS = 1 << 14;

    private final StringBuilder texts = new StringBuilder();
    private final IntList ends = new IntList();
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private final BitSet used = new BitSet();
    private final List<Merge> merges = new ArrayList<>();

    /** The formulas that give 0 in a workbook that asks to be computed. Writers that compute nothing store that for all. */
    private final BitSet staleZeros = new BitSet();

    private boolean hasResults;

    private record Merge(String name, int top, int left, int bottom, int right) {}

    /** The column of a name such as AB12, counted from 0. */
    static int column(String name) {
        int column = 0;
        for (int k = 0; k < Math.min(name.length(), 4) && Ascii.isLetter(name.charAt(k)); k++) {
            column = 26 * column + (name.charAt(k) & 31);
        }
        return column - 1;
    }

    private static int row(String name) {
        return Integer.parseInt(name.replaceFirst("^\\D+", "")) - 1;
    }

    void add(int row, int column, String field) {
        if (row < 0 || row >= ROWS || column < 0 || column >= COLUMNS) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        }
        if (!field.isEmpty()) {
            ends.add(texts.append(field).length());
            rows.add(row);
            columns.add(column);
            used.set(column);
        }
    }

    /** Tells of the next cell that it has a formula, in a workbook that asks to be computed. */
    void noteStale(boolean isZero) {
        staleZeros.set(rows.size(), isZero);
        hasResults |= !isZero;
    }

    void merge(String range) {
        String[] corners = range.replace("$", "").split(":", -1);
        if (corners.length == 2) {
            merges.add(new Merge(range, row(corners[0]), column(corners[0]), row(corners[1]), column(corners[1])));
        }
    }

    boolean isEmpty() {
        return rows.size() == 0;
    }

    int length() {
        return texts.length();
    }

    private String text(int cell) {
        return staleZeros.get(cell) && !hasResults
                ? NOT_COMPUTED
                : texts.substring(cell == 0 ? 0 : ends.get(cell - 1), ends.get(cell));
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
            String value = text(cell(order[at]));
            String beside = Double.isNaN(Numerals.parse(value))
                    ? "(a part of the merged cells " + merge.name.replaceAll("[^\\w:]", "") + ")"
                    : value;
            for (int row = merge.top; row <= Math.min(merge.bottom, filled.length - 1); row++) {
                workbook.requireWithinLimit((double) ++visited + texts.length());
                for (int column = used.nextSetBit(merge.left + (row == merge.top ? 1 : 0));
                        filled[row] > (row == merge.top ? 1 : 0) && column >= 0 && column <= merge.right;
                        column = used.nextSetBit(column + 1)) {
                    add(row, column, column == merge.left ? value : beside);
                }
            }
        }
    }

    /** Every line that has a cell gets one for each column in use. A stray cell far away adds a single column. */
    Source asCsv(Path file, Workbook.Sheet sheet, Workbook workbook) {
        if (!merges.isEmpty() && !isEmpty()) {
            spreadMerges(workbook);
        }
        int[] places = new int[used.length()];
        int width = 0;
        for (int column : used.stream().toArray()) {
            places[column] = width++;
        }
        StringBuilder text = new StringBuilder(texts.length() + rows.size());
        int doubt = -1;
        int line = 0;
        int place = -1;
        for (long key : order()) {
            int cell = cell(key);
            for (; line < rows.get(cell); line++, place = -1) {
                text.append(",".repeat(place < 0 ? 0 : width - 1 - place)).append('\n');
            }
            if (places[columns.get(cell)] > place) {
                text.append(",".repeat(places[columns.get(cell)] - Math.max(0, place)));
                doubt = doubt < 0 && hasResults && staleZeros.get(cell) ? text.length() : doubt;
                text.append(Source.withLineFeeds(text(cell)));
                place = places[columns.get(cell)];
                workbook.requireWithinLimit(text.length());
            }
        }
        text.append(",".repeat(place < 0 ? 0 : width - 1 - place)).append('\n');
        return Source.ofSheet(file, sheet.name(), text.toString(), doubt);
    }
}
