package mipc.language.ground.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Decimals;
import mipc.base.tables.Footnotes;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import org.jspecify.annotations.Nullable;

/** Watches the records of a table for what people put beside and below it: notes, and rows of totals. */
final class TableMargins {
    /** Totals between the rows are looked for in tables that people lay out, and those are short. */
    private static final int SHORT = 10_000;

    private final int[] columns;
    private final int keys;
    private final Monitor monitor;
    private final boolean isSheet;

    /** A database has nothing but records. */
    private final boolean isQueried;

    private final boolean dropsTotals;
    private final List<List<TableCell>> records = new ArrayList<>();
    private List<TableCell> last;
    private boolean inNotes;
    private boolean warned;

    /** The first of the {@code columns} are the {@code keys}. One that is negative is not in the file. A grid {@code dropsTotals} even if they have all keys. */
    TableMargins(List<TableCell> header, int[] columns, int keys, boolean dropsTotals, Monitor monitor) {
        this.dropsTotals = dropsTotals;
        this.last = header;
        this.columns = columns;
        this.keys = keys;
        this.monitor = monitor;
        this.isQueried = header.get(0).span().source().isQueried();
        this.isSheet = header.get(0).span().source().sheet() != null;
    }

    boolean passesOver(List<TableCell> record) {
        if (isQueried) {
            return false;
        }
        int filled = 0;
        int stored = 0;
        int keysFilled = 0;
        for (int k = 0; k < columns.length; k++) {
            boolean has = !text(record, k).isEmpty();
            filled += has ? 1 : 0;
            stored += columns[k] < 0 ? 0 : 1;
            keysFilled += k < keys && (has || columns[k] < 0) ? 1 : 0;
        }
        // A sheet may have notes beside a table, and further down than it.
        if (isSheet
                && filled == 0
                && !(columns[0] >= 0 && record.get(columns[0]).isText())) {
            return true;
        }
        if (filled <= 1
                && filled < stored
                && (inNotes ? Table.width(record) == 1 || isSheet : Footnotes.isNote(record, last))) {
            Footnotes.warn(record, monitor);
            inNotes = true;
            return true;
        }
        TableCell total = records.size() < SHORT ? total(record) : null;
        boolean drops = keysFilled < keys || dropsTotals;
        if (total != null && (drops || !warned)) {
            warn(total, drops);
        }
        if (total != null && drops) {
            return true;
        }
        inNotes = false;
        last = record;
        if (records.size() < SHORT) {
            records.add(record);
        }
        return false;
    }

    private String text(List<TableCell> record, int field) {
        return columns[field] < 0 || columns[field] >= record.size()
                ? ""
                : record.get(columns[field]).text();
    }

    private @Nullable TableCell total(List<TableCell> record) {
        for (int k = 0; k < keys; k++) {
            if (Totals.isLabel(text(record, k))) {
                return record.get(columns[k]);
            }
        }
        return null;
    }

    private void warn(TableCell label, boolean dropped) {
        warned = true;
        monitor.warn(Problem.TOTALS_ROW.warning(
                label.span(), "row", label.text(), dropped ? "is left out" : "is read as a member"));
    }

    /** A last row may also show what it is by its numbers, in whatever language it is named. One column can add up by chance. */
    void finish(Decimals decimals) {
        if (warned || records.isEmpty()) {
            return;
        }
        TableCell total = total(last);
        if (total != null) {
            warn(total, false);
        } else if (records.size() > 3
                && records.size() < SHORT
                && columns[0] >= 0
                && columns.length - keys > 1
                && Double.isNaN(Numerals.parse(text(last, 0)))
                && IntStream.range(keys, columns.length).allMatch(field -> addsUp(field, decimals))) {
            warn(last.get(columns[0]), false);
        }
    }

    private boolean addsUp(int field, Decimals decimals) {
        return columns[field] >= 0
                && !text(last, field).isEmpty()
                && Totals.isSum(
                        decimals.number(last.get(columns[field])),
                        records.stream()
                                .limit(records.size() - 1)
                                .mapToDouble(record -> decimals.number(record.get(columns[field])))
                                .toArray());
    }
}
