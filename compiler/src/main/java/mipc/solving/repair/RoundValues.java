package mipc.solving.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import mipc.base.support.Numerals;

/** Chooses numbers that a person can type. */
public final class RoundValues {
    /** The digits of a repair, and those that it gets where an equation needs more. */
    public static final int DIGITS = 7;

    public static final int ALL_DIGITS = Numerals.EXACT_DIGITS;

    /** What lies beyond so many digits of a solver's value is noise. */
    private static final int RELIABLE = 11;

    private RoundValues() {}

    /** A value to so many digits, rounded {@code up} or down unless it has no more. */
    public static double outward(double value, boolean up, int digits) {
        BigDecimal meant = BigDecimal.valueOf(value).round(new MathContext(RELIABLE));
        return digits > RELIABLE && meant.stripTrailingZeros().precision() > RELIABLE - 2
                ? Numerals.rounded(value)
                : meant.round(new MathContext(digits, up ? RoundingMode.CEILING : RoundingMode.FLOOR))
                                .doubleValue()
                        + 0.0;
    }

    /** The number with the fewest digits near the middle of two. Of two that are far apart, that is the middle of their logarithms. */
    public static double between(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        boolean far = one * other > 0 && Math.max(one / other, other / one) > 4;
        double middle = far ? Math.signum(one) * Math.sqrt(one * other) : low + (high - low) / 2;
        double reach = Math.min(middle - low, high - middle) * 0.8;
        for (int digits = 1; digits < ALL_DIGITS; digits++) {
            double round =
                    BigDecimal.valueOf(middle).round(new MathContext(digits)).doubleValue();
            if (Math.abs(round - middle) <= reach) {
                return round;
            }
        }
        return middle;
    }
}
