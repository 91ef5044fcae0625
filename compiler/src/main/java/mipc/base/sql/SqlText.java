package mipc.base.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells where statements end, and what kind they are. */
final class SqlText {
    private static final Pattern QUERY = Pattern.compile("(?is)[\\s(]*(select|with|values|table)\\b.+");
    private static final Pattern OTHER = Pattern.compile(
            "(?is)\\s*(insert|update|delete|replace|merge|create|drop|alter|truncate|pragma|attach|vacuum|set|call|exec|copy|do)\\s.*");
    private static final Pattern OF_TRANSACTION =
            Pattern.compile("(?is)\\s*(begin|start|commit|end)(\\s+(transaction|work))?\\s*");

    /** Databases disagree on what these quote or escape. */
    private static final Pattern DIALECT = Pattern.compile("[\\\\$`\\[#]|/\\*");

    private SqlText() {}

    /** The statements of a text, without their comments and semicolons. */
    static List<String> statements(String text) {
        List<String> statements = new ArrayList<>();
        StringBuilder statement = new StringBuilder();
        for (int at = 0, end; at <= text.length(); at = end) {
            char c = at < text.length() ? text.charAt(at) : ';';
            boolean isComment = text.startsWith("--", at) || text.startsWith("/*", at);
            String closer = isComment ? (c == '-' ? "\n" : "*/") : "'\"`".indexOf(c) >= 0 ? String.valueOf(c) : "";
            int found = text.indexOf(closer, at + (isComment ? 2 : 1));
            end = closer.isEmpty() ? at + 1 : found < 0 ? text.length() : found + closer.length();
            if (c != ';') {
                statement.append(isComment ? " " : text.substring(at, end));
            } else if (!statement.toString().isBlank()) {
                statements.add(statement.toString().strip());
                statement.setLength(0);
            }
        }
        return statements;
    }

    /** Whether a text can only be meant as SQL, and not as the name of a table. */
    static boolean isSql(String text) {
        List<String> statements = statements(text);
        return statements.size() > 1
                || statements.stream()
                        .anyMatch(one -> one.contains("?")
                                || QUERY.matcher(one).matches()
                                || OTHER.matcher(one).matches());
    }

    /** The one query that a text holds, or null. No database can find a second statement in what this gives. */
    static @Nullable String onlyQuery(String text) {
        List<String> statements = statements(text);
        String query = statements.size() == 1 ? statements.get(0) : "";
        return QUERY.matcher(query).matches()
                        && !(query.contains(";") && DIALECT.matcher(query).find())
                ? query
                : null;
    }

    static boolean delimitsTransaction(String statement) {
        return OF_TRANSACTION.matcher(statement).matches();
    }

    /** Whether a query, or the name that stands for one, reads a table. */
    static boolean reads(String query, String table) {
        return Pattern.compile(
                        "(?iu)(^|\\b(from|join|table)\\s+)(\\w+\\.)?[\"`\\[]?" + Pattern.quote(table) + "(?!\\w)")
                .matcher(query)
                .find();
    }
}
