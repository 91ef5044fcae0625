package mipc.base.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Every tolerance that decides what mipc says of a model or a solution. "Tolerances" in docs/solvers.md explains them. */
public final class Tolerances {
    /** How far a row or a bound may be missed. It is twice the loosest tolerance of the solvers, so a value at theirs passes. */
    public static final double FEASIBILITY = 2e-6;

    /** A row in a file, or a comparison, whose coefficients are all below this has its tolerance shrunk with them. */
    public static final double SMALL_ROW = 1e-3;

    /** Of a value, for the rounding in a solver's own arithmetic. */
    public static final double VALUE = 1e-9;

    /** How far an integer may be from a whole number. It is GLPK's tolerance, the loosest of the three. */
    public static final double INTEGRALITY = 1e-5;

    /** How far continuous values in a file may have followed an integer that was slightly off: in all, and of their size. */
    public static final double FOLLOWED = 1e-4;

    public static final double FOLLOWED_SHARE = 1e-6;

    /** For reduced costs, the gap to a dual bound and a stated objective. It is ten times the solvers' own. */
    public static final double OPTIMALITY = 1e-6;

    /** Of the objective: a solution that is this close to a bound meets it. */
    public static final double GAP = 1e-9;

    /** Of the terms of a row or a reduced cost, in the checks that allow nothing absolute. */
    public static final double RELATIVE = 1e-11;

    /** Of the terms of a row, and in all: what data that are given to seven digits, such as 0.3333333, can miss by. */
    public static final double DATA = 5e-7;

    /** Of a sum's terms: what a few operations on doubles can lose. */
    public static final double ARITHMETIC = 1e-14;

    /** A solver's value that is this close to a bound or a round number is taken for it, if the solution then holds. */
    public static final double NOISE = 1e-9;

    /** How far arithmetic on the data may have moved a number: in all, and of its size. */
    public static final double ROUNDING = 1e-9;

    public static final double ROUNDING_SHARE = 1e-12;

    /** A number with no more significant digits than these was typed, and is no result of rounding. */
    private static final int TYPED_DIGITS = 12;

    private Tolerances() {}

    /** How far a number may be from the one that was meant: not at all for 1e-9 or 3.3, and a little for 0.1 * 3. */
    public static double rounding(double number) {
        return isExactWhole(number)
                        || !Double.isFinite(number)
                        || decimal(number).precision() <= TYPED_DIGITS
                ? 0
                : mostRounding(number);
    }

    private static double mostRounding(double number) {
        return ROUNDING + ROUNDING_SHARE * Math.abs(number);
    }

    /** Whether a number is whole, and small enough for a double to hold its neighbours too. */
    public static boolean isExactWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) < 0x1p53;
    }

    /** Whether one number is at most another, or above it only by rounding. */
    public static boolean isAtMost(double number, double limit) {
        // Counting a number's digits is slow, and most numbers are too far apart for them to matter.
        return number <= limit
                || (number - limit <= mostRounding(number) + mostRounding(limit)
                        && number - limit <= rounding(number) + rounding(limit));
    }

    /** One number less another, as they were meant: 1.1 for 3.3 less 2.2, however large the two are. */
    public static double difference(double number, double less) {
        double plain = number - less;
        if (number == 0 || less == 0 || !Double.isFinite(plain) || (isExactWhole(number) && isExactWhole(less))) {
            return plain;
        }
        double larger = Math.max(Math.abs(number), Math.abs(less));
        BigDecimal exact = decimal(number).subtract(decimal(less));
        BigDecimal round = exact.setScale(
                Numerals.EXACT_DIGITS - 1 - (int) Math.floor(Math.log10(larger)), RoundingMode.HALF_EVEN);
        boolean meant = rounding(number) + rounding(less) > 0
                && round.stripTrailingZeros().precision() <= TYPED_DIGITS
                && round.subtract(exact).abs().doubleValue() <= 4 * Math.ulp(larger);
        return (meant ? round : exact).doubleValue();
    }

    /** The number of a few digits that another misses only by rounding; or else that other. */
    public static double meant(double number) {
        double round = rounding(number) == 0
                ? number
                : decimal(number).round(new MathContext(TYPED_DIGITS / 2)).doubleValue();
        return Math.abs(round - number) <= ROUNDING * Math.min(1, Math.abs(number)) ? round : number;
    }

    /** Whether a number is what rounding left of 0, as 0.1 + 0.2 - 0.3 is. */
    public static boolean isRoundedZero(double number) {
        return Math.abs(number) < ROUNDING / 2 && rounding(number) > 0;
    }

    /** The shortest decimal that gives a finite double, which is the number as it was typed. */
    public static BigDecimal decimal(double number) {
        return new BigDecimal(Numerals.exact(number)).stripTrailingZeros();
    }
}
