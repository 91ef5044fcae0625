package mipc.tools.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.base.template.Escapes;

/**
 * A table of the page.
 *
 * @param kinds how each column is set: text, code or number
 * @param note what is to be said below it; it may be empty
 */
record PageTable(List<String> headings, List<String> kinds, List<List<Object>> rows, String note) {
    /** A row is cut to this, so that no name can make the page large. */
    private static final int LONGEST_CELL = 4000;

    /** What the markup around a cell takes. */
    private static final int CELL_BYTES = 10;

    /**
     * As many rows as fit into so many bytes. Each family gets its first row in, then each its second, and so on.
     *
     * @param families the indices of each, those that matter most first
     * @param more says how to get the rows that do not fit
     */
    static PageTable shared(
            List<String> headings,
            List<String> kinds,
            List<int[]> families,
            IntFunction<List<Object>> row,
            int bytes,
            String more) {
        List<List<List<Object>>> taken = Stream.<List<List<Object>>>generate(ArrayList::new)
                .limit(families.size())
                .toList();
        long total = families.stream().mapToLong(family -> family.length).sum();
        long count = 0;
        for (int round = 0, left = bytes; left > 0 && count < total; round++) {
            for (int f = 0; f < families.size() && left > 0; f++) {
                if (round < families.get(f).length) {
                    List<Object> cells = row.apply(families.get(f)[round]);
                    taken.get(f).add(cells);
                    left -= cells.stream()
                                    .mapToInt(cell -> CELL_BYTES
                                            + Escapes.xml(cut(cell).toString()).getBytes(UTF_8).length)
                                    .sum()
                            + CELL_BYTES;
                    count++;
                }
            }
        }
        return new PageTable(
                headings,
                kinds,
                taken.stream().flatMap(List::stream).toList(),
                count == total
                        ? ""
                        : "This shows " + Numerals.count((double) count) + " of " + Numerals.count((double) total)
                                + ", with a share for each family. " + more);
    }

    private static Object cut(Object cell) {
        return cell instanceof String text && text.length() > LONGEST_CELL
                ? text.substring(0, LONGEST_CELL) + " ..."
                : cell;
    }

    Map<String, Object> fields() {
        return Json.object("headings", headings)
                .with("kinds", kinds)
                .with(
                        "rows",
                        rows.stream()
                                .map(row -> row.stream().map(PageTable::cut).toList())
                                .toList())
                .with("note", note);
    }
}
