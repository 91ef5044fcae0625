package mipc.language.data;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.ir.Model;
import org.jspecify.annotations.Nullable;

/** Recognises the slips that beginners make in data, where no word is reserved and a comma separates values. */
final class DataMistakes {
    private static final String END = "\nend";

    private DataMistakes() {}

    /** The failure that says best what is wrong with a statement, of which a stretch was read. */
    static Failure explained(Failure failure, Span read, Model model) {
        Span end = read.source().end();
        boolean unended = failure.is(Problem.EXPECTED)
                && end.equals(failure.first().span())
                && !read.text().endsWith("=");
        Span next = nextStatement(read, model);
        if (next == null && unended) {
            return failure.note("is the semicolon at the end of this statement missing?");
        }
        if (next != null) {
            List<Span> before =
                    lastLine(read.source().span(read.start(), next.start())).words();
            Span last = before.get(before.size() - 1);
            return Problem.MISSING_SEMICOLON.at(last.source().span(last.end(), last.end()), last.text());
        }
        return Pattern.compile("[\\s=][-+]?\\d+,\\d")
                        .matcher(lastLine(read).text())
                        .find()
                ? failure.note("in data a comma separates values; write numbers such as 1200 and 1.5 without one")
                : failure;
    }

    /** The last line of a stretch that is neither blank nor a comment, without its comment. */
    private static Span lastLine(Span stretch) {
        String text = stretch.source().text();
        for (int to = stretch.end(); ; ) {
            int from = Math.max(stretch.start(), text.lastIndexOf('\n', to - 1) + 1);
            int comment = text.substring(from, to).indexOf('#');
            Span line = stretch.source().span(from, comment < 0 ? to : from + comment);
            if (!line.words().isEmpty() || from == stretch.start()) {
                return line;
            }
            to = from - 1;
        }
    }

    /** The first word of another statement within a set that was read without fault, or null. Most sets need no search. */
    static @Nullable Span swallowed(Span statement, boolean assignsTwice, Model model) {
        boolean ends = statement.source().text().startsWith(END, statement.end() - 1 - END.length());
        return assignsTwice || ends ? nextStatement(statement, model) : null;
    }

    private static @Nullable Span nextStatement(Span read, Model model) {
        String text = read.source().text();
        Matcher opener = Pattern.compile("\\s(?:(set|param)(?:\\s*:(?!=)|\\s+(\\w+))|(end)\\s*;)")
                .matcher(text)
                .region(read.start(), Math.min(text.length(), read.end() + 100));
        while (opener.find() && opener.start() < read.end()) {
            int word = opener.group(1) != null ? 1 : 3;
            boolean commented = text.substring(text.lastIndexOf('\n', opener.start()) + 1, opener.start(word))
                    .contains("#");
            if (!commented && (opener.group(2) == null || model.names().containsKey(opener.group(2)))) {
                return read.source().span(opener.start(word), opener.end(word));
            }
        }
        return null;
    }
}
