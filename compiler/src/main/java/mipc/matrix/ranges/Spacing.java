package mipc.matrix.ranges;

import mipc.base.support.Tolerances;

/** The largest number of which some others are all multiples, as Euclid finds it for decimals too. */
public final class Spacing {
    /** That of no numbers but 0. */
    public static final double ANY = 0;

    /** That of numbers which have none that is coarse enough. */
    static final double NONE = Double.NaN;

    /** A finer one would be lost in the solvers' tolerances. */
    private static final double FINEST = 1e-4;

    private Spacing() {}

    static double common(double a, double b) {
        double larger = Math.max(Math.abs(a), Math.abs(b));
        double smaller = Math.min(Math.abs(a), Math.abs(b));
        if (smaller == 0 || !Double.isFinite(larger)) {
            return larger == 0 || (larger >= FINEST && Double.isFinite(larger)) ? larger : NONE;
        }
        double step = larger;
        for (double rest = smaller; rest >= FINEST / 2; ) {
            double remainder = Math.abs(Math.IEEEremainder(step, rest));
            step = rest;
            rest = remainder;
        }
        // The remainders gather the errors of decimals, so the result is taken afresh from one of the numbers.
        step = smaller / Math.rint(smaller / step);
        step = Math.abs(step - Math.rint(step)) < Tolerances.ROUNDING_SHARE ? Math.rint(step) : step;
        double miss = Math.abs(Math.IEEEremainder(larger, step));
        return step >= FINEST * 0.99 && miss <= Math.min(10 * Tolerances.ARITHMETIC * larger, FINEST * step)
                ? step
                : NONE;
    }
}
