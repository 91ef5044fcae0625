package mipc.base.sql;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.testing.Cli;
import mipc.testing.Tools;

/** A database as a test sees it, past mipc. */
record Databases(String url) {
    static Databases of(String kind, Path folder) {
        if (kind.equals("sqlite")) {
            return new Databases("jdbc:sqlite:" + folder.resolve("plan.db"));
        }
        String server = System.getenv("TEST_POSTGRESQL");
        Tools.needIf(server != null, "the server of .ci/with-postgresql");
        String schema = "s" + UUID.randomUUID().toString().replace("-", "");
        new Databases(server).run("CREATE SCHEMA " + schema);
        return new Databases(server + "&currentSchema=" + schema);
    }

    private Connection open() throws SQLException {
        return (url.startsWith("jdbc:sqlite")
                        ? new org.sqlite.JDBC()
                        : url.startsWith("jdbc:h2") ? new org.h2.Driver() : new org.postgresql.Driver())
                .connect(url, new Properties());
    }

    Databases run(String... statements) {
        try (Connection connection = open();
                Statement statement = connection.createStatement()) {
            for (String text : statements) {
                statement.execute(text);
            }
            return this;
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    /** Each row with a bar between its cells. Text stands in quotes. */
    List<String> rows(String query) {
        try (Connection connection = open();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> lines = new ArrayList<>();
            while (rows.next()) {
                List<String> cells = new ArrayList<>();
                for (int k = 1; k <= rows.getMetaData().getColumnCount(); k++) {
                    Object cell = rows.getObject(k);
                    cells.add(
                            cell == null
                                    ? "NULL"
                                    : cell instanceof Number number
                                            ? Numerals.brief(number.doubleValue())
                                            : "'" + cell + "'");
                }
                lines.add(String.join("|", cells));
            }
            return lines;
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    /** Solves a model that knows this database as "store". */
    Cli solve(Path folder, String model, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("solve", Tools.write(folder, "m.mod", model), "--connection", "store=" + url),
                        Stream.of(more))
                .toArray());
    }
}
