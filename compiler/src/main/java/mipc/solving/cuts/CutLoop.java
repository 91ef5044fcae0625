package mipc.solving.cuts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverProblem;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.solving.conditioning.Conditioning;
import mipc.solving.relax.DualBound;
import mipc.solving.relax.LazyColumns;
import mipc.solving.relax.SparseRelaxation;
import mipc.solving.session.SparseRow;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * Solves a relaxation, adds the rows that it violates, and repeats from the last basis.
 *
 * <pre>{@code
 * round 1    the relaxation gives 9.33, and the separator finds a + b <= 1
 * round 2    it gives 8, and neither the quick search nor the exact one finds more
 * result     the bound 8, and the cuts that are not basic at the end
 * }</pre>
 */
public final class CutLoop {
    /** A bound has stalled if so many rounds have given less than this share of what all rounds have. */
    private static final double STALLED = 0.01;

    private static final int STALL_ROUNDS = 10;

    private final Matrix base;
    private final List<Separator> separators;
    private final List<Family> families;
    private final Aim aim;
    private final boolean thorough;

    /** The cuts that the relaxation holds, by the numbers that it gave them. */
    private final Map<Integer, Separator.Cut> cuts = new HashMap<>();

    private final List<Double> bounds = new ArrayList<>();

    /** The cuts of the result. */
    private List<Separator.Cut> kept = List.of();

    /**
     * How a loop is to go about its work.
     *
     * @param thorough whether the best bound is wanted at any price. Otherwise the loop only prepares an integer solve, and
     *     ends when it stalls or when only a slow search could find more
     */
    public record Aim(LazyColumns lazyColumns, SolverOptions.Method method, boolean thorough) {
        /** For the best bound, on the whole matrix. */
        public static final Aim PLAIN = new Aim(LazyColumns.NONE, SolverOptions.Method.AUTOMATIC, true);
    }

    /**
     * The end of a loop.
     *
     * @param matrix the model with the cuts that the last solution rests on
     * @param status optimal if no violated row is left, feasible if the loop gave up before that, stopped if time ran out, or
     *     else what the relaxation is
     * @param bound NaN if none is known
     * @param values the last solution, if there was one
     * @param duals its dual values, for the rows of {@code matrix}
     * @param proof the reduced costs behind the bound, if there is one
     */
    public record CutResult(
            Matrix matrix,
            SolverStatus status,
            double bound,
            double @Nullable [] values,
            Solution.@Nullable Duals duals,
            @Nullable DualBound proof,
            int cuts,
            int rounds,
            double seconds) {}

    /** A solution of the whole relaxation, with the cuts that are not basic in it, in the order of their rows. */
    private record Round(double bound, double[] values, List<Separator.Cut> binding, Solution.Duals duals) {}

    private CutLoop(Matrix base, List<Separator> separators, Aim aim) {
        this.base = base;
        this.separators = separators;
        this.families = separators.stream().map(Separator::family).toList();
        this.aim = aim;
        this.thorough = aim.thorough || separators.stream().allMatch(Separator::isQuickToFinish);
    }

    /** The added rows come in the order of the separators. Without any, this only solves the relaxation. */
    public static CutResult run(
            Matrix matrix, List<Separator> separators, Aim aim, Deadline deadline, Monitor monitor) {
        if (separators.stream().noneMatch(DoubtfulCuts.class::isInstance)) {
            return new CutLoop(matrix, separators, aim).run(deadline, monitor);
        }
        // No bound is shown before its cuts are proved, and the proofs are left some of the time.
        CutLoop loop = new CutLoop(matrix, separators, aim);
        CutResult result = loop.run(deadline.within(deadline.remaining() / 2), warning -> monitor.warn(warning));
        monitor.progress("proving the cuts");
        List<Separator> sound = separators.stream()
                .filter(separator ->
                        !(separator instanceof DoubtfulCuts doubtful) || doubtful.proves(loop.kept, deadline))
                .toList();
        return sound.size() == separators.size() ? result : run(matrix, sound, aim, deadline, monitor);
    }

    /** The matrix with rows that an integer solution violates; with no more rows if there are none. */
    public static Matrix cutOff(Matrix matrix, Separator separator, double[] values, Deadline deadline) {
        return matrix.withRows(blocks(List.of(separator.family()), separator.quickly(values, deadline)));
    }

