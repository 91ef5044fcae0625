package mipc.matrix;

import mipc.source.Failure;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.support.Numerals;

/** Which bounds a row or a column can have, so that a written file states them for all solvers. */
public final class Bounds {
    /** HiGHS takes anything from here on for infinity, and GLPK nothing. */
    public static final double HUGE = 1e20;

    /** Rounding in the data must not turn a row without variables into a contradiction. */
    private static final double SLACK = 1e-9;

    private Bounds() {}

    /** Whether a row of so many terms holds whatever the variables are. */
    public static boolean alwaysHold(int terms, double lower, double upper) {
        return terms == 0 ? lower <= SLACK && upper >= -SLACK : areAbsent(lower, upper);
    }

    public static boolean areAbsent(double lower, double upper) {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }

    public static boolean areValid(double lower, double upper) {
        return lower <= upper && lower < HUGE && upper > -HUGE;
    }

    public static Failure invalid(Span place, String label, double lower, double upper) {
        return lower > upper && lower < HUGE && upper > -HUGE
                ? Problem.CROSSED_BOUNDS.at(place, label, Numerals.brief(lower), Numerals.brief(upper))
                : Problem.INFINITE_BOUND.at(place, label, Numerals.brief(lower < HUGE ? upper : lower));
    }
}
