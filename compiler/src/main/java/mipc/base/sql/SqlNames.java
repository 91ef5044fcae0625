package mipc.base.sql;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import mipc.base.tables.Table;
import org.jspecify.annotations.Nullable;

/** Finds tables and columns by the names that users give them, and quotes those. */
record SqlNames(Connection connection) {
    /** A table or a view. Its schema is null where the database has none. */
    record SqlTable(@Nullable String schema, String name) {}

    String quoted(String name) throws SQLException {
        String quote = connection.getMetaData().getIdentifierQuoteString().strip();
        return quote + name.replace(quote, quote + quote) + quote;
    }

    String quoted(SqlTable table) throws SQLException {
        return (table.schema == null ? "" : quoted(table.schema) + ".") + quoted(table.name);
    }

    /** The table of a name, whether it exists or not. A schema may stand before a point. */
    SqlTable table(String name) throws SQLException {
        DatabaseMetaData facts = connection.getMetaData();
        int point = name.indexOf('.');
        List<String> schemas = point < 0 ? List.of() : texts(facts.getSchemas(), "TABLE_SCHEM");
        int schema = point < 0 ? -1 : Table.position(schemas, name.substring(0, point));
        String own = schema < 0 ? name : name.substring(point + 1);
        int longest = facts.getMaxTableNameLength();
        SqlTable stated = new SqlTable(
                schema < 0 ? connection.getSchema() : schemas.get(schema),
                longest > 0 && own.length() > longest ? own.substring(0, longest) : own);
        List<String> known = tables(stated.schema);
        int found = Table.position(known, stated.name);
        return found < 0 ? stated : new SqlTable(stated.schema, known.get(found));
    }

    boolean exists(SqlTable table) throws SQLException {
        return tables(table.schema).contains(table.name);
    }

    List<String> tables(@Nullable String schema) throws SQLException {
        return texts(connection.getMetaData().getTables(connection.getCatalog(), schema, "%", null), "TABLE_NAME");
    }

    /** A column of a table that exists. */
    record SqlColumn(String name, boolean isText) {}

    List<String> columns(SqlTable table) throws SQLException {
        return described(table).stream().map(SqlColumn::name).toList();
    }

    List<SqlColumn> described(SqlTable table) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT * FROM " + quoted(table) + " WHERE 1 = 0");
                ResultSet rows = query.executeQuery()) {
            List<SqlColumn> columns = new ArrayList<>();
            for (String name : headings(rows)) {
                columns.add(new SqlColumn(name, rows.getMetaData().getColumnType(columns.size() + 1) == Types.VARCHAR));
            }
            return columns;
        }
    }

    static List<String> headings(ResultSet rows) throws SQLException {
        List<String> headings = new ArrayList<>();
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
            headings.add(rows.getMetaData().getColumnLabel(column));
        }
        return headings;
    }

    private static List<String> texts(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(column));
            }
            return texts;
        }
    }
}
