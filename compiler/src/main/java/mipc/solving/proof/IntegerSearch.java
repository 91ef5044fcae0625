package mipc.solving.proof;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Interval;
import mipc.solving.conditioning.Conditioned;
import mipc.solving.conditioning.Conditioning;
import mipc.solving.conditioning.Conditioning.ObjectiveUse;
import mipc.solving.proof.Incumbent.Holding;
import org.jspecify.annotations.Nullable;

/**
 * Has a solver search an integer program once more, in numbers that it can tell apart. What it is given is a relaxation, so its
 * bound holds. Its answer may hold only with the integers slightly off, as {@code flow = 5, open = 5e-7} does under
 * {@code flow <= 1e7 * open}, or only in the relaxation. The model is then solved once with the integer at fault at its rounded
 * value, and once for each side of that.
 */
final class IntegerSearch {
    private static final int MOST_SUBPROBLEMS = 500;

    /**
     * One way to search.
     *
     * @param spread how far apart the terms of a row may be; infinite if the model is given as the first solve had it
     */
    record Approach(CheckingSolver.NumericFocus focus, double spread) {}

    /** A part of the model, and a bound on it. */
    private record Subproblem(Map<Integer, Interval> ranges, double bound) {}

    /** The bound that a solve gave, and its values as they came. */
    private record Reply(double bound, double @Nullable [] values) {}

    private final Incumbent incumbent;
    private final CheckingSolver checker;
    private final Approach approach;
    private final Deadline deadline;
    private final boolean seeksAny;
    private final Matrix matrix;
    private final PriorityQueue<Subproblem> open = new PriorityQueue<>(
            Comparator.comparingDouble(Subproblem::bound).thenComparingInt(part -> -part.ranges.size()));

    /** The seconds after which a tiny model is split, since one far bound can keep a solver from ending. It doubles each time. */
    private double patience = 0.2;

    /** Without an incumbent it looks for any solution, and ends at the first. */
    IntegerSearch(Incumbent incumbent, CheckingSolver checker, Approach approach, Deadline deadline) {
        this.incumbent = incumbent;
        this.checker = checker;
        this.approach = approach;
        this.deadline = deadline;
        this.seeksAny = incumbent.point() == null;
        this.matrix = seeksAny ? incumbent.matrix().withoutObjective() : incumbent.matrix();
    }

    /** Offers values with their integers rounded. Unless they then hold well, the other columns are solved for afresh. */
    static void offerRounded(Incumbent incumbent, Solution.Point point, CheckingSolver checker, Deadline deadline) {
        Matrix matrix = incumbent.matrix();
        double[] rounded = point.values().clone();
        boolean continuous = false;
        for (int column = 0; column < matrix.columnCount(); column++) {
            if (matrix.isInteger(column)) {
                rounded[column] = Math.max(
                        matrix.columns().lower(column),
                        Math.min(matrix.columns().upper(column), Math.rint(rounded[column])));
            } else {
                continuous = true;
            }
        }
        Solution.Point whole = point.withValues(rounded).withDuals(null);
        // An integer solve uses up its tolerances, and a large coefficient hides that from any check.
        if (continuous
                && (incumbent.isDelicate() || new Incumbent(incumbent.verifier(), true).offer(whole) == Holding.NOT)) {
            Solution.Point best = linear(matrix.withIntegersFixed(rounded), incumbent, checker, deadline)
                    .point();
            if (best != null && incumbent.offer(best.withDuals(null)) != Holding.NOT) {
                return;
            }
        }
        incumbent.offer(whole);
    }

    private static Conclusion linear(Matrix part, Incumbent incumbent, CheckingSolver checker, Deadline deadline) {
        return incumbent.isRelative()
                ? LinearProof.of(Conditioning.withoutFixedTerms(part), true, checker, deadline)
                : LinearProof.of(part.relaxed(), false, checker, deadline);
    }

    /** The bound that the search has shown, which is infinite if there is no solution. */
    double run() {
        open.add(new Subproblem(Map.of(), Double.NEGATIVE_INFINITY));
        double bound = Double.POSITIVE_INFINITY;
        for (int count = 0; !open.isEmpty(); count++) {
            Subproblem part = open.remove();
            boolean left = isSettled(part.bound) || deadline.hasPassed() || count >= MOST_SUBPROBLEMS;
            bound = Math.min(bound, left ? part.bound : explore(part));
        }
        return seeksAny && incumbent.point() != null ? Double.NEGATIVE_INFINITY : bound;
    }

    private boolean isSettled(double bound) {
        return (seeksAny && incumbent.point() != null)
                || incumbent.isWithinGap(bound, checker.options().gap());
    }

