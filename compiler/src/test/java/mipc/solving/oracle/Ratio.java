package mipc.solving.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** An exact rational number. The denominator is positive. */
record Ratio(BigDecimal numerator, BigDecimal denominator) {
    static Ratio of(BigDecimal numerator, BigDecimal denominator) {
        return denominator.signum() > 0
                ? new Ratio(numerator, denominator)
                : new Ratio(numerator.negate(), denominator.negate());
    }

    boolean isBelow(Ratio other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator)) < 0;
    }

    BigDecimal rounded(RoundingMode mode) {
        return numerator.divide(denominator, 0, mode);
    }

    BigDecimal decimal() {
        return numerator.divide(denominator, MathContext.DECIMAL128);
    }
}
