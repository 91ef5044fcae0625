package mipc.base.sql;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Span;
import mipc.base.sql.SqlNames.SqlTable;
import mipc.base.tables.Table;
import org.jspecify.annotations.Nullable;

/** Writes tables, each call in one transaction. Cells travel as bound values, and a number that is not finite as NULL. */
public record SqlWriter(Database database, @Nullable Span place) {
    private static final int ROWS_AT_ONCE = 2000;
    private static final int LONGEST_TEXT = 2000;

    /** What the cells of a column are. */
    private enum ColumnKind {
        WHOLE,
        FRACTIONAL,
        TEXT
    }

    /** Whether a text holds statements, and is not the name of a table. */
    public static boolean isSql(String text) {
        return SqlText.isSql(text);
    }

    /** The columns of those tables that exist, by the names that were asked for. */
    public Map<String, List<String>> existing(List<String> tables) {
        Path file = database.file();
        return file != null && !Files.exists(file)
                ? Map.of()
                : database.reading(place, connection -> {
                    SqlNames names = new SqlNames(connection);
                    Map<String, List<String>> found = new HashMap<>();
                    for (String name : tables) {
                        SqlTable table = names.table(name);
                        if (names.exists(table)) {
                            found.put(name, names.columns(table));
                        }
                    }
                    return found;
                });
    }

    /** Makes each table anew. */
    public void recreate(List<OutputTable> tables) {
        database.writing(place, connection -> {
            SqlNames names = new SqlNames(connection);
            for (OutputTable rows : tables) {
                SqlTable table = names.table(rows.name());
                // On a server, one with the right columns stays: a view may rest on it, and others may have been
                // granted it.
                if (names.exists(table)
                        && (database.isSqlite() || !names.described(table).equals(columns(rows)))) {
                    execute(connection, "DROP TABLE " + names.quoted(table));
                }
                fill(names, rows, true);
            }
            return true;
        });
    }

    private static List<SqlNames.SqlColumn> columns(OutputTable rows) {
        List<String> headings = headings(rows);
        ColumnKind[] kinds = kinds(rows);
        return IntStream.range(0, kinds.length)
                .mapToObj(k -> new SqlNames.SqlColumn(headings.get(k), kinds[k] == ColumnKind.TEXT))
                .toList();
    }

    /** Puts the rows in the table of their name, which is made if there is none. One that is there keeps its types and its indexes. */
    public void write(OutputTable rows, boolean replaces) {
        database.writing(place, connection -> {
            fill(new SqlNames(connection), rows, replaces);
            return true;
        });
    }

    /** Runs statements. The last runs for each row, and has a question mark for each cell. */
    public void run(String text, OutputTable rows) {
        List<String> statements = SqlText.statements(text).stream()
                .filter(one -> !SqlText.delimitsTransaction(one))
                .toList();
        String last = statements.isEmpty() ? "" : statements.get(statements.size() - 1);
        long marks = last.replaceAll("'[^']*'|\"[^\"]*\"", "")
                .chars()
                .filter(c -> c == '?')
                .count();
        if (marks != rows.headings().size()) {
            throw SqlProblem.SQL_PLACEHOLDERS.at(place, marks, rows.headings().size());
        }
        database.writing(place, connection -> {
            for (String statement : statements.subList(0, statements.size() - 1)) {
                execute(connection, statement);
            }
            insert(connection, last, rows, kinds(rows));
            return true;
        });
    }

    private static List<String> headings(OutputTable rows) {
        return rows.headings().stream().map(SqlWriter::text).toList();
    }

    private static String text(Object cell) {
        return cell instanceof String text ? text : OutputTable.numeral(cell);
    }

