package mipc.language.syntax;

import java.util.Set;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Ascii;

/** Finds where a data section ends: at the end of its file, at {@code end}, or at a statement that belongs to a model. */
public final class DataExtent {
    private static final Set<String> OF_MODELS =
            Ascii.wordSet("minimize maximize subject subj s solve check display printf for table node arc suffix");

    private DataExtent() {}

    /** The offset of the first statement from an offset on that is not data; the length of the text if there is none. */
    public static int end(Source source, int from) {
        String text = source.text();
        try {
            // A look after every semicolon rules a command out far sooner than reading a large section would.
            int at = from;
            while (at >= 0) {
                if (isCommand(source, Scanner.skipBlanks(source, at))) {
                    return byStatements(source, from);
                }
                int semicolon = Source.indexOf(text, ';', at);
                at = semicolon < 0 ? -1 : semicolon + 1;
            }
            return text.length();
        } catch (Failure openComment) {
            return byStatements(source, from);
        }
    }

    private static int byStatements(Source source, int from) {
        String text = source.text();
        try {
            for (int at = Scanner.skipBlanks(source, from);
                    at < text.length();
                    at = Scanner.skipBlanks(source, at + 1)) {
                if (isCommand(source, at)) {
                    return at;
                }
                if (word(text, at).equals("end")) {
                    break;
                }
                while (at < text.length() && text.charAt(at) != ';') {
                    at = Scanner.next(source, at);
                }
            }
        } catch (Failure reportedWithTheData) {
            return text.length();
        }
        return text.length();
    }

    /** Whether a file begins with a command, and not with a heading of a table that has the same word. */
    public static boolean opensScript(Source source) {
        String text = source.text();
        int start = Scanner.skipBlanks(source, 0);
        String word = word(text, start);
        int next = Scanner.skipBlanks(source, start + word.length());
        return isCommand(source, start)
                && !Set.of("node", "arc", "table").contains(word)
                && text.indexOf(';', start) >= 0
                && !text.startsWith(",", next)
                && (!text.startsWith(";", next)
                        || Set.of("solve", "reset", "expand").contains(word));
    }

    /** Whether a word of a model or a script starts at an offset. */
    private static boolean isCommand(Source source, int at) {
        // An array of sets has a statement for each member.
        if (source.text().startsWith("set ", at)) {
            return false;
        }
        String word = word(source.text(), at);
        if (word.equals("data")) {
            return !source.text().startsWith(";", Scanner.skipBlanks(source, at + word.length()));
        }
        return word.equals("s")
                ? source.text().startsWith("s.t.", at)
                : OF_MODELS.contains(word) || ScriptParser.opens(word);
    }

    private static String word(String text, int from) {
        int end = from;
        while (end < text.length() && (Ascii.isLetter(text.charAt(end)) || Ascii.isDigit(text.charAt(end)))) {
            end++;
        }
        return text.substring(from, end);
    }
}
