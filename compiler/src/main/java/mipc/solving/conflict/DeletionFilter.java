package mipc.solving.conflict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Requirement;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.elastic.QuickSolve;
import mipc.solving.proof.Certifier;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a conflict that has no Farkas certificate, since it needs integers or logic. It leaves out as much at once as it can. HiGHS's
 * own search has no time limit, and in version 1.12 can crash.
 *
 * <pre>{@code
 * rows 1 to 4, of which 1 and 4 clash
 * without {1,2}                  the rest can hold, so each half is tried
 * without 1 it holds, without 2 not     1 is needed, and 2 stays out
 * the same within {3,4}          leaves the conflict {1,4}
 * }</pre>
 */
final class DeletionFilter {
    /** One hard subset must not use up the time for all others: it gets this, and four times what the first took. */
    private static final double SECONDS_EACH = 0.25;

    /** A bound that is absent is tried at so many times the largest limit, for logic that cannot be stated without it. */
    private static final double FAR = 1e3;

    private static final int FEW_TERMS = 1000;

    private final Subsystem kept;
    private final Deadline deadline;
    private final boolean careful;
    private double secondsEach = Double.POSITIVE_INFINITY;
    private Iis.Minimality minimality = Iis.Minimality.IRREDUCIBLE;

    /** What a solve says of a subsystem. */
    private enum Trial {
        INFEASIBLE,
        FEASIBLE,
        UNSTATED,
        UNDECIDED
    }

    /** One that is {@code careful} has each answer certified, which takes several solves. */
    private DeletionFilter(Subsystem start, boolean careful, Deadline deadline) {
        this.careful = careful;
        this.kept = start;
        this.deadline = deadline;
    }

    /** The conflict of a matrix that is known to be infeasible. It is looked for near the rows of a certificate first, if there is one. */
    static Iis of(Matrix matrix, @Nullable FarkasCertificate certificate, Deadline deadline) {
        Subsystem all = Subsystem.of(matrix);
        Subsystem start = certificate == null ? all : near(all, certificate);
        // Solvers err most on unusual numbers, but a quick search can go wrong on any, and so its result is certified.
        DeletionFilter first = new DeletionFilter(
                start.copy(),
                !Magnitudes.of(matrix.withoutObjective()).areOrdinary() && matrix.nonzeros() <= FEW_TERMS,
                deadline);
        Iis iis = first.search(all);
        boolean refuted = !first.careful
                && !iis.members().equals(all)
                && certified(
                                iis.asModel(),
                                Deadline.in(Math.min(first.secondsEach, deadline.remaining() + SECONDS_EACH)))
                        == Trial.FEASIBLE;
        return refuted ? new DeletionFilter(start.copy(), true, deadline).search(all) : iis;
    }

    private Iis search(Subsystem all) {
        Deadline clock = Deadline.never();
        for (int steps = 1; trial(kept) != Trial.INFEASIBLE && !kept.equals(all); steps *= 2) {
            widen(all, deadline.hasPassed() ? Integer.MAX_VALUE : steps);
        }
        secondsEach = SECONDS_EACH + 4 * clock.elapsed();
        return reduce();
    }

    /** The rows of a certificate, with each auxiliary one replaced by what it states. They have all the bounds. */
    private static Subsystem near(Subsystem all, FarkasCertificate certificate) {
        Matrix matrix = all.matrix();
        Subsystem near = all.copy();
        near.rows().clear();
        near.conditions().clear();
        Map<String, Integer> served = all.served();
        for (int row : AlternativeProgram.support(certificate.rows())) {
            int[] subscripts = matrix.rows().subscripts(row);
            Integer position = all.rows().get(row)
                    ? null
                    : served.get(matrix.rows().block(row).family().name()
                            + Arrays.toString(Arrays.copyOf(subscripts, subscripts.length - 1)));
            if (position == null) {
                near.rows().set(row, all.rows().get(row));
            } else if (all.conditions().get(position)) {
                near.conditions().set(position);
            } else if (matrix.formulas().requirements().get(position).role() == Requirement.Role.ROW) {
                near.rows().set(matrix.formulas().requirements().get(position).row());
            }
        }
        return near;
    }

