package mipc.base.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.CellPlaces;
import mipc.base.source.Source;
import org.jspecify.annotations.Nullable;

/** A table whose file gives its cells their types. Every row has a cell in each column. */
public final class CellGrid implements Table, CellPlaces {
    /**
     * Where the values lie.
     *
     * @param rows the number that each row has in its file
     * @param offsets {@code row * width + column} for each value, in ascending order. The other cells are empty.
     */
    public record GridLayout(int[] rows, int width, int[] offsets) {}

    private final GridLayout layout;
    private final IntFunction<CellValue> values;
    private final int first;
    private final Source source;

    /** The source is made from the grid, since its places are the grid's cells. */
    public CellGrid(GridLayout layout, IntFunction<CellValue> values, Function<CellPlaces, Source> naming) {
        this(layout, values, 0, naming);
    }

    private CellGrid(GridLayout layout, IntFunction<CellValue> values, int first, Function<CellPlaces, Source> naming) {
        this.layout = layout;
        this.values = values;
        this.first = first;
        this.source = naming.apply(this);
    }

    public Source source() {
        return source;
    }

    @Nullable
    CellGrid withHeader(List<String> fields) {
        for (int row = 0; row < Math.min(TITLES, layout.rows.length); row++) {
            if (Table.hasFields(cells(row), fields)) {
                return new CellGrid(layout, values, row, places -> source);
            }
        }
        return null;
    }

    private List<TableCell> cells(int row) {
        int found = Arrays.binarySearch(layout.offsets, row * layout.width);
        int next = found < 0 ? -found - 1 : found;
        List<TableCell> cells = new ArrayList<>(layout.width);
        for (int offset = row * layout.width; cells.size() < layout.width; offset++) {
            boolean filled = next < layout.offsets.length && layout.offsets[next] == offset;
            cells.add((filled ? values.apply(next++) : CellValue.EMPTY).at(source.span(offset, offset)));
        }
        return cells;
    }

    @Override
    public Iterator<List<TableCell>> iterator() {
        return IntStream.range(first, layout.rows.length).mapToObj(this::cells).iterator();
    }

    @Override
    public boolean isEmpty() {
        return layout.rows.length == 0;
    }

    @Override
    public int row(int cell) {
        return isEmpty() ? 1 : layout.rows[cell / layout.width];
    }

    @Override
    public List<String> shown(int cell) {
        return isEmpty() ? List.of("", "", "") : shown(cells(cell / layout.width), cell % layout.width);
    }

    static List<String> shown(List<TableCell> row, int column) {
        List<String> texts = row.stream()
                .map(each -> each.isText() ? Csv.quote(each.raw()) : each.raw())
                .toList();
        return List.of(
                texts.stream().limit(column).map(text -> text + ",").collect(Collectors.joining()),
                texts.get(column),
                texts.stream().skip(column + 1L).map(text -> "," + text).collect(Collectors.joining()));
    }
}
