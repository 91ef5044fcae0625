package mipc.language.syntax;

import java.util.Map;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import org.jspecify.annotations.Nullable;

/** What to write instead, where a syntax error comes from the habits of mathematics or of another language. */
final class SyntaxHints {
    private static final Map<String, String> SIGNS = Map.of(
            "\u2264", "<=", "\u2265", ">=", "\u2260", "!=", "\u00D7", "*", "\u00B7", "*", "\u2212", "-", "\u2013", "-",
            "\u2208", "in", "\u2211", "sum");

    private SyntaxHints() {}

    /** The advice if something was {@code wanted} after one token and another was found; or null. */
    static @Nullable String advice(Span last, Token found, String wanted) {
        String before = last.text();
        String text = found.span().text();
        boolean touches = last.end() == found.span().start();
        boolean afterNumber = !before.isEmpty() && Ascii.isDigit(before.charAt(0));
        if (SIGNS.containsKey(text)) {
            return "write " + SIGNS.get(text);
        }
        if (touches && before.equals("=") && (text.equals("<") || text.equals(">"))) {
            return "write " + text + "=";
        }
        if (afterNumber
                && last.line() == found.span().line()
                && (found.kind() == Token.TokenKind.NAME || text.equals("("))
                && wanted.contains("';'")) {
            return "a product needs its sign, as in " + before + " * " + text;
        }
        if (touches
                && before.equals(",")
                && found.kind() == Token.TokenKind.NUMBER
                && last.start() > 0
                && Ascii.isDigit(last.source().text().charAt(last.start() - 1))) {
            return "write numbers such as 1200 and 1.5 without a comma";
        }
        if (wanted.startsWith("an attribute") && (text.equals("<") || text.equals(">"))) {
            return "a variable can reach its bound, so write " + text + "=";
        }
        boolean unnamed = wanted.equals("a name") || (wanted.equals("':'") && Operator.infix(found) != null);
        return unnamed && (wanted.equals("':'") || before.matches("m(in|ax)imize|to|s\\.t\\."))
                ? "an objective and a constraint each need a name and a colon, as in 'maximize profit: ...' and 's.t. hours: ...'"
                : null;
    }
}