    /** Gives the bound on what of a part is not handed on to new parts. */
    private double explore(Subproblem part) {
        Matrix within = bounded(part.ranges);
        double before = incumbent.value();
        Solution.Point known = incumbent.point();
        double bound = part.bound;
        double[] values = known == null ? new double[matrix.columnCount()] : known.values();
        if (Branching.hasChoice(within)) {
            Reply reply = solve(within, values);
            bound = Math.max(bound, reply.bound);
            values = reply.values == null ? values : reply.values;
            if (isSettled(bound) || deadline.hasPassed()) {
                return bound;
            }
            if (incumbent.beats(before)) {
                // A better incumbent implies tighter bounds, and with them smaller big-Ms.
                open.add(new Subproblem(part.ranges, bound));
                return Double.POSITIVE_INFINITY;
            }
        }
        Conclusion relaxation = linear(within, incumbent, checker, deadline);
        Solution.Point vertex = relaxation.point();
        if (relaxation.status() == SolverStatus.INFEASIBLE) {
            return Double.POSITIVE_INFINITY;
        }
        if (vertex != null) {
            offerRounded(incumbent, vertex, checker, deadline);
            boolean proved = relaxation.status() == SolverStatus.OPTIMAL && !seeksAny;
            bound = proved ? Math.max(bound, incumbent.order().value(vertex.values())) : bound;
            if (!isSettled(bound) && Branching.hasChoice(within) && Conditioning.areFarApart(values, vertex.values())) {
                // A loose bound is needed after all, and the values are counted from there.
                Reply reply = solve(within, vertex.values());
                bound = Math.max(bound, reply.bound);
                values = reply.values == null ? vertex.values() : reply.values;
            }
        }
        return isSettled(bound) || !Branching.hasChoice(within) ? bound : branch(part, within, values, bound);
    }

    private Reply solve(Matrix within, double[] near) {
        Conditioned form = Double.isFinite(approach.spread)
                ? Conditioning.relaxation(
                        within, near, seeksAny ? Double.POSITIVE_INFINITY : incumbent.cutoff(), approach.spread)
                : Conditioning.forSolver(
                        within, checker.options().gap() > 0 ? ObjectiveUse.WITH_CONSTANT : ObjectiveUse.FREE);
        Solution.Point known = incumbent.point();
        boolean inside = known != null && Branching.contains(within, known.values());
        Deadline due =
                TimeBudget.isTiny(matrix) && Double.isFinite(approach.spread) ? deadline.within(patience) : deadline;
        Solution answer = checker.run(form, approach.focus, inside && !TimeBudget.isSmall(matrix) ? known : null, due)
                .solution();
        patience *= due.hasPassed() ? 2 : 1;
        Solution.Point point = answer.point();
        if (point != null
                && (incumbent.point() == null
                        || !incumbent.meets(incumbent.order().value(point.values()))
                        || Double.isFinite(approach.spread))) {
            offerRounded(incumbent, point, checker, deadline);
        }
        boolean denied = answer.status() == SolverStatus.INFEASIBLE
                || (seeksAny && answer.status() == SolverStatus.INFEASIBLE_OR_UNBOUNDED);
        double bound = denied
                ? Double.POSITIVE_INFINITY
                : seeksAny || answer.status() == SolverStatus.UNKNOWN
                        ? Double.NEGATIVE_INFINITY
                        : incumbent.order().bound(answer, checker.options().gap())
                                - (Double.isFinite(approach.spread) ? form.inOriginalUnits(Tolerances.OPTIMALITY) : 0);
        known = incumbent.point();
        boolean refuted = known != null && Branching.contains(within, known.values()) && incumbent.beats(bound);
        return new Reply(refuted ? Double.NEGATIVE_INFINITY : bound, point == null ? null : point.values());
    }

    private double branch(Subproblem part, Matrix within, double[] values, double bound) {
        int column = Branching.column(within, values);
        double lower = within.columns().lower(column);
        double upper = within.columns().upper(column);
        double whole = Math.max(lower, Math.min(upper, Math.rint(values[column])));
        if (whole + 1 == whole || whole - 1 == whole) {
            return bound;
        }
        for (Interval range :
                List.of(Interval.point(whole), new Interval(lower, whole - 1), new Interval(whole + 1, upper))) {
            Map<Integer, Interval> ranges = new HashMap<>(part.ranges);
            ranges.put(column, range);
            if (!range.isEmpty()) {
                open.add(new Subproblem(ranges, bound));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private Matrix bounded(Map<Integer, Interval> ranges) {
        if (ranges.isEmpty()) {
            return matrix;
        }
        double[] lower = matrix.columns().bounds(false);
        double[] upper = matrix.columns().bounds(true);
        ranges.forEach((column, range) -> {
            lower[column] = range.lower();
            upper[column] = range.upper();
        });
        return matrix.withBounds(lower, upper);
    }
}
