package mipc.ground.blocks;

import mipc.ground.declared.RowForm;
import mipc.ir.Entity;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.support.Monitor;
import mipc.support.Numerals;

/** Turns the model's bounds into ones that all solvers read alike, and warns once for a family. */
public final class PortableBounds {
    /** HiGHS takes anything from here on for infinity, and GLPK nothing. */
    public static final double HUGE = 1e20;

    private final Entity family;
    private volatile boolean sawHuge;

    PortableBounds(Entity family) {
        this.family = family;
    }

    static boolean areValid(double lower, double upper) {
        return lower <= upper && lower < HUGE && upper > -HUGE;
    }

    Failure invalid(String label, double lower, double upper) {
        return lower > upper && lower < HUGE && upper > -HUGE
                ? Problem.CROSSED_BOUNDS.at(family.span(), label, Numerals.brief(lower), Numerals.brief(upper))
                : Problem.INFINITE_BOUND.at(family.span(), label, Numerals.brief(lower < HUGE ? upper : lower));
    }

    double portable(double bound) {
        if (Math.abs(bound) < HUGE) {
            return bound;
        }
        if (Math.abs(bound) < RowForm.INFINITE) {
            sawHuge = true;
        }
        return Math.copySign(Double.POSITIVE_INFINITY, bound);
    }

    void warn(Monitor monitor) {
        if (sawHuge) {
            monitor.warn(Problem.HUGE_BOUND.warning(family.span(), family.name()));
        }
    }
}
