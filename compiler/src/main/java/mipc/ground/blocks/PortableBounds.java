package mipc.ground.blocks;

import mipc.ground.declared.RowForm;
import mipc.ir.Entity;
import mipc.matrix.Bounds;
import mipc.source.Failure;
import mipc.source.Problem;
import mipc.support.Monitor;

/** Turns the model's bounds into ones that all solvers read alike, and warns once for a family. */
final class PortableBounds {

    private final Entity family;
    private volatile boolean sawHuge;

    PortableBounds(Entity family) {
        this.family = family;
    }

    Failure invalid(String label, double lower, double upper) {
        return Bounds.invalid(family.span(), label, lower, upper);
    }

    double portable(double bound) {
        if (Math.abs(bound) < Bounds.HUGE) {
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
