package mipc.language.ground.expr;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.Operand;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.code.Inlined;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.FixedSet;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.matrix.formula.Polyline;
import org.hipparchus.util.FastMath;

/**
 * Compiles calls of the built-in functions. FastMath gives the same bits on every platform, and unlike StrictMath it
 * nearly always rounds correctly, as the C library under glpsol does.
 */
public final class FunctionCompiler {
    private FunctionCompiler() {}

    static Num number(Scope scope, Expr.Call call) {
        FailureSite site = scope.site(call.span());
        Builtin function = call.function();
        if (function == Builtin.CARD) {
            SetOf set = SetCompiler.compile(scope, call.parts().get(0));
            return set instanceof FixedSet fixed && Double.isFinite(fixed.set().count())
                    ? new FixedNum(fixed.set().count())
                    : f -> site.finite(f, set.of(f).count());
        }
        if (function == Builtin.QUERY) {
            return scope.context().references().query(scope, call);
        }
        if (function.isOrdinal()) {
            return OrderCompiler.position(scope, call);
        }
        if (function == Builtin.PIECEWISE) {
            Function<Frame, Polyline> polyline = IntervalCompiler.polyline(scope, call);
            Num argument = NumberCompiler.compile(scope, call.parts().get(0));
            return f -> site.finite(f, polyline.apply(f).at(argument.of(f)));
        }
        if (function == Builtin.MATCH) {
            return TextPatterns.match(scope, call);
        }
        if (function == Builtin.NUM0) {
            return TextPatterns.leadingNumber(scope, call);
        }
        if (function == Builtin.LENGTH || function == Builtin.ICHAR || function == Builtin.STR2TIME) {
            Function<Frame, String> text =
                    SymbolCompiler.text(scope, call.parts().get(0));
            if (function == Builtin.LENGTH) {
                return f -> text.apply(f).codePoints().count();
            }
            if (function == Builtin.ICHAR) {
                return f -> text.apply(f).codePoints().findFirst().orElse(0);
            }
            Function<Frame, String> format =
                    SymbolCompiler.text(scope, call.parts().get(1));
            return f -> {
                String time = text.apply(f);
                String layout = format.apply(f);
                try {
                    return TimeParser.parse(time, layout);
                } catch (DateTimeException e) {
                    throw site.fail(f, Problem.BAD_TIME, time, layout, String.valueOf(e.getMessage()));
                }
            };
        }
        boolean isAmpl = AmplArithmetic.holds(scope, call);
        if (isAmpl && function == Builtin.NUM && !call.parts().get(0).type().isNumber()) {
            Function<Frame, String> text =
                    SymbolCompiler.text(scope, call.parts().get(0));
            return f -> site.number(f, site.members().of(text.apply(f).strip()));
        }
        Num[] arguments = NumberCompiler.each(scope, call.parts());
        if (function.isVolatile()) {
            return drawn(function, arguments, scope.context().random(), site);
        }
        if (function == Builtin.SIN || function == Builtin.COS || function == Builtin.TAN) {
            // This loads the class that reduces large angles. Compiled before that, they would allocate it by a slow
            // call for ever.
            FastMath.sin(Math.PI);
        }
        if (arguments.length == 1) {
            return NumberCompiler.fold(scope, new UnaryCall(function, arguments[0], isAmpl, site), arguments);
        }
        if (isAmpl && function == Builtin.TRUNC) {
            return NumberCompiler.fold(
                    scope,
                    f -> {
                        double x = arguments[0].of(f);
                        double digits = arguments[1].of(f);
                        return digits == (short) digits
                                ? AmplArithmetic.truncate(x, (int) digits)
                                : binary(f, function, x, digits, site);
                    },
                    arguments);
        }
        return NumberCompiler.fold(scope, new ChainedCall(function, arguments, site), arguments);
    }

    /** A function of one number. */
    public record UnaryCall(Builtin function, Num argument, boolean isAmpl, FailureSite site) implements InlineNum {
        @Override
        public double of(Frame f) {
            return apply(f, argument.of(f));
        }

