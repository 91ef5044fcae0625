package mipc.base.support;

import java.util.List;
import java.util.Set;

/** The characters of which names are made, in models and in model files alike. */
public final class Ascii {
    private Ascii() {}

    /** A text with blanks in front, up to a width. */
    public static String padded(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** An underscore counts as a letter. */
    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The words of a text that has one blank between them. */
    public static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    public static Set<String> wordSet(String text) {
        return Set.copyOf(words(text));
    }

    /** The items of a list that has a comma and a blank between them. */
    public static List<String> phrases(String text) {
        return List.of(text.replace(", ", ",").split(",", -1));
    }
}
