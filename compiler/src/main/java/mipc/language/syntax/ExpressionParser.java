package mipc.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.language.syntax.Token.TokenKind;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.CallNode;
import mipc.language.syntax.Tree.ConditionalNode;
import mipc.language.syntax.Tree.IntervalNode;
import mipc.language.syntax.Tree.IteratedNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.NumeralNode;
import mipc.language.syntax.Tree.OperationNode;
import mipc.language.syntax.Tree.OptionNode;
import mipc.language.syntax.Tree.PiecewiseNode;
import mipc.language.syntax.Tree.SumNode;
import mipc.language.syntax.Tree.TextNode;
import mipc.language.syntax.Tree.TupleNode;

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
    /** What may follow a name in a declaration, and so cannot be the count after {@code atmost} and its like. */
    private static final Set<String> ATTRIBUTES =
            Set.of("binary", "data", "default", "dimen", "integer", "logical", "sparse", "symbolic");

    private static final Map<String, Operator> COUNTING =
            Map.of("atmost", Operator.LE, "atleast", Operator.GE, "exactly", Operator.EQ, "numberof", Operator.IN);

    private final Tokens tokens;
    private int depth;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Any expression. */
    Tree logical() {
        return parse(Operator.IFF.precedence());
    }

    /** The rest of any expression, whose start has been read. */
    Tree logicalFrom(Tree start) {
        return climb(start, Operator.IFF.precedence());
    }

    /** An expression that stops before a relation. */
    Tree value() {
        return parse(Operator.UNION.precedence());
    }

    /** braces = "{" [ logical { "," logical } [ ":" logical ] ] "}" | "{" "if" logical "}" */
    BracesNode braces() {
        Span start = tokens.peek().span();
        tokens.expect("{");
        if (isGuard()) {
            tokens.next();
            Tree condition = logical();
            tokens.expect("}");
            return new BracesNode(start.to(tokens.last()), List.of(), condition);
        }
        List<Tree> items = tokens.at("}") ? List.of() : list();
        Tree condition = tokens.accept(":") ? logical() : null;
        tokens.expect("}");
        return new BracesNode(start.to(tokens.last()), items, condition);
    }

    /** Whether an {@code if} stands here that has no {@code then} before the braces close. */
    private boolean isGuard() {
        int open = tokens.at("if") ? 1 : 0;
        for (int at = 1; open > 0; at = Math.max(at + 1, tokens.afterBraces(at))) {
            Token token = tokens.peek(at);
            if (token.is("}") || token.kind() == TokenKind.END) {
                return true;
            }
            open += token.is("if") ? 1 : token.is("then") ? -1 : 0;
        }
        return false;
    }

    private List<Tree> list() {
        List<Tree> items = new ArrayList<>();
        do {
            items.add(logical());
        } while (tokens.accept(","));
        return items;
    }

    /** items = [ braces ] expression { "," [ braces ] expression }; where {@code >} may follow, an expression stops before it. */
    List<Tree> items(boolean withRelations) {
        List<Tree> items = new ArrayList<>();
        do {
            items.add(item(withRelations ? Operator.IFF.precedence() : Operator.UNION.precedence()));
        } while (tokens.accept(","));
        return items;
    }

    /** An expression in round brackets, which takes nothing after them. */
    Tree bracketed() {
        tokens.expect("(");
        Tree inner = logical();
        tokens.expect(")");
        return inner;
    }

    private Tree item(int floor) {
        if (!tokens.at("{")) {
            return parse(floor);
        }
        int entry = depth;
        try {
            descend();
            BracesNode braces = braces();
            if (!startsOperand()) {
                return climb(braces, floor);
            }
            Tree body = item(floor);
            return new IteratedNode(braces.span().to(tokens.last()), Operator.EACH, braces, body);
        } finally {
            depth = entry;
        }
    }

    /** Whether the next token begins an operand, where it could also end an expression or be an operator. */
    boolean startsOperand() {
        Token next = tokens.peek();
        return next.kind() == TokenKind.NAME
                ? Operator.infix(next) == null
                : next.kind() == TokenKind.NUMBER
                        || next.kind() == TokenKind.STRING
                        || Set.of("(", "{", "-", "+", "if", "<<", "$").contains(next.text());
    }

    private Tree parse(int floor) {
        int entry = depth;
        try {
            descend();
            return climb(prefix(), floor);
        } finally {
            depth = entry;
        }
    }

    private Tree climb(Tree first, int floor) {
        int entry = depth;
        try {
            Tree left = first;
            while (true) {
                boolean negated = (tokens.at("not") || tokens.at("!"))
                        && (tokens.peek(1).is("in") || tokens.peek(1).is("within"));
                Operator operator = Operator.infix(tokens.peek(negated ? 1 : 0));
                boolean redirects = operator == Operator.GT
                        && (tokens.peek(1).is("/")
                                || tokens.peek(1).is(".")
                                || tokens.peek(1).is(".."));
                if (operator == null || operator.precedence() < floor || redirects) {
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
        if (operator == Operator.IMPLIES) {
            return implication(left, at);
        }
        List<Tree> operands = new ArrayList<>(List.of(left));
        // A power groups to the right and may have a signed exponent.
        operands.add(parse(operator == Operator.POWER ? Operator.NEGATE.precedence() : operator.precedence() + 1));
        if (operator == Operator.RANGE && tokens.accept("by")) {
            operands.add(parse(operator.precedence() + 1));
        }
        Span span = left.span().to(tokens.last());
        Tree tree = new OperationNode(span, at, operator, operands);
        if (operator.isComparison()) {
            return chained(tree, operands.get(1));
        }
        return negated ? new OperationNode(span, at, Operator.NOT, List.of(tree)) : tree;
    }

    /** A comparison with those that go on from its right side, so that {@code a < b < c} is {@code a < b and b < c}. */
    private Tree chained(Tree comparison, Tree right) {
        Operator next = Operator.infix(tokens.peek());
        if (next == null || !next.isComparison()) {
            return comparison;
        }
        descend();
        Span at = tokens.peek().span();
        Tree rest = infix(right, next, false);
        return new OperationNode(comparison.span().to(tokens.last()), at, Operator.AND, List.of(comparison, rest));
    }

    private Tree implication(Tree left, Span at) {
        Tree right = parse(Operator.IMPLIES.precedence());
        List<Tree> operands = at.text().equals("<==")
                ? List.of(right, left)
                : tokens.accept("else")
                        ? List.of(left, right, parse(Operator.IMPLIES.precedence()))
                        : List.of(left, right);
        return new OperationNode(left.span().to(tokens.last()), at, Operator.IMPLIES, operands);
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
            List<Tree> items = items(true);
            if (items.size() == 2 && tokens.at("]")) {
                return interval(start, false, true, items);
            }
            tokens.expect(")");
            return items.size() == 1 ? items.get(0) : new TupleNode(start.to(tokens.last()), items);
        }
        if (tokens.accept("[")) {
            return interval(start, false, false, list());
        }
        if (tokens.accept("<<")) {
            return piecewise(start);
        }
        return tokens.at("{") ? braces() : atom();
    }

    /** The end of an interval whose opening bracket and bounds have been read. */
    private Tree interval(Span start, boolean whole, boolean openBelow, List<Tree> ends) {
        if (ends.size() != 2) {
            throw Problem.EXPECTED.at(
                    start.to(tokens.last()), "the two ends of an interval", ends.size() + " value(s)");
        }
        boolean openAbove = tokens.accept(")");
        if (!openAbove) {
            tokens.expect("]");
        }
        return new IntervalNode(start.to(tokens.last()), whole, ends.get(0), ends.get(1), openBelow, openAbove);
    }

    /** piecewise = "<<" [ items ] ";" items ">>" ( operand | "(" argument [ "," zero ] ")" ) */
    private Tree piecewise(Span start) {
        List<Tree> breakpoints = tokens.at(";") ? List.of() : items(false);
        tokens.expect(";");
        List<Tree> slopes = items(false);
        tokens.expect(">>");
        Tree argument = parse(Operator.NEGATE.precedence());
        List<Tree> arguments =
                argument instanceof TupleNode pair && pair.components().size() == 2
                        ? pair.components()
                        : List.of(argument);
        return new PiecewiseNode(start.to(tokens.last()), breakpoints, slopes, arguments);
    }

    /** counting = ( "atmost" | "atleast" | "exactly" ) number ( braces condition | "(" items ")" ) | "numberof" value "in" "(" items ")" */
    private Tree counting(Token word, Operator relation) {
        // A name before the bracket of a list is no function.
        boolean named = relation != Operator.IN
                && tokens.at(TokenKind.NAME)
                && tokens.peek(1).is("(")
                && endsWithList();
        Tree number = named ? reference() : parse(Operator.CONCAT.precedence());
        if (relation == Operator.IN) {
            tokens.expect("in");
            tokens.expect("(");
            List<Tree> arguments = new ArrayList<>(List.of(number));
            arguments.addAll(items(true));
            tokens.expect(")");
            return new CallNode(word.span().to(tokens.last()), word.text(), arguments);
        }
        Tree count = tokens.accept("(") ? listedCount(word) : iterated(word, Operator.COUNT);
        return new OperationNode(count.span(), word.span(), relation, List.of(count, number));
    }

    /** Whether the brackets after the next token are followed by nothing that could be counted. */
    private boolean endsWithList() {
        int at = 2;
        for (int open = 1; open > 0 && tokens.peek(at).kind() != TokenKind.END; at++) {
            open += tokens.peek(at).is("(") ? 1 : tokens.peek(at).is(")") ? -1 : 0;
        }
        Operator next = Operator.infix(tokens.peek(at));
        return next == null
                ? !tokens.peek(at).is("{") && !tokens.peek(at).is("(")
                : next.precedence() < Operator.NOT.precedence();
    }

    private Tree listedCount(Token word) {
        List<Tree> conditions = items(true);
        tokens.expect(")");
        return new CallNode(word.span().to(tokens.last()), Operator.COUNT.spelling(), conditions);
    }

    private Tree iterated(Token word, Operator operator) {
        BracesNode indexing = braces();
        Tree body = parse(
                operator == Operator.COUNT && !tokens.at("(") ? Operator.NOT.precedence() : operator.precedence() + 1);
        return new IteratedNode(word.span().to(tokens.last()), operator, indexing, body);
    }

    /** reference = name [ "[" subscripts "]" ] [ "." suffix ], or as in AMPL with the suffix first */
    NameNode reference() {
        return reference(tokens.name(), tokens.accept("[") ? list() : List.of());
    }

    private NameNode reference(Token name, List<Tree> subscripts) {
        if (!subscripts.isEmpty()) {
            tokens.expect("]");
        }
        Span suffix = tokens.accept(".") ? tokens.name().span() : null;
        List<Tree> all = subscripts;
        if (suffix != null && subscripts.isEmpty() && tokens.accept("[")) {
            all = list();
            tokens.expect("]");
        }
        return new NameNode(name.span().to(tokens.last()), name.text(), all, suffix);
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
            double value = Numerals.parse(tokens.next().text().replace('d', 'e').replace('D', 'e'));
            if (Double.isInfinite(value)) {
                throw Problem.NUMBER_RANGE.at(token.span(), token.text());
            }
            return new NumeralNode(token.span(), value);
        }
        if (tokens.accept("$")) {
            Token option = tokens.name();
            return new OptionNode(token.span().to(option.span()), option.text());
        }
        if (!tokens.at(TokenKind.NAME) && !(tokens.at("union") && tokens.peek(1).is("{"))) {
            throw tokens.unexpected("an expression");
        }
        return named(tokens.next());
    }

    /** No word is reserved, so what follows a name tells whether it is an operator. */
    private Tree named(Token name) {
        Operator iterated = tokens.at("{") ? Operator.iterated(name.text()) : null;
        if (iterated != null) {
            return iterated(name, iterated);
        }
        if (tokens.at("{") && (name.is("card") || name.is("alldiff"))) {
            Tree argument = name.is("card") ? braces() : item(Operator.CONCAT.precedence());
            return new CallNode(name.span().to(tokens.last()), name.text(), List.of(argument));
        }
        Operator relation = COUNTING.get(name.text());
        if (relation != null
                && startsOperand()
                && (tokens.at("(")
                        || tokens.at(TokenKind.NUMBER)
                        || (tokens.at(TokenKind.NAME)
                                && !ATTRIBUTES.contains(tokens.peek().text())))) {
            return counting(name, relation);
        }
        boolean mayBeInterval = name.is("interval") || name.is("integer");
        if (tokens.accept("(")) {
            List<Tree> arguments = tokens.at(")") ? List.of() : items(true);
            if (mayBeInterval) {
                return interval(name.span(), name.is("integer"), true, arguments);
            }
            tokens.expect(")");
            return new CallNode(name.span().to(tokens.last()), name.text(), arguments);
        }
        List<Tree> subscripts = tokens.accept("[") ? list() : List.of();
        // A closed interval looks like a member of something that the model may have declared.
        return mayBeInterval && subscripts.size() == 2 && tokens.at(")")
                ? interval(name.span(), name.is("integer"), false, subscripts)
                : reference(name, subscripts);
    }
}