    /** Adds, so many times over, whatever shares a column with what is kept. If that adds nothing, it adds all. */
    private void widen(Subsystem all, int steps) {
        Map<Integer, Requirement> written = all.matrix().formulas().byRow();
        List<Requirement> requirements = all.matrix().formulas().requirements();
        for (int step = 0; step < steps; step++) {
            Subsystem before = kept.copy();
            BitSet columns = kept.columns();
            all.rows().stream()
                    .filter(row -> meets(all.form(row, written), columns))
                    .forEach(kept.rows()::set);
            all.conditions().stream()
                    .filter(k -> meets(requirements.get(k).form(), columns))
                    .forEach(kept.conditions()::set);
            if (steps == Integer.MAX_VALUE || (step == 0 && before.equals(kept))) {
                kept.rows().or(all.rows());
                kept.conditions().or(all.conditions());
            }
            if (before.equals(kept) || kept.equals(all)) {
                return;
            }
        }
    }

    private boolean meets(Affine form, BitSet columns) {
        if (!form.hasNodes()) {
            return Arrays.stream(form.ids()).anyMatch(columns::get);
        }
        BitSet own = new BitSet();
        kept.mark(form, new BitSet(), own);
        return own.intersects(columns);
    }

    private Iis reduce() {
        for (BitSet members : List.of(kept.rows(), kept.conditions())) {
            drop(members, members.stream().toArray());
        }
        kept.conditions().or(kept.withDefinitions().conditions());
        BitSet columns = kept.columns();
        for (BitSet bounds : List.of(kept.lower(), kept.upper())) {
            bounds.and(columns);
            drop(
                    bounds,
                    bounds.stream().filter(column -> !kept.isBinary(column)).toArray());
        }
        boolean needsIntegrality = columns.stream().anyMatch(kept.matrix()::isInteger)
                && trial(kept.relaxed(), Double.POSITIVE_INFINITY) != Trial.INFEASIBLE;
        Iis iis = new Iis(kept, needsIntegrality, minimality, null);
        return iis.isIrreducible() && iis.statedAlone() == null
                ? new Iis(kept, needsIntegrality, Iis.Minimality.WITH_BIG_M_BOUNDS, null)
                : iis;
    }

    /** Drops the candidates all at once if it can, and else tries each half. */
    private void drop(BitSet members, int[] candidates) {
        if (candidates.length == 0) {
            return;
        }
        Arrays.stream(candidates).forEach(members::clear);
        Trial trial = trial(kept);
        if (trial == Trial.INFEASIBLE) {
            return;
        }
        Arrays.stream(candidates).forEach(members::set);
        if (candidates.length > 1 && !deadline.hasPassed()) {
            drop(members, Arrays.copyOf(candidates, candidates.length / 2));
            drop(members, Arrays.copyOfRange(candidates, candidates.length / 2, candidates.length));
        } else if (trial == Trial.UNDECIDED || candidates.length > 1) {
            minimality = Iis.Minimality.OUT_OF_TIME;
        } else if (trial == Trial.UNSTATED && minimality == Iis.Minimality.IRREDUCIBLE) {
            minimality = Iis.Minimality.WITH_BIG_M_BOUNDS;
        }
    }

    private Trial trial(Subsystem system) {
        if (deadline.hasPassed()) {
            return Trial.UNDECIDED;
        }
        Trial exact = trial(system, Double.POSITIVE_INFINITY);
        if (exact != Trial.UNSTATED) {
            return exact;
        }
        // A solution within a box is a solution, while none within it proves nothing.
        double far = FAR * Math.max(1, Magnitudes.of(kept.matrix()).limits().largest());
        return trial(system, far) == Trial.FEASIBLE ? Trial.FEASIBLE : Trial.UNSTATED;
    }

    private Trial trial(Subsystem system, double far) {
        Matrix stated;
        try {
            stated = system.withDefinitions().stated(far);
        } catch (Failure lacksBound) {
            return Trial.UNSTATED;
        }
        Deadline due = deadline.within(secondsEach);
        return careful
                ? certified(stated, due)
                : trialOf(QuickSolve.of(stated, due).status());
    }

    private static Trial certified(Matrix stated, Deadline due) {
        try {
            return trialOf(Certifier.solve(stated, due, Monitor.SILENT).status());
        } catch (Failure failure) {
            if (!failure.is(SolverProblem.UNDECIDED)) {
                throw failure;
            }
            return Trial.UNDECIDED;
        }
    }

    /** Without an objective, nothing is unbounded. */
    private static Trial trialOf(SolverStatus status) {
        return status == SolverStatus.OPTIMAL || status == SolverStatus.FEASIBLE
                ? Trial.FEASIBLE
                : status.deniesValues() ? Trial.INFEASIBLE : Trial.UNDECIDED;
    }
}
