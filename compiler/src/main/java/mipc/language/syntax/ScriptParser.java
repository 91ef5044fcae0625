package mipc.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.language.syntax.Clause.CheckClause;
import mipc.language.syntax.Clause.DisplayClause;
import mipc.language.syntax.Clause.ForClause;
import mipc.language.syntax.Clause.IncludeClause;
import mipc.language.syntax.Clause.PrintfClause;
import mipc.language.syntax.Clause.Redirection;
import mipc.language.syntax.ScriptClause.IdleClause;
import mipc.language.syntax.ScriptClause.IfClause;
import mipc.language.syntax.ScriptClause.JumpClause;
import mipc.language.syntax.ScriptClause.LetClause;
import mipc.language.syntax.ScriptClause.MarkClause;
import mipc.language.syntax.ScriptClause.MarkTarget;
import mipc.language.syntax.ScriptClause.OptionClause;
import mipc.language.syntax.ScriptClause.OptionSetting;
import mipc.language.syntax.ScriptClause.PrintClause;
import mipc.language.syntax.ScriptClause.ReadClause;
import mipc.language.syntax.ScriptClause.RepeatClause;
import mipc.language.syntax.ScriptClause.ResetClause;
import mipc.language.syntax.Token.TokenKind;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.NumeralNode;
import mipc.language.syntax.Tree.OperationNode;
import org.jspecify.annotations.Nullable;

/** Parses the statements that do something: MathProg's {@code check}, {@code display}, {@code printf} and {@code for}, and AMPL's commands. */
final class ScriptParser {
    private static final Set<String> OF_MATHPROG = Set.of("for", "check", "display", "printf");
    private static final Set<String> COMMANDS = Ascii.wordSet(
            "let fix unfix drop restore objective option options if repeat break continue quit exit print "
                    + "expand solexpand _display csvdisplay close");

    /** Those that change what is read, and so must stand outside every loop and condition. */
    private static final Set<String> READING = Set.of("model", "include", "commands", "reset", "update");

    /** Those that reach outside the model, or only tell about it. */
    private static final Set<String> NEVER_RUN =
            Set.of("shell", "cd", "remove", "write", "load", "unload", "reload", "show", "xref", "step", "skip");

    private static final Set<String> UNREAD =
            Set.of("read", "delete", "purge", "redeclare", "function", "call", "solution");
    private static final Set<String> OF_PROBLEMS = Set.of("problem", "environ");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private int openBlocks;
    private int depth;

    ScriptParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    static boolean opens(String word) {
        return COMMANDS.contains(word)
                || READING.contains(word)
                || NEVER_RUN.contains(word)
                || UNREAD.contains(word)
                || OF_PROBLEMS.contains(word);
    }

    /** How many braces the statement that failed had opened. Asking starts the count afresh. */
    int abandon() {
        int open = openBlocks;
        openBlocks = 0;
        depth = 0;
        return open;
    }

    /** Whether such a statement starts here. A constraint may have a command's name, and is told by its colon. */
    boolean starts(boolean afterSolve) {
        Token first = tokens.peek();
        if (first.kind() == TokenKind.STRING || !opens(first.text())) {
            return first.kind() == TokenKind.NAME && OF_MATHPROG.contains(first.text());
        }
        int colon = tokens.afterBraces(tokens.peek(1).kind() == TokenKind.STRING ? 2 : 1);
        return first.is("if") || !tokens.peek(colon).is(":") || afterSolve || !hasRelation(colon);
    }

    /** Whether the statement has a relation from a distance on, outside all brackets and conditions. */
    private boolean hasRelation(int from) {
        int open = 0;
        for (int at = from; !tokens.peek(at).is(";") && tokens.peek(at).kind() != TokenKind.END; at++) {
            Token token = tokens.peek(at);
            Operator operator = Operator.infix(token);
            if (open == 0
                    && operator != null
                    && operator.precedence() <= Operator.EQ.precedence()
                    && operator != Operator.GT) {
                return true;
            }
            open += token.is("(") || token.is("[") || token.is("{") || token.is("if") ? 1 : 0;
            open -= token.is(")") || token.is("]") || token.is("}") || token.is("then") ? 1 : 0;
        }
        return false;
    }

