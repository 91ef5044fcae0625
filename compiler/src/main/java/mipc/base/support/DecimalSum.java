package mipc.base.support;

import java.math.BigDecimal;

/**
 * A sum of products that is exact for numbers as they were typed, so that what is small beside its terms survives.
 *
 * <pre>{@code
 * 1e10 less 9999999998.9    is 1.1, where doubles give 1.10000038
 * 1 less 3 times 1 / 3      is 0, since a third has been rounded already
 * }</pre>
 */
public final class DecimalSum {
    private BigDecimal total = BigDecimal.ZERO;

    /** How far it may be off, because some factors had been rounded. */
    private double doubt;

    public void add(double weight, double value) {
        if (weight != 0 && value != 0) {
            BigDecimal first = Tolerances.decimal(weight);
            BigDecimal second = Tolerances.decimal(value);
            total = total.add(first.multiply(second));
            doubt += (isRounded(first) ? error(weight) * Math.abs(value) : 0)
                    + (isRounded(second) ? 2 * Math.ulp(weight * value) : 0);
        }
    }

    /** How far the result of {@link #takenFrom} may be off. */
    public double doubt(double limit) {
        return doubt + (Double.isFinite(limit) && isRounded(Tolerances.decimal(limit)) ? error(limit) : 0);
    }

    /** A limit less this sum. What is left within the doubt is 0. */
    public double takenFrom(double limit) {
        if (Double.isInfinite(limit) || (total.signum() == 0 && doubt == 0)) {
            return limit;
        }
        double rest = Tolerances.decimal(limit).subtract(total).doubleValue();
        return Math.abs(rest) <= doubt(limit) ? 0 : rest;
    }

    /** Of a datum that was computed. */
    private static double error(double datum) {
        return Tolerances.isRoundedZero(datum)
                ? Math.min(Math.abs(datum), Tolerances.ROUNDING_SHARE)
                : 4 * Math.ulp(datum) + Math.min(Tolerances.ROUNDING, Tolerances.ROUNDING_SHARE * Math.abs(datum));
    }

    private static boolean isRounded(BigDecimal number) {
        return number.precision() > Numerals.EXACT_DIGITS && number.scale() > 0;
    }
}
