package mipc.base.template;

import java.util.Locale;
import org.owasp.encoder.Encode;

/** Makes users' text harmless in each kind of report. */
public final class Escapes {
    private Escapes() {}

    /** For HTML and SVG, in text and in attributes. */
    public static String xml(String text) {
        return Encode.forHtml(printable(text));
    }

    public static String markdown(String text) {
        return printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    /** For text mode. A character that pdflatex has no glyph for is shown by its code. */
    public static String latex(String text) {
        StringBuilder out = new StringBuilder();
        printable(text)
                .codePoints()
                .forEach(c -> out.append(
                        switch (c) {
                            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '~' -> "\\textasciitilde{}";
                            case '^' -> "\\textasciicircum{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            case '[', ']' -> "{" + (char) c + "}";
                            default -> c < 0x100 ? Character.toString(c) : String.format(Locale.ROOT, "(U+%04X)", c);
                        }));
        return out.toString();
    }

    /** For a POSIX shell. */
    public static String shell(String text) {
        return text.matches("[\\w./,:=+@%-]+")
                ? text
                : text.contains("'") && text.matches("[^\"$`\\\\!]*")
                        ? '"' + text + '"'
                        : "'" + text.replace("'", "'\\''") + "'";
    }

    /** For a terminal: without control characters. */
    public static String printable(String text) {
        return text.replaceAll("[\\x00-\\x1F\\x7F-\\x9F]", " ");
    }
}
