package mipc.language.data;

import mipc.base.sets.Members;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.language.ir.Entity;
import mipc.language.syntax.Scanner;
import org.jspecify.annotations.Nullable;

/** A cursor over a data section. It makes no object for a token, since data files can be very large. */
final class DataTokens {
    private enum DataTokenKind {
        NUMBER,
        WORD,
        STRING,
        MARK,
        END
    }

    /** The characters that are copied at a time, at first and at most, and how many a plain token must have before it. */
    private static final int FIRST_WINDOW = 1 << 7;

    private static final int WINDOW = 1 << 14;
    private static final int MARGIN = 64;

    private final Source source;
    private final String text;
    private final Members members;
    private DataTokenKind kind = DataTokenKind.END;
    private int start;
    private int end;
    private double number;

    /** The character of a mark that has only one, and otherwise 0. */
    private char mark;

    /** Some of the text, from the offset {@code base} on, and then a 0. An array is far quicker to read than a string. */
    private char[] window = new char[1];

    private int base;
    private int filled;

    /** Whether the token is a word that lies in the window. */
    private boolean isShort;

    private @Nullable ShortWords words;
    private @Nullable Span range;

    /** A symbol for a missing value, and the one that it replaced. An empty symbol is none. */
    private record Gap(String symbol, @Nullable Gap earlier) {}

    private Gap gap = new Gap(".", null);

    DataTokens(Source source, int from, Members members) {
        this.source = source;
        this.text = source.text();
        this.members = members;
        this.end = from;
    }

    void advance() {
        if (end - base > filled - MARGIN && base + filled < text.length()) {
            slide();
        }
        mark = 0;
        isShort = false;
        if (end - base > filled || !readsPlainly()) {
            readCarefully();
        }
    }

    private void slide() {
        window = window.length > WINDOW ? window : new char[Math.max(FIRST_WINDOW, 4 * window.length)];
        base = end;
        filled = Math.min(window.length - 1, text.length() - base);
        text.getChars(base, base + filled, window, 0);
        window[filled] = 0;
    }

