package mipc.base.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.CellPlaces;
import mipc.base.source.Source;
import org.jspecify.annotations.Nullable;

/** A table whose file gives its cells their types. Every row has a cell in each column. */
final class CellGrid implements Table, CellPlaces {
    /** The values of a row that are not empty, in ascending columns, and the row's number in its file. */
    record GridRow(int number, int[] columns, CellValue[] values) {}

    private final List<GridRow> rows;
    private final int width;
    private final int first;
    private final Source source;

    /** The source is made from the grid, since its places are the grid's cells. */
    CellGrid(List<GridRow> rows, int width, Function<CellPlaces, Source> naming) {
        this(rows, width, 0, naming);
    }

    private CellGrid(List<GridRow> rows, int width, int first, Function<CellPlaces, Source> naming) {
        this.rows = rows;
        this.width = Math.max(1, width);
        this.first = first;
        this.source = naming.apply(this);
    }

    Source source() {
        return source;
    }

    @Nullable
    CellGrid withHeader(List<String> fields) {
        for (int row = 0; row < Math.min(TITLES, rows.size()); row++) {
            if (Table.hasFields(cells(row), fields)) {
                return new CellGrid(rows, width, row, places -> source);
            }
        }
        return null;
    }

    private List<TableCell> cells(int row) {
        GridRow stored = rows.get(row);
        List<TableCell> cells = new ArrayList<>(width);
        for (int column = 0, next = 0; column < width; column++) {
            boolean filled = next < stored.columns.length && stored.columns[next] == column;
            int offset = row * width + column;
            cells.add((filled ? stored.values[next++] : CellValue.EMPTY).at(source.span(offset, offset)));
        }
        return cells;
    }

    @Override
    public Iterator<List<TableCell>> iterator() {
        return IntStream.range(first, rows.size()).mapToObj(this::cells).iterator();
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public int row(int cell) {
        return isEmpty() ? 1 : rows.get(cell / width).number;
    }

    @Override
    public List<String> shown(int cell) {
        List<String> texts = isEmpty()
                ? List.of("")
                : cells(cell / width).stream()
                        .map(each -> each.isText() ? Csv.quote(each.raw()) : each.raw())
                        .toList();
        int column = cell % width;
        return List.of(
                texts.stream().limit(column).map(text -> text + ",").collect(Collectors.joining()),
                texts.get(column),
                texts.stream().skip(column + 1L).map(text -> "," + text).collect(Collectors.joining()));
    }
}
