package mipc.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mipc.base.source.Span;
import mipc.language.syntax.Clause.DeclarationHead;
import mipc.language.syntax.Clause.TableClause;
import mipc.language.syntax.Clause.TableDirection;
import mipc.language.syntax.Clause.TableField;
import mipc.language.syntax.Clause.TableHeadings;
import mipc.language.syntax.Clause.TableKey;
import mipc.language.syntax.Clause.TableKeys;
import mipc.language.syntax.Token.TokenKind;
import mipc.language.syntax.Tree.BracesNode;
import mipc.language.syntax.Tree.NameNode;
import mipc.language.syntax.Tree.TextNode;
import org.jspecify.annotations.Nullable;

/** Parses the declaration of a table, in MathProg's form and in AMPL's. */
record TableParser(Tokens tokens, ExpressionParser expressions) {
    /** The words that may follow the name of a column. */
    private static final Set<String> FOLLOWERS = Set.of("text", "IN", "OUT", "INOUT");

    /** table = head [ direction ] { string } ":" [ keys ] field { "," field } */
    TableClause table(Span span, DeclarationHead head) {
        boolean directed = tokens.at("IN") || tokens.at("OUT");
        if (!directed && !tokens.at("INOUT") && tokens.at(TokenKind.NAME)) {
            throw tokens.unexpected("IN or OUT");
        }
        TableDirection direction = direction(TableDirection.INOUT);
        List<Tree> driver = new ArrayList<>();
        if (!directed && !head.alias().isEmpty()) {
            driver.add(new TextNode(head.name(), head.alias()));
        }
        while (!tokens.accept(":")) {
            driver.add(expressions.value());
            tokens.accept(",");
        }
        TableKeys keys = direction != TableDirection.OUT || startsKeys() ? keys() : null;
        TableDirection usual = keys == null ? direction : direction(direction);
        List<TableField> fields = new ArrayList<>();
        if (keys == null || tokens.accept(",")) {
            fields(null, null, keys != null, direction, fields);
        }
        return new TableClause(span, head, keys != null && fields.isEmpty() ? usual : direction, driver, keys, fields);
    }

    private TableDirection direction(TableDirection otherwise) {
        for (TableDirection direction : TableDirection.values()) {
            if (tokens.accept(direction.name())) {
                return direction;
            }
        }
        return otherwise;
    }

    /** Whether an arrow comes before the first field could end. */
    private boolean startsKeys() {
        for (int at = tokens.afterBraces(0);
                !tokens.peek(at).is(";") && tokens.peek(at).kind() != TokenKind.END;
                at++) {
            if (tokens.peek(at).is("[")
                    && (at == 0
                            || tokens.peek(at - 1).is("-")
                            || tokens.peek(at - 1).is(">"))) {
                return true;
            }
        }
        return false;
    }

    /** keys = [ set ( "<-" | "->" | "<->" ) ] "[" key { "," key } "]", where key = [ dummy "~" ] column [ "text" ] */
    private TableKeys keys() {
        Tree set = tokens.at("[") ? null : tokens.at("{") ? expressions.braces() : expressions.reference();
        boolean fills = set != null && tokens.accept("<");
        if (set != null && !(tokens.accept("-") && (fills || tokens.at(">")))) {
            throw tokens.unexpected("'<-'");
        }
        boolean gives = tokens.accept(">");
        tokens.expect("[");
        List<TableKey> keys = new ArrayList<>();
        do {
            Span dummy = dummy();
            keys.add(new TableKey(dummy, column(), tokens.accept("text")));
        } while (tokens.accept(","));
        tokens.expect("]");
        return new TableKeys(set, !gives ? TableDirection.IN : fills ? TableDirection.INOUT : TableDirection.OUT, keys);
    }

    private void fields(
            @Nullable BracesNode rows,
            @Nullable BracesNode columns,
            boolean keyed,
            TableDirection usual,
            List<TableField> fields) {
        do {
            field(rows, columns, keyed, usual, fields);
        } while (tokens.accept(","));
    }