    private CutResult run(Deadline deadline, Monitor monitor) {
        Deadline clock = Deadline.never();
        Round last = null;
        DoubleConsumer told = bound -> monitor.reached(Double.NaN, bound);
        try (SparseRelaxation relaxation =
                new SparseRelaxation(Conditioning.withLowerPenalties(base), aim.lazyColumns)) {
            monitor.progress("solving the relaxation");
            SolverStatus status = relaxation.solve(aim.method, deadline, told);
            while (status == SolverStatus.OPTIMAL) {
                // Idle cuts go only while the bound rises, so that the loop cannot cycle.
                boolean rose = last != null && base.objective().sign() * (relaxation.objective() - last.bound) > 1e-7;
                last = round(relaxation);
                relaxation.age(rose);
                bounds.add(last.bound);
                monitor.progress("cuts: round " + bounds.size() + ", " + cuts.size() + " rows added");
                List<Separator.Cut> more = hasStalled() ? null : separate(last.values, deadline);
                if (more == null || more.isEmpty()) {
                    status =
                            more != null ? status : deadline.hasPassed() ? SolverStatus.STOPPED : SolverStatus.FEASIBLE;
                    break;
                }
                int number = relaxation.add(more.stream().map(CutLoop::row).toList());
                for (Separator.Cut cut : more) {
                    cuts.put(number++, cut);
                }
                status = relaxation.solve(SolverOptions.Method.SIMPLEX, deadline, told);
            }
            if (status == SolverStatus.UNKNOWN) {
                throw SolverProblem.CRASHED.systemFailure(
                        Solver.EMBEDDED.title(), "its status is " + relaxation.claim());
            }
            return result(status, last, relaxation.bound(), clock.elapsed());
        }
    }

    private CutResult result(SolverStatus status, @Nullable Round last, DualBound proof, double seconds) {
        boolean denied = status.deniesValues();
        // The best dual bound may be from a round whose cuts are gone, and those are never proved.
        boolean proved = !denied
                && Double.isFinite(proof.value())
                && (bounds.isEmpty() || separators.stream().noneMatch(DoubtfulCuts.class::isInstance));
        kept = denied ? List.copyOf(new TreeMap<>(cuts).values()) : last == null ? List.of() : last.binding;
        Matrix matrix = base.withRows(blocks(families, kept));
        double dualBound = last != null ? last.bound : proved ? proof.value() : Double.NaN;
        double[] values = denied || last == null ? null : last.values;
        Solution.Duals duals = last == null ? null : last.duals;
        return new CutResult(
                matrix, status, dualBound, values, duals, proved ? proof : null, kept.size(), bounds.size(), seconds);
    }

    private Round round(SparseRelaxation relaxation) {
        List<SparseRelaxation.AddedRow> held = relaxation.addedRows();
        cuts.keySet()
                .retainAll(held.stream().map(SparseRelaxation.AddedRow::added).collect(Collectors.toSet()));
        List<SparseRelaxation.AddedRow> binding = held.stream()
                .filter(row -> !row.basic())
                .sorted(Comparator.comparingInt(row -> families.indexOf(cut(row).family())))
                .toList();
        Solution.Duals own = relaxation.duals();
        double[] ofRows = DoubleStream.concat(
                        Arrays.stream(own.rows()), binding.stream().mapToDouble(SparseRelaxation.AddedRow::dual))
                .toArray();
        return new Round(
                relaxation.objective(),
                relaxation.values(),
                binding.stream().map(this::cut).toList(),
                new Solution.Duals(ofRows, own.columns(), own.basicRows(), own.basicColumns(), 0));
    }

    private Separator.Cut cut(SparseRelaxation.AddedRow row) {
        return requireNonNull(cuts.get(row.added()));
    }

    private boolean hasStalled() {
        if (thorough || bounds.size() <= STALL_ROUNDS) {
            return false;
        }
        double bound = bounds.get(bounds.size() - 1);
        return Math.abs(bound - bounds.get(bounds.size() - 1 - STALL_ROUNDS))
                < STALLED * Math.abs(bound - bounds.get(0));
    }

    /** Null if the search was given up. */
    private @Nullable List<Separator.Cut> separate(double[] values, Deadline deadline) {
        List<Separator.Cut> found = new ArrayList<>();
        separators.forEach(separator -> found.addAll(separator.quickly(values, deadline)));
        for (int k = 0; found.isEmpty() && k < separators.size(); k++) {
            List<Separator.Cut> exact = thorough ? separators.get(k).exactly(values, deadline) : null;
            if (exact == null) {
                return null;
            }
            found.addAll(exact);
        }
        return found;
    }

    private static SparseRow row(Separator.Cut cut) {
        return new SparseRow(cut.columns(), cut.coefficients(), 0, cut.columns().length, cut.lower(), cut.upper());
    }

    private static List<RowBlock> blocks(List<Family> families, List<Separator.Cut> cuts) {
        List<RowBlock> blocks = new ArrayList<>();
        for (Family family : families) {
            RowBuffer rows = new RowBuffer();
            for (Separator.Cut cut : cuts) {
                if (cut.family().equals(family)) {
                    double[] values = new double[cut.columns().length];
                    cut.coefficients().copyTo(values, 0, values.length);
                    rows.add(
                            new int[] {cut.subscript()},
                            new int[] {0},
                            cut.columns(),
                            values,
                            values.length,
                            cut.lower(),
                            cut.upper());
                }
            }
            blocks.add(rows.toBlock(family));
        }
        return blocks;
    }
}
