package mipc.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mipc.source.Failure;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.support.Numerals;
import mipc.syntax.Clause.BrokenClause;
import mipc.syntax.Clause.CheckClause;
import mipc.syntax.Clause.ConstraintClause;
import mipc.syntax.Clause.DeclarationClause;
import mipc.syntax.Clause.DeclarationHead;
import mipc.syntax.Clause.DisplayClause;
import mipc.syntax.Clause.ForClause;
import mipc.syntax.Clause.IncludeClause;
import mipc.syntax.Clause.ObjectiveClause;
import mipc.syntax.Clause.PrintfClause;
import mipc.syntax.Clause.SolveClause;
import mipc.syntax.Clause.TableField;
import mipc.syntax.Clause.TableInClause;
import mipc.syntax.Clause.TableOutClause;
import mipc.syntax.Token.TokenKind;
import mipc.syntax.Tree.BracesNode;
import org.jspecify.annotations.Nullable;

/** Parses the statements of one file, going on after an error so that one run reports several. */
final class Parser {
    private static final Set<String> OPENERS = Set.of(
            "set",
            "param",
            "var",
            "s.t.",
            "subject",
            "subj",
            "minimize",
            "maximize",
            "solve",
            "check",
            "display",
            "printf",
            "for",
            "table",
            "include",
            "data",
            "end");
    private static final Map<String, List<String>> FLAGS = Map.of(
            "set",
            List.of(),
            "param",
            List.of("integer", "binary", "logical", "symbolic"),
            "var",
            List.of("integer", "binary", "logical", "sparse"));
    private static final Map<String, List<String>> VALUED = Map.of(
            "set", List.of("dimen", "within", "in", ":=", "default", "data"),
            "param", List.of("<", "<=", "=", ">=", ">", "!=", "in", "within", ":=", "default"),
            "var", List.of("<=", "=", ">="));

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Failure> failures;
    private @Nullable Span declared;
    private int loopDepth;

    /** The statements of a file, and the {@code data;} that opens its data section if it has one. */
    record Parsed(List<Clause> clauses, @Nullable Span data) {}

    Parser(Source source, List<Failure> failures) {
        this.tokens = new Tokens(source);
        this.expressions = new ExpressionParser(tokens);
        this.failures = failures;
    }

    Parsed parse() {
        List<Clause> clauses = new ArrayList<>();
        while (failures.size() < Limits.ERRORS && !tokens.at(TokenKind.END) && !tokens.at("end")) {
            Span start = tokens.peek().span();
            declared = null;
            loopDepth = 0;
            try {
                if (tokens.accept("data")) {
                    tokens.expect(";");
                    return new Parsed(clauses, tokens.last());
                }
                clauses.add(statement());
            } catch (Failure failure) {
                failures.add(failure);
                if (declared != null) {
                    clauses.add(new BrokenClause(declared));
                }
                recover(start);
            }
        }
        return new Parsed(clauses, null);
    }

    /** Skips to the next statement, and out of any loop whose dummies the rest of its body would miss. */
    private void recover(Span start) {
        int open = loopDepth;
        while (!tokens.at(TokenKind.END)) {
            boolean moved = tokens.peek().span().start() > start.start();
            if (moved && open == 0 && OPENERS.contains(tokens.peek().text()) && tokens.startsLine()) {
                return;
            }
            boolean endsStatement = tokens.next().is(";");
            while (endsStatement && open > 0 && tokens.accept("}")) {
                open--;
            }
            if (endsStatement && open == 0) {
                return;
            }
        }
    }

    private Clause statement() {
        Token first = tokens.peek();
        Span span = first.span();
        if (tokens.at("for") || tokens.at("check") || tokens.at("display") || tokens.at("printf")) {
            return action();
        }
        Clause clause;
        if (tokens.accept("set") || tokens.accept("param") || tokens.accept("var")) {
            clause = new DeclarationClause(span, first.text(), head(), attributes(first.text()));
        } else if (tokens.accept("minimize") || tokens.accept("maximize")) {
            DeclarationHead head = head();
            tokens.expect(":");
            clause = new ObjectiveClause(span, head, first.is("maximize"), expressions.value());
        } else if (tokens.accept("solve")) {
            clause = new SolveClause(span);
        } else if (tokens.accept("table")) {
            clause = table(span);
        } else if (first.is("include")
                && tokens.peek(1).kind() == TokenKind.STRING
                && !tokens.peek(2).is(":")
                && !tokens.peek(2).is("{")) {
            tokens.next();
            Token file = tokens.next();
            clause = new IncludeClause(file.span(), file.text());
        } else {
            clause = constraint(span);
        }
        tokens.expect(";");
        return clause;
    }

    /** head = name [ alias ] [ braces ] */
    private DeclarationHead head() {
        Span name = tokens.name().span();
        declared = name;
        String alias = tokens.at(TokenKind.STRING) ? tokens.next().text() : "";
        return new DeclarationHead(name, alias, domain());
    }

    private @Nullable BracesNode domain() {
        return tokens.at("{") ? expressions.braces() : null;
    }

