package mipc.language.syntax;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.template.Escapes;
import mipc.language.syntax.Token.TokenKind;

/** The text of a declaration, found from the place of its name. */
public final class StatementText {
    private static final List<String> KEYWORDS =
            List.of("var", "s.t.", "subject to", "subj to", "minimize", "maximize", "node", "arc");

    private StatementText() {}

    /** As it stands in its file, from its keyword to its semicolon. It is empty if no declaration is there, as in an MPS file. */
    public static String whole(Span name) {
        List<Token> tokens = tokens(name);
        if (tokens.isEmpty()) {
            return "";
        }
        String text = name.source().text();
        int end = name.start();
        while (end > 0 && Span.isBlank(text.charAt(end - 1))) {
            end--;
        }
        int start = name.start();
        for (String keyword : KEYWORDS) {
            int at = end - keyword.length();
            if (text.startsWith(keyword, at)
                    && (at == 0 || Span.isBlank(text.charAt(at - 1)) || text.charAt(at - 1) == ';')) {
                start = at;
            }
        }
        return text.substring(start, tokens.get(tokens.size() - 1).span().end());
    }

    /** On one line and without comments: what follows the colon of a constraint or an objective, or else a whole variable. */
    public static String gist(Span name) {
        List<Token> tokens = tokens(name);
        int from = 0;
        for (int k = 0, depth = 0; k < tokens.size() && from == 0; k++) {
            depth += tokens.get(k).is("{") ? 1 : tokens.get(k).is("}") ? -1 : 0;
            from = depth == 0 && tokens.get(k).is(":") ? k + 1 : 0;
        }
        return tokens.isEmpty() ? "" : (from == 0 ? "var " : "") + joined(tokens.subList(from, tokens.size() - 1));
    }

    /** An expression on one line and without comments. The place of one lacks the brackets at its ends, so those are put back. */
    public static String ofExpression(Span place) {
        Tokens scanned = new Tokens(Source.of("", place.text()));
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        int lowest = 0;
        while (!scanned.at(TokenKind.END)) {
            tokens.add(scanned.next());
            depth += tokens.get(tokens.size() - 1).is("(")
                    ? 1
                    : tokens.get(tokens.size() - 1).is(")") ? -1 : 0;
            lowest = Math.min(lowest, depth);
        }
        return "(".repeat(-lowest) + joined(tokens) + ")".repeat(depth - lowest);
    }

    private static String joined(List<Token> tokens) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < tokens.size(); k++) {
            Span span = tokens.get(k).span();
            line.append(k > 0 && tokens.get(k - 1).span().end() < span.start() ? " " : "")
                    .append(span.text());
        }
        return Escapes.printable(line.toString());
    }

    private static List<Token> tokens(Span name) {
        Tokens scanned = new Tokens(name.source());
        scanned.seek(name.start());
        List<Token> tokens = new ArrayList<>();
        try {
            // The breakpoints of a piecewise-linear term end in a semicolon too.
            for (int open = 0; !scanned.at(TokenKind.END); ) {
                Token token = scanned.next();
                tokens.add(token);
                open += token.is("<<") ? 1 : token.is(">>") ? -1 : 0;
                if (open <= 0 && token.is(";")) {
                    return tokens;
                }
            }
            return List.of();
        } catch (Failure noModelText) {
            return List.of();
        }
    }
}
