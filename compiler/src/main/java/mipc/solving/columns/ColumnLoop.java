package mipc.solving.columns;

import java.util.function.DoubleConsumer;
import mipc.base.system.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves a restricted master, adds the columns that its dual values price below 0, and repeats from the last basis.
 *
 * <pre>{@code
 * round 1    the master gives 120, and the quick search finds columns that cost 9 less than their rows are worth
 * round 2    it gives 104, the quick search finds none, and the exact one finds one at -2
 *            with at most 3 columns in a solution, the Lagrangian bound is 104 - 3 * 2 = 98
 * round 3    it gives 103, and the exact search finds none, so the bound is 103
 * }</pre>
 *
 * <p>Dual values swing widely from round to round. So the quick searches get a point between them and the best so far, after
 * Wentges (1997), "Weighted Dantzig-Wolfe decomposition for linear mixed-integer programming".
 */
public final class ColumnLoop<C extends MasterColumn, R extends MasterRow<C>> {

    /** The weight of the best point so far. */
    private static final double SMOOTHING = 0.6;

    /** A master is cut down to so many columns for each row, once it has twice as many. */
    private static final int COLUMNS_FOR_EACH_ROW = 5;

    /** By then the penalty would drown the costs. */
    private static final int MOST_RAISES = 9;

    private final RestrictedMaster<C, R> master;
    private final Pricer<C, R> pricer;
    private final Deadline deadline;
    private final DoubleConsumer told;
    private double bound = Double.NEGATIVE_INFINITY;
    private double latestBound = Double.NEGATIVE_INFINITY;
    private @Nullable DualPoint<R> centre;
    private double centreValue = Double.NEGATIVE_INFINITY;
    private int stage;

    /**
     * The end of a loop.
     *
     * @param bound the best Lagrangian bound, which holds however the loop has ended
     * @param optimum the solution over all columns; null if the bound has passed the cutoff, or if the loop had to give up
     * @param base what any solution costs at least besides the reduced cost of one of its columns, by that optimum's dual values
     */
    public record PricingResult<C, R extends MasterRow<C>>(
            double bound, @Nullable MasterSolution<C, R> optimum, double base) {}

    private ColumnLoop(RestrictedMaster<C, R> master, Pricer<C, R> pricer, Deadline deadline, DoubleConsumer told) {
        this.master = master;
        this.pricer = pricer;
        this.deadline = deadline;
        this.told = told;
    }

    /** Each better bound is {@code told}. One above the {@code cutoff} ends the loop. */
    public static <C extends MasterColumn, R extends MasterRow<C>> PricingResult<C, R> run(
            RestrictedMaster<C, R> master, Pricer<C, R> pricer, double cutoff, Deadline deadline, DoubleConsumer told) {
        ColumnLoop<C, R> loop = new ColumnLoop<>(master, pricer, deadline, told);
        MasterSolution<C, R> optimum = loop.run(cutoff);
        return new PricingResult<>(loop.bound, optimum, loop.latestBound);
    }

    private @Nullable MasterSolution<C, R> run(double cutoff) {
        double trimmedAt = Double.POSITIVE_INFINITY;
        for (int raises = 0; raises <= MOST_RAISES && !deadline.hasPassed(); ) {
            MasterSolution<C, R> solution = master.solve(deadline);
            if (solution == null) {
                return null;
            }
            int enough = COLUMNS_FOR_EACH_ROW * Math.max(100, master.rowCount());
            // Columns go only while the objective falls, so that the loop cannot cycle.
            if (master.columnCount() > 2 * enough && solution.objective() < trimmedAt - master.tolerance()) {
                master.keepBestColumns(enough);
                trimmedAt = solution.objective();
            }
            int added = addColumns(solution);
            if (added < 0 || bound > cutoff) {
                return null;
            }
            if (added == 0 && !solution.artificial()) {
                return solution;
            }
            if (added == 0) {
                master.raisePenalty();
                raises++;
                trimmedAt = Double.POSITIVE_INFINITY;
                stage = 0;
            }
        }
        return null;
    }

    /** How many it has added: 0 only if an exact search has found none, and -1 if a search gave up. */
    private int addColumns(MasterSolution<C, R> solution) {
        int last = pricer.stages() - 1;
        // After an exact search, a quick one is mostly enough again.
        for (stage = Math.min(stage, Math.max(0, last - 1)); ; stage++) {
            DualPoint<R> best = centre;
            boolean smooth = best != null && stage < last;
            for (double weight = smooth ? SMOOTHING : 0; weight >= 0; weight = weight > 0 ? 0 : -1) {
                DualPoint<R> point =
                        best == null ? solution.duals() : solution.duals().towards(best, weight);
                Pricer.PricedColumns<C> found = pricer.price(point, stage, deadline);
                if (found == null) {
                    return -1;
                }
                note(point, found, solution);
                int added = master.addImproving(found.columns());
                if (added > 0 || (found.exact() && weight == 0)) {
                    return added;
                }
            }
            centreValue = Double.NEGATIVE_INFINITY;
        }
    }

    private void note(DualPoint<R> point, Pricer.PricedColumns<C> found, MasterSolution<C, R> solution) {
        double used = solution.values().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        double estimate = point.objective() + Math.max(1, used) * found.least();
        if (estimate > centreValue) {
            centre = point;
            centreValue = estimate;
        }
        if (found.exact()) {
            latestBound = point.objective() + pricer.mostColumns() * found.least();
            bound = Math.max(bound, latestBound);
        }
        told.accept(bound);
    }
}