        public double apply(Frame f, double x) {
            double value = unary(f, function, x, site);
            return isAmpl ? AmplArithmetic.unary(x, value) : value;
        }

        @Override
        public boolean isSpeculable() {
            return (function == Builtin.ABS || function == Builtin.SQRT) && Inlined.isSpeculable(argument);
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand x = code.number(argument);
            Operand slow = code.method.constant(this, UnaryCall.class).call("apply", code.frame, x);
            if (function != Builtin.ABS && function != Builtin.SQRT) {
                return code.method.let(slow);
            }
            return code.quickly(
                    giveUp -> {
                        if (function == Builtin.SQRT) {
                            code.method.jumpIf(x.isBelow(Operand.of(0.0)), giveUp);
                        }
                        double most = code.magnitude(code.requireBelow(AmplArithmetic.HUGE, x, giveUp));
                        return code.atMost(
                                Math.max(1, most), code.method.let(function == Builtin.ABS ? x.abs() : x.sqrt()));
                    },
                    slow);
        }
    }

    /** A function of two numbers, or of more that it takes in turn. */
    public record ChainedCall(Builtin function, Num[] arguments, FailureSite site) implements InlineNum {
        @Override
        public double of(Frame f) {
            double value = arguments[0].of(f);
            for (int k = 1; k < arguments.length; k++) {
                value = apply(f, value, arguments[k].of(f));
            }
            return value;
        }

        public double apply(Frame f, double x, double y) {
            return binary(f, function, x, y, site);
        }

        @Override
        public Operand emit(LoopCode code) {
            MethodCode method = code.method;
            Operand value = method.let(code.number(arguments[0]));
            for (int k = 1; k < arguments.length; k++) {
                Operand next = code.number(arguments[k]);
                if (function == Builtin.MIN || function == Builtin.MAX) {
                    method.when(
                            function == Builtin.MIN ? next.isBelow(value) : value.isBelow(next),
                            () -> method.set(value, next));
                } else {
                    method.set(value, method.constant(this, ChainedCall.class).call("apply", code.frame, value, next));
                }
            }
            return value;
        }
    }

    private static double unary(Frame f, Builtin function, double x, FailureSite site) {
        double value =
                switch (function) {
                    case ABS -> Math.abs(x);
                    case ACOS -> FastMath.acos(x);
                    case ACOSH -> FastMath.acosh(x);
                    case ASIN -> FastMath.asin(x);
                    case ASINH -> FastMath.asinh(x);
                    case ATAN -> FastMath.atan(x);
                    case ATANH -> FastMath.atanh(x);
                    case COSH -> FastMath.cosh(x);
                    case SINH -> FastMath.sinh(x);
                    case TANH -> FastMath.tanh(x);
                    case CEIL -> Math.ceil(x);
                    case COS -> FastMath.cos(x);
                    case EXP -> FastMath.exp(x);
                    case FLOOR -> Math.floor(x);
                    case LOG -> x > 0 ? FastMath.log(x) : Double.NaN;
                    // The C library does not round this one correctly either, and StrictMath is the closer of the two.
                    case LOG10 -> x > 0 ? StrictMath.log10(x) : Double.NaN;
                    case ROUND -> Math.floor(x + 0.5);
                    case SIN -> FastMath.sin(x);
                    case SQRT -> Math.sqrt(x);
                    case TAN -> FastMath.tan(x);
                    case TRUNC -> Arithmetic.truncate(x);
                    default -> x;
                };
        if (Double.isNaN(value)) {
            throw site.fail(f, Problem.UNDEFINED, function.spelling() + "(" + Numerals.brief(x) + ")");
        }
        return site.finite(f, value);
    }

