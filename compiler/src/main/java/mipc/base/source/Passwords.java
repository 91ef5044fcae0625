package mipc.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the passwords in URLs and in connection strings, so that nothing shows or stores them. */
public final class Passwords {
    private static final String GIVEN =
            "(?i)(?:pwd|password)=(\\{[^}]*}|[^;&'\"\\s]+)|(?://[^/:@\\s]+:|jdbc:oracle:\\w+:[^/@\\s]+/)([^\\s]+)@";

    /** In a URL on its own, only the next option ends a password. */
    private static final String TO_NEXT_OPTION = "(?i)(?:pwd|password)=([^&]+)";

    private Passwords() {}

    /** Each way in which a driver might quote those of a URL, the longest first. */
    public static List<String> in(String url) {
        List<String> found = new ArrayList<>();
        for (String pattern : List.of(TO_NEXT_OPTION, GIVEN)) {
            for (Matcher next = Pattern.compile(pattern).matcher(url); next.find(); ) {
                String password = next.group(next.group(1) != null ? 1 : 2);
                found.add(password);
                found.add(URLDecoder.decode(password.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8));
            }
        }
        found.sort(Comparator.comparingInt(password -> -password.length()));
        return found;
    }

    /** The same text with a star for each character of a password, so that a caret below it stays in its place. */
    public static String masked(String text) {
        // The message of a full heap comes this way, and must start no regular expressions.
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.contains("pwd=") && !lower.contains("password=") && text.indexOf('@') < 0) {
            return text;
        }
        StringBuilder masked = new StringBuilder(text);
        for (Matcher next = Pattern.compile(GIVEN).matcher(text); next.find(); ) {
            int group = next.group(1) != null ? 1 : 2;
            masked.replace(next.start(group), next.end(group), "*".repeat(next.end(group) - next.start(group)));
        }
        return masked.toString();
    }
}
