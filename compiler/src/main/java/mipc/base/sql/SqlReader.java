package mipc.base.sql;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.base.tables.CellValue;
import mipc.base.tables.CellValues;
import mipc.base.tables.FetchedRows;
import mipc.base.tables.Table;
import mipc.base.tables.TableCell;
import org.jspecify.annotations.Nullable;

/**
 * Runs one query without changing the database. Its rows are fetched a few at a time, and only the wanted cells are kept.
 *
 * @param query or else the name of a table
 */
public record SqlReader(
        Database database, String query, @Nullable Span place) {
    private static final int MOST_CELLS = 500_000_000;

    /** Beyond it, two whole numbers may be one double. */
    private static final double LARGEST_EXACT = 0x1p53;

    private interface RowsUser<T> {
        T use(ResultSet rows) throws SQLException;
    }

    /** Whether it reads a table of a database, as far as its text shows. */
    public boolean reads(Database other, String table) {
        return database.isSame(other) && SqlText.reads(query, table);
    }

    /** Without any {@code wanted} headings, all columns are. */
    public Source read(List<String> wanted) {
        String name = database.name() + "["
                + (SqlText.isSql(query) && place != null ? "query of " + place.fileAndLine() : query) + "]";
        return new FetchedRows(name, table -> run(rows -> fetch(rows, wanted, table))).source();
    }

    private boolean fetch(ResultSet rows, List<String> wanted, FetchedRows table) throws SQLException {
        List<String> headings = SqlNames.headings(rows);
        int width = headings.size();
        int[] found = wanted.stream()
                .mapToInt(name -> Table.position(headings, name))
                .filter(k -> k >= 0)
                .distinct()
                .sorted()
                .toArray();
        int[] columns = found.length > 0 ? found : IntStream.range(0, width).toArray();
        boolean[] isPadded = new boolean[width];
        for (int k = 0; k < width; k++) {
            isPadded[k] = !database.isSqlite() && rows.getMetaData().getColumnType(k + 1) == Types.CHAR;
        }
        table.begin(headings, columns);
        CellValues batch = new CellValues();
        long count = 0;
        while (rows.next()) {
            if (++count * width > MOST_CELLS) {
                throw SqlProblem.TOO_MANY_CELLS.at(place, Numerals.count(MOST_CELLS));
            }
            for (int column : columns) {
                batch.add(cell(rows, column + 1, isPadded[column]));
            }
            if (count % FetchedRows.BATCH == 0) {
                if (!table.add(batch)) {
                    return false;
                }
                batch = new CellValues();
            }
        }
        return count % FetchedRows.BATCH == 0 || table.add(batch);
    }

    /** Gives every heading and cell as text, for telling whether the data have changed. */
    public void forEachCell(Consumer<String> action) {
        run(rows -> {
            List<String> headings = SqlNames.headings(rows);
            headings.forEach(action);
            while (rows.next()) {
                for (int column = 1; column <= headings.size(); column++) {
                    action.accept(cell(rows, column, false).toString());
                }
            }
            return true;
        });
    }

    private <T> T run(RowsUser<T> user) {
        return database.reading(place, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(text(new SqlNames(connection)))) {
                statement.setFetchSize(FetchedRows.BATCH);
                try (ResultSet rows = statement.executeQuery()) {
                    return user.use(rows);
                }
            }
        });
    }

    private String text(SqlNames names) throws SQLException {
        SqlNames.SqlTable table = names.table(query.strip());
        if (names.exists(table)) {
            return "SELECT * FROM " + names.quoted(table);
        }
        if (!SqlText.isSql(query)) {
            throw SqlProblem.NO_SQL_TABLE
                    .at(place, database.name(), query)
                    .suggest(query, names.tables(table.schema()));
        }
        String only = SqlText.onlyQuery(query);
        if (only == null) {
            throw SqlProblem.NOT_ONE_QUERY.at(place).note("reading never changes a database");
        }
        return only;
    }

    private static CellValue cell(ResultSet rows, int column, boolean isPadded) throws SQLException {
        Object value = rows.getObject(column);
        if (value == null) {
            return CellValue.EMPTY;
        }
        if (value instanceof Number number) {
            // The float 0.1 is meant as that, and not as the double that is nearest to it.
            double exact = number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
            boolean isLongCode =
                    Math.abs(exact) >= LARGEST_EXACT && !(number instanceof Double || number instanceof Float);
            return isLongCode
                    ? CellValue.text(rows.getString(column))
                    : Double.isFinite(exact) ? CellValue.number(exact) : CellValue.error(number.toString());
        }
        if (value instanceof Boolean truth) {
            return CellValue.number(truth ? 1 : 0);
        }
        if (value instanceof byte[]) {
            return CellValue.error("binary data");
        }
        String text = value instanceof String string ? string : rows.getString(column);
        return new CellValue(TableCell.CellType.TEXT, isPadded ? text.stripTrailing() : text, Double.NaN);
    }
}
