package mipc.cli.glpsol.answer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.formats.solution.BasisStatus;
import mipc.solving.session.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * How far the bound or the cost of each variable can move while an optimal basis stays optimal, as GLPK's manual defines it.
 * The variables are the rows, from 0, and then the columns.
 */
public final class Sensitivity implements AutoCloseable {
    private static final double TINY = 1e-9;

    private final StatedSolution solution;
    private final Tableau tableau;
    private final int rows;
    private final double[] lower;
    private final double[] upper;
    private final double[] values;
    private final double[] duals;
    private final BasisStatus[] statuses;

    /**
     * One end of a variable's ranges.
     *
     * @param activity for a variable that is not basic, how far its bound can go; for a basic one, its value in the next basis
     * @param limiting the variable that leaves or enters the basis there, or -1
     */
    public record BreakPoint(double activity, double cost, double objective, int limiting) {}

    /** The first variable that a move stops at, and the length of the move. */
    private record Stop(int variable, double step) {}

    private Sensitivity(StatedSolution solution, Tableau tableau) {
        this.solution = solution;
        this.tableau = tableau;
        AxisValues ofRows = solution.rows();
        AxisValues ofColumns = solution.columns();
        this.rows = ofRows.values().length;
        this.lower = joined(ofRows.axis().bounds(false), ofColumns.axis().bounds(false));
        this.upper = joined(ofRows.axis().bounds(true), ofColumns.axis().bounds(true));
        this.values = joined(ofRows.values(), ofColumns.values());
        this.duals = joined(ofRows.duals(), ofColumns.duals());
        this.statuses = new BasisStatus[values.length];
        Arrays.setAll(statuses, k -> k < rows ? ofRows.status(k) : ofColumns.status(k - rows));
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Null if the solution's basis statuses are no basis. */
    public static @Nullable Sensitivity of(StatedSolution solution) {
        Tableau tableau = Tableau.of(
                solution.matrix(), solution.rows().basic(), solution.columns().basic());
        return tableau == null ? null : new Sensitivity(solution, tableau);
    }

    /** The lower end and the upper one. */
    public List<BreakPoint> ends(int variable) {
        double cost =
                variable < rows ? 0 : solution.matrix().objective().costs().get(variable - rows);
        boolean basic = statuses[variable] == BasisStatus.BASIC;
        double[] rates = basic ? tableau.row(variable) : tableau.column(variable);
        return IntStream.of(-1, 1)
                .mapToObj(direction ->
                        basic ? ofCost(variable, cost, rates, direction) : ofBound(variable, cost, rates, direction))
                .toList();
    }

    private BreakPoint ofBound(int variable, double cost, double[] rates, int direction) {
        Stop stop = leaving(rates, direction, -1);
        BasisStatus status = statuses[variable];
        // The reduced cost keeps its sign as far as the cost goes one way, and reaches 0 the other way.
        boolean open = status == BasisStatus.FIXED
                || (status != BasisStatus.FREE
                        && direction * solution.matrix().objective().sign() * away(variable) > 0);
        return new BreakPoint(
                values[variable] + direction * stop.step,
                open ? direction * Double.POSITIVE_INFINITY : cost - duals[variable],
                objective(duals[variable], direction * stop.step),
                stop.variable);
    }

    private BreakPoint ofCost(int variable, double cost, double[] rates, int direction) {
        double pull = direction * solution.matrix().objective().sign();
        Stop stop = entering(rates, pull);
        double activity = values[variable];
        if (stop.variable >= 0) {
            double rate = rates[stop.variable];
            int move = pull * rate < 0 ? 1 : -1;
            activity += rate * move * leaving(tableau.column(stop.variable), move, variable).step;
        }
        return new BreakPoint(
                activity,
                cost + direction * stop.step,
                objective(values[variable], direction * stop.step),
                stop.variable);
    }

    private double objective(double slope, double change) {
        return solution.objective() + (Double.isInfinite(change) && Math.abs(slope) < TINY ? 0 : slope * change);
    }

    /** The way in which a variable can leave its bound. */
    private int away(int variable) {
        return statuses[variable] == BasisStatus.AT_UPPER ? -1 : 1;
    }

    /** The basic variable that first meets a bound as another moves. One may be {@code spared} its bounds. */
    private Stop leaving(double[] rates, int direction, int spared) {
        Stop best = new Stop(-1, Double.POSITIVE_INFINITY);
        double pivot = 0;
        for (int position = 0; position < rates.length; position++) {
            double rate = direction * rates[position];
            if ((rate > TINY || rate < -TINY) && tableau.basic(position) != spared) {
                int k = tableau.basic(position);
                double step = Math.max(0, ((rate > 0 ? upper[k] : lower[k]) - values[k]) / rate);
                if (precedes(step, rate, best, pivot)) {
                    best = new Stop(k, step);
                    pivot = rate;
                }
            }
        }
        return best;
    }

    /** The variable whose reduced cost first reaches 0 as the cost to be minimised of a basic one rises or falls. */
    private Stop entering(double[] rates, double pull) {
        Stop best = new Stop(-1, Double.POSITIVE_INFINITY);
        double pivot = 0;
        for (int k = 0; k < rates.length; k++) {
            double rate = pull * rates[k];
            if ((rate > TINY || rate < -TINY)
                    && statuses[k] != BasisStatus.BASIC
                    && statuses[k] != BasisStatus.FIXED
                    && (statuses[k] == BasisStatus.FREE || rate * away(k) < 0)) {
                double step = statuses[k] == BasisStatus.FREE
                        ? 0
                        : Math.max(0, -solution.matrix().objective().sign() * duals[k] / rate);
                if (precedes(step, rate, best, pivot)) {
                    best = new Stop(k, step);
                    pivot = rate;
                }
            }
        }
        return best;
    }

    /** Of two that stop a move together, the one with the larger rate makes the sounder pivot. */
    private static boolean precedes(double step, double rate, Stop best, double pivot) {
        return step < best.step || (step == best.step && best.variable >= 0 && Math.abs(rate) > Math.abs(pivot));
    }

    @Override
    public void close() {
        tableau.close();
    }
}
