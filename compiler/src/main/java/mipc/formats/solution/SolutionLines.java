package mipc.formats.solution;

import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.formats.emit.spell.NameTable;

/** A cursor over the lines of a solution file that are not blank. It makes no object for a line, since there can be millions. */
final class SolutionLines {
    private static final int WORDS = 12;

    private final Source source;
    private final String text;
    private final int[] from = new int[WORDS];
    private final int[] to = new int[WORDS];
    private int count;
    private int start;
    private int end = -1;

    SolutionLines(Source source) {
        this.source = source;
        this.text = source.text();
        next();
    }

    /** Another cursor, on the first line. */
    SolutionLines fromStart() {
        return new SolutionLines(source);
    }

    /** Moves to the next line; false at the end of the file. */
    boolean next() {
        count = 0;
        while (count == 0 && end < text.length()) {
            start = end + 1;
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            split();
        }
        return count > 0;
    }

    private void split() {
        for (int at = start; at < end && count < WORDS; at++) {
            if (!Span.isBlank(text.charAt(at))) {
                from[count] = at;
                while (at < end && !Span.isBlank(text.charAt(at))) {
                    at++;
                }
                to[count++] = at;
            }
        }
    }

    /** Moves to the next line, which must exist. */
    void require(String wanted) {
        if (!next()) {
            throw truncated(wanted);
        }
    }

    /** Passes some lines without reading them. */
    void skip(int lines, String wanted) {
        for (int left = lines; left > 0; ) {
            if (end >= text.length() - 1) {
                throw truncated(wanted);
            }
            start = end + 1;
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            int first = start;
            while (first < end && Span.isBlank(text.charAt(first))) {
                first++;
            }
            left -= first < end ? 1 : 0;
        }
    }

    Failure truncated(String wanted) {
        return SolverProblem.TRUNCATED.at(source.end(), wanted);
    }

    /** The failure of a line that is not as it should be; the last line is taken to be cut short. */
    Failure malformed(int word, String wanted) {
        if (end >= source.end().start() && (word >= count - 1)) {
            return truncated(wanted);
        }
        return Problem.EXPECTED.at(
                word < count ? span(word) : source.span(end, end),
                wanted,
                word < count ? "'" + word(word) + "'" : "the end of the line");
    }

    int count() {
        return count;
    }

    String word(int word) {
        return word < count ? text.substring(from[word], to[word]) : "";
    }

    Span span(int word) {
        return source.span(from[word], to[word]);
    }

    Span line() {
        return count == 0 ? source.end() : source.span(from[0], end);
    }

    /** The words from one on, with single blanks. */
    String rest(int word) {
        return word < count
                ? text.substring(from[word], end).replaceAll("[\\s\\h]+", " ").strip()
                : "";
    }

    boolean is(int word, String spelling) {
        return word < count
                && to[word] - from[word] == spelling.length()
                && text.regionMatches(true, from[word], spelling, 0, spelling.length());
    }

    boolean begins(String... words) {
        for (int k = 0; k < words.length; k++) {
            if (!is(k, words[k])) {
                return false;
            }
        }
        return true;
    }

    /** A word's value, or NaN. */
    double peek(int word) {
        return word < count ? Numerals.parse(text, from[word], to[word]) : Double.NaN;
    }

    double number(int word) {
        double value = peek(word);
        if (!Double.isFinite(value)) {
            throw malformed(word, "a number");
        }
        return value;
    }

    int integer(int word) {
        double value = number(word);
        if (value != (int) value) {
            throw malformed(word, "a whole number");
        }
        return (int) value;
    }

    int find(int word, NameTable names, int guess) {
        return names.find(text, from[word], to[word], guess);
    }

    /** Whether the file ends within this line, before its line feed. */
    boolean isUnfinished() {
        return end == text.length();
    }
}
