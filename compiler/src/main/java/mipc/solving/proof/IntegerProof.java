package mipc.solving.proof;

import java.util.ArrayList;
import java.util.List;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.proof.CheckingSolver.NumericFocus;
import mipc.solving.proof.IntegerSearch.Approach;

/**
 * Decides an integer program. A search cannot be checked as dual values can, so it counts as one opinion, and a second is
 * sought that does without presolve. An opinion falls as soon as a solution is found that beats it.
 */
final class IntegerProof {
    /** How far apart the terms of a row may be for a search to be sure, and for it to be believed at all. */
    private static final double SURE_SPREAD = 1e6;

    static final double BELIEVED_SPREAD = 1e9;

    private final Incumbent incumbent;
    private final Matrix matrix;
    private final CheckingSolver checker;
    private final TimeBudget budget;
    private final FirstAnswer first;

    /** The searches that finished without beating the incumbent, and whether the first solve is one of them. */
    private final List<Approach> agreeing = new ArrayList<>();

    private boolean firstStands;

    /** The best dual bound that has not been refuted. */
    private double dualBound = Double.NEGATIVE_INFINITY;

    IntegerProof(Incumbent incumbent, CheckingSolver checker, TimeBudget budget, FirstAnswer first) {
        this.incumbent = incumbent;
        this.matrix = incumbent.matrix();
        this.checker = checker;
        this.budget = budget;
        this.first = first;
    }

    Conclusion prove() {
        Solution answer = first.solution();
        SolverStatus claim = answer.status();
        boolean believed = first.doubt().isEmpty();
        double claimed = incumbent.order().bound(answer, checker.options().gap());
        dualBound = believed && claim != SolverStatus.UNKNOWN && !incumbent.beats(claimed) ? claimed : dualBound;
        if (claim == SolverStatus.STOPPED || claim == SolverStatus.CUT_OFF) {
            return unproved();
        }
        boolean answered = incumbent.point() != null;
        if (!answered) {
            Conclusion none = seekSolution(
                    claim == SolverStatus.INFEASIBLE && first.limits().isEmpty());
            if (incumbent.point() == null) {
                return none;
            }
        }
        Ray ray = Ray.find(matrix, checker, !answered || first.isDelicate(), answered ? opinion() : budget.deadline());
        if (ray != null) {
            return Conclusion.unbounded(matrix, ray);
        }
        if (!answered
                && claim.deniesValues()
                && claim != SolverStatus.UNBOUNDED
                && !first.limits().isEmpty()) {
            return Conclusion.without(SolverStatus.CUT_OFF);
        }
        if (matrix.objective().costs().isZero(0, matrix.columnCount())) {
            return new Conclusion(
                    SolverStatus.OPTIMAL, incumbent.point(), Double.NaN, Evidence.Plain.CONSTANT_OBJECTIVE);
        }
        boolean asGood = answered && first.isAsGoodAs(incumbent);
        firstStands =
                answered && claim == SolverStatus.OPTIMAL && !incumbent.beats(dualBound) && incumbent.meets(dualBound);
        if (!firstStands && asGood && first.mayStopEarly() && !incumbent.meets(claimed)) {
            return unproved();
        }
        gatherOpinions(asGood ? budget.confirmation() : budget.deadline(), false);
        return firstStands || !agreeing.isEmpty()
                ? new Conclusion(
                        SolverStatus.OPTIMAL,
                        incumbent.point(),
                        incumbent.order().stated(incumbent.value()),
                        searches(true))
                : unproved();
    }

    private Conclusion unproved() {
        return new Conclusion(
                incumbent.point() == null ? SolverStatus.UNKNOWN : SolverStatus.FEASIBLE,
                incumbent.point(),
                incumbent.order().stated(Math.min(dualBound, incumbent.value())),
                Evidence.Plain.NONE);
    }

    /** The conclusion if no solution is found. */
    private Conclusion seekSolution(boolean denied) {
        Conclusion relaxation =
                LinearProof.of(matrix.relaxed().withoutObjective(), incumbent.isRelative(), checker, budget.denial());
        if (relaxation.status() == SolverStatus.INFEASIBLE) {
            return relaxation;
        }
        firstStands = denied && first.doubt().isEmpty();
        gatherOpinions(denied ? budget.confirmation() : budget.deadline(), true);
        return firstStands || !agreeing.isEmpty()
                ? Conclusion.without(SolverStatus.INFEASIBLE, searches(false))
                : Conclusion.without(SolverStatus.UNKNOWN);
    }

    /** Searches until two opinions agree. The first one has until a deadline, and a second only has its budget. */
    private void gatherOpinions(Deadline forFirst, boolean seeksAny) {
        Deadline due = forFirst;
        Deadline second = null;
        List<Approach> left = approaches();
        while (!left.isEmpty() && agreeing.size() + (firstStands ? 1 : 0) < 2) {
            Approach approach = left.remove(0);
            boolean hasOne = firstStands || !agreeing.isEmpty();
            if (hasOne && second == null) {
                second = seeksAny ? budget.denial() : opinion();
            }
            double before = incumbent.value();
            double shown =
                    new IntegerSearch(incumbent, checker, approach, hasOne && second != null ? second : due).run();
            if (incumbent.beats(before)) {
                firstStands = false;
                agreeing.clear();
                dualBound = incumbent.beats(dualBound) ? Double.NEGATIVE_INFINITY : dualBound;
                if (seeksAny) {
                    return;
                }
                due = budget.deadline();
                second = null;
                left = approaches();
                left.removeIf(other -> other.equals(approach) && incumbent.meets(shown));
            }
            dualBound = seeksAny ? dualBound : Math.max(dualBound, shown);
            if (incumbent.meets(shown)) {
                agreeing.add(approach);
                left.removeIf(other -> other.focus() == approach.focus());
            } else if (!seeksAny
                    && incumbent.isWithinGap(shown, checker.options().gap())) {
                return;
            }
        }
    }

    private Deadline opinion() {
        return budget.opinion(matrix, first.isDelicate());
    }

    /** Presolve comes first only where a whole solve is due, since it is far quicker. */
    private List<Approach> approaches() {
        List<Approach> approaches = new ArrayList<>();
        List<Double> spreads = !incumbent.isDelicate() && !first.isDelicate()
                ? List.of(Double.POSITIVE_INFINITY)
                : TimeBudget.isSmall(matrix) ? List.of(SURE_SPREAD, BELIEVED_SPREAD) : List.of(BELIEVED_SPREAD);
        for (double spread : spreads) {
            if (!firstStands) {
                approaches.add(new Approach(NumericFocus.TIGHT, spread));
            }
            approaches.add(new Approach(NumericFocus.WITHOUT_PRESOLVE, spread));
        }
        return approaches;
    }

    private Evidence searches(boolean hasIncumbent) {
        boolean alone = !firstStands && agreeing.size() == 1;
        return new Evidence.Searches(
                hasIncumbent,
                firstStands ? checker.asked() : checker.solver(),
                checker.solver(),
                alone && agreeing.get(0).focus() == NumericFocus.WITHOUT_PRESOLVE,
                !alone && !agreeing.isEmpty());
    }
}
