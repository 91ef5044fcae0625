package mipc.routing;

import java.util.Locale;
import mipc.base.support.Tolerances;

/** How the distances of an instance are rounded, in place of what its format says. */
public enum Rounding {
    NONE,
    NEAREST,
    /** Cut off after one decimal, as in the 12th DIMACS challenge. */
    DIMACS;

    public double apply(double distance) {
        return switch (this) {
            case NONE -> distance;
            case NEAREST -> Math.floor(distance + 0.5);
            // Ten times a number that has one decimal may come out just below a whole one.
            case DIMACS -> Math.floor(10 * distance + Tolerances.ROUNDING) / 10;
        };
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
