package mipc.language.ground.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicBoolean;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Dialect;
import mipc.language.ir.Expr;
import mipc.language.syntax.AmplProblem;
import mipc.language.text.ModelText;

/**
 * The arithmetic in which AMPL differs from MathProg. Both hold {@code Infinity} as the largest double, which in MathProg is all
 * that it is.
 *
 * <pre>{@code
 *                   AMPL        MathProg
 * -1 mod 3          -1          2
 * Infinity / 2      Infinity    8.99e307
 * trunc(0.29, 2)    0.29        0.28
 * }</pre>
 */
final class AmplArithmetic {
    /** No result of ordinary numbers is so large. */
    static final double HUGE = 1e200;

    private AmplArithmetic() {}

    static boolean holds(Scope scope, Expr expr) {
        return scope.context().data().model().dialectAt(expr.span()) == Dialect.AMPL;
    }

    static boolean isInfinity(double value) {
        return Math.abs(value) == Double.MAX_VALUE;
    }

    /** The number that a stored one means. */
    static double meant(double value) {
        return isInfinity(value) ? value * 2 : value;
    }

    /** The stored form of a result, which has none if it is undefined. */
    static double stored(Frame f, double value, FailureSite site) {
        if (Double.isNaN(value)) {
            throw site.fail(f, Problem.UNDEFINED, site.span().text());
        }
        return Numerals.clamped(value);
    }

    /** A bound such as {@code cap * open} is meant to be 0 where the factor is. */
    static double product(double x, double y) {
        return x == 0 || y == 0 ? x * y : meant(x) * meant(y);
    }

    /** A root or a logarithm of Infinity is Infinity. */
    static double unary(double x, double value) {
        return isInfinity(x) && Math.abs(value) > 100 ? Math.copySign(Double.MAX_VALUE, value) : value;
    }

    /** Cuts the shortest decimal that gives a number. */
    static double truncate(double x, int digits) {
        return isInfinity(x)
                ? x
                : new BigDecimal(Numerals.exact(x))
                        .setScale(digits, RoundingMode.DOWN)
                        .doubleValue();
    }

    /** Whether a place is surely meant as AMPL. A file that is not named as a script may have been written for MathProg. */
    static boolean isMeant(Span place) {
        return ModelText.isNamedAsScript(place.source()) || ModelText.isTyped(place.source());
    }

    /** The remainder has the sign of the dividend. */
    static double remainder(Scope scope, Frame f, double x, double y, FailureSite site, AtomicBoolean warned) {
        double remainder = y == 0 ? x : x == (int) x && y == (int) y ? (int) x % (int) y : x % y + 0.0;
        if (y != 0 && remainder != 0 && (remainder < 0) != (y < 0) && isFirst(warned, f, site)) {
            scope.context()
                    .monitor()
                    .warn(AmplProblem.DIALECTS_DIFFER.warning(
                            site.span(),
                            "a remainder",
                            "of the sign of its dividend",
                            "AMPL",
                            "MathProg",
                            "of the sign of its divisor"));
        }
        return remainder;
    }

    /** Whether this is the moment for a place's one warning. */
    private static boolean isFirst(AtomicBoolean warned, Frame f, FailureSite site) {
        if (f.scratch.isAhead && !warned.get()) {
            throw site.fail(f, Problem.UNDEFINED, "a value that nobody asked for");
        }
        return !warned.getAndSet(true);
    }

    /** Checks a huge result of MathProg's, and says if AMPL would have Infinity in its place. */
    static double inMathProg(
            Scope scope, Frame f, double x, double y, double result, FailureSite site, AtomicBoolean warned) {
        if ((isInfinity(x) || isInfinity(y))
                && Math.abs(result) < Double.MAX_VALUE
                && !scope.context().options().isGlpsol()
                && isFirst(warned, f, site)) {
            scope.context()
                    .monitor()
                    .warn(AmplProblem.DIALECTS_DIFFER.warning(
                            site.span(), "a part of Infinity", "a finite number", "MathProg", "AMPL", "Infinity"));
        }
        return site.finite(f, result);
    }
}
