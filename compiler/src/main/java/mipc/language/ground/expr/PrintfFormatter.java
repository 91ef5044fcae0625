package mipc.language.ground.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.sets.Members;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.ir.Type.TypeKind;
import mipc.language.syntax.Operator;

/** Formats the arguments of {@code printf} or {@code sprintf} by C's rules. */
public final class PrintfFormatter {
    private static final Pattern CONVERSION =
            Pattern.compile("%([-+ #0]*)(\\d{0,5})(?:\\.(\\d{0,5}))?l{0,2}([diuFfEeGgsqQ])");

    private final Function<Frame, String> format;
    private final Function<Frame, List<Argument>> list;
    private final FailureSite site;
    private final boolean isAmpl;

    private record Argument(Num number, Function<Frame, String> text) {}

    public PrintfFormatter(Scope scope, List<Expr> exprs) {
        format = SymbolCompiler.text(scope, exprs.get(0));
        site = scope.site(exprs.get(0).span());
        isAmpl = AmplArithmetic.holds(scope, exprs.get(0));
        List<Expr> items = exprs.subList(1, exprs.size());
        boolean indexed = false;
        for (Expr item : items) {
            indexed |= Expressions.is(item, Operator.EACH);
        }
        if (indexed) {
            list = ItemLists.values(scope, items, item -> evaluated(scope, item));
        } else {
            List<Argument> arguments = new ArrayList<>();
            items.forEach(item -> arguments.add(argument(scope, item)));
            list = f -> arguments;
        }
    }

    private static Argument argument(Scope scope, Expr expr) {
        if (expr.type().isNumber()) {
            Num number = NumberCompiler.compile(scope, expr);
            return new Argument(number, f -> Numerals.mathProg(number.of(f)));
        }
        if (expr.type().isScalar()) {
            return symbol(SymbolCompiler.compile(scope, expr), scope.site(expr.span()));
        }
        Cond condition = ConditionCompiler.compile(scope, expr);
        return new Argument(f -> condition.holds(f) ? 1 : 0, f -> condition.holds(f) ? "T" : "F");
    }

    private static Argument symbol(Mem member, FailureSite place) {
        return new Argument(
                f -> place.number(f, member.of(f)), f -> place.members().text(member.of(f)));
    }

    /** An item under an indexing must be evaluated while its dummies have their values. */
    private static Function<Frame, Argument> evaluated(Scope scope, Expr expr) {
        if (expr.type().kind() == TypeKind.SYMBOL) {
            Mem member = SymbolCompiler.compile(scope, expr);
            FailureSite place = scope.site(expr.span());
            return f -> symbol(new FixedMem(member.of(f)), place);
        }
        Num number = NumberCompiler.compile(scope, expr);
        return f -> {
            double value = number.of(f);
            return new Argument(new FixedNum(value), unused -> Numerals.mathProg(value));
        };
    }

    public String format(Frame f) {
        List<Argument> arguments = list.apply(f);
        String layout = format.apply(f);
        StringBuilder out = new StringBuilder();
        int next = 0;
        for (int at = 0; at < layout.length(); at++) {
            char c = layout.charAt(at);
            if (c == '\\' && at + 1 < layout.length()) {
                char escaped = layout.charAt(++at);
                out.append(escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped);
            } else if (c != '%' || layout.startsWith("%%", at)) {
                out.append(c);
                at += c == '%' ? 1 : 0;
            } else if (next == arguments.size()) {
                break;
            } else if (layout.startsWith("%*", at) || layout.startsWith("%-*", at) || layout.startsWith("%.*", at)) {
                // A star takes the width or the precision from the next argument.
                int star = layout.indexOf('*', at);
                layout = layout.substring(0, star)
                        + (long) arguments.get(next++).number.of(f)
                        + layout.substring(star + 1);
                at--;
            } else {
                Matcher conversion = CONVERSION.matcher(layout).region(at, layout.length());
                if (!conversion.lookingAt()) {
                    throw site.fail(f, Problem.BAD_FORMAT, layout.substring(at, Math.min(layout.length(), at + 10)));
                }
                out.append(convert(f, conversion, arguments.get(next++)));
                at = conversion.end() - 1;
            }
        }
        return out.toString();
    }

    private String convert(Frame f, Matcher conversion, Argument argument) {
        String flags = conversion.group(1);
        int width = Integer.parseInt("0" + conversion.group(2));
        int precision = conversion.group(3) == null ? -1 : Integer.parseInt("0" + conversion.group(3));
        char kind = conversion.group(4).charAt(0);
        String sign = "";
        String body;
        boolean zeros = false;
        if (kind == 's' || kind == 'q' || kind == 'Q') {
            body = argument.text.apply(f);
            boolean quoted = kind == 'Q' || (kind == 'q' && !body.matches("[\\w.+-]+"));
            body = quoted ? Members.literal(body) : body;
            body = precision < 0 || precision >= body.length() ? body : body.substring(0, precision);
        } else {
            boolean whole = kind == 'd' || kind == 'i' || kind == 'u';
            double value = whole ? Math.floor(argument.number.of(f) + 0.5) : argument.number.of(f);
            sign = Numerals.hasMinus(value) ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
            // AMPL takes a precision of 0 for all digits.
            body = isAmpl && precision == 0 && Character.toLowerCase(kind) == 'g'
                    ? Numerals.exact(Math.abs(value))
                    : digits(
                            Math.abs(value), whole ? 'd' : Character.toLowerCase(kind), precision, flags.contains("#"));
            body = isAmpl && AmplArithmetic.isInfinity(value)
                    ? "Infinity"
                    : Character.isUpperCase(kind) ? body.toUpperCase(Locale.ROOT) : body;
            zeros = flags.contains("0") && !(whole && precision >= 0);
        }
        int padding = Math.max(0, width - sign.length() - body.length());
        if (flags.contains("-")) {
            return sign + body + " ".repeat(padding);
        }
        return zeros ? sign + "0".repeat(padding) + body : " ".repeat(padding) + sign + body;
    }

    private static String digits(double magnitude, char kind, int precision, boolean alternate) {
        if (kind == 'd') {
            String whole = magnitude == 0 && precision == 0 ? "" : Numerals.fixed(magnitude, 0);
            return "0".repeat(Math.max(0, precision - whole.length())) + whole;
        }
        int places = precision < 0 ? 6 : precision;
        String text = kind == 'f'
                ? Numerals.fixed(magnitude, places)
                : kind == 'e'
                        ? Numerals.scientific(magnitude, places)
                        : alternate
                                ? Numerals.generalWithZeros(magnitude, Math.max(1, places))
                                : Numerals.general(magnitude, Math.max(1, places));
        return alternate && !text.contains(".") ? text.replaceFirst("(?=e)|$", ".") : text;
    }
}
