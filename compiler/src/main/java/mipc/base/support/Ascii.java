package mipc.base.support;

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
}
