package mipc.base.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import mipc.base.source.Source;
import org.jspecify.annotations.Nullable;

/** A source of rows of typed cells: a CSV file, a sheet, a query or an xBASE file. A file's rows without any value are left out. */
public sealed interface Table extends Iterable<List<TableCell>> permits Csv, CellGrid, FetchedRows {
    /** So many rows may stand above a header. */
    int TITLES = 10;

    /** The whole table of a file. */
    static Table of(Source source) {
        return source.cells() instanceof Table cells ? cells : Csv.parse(source);
    }

    /** A table from the first row on that has the wanted fields, or null if none of its first rows has. */
    static @Nullable Table withHeader(Source source, List<String> fields) {
        if (source.cells() instanceof FetchedRows rows) {
            return hasFields(rows.iterator().next(), fields) ? rows : null;
        }
        return source.cells() instanceof CellGrid grid ? grid.withHeader(fields) : Csv.withHeader(source, fields);
    }

    /** The empty name is that of the corner of a grid, which a title with empty cells beside it must not pass for. */
    static boolean hasFields(List<TableCell> row, List<String> fields) {
        return fields.stream().allMatch(field -> column(row, field) >= 0)
                && (!fields.contains("")
                        || (column(row, "") == 0
                                && row.stream().filter(cell -> !cell.isEmpty()).count() > 1));
    }

    /** At most so many records from the first on. */
    default List<List<TableCell>> first(int most) {
        List<List<TableCell>> records = new ArrayList<>();
        for (Iterator<List<TableCell>> next = iterator(); records.size() < most && next.hasNext(); ) {
            records.add(next.next());
        }
        return records;
    }

    default List<List<TableCell>> readAll() {
        return first(Integer.MAX_VALUE);
    }

    /** The cells of a record up to its last that is not empty; spreadsheets pad records with empty ones. */
    static int width(List<TableCell> record) {
        int width = record.size();
        while (width > 0 && record.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** What each of some rows has in one column. */
    static <T> List<T> down(List<List<T>> rows, int column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    /** The position of a heading, or -1. If none matches exactly, letter case does not count, nor how its words are set apart. */
    static int column(List<TableCell> headings, String name) {
        return position(headings.stream().map(TableCell::text).toList(), name);
    }

    /** The same among labels that are no longer cells. */
    static int position(List<String> labels, String name) {
        int found = labels.indexOf(name);
        for (int k = 0; found < 0 && k < labels.size(); k++) {
            found = labels.get(k).equalsIgnoreCase(name) ? k : -1;
        }
        if (found >= 0 || labels.isEmpty()) {
            return found;
        }
        String wanted = words(name);
        for (int k = 0; found < 0 && k < labels.size(); k++) {
            found = words(labels.get(k)).equalsIgnoreCase(wanted) ? k : -1;
        }
        return found;
    }

    /** A label with single blanks between its words. It may be broken over lines, and some systems store an accent apart from its letter. */
    static String words(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFC)
                .replaceAll("[\\h\\v]+", " ")
                .strip();
    }
}
