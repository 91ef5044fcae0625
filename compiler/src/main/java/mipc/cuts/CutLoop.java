package mipc.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.solution.Solution;
import mipc.solution.SolverProblem;
import mipc.solution.SolverStatus;
import mipc.solver.Highs;
import mipc.solver.Solver;
import mipc.solver.SolverOptions;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.system.Deadline;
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
    /** A cut that has been slack for so many rounds only slows the solver. It can be found again. */
    private static final int IDLE_ROUNDS = 5;

    private final Matrix base;
    private final List<Separator> separators;
    private final List<Family> families;
    private final List<Separator.Cut> cuts = new ArrayList<>();
    private final List<Integer> idle = new ArrayList<>();
    private int rounds;

    /**
     * The end of a loop.
     *
     * @param matrix the model with the cuts that the last solution rests on
     * @param status optimal if no violated row is left, stopped if time ran out, or else what the relaxation is
     * @param values the last solution, if there was one
     * @param duals its dual values, for the rows of {@code matrix}
     */
    public record CutResult(
            Matrix matrix,
            SolverStatus status,
            double bound,
            double @Nullable [] values,
            Solution.@Nullable Duals duals,
            int cuts,
            int rounds,
            double seconds) {}

    private CutLoop(Matrix base, List<Separator> separators) {
        this.base = base;
        this.separators = separators;
        this.families = separators.stream().map(Separator::family).toList();
    }

    /** The added rows come in the order of the separators. */
    public static CutResult run(
            Matrix matrix,
            List<Separator> separators,
            SolverOptions.Method method,
            Deadline deadline,
            Monitor monitor) {
        return new CutLoop(matrix, separators).run(method, deadline, monitor);
    }

    /** The matrix with rows that an integer solution violates; with no more rows if there are none. */
    public static Matrix cutOff(Matrix matrix, Separator separator, double[] values, Deadline deadline) {
        return matrix.withRows(blocks(List.of(separator.family()), separator.quickly(values, deadline)));
    }

    private CutResult run(SolverOptions.Method method, Deadline deadline, Monitor monitor) {
        Deadline clock = Deadline.never();
        double bound = Double.NaN;
        double[] values = null;
        Binding binding = new Binding(List.of(), null);
        try (Highs highs = Highs.of(base.relaxed(), deadline)) {
            monitor.progress("cuts: solving the relaxation");
            highs.set("solver", method == SolverOptions.Method.BARRIER ? "ipm" : "simplex");
            SolverStatus status = highs.run(deadline);
            highs.set("solver", "simplex");
            for (; status == SolverStatus.OPTIMAL; status = highs.run(deadline)) {
                Solution.Duals duals = highs.duals();
                if (duals == null) {
                    // The deadline has ended the solver's process just after its answer.
                    status = SolverStatus.STOPPED;
                    break;
                }
                boolean rose = base.objective().sign() * (highs.objective() - bound) > 1e-7;
                bound = highs.objective();
                values = highs.values();
                binding = binding(highs, duals, rose);
                monitor.progress("cuts: round " + ++rounds + ", bound " + Numerals.brief(bound) + ", " + cuts.size()
                        + " rows added");
                List<Separator.Cut> more = separate(values, deadline);
                if (more == null || more.isEmpty() || deadline.hasPassed()) {
                    status = more != null && more.isEmpty() ? SolverStatus.OPTIMAL : SolverStatus.STOPPED;
                    break;
                }
                for (Separator.Cut cut : more) {
                    highs.addRow(cut.lower(), cut.upper(), cut.columns(), ones(cut.columns().length));
                    cuts.add(cut);
                    idle.add(0);
                }
            }
            if (status == SolverStatus.UNKNOWN) {
                throw SolverProblem.CRASHED.systemFailure(Solver.EMBEDDED.title(), "its status is " + highs.claim());
            }
            List<Separator.Cut> kept = status.deniesValues() ? cuts : binding.cuts;
            return new CutResult(
                    base.withRows(blocks(families, kept)),
                    status,
                    bound,
                    status.deniesValues() ? null : values,
                    binding.duals,
                    kept.size(),
                    rounds,
                    clock.elapsed());
        }
    }

    /** The cuts that are not basic, in the order of their rows, and the dual values without the other cuts. */
    private record Binding(List<Separator.Cut> cuts, Solution.@Nullable Duals duals) {}

    /** Idle cuts go only while the bound rises, so that the loop cannot cycle. */
    private Binding binding(Highs highs, Solution.Duals all, boolean mayDelete) {
        BitSet basic = all.basicRows();
        int first = base.rows().size();
        List<Integer> held = IntStream.range(0, cuts.size())
                .filter(k -> !basic.get(first + k))
                .boxed()
                .sorted(Comparator.comparingInt(
                        k -> families.indexOf(cuts.get(k).family())))
                .toList();
        double[] ofRows = DoubleStream.concat(
                        Arrays.stream(all.rows(), 0, first), held.stream().mapToDouble(k -> all.rows()[first + k]))
                .toArray();
        Binding binding = new Binding(
                held.stream().map(cuts::get).toList(),
                new Solution.Duals(ofRows, all.columns(), basic.get(0, first), all.basicColumns(), 0));
        for (int k = 0; k < cuts.size(); k++) {
            idle.set(k, basic.get(first + k) ? idle.get(k) + 1 : 0);
        }
        int[] stale = IntStream.range(0, cuts.size())
                .filter(k -> mayDelete && idle.get(k) >= IDLE_ROUNDS)
                .toArray();
        highs.deleteRows(Arrays.stream(stale).map(k -> first + k).toArray());
        for (int k = stale.length - 1; k >= 0; k--) {
            cuts.remove(stale[k]);
            idle.remove(stale[k]);
        }
        return binding;
    }

    private @Nullable List<Separator.Cut> separate(double[] values, Deadline deadline) {
        List<Separator.Cut> found = new ArrayList<>();
        separators.forEach(separator -> found.addAll(separator.quickly(values, deadline)));
        for (int k = 0; found.isEmpty() && k < separators.size(); k++) {
            List<Separator.Cut> exact = separators.get(k).exactly(values, deadline);
            if (exact == null) {
                return null;
            }
            found.addAll(exact);
        }
        return found;
    }

    private static List<RowBlock> blocks(List<Family> families, List<Separator.Cut> cuts) {
        List<RowBlock> blocks = new ArrayList<>();
        for (Family family : families) {
            RowBuffer rows = new RowBuffer();
            cuts.stream()
                    .filter(cut -> cut.family().equals(family))
                    .forEach(cut -> rows.add(
                            new int[] {cut.subscript()},
                            new int[] {0},
                            cut.columns(),
                            ones(cut.columns().length),
                            cut.columns().length,
                            cut.lower(),
                            cut.upper()));
            blocks.add(rows.toBlock(family));
        }
        return blocks;
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }
}
