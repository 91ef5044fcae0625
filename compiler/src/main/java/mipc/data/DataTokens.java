package mipc.data;

import mipc.ir.Entity;
import mipc.sets.Members;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.support.Ascii;
import mipc.support.Numerals;
import mipc.syntax.Scanner;

/** A cursor over a data section. It makes no object for a token, since data files can be very large. */
final class DataTokens {
    private enum DataTokenKind {
        NUMBER,
        WORD,
        STRING,
        MARK,
        END
    }

    private final Source source;
    private final String text;
    private final Members members;
    private DataTokenKind kind = DataTokenKind.END;
    private int start;
    private int end;
    private double number;

    DataTokens(Source source, int from, Members members) {
        this.source = source;
        this.text = source.text();
        this.members = members;
        this.end = from;
    }

    void advance() {
        int from = end;
        // Should a comment never close, the error leaves the cursor at the end.
        kind = DataTokenKind.END;
        end = text.length();
        start = Scanner.skipBlanks(source, from);
        if (start == text.length()) {
            return;
        }
        char first = text.charAt(start);
        kind = DataTokenKind.MARK;
        end = start + (first == ':' && text.startsWith(":=", start) ? 2 : 1);
        if (isWordPart(first)) {
            while (end < text.length() && isWordPart(text.charAt(end))) {
                end++;
            }
            number = Numerals.parse(text, start, end);
            kind = Double.isNaN(number) ? DataTokenKind.WORD : DataTokenKind.NUMBER;
            if (Double.isInfinite(number)) {
                throw Problem.NUMBER_RANGE.at(span(), span().text());
            }
        } else if (first == '"' || first == '\'') {
            int close = Scanner.stringEnd(text, start);
            if (close < 0) {
                throw Problem.OPEN_STRING.at(span());
            }
            end = close;
            kind = DataTokenKind.STRING;
        }
    }

    private static boolean isWordPart(char c) {
        return Ascii.isDigit(c)
                || Ascii.isLetter(c)
                || c == '+'
                || c == '-'
                || c == '.'
                || (c > 127 && Character.isLetterOrDigit(c));
    }

    boolean atEnd() {
        return kind == DataTokenKind.END;
    }

    boolean isSymbol() {
        return kind == DataTokenKind.NUMBER || kind == DataTokenKind.WORD || kind == DataTokenKind.STRING;
    }

    /** As in glpsol, a keyword, a dot and a sign may stand in quotes. */
    boolean is(String spelling) {
        if (kind == DataTokenKind.STRING) {
            return end - start == spelling.length() + 2
                    && isWordPart(spelling.charAt(0))
                    && text.startsWith(spelling, start + 1);
        }
        return (kind == DataTokenKind.WORD || kind == DataTokenKind.MARK)
                && end - start == spelling.length()
                && text.startsWith(spelling, start);
    }

    /** Whether these spellings come next, the current token first. */
    boolean sees(String... spellings) {
        DataTokens ahead = new DataTokens(source, start, members);
        for (String spelling : spellings) {
            ahead.advance();
            if (!ahead.is(spelling)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the token after this one has a spelling. */
    boolean precedes(String spelling) {
        DataTokens ahead = new DataTokens(source, end, members);
        ahead.advance();
        return ahead.is(spelling);
    }

    boolean accept(String spelling) {
        boolean found = is(spelling);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String spelling) {
        if (!accept(spelling)) {
            throw unexpected("'" + spelling + "'");
        }
    }

    int offset() {
        return start;
    }

    Span span() {
        return atEnd() ? source.end() : source.span(start, end);
    }

    Failure unexpected(String wanted) {
        return Problem.EXPECTED.at(span(), wanted, atEnd() ? "the end of the file" : "'" + span().text() + "'");
    }

    Span name() {
        if (kind != DataTokenKind.WORD && kind != DataTokenKind.STRING) {
            throw unexpected("a name");
        }
        Span name = kind == DataTokenKind.WORD ? span() : source.span(start + 1, end - 1);
        advance();
        return name;
    }

    int member() {
        if (!isSymbol()) {
            throw unexpected("a number or symbol");
        }
        int member = kind == DataTokenKind.NUMBER
                ? members.of(number)
                : members.of(
                        kind == DataTokenKind.WORD ? text.substring(start, end) : Scanner.unquote(text, start, end));
        advance();
        return member;
    }

    /** A value for a parameter: a number, or a member if it is symbolic. */
    double value(Entity parameter) {
        if (!parameter.type().isNumber()) {
            return member();
        }
        if (kind != DataTokenKind.NUMBER) {
            throw isSymbol()
                    ? Problem.NEEDS_NUMBER.at(span(), parameter.name(), span().text())
                    : unexpected("a value for " + parameter.name());
        }
        // As in glpsol, the numeral -0 is plain 0.
        double value = number + 0.0;
        advance();
        return value;
    }
}
