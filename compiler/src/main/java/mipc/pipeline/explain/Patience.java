package mipc.pipeline.explain;

import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.solving.conflict.IisSearch;

/**
 * How long each step of an explanation may take. That is a share of the time that the verdict took, so that the whole run stays
 * within a few solves. A small model gets a few seconds, which lets nearly all of them finish every step.
 *
 * @param spent the seconds for compiling and solving
 * @param insists whether the conflict is to be written, and so is worth making irreducible
 */
public record Patience(Deadline deadline, double spent, boolean insists) {
    private static final int MOST_SMALL_TERMS = 20_000;

    /** A small model counts as if it had taken this long, and any other as if it had taken a third of that. */
    private static final double SMALL_SECONDS = 2;

    static boolean isSmall(Matrix matrix) {
        return matrix.nonzeros() <= MOST_SMALL_TERMS;
    }

    Patience suiting(Matrix matrix) {
        return new Patience(deadline, Math.max(spent, isSmall(matrix) ? SMALL_SECONDS : SMALL_SECONDS / 3), insists);
    }

    double forDeletion() {
        return insists ? IisSearch.SECONDS : Math.min(IisSearch.SECONDS, 1.5 * spent);
    }

    Deadline forFirstRepair() {
        return deadline.within(2 * spent);
    }

    /** It counts from the same moment as the time for the first. */
    Deadline forFurtherRepairs() {
        return deadline.within(0.7 * spent);
    }

    /** Each repair gets at least a moment, which is all that a small model needs. */
    Deadline forNarrowing(Deadline due) {
        return deadline.within(Math.max(due.remaining(), 0.15));
    }

    Deadline forLastResort() {
        return deadline.within(spent);
    }
}