    Clause statement() {
        Token keyword = tokens.next();
        Span span = keyword.span();
        if (keyword.is("for") || keyword.is("if") || keyword.is("repeat")) {
            return keyword.is("for") ? loop(span) : keyword.is("if") ? choice(span) : repetition(span);
        }
        if (keyword.is("include") || keyword.is("commands") || (keyword.is("model") && !tokens.at(";"))) {
            return file(keyword);
        }
        Clause clause =
                switch (keyword.text()) {
                    case "check" ->
                        tokens.at(";")
                                ? new IdleClause(span, false)
                                : new CheckClause(span, domain(), expressions.logical());
                    case "display", "_display", "csvdisplay" -> display(span);
                    case "printf" -> new PrintfClause(span, domain(), expressions.items(false), redirection());
                    case "print", "expand", "solexpand" -> print(span);
                    case "let" -> let(span);
                    case "fix", "unfix", "drop", "restore", "objective" -> mark(span);
                    case "option", "options" -> options(span);
                    case "break", "continue" ->
                        new JumpClause(span, tokens.at(";") ? "" : tokens.name().text());
                    case "quit", "exit" -> skipped(new JumpClause(span, ""));
                    case "reset", "update" -> reset(span);
                    default -> other(keyword);
                };
        if (openBlocks == 0 || !tokens.at("}")) {
            tokens.expect(";");
        }
        return clause;
    }

    private Clause other(Token keyword) {
        if (OF_PROBLEMS.contains(keyword.text())) {
            throw AmplProblem.NAMED_PROBLEM.at(keyword.span(), keyword.text());
        }
        if (UNREAD.contains(keyword.text())) {
            throw AmplProblem.UNREAD.at(keyword.span(), "'" + keyword.text() + "'");
        }
        return skipped(new IdleClause(keyword.span(), NEVER_RUN.contains(keyword.text())));
    }

    private Clause skipped(Clause clause) {
        while (!tokens.at(";") && !tokens.at(TokenKind.END)) {
            tokens.next();
        }
        return clause;
    }

    /** file = string | name of a file without blanks. The semicolon may be missing, as it often is after {@code include}. */
    Clause file(Token keyword) {
        if (tokens.at("(") || tokens.at(";")) {
            throw tokens.at(";")
                    ? tokens.unexpected("a file")
                    : AmplProblem.UNREAD.at(tokens.peek().span(), "a computed name of a file");
        }
        if (!tokens.at(TokenKind.STRING)) {
            Span name = tokens.bareWord();
            return new ReadClause(name, name.text(), keyword.is("data"));
        }
        Token name = tokens.next();
        return keyword.is("include")
                ? new IncludeClause(name.span(), name.text())
                : new ReadClause(name.span(), name.text(), keyword.is("data"));
    }

    private @Nullable BracesNode domain() {
        BracesNode domain = tokens.at("{") ? expressions.braces() : null;
        tokens.accept(":");
        return domain;
    }

    /** Braces that neither a colon nor an item follows are the set to show. */
    private Clause display(Span span) {
        Token next = tokens.peek(tokens.afterBraces(0));
        boolean showsSet = tokens.at("{")
                && (next.is(";") || next.is(",") || next.is("union") || next.is("diff") || next.is("inter"));
        return new DisplayClause(span, showsSet ? null : domain(), expressions.items(true), redirection());
    }

    private Clause print(Span span) {
        boolean loops = !span.text().equals("print")
                || tokens.peek(tokens.afterBraces(0)).is(":");
        BracesNode domain = loops ? domain() : null;
        boolean empty = tokens.at(";") || tokens.at(">") || tokens.at(">>");
        return new PrintClause(span, domain, empty ? List.of() : expressions.items(false), redirection());
    }

    private @Nullable Redirection redirection() {
        boolean append = tokens.accept(">>");
        return append || tokens.accept(">") ? new Redirection(expressions.value(), append) : null;
    }

    private Clause let(Span span) {
        BracesNode domain = domain();
        NameNode target = expressions.reference();
        tokens.expect(":=");
        return new LetClause(span, domain, target, expressions.value());
    }

    private Clause mark(Span span) {
        BracesNode domain = domain();
        List<MarkTarget> targets = new ArrayList<>();
        do {
            targets.add(new MarkTarget(
                    domain(), expressions.reference(), tokens.accept(":=") ? expressions.value() : null));
        } while (tokens.accept(","));
        return new MarkClause(span, domain, targets);
    }

