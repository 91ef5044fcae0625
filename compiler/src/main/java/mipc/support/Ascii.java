package mipc.support;

/** The characters of which names are made, in models and in model files alike. */
public final class Ascii {
    private Ascii() {}

    /** An underscore counts as a letter. */
    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
