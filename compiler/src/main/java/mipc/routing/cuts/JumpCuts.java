package mipc.routing.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.language.ir.Model;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.ArcColumns;
import mipc.solving.cuts.Separator;
import mipc.solving.cuts.Separator.Cut;
import org.jspecify.annotations.Nullable;

/**
 * Separates the jump inequalities (3.13) and (3.14). With the depot in S_0 and the customers in S_1 to S_k, (3.13) is
 *
 * <pre>{@code
 * f(S,S') <= (Q - k) x(S,S') + J    for S = S_k, and S' within S_1 and S_2 but not in S
 * J                                 is the sum of each x times the number of sets that its arc jumps over
 * }</pre>
 *
 * <p>A route that gets to S has served k customers, less one for each set that it jumped over. (3.14) says the same of the
 * way home, and is found as (3.13) with every arc reversed and with k x - f in the place of f - (Q - k) x.
 */
final class JumpCuts implements Separator {
    private static final int PER_ROUND = 200;
    private static final int QUICK_SIZE = 12;

    private final Family family = CutFamily.JUMP.rows();
    private final Routing routing;
    private final ArcColumns arcs;
    private final int[][] flows;
    private final List<Kind> kinds = new ArrayList<>();
    private final Random random = Seeds.random(1);
    private @Nullable Model separation;
    private int numbered;

    private record Kind(int k, boolean reversed) {}

    private record Violated(Kind kind, LevelSearch.Levels levels) {}

    JumpCuts(Routing routing, Matrix matrix) {
        ArcColumns found = ArcColumns.of(routing, matrix);
        if (!routing.hasUnitDemands() || !Double.isFinite(routing.capacity())) {
            throw RoutingProblem.NOT_ROUTING.failure("--cuts jump", "unit demands and a capacity Q");
        }
        int[][] columns = found == null || !found.areArcs() ? null : FlowColumns.of(routing, matrix, found);
        if (found == null || columns == null) {
            throw RoutingProblem.NOT_ROUTING.failure(
                    "--cuts jump",
                    "arc variables x[i,j] and a flow f[i,j] that leaves 1 at each customer, as in scf-plus");
        }
        this.routing = routing;
        this.arcs = found;
        this.flows = columns;
        // More sets than that leave an inner one empty, which only weakens the row.
        for (int k = 2; k <= Math.min(routing.capacity() - 1, routing.size() + 1); k++) {
            kinds.addAll(List.of(new Kind(k, false), new Kind(k, true)));
        }
    }

    @Override
    public Family family() {
        return family;
    }

    @Override
    public List<Cut> quickly(double[] values, Deadline deadline) {
        List<Violated> found = new ArrayList<>();
        for (int k = 0; k < kinds.size() && found.size() < 2 * PER_ROUND && !deadline.hasPassed(); k++) {
            Kind kind = kinds.get(k);
            search(kind, weights(kind, values), excess(kind, values))
                    .fromEachCustomer(deadline)
                    .forEach(levels -> found.add(new Violated(kind, levels)));
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(each -> -each.levels.violation()))
                .limit(PER_ROUND)
                .map(this::cut)
                .toList();
    }

    @Override
    public @Nullable List<Cut> exactly(double[] values, Deadline deadline) {
        if (separation == null) {
            separation = SeparationProgram.model("separate-jump.mod");
        }
        List<Cut> cuts = new ArrayList<>();
        for (Kind kind : kinds) {
            if (deadline.hasPassed()) {
                return cuts.isEmpty() ? null : cuts;
            }
            double[][] weights = weights(kind, values);
            double[][] excess = excess(kind, values);
            SeparationProgram.Choice choice = new SeparationProgram(separation, weights, routing.depot())
                    .with("k", kind.k)
                    .with("excess", excess)
                    .solve(deadline);
            int[] levels = new int[routing.size()];
            Arrays.stream(routing.instance().customers()).forEach(customer -> levels[customer] = 1);
            choice.chosen().forEach(reached -> levels[reached[0]]++);
            search(kind, weights, excess).from(levels).forEach(each -> cuts.add(cut(new Violated(kind, each))));
            if (cuts.isEmpty() && !choice.finished()) {
                return null;
            }
        }
        return cuts;
    }

    @Override
    public boolean isQuickToFinish() {
        return routing.size() <= QUICK_SIZE;
    }

    private LevelSearch search(Kind kind, double[][] weights, double[][] excess) {
        return new LevelSearch(weights, excess, routing.depot(), kind.k, random);
    }

    private int x(Kind kind, int from, int to) {
        return kind.reversed ? arcs.column(to, from) : arcs.column(from, to);
    }

    private int f(Kind kind, int from, int to) {
        return kind.reversed ? flows[to][from] : flows[from][to];
    }

    /** The coefficient of x on an arc from S to S', where that of f is 1, or -1 if the arcs are reversed. */
    private double allowance(Kind kind) {
        return kind.reversed ? kind.k : kind.k - routing.capacity();
    }

    private double[][] weights(Kind kind, double[] values) {
        double[][] weights = new double[routing.size()][routing.size()];
        for (int from = 0; from < weights.length; from++) {
            for (int to = 0; to < weights.length; to++) {
                weights[from][to] = from == to || x(kind, from, to) < 0 ? 0 : values[x(kind, from, to)];
            }
        }
        return weights;
    }

    private double[][] excess(Kind kind, double[] values) {
        double[][] excess = new double[routing.size()][routing.size()];
        int[] customers = routing.instance().customers();
        for (int from : customers) {
            for (int to : customers) {
                if (from != to && x(kind, from, to) >= 0) {
                    double amount = allowance(kind) * values[x(kind, from, to)]
                            + (kind.reversed ? -1 : 1) * values[f(kind, from, to)];
                    excess[from][to] = Math.abs(amount) < 1e-9 ? 0 : amount;
                }
            }
        }
        return excess;
    }

    private Cut cut(Violated found) {
        Kind kind = found.kind;
        int[] levels = found.levels.ofVertices();
        SortedMap<Integer, Double> terms = new TreeMap<>();
        for (int from = 0; from < levels.length; from++) {
            for (int to = 0; to < levels.length; to++) {
                int column = x(kind, from, to);
                if (column >= 0 && levels[to] > levels[from] + 1) {
                    terms.put(column, levels[from] + 1.0 - levels[to]);
                } else if (column >= 0
                        && levels[from] == kind.k
                        && found.levels.targets().get(to)) {
                    terms.put(column, allowance(kind));
                    terms.put(f(kind, from, to), kind.reversed ? -1.0 : 1.0);
                }
            }
        }
        return new Cut(
                family,
                ++numbered,
                terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
                CompactDoubles.copyOf(
                        terms.values().stream().mapToDouble(Double::doubleValue).toArray(), terms.size()),
                Double.NEGATIVE_INFINITY,
                0);
    }
}
