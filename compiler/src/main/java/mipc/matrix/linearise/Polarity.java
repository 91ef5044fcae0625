package mipc.matrix.linearise;

import mipc.matrix.formula.Interval;

/**
 * The side on which the auxiliary variable for a value may err. It can always equal the value. Where the model gains nothing
 * from an error to one side, the rows need not rule it out, which is what spares a convex use its binaries.
 */
enum Polarity {
    /** It may be too high, but never too low. */
    ABOVE,
    /** It may be too low, but never too high. */
    BELOW,
    EXACT;

    /** What is left for something that enters with this weight. */
    Polarity times(double weight) {
        return weight >= 0 || this == EXACT ? this : this == ABOVE ? BELOW : ABOVE;
    }

    /** The same for a weight of which only the range is known. */
    Polarity times(Interval weights) {
        return weights.lower() >= 0 ? this : weights.upper() <= 0 ? times(-1) : EXACT;
    }

    /** That of the form in a row with some bounds. */
    static Polarity in(Interval bounds) {
        return bounds.isFinite() ? EXACT : Double.isFinite(bounds.upper()) ? ABOVE : BELOW;
    }
}
