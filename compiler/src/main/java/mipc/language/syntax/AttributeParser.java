package mipc.language.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mipc.base.source.Span;
import mipc.language.syntax.Clause.Attribute;
import mipc.language.syntax.Token.TokenKind;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.NumeralNode;
import mipc.language.syntax.Tree.PhraseNode;

/** Parses what follows the head of a set, a parameter or a variable. */
record AttributeParser(Tokens tokens, ExpressionParser expressions) {
    private static final Map<String, List<String>> FLAGS = Map.of(
            "set", List.of("ordered", "circular"),
            "param", List.of("integer", "binary", "logical", "symbolic"),
            "var", List.of("integer", "binary", "logical", "sparse"));
    private static final Map<String, List<String>> VALUED = Map.of(
            "set", List.of("dimen", "within", "in", ":=", "=", "default", "data", "by"),
            "param", List.of("<", "<=", "=", ">=", ">", "!=", "in", "within", ":=", "default"),
            "var",
                    List.of(
                            "<=", "=", ">=", ":=", "default", "in", "within", "obj", "coeff", "cover", "from", "to",
                            "suffix"));
    private static final Set<String> PHRASES = Set.of("obj", "coeff", "cover", "from", "to", "suffix");

    List<Attribute> attributes(String keyword) {
        List<String> flags = requireNonNull(FLAGS.get(keyword));
        List<String> valued = requireNonNull(VALUED.get(keyword));
        List<Attribute> attributes = new ArrayList<>();
        tokens.accept(":");
        while (!tokens.at(";")) {
            tokens.accept(",");
            Token token = tokens.peek();
            Operator relation = Operator.infix(token);
            String word = relation == null ? token.text() : relation.spelling();
            boolean opensData = token.is("data") && tokens.peek(1).is(";");
            if (!keyword.equals("set")
                    && (token.is("integer") || token.is("interval"))
                    && (tokens.peek(1).is("[") || tokens.peek(1).is("("))) {
                attributes.add(new Attribute(token.span(), "in", expressions.value()));
            } else if (token.kind() == TokenKind.STRING
                    || opensData
                    || !(flags.contains(word) || valued.contains(word))) {
                throw tokens.unexpected("an attribute or ';'")
                        .suggest(
                                word,
                                Stream.concat(flags.stream(), valued.stream())
                                        .filter(w -> w.length() > 3)
                                        .toList());
            } else {
                tokens.next();
                // AMPL does not mind a flag that is said twice.
                attributes.removeIf(
                        earlier -> flags.contains(word) && earlier.word().equals(word));
                attributes.add(
                        flags.contains(word)
                                ? new Attribute(token.span(), word, null)
                                : valued(keyword, word, token.span()));
            }
        }
        return attributes;
    }

    private Attribute valued(String keyword, String word, Span span) {
        if (PHRASES.contains(word)) {
            return new Attribute(span, word, phrase(word, span));
        }
        String meant = word.equals("by") && tokens.accept("reversed")
                ? "by reversed"
                : word.equals("=") && keyword.equals("set") ? ":=" : word;
        return new Attribute(span, meant, expressions.value());
    }

    /** phrase = [ braces ] reference [ value ]. A flow that is left out is 1. */
    private Tree phrase(String word, Span span) {
        BracesNode indexing = tokens.at("{") ? expressions.braces() : null;
        NameNode target = expressions.reference();
        String next = tokens.peek().text();
        boolean follows = expressions.startsOperand()
                && !requireNonNull(FLAGS.get("var")).contains(next)
                && !requireNonNull(VALUED.get("var")).contains(next);
        boolean valued = (word.equals("from") || word.equals("to")) ? follows : !word.equals("cover");
        Tree value = valued ? expressions.value() : new NumeralNode(target.span(), 1);
        return new PhraseNode(span.to(tokens.last()), indexing, target, value);
    }
}
