package mipc.language.ground.expr;

import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.code.Inlined.InlineNum;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.syntax.Operator;
import org.hipparchus.util.FastMath;

/** An operator between two numbers, in the dialect of the place where it is written. */
public final class Arithmetic implements InlineNum {
    private final Scope scope;
    private final Operator operator;
    private final Num a;
    private final Num b;
    private final boolean isAmpl;
    private final FailureSite site;

    /** Whether the user has heard that the dialects differ here. */
    private final AtomicBoolean warned;

    Arithmetic(Scope scope, Operator operator, Num a, Num b, boolean isAmpl, FailureSite site) {
        this.scope = scope;
        this.operator = operator;
        this.a = a;
        this.b = b;
        this.isAmpl = isAmpl;
        this.site = site;
        this.warned = new AtomicBoolean(isAmpl && AmplArithmetic.isMeant(site.span()));
    }

    @Override
    public double of(Frame f) {
        double x = a.of(f);
        double y = b.of(f);
        return operator == Operator.TIMES && !isAmpl && Math.abs(x * y) < AmplArithmetic.HUGE ? x * y : apply(f, x, y);
    }

    public double apply(Frame f, double x, double y) {
        if (y == 0 && (operator == Operator.DIVIDE || operator == Operator.DIV)) {
            throw site.fail(f, Problem.DIVISION_BY_ZERO);
        }
        return switch (operator) {
            case TIMES ->
                isAmpl ? AmplArithmetic.stored(f, AmplArithmetic.product(x, y), site) : checked(f, x, y, x * y);
            case DIVIDE ->
                isAmpl
                        ? AmplArithmetic.stored(f, AmplArithmetic.meant(x) / AmplArithmetic.meant(y), site)
                        : checked(f, x, 0, x / y);
            case DIV -> truncate(site.finite(f, x / y) + 0.0);
            case MOD -> isAmpl ? AmplArithmetic.remainder(scope, x, y, site, warned) : modulo(x, y);
            case LESS -> site.finite(f, greatest(x - y, 0));
            case POWER ->
                isAmpl && (y == 0 || AmplArithmetic.isInfinity(x))
                        ? AmplArithmetic.stored(f, Math.pow(AmplArithmetic.meant(x), y), site)
                        : power(f, x, y);
            default -> throw new IllegalStateException(operator.name());
        };
    }

    private double checked(Frame f, double x, double y, double result) {
        return Math.abs(result) < AmplArithmetic.HUGE
                ? result
                : AmplArithmetic.inMathProg(scope, f, x, y, result, site, warned);
    }

    @Override
    public Operand emit(LoopCode code) {
        Operand x = code.number(a);
        Operand y = code.number(b);
        Operand slow = code.method.constant(this, Arithmetic.class).call("apply", code.frame, x, y);
        if (operator == Operator.TIMES || operator == Operator.DIVIDE) {
            return code.quickly(
                    giveUp -> {
                        if (isAmpl) {
                            ordinary(code, x, giveUp);
                            ordinary(code, y, giveUp);
                        }
                        return ordinary(
                                code, code.method.let(operator == Operator.TIMES ? x.times(y) : x.over(y)), giveUp);
                    },
                    slow);
        }
        if (operator == Operator.POWER && b instanceof FixedNum exponent && exponent.value() == 2) {
            return code.quickly(
                    giveUp -> {
                        Operand square = code.method.let(x.times(x));
                        code.method.jumpIf(square.isBelow(Operand.of(Double.MIN_NORMAL)), giveUp);
                        code.method.jumpUnless(square.isBelow(Operand.of(AmplArithmetic.HUGE)), giveUp);
                        return square;
                    },
                    slow);
        }
        return operator != Operator.MOD
                ? code.method.let(slow)
                : code.quickly(
                        giveUp -> {
                            Operand dividend = code.requireWhole(x, giveUp);
                            Operand divisor = code.requireWhole(y, giveUp);
                            code.method.jumpIf(dividend.isBelow(Operand.of(0)), giveUp);
                            code.method.jumpIf(divisor.isBelow(Operand.of(1)), giveUp);
                            return dividend.remainder(divisor).toDouble();
                        },
                        slow);
    }

    /** Gives up on a number that is huge, infinite or NaN, for which the dialects have rules of their own. */
    static Operand ordinary(LoopCode code, Operand value, JumpTarget giveUp) {
        code.method.jumpUnless(value.abs().isBelow(Operand.of(AmplArithmetic.HUGE)), giveUp);
        return value;
    }

    static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    /** Of two zeros with different signs this keeps the first, where Math.min would choose. */
    static double least(double first, double second) {
        return second < first ? second : first;
    }

    static double greatest(double first, double second) {
        return second > first ? second : first;
    }

    /** The remainder has the sign of the divisor, and {@code x mod 0} is x. */
    private static double modulo(double x, double y) {
        if (y == 0) {
            return x + 0.0;
        }
        if (x == (int) x && y == (int) y) {
            return Math.floorMod((int) x, (int) y);
        }
        double remainder = x % y;
        return remainder != 0 && (remainder < 0) != (y < 0) ? remainder + y : remainder + 0.0;
    }

    private double power(Frame f, double base, double exponent) {
        if ((base == 0 && exponent <= 0)
                || (base < 0 && exponent != (int) exponent && exponent != Math.rint(exponent))) {
            throw site.fail(f, Problem.UNDEFINED, Numerals.brief(base) + " ^ " + Numerals.brief(exponent));
        }
        return site.finite(f, power(base, exponent));
    }

    /** As in glpsol, a result too small for full precision is 0. */
    static double power(double base, double exponent) {
        double value =
                exponent == 2 ? base * base : exponent == 0.5 ? Math.sqrt(base) + 0.0 : FastMath.pow(base, exponent);
        return base != 0 && Math.abs(value) < Double.MIN_NORMAL ? 0 : value;
    }

    /** Numbers that are added or subtracted in turn. */
    public record Summation(Num[] parts, double[] signs, boolean isAmpl, FailureSite site) implements InlineNum {
        @Override
        public double of(Frame f) {
            // Unlike 0, this leaves the sign of a first term that is zero.
            double total = -0.0;
            for (int k = 0; k < parts.length; k++) {
                total += signs[k] * parts[k].of(f);
            }
            return Math.abs(total) <= Double.MAX_VALUE ? total : checked(f, total);
        }

        public double checked(Frame f, double total) {
            return isAmpl ? AmplArithmetic.stored(f, total, site) : site.finite(f, total);
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand first = code.number(parts[0]);
            Operand total = code.method.let(signs[0] < 0 ? first.negated() : first);
            for (int k = 1; k < parts.length; k++) {
                Operand part = code.number(parts[k]);
                code.method.set(total, signs[k] < 0 ? total.minus(part) : total.plus(part));
            }
            return code.quickly(
                    giveUp -> ordinary(code, total, giveUp),
                    code.method.constant(this, Summation.class).call("checked", code.frame, total));
        }
    }

    /** A number with the other sign. */
    record Negation(Num a) implements InlineNum {
        @Override
        public double of(Frame f) {
            return -a.of(f);
        }

        @Override
        public Operand emit(LoopCode code) {
            return code.method.let(code.number(a).negated());
        }
    }
}
