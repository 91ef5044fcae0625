package mipc.base.sql;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import mipc.base.source.Failure;
import mipc.base.source.Passwords;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.system.AtomicFile;
import mipc.base.system.Cleanup;
import mipc.base.template.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * A database that can be opened. Its URL may hold a password, and never leaves this package.
 */
public final class Database {
    /** SQLite's flags: a URI and no lock around each call, with reading alone or with writing and creating. */
    private static final String READ_ONLY = String.valueOf(0x8041);

    private static final String READ_WRITE = String.valueOf(0x8046);

    private static final String WAIT_MILLISECONDS = "30000";

    private final String name;
    private final String url;
    private final List<Path> jars;
    private final @Nullable Path file;

    /** What is done inside one transaction. */
    interface Transaction<T> {
        T run(Connection connection) throws SQLException;
    }

    Database(String name, String url, List<Path> jars, @Nullable Path file) {
        this.name = name;
        this.url = url;
        this.jars = jars;
        this.file = file;
    }

    /** As a URI, no name of a file can pass for an option of the driver. */
    public static Database ofFile(Path file) {
        return new Database(
                file.toString(),
                JdbcDrivers.SQLITE + file.toAbsolutePath().toUri().toASCIIString(),
                List.of(),
                file);
    }

    /** That of its connection or its file. */
    public String name() {
        return name;
    }

    /** Null if it is a named connection. */
    public @Nullable Path file() {
        return file;
    }

    public boolean isSame(Database other) {
        try {
            return url.equals(other.url) || (file != null && other.file != null && Files.isSameFile(file, other.file));
        } catch (IOException oneIsAbsent) {
            return false;
        }
    }

    boolean isSqlite() {
        return url.startsWith(JdbcDrivers.SQLITE);
    }

    boolean isPostgresql() {
        return url.startsWith(JdbcDrivers.POSTGRESQL);
    }

    /** Whatever the work has done is rolled back. */
    <T> T reading(@Nullable Span place, Transaction<T> work) {
        if (file != null && !Files.isRegularFile(file)) {
            throw Problem.CANNOT_READ.at(place, file, Files.isDirectory(file) ? "it is a folder" : "no such file");
        }
        return run(false, place, work);
    }

    /** All of the work takes effect, or none. */
    void writing(@Nullable Span place, Transaction<?> work) {
        Path created = file != null && !Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? file : null;
        try {
            if (created != null) {
                Files.createDirectories(requireNonNull(created.toAbsolutePath().getParent()));
            }
            run(true, place, work);
            created = null;
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(name, e).movedTo(place);
        } finally {
            if (created != null && created.toFile().length() == 0) {
                Cleanup.delete(created);
            }
        }
    }

    private <T> T run(boolean writes, @Nullable Span place, Transaction<T> work) {
        try (Connection connection = open(writes, place)) {
            if (!writes && !isSqlite()) {
                connection.setReadOnly(true);
            }
            connection.setAutoCommit(false);
            boolean committed = false;
            try {
                if (!writes && (isSqlite() || isPostgresql())) {
                    try (Statement statement = connection.createStatement()) {
                        // After its first query, a transaction of PostgreSQL cannot be made to write.
                        statement.execute(isSqlite() ? "PRAGMA query_only = 1" : "SET TRANSACTION READ ONLY; SELECT 1");
                    }
                }
                T result = work.run(connection);
                if (writes) {
                    connection.commit();
                    committed = true;
                }
                return result;
            } finally {
                if (!committed) {
                    rollBack(connection);
                }
            }
        } catch (SQLException e) {
            throw failure(e, place);
        } catch (LinkageError e) {
            throw SqlProblem.DATABASE_SAYS
                    .systemFailure(name, "its driver cannot be loaded: " + e)
                    .movedTo(place);
        }
    }

    /** Some drivers commit what is open when they are closed. */
    private static void rollBack(Connection connection) {
        try {
            connection.rollback();
        } catch (SQLException hasEndedAlready) {
            // The error that has ended it is the one to report.
        }
    }

    private Connection open(boolean writes, @Nullable Span place) throws SQLException {
        Properties properties = new Properties();
        if (isSqlite()) {
            // With no room for another database, a statement cannot reach any other file.
            properties.putAll(Map.of(
                    "open_mode",
                    writes ? READ_WRITE : READ_ONLY,
                    "limit_attached",
                    "0",
                    "busy_timeout",
                    WAIT_MILLISECONDS,
                    "transaction_mode",
                    writes ? "IMMEDIATE" : "DEFERRED",
                    "jdbc.get_generated_keys",
                    "false"));
        } else if (isPostgresql()) {
            // A string of no stated type also fits a column of dates.
            properties.putAll(
                    Map.of("stringtype", "unspecified", "reWriteBatchedInserts", "true", "ApplicationName", "mipc"));
        }
        Driver driver = JdbcDrivers.of(url, jars);
        Connection connection = driver == null ? null : driver.connect(url, properties);
        if (connection == null) {
            throw SqlProblem.NO_JDBC_DRIVER
                    .at(place, name)
                    .note("give the driver's jar with --driver, or in MIPC_DRIVERS");
        }
        return connection;
    }

    private Failure failure(SQLException thrown, @Nullable Span place) {
        SQLException cause = requireNonNullElse(thrown.getNextException(), thrown);
        String said = String.valueOf(cause.getMessage()).replace(url, name);
        for (String password : Passwords.in(url)) {
            said = said.replace(password, "***");
        }
        List<String> lines = said.replaceFirst("(?s)^\\[SQLITE_\\w+] [^(]*\\((.*)\\)$", "$1")
                .replaceFirst("^ERROR: ", "")
                .lines()
                .map(line -> Escapes.printable(line.strip()))
                .toList();
        String first = lines.isEmpty() ? "" : lines.get(0);
        boolean isUnreachable = String.valueOf(cause.getSQLState()).startsWith("08");
        return (isUnreachable
                        ? SqlProblem.DATABASE_SAYS.systemFailure(name, first)
                        : SqlProblem.DATABASE_SAYS.failure(name, first))
                .movedTo(place)
                .notes(lines.stream().skip(1).toList());
    }
}
