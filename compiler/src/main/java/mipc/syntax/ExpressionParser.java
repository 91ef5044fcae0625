package mipc.syntax;

import java.util.ArrayList;
import java.util.List;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.support.Numerals;
import mipc.syntax.Token.TokenKind;
import mipc.syntax.Tree.BracesNode;
import mipc.syntax.Tree.CallNode;
import mipc.syntax.Tree.ConditionalNode;
import mipc.syntax.Tree.IteratedNode;
import mipc.syntax.Tree.NameNode;
import mipc.syntax.Tree.NumeralNode;
import mipc.syntax.Tree.OperationNode;
import mipc.syntax.Tree.SumNode;
import mipc.syntax.Tree.TextNode;
import mipc.syntax.Tree.TupleNode;

/**
 * Parses expressions by precedence climbing.
 *
 * <pre>{@code
 * a + b * c - d    the right side of + takes only what binds more tightly than +
 * b * c            is therefore read whole, and ends at the minus
 * the result       is the flat sum of a, (b * c) and -d
 * }</pre>
 */
final class ExpressionParser {
    private final Tokens tokens;
    private int depth;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Any expression. */
    Tree logical() {
        return parse(Operator.OR.precedence());
    }

    /** An expression that stops before a relation. */
    Tree value() {
        return parse(Operator.UNION.precedence());
    }

    /** braces = "{" [ logical { "," logical } [ ":" logical ] ] "}" */
    BracesNode braces() {
        Span start = tokens.peek().span();
        tokens.expect("{");
        List<Tree> items = tokens.at("}") ? List.of() : list();
        Tree condition = tokens.accept(":") ? logical() : null;
        tokens.expect("}");
        return new BracesNode(start.to(tokens.last()), items, condition);
    }

    List<Tree> list() {
        List<Tree> items = new ArrayList<>();
        do {
            items.add(logical());
        } while (tokens.accept(","));
        return items;
    }

    private Tree parse(int floor) {
        int entry = depth;
        try {
            descend();
            Tree left = prefix();
            while (true) {
                boolean negated = (tokens.at("not") || tokens.at("!"))
                        && (tokens.peek(1).is("in") || tokens.peek(1).is("within"));
                Operator operator = Operator.infix(tokens.peek(negated ? 1 : 0));
                if (operator == null || operator.precedence() < floor) {
                    return left;
                }
                // Each operator in a chain deepens the tree that later steps must walk.
                descend();
                left = operator == Operator.PLUS || operator == Operator.MINUS
                        ? sum(left)
                        : infix(left, operator, negated);
            }
        } finally {
            depth = entry;
        }
    }

    private void descend() {
        if (++depth > Limits.NESTING) {
            throw Problem.TOO_DEEP.at(tokens.peek().span(), Numerals.count(Limits.NESTING));
        }
    }

    private Tree sum(Tree first) {
        List<Tree> terms = new ArrayList<>(List.of(first));
        List<Boolean> subtracted = new ArrayList<>(List.of(false));
        while (tokens.at("+") || tokens.at("-")) {
            subtracted.add(tokens.next().is("-"));
            terms.add(parse(Operator.PLUS.precedence() + 1));
        }
        return new SumNode(first.span().to(tokens.last()), terms, subtracted);
    }

    private Tree infix(Tree left, Operator operator, boolean negated) {
        Span at = tokens.next().span();
        if (negated) {
            tokens.next();
        }
        List<Tree> operands = new ArrayList<>(List.of(left));
        // A power groups to the right and may have a signed exponent.
        operands.add(parse(operator == Operator.POWER ? Operator.NEGATE.precedence() : operator.precedence() + 1));
        if (operator == Operator.RANGE && tokens.accept("by")) {
            operands.add(parse(operator.precedence() + 1));
        }
        Span span = left.span().to(tokens.last());
        Tree tree = new OperationNode(span, at, operator, operands);
        return negated ? new OperationNode(span, at, Operator.NOT, List.of(tree)) : tree;
    }

    private Tree prefix() {
        Span start = tokens.peek().span();
        if (tokens.accept("not") || tokens.accept("!")) {
            return unary(start, Operator.NOT);
        }
        if (tokens.accept("-")) {
            return unary(start, Operator.NEGATE);
        }
        if (tokens.accept("+")) {
            Tree operand = parse(Operator.NEGATE.precedence());
            return new SumNode(start.to(tokens.last()), List.of(operand), List.of(false));
        }
        if (tokens.accept("if")) {
            Tree condition = logical();
            tokens.expect("then");
            Tree then = value();
            Tree otherwise = tokens.accept("else") ? value() : null;
            return new ConditionalNode(start.to(tokens.last()), condition, then, otherwise);
        }
        if (tokens.accept("(")) {
            List<Tree> items = list();
            tokens.expect(")");
            return items.size() == 1 ? items.get(0) : new TupleNode(start.to(tokens.last()), items);
        }
        return tokens.at("{") ? braces() : atom();
    }

    private Tree unary(Span start, Operator operator) {
        Tree operand = parse(operator.precedence());
        return new OperationNode(start.to(tokens.last()), start, operator, List.of(operand));
    }

    private Tree atom() {
        Token token = tokens.peek();
        if (tokens.at(TokenKind.STRING)) {
            return new TextNode(tokens.next().span(), token.text());
        }
        if (tokens.at(TokenKind.NUMBER)) {
            double value = Numerals.parse(tokens.next().text());
            if (Double.isInfinite(value)) {
                throw Problem.NUMBER_RANGE.at(token.span(), token.text());
            }
            return new NumeralNode(token.span(), value);
        }
        if (!tokens.at(TokenKind.NAME)) {
            throw tokens.unexpected("an expression");
        }
        tokens.next();
        Operator iterated = tokens.at("{") ? Operator.iterated(token.text()) : null;
        if (iterated != null) {
            BracesNode indexing = braces();
            Tree body = parse(iterated.precedence() + 1);
            return new IteratedNode(token.span().to(tokens.last()), iterated, indexing, body);
        }
        if (tokens.accept("(")) {
            List<Tree> arguments = tokens.at(")") ? List.of() : list();
            tokens.expect(")");
            return new CallNode(token.span().to(tokens.last()), token.text(), arguments);
        }
        List<Tree> subscripts = List.of();
        if (tokens.accept("[")) {
            subscripts = list();
            tokens.expect("]");
        }
        Span suffix = tokens.accept(".") ? tokens.name().span() : null;
        return new NameNode(token.span().to(tokens.last()), token.text(), subscripts, suffix);
    }
}
