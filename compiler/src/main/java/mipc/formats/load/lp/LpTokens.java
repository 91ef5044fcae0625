package mipc.formats.load.lp;

import mipc.base.source.Failure;
import mipc.base.source.LineBuffer;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.formats.load.draft.Ambiguities;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.NameList;

/** A cursor over the tokens of an LP file. A token's bytes are valid until the next one is read. */
final class LpTokens {
    /** What a token is. */
    enum LpToken {
        NAME,
        NUMBER,
        PLUS,
        MINUS,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        OTHER,
        END_OF_FILE
    }

    static final int CBC_LINE = 1000;
    private static final boolean[] IN_NAME = new boolean[1 << Byte.SIZE];

    static {
        for (int c = ' ' + 1; c < IN_NAME.length; c++) {
            IN_NAME[c] = "+-*^:<>=[]\\".indexOf(c) < 0;
        }
    }

    private final LineBuffer lines;
    private final Ambiguities ambiguities;

    /** Whether a sign or a leading digit can be part of a name. */
    private final boolean blanksEndNames;

    private byte[] bytes = {'\n'};
    private LpToken kind = LpToken.OTHER;
    private int from;
    private int to;
    private int end;
    private boolean startsLine;

    LpTokens(LineBuffer lines, Ambiguities ambiguities, boolean blanksEndNames) {
        this.blanksEndNames = blanksEndNames;
        this.lines = lines;
        this.ambiguities = ambiguities;
    }

    /** Moves to the next token. A backslash starts a comment. */
    void next() {
        startsLine = false;
        int at = afterBlanks(to);
        while (at == end || bytes[at] == '\\') {
            boolean more = lines.next();
            bytes = lines.bytes();
            end = lines.end();
            startsLine = true;
            if (!more) {
                take(LpToken.END_OF_FILE, end, end);
                return;
            }
            at = afterBlanks(lines.start());
            if (end - at > CBC_LINE && bytes[at] != '\\') {
                ambiguities.add(Ambiguity.LONG_LINE, lines::line);
            }
        }
        int c = bytes[at];
        int second = bytes[at + 1];
        if (isDigit(c) || (c == '.' && isDigit(second))) {
            numeral(at);
        } else if (c == '+' || (c == '-' && second != '>')) {
            take(c == '+' ? LpToken.PLUS : LpToken.MINUS, at, at + 1);
        } else if (c == '<' || c == '>' || c == '=') {
            relation(at, c, second);
        } else if (IN_NAME[c & 0xFF]
                && c != '.'
                && ((c != ',' && c != ';' && c != '/' && c != '(') || beginsOddName(at))) {
            take(LpToken.NAME, at, blanksEndNames ? endOfWord(at) : endOfName(at));
        } else {
            take(LpToken.OTHER, at, at + (c == '-' ? 2 : 1));
        }
    }

    private void numeral(int at) {
        int stop = endOfNumber(at);
        take(LpToken.NUMBER, at, stop);
        if (bytes[stop] == '/'
                && isDigit(bytes[stop + 1])
                && !Double.isNaN(Numerals.fraction(lines.text(at, endOfNumber(stop + 1))))) {
            take(LpToken.NUMBER, at, endOfNumber(stop + 1));
            ambiguities.add(Ambiguity.FRACTION, this::span);
        } else if (blanksEndNames && IN_NAME[bytes[stop] & 0xFF]) {
            take(LpToken.NAME, at, endOfWord(at));
        }
    }

    /**
     * Whether a bracket, a slash, a comma or a semicolon begins a name, as in {@code (1)}. It does not where it could be
     * arithmetic, a decimal comma or the end of a statement.
     */
    private boolean beginsOddName(int at) {
        int depth = 0;
        boolean spelt = false;
        for (int k = at; IN_NAME[bytes[k] & 0xFF]; k++) {
            depth += bytes[k] == '(' ? 1 : bytes[k] == ')' ? -1 : 0;
            spelt |= isDigit(bytes[k]) || bytes[k] < 0 || Ascii.isLetter((char) bytes[k]);
        }
        return spelt && depth == 0 && (at == lines.start() || !IN_NAME[bytes[at - 1] & 0xFF]) && bytes[at + 1] != '/';
    }

    private int endOfWord(int start) {
        int at = start;
        while ((bytes[at] & 0xFF) > ' ' && ":<>=\\^".indexOf(bytes[at]) < 0) {
            at++;
        }
        return Math.max(at, endOfName(start));
    }

    private void relation(int at, int c, int second) {
        boolean two = second == '=' || (c == '=' && (second == '<' || second == '>'));
        int side = c == '=' && two ? second : c;
        take(side == '<' ? LpToken.AT_MOST : side == '>' ? LpToken.AT_LEAST : LpToken.EQUAL, at, at + (two ? 2 : 1));
    }