    private static double binary(Frame f, Builtin function, double x, double y, FailureSite site) {
        if (function == Builtin.MIN || function == Builtin.MAX) {
            return function == Builtin.MIN ? Arithmetic.least(x, y) : Arithmetic.greatest(x, y);
        }
        if (function == Builtin.ATAN || function == Builtin.ATAN2) {
            return FastMath.atan2(x, y);
        }
        if (y != Math.rint(y)) {
            throw site.fail(f, Problem.UNDEFINED, function.spelling() + " to " + Numerals.brief(y) + " digits");
        }
        if (function == Builtin.PRECISION) {
            return y < 1 || y > 17 ? x : Numerals.parse(Numerals.general(x, (int) y));
        }
        double scale = Arithmetic.power(10, y);
        if (y > 17 || !Double.isFinite(x * scale)) {
            return x;
        }
        double whole = unary(f, function, x * scale, site);
        return whole == 0 ? whole : whole / scale;
    }

    private static Num drawn(Builtin function, Num[] arguments, Random random, FailureSite site) {
        return switch (function) {
            case GMTIME -> f -> (double) Instant.now().getEpochSecond();
            case IRAND224 -> f -> random.nextInt(1 << 24);
            case UNIFORM01 -> f -> random.nextDouble();
            case NORMAL01 -> f -> random.nextGaussian();
            case NORMAL -> f -> site.finite(f, arguments[0].of(f) + arguments[1].of(f) * random.nextGaussian());
            default ->
                f -> {
                    double low = arguments[0].of(f);
                    double high = arguments[1].of(f);
                    if (low >= high) {
                        throw site.fail(
                                f,
                                Problem.UNDEFINED,
                                "Uniform(" + Numerals.brief(low) + ", " + Numerals.brief(high) + ")");
                    }
                    double share = random.nextDouble();
                    return low * (1 - share) + high * share;
                };
        };
    }

    static Function<Frame, String> text(Scope scope, Expr.Call call) {
        FailureSite site = scope.site(call.span());
        List<Expr> parts = call.parts();
        if (call.function() == Builtin.SPRINTF) {
            return new PrintfFormatter(scope, parts)::format;
        }
        if (call.function() == Builtin.SUB || call.function() == Builtin.GSUB) {
            return TextPatterns.substitution(scope, call);
        }
        if (call.function() == Builtin.CHAR) {
            Num code = NumberCompiler.compile(scope, parts.get(0));
            return f -> {
                double point = code.of(f);
                if (point != (int) point || !Character.isValidCodePoint((int) point)) {
                    throw site.fail(f, Problem.UNDEFINED, "char(" + Numerals.brief(point) + ")");
                }
                return Character.toString((int) point);
            };
        }
        if (call.function() == Builtin.TIME2STR) {
            Num time = NumberCompiler.compile(scope, parts.get(0));
            Function<Frame, String> format = SymbolCompiler.text(scope, parts.get(1));
            return f -> {
                double seconds = time.of(f);
                String layout = format.apply(f);
                try {
                    return TimePrinter.print(seconds, layout);
                } catch (DateTimeException e) {
                    throw site.fail(
                            f, Problem.BAD_TIME, Numerals.brief(seconds), layout, String.valueOf(e.getMessage()));
                }
            };
        }
        Function<Frame, String> whole = SymbolCompiler.text(scope, parts.get(0));
        Num[] bounds = NumberCompiler.each(scope, parts.subList(1, parts.size()));
        return f -> {
            String text = whole.apply(f);
            int available = text.codePointCount(0, text.length());
            double start = bounds[0].of(f);
            double length = bounds.length > 1 ? bounds[1].of(f) : available - start + 1;
            if (start != (int) start
                    || length != (int) length
                    || start < 1
                    || length < 0
                    || start + length - 1 > available) {
                throw site.fail(
                        f,
                        Problem.UNDEFINED,
                        "substr('" + text + "', " + Numerals.brief(start)
                                + (bounds.length > 1 ? ", " + Numerals.brief(length) : "") + ")");
            }
            int from = text.offsetByCodePoints(0, (int) start - 1);
            return text.substring(from, text.offsetByCodePoints(from, (int) length));
        };
    }
}