    /** field = braces ( "<" fields ">" | "(" fields ")" | field ) | grid | value [ "~" ( column | "(" value ")" ) ] [ "text" ] [ direction ] */
    private void field(
            @Nullable BracesNode rows,
            @Nullable BracesNode columns,
            boolean keyed,
            TableDirection usual,
            List<TableField> fields) {
        if (keyed && rows == null && columns == null && startsGrid()) {
            fields.add(grid());
            return;
        }
        if (keyed && tokens.at("{")) {
            BracesNode braces = expressions.braces();
            if (columns == null && tokens.accept("<")) {
                fields(rows, braces, true, usual, fields);
                tokens.expect(">");
            } else if (rows != null) {
                throw tokens.unexpected("'<'");
            } else if (opensList()) {
                tokens.expect("(");
                fields(braces, columns, true, usual, fields);
                tokens.expect(")");
            } else {
                field(braces, columns, true, usual, fields);
            }
            return;
        }
        Token first = tokens.peek();
        Tree value = expressions.value();
        Tree name;
        if (tokens.accept("~")) {
            name = tokens.at("(")
                    ? expressions.bracketed()
                    : new TextNode(tokens.peek().span(), column());
        } else if (keyed || first.kind() == TokenKind.NAME) {
            name = new TextNode(value.span(), keyed ? value.span().text() : first.text());
        } else {
            throw tokens.unexpected("'~' and a field name");
        }
        // An expression can only be written.
        boolean isComputed =
                usual == TableDirection.INOUT && !(value instanceof NameNode named && named.suffix() == null);
        boolean isText = tokens.accept("text");
        fields.add(new TableField(
                rows, columns, value, name, direction(isComputed ? TableDirection.OUT : usual), isText, null));
    }

    private boolean startsGrid() {
        return tokens.at("[")
                || (tokens.peek(1).is("<")
                        && tokens.peek(2).is("-")
                        && tokens.peek(3).is("["));
    }

    /** grid = [ set "<-" ] "[" [ dummy "~" ] ( "*" | column ".." [ column ] ) [ "text" ] "]" "," parameter [ "text" ] */
    private TableField grid() {
        Tree set = tokens.at("[") ? null : expressions.reference();
        if (set != null) {
            tokens.expect("<");
            tokens.expect("-");
        }
        tokens.expect("[");
        Span dummy = dummy();
        String first = tokens.accept("*") ? null : column();
        if (first != null && !tokens.accept("..")) {
            throw tokens.unexpected("'..'")
                    .note("[*] takes all other columns, and [FIRST .. LAST] some; keys stand in the first brackets");
        }
        boolean isOpen = first == null || tokens.at("]") || tokens.at("text");
        TableHeadings headings = new TableHeadings(set, dummy, first, isOpen ? null : column(), tokens.accept("text"));
        tokens.expect("]");
        if (!tokens.accept(",")) {
            throw tokens.unexpected("',' and the parameter that the cells fill");
        }
        Tree target = expressions.reference();
        return new TableField(
                null, null, target, new TextNode(dummy, ""), TableDirection.IN, tokens.accept("text"), headings);
    }

    /** Without a dummy of its own, a column's name serves as one. */
    private Span dummy() {
        if (!tokens.peek(1).is("~")) {
            return tokens.peek().span();
        }
        Span name = tokens.name().span();
        tokens.expect("~");
        return name;
    }

    private String column() {
        boolean isLiteral = tokens.at(TokenKind.STRING) || (tokens.at(TokenKind.NUMBER) && !tokens.atNameWithDigits());
        String heading = (isLiteral ? tokens.next() : tokens.name()).text();
        if (tokens.at("(")
                || (tokens.at(TokenKind.NAME)
                        && !tokens.startsLine()
                        && !FOLLOWERS.contains(tokens.peek().text()))) {
            throw tokens.unexpected("',' or ';'")
                    .note("a heading with blanks or signs stands in quotes, as in cost ~ \"Unit cost\"");
        }
        return heading;
    }

    /** Whether a bracket stands here that holds fields, and not the start of one field's value. */
    private boolean opensList() {
        int open = 0;
        for (int at = 0;
                tokens.at("(") && (at == 0 || open > 0) && tokens.peek(at).kind() != TokenKind.END;
                at++) {
            Token token = tokens.peek(at);
            if (open == 1 && (token.is(",") || token.is("~"))) {
                return true;
            }
            open += token.is("(") || token.is("[") || token.is("{")
                    ? 1
                    : token.is(")") || token.is("]") || token.is("}") ? -1 : 0;
        }
        return false;
    }
}
