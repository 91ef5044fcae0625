package mipc.base.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text and back, the same on every platform and JDK. */
public final class Numerals {
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** A whole number of so many digits is exact as a double. */
    public static final int EXACT_DIGITS = 15;

    private Numerals() {}

    /** The language holds Infinity as the largest double. */
    public static double clamped(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        String text = DoubleToDecimal.toString(value);
        return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
    }

    /** Ten digits, for people: enough to compare, too few to show rounding noise. */
    public static String brief(double value) {
        return general(value, 10);
    }

    /** A number as MathProg turns it into text: C's {@code %.15g}, which shows the sign of a zero. */
    public static String mathProg(double value) {
        return value == 0 && hasMinus(value) ? "-0" : general(value, 15);
    }

    /** Whether a number is negative, or a negative zero. */
    public static boolean hasMinus(double value) {
        return Double.doubleToRawLongBits(value) < 0;
    }

    /** A count with thousands separators. */
    public static String count(double value) {
        if (value >= 1e16) {
            return Double.isFinite(value) ? general(value, 3) : "more than 1e308";
        }
        StringBuilder digits = new StringBuilder(Long.toString((long) value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** An estimated count, to two digits. */
    public static String roughly(double value) {
        return count(Math.rint(rounded(value, 2)));
    }

    /** C's {@code %.*f}. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** C's {@code %.*e}. */
    public static String scientific(double value, int decimals) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** C's {@code %.*g}. */
    public static String general(double value, int digits) {
        if (!Double.isFinite(value)) {
            return exact(value);
        }
        if (value == Math.rint(value) && Math.abs(value) < POWERS[Math.min(digits, 15)]) {
            return Long.toString((long) value);
        }
        String text = generalWithZeros(value, digits);
        int end = text.indexOf('e') < 0 ? text.length() : text.indexOf('e');
        int keep = end;
        if (text.indexOf('.') >= 0) {
            while (text.charAt(keep - 1) == '0') {
                keep--;
            }
            keep -= text.charAt(keep - 1) == '.' ? 1 : 0;
        }
        return text.substring(0, keep) + text.substring(end);
    }

    /** The double nearest to a finite number's first {@link #EXACT_DIGITS} digits, as {@code %.15g} would print them. */
    public static double rounded(double value) {
        double size = Math.abs(value);
        int decimals = 0;
        while (decimals + 1 < POWERS.length && size * POWERS[decimals] < POWERS[EXACT_DIGITS - 1]) {
            decimals++;
        }
        double scaled = size * POWERS[decimals];
        if (scaled < POWERS[EXACT_DIGITS - 1] || scaled >= POWERS[EXACT_DIGITS]) {
            return parse(general(value, EXACT_DIGITS));
        }
        // What the product has lost is too small to matter, except where it has become a tie.
        double digits = Math.rint(scaled);
        double lost = Math.abs(scaled - digits) == 0.5 ? Math.fma(size, POWERS[decimals], -scaled) : 0;
        return Math.copySign((lost == 0 ? digits : scaled + Math.copySign(0.5, lost)) / POWERS[decimals], value);
    }

    /** A number to so many significant digits. One that is not finite stays as it is. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value) ? parse(general(value, digits)) : value;
    }

    /** C's {@code %#.*g}. */
    public static String generalWithZeros(double value, int digits) {
        int exponent = exponent(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
        return exponent < -4 || exponent >= digits
                ? scientific(value, digits - 1)
                : fixed(value, digits - 1 - exponent);
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    public static double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** The number that {@link #exact} spells in this way, or NaN: 7 is one, and 007 is none. */
    public static double parseExact(String text) {
        double number = parse(text);
        return Double.isFinite(number) && exact(number).equals(text) ? number : Double.NaN;
    }

    /** The value of a decimal numeral, or NaN if the stretch is anything else. */
    public static double parse(String text, int from, int to) {
        int at = from;
        boolean negative = at < to && text.charAt(at) == '-';
        at += negative || (at < to && text.charAt(at) == '+') ? 1 : 0;
        long mantissa = 0;
        int digits = 0;
        int decimals = -1;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
                decimals += decimals >= 0 ? 1 : 0;
            } else if (c == '.' && decimals < 0) {
                decimals = 0;
            } else {
                break;
            }
        }
        if (digits == 0 || (at < to && !isExponent(text, at, to))) {
            return Double.NaN;
        }
        if (at < to || digits > EXACT_DIGITS) {
            // As in glpsol, a numeral too small for full precision is 0.
            double value = Double.parseDouble(text.substring(from, to));
            return Math.abs(value) < Double.MIN_NORMAL && value != 0 ? 0 : value;
        }
        return decimal(negative, mantissa, Math.max(decimals, 0));
    }

    /** The same for bytes of ASCII. Most numerals in a model file are short, and need no string. */
    public static double parse(byte[] text, int from, int to) {
        boolean negative = text[from] == '-';
        int first = negative || text[from] == '+' ? from + 1 : from;
        long digits = 0;
        int point = -1;
        int at = first;
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int count = to - first - (point < 0 ? 0 : 1);
        if (at < to || count <= 0 || count > EXACT_DIGITS) {
            return parse(new String(text, from, to - from, ISO_8859_1));
        }
        return point < 0 ? (double) (negative ? -digits : digits) : decimal(negative, digits, to - 1 - point);
    }

    /** The value of at most {@link #EXACT_DIGITS} digits, of which some follow the point. */
    public static double decimal(boolean negative, long digits, int decimals) {
        // Both operands are exact, so the quotient is correctly rounded.
        double value = (double) digits / POWERS[decimals];
        return negative ? -value : value;
    }

    private static boolean isExponent(String text, int from, int to) {
        int at = from + 1;
        at += at < to && (text.charAt(at) == '+' || text.charAt(at) == '-') ? 1 : 0;
        boolean valid = (text.charAt(from) == 'e' || text.charAt(from) == 'E') && at < to;
        for (; at < to; at++) {
            valid &= text.charAt(at) >= '0' && text.charAt(at) <= '9';
        }
        return valid;
    }

    /** The value of a quotient of two numerals, such as 7/3, as SCIP writes exact numbers; or NaN. */
    public static double fraction(String text) {
        int bar = text.indexOf('/');
        double quotient = bar < 0 ? Double.NaN : parse(text, 0, bar) / parse(text, bar + 1, text.length());
        return Double.isFinite(quotient) ? quotient : Double.NaN;
    }
}
