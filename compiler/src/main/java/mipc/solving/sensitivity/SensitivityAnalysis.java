package mipc.solving.sensitivity;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.system.Deadline;
import mipc.formats.solution.BasisStatus;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.solving.session.SessionResult;
import mipc.solving.session.SolverSession;
import mipc.solving.session.SparseRow;
import mipc.solving.session.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * The sensitivity analysis of an optimal basis, whichever solver found it. {@link #ranges} gives every range at once, and
 * {@link #ends} says what happens at the ends of one. The variables are the rows, from 0, and then the columns.
 */
public final class SensitivityAnalysis implements AutoCloseable {
    private static final double TINY = 1e-9;

    private final Matrix matrix;

    /** It holds the basis. Null if that is the identity, and was given. */
    private final @Nullable SolverSession session;

    private final Solution.Point vertex;
    private final Solution.Duals basis;
    private final int rows;
    private final double objective;
    private final double[] lower;
    private final double[] upper;
    private final double[] values;
    private final double[] duals;
    private final BasisStatus[] statuses;
    private final @Nullable Tableau tableau;

    /**
     * One end of a variable's ranges.
     *
     * @param activity for a variable that is not basic, how far its bound can go; for a basic one, its value in the next basis
     * @param limiting the variable that leaves or enters the basis there, or -1
     */
    public record BreakPoint(double activity, double cost, double objective, int limiting) {}

    /** The first variable that a move stops at, and the length of the move. */
    private record Stop(int variable, double step) {}

    private SensitivityAnalysis(
            Matrix matrix,
            @Nullable SolverSession session,
            Solution.Point vertex,
            double[] activities,
            double objective) {
        this.matrix = matrix;
        this.session = session;
        this.vertex = vertex;
        this.basis = requireNonNull(vertex.duals());
        this.rows = activities.length;
        this.objective = objective;
        this.lower = joined(matrix.rows().bounds(false), matrix.columns().bounds(false));
        this.upper = joined(matrix.rows().bounds(true), matrix.columns().bounds(true));
        this.values = joined(activities, vertex.values());
        this.duals = joined(Arrays.copyOf(basis.rows(), rows), basis.columns());
        this.statuses = new BasisStatus[values.length];
        Arrays.setAll(
                statuses,
                k -> k < rows
                        ? BasisStatus.of(
                                matrix.rows(), k, values[k], basis.basicRows().get(k))
                        : BasisStatus.of(
                                matrix.columns(),
                                k - rows,
                                values[k],
                                basis.basicColumns().get(k - rows)));
        this.tableau = session == null || basis.basicColumns().isEmpty()
                ? Tableau.ofRows(matrix)
                : Tableau.of(session, matrix, basis.basicRows(), basis.basicColumns());
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Solves again from the basis of a solution, or else from its values. Null if no optimal basis is found in time. */
    public static @Nullable SensitivityAnalysis from(Matrix matrix, Solution.Point point, Deadline deadline) {
        int columns = matrix.columnCount();
        LinearObjective scaled =
                matrix.objective().withoutConstant().times(matrix.objective().scale(columns), columns);
        SolverSession session = SolverSession.of(matrix.withObjective(scaled).minimised(), deadline);
        return owning(session, () -> solved(session, matrix, point, deadline));
    }

    /** Closes the session unless an analysis comes to own it. */
    private static @Nullable SensitivityAnalysis owning(
            SolverSession session, Supplier<@Nullable SensitivityAnalysis> opening) {
        SensitivityAnalysis analysis = null;
        try {
            analysis = opening.get();
            return analysis;
        } finally {
            if (analysis == null) {
                session.close();
            }
        }
    }

    private static @Nullable SensitivityAnalysis solved(
            SolverSession session, Matrix matrix, Solution.Point point, Deadline deadline) {
        session.set("solver", "simplex");
        session.set("presolve", "off");
        session.start(matrix, point);
        if (matrix.nonzeros() == 0 && matrix.columnCount() > 0) {
            // Without any term HiGHS would not use the simplex method, and so have nothing to range.
            session.addRow(
                    new SparseRow(new int[] {0}, new double[] {1}, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        SessionResult result = session.solve(deadline);
        Solution.Duals duals = result.status() == SolverStatus.OPTIMAL ? session.duals() : null;
        if (duals == null) {
            return null;
        }
        double[] values = requireNonNull(result.incumbent());
        double unit = unit(matrix);
        return new SensitivityAnalysis(
                matrix,
                session,
                Solution.Point.exact(values, duals.withValues(times(unit, duals.rows()), times(unit, duals.columns()))),
                IntStream.range(0, matrix.rowCount())
                        .mapToDouble(row -> matrix.activity(row, values))
                        .toArray(),
                unit * result.objective() + matrix.objective().constant());
    }

    /** Takes a solution and its basis as they are, for {@link #ends} alone. Null if its basis statuses are no basis. */
    public static @Nullable SensitivityAnalysis at(
            Matrix matrix, Solution.Point vertex, double[] activities, double objective) {
        Solution.Duals basis = requireNonNull(vertex.duals());
        if (basis.basicRows().cardinality() + basis.basicColumns().cardinality() != activities.length) {
            return null;
        }
        if (basis.basicColumns().isEmpty()) {
            return new SensitivityAnalysis(matrix, null, vertex, activities, objective);
        }
        SolverSession session = SolverSession.of(matrix.relaxed().withoutObjective());
        return owning(session, () -> {
            session.start(matrix, vertex.withValues(new double[vertex.values().length]));
            SensitivityAnalysis analysis = new SensitivityAnalysis(matrix, session, vertex, activities, objective);
            return analysis.tableau == null ? null : analysis;
        });
    }

    /** What a unit of the objective that the session minimises is worth in the model's own. */
    private static double unit(Matrix matrix) {
        return matrix.objective().sign() / matrix.objective().scale(matrix.columnCount());
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value + 0.0).toArray();
    }

    /** The solution of the basis, with its shadow prices and reduced costs. */
    public Solution.Point vertex() {
        return vertex;
    }

    /** The ranges of the costs, and of the sides as they were written. Null if the time runs out. */
    public @Nullable Ranging ranges(Deadline deadline) {
        double[][] limits = Tableau.limits(requireNonNull(session), deadline);
        if (limits == null) {
            return null;
        }
        double unit = unit(matrix);
        Ranging ranges = new Ranging(
                times(unit, limits[unit > 0 ? 0 : 1]), times(unit, limits[unit > 0 ? 1 : 0]), limits[2], limits[3]);
        for (int k = 0; k < values.length; k++) {
            if (k < rows && statuses[k] == BasisStatus.BASIC) {
                // HiGHS says how far the activity could be forced. The side can move up to it, and away from it without
                // end.
                boolean atMost = matrix.rows().isNearerUpper(k, values[k]);
                ranges.rhsLower()[k] = lower[k] == upper[k] ? lower[k] : atMost ? values[k] : Double.NEGATIVE_INFINITY;
                ranges.rhsUpper()[k] = lower[k] == upper[k] ? upper[k] : atMost ? Double.POSITIVE_INFINITY : values[k];
            } else if (k >= rows && statuses[k] == BasisStatus.FIXED) {
                ranges.costLower()[k - rows] = Double.NEGATIVE_INFINITY;
                ranges.costUpper()[k - rows] = Double.POSITIVE_INFINITY;
            }
        }
        return WrittenRanges.of(matrix, vertex, tableau, ranges);
    }

    private Tableau tableau() {
        return requireNonNull(tableau);
    }

    /** The lower end and the upper one, as GLPK's manual defines them. */
    public List<BreakPoint> ends(int variable) {
        double cost = variable < rows ? 0 : matrix.cost(variable - rows);
        boolean basic = statuses[variable] == BasisStatus.BASIC;
        double[] rates = basic ? tableau().row(variable) : tableau().column(variable);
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
                || (status != BasisStatus.FREE && direction * matrix.objective().sign() * away(variable) > 0);
        return new BreakPoint(
                values[variable] + direction * stop.step,
                open ? direction * Double.POSITIVE_INFINITY : cost - duals[variable],
                objective(duals[variable], direction * stop.step),
                stop.variable);
    }

    private BreakPoint ofCost(int variable, double cost, double[] rates, int direction) {
        double pull = direction * matrix.objective().sign();
        Stop stop = entering(rates, pull);
        double activity = values[variable];
        if (stop.variable >= 0) {
            double rate = rates[stop.variable];
            int move = pull * rate < 0 ? 1 : -1;
            activity += rate * move * leaving(tableau().column(stop.variable), move, variable).step;
        }
        return new BreakPoint(
                activity,
                cost + direction * stop.step,
                objective(values[variable], direction * stop.step),
                stop.variable);
    }

    private double objective(double slope, double change) {
        return objective + (Double.isInfinite(change) && Math.abs(slope) < TINY ? 0 : slope * change);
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
            if ((rate > TINY || rate < -TINY) && tableau().basic(position) != spared) {
                int k = tableau().basic(position);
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
                        : Math.max(0, -matrix.objective().sign() * duals[k] / rate);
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
        if (session != null) {
            session.close();
        }
    }
}