    private List<Clause.Attribute> attributes(String keyword) {
        List<String> flags = requireNonNull(FLAGS.get(keyword));
        List<String> valued = requireNonNull(VALUED.get(keyword));
        List<Clause.Attribute> attributes = new ArrayList<>();
        while (!tokens.at(";")) {
            tokens.accept(",");
            Token token = tokens.peek();
            Operator relation = Operator.infix(token);
            String word = relation == null ? token.text() : relation.spelling();
            boolean opensData = token.is("data") && tokens.peek(1).is(";");
            if (token.kind() == TokenKind.STRING || opensData || !(flags.contains(word) || valued.contains(word))) {
                throw tokens.unexpected("an attribute or ';'")
                        .suggest(
                                word,
                                Stream.concat(flags.stream(), valued.stream())
                                        .filter(w -> w.length() > 2)
                                        .toList());
            }
            tokens.next();
            attributes.add(new Clause.Attribute(token.span(), word, flags.contains(word) ? null : expressions.value()));
        }
        return attributes;
    }

    /** constraint = [ "s.t." ] head ":" value relation value [ relation value ] */
    private Clause constraint(Span span) {
        if ((tokens.at("subject") || tokens.at("subj")) && tokens.peek(1).is("to")) {
            tokens.next();
            tokens.next();
        } else if (!tokens.accept("s.t.")) {
            if (!tokens.at(TokenKind.NAME)) {
                throw tokens.unexpected("a statement");
            }
            if (tokens.peek(1).kind() == TokenKind.NAME) {
                declared = tokens.peek(1).span();
                throw tokens.unexpected("a statement").suggest(tokens.peek().text(), OPENERS);
            }
        }
        DeclarationHead head = head();
        tokens.expect(":");
        List<Tree> sides = new ArrayList<>(List.of(expressions.value()));
        tokens.accept(",");
        Operator relation = Operator.infix(tokens.peek());
        if (relation != Operator.LE && relation != Operator.GE && relation != Operator.EQ) {
            throw tokens.unexpected("'<=', '>=' or '='");
        }
        tokens.next();
        sides.add(expressions.value());
        tokens.accept(",");
        Operator second = Operator.infix(tokens.peek());
        if (second != null) {
            if (second != relation || relation == Operator.EQ) {
                throw Problem.DOUBLE_INEQUALITY.at(tokens.peek().span());
            }
            tokens.next();
            sides.add(expressions.value());
        }
        return new ConstraintClause(span, head, relation, sides);
    }

    private Clause action() {
        Token keyword = tokens.peek();
        if (!(tokens.accept("for") || tokens.accept("check") || tokens.accept("display") || tokens.accept("printf"))) {
            throw tokens.unexpected("check, display, printf or for");
        }
        if (keyword.is("for")) {
            return loop(keyword.span());
        }
        BracesNode domain = domain();
        tokens.accept(":");
        Clause clause = keyword.is("check")
                ? new CheckClause(keyword.span(), domain, expressions.logical())
                : keyword.is("display")
                        ? new DisplayClause(keyword.span(), domain, expressions.list())
                        : printf(keyword.span(), domain);
        tokens.expect(";");
        return clause;
    }

    private Clause loop(Span span) {
        BracesNode domain = expressions.braces();
        tokens.accept(":");
        List<Clause> body = new ArrayList<>();
        boolean block = tokens.accept("{");
        if (loopDepth >= Limits.NESTING) {
            throw Problem.TOO_DEEP.at(span, Numerals.count(Limits.NESTING));
        }
        loopDepth += block ? 1 : 0;
        while (block ? !tokens.accept("}") : body.isEmpty()) {
            body.add(action());
        }
        loopDepth -= block ? 1 : 0;
        return new ForClause(span, domain, body);
    }

    private Clause printf(Span span, @Nullable BracesNode domain) {
        List<Tree> arguments = new ArrayList<>();
        do {
            arguments.add(expressions.value());
        } while (tokens.accept(","));
        boolean append = tokens.accept(">>");
        Tree file = append || tokens.accept(">") ? expressions.value() : null;
        return new PrintfClause(span, domain, arguments, file, append);
    }

    /** table = head "IN" driver ":" [ set "<-" ] "[" keys "]" { "," field } | head "OUT" driver ":" field { "," field } */
    private Clause table(Span span) {
        DeclarationHead head = head();
        declared = null;
        boolean input = head.domain() == null && tokens.accept("IN");
        if (!input && !tokens.accept("OUT")) {
            throw tokens.unexpected(head.domain() == null ? "IN or OUT" : "OUT");
        }
        List<Tree> driver = new ArrayList<>();
        do {
            driver.add(expressions.value());
            tokens.accept(",");
        } while (!tokens.accept(":"));
        List<TableField> fields = new ArrayList<>();
        if (!input) {
            do {
                fields.add(field());
            } while (tokens.accept(","));
            return new TableOutClause(span, head.domain(), driver, fields);
        }
        Span set = tokens.at("[") ? null : tokens.name().span();
        if (set != null && !(tokens.accept("<") && tokens.accept("-"))) {
            throw tokens.unexpected("'<-'");
        }
        tokens.expect("[");
        List<String> keys = new ArrayList<>();
        do {
            keys.add(tokens.name().text());
        } while (tokens.accept(","));
        tokens.expect("]");
        while (tokens.accept(",")) {
            fields.add(field());
        }
        return new TableInClause(span, driver, set, keys, fields);
    }

    private TableField field() {
        String first = tokens.at(TokenKind.NAME) ? tokens.peek().text() : null;
        Tree value = expressions.value();
        if (tokens.accept("~")) {
            return new TableField(value, tokens.name().text());
        }
        if (first == null) {
            throw tokens.unexpected("'~' and a field name");
        }
        return new TableField(value, first);
    }
}
