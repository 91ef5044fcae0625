package mipc.solving.proof;

import java.util.List;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.solver.SolverOptions;

/**
 * A solver's own answer, with what bears on believing its search.
 *
 * @param solution in the terms of the original model
 * @param limits the user's options that speak of values of the objective
 * @param mayStopEarly whether the user has let the solver stop short of a proof
 * @param isDelicate whether the numbers that it was given are ones on which solvers often err
 * @param doubt why its search proves nothing, as a clause; empty if it counts
 */
record FirstAnswer(Solution solution, List<String> limits, boolean mayStopEarly, boolean isDelicate, String doubt) {
    /** A small model is cheap to search again, so its first solve is believed less readily. */
    private static final double SMALL_MODEL_SPREAD = 1e7;

    static FirstAnswer of(Solution solution, Conditioned given, SolverOptions options) {
        Matrix matrix = given.matrix();
        boolean ordinary = Magnitudes.of(matrix).areOrdinary();
        double spread = ordinary || !matrix.hasIntegers() ? 1 : Magnitudes.spread(matrix);
        List<String> weakening = options.own().weakening(matrix.objective().scale(matrix.columnCount()) != 1);
        String doubt = !weakening.isEmpty()
                ? "under the option " + String.join(", ", weakening) + " the solver's search proves nothing"
                : spread >= (TimeBudget.isSmall(matrix) ? SMALL_MODEL_SPREAD : IntegerProof.BELIEVED_SPREAD)
                        ? "its numbers are " + Numerals.general(spread, 1)
                                + " times apart, which is more than a solver can tell apart"
                        : "";
        return new FirstAnswer(
                solution,
                options.own().aboutObjective(),
                options.gap() > 0
                        || solution.status() == SolverStatus.FEASIBLE
                        || !options.own().aboutObjective().isEmpty()
                        || options.own().allowGap(),
                !ordinary,
                doubt);
    }

    /** Whether the solver's values had the objective that the incumbent has, so that nothing needed repair. */
    boolean isAsGoodAs(Incumbent incumbent) {
        Solution.Point point = solution.point();
        // A repair by less than this share only takes out what the solver's tolerances allowed.
        return point != null && incumbent.isWithinGap(incumbent.order().value(point.values()), Tolerances.OPTIMALITY);
    }
}
