package mipc.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;

/** Looks for whole words and whole numbers in what was printed, so that 10 is not found in 100, nor feasible in infeasible. */
public final class Texts {
    private Texts() {}

    public static boolean holds(String text, String part) {
        String before = part.matches("(?s)\\d.*")
                ? "(?<!\\d[.,]?|(?<!\\w)-|\\de[+-]?)"
                : part.matches("(?s)\\p{L}.*") ? "(?<!\\p{L})" : "";
        String after =
                part.matches("(?s).*\\d") ? "(?![.,]?\\d|e[+-]?\\d)" : part.matches("(?s).*\\p{L}") ? "(?!\\p{L})" : "";
        return !part.isEmpty()
                && Pattern.compile(before + Pattern.quote(part) + after)
                        .matcher(text)
                        .find();
    }

    public static void assertHolds(String text, String part) {
        assertTrue(holds(text, part), () -> "no '" + part + "' in:\n" + text);
    }
}
