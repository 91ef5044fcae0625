package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Cause;
import mipc.pipeline.SolutionCheck;
import mipc.solving.conflict.IisSearch;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.elastic.Side;
import mipc.solving.repair.ElasticRepair;
import mipc.solving.repair.Feasibility;
import mipc.solving.repair.RoundValues;

/**
 * Looks for the smallest repair of an infeasible model. It tries, in turn: single numbers, a factor on all values of a parameter, a
 * datum for each of a few conflicts, and any limits of the matrix.
 */
final class RepairSearch {
    private static final int MOST_REPAIRS = 5;
    private static final int MOST_TRIED = 24;
    private static final int MOST_DATA = 4;

    /** Each number that is tried makes the others of its group wait, by so much of their scores. */
    private static final double TURN = 0.8;

    /** A score below this is of a number that is tried only if nothing else helps. */
    private static final double UNLIKELY = -4;

    private final Patience patience;

    RepairSearch(Patience patience) {
        this.patience = patience;
    }

    List<Repair> of(Examination examined) {
        Variation model = examined.model();
        boolean repeatable = model.isRepeatable();
        List<Suspect> suspects = examined.suspects().stream()
                .filter(suspect -> repeatable || suspect.side() != null)
                .toList();
        Deadline first = patience.forFirstRepair();
        Deadline further = patience.forFurtherRepairs();
        Deadline singly = first.within(first.remaining() * 0.8);
        List<ValueSearch> found = singles(model, likely(suspects, false), MOST_REPAIRS, MOST_TRIED, singly, further);
        found = found.isEmpty() ? singles(model, likely(suspects, true), 2, MOST_DATA, first, further) : found;
        List<Repair> several = found.isEmpty() && repeatable ? inTurn(examined, first) : List.of();
        if (found.isEmpty() && several.isEmpty()) {
            List<Suspect> unlikely = suspects.stream()
                    .filter(suspect -> suspect.target() != Change.NumberKind.FACTOR && !isLikely(suspect))
                    .toList();
            found = singles(model, unlikely, 1, 2, first, further);
        }
        for (int k = 0; k < found.size(); k++) {
            found.get(k).narrow(patience.forNarrowing(k == 0 ? first : further));
        }
        if (!found.isEmpty()) {
            return found.stream().map(ValueSearch::repair).sorted(Repair.ORDER).toList();
        }
        return !several.isEmpty() ? several : ofLimits(model.matrix(), requireNonNull(examined.data()));
    }

    private static boolean isLikely(Suspect suspect) {
        return suspect.isPlausible() && suspect.score() > UNLIKELY;
    }

    private static List<Suspect> likely(List<Suspect> suspects, boolean factors) {
        return suspects.stream()
                .filter(suspect -> (suspect.target() == Change.NumberKind.FACTOR) == factors && isLikely(suspect))
                .toList();
    }

    /** The likeliest is tried first, then the one that seems to need the smallest change, and then the others by their scores. */
    private static List<ValueSearch> singles(
            Variation model, List<Suspect> suspects, int wanted, int most, Deadline first, Deadline further) {
        List<Suspect> open = new ArrayList<>(suspects);
        Map<String, Double> waiting = new HashMap<>();
        List<ValueSearch> found = new ArrayList<>();
        for (int tried = 0; tried < most && found.size() < wanted && !open.isEmpty(); tried++) {
            Deadline deadline = found.isEmpty() ? first : further;
            if (deadline.hasPassed()) {
                break;
            }
            Suspect next = Collections.min(
                    open,
                    tried == 1 && !found.isEmpty()
                            ? Comparator.comparingDouble(Suspect::size)
                            : Comparator.comparingDouble(
                                    suspect -> waiting.getOrDefault(suspect.group(), 0.0) - suspect.score()));
            open.removeIf(suspect -> suspect.name().equals(next.name()));
            waiting.merge(next.group(), TURN, Double::sum);
            ValueSearch search = new ValueSearch(model, next);
            // Trying value after value must leave time for another suspect, while one parametric solve is worth waiting
            // for.
            boolean takesTurns = found.isEmpty() && !open.isEmpty() && !(next.directed() && next.linear());
            if (search.find(takesTurns ? deadline.within(deadline.seconds() * 0.6) : deadline)) {
                found.add(search);
            }
        }
        return found;
    }

