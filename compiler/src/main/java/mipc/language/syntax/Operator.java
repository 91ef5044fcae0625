package mipc.language.syntax;

import java.util.List;
import mipc.language.syntax.Token.TokenKind;
import org.jspecify.annotations.Nullable;

/** Every operator, with its first spelling and how tightly it binds. */
public enum Operator {
    IFF("<==>", -1),
    /** With a third operand, that is the one after {@code else}. */
    IMPLIES("==>", 0),
    /** An indexing before some items of a list, which stand there once for each of its tuples. */
    EACH("{}", 0),
    OR("or", 1),
    FORALL("forall", 2),
    EXISTS("exists", 2),
    AND("and", 3),
    NOT("not", 4),
    LT("<", 5),
    LE("<=", 5),
    EQ("=", 5),
    GE(">=", 5),
    GT(">", 5),
    NE("!=", 5),
    IN("in", 5),
    WITHIN("within", 5),
    UNION("union", 6),
    DIFF("diff", 6),
    SYMDIFF("symdiff", 6),
    INTER("inter", 7),
    /** The two over an indexing. */
    UNION_OVER("union", 6),
    INTER_OVER("inter", 7),
    CROSS("cross", 8),
    RANGE("..", 9),
    SETOF("setof", 9),
    /** An indexing expression used as the set of its tuples. */
    COLLECT("{}", 16),
    CONCAT("&", 10),
    PLUS("+", 11),
    MINUS("-", 11),
    LESS("less", 11),
    SUM("sum", 12),
    PROD("prod", 12),
    MIN("min", 12),
    MAX("max", 12),
    COUNT("count", 12),
    TIMES("*", 13),
    DIVIDE("/", 13),
    DIV("div", 13),
    MOD("mod", 13),
    NEGATE("-", 14),
    POWER("^", 15);

    private final String spelling;
    private final int precedence;

    Operator(String spelling, int precedence) {
        this.spelling = spelling;
        this.precedence = precedence;
    }

    public String spelling() {
        return spelling;
    }

    public int precedence() {
        return precedence;
    }

    public boolean isComparison() {
        return precedence == LT.precedence && this != IN && this != WITHIN;
    }

    /** Whether a comparison holds, given the sign of left minus right. */
    public boolean holds(int order) {
        return switch (this) {
            case LT -> order < 0;
            case LE -> order <= 0;
            case EQ -> order == 0;
            case GE -> order >= 0;
            case GT -> order > 0;
            case NE -> order != 0;
            default -> throw new IllegalStateException(name());
        };
    }

    /** The comparison that holds where this one does not. */
    public Operator negated() {
        return comparing(!holds(-1), !holds(0), !holds(1));
    }

    /** The comparison that says the same with the sides exchanged. */
    public Operator mirrored() {
        return comparing(holds(1), holds(0), holds(-1));
    }

    private static Operator comparing(boolean below, boolean equal, boolean above) {
        return below == above ? (equal ? EQ : NE) : below ? (equal ? LE : LT) : equal ? GE : GT;
    }

    static @Nullable Operator infix(Token token) {
        return token.kind() == TokenKind.STRING
                ? null
                : switch (token.text()) {
                    case "<==>" -> IFF;
                    case "==>", "<==" -> IMPLIES;
                    case "or", "||" -> OR;
                    case "and", "&&" -> AND;
                    case "<" -> LT;
                    case "<=" -> LE;
                    case "=", "==" -> EQ;
                    case ">=" -> GE;
                    case ">" -> GT;
                    case "!=", "<>" -> NE;
                    case "in" -> IN;
                    case "within" -> WITHIN;
                    case "union" -> UNION;
                    case "diff" -> DIFF;
                    case "symdiff" -> SYMDIFF;
                    case "inter" -> INTER;
                    case "cross" -> CROSS;
                    case ".." -> RANGE;
                    case "&" -> CONCAT;
                    case "+" -> PLUS;
                    case "-" -> MINUS;
                    case "less" -> LESS;
                    case "*" -> TIMES;
                    case "/" -> DIVIDE;
                    case "div" -> DIV;
                    case "mod" -> MOD;
                    case "^", "**" -> POWER;
                    default -> null;
                };
    }

    static @Nullable Operator iterated(String word) {
        for (Operator operator : List.of(SUM, PROD, MIN, MAX, SETOF, FORALL, EXISTS, UNION_OVER, INTER_OVER, COUNT)) {
            if (operator.spelling.equals(word)) {
                return operator;
            }
        }
        return word.equals("product") ? PROD : null;
    }
}
