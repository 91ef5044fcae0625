package mipc.language.ground.expr;

import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.code.Inlined;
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
        this.warned = new AtomicBoolean(isAmpl && operator == Operator.MOD && AmplArithmetic.isMeant(site.span()));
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
            case MOD -> isAmpl ? AmplArithmetic.remainder(scope, f, x, y, site, warned) : modulo(x, y);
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
    public boolean isSpeculable() {
        return (operator == Operator.TIMES || operator == Operator.DIVIDE || isSquare())
                && Inlined.isSpeculable(a)
                && Inlined.isSpeculable(b);
    }

    private boolean isSquare() {
        return operator == Operator.POWER && b instanceof FixedNum exponent && exponent.value() == 2;
    }

    @Override
    public Operand emit(LoopCode code) {
        Operand x = code.number(a);
        Operand y = code.number(b);
        Operand slow = code.method.constant(this, Arithmetic.class).call("apply", code.frame, x, y);
        if (operator == Operator.TIMES || operator == Operator.DIVIDE) {
            return code.quickly(giveUp -> product(code, x, y, giveUp), slow);
        }
        if (isSquare()) {
            return code.quickly(giveUp -> square(code, x, giveUp), slow);
        }
        return operator == Operator.MOD
                ? code.quickly(giveUp -> remainder(code, x, y, giveUp), slow)
                : code.method.let(slow);
    }

    /** The dialects have rules of their own for huge numbers, so those are given up. */
    private Operand product(LoopCode code, Operand x, Operand y, JumpTarget giveUp) {
        if (isAmpl) {
            code.method.jumpUnless(x.abs().plus(y.abs()).isBelow(Operand.of(AmplArithmetic.HUGE)), giveUp);
        }
        Operand result = operator == Operator.TIMES
                ? code.atMost(code.magnitude(x) * code.magnitude(y), code.method.let(x.times(y)))
                : code.method.let(x.over(y));
        return code.requireBelow(AmplArithmetic.HUGE, result, giveUp);
    }

    private static Operand square(LoopCode code, Operand x, JumpTarget giveUp) {
        Operand square = code.atMost(code.magnitude(x) * code.magnitude(x), code.method.let(x.times(x)));
        code.method.when(
                square.isBelow(Operand.of(Double.MIN_NORMAL)),
                () -> code.method.jumpUnless(square.is(Operand.of(0.0)), giveUp));
        return code.requireBelow(AmplArithmetic.HUGE, square, giveUp);
    }

    private static Operand remainder(LoopCode code, Operand x, Operand y, JumpTarget giveUp) {
        Operand dividend = code.requireWhole(x, giveUp);
        Operand divisor = code.requireWhole(y, giveUp);
        code.method.jumpIf(dividend.isBelow(Operand.of(0)), giveUp);
        code.method.jumpIf(divisor.isBelow(Operand.of(1)), giveUp);
        return dividend.remainder(divisor).toDouble();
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
        public boolean isSpeculable() {
            boolean all = true;
            for (int k = 0; all && k < parts.length; k++) {
                all = Inlined.isSpeculable(parts[k]);
            }
            return all;
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand first = code.number(parts[0]);
            double most = code.magnitude(first);
            Operand total = code.method.let(signs[0] < 0 ? first.negated() : first);
            for (int k = 1; k < parts.length; k++) {
                Operand part = code.number(parts[k]);
                most += code.magnitude(part);
                code.method.set(total, signs[k] < 0 ? total.minus(part) : total.plus(part));
            }
            code.atMost(most, total);
            return code.quickly(
                    giveUp -> code.requireBelow(AmplArithmetic.HUGE, total, giveUp),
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
        public boolean isSpeculable() {
            return Inlined.isSpeculable(a);
        }

        @Override
        public Operand emit(LoopCode code) {
            Operand value = code.number(a);
            return code.atMost(code.magnitude(value), code.method.let(value.negated()));
        }
    }
}
