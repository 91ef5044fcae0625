package mipc.formats.emit.spell;

/**
 * Writes the shortest numeral that reads back as a double, for the sizes that need no exponent. The library that does this
 * for all sizes makes a string of each, which takes three times as long, and a dense model is mostly such numbers.
 *
 * <pre>{@code
 * 0.3, scaled to 17 digits    is 29999999999999998.9, and stands for all within 2.8 of that
 * a multiple of 100           is among them: 30000000000000000, so the numeral is 0.3
 * otherwise                   it would be the nearest multiple of 10 among them, or else the nearest integer
 * }</pre>
 */
final class PlainDecimal {
    private static final double[] DECADES = {1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};

    /** The decimals that give 17 digits in the first decade. */
    private static final int MOST_DECIMALS = 19;

    private static final int GROUP_DIGITS = 9;
    private static final long GROUP = 1_000_000_000;

    /** Half of each power of ten, since the last power does not fit a long. */
    private static final long[] HALVES = new long[MOST_DECIMALS + 1];

    static {
        for (int k = 1; k < HALVES.length; k++) {
            HALVES[k] = k == 1 ? 5 : 10 * HALVES[k - 1];
        }
    }

    private PlainDecimal() {}

    /** Appends a number that is not an integer. False, with nothing written, for other sizes and for a tie. */
    static boolean write(double value, ByteOutput out) {
        double size = Math.abs(value);
        if (!(size >= DECADES[0] && size < DECADES[DECADES.length - 1])) {
            return false;
        }
        int decimals = MOST_DECIMALS;
        while (size >= DECADES[MOST_DECIMALS - decimals + 1]) {
            decimals--;
        }
        long digits = shortest(Double.doubleToRawLongBits(size), HALVES[decimals]);
        if (digits < 0) {
            return false;
        }
        out.reserve(2 + ByteOutput.DIGITS + MOST_DECIMALS);
        byte[] target = out.array;
        int at = out.size;
        if (value < 0) {
            target[at++] = '-';
        }
        int whole = (int) size;
        at = ByteOutput.digits(whole, target, at);
        target[at++] = '.';
        long fraction = digits - 2L * whole * HALVES[decimals];
        long high = fraction / GROUP;
        at = ByteOutput.padded((int) high, decimals - GROUP_DIGITS, target, at);
        if (fraction != high * GROUP) {
            at = ByteOutput.padded((int) (fraction - high * GROUP), GROUP_DIGITS, target, at);
        }
        while (target[at - 1] == '0') {
            at--;
        }
        out.size = at;
        return true;
    }

    /** All of this is exact. The ends of the interval have too many binary places ever to be integers. */
    private static long shortest(long bits, long half) {
        int places = 1075 - (int) (bits >>> 52);
        long twice = 2 * ((bits & ((1L << 52) - 1)) | 1L << 52);
        long low = twice * half;
        long scaled = Math.multiplyHigh(twice, half) << -places | low >>> places;
        long rest = low & ((1L << places) - 1);
        long below = scaled + ((rest - half) >> places);
        long above = scaled + ((rest + half) >>> places);
        long hundreds = above - above % 100;
        if (hundreds > below) {
            return hundreds;
        }
        long last = scaled % 10;
        long tens = scaled - last + (last < 5 ? 0 : 10);
        if (tens > below && tens <= above) {
            return last == 5 && rest == 0 ? -1 : tens;
        }
        return rest == 1L << (places - 1) ? -1 : scaled + (rest >>> (places - 1));
    }
}