    /** Reads the commonest tokens: short words, short numerals without an exponent, and the marks of tuples. */
    private boolean readsPlainly() {
        char[] characters = window;
        int at = end - base;
        char c = characters[at];
        while (c == ' ' || c == '\n' || c == '\t') {
            c = characters[++at];
        }
        int from = at;
        if (c == ',' || c == '(' || c == ')' || c == ';' || c == '[' || c == ']') {
            mark = c;
            return found(DataTokenKind.MARK, from, at + 1);
        }
        if (Ascii.isLetter(c)) {
            while ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_') {
                c = characters[++at];
            }
            isShort = at - from <= ShortWords.LONGEST && endsWord(c);
            return isShort && found(DataTokenKind.WORD, from, at);
        }
        return readsNumeral(from);
    }

    private boolean readsNumeral(int from) {
        char[] characters = window;
        int at = from;
        char c = characters[at];
        boolean negative = c == '-';
        c = negative ? characters[++at] : c;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; (c >= '0' && c <= '9') || (c == '.' && point < 0); c = characters[++at]) {
            if (c == '.') {
                point = digits;
            } else {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            }
        }
        if (digits == 0 || digits > Numerals.EXACT_DIGITS || !endsWord(c)) {
            return false;
        }
        number = Numerals.decimal(negative, mantissa, point < 0 ? 0 : digits - point);
        return found(DataTokenKind.NUMBER, from, at);
    }

    /**
     * Takes up to so many numbers of which each is followed by a plain one, so that nothing can fail, and says how many. Their
     * values and offsets go to some arrays from a position on.
     */
    int takeNumbers(int most, double[] values, int[] offsets, int position) {
        if (kind != DataTokenKind.NUMBER || gap.earlier != null || end - base > filled) {
            return 0;
        }
        char[] characters = window;
        for (int taken = 0; taken < most; taken++) {
            values[position + taken] = number + 0.0;
            offsets[position + taken] = start;
            int at = end - base;
            while (characters[at] == ' ' || characters[at] == '\n' || characters[at] == '\t') {
                at++;
            }
            if (!readsNumeral(at)) {
                return taken;
            }
        }
        return most;
    }

    private static boolean endsWord(char c) {
        return c == ' ' || c == '\n' || c == ',' || c == ')' || c == '\t' || c == ';' || c == ']' || c == '[';
    }

    private boolean found(DataTokenKind plain, int from, int to) {
        // Storing a reference costs several times as much as reading one.
        if (kind != plain) {
            kind = plain;
        }
        start = base + from;
        end = base + to;
        return true;
    }

    private void readCarefully() {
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
            if (range == null
                    && kind == DataTokenKind.WORD
                    && text.substring(start, end).contains("..")) {
                range = span();
            }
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
        mark = kind == DataTokenKind.MARK && end == start + 1 ? first : 0;
    }

    private static boolean isWordPart(char c) {
        return Ascii.isDigit(c)
                || Ascii.isLetter(c)
                || c == '+'
                || c == '-'
                || c == '.'
                || (c > 127 && (Character.isLetterOrDigit(c) || joinsLetters(c)));
    }

    /** Accents and vowel signs, the joiners of Persian and Indic scripts, and the halves of a rare letter. */
    private static boolean joinsLetters(char c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.SURROGATE
                || c == '\u200C'
                || c == '\u200D';
    }

    /** The first word so far that looks like a range, or null. */
    @Nullable
    Span range() {
        return range;
    }

    boolean atEnd() {
        return kind == DataTokenKind.END;
    }

    /** The last statement of a file may lack its semicolon. */
    boolean endsStatement() {
        return mark == ';' || atEnd();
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

    /** Whether the token is a mark that cannot be part of a word. */
    boolean is(char spelling) {
        return mark == spelling;
    }

    boolean accept(char spelling) {
        boolean found = mark == spelling;
        if (found) {
            advance();
        }
        return found;
    }

    /** Takes {@code :=}, for which AMPL also allows {@code =}. */
    boolean acceptAssignment() {
        return accept('=') || accept(":=");
    }

    /** Takes the symbol for a missing value. */
    boolean acceptGap() {
        boolean found = kind == DataTokenKind.NUMBER
                ? gap.earlier != null && span().text().equals(gap.symbol)
                : !gap.symbol.isEmpty() && is(gap.symbol);
        if (found) {
            advance();
        }
        return found;
    }

    /** Reads what follows {@code defaultsym} or {@code nodefaultsym}. Without a symbol, the first restores the one before. */
    void changeGap(boolean none) {
        if (none || !is(';')) {
            gap = new Gap(
                    none ? "" : kind == DataTokenKind.STRING ? Scanner.unquote(text, start, end) : span().text(), gap);
            if (!none) {
                advance();
            }
        } else if (gap.earlier != null) {
            gap = gap.earlier;
        }
    }

    boolean isNumber() {
        return kind == DataTokenKind.NUMBER;
    }

    /** Whether this parenthesis is the start of {@code (tr)}. */
    boolean opensTransposed() {
        char next = end < text.length() ? text.charAt(end) : 't';
        if (next != 't' && isWordPart(next)) {
            return false;
        }
        DataTokens ahead = new DataTokens(source, end, members);
        ahead.readCarefully();
        boolean named = ahead.is("tr");
        if (named) {
            ahead.readCarefully();
        }
        return named && ahead.is(')');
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

    /** Where the statement most likely ends. */
    int nextSemicolon() {
        int found = Source.indexOf(text, ';', start);
        return found < 0 ? text.length() : found;
    }

    int offset() {
        return start;
    }

    Span span() {
        return atEnd() ? source.end() : source.span(start, end);
    }

    /** The token that starts at an offset. */
    Span spanAt(int offset) {
        DataTokens again = new DataTokens(source, offset, members);
        again.advance();
        return again.span();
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
                : isShort
                        ? words().member(window, start - base, end - base)
                        : members.of(
                                kind == DataTokenKind.WORD
                                        ? text.substring(start, end)
                                        : Scanner.unquote(text, start, end));
        advance();
        return member;
    }

    private ShortWords words() {
        if (words == null) {
            words = new ShortWords(members);
        }
        return words;
    }

    /** A value for a parameter: a number, or a member if it is symbolic. */
    double value(Entity parameter) {
        if (!parameter.type().isNumber()) {
            return member();
        }
        if (kind == DataTokenKind.WORD && span().text().matches("[-+]?(Infinity|[0-9.]+[dD][-+]?[0-9]+)")) {
            String word = span().text();
            number = word.endsWith("y")
                    ? (word.startsWith("-") ? -1 : 1) * Double.MAX_VALUE
                    : Numerals.parse(word.replaceFirst("[dD]", "e"));
            kind = Double.isFinite(number) ? DataTokenKind.NUMBER : kind;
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
