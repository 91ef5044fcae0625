package mipc.language.ground.blocks;

import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.RowForm;
import mipc.language.ir.Entity;
import mipc.matrix.Bounds;

/** Turns the model's bounds into ones that all solvers read alike, and warns once for a family; or keeps them as stated. */
final class PortableBounds {

    private final Entity family;
    private final boolean asStated;
    private volatile boolean sawHuge;

    PortableBounds(Entity family, GroundingOptions options) {
        this.asStated = options.isGlpsol();
        this.family = family;
    }

    boolean accepts(double lower, double upper) {
        return Bounds.areValid(lower, upper) || (asStated && lower < RowForm.INFINITE && upper > -RowForm.INFINITE);
    }

    /** Whether a row with these bounds and so many terms is left out. */
    boolean drops(int terms, double lower, double upper) {
        return !asStated && Bounds.alwaysHold(terms, lower, upper);
    }

    Failure invalid(String label, double lower, double upper) {
        return Bounds.invalid(family.span(), label, lower, upper);
    }

    double portable(double bound) {
        if (Math.abs(bound) < (asStated ? RowForm.INFINITE : Bounds.HUGE)) {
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
