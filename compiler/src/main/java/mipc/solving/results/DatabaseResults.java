package mipc.solving.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mipc.base.sql.Connections;
import mipc.base.sql.Database;
import mipc.base.sql.SqlProblem;
import mipc.base.sql.SqlWriter;
import mipc.base.system.FileLedger;
import mipc.base.tables.ResultHeadings;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** Writes results as tables of a database. It replaces only tables that are results already. */
public final class DatabaseResults {
    private DatabaseResults() {}

    /** The database that a place names, or null. A folder that has such a name stays a folder. */
    public static @Nullable Database at(Path place, Connections connections) {
        Database named = connections.named(place.toString());
        return named == null && place.toString().matches("(?is).*\\.(db|sqlite3?)") && !Files.isDirectory(place)
                ? Database.ofFile(place)
                : named;
    }

    public static void requirePossible(Matrix matrix, Database database, FileLedger files) {
        Path file = database.file();
        if (file != null) {
            files.addsTables(file);
        }
        List<String> wanted = ResultNames.inDatabase(matrix).tables().stream()
                .map(table -> table.names().get(0))
                .toList();
        new SqlWriter(database, null).existing(wanted).forEach((name, columns) -> {
            if (!columns.containsAll(ResultHeadings.FIGURES)
                    && columns.stream().noneMatch(column -> column.contains(ResultHeadings.ACROSS))) {
                throw SqlProblem.SQL_TABLE_KEPT
                        .failure(name, database.name(), "it holds no results")
                        .note("give --results another database");
            }
        });
    }

    public static void write(Results results, Database database, Results.ResultExtras extras) {
        SqlWriter writer = new SqlWriter(database, null);
        writer.recreate(results.tables(ResultNames.inDatabase(results.matrix()), extras, (name, table) -> {
            List<String> columns = writer.existing(List.of(name)).get(name);
            return columns != null && !columns.equals(table.headings());
        }));
    }
}
