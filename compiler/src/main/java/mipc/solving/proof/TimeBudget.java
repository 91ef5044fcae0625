package mipc.solving.proof;

import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;

/**
 * How long each kind of further solve may take. Only the repair of a wrong answer may use all the time that is left.
 *
 * @param first the seconds that the first solve took
 */
record TimeBudget(Deadline deadline, double first) {
    /** The most terms and columns of a tiny model, which gets any check in full, and of a small one. */
    private static final int TINY = 100;

    private static final int SMALL = 1000;

    /** A first solve within this time leaves the user waiting for the start of Java, and not for the solver. */
    private static final double QUICK_SECONDS = 0.25;

    static boolean isTiny(Matrix matrix) {
        return matrix.nonzeros() + matrix.columnCount() <= TINY;
    }

    static boolean isSmall(Matrix matrix) {
        return matrix.nonzeros() + matrix.columnCount() <= SMALL;
    }

    /** For a second opinion on an optimum that nothing speaks against. */
    Deadline opinion(Matrix matrix, boolean delicate) {
        boolean quick = isTiny(matrix)
                || (first < QUICK_SECONDS && (isSmall(matrix) || hasGeneralIntegers(matrix)))
                || (!matrix.formulas().isEmpty() && first < 1);
        return share(delicate ? 1 + first / 4 : (quick ? 1 : 0.01) + first / 20);
    }

    /** HiGHS 1.12 can lose the optimum of such a model when it presolves again during its search. */
    private static boolean hasGeneralIntegers(Matrix matrix) {
        return MatrixSize.of(matrix).integer() > 0;
    }

    /** For a second opinion on the word that there is no solution, which leaves the user with nothing if it is wrong. */
    Deadline denial() {
        return share(3 + first);
    }

    /** For the proof of an answer that may well be right, but that the first solve has not shown to be. */
    Deadline confirmation() {
        return share(5 + 2 * first);
    }

    /** The same with everything kept to the time of a second opinion. */
    TimeBudget brief() {
        return new TimeBudget(share(1 + first / 4), first);
    }

    private Deadline share(double seconds) {
        return deadline.within(Math.min(seconds, deadline.remaining() / 2));
    }
}
