package mipc.language.ground.statement;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.tables.Decimals;
import mipc.base.tables.ResultHeadings;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import mipc.base.tables.Totals;
import mipc.language.ir.Statement;

/** Finds the columns of a table whose headings are members, such as weeks or places. */
final class GridColumns {
    private GridColumns() {}

    /**
     * The positions of a grid's columns. What people put beside a grid is left out with a warning: totals, and columns without a number.
     *
     * @param named the columns that the statement reads otherwise
     * @param isNumeric whether the cells are to be numbers
     */
    static int[] of(
            Table table,
            Statement.GridHeadings grid,
            BitSet named,
            boolean isNumeric,
            Decimals decimals,
            Monitor monitor) {
        List<TableCell> headings = table.first(1).get(0);
        int first = grid.first() == null ? 0 : Table.column(headings, grid.first());
        int last = grid.last() == null ? headings.size() - 1 : Table.column(headings, grid.last());
        if (last < first) {
            throw Problem.EXPECTED.at(
                    headings.get(last).span(), "'" + grid.last() + "' after '" + grid.first() + "'", "it before");
        }
        BitSet columns = new BitSet();
        columns.set(first, last + 1);
        columns.andNot(named);
        BitSet filled = new BitSet();
        BitSet withoutNumber = withoutNumber(table, columns, filled, decimals);
        boolean isResult = ResultHeadings.isResult(headings);
        for (int column : columns.stream().toArray()) {
            TableCell heading = headings.get(column);
            if (heading.isEmpty() && !(isResult && heading.isText())) {
                columns.clear(column);
                if (!withoutNumber.get(column)) {
                    monitor.warn(Problem.COLUMN_LEFT_OUT.warning(heading.span(), "it has no heading"));
                }
            } else if (Totals.isLabel(heading.text())) {
                columns.set(column, isResult);
                monitor.warn(Problem.TOTALS_ROW.warning(
                        heading.span(), "column", heading.text(), isResult ? "is read as a member" : "is left out"));
            } else if (isNumeric && withoutNumber.get(column) && filled.get(column)) {
                columns.clear(column);
                monitor.warn(Problem.COLUMN_LEFT_OUT.warning(heading.span(), "it holds words and no number"));
            }
        }
        if (columns.isEmpty()) {
            throw Problem.EXPECTED.at(
                    headings.get(headings.size() - 1).span(), "columns for a grid", "no other column");
        }
        return columns.stream().toArray();
    }

    /** A cell such as 12 t or #N/A counts as a number here, so that it is refused and not passed over. */
    private static BitSet withoutNumber(Table table, BitSet columns, BitSet filled, Decimals decimals) {
        BitSet open = (BitSet) columns.clone();
        Iterator<List<TableCell>> records = table.iterator();
        for (records.next(); !open.isEmpty() && records.hasNext(); ) {
            List<TableCell> record = records.next();
            for (int column = open.nextSetBit(0);
                    column >= 0 && column < record.size();
                    column = open.nextSetBit(column + 1)) {
                TableCell cell = record.get(column);
                if (cell.type() == TableCell.CellType.ERROR
                        || Decimals.resemblesNumber(cell)
                        || !Double.isNaN(decimals.number(cell))) {
                    open.clear(column);
                } else if (cell.text().chars().anyMatch(Character::isLetter)) {
                    filled.set(column);
                }
            }
        }
        return open;
    }
}