    private void fill(SqlNames names, OutputTable rows, boolean replaces) throws SQLException {
        SqlTable table = names.table(rows.name());
        boolean exists = names.exists(table);
        List<String> known = exists ? names.columns(table) : List.of();
        ColumnKind[] kinds = kinds(rows);
        List<String> columns = new ArrayList<>();
        List<String> declared = new ArrayList<>();
        for (String heading : headings(rows)) {
            int found = Table.position(known, heading);
            if (exists && found < 0) {
                throw SqlProblem.SQL_TABLE_KEPT
                        .at(place, table.name(), database.name(), "it has no column '" + heading + "'")
                        .suggest(heading, known)
                        .note("add the column, drop the table, or name another");
            }
            columns.add(names.quoted(exists ? known.get(found) : heading));
            declared.add(names.quoted(heading) + type(kinds[declared.size()]));
        }
        if (!exists) {
            execute(
                    names.connection(),
                    "CREATE TABLE " + names.quoted(table) + " (" + String.join(", ", declared) + ")");
        } else if (replaces) {
            requireNoCascade(names.connection(), table);
            execute(names.connection(), "DELETE FROM " + names.quoted(table));
        }
        insert(
                names.connection(),
                "INSERT INTO " + names.quoted(table) + " (" + String.join(", ", columns) + ") VALUES (?"
                        + ", ?".repeat(columns.size() - 1) + ")",
                rows,
                kinds);
    }

    /** In SQLite, only a column without a type leaves both 7 and '007' as they are, whatever a later run writes. */
    private String type(ColumnKind kind) {
        return database.isSqlite()
                ? ""
                : kind != ColumnKind.TEXT
                        ? " DOUBLE PRECISION"
                        : database.isPostgresql() ? " TEXT" : " VARCHAR(" + LONGEST_TEXT + ")";
    }

    /** SQLite follows foreign keys only when it is told to. */
    private void requireNoCascade(Connection connection, SqlTable table) throws SQLException {
        if (database.isSqlite()) {
            return;
        }
        try (ResultSet keys =
                connection.getMetaData().getExportedKeys(connection.getCatalog(), table.schema(), table.name())) {
            while (keys.next()) {
                int rule = keys.getInt("DELETE_RULE");
                if (rule != DatabaseMetaData.importedKeyNoAction && rule != DatabaseMetaData.importedKeyRestrict) {
                    throw SqlProblem.SQL_TABLE_KEPT.at(
                            place,
                            table.name(),
                            database.name(),
                            "that would change '" + keys.getString("FKTABLE_NAME") + "' too");
                }
            }
        }
    }

    private static ColumnKind[] kinds(OutputTable rows) {
        ColumnKind[] kinds = new ColumnKind[rows.headings().size()];
        Arrays.fill(kinds, ColumnKind.WHOLE);
        for (int row = 1; row <= rows.size(); row++) {
            List<Object> cells = rows.row(row);
            for (int k = 0; k < cells.size(); k++) {
                if (cells.get(k) instanceof String) {
                    kinds[k] = ColumnKind.TEXT;
                } else if (kinds[k] == ColumnKind.WHOLE
                        && cells.get(k) instanceof Double number
                        && Double.isFinite(number)
                        && !isWhole(number)) {
                    kinds[k] = ColumnKind.FRACTIONAL;
                }
            }
        }
        return kinds;
    }

    private static boolean isWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) <= 0x1p53;
    }

    private void insert(Connection connection, String text, OutputTable rows, ColumnKind[] kinds) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(text)) {
            for (int row = 1; row <= rows.size(); row++) {
                List<Object> cells = rows.row(row);
                for (int k = 0; k < kinds.length; k++) {
                    bind(statement, k + 1, k < cells.size() ? cells.get(k) : Double.NaN, kinds[k]);
                }
                statement.addBatch();
                if (row % ROWS_AT_ONCE == 0 || row == rows.size()) {
                    statement.executeBatch();
                }
            }
        }
    }

    private void bind(PreparedStatement statement, int position, Object cell, ColumnKind kind) throws SQLException {
        if (cell instanceof Double number && !Double.isFinite(number)) {
            statement.setNull(position, Types.NULL);
        } else if (!(cell instanceof Double number) || (kind == ColumnKind.TEXT && !database.isSqlite())) {
            statement.setString(position, text(cell));
        } else if (kind != ColumnKind.FRACTIONAL && isWhole(number)) {
            statement.setLong(position, number.longValue());
        } else {
            statement.setDouble(position, number);
        }
    }

    private static void execute(Connection connection, String text) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(text)) {
            statement.execute();
        }
    }
}
