package mipc.pipeline.explain;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.repair.Feasibility;
import mipc.solving.repair.Neighbours;
import mipc.solving.repair.ParametricProgram;
import mipc.solving.repair.RoundValues;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value nearest to its own at which one number gives a model a solution. Where the number moves only limits, one parametric
 * solve finds that. Otherwise values are tried further and further out, and the gap to the last that fails is then halved.
 */
final class ValueSearch {
    /** A value is called the least if one that is nearer by this share of it fails. */
    private static final double RESOLUTION = 1e-4;

    private static final int MOST_ROUNDS = 32;

    /** A larger model is not tried with data that could make it many times as large. */
    private static final int MOST_TERMS_TO_GROW = 2000;

    private final Variation model;
    private final Suspect suspect;
    private double failing;
    private double working = Double.NaN;
    private boolean least;

    /** Whether a certificate shows that no nearer value works, in either direction. */
    private boolean proved;

    ValueSearch(Variation model, Suspect suspect) {
        this.model = model;
        this.suspect = suspect;
    }

    Suspect suspect() {
        return suspect;
    }

    /** Whether there is a value that is verified to give a solution. */
    boolean find(Deadline deadline) {
        Neighbours near = suspect.neighbours();
        boolean sure = !Double.isNaN(suspect.estimate());
        boolean up =
                (!sure && near != null && suspect.standsOut()) ? near.usual() > suspect.value() : !(suspect.step() < 0);
        return find(up, deadline) || (!sure && find(!up, deadline));
    }

    private boolean find(boolean up, Deadline deadline) {
        failing = suspect.value();
        for (double value : suspect.tries(up, model.matrix().nonzeros() <= MOST_TERMS_TO_GROW)) {
            Variation tried = deadline.hasPassed() ? null : model.with(suspect, value);
            if (tried == null) {
                return false;
            }
            ParametricProgram line =
                    failing == suspect.value() ? ParametricProgram.between(model.matrix(), tried.matrix()) : null;
            if (line != null) {
                Solution answer = line.solve(deadline);
                boolean exact = suspect.linear() && !line.movesIntegerBounds();
                if (answer.point() != null ? follow(line, answer, exact, value, tried, deadline) : exact) {
                    return answer.point() != null;
                }
            }
            if (judge(tried, value, deadline) != Feasibility.INFEASIBLE) {
                return !Double.isNaN(working);
            }
        }
        return false;
    }

    /** Checks the value that a parametric solve has given, whose step of 1 leads to a value that was {@code tried}. */
    private boolean follow(
            ParametricProgram line, Solution answer, boolean exact, double first, Variation tried, Deadline deadline) {
        double[] values = requireNonNull(answer.point()).values();
        double unit = first - suspect.value();
        double needed = suspect.value() + values[values.length - 1] * unit;
        needed = Math.abs(needed) < Tolerances.RELATIVE * Math.abs(suspect.value()) ? 0 : needed;
        double precise = suspect.rounded(needed, unit > 0, RoundValues.ALL_DIGITS);
        for (double value :
                new LinkedHashSet<>(List.of(suspect.rounded(needed, unit > 0, RoundValues.DIGITS), precise))) {
            boolean isChange = value != suspect.value() && (value != 0 || suspect.target() != Change.NumberKind.FACTOR);
            Variation changed = !isChange ? null : value == first ? tried : model.with(suspect, value);
            Feasibility result =
                    changed == null ? Feasibility.INFEASIBLE : Feasibility.of(changed.matrix(), values, deadline);
            // An equation may need more digits.
            if (changed != null && (value == precise ? result.holds() : result == Feasibility.VERIFIED)) {
                working = value;
                least = exact
                        && answer.status() == SolverStatus.OPTIMAL
                        && line.leadsTo(changed.matrix(), (value - suspect.value()) / unit);
                proved = least && suspect.directed();
                return true;
            }
        }
        return false;
    }

    /** A value that the model refuses fails too. */
    private Feasibility judge(@Nullable Variation tried, double value, Deadline deadline) {
        Feasibility result = tried == null ? Feasibility.INFEASIBLE : Feasibility.of(tried.matrix(), null, deadline);
        working = result.holds() ? value : working;
        failing = result == Feasibility.INFEASIBLE ? value : failing;
        return result;
    }

    /** Moves the value that was found toward the number's own, for as long as there is time. */
    void narrow(Deadline deadline) {
        // The value in hand is often the least already, so every so often the one just short of it is tried.
        for (int round = 0; round < MOST_ROUNDS && !least && !deadline.hasPassed(); round++) {
            double margin = margin();
            least = Math.abs(working - failing) <= margin * (1 + RESOLUTION);
            double value = round % 4 == 0
                    ? working + Math.copySign(margin, failing - working)
                    : RoundValues.between(failing, working);
            value = suspect.whole()
                    ? Math.rint(value)
                    : round % 4 == 0 ? RoundValues.outward(value, working > failing, RoundValues.DIGITS) : value;
            if (!least && judge(model.with(suspect, value), value, deadline) == Feasibility.UNDECIDED) {
                return;
            }
        }
        if (least && !proved) {
            // A value that works while those on both sides of it fail, as in an equation of integers, is one of many.
            Variation beyond = deadline.hasPassed()
                    ? null
                    : model.with(suspect, working + Math.copySign(margin(), working - suspect.value()));
            least = beyond == null
                    ? !deadline.hasPassed()
                    : Feasibility.of(beyond.matrix(), null, deadline).holds();
        }
    }

    private double margin() {
        return Math.max(suspect.whole() ? 1 : 0, RESOLUTION * Math.abs(working == 0 ? suspect.value() : working));
    }

    Repair repair() {
        // That nearer values fail is a solver's word, which counts for little in a search among unusual numbers.
        Matrix matrix = model.matrix().withoutObjective();
        return new Repair(
                List.of(suspect.changedTo(working)),
                least && (!matrix.hasIntegers() || Magnitudes.of(matrix).areOrdinary()));
    }
}
