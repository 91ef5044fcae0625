package mipc.base.sql;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.template.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * The databases that the user lets a model reach, and the jars of further drivers.
 *
 * @param variables those that the command line sets, in the place of the environment's
 */
public record Connections(Map<String, String> variables) {
    public static final Connections OF_ENVIRONMENT = new Connections(Map.of());

    private static final String DRIVERS = "MIPC_DRIVERS";

    public static Connections of(Map<String, String> urls, List<String> jars) {
        Map<String, String> variables = new HashMap<>();
        urls.forEach((name, url) -> variables.put(variable(name), url));
        if (!jars.isEmpty()) {
            variables.put(DRIVERS, String.join(File.pathSeparator, jars));
        }
        return new Connections(Map.copyOf(variables));
    }

    /** The environment variable that holds the URL of a connection. */
    public static String variable(String name) {
        return "MIPC_CONNECTION_" + name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "_");
    }

    /** How a user gives a connection. */
    public static String advice(String name) {
        return "give its JDBC URL in " + variable(name) + ", or with --connection " + Escapes.shell(name + "=URL");
    }

    private String value(String variable) {
        return variables.getOrDefault(variable, requireNonNullElse(System.getenv(variable), ""));
    }

    /** Null if no such connection has been given. */
    public @Nullable Database named(String name) {
        String url = value(variable(name)).strip();
        if (url.isEmpty()) {
            return null;
        }
        if (!url.startsWith("jdbc:")) {
            throw SqlProblem.NO_JDBC_URL.failure(name).note("such as jdbc:postgresql://localhost/plans?user=me");
        }
        return new Database(
                name,
                url,
                Arrays.stream(value(DRIVERS).split(File.pathSeparator))
                        .filter(jar -> !jar.isEmpty())
                        .map(Path::of)
                        .toList(),
                null);
    }

    /** The name that a connection string of ODBC or MySQL asks for. Nothing else in it counts. */
    public static String nameIn(String text) {
        for (String key : List.of("DSN", "Database", "DB")) {
            Matcher found =
                    Pattern.compile("(?i)(?:^|;)\\s*" + key + "\\s*=([^;]+)").matcher(text);
            if (found.find()) {
                return found.group(1).strip();
            }
        }
        return text.contains("=") ? "default" : text.strip();
    }

    @Override
    public String toString() {
        return variables.keySet().toString();
    }
}