    /** options = [ name [ value ] { "," name [ value ] } ]. A value that is text is of no use here, and is skipped. */
    private Clause options(Span span) {
        List<OptionSetting> settings = new ArrayList<>();
        while (!tokens.at(";")) {
            Span name = tokens.name().span();
            Token first = tokens.peek();
            double quoted = first.kind() == TokenKind.STRING
                    ? Numerals.parse(first.text().strip())
                    : Double.NaN;
            boolean alone = tokens.peek(1).is(";") || tokens.peek(1).is(",");
            Tree value = !Double.isNaN(quoted)
                    ? new NumeralNode(first.span(), quoted)
                    : (tokens.at(TokenKind.NUMBER) && alone) || (tokens.at("(") && isHonoured(name.text()))
                            ? expressions.value()
                            : null;
            for (int open = 0; !tokens.at(";") && !tokens.at(TokenKind.END) && !(open == 0 && tokens.accept(",")); ) {
                open += tokens.at("(") ? 1 : tokens.at(")") ? -1 : 0;
                tokens.next();
            }
            if (value == null
                    && isHonoured(name.text())
                    && !first.is(";")
                    && !first.is(",")
                    && !first.text().isEmpty()) {
                throw Problem.EXPECTED.at(first.span(), "a number", first.describe());
            }
            settings.add(new OptionSetting(name, isHonoured(name.text()) ? value : null));
        }
        return new OptionClause(span, settings);
    }

    /** Whether an option changes the model. */
    private static boolean isHonoured(String option) {
        return option.equals("relax_integrality") || option.equals("randseed");
    }

    private Clause reset(Span span) {
        if (tokens.at("problem") || tokens.at("suffix")) {
            throw AmplProblem.UNREAD.at(
                    span, "'" + span.text() + " " + tokens.peek().text() + "'");
        }
        if (tokens.accept("options") || tokens.accept("option")) {
            return new OptionClause(span, List.of());
        }
        boolean ofData = tokens.accept("data");
        List<Span> names = new ArrayList<>();
        while (ofData && !tokens.at(";")) {
            names.add(tokens.name().span());
            tokens.accept(",");
        }
        return new ResetClause(span, ofData || span.text().equals("update"), names);
    }

    private Clause loop(Span span) {
        String name = tokens.at(TokenKind.NAME) && tokens.peek(1).is("{")
                ? tokens.next().text()
                : "";
        BracesNode domain = expressions.braces();
        tokens.accept(":");
        return new ForClause(span, name, domain, body(span));
    }

    private Clause choice(Span span) {
        Tree condition = expressions.logical();
        tokens.expect("then");
        List<Clause> then = body(span);
        if (tokens.at(";") && tokens.peek(1).is("else")) {
            tokens.next();
        }
        return new IfClause(span, condition, then, tokens.accept("else") ? body(span) : List.of());
    }

    private Clause repetition(Span span) {
        String name = tokens.at("{") || tokens.at("while") || tokens.at("until")
                ? ""
                : tokens.name().text();
        Tree before = goesOn();
        return new RepeatClause(span, name, before, body(span), goesOn());
    }

    private @Nullable Tree goesOn() {
        Span at = tokens.peek().span();
        if (!tokens.accept("while") && !tokens.accept("until")) {
            return null;
        }
        Tree test = expressions.logical();
        return at.text().equals("while") ? test : new OperationNode(test.span(), at, Operator.NOT, List.of(test));
    }

    /** body = statement | "{" { statement } "}" */
    private List<Clause> body(Span owner) {
        if (++depth > Limits.NESTING) {
            throw Problem.TOO_DEEP.at(owner, Numerals.count(Limits.NESTING));
        }
        List<Clause> body = new ArrayList<>();
        if (tokens.accept("{")) {
            openBlocks++;
            while (!tokens.accept("}")) {
                inner(owner, body);
            }
            openBlocks--;
        } else {
            inner(owner, body);
        }
        depth--;
        return body;
    }

    private void inner(Span owner, List<Clause> body) {
        Token first = tokens.peek();
        if (first.is("solve")) {
            throw AmplProblem.SOLVE_INSIDE.at(first.span(), owner.text());
        }
        if (first.is("data") || (first.kind() == TokenKind.NAME && READING.contains(first.text()))) {
            throw AmplProblem.UNREAD.at(first.span(), "'" + first.text() + "' inside '" + owner.text() + "'");
        }
        if (!tokens.accept(";")) {
            if (!starts(true)) {
                throw tokens.unexpected("check, display, printf, for or a command");
            }
            body.add(statement());
        }
    }
}
