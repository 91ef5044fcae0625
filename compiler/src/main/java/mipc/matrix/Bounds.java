package mipc.matrix;

import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;

/** Which bounds a row or a column can have, so that a written file states them for all solvers. */
public final class Bounds {
    /** HiGHS takes anything from here on for infinity, and GLPK nothing. */
    public static final double HUGE = 1e20;

    private Bounds() {}

    /** Whether a row of so many terms holds whatever the variables are. Rounding must not make one without any a contradiction. */
    public static boolean alwaysHold(int terms, double lower, double upper) {
        return terms == 0 ? Tolerances.isAtMost(lower, 0) && Tolerances.isAtMost(0, upper) : areAbsent(lower, upper);
    }

    public static boolean areAbsent(double lower, double upper) {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }

    public static boolean areValid(double lower, double upper) {
        return lower <= upper && lower < HUGE && upper > -HUGE;
    }

    private static Failure crossed(Span place, String label, double lower, double upper) {
        return Numerals.brief(lower).equals(Numerals.brief(upper))
                ? Problem.CROSSED_BOUNDS.at(place, label, Numerals.exact(lower), Numerals.exact(upper))
                : Problem.CROSSED_BOUNDS.at(place, label, Numerals.brief(lower), Numerals.brief(upper));
    }

    public static Failure invalid(Span place, String label, double lower, double upper) {
        return lower > upper && lower < HUGE && upper > -HUGE
                ? crossed(place, label, lower, upper)
                : Problem.INFINITE_BOUND.at(place, label, Numerals.brief(lower < HUGE ? upper : lower));
    }
}
