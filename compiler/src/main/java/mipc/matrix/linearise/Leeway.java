package mipc.matrix.linearise;

import mipc.matrix.formula.Interval;

/**
 * What the rows must see to for the linear form that stands in for a value. Every stand-in can equal its value. Where the model
 * gains nothing from an error to one side, the rows need not rule it out, which is what spares a convex use its binaries.
 */
enum Leeway {
    /** It may be too high, but never too low. */
    ABOVE,
    /** It may be too low, but never too high. */
    BELOW,
    NONE;

    /** What is left for something that enters with this weight. */
    Leeway times(double weight) {
        return weight >= 0 || this == NONE ? this : this == ABOVE ? BELOW : ABOVE;
    }

    /** The same for a weight of which only the range is known. */
    Leeway times(Interval weights) {
        return weights.lower() >= 0 ? this : weights.upper() <= 0 ? times(-1) : NONE;
    }

    /** That of the form in a row with some bounds. */
    static Leeway in(Interval bounds) {
        return bounds.isFinite() ? NONE : Double.isFinite(bounds.upper()) ? ABOVE : BELOW;
    }
}