    /** Mends one conflict after another, each by its likeliest datum, until one more datum is enough. */
    private static List<Repair> inTurn(Examination original, Deadline deadline) {
        Map<String, Change> changes = new LinkedHashMap<>();
        Examination examined = original;
        for (int round = 1; round < MOST_DATA && !deadline.hasPassed(); round++) {
            Suspect suspect = data(examined).stream()
                    .filter(one -> !Double.isNaN(one.estimate()))
                    .findFirst()
                    .orElse(null);
            if (suspect == null) {
                break;
            }
            double value = suspect.rounded(suspect.estimate(), suspect.step() > 0, RoundValues.DIGITS);
            Variation changed = examined.model().with(suspect, value);
            if (changed == null) {
                break;
            }
            changes.merge(suspect.name(), suspect.changedTo(value), Change::followedBy);
            Feasibility result = Feasibility.of(changed.matrix(), null, deadline);
            if (result != Feasibility.INFEASIBLE) {
                return result.holds() ? List.of(new Repair(List.copyOf(changes.values()), false)) : List.of();
            }
            examined = Examination.of(
                    changed,
                    requireNonNull(changed.compilation().grounding()).declarations(),
                    IisSearch.of(changed.matrix(), deadline),
                    deadline);
            List<ValueSearch> enough = singles(changed, data(examined), 1, 2, deadline, deadline);
            if (!enough.isEmpty()) {
                ValueSearch last = enough.get(0);
                changes.merge(last.suspect().name(), last.repair().changes().get(0), Change::followedBy);
                return List.of(new Repair(List.copyOf(changes.values()), false));
            }
        }
        return List.of();
    }

    private static List<Suspect> data(Examination examined) {
        return likely(examined.ofOneConflict(), false).stream()
                .filter(suspect -> suspect.side() == null)
                .toList();
    }

    private List<Repair> ofLimits(Matrix matrix, ConflictData conflict) {
        List<Side> sides = conflict.sides().keySet().stream()
                .filter(side -> side.value(matrix) != 0)
                .toList();
        List<Change> changes = new ArrayList<>();
        ElasticRepair.of(matrix, sides, patience.forLastResort())
                .forEach((side, needed) -> changes.add(new Change(
                        Change.NumberKind.LIMIT,
                        side.describe(matrix),
                        side.axis(matrix).place(side.index()).fileAndLine(),
                        side.value(matrix),
                        needed,
                        Double.NaN)));
        changes.sort(Comparator.comparingDouble(change -> -change.size()));
        return changes.isEmpty() ? List.of() : List.of(new Repair(changes, false));
    }

    /** Those of the remedies of a plugin that a solve confirms. */
    List<Repair> of(Variation model, Cause cause) {
        List<Repair> repairs = new ArrayList<>();
        for (Cause.Remedy remedy : cause.remedies()) {
            Deadline deadline = patience.forFirstRepair();
            Variation changed = deadline.hasPassed() ? null : model.with(remedy.change(), remedy.plugin());
            if (changed != null && hasVerifiedSolution(changed, remedy, deadline)) {
                repairs.add(new Repair(
                        List.of(new Change(
                                Change.NumberKind.DATUM,
                                remedy.name(),
                                "",
                                remedy.value(),
                                remedy.needed(),
                                Double.NaN)),
                        remedy.least()));
            }
        }
        repairs.sort(Repair.ORDER);
        return repairs;
    }

    /** The remedy's own solution is checked if it has one, and otherwise a solver's. */
    private static boolean hasVerifiedSolution(Variation changed, Cause.Remedy remedy, Deadline deadline) {
        double[] values = remedy.solution().apply(changed.matrix(), deadline);
        Solution.Point point = values != null
                ? Solution.Point.exact(values, null)
                : QuickSolve.of(changed.matrix().withoutObjective(), deadline).point();
        if (point == null) {
            return false;
        }
        Solution solution = Solution.none("mipc", SolverStatus.UNKNOWN, "").withPoint(point);
        return SolutionCheck.of(changed.compilation(), solution).result().isVerified();
    }
}
