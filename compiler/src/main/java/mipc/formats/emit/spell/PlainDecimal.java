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

    private static final int DIGITS = 17;

    /** A group of eight digits. */
    private static final int GROUP = 100_000_000;

    /** Most data have so few decimals that they are a whole number of these parts. */
    private static final int PARTS = 10_000;

    /** The most bytes that are touched. */
    static final int ROOM = 32;

    /** Half of each power of ten, since the last power does not fit a long. */
    private static final long[] HALVES = new long[MOST_DECIMALS + 1];

    /** The four digits of each number below {@link #PARTS}. Working them out takes a chain of multiplications. */
    private static final int[] FOURS = new int[PARTS];

    static {
        int[] fours = FOURS;
        fours[0] = 0x30303030;
        for (int known = 1, one = 1; known < PARTS; known *= 10, one <<= Byte.SIZE) {
            for (int k = known, end = 10 * known; k < end; k++) {
                fours[k] = fours[k - known] + one;
            }
        }
        for (int k = 1; k < HALVES.length; k++) {
            HALVES[k] = k == 1 ? 5 : 10 * HALVES[k - 1];
        }
    }

    private PlainDecimal() {}

    /** Writes a number that is not an integer, and gives the offset after it; or -1 for other sizes and for a tie. */
    static int write(double value, byte[] target, int from) {
        double size = Math.abs(value);
        if (!(size >= DECADES[0] && size < DECADES[DECADES.length - 1])) {
            return -1;
        }
        target[from] = '-';
        int at = value < 0 ? from + 1 : from;
        int whole = (int) size;
        double scaled = (size - whole) * PARTS;
        int parts = (int) (scaled + 0.5);
        // The first test spares most other numbers the division.
        if (Math.abs(scaled - parts) < 1e-3 && ((double) whole * PARTS + parts) / PARTS == size) {
            at = ByteOutput.digits(whole, target, at);
            target[at] = '.';
            four(parts, target, at + 1);
            at += 5;
        } else {
            at = inFull(size, target, at);
        }
        while (at > 0 && target[at - 1] == '0') {
            at--;
        }
        return at;
    }

    private static int inFull(double size, byte[] target, int from) {
        int decade = size < 1 ? 0 : 3;
        while (size >= DECADES[decade + 1]) {
            decade++;
        }
        // The digits before the point are moved into their place afterwards.
        int before = decade - 2;
        int at = before > 0 ? from + 1 : from + 2 - before;
        if (!shortest(Double.doubleToRawLongBits(size), HALVES[MOST_DECIMALS - decade], target, at)) {
            return -1;
        }
        for (int k = from; k < (before > 0 ? from + before : at); k++) {
            target[k] = before > 0 ? target[k + 1] : (byte) '0';
        }
        target[from + Math.max(1, before)] = '.';
        return at + DIGITS;
    }

    /** All of this is exact. The ends of the interval have too many binary places ever to be integers. */
    private static boolean shortest(long bits, long half, byte[] target, int at) {
        int places = 1075 - (int) (bits >>> 52);
        long twice = 2 * ((bits & ((1L << 52) - 1)) | 1L << 52);
        long low = twice * half;
        long scaled = Math.multiplyHigh(twice, half) << -places | low >>> places;
        long rest = low & ((1L << places) - 1);
        // Java's quick compiler divides longs by a call, so the last eight digits are split off by an estimate that is
        // then mended.
        int first = (int) (scaled * (1.0 / GROUP)) - 1;
        int last = (int) (scaled - (long) first * GROUP);
        int chosen = choose(
                last, last + (int) ((rest - half) >> places), last + (int) ((rest + half) >>> places), rest, places);
        if (chosen < 0) {
            return false;
        }
        for (; chosen >= GROUP; chosen -= GROUP) {
            first++;
        }
        int leading = (int) ((first * 1_441_151_881L) >>> 57);
        target[at] = (byte) ('0' + leading);
        eight(first - leading * GROUP, target, at + 1);
        eight(chosen, target, at + 9);
        return true;
    }

    /** The roundest integer above one and up to another, for a number of which the whole part and the rest are given. */
    private static int choose(int whole, int below, int above, long rest, int places) {
        int hundreds = 100 * (int) ((above * 1_374_389_535L) >>> 37);
        if (hundreds > below) {
            return hundreds;
        }
        int last = whole - 10 * (int) ((whole * 0xCCCCCCCDL) >>> 35);
        int tens = whole - last + (last < 5 ? 0 : 10);
        if (tens > below && tens <= above) {
            return last == 5 && rest == 0 ? -1 : tens;
        }
        return rest == 1L << (places - 1) ? -1 : whole + (int) (rest >>> (places - 1));
    }

    /** The same as {@link #four} twice, which the quick compiler would not inline. */
    private static void eight(int group, byte[] target, int at) {
        int high = (int) ((group * 109_951_163L) >>> 40);
        int first = FOURS[high];
        int second = FOURS[group - high * PARTS];
        target[at + 7] = (byte) second;
        target[at + 6] = (byte) (second >> 8);
        target[at + 5] = (byte) (second >> 16);
        target[at + 4] = (byte) (second >> 24);
        target[at + 3] = (byte) first;
        target[at + 2] = (byte) (first >> 8);
        target[at + 1] = (byte) (first >> 16);
        target[at] = (byte) (first >> 24);
    }

    private static void four(int number, byte[] target, int at) {
        int digits = FOURS[number];
        target[at + 3] = (byte) digits;
        target[at + 2] = (byte) (digits >> 8);
        target[at + 1] = (byte) (digits >> 16);
        target[at] = (byte) (digits >> 24);
    }
}
