package mipc.formats.load.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.lp.LpTokens.LpToken;
import org.jspecify.annotations.Nullable;

/** Tells the headings of an LP file from its names, since no word is reserved, and finds or adds each name. */
final class LpNames {

    private static final boolean[] PLAIN = new boolean[128];

    static {
        for (int c = ' ' + 1; c < PLAIN.length; c++) {
            PLAIN[c] = "[]+-*^:<>=/|\\".indexOf(c) < 0;
        }
    }

    private final MatrixDraft draft;
    private final LpTokens tokens;

    /** Whether the file's first heading has a capital. A word without one is then more likely a name. */
    private boolean capitalises;

    private int last = -1;

    LpNames(MatrixDraft draft, LpTokens tokens) {
        this.draft = draft;
        this.tokens = tokens;
    }

    /** The section that starts at this token, or null if it is a name or no word at all. */
    @Nullable
    LpSection section() {
        if (!tokens.mayBeKeyword()) {
            return null;
        }
        String heading = LpSection.heading(tokens);
        LpSection section = LpSection.of(heading);
        if (section == null
                && draft.rows.size() > 1
                && tokens.startsLine()
                && tokens.following() == '\n'
                && !draft.asGlpk
                && tokens.find(draft.columns.names) < 0) {
            return LpSection.ofXpress(heading);
        }
        if (section == null || heading.length() > tokens.text().length()) {
            return section;
        }
        int next = tokens.following();
        boolean inUse = tokens.find(draft.columns.names) >= 0;
        boolean mayPrecedeSign = section.compareTo(LpSection.BOUNDS) <= 0 && !inUse;
        boolean isName = ":<>=".indexOf(next) >= 0
                || ((next == '+' || next == '-') && !mayPrecedeSign)
                || tokens.isFollowedBy("free")
                || (inUse && (tokens.isIndented() || (capitalises && Character.isLowerCase(heading.charAt(0)))));
        return isName ? null : section;
    }

    /** Moves past the heading that starts here, and gives its place. */
    Span passHeading(boolean first) {
        Span place = tokens.span();
        String heading = LpSection.heading(tokens);
        capitalises = first ? Character.isUpperCase(heading.charAt(0)) : capitalises;
        for (int words = heading.equals(tokens.text()) ? 1 : heading.contains("-") ? 3 : heading.contains(" ") ? 2 : 1;
                words > 0;
                words--) {
            tokens.next();
        }
        // Gurobi says how lazy the constraints are, which changes nothing in the model.
        if (tokens.is(':')
                || (heading.regionMatches(true, 0, "lazy", 0, 4)
                        && !tokens.startsLine()
                        && tokens.kind() == LpToken.NUMBER
                        && tokens.following() == '\n')) {
            tokens.next();
        }
        return place.source()
                .span(place.start(), Math.min(place.source().text().length(), place.start() + heading.length()));
    }

    /** The column that this token names, which is added if it is new. */
    int column() {
        if (tokens.kind() != LpToken.NAME) {
            throw tokens.expected("a variable");
        }
        last = tokens.is(draft.columns.names, last + 1) ? last + 1 : tokens.find(draft.columns.names);
        if (last < 0) {
            last = add(draft.columns);
        }
        return last;
    }

    /** Adds a row, under the label that stands here, or else under its number. */
    int row(String unnamed) {
        if (!tokens.isLabel()) {
            return draft.rows.add(unnamed, tokens.lineNumber());
        }
        int row = add(draft.rows);
        tokens.next();
        if (tokens.touchesNext()) {
            draft.ambiguities.add(Ambiguity.MISSING_BLANK, tokens::span);
        }
        tokens.next();
        return row;
    }

    private int add(DraftAxis axis) {
        int position = tokens.addTo(axis);
        Ambiguity ambiguity = ambiguity(tokens.text());
        if (ambiguity != null) {
            draft.ambiguities.add(ambiguity, tokens::span);
        }
        return position;
    }

    /** Whether some ASCII is one name wherever it stands, and one that all solvers read. */
    static boolean isPlain(byte[] text, int from, int to) {
        if (to - from > PortableStyle.CBC_LP || from == to || !Ascii.isLetter((char) text[from])) {
            return false;
        }
        boolean[] plain = PLAIN;
        for (int at = from; at < to; at++) {
            if (!plain[text[at]]) {
                return false;
            }
        }
        // Few names need a closer look, and for the others no string is made.
        int initial = text[from] | 0x20;
        boolean mayBeNumber = to - from > 2
                && (initial == 'i' ? (text[from + 2] | 0x20) == 'f' : initial == 'n' && (text[from + 2] | 0x20) == 'n');
        if (!mayBeNumber && !LpTokens.mayBeKeyword(text, from, to)) {
            return true;
        }
        String name = new String(text, from, to - from, UTF_8);
        return !PortableStyle.beginsLikeNumber(name) && !LpSection.mayBegin(name) && !name.equalsIgnoreCase("free");
    }

    private @Nullable Ambiguity ambiguity(String name) {
        boolean foreign = name.length() > PortableStyle.CBC_LP || Ascii.isDigit(name.charAt(0));
        for (int k = 0; k < name.length() && !foreign; k++) {
            char c = name.charAt(k);
            foreign = switch (c) {
                case '[', ']', '+', '-', '*', '^', ':', '<', '>', '=', '/', '|' -> true;
                default -> c > 127;
            };
        }
        if (foreign) {
            return Ambiguity.FOREIGN_NAME;
        }
        if (PortableStyle.beginsLikeNumber(name)) {
            return Ambiguity.NUMERIC_NAME;
        }
        return tokens.mayBeKeyword()
                        && (LpSection.of(name) != null
                                || name.equalsIgnoreCase("free")
                                || name.equalsIgnoreCase("subject"))
                ? Ambiguity.KEYWORD_NAME
                : null;
    }
}