    private void take(LpToken taken, int start, int stop) {
        kind = taken;
        from = start;
        to = stop;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private int afterBlanks(int start) {
        int at = start;
        while (at < end && (bytes[at] & 0xFF) <= ' ') {
            at++;
        }
        return at;
    }

    private int afterDigits(int start) {
        int at = start;
        while (isDigit(bytes[at])) {
            at++;
        }
        return at;
    }

    private int endOfNumber(int start) {
        int at = afterDigits(start);
        at = bytes[at] == '.' ? afterDigits(at + 1) : at;
        if ((bytes[at] | 0x20) != 'e') {
            return at;
        }
        int exponent = bytes[at + 1] == '+' || bytes[at + 1] == '-' ? at + 2 : at + 1;
        return isDigit(bytes[exponent]) ? afterDigits(exponent) : at;
    }

    /** Between brackets that close before the next blank, any sign is part of the name, as in {@code x[a-b]}. */
    private int endOfName(int start) {
        byte[] line = bytes;
        boolean[] inName = IN_NAME;
        int at = start;
        while (inName[line[at] & 0xFF]) {
            at++;
        }
        if ((line[at] & 0xFF) <= ' ') {
            return at;
        }
        int depth = 0;
        int whole = at;
        for (int k = start; (line[k] & 0xFF) > ' ' && (depth > 0 || inName[line[k] & 0xFF] || line[k] == '['); k++) {
            depth += line[k] == '(' || line[k] == '[' ? 1 : line[k] == ')' || line[k] == ']' ? -1 : 0;
            whole = depth == 0 && k >= at ? k + 1 : whole;
        }
        return whole;
    }

    /** Makes a name of the word that starts here if a colon follows it. As a label, a name may start with a digit or hold a sign. */
    boolean isLabel() {
        int stop = to;
        while (kind != LpToken.END_OF_FILE && (bytes[stop] & 0xFF) > ' ' && ":<>=\\".indexOf(bytes[stop]) < 0) {
            stop++;
        }
        if ((kind != LpToken.NAME && kind != LpToken.NUMBER && bytes[from] != '.') || bytes[afterBlanks(stop)] != ':') {
            return false;
        }
        take(LpToken.NAME, from, stop);
        return true;
    }

    LpToken kind() {
        return kind;
    }

    boolean isSign() {
        return kind == LpToken.PLUS || kind == LpToken.MINUS;
    }

    /** Moves past any signs, and gives their product. */
    double passSigns() {
        double sign = 1;
        for (int signs = 1; isSign(); next(), signs++) {
            sign = kind == LpToken.MINUS ? -sign : sign;
            if (signs == 2) {
                ambiguities.add(Ambiguity.DOUBLE_SIGN, this::span);
            }
        }
        return sign;
    }

    boolean isRelation() {
        return kind == LpToken.AT_MOST || kind == LpToken.AT_LEAST || kind == LpToken.EQUAL;
    }

    /** Moves past the relation that must stand here, and gives it. */
    LpToken passRelation(String wanted) {
        if (!isRelation()) {
            throw expected(wanted);
        }
        LpToken relation = kind;
        next();
        return relation;
    }

    /** Whether the token is a sign of punctuation that starts so. */
    boolean is(char sign) {
        return kind == LpToken.OTHER && bytes[from] == sign;
    }

    boolean startsLine() {
        return startsLine;
    }

    boolean isIndented() {
        return from > lines.start();
    }

    /** The first character after the token and any blanks; a line feed if there is only a comment. */
    int following() {
        int at = afterBlanks(to);
        return at == end || bytes[at] == '\\' ? '\n' : bytes[at];
    }

    /** Whether the next token stands right against this one. */
    boolean touchesNext() {
        return (bytes[to] & 0xFF) > ' ' && bytes[to] != '\\';
    }

    /** Whether the line goes on with a word, in any case. */
    boolean isFollowedBy(String word) {
        int at = afterBlanks(to);
        return at + word.length() <= end
                && !IN_NAME[bytes[at + word.length()] & 0xFF]
                && lines.text(at, at + word.length()).equalsIgnoreCase(word);
    }

    /** Whether the token is a name that could be a keyword, all of which are short and end in a letter or a point. */
    boolean mayBeKeyword() {
        return kind == LpToken.NAME && mayBeKeyword(bytes, from, to);
    }

    static boolean mayBeKeyword(byte[] text, int start, int stop) {
        return stop - start <= "semi-continuous".length() && (text[stop - 1] > '9' || text[stop - 1] == '.');
    }

    /** Moves to the first token after the current line, which someone else has read. */
    void passLine() {
        to = end;
        next();
    }

    String text() {
        return lines.text(from, to);
    }

    /** The value of a number, or of a name that spells infinity; otherwise NaN. */
    double number() {
        if (kind != LpToken.NUMBER) {
            return mayBeKeyword() ? MatrixDraft.infinity(text()) : Double.NaN;
        }
        double value = Numerals.parse(bytes, from, to);
        return Double.isNaN(value) ? Numerals.fraction(text()) : value;
    }

    boolean is(NameList names, int position) {
        return position < names.size() && names.is(position, bytes, from, to);
    }

    int find(NameList names) {
        return names.find(bytes, from, to);
    }

    int addTo(DraftAxis axis) {
        return axis.add(bytes, from, to, lines.number());
    }

    Span span() {
        return lines.span(from, to);
    }

    int lineNumber() {
        return lines.number();
    }

    Failure expected(String wanted) {
        return kind == LpToken.END_OF_FILE
                ? FileProblem.UNFINISHED.at(span(), "End")
                : Problem.EXPECTED.at(span(), wanted, "'" + text() + "'");
    }
}
