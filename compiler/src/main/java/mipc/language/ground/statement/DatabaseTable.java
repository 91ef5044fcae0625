package mipc.language.ground.statement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mipc.base.source.Failure;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.sql.Connections;
import mipc.base.sql.Database;
import mipc.base.sql.SqlProblem;
import org.jspecify.annotations.Nullable;

/**
 * What the arguments of a table say of its database.
 *
 * @param target a file, or the name of a connection
 * @param text the statements, or the name of a table
 * @param isGlpsols whether the driver is one of glpsol's, which name only connections and add to a table
 */
record DatabaseTable(String target, String text, boolean isGlpsols, Span place) {
    /** As in glpsol, the arguments after the second are one text. Without any, the table goes by its own {@code name}. */
    static DatabaseTable of(List<String> arguments, String name, Span place) {
        boolean isGlpsols = !arguments.get(0).equalsIgnoreCase("SQL");
        String target = arguments.get(1);
        if (target.toLowerCase(Locale.ROOT).startsWith("jdbc:") || target.contains("://")) {
            throw SqlProblem.URL_IN_MODEL
                    .at(place)
                    .note("write a name here, such as \"plans\", and " + Connections.advice("plans"));
        }
        String text = arguments.size() < 3 ? name : String.join("\n", arguments.subList(2, arguments.size()));
        return new DatabaseTable(
                isGlpsols ? Connections.nameIn(target) : target, text.replaceFirst("^SQL=", ""), isGlpsols, place);
    }

    /** Null if it names a connection that has not been given. A mistyped connection must not become a new file. */
    @Nullable
    Database database(Connections connections, boolean reads) {
        Database named = connections.named(target);
        if (named != null || isGlpsols) {
            return named;
        }
        Path file = TextFiles.locate(target, place);
        return !target.matches("(?s).*[./\\\\].*") && !Files.isRegularFile(file)
                ? null
                : Database.ofFile(reads ? file : Path.of(target));
    }

    Failure unconnected() {
        return SqlProblem.NO_CONNECTION.at(place, target).note(Connections.advice(target));
    }
}
