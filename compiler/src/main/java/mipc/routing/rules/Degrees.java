package mipc.routing.rules;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import mipc.base.support.Tolerances;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Affine;
import mipc.routing.Routing;

/** What the rows of a model say of how often each customer is entered and left. */
final class Degrees {
    private static final int IN = 0;
    private static final int OUT = 1;
    private static final int SURPLUS = 2;

    private final Routing routing;
    private final ColumnRanges ranges;
    private final ArcFamily arcs;

    /** For each customer, bounds on the arcs into it, on those out of it, and on the first less the second. */
    private final double[][] least;

    private final double[][] most;

    /** What the arcs into a customer, or out of it, are equal to, as in {@code sum x[i,j] = visited[j]}. */
    private final Set<Equation> equations = new HashSet<>();

    private record Equation(int customer, int side, Affine other) {}

    Degrees(Routing routing, Matrix matrix, ColumnRanges ranges, ArcFamily arcs) {
        this.routing = routing;
        this.ranges = ranges;
        this.arcs = arcs;
        least = new double[routing.size()][];
        most = new double[routing.size()][];
        double any = Double.POSITIVE_INFINITY;
        Arrays.setAll(least, vertex -> new double[] {0, 0, -any});
        Arrays.setAll(most, vertex -> new double[] {any, arcs.leaves(vertex) ? any : 0, any});
        Inequality.forEach(matrix, row -> arcs.stars(row).forEach(star -> read(row, star)));
        for (int j : routing.instance().customers()) {
            least[j][SURPLUS] = Math.max(least[j][SURPLUS], least[j][IN] - most[j][OUT]);
            if (least[j][SURPLUS] == 0 && most[j][SURPLUS] == 0) {
                Arrays.fill(least[j], IN, SURPLUS, Math.max(least[j][IN], least[j][OUT]));
                Arrays.fill(most[j], IN, SURPLUS, Math.min(most[j][IN], most[j][OUT]));
            }
        }
    }

    private void read(Inequality row, ArcFamily.Star star) {
        int side = star.out() == 0 ? IN : star.in() == 0 ? OUT : star.in() == -star.out() ? SURPLUS : -1;
        if (side < 0) {
            return;
        }
        int j = star.customer();
        double weight = side == OUT ? star.out() : star.in();
        double limit = row.room(ranges, arcs::has) / weight;
        if (weight > 0) {
            most[j][side] = Math.min(most[j][side], Math.floor(limit + Tolerances.INTEGRALITY) + 0.0);
        } else {
            least[j][side] = Math.max(least[j][side], Math.ceil(limit - Tolerances.INTEGRALITY) + 0.0);
        }
        if (side != SURPLUS
                && weight > 0
                && row.block().lower().get(row.row()) == row.block().upper().get(row.row())) {
            int[] rest = row.terms(column -> !arcs.has(column));
            Affine other = Affine.of(
                    Arrays.stream(rest).map(row::column).toArray(),
                    Arrays.stream(rest)
                            .mapToDouble(term -> row.weight(term) / weight)
                            .toArray(),
                    0,
                    rest.length,
                    row.limit() / weight + 0.0);
            equations.add(new Equation(j, side, other));
            if (equations.contains(new Equation(j, IN + OUT - side, other))) {
                least[j][SURPLUS] = 0;
                most[j][SURPLUS] = 0;
            }
        }
    }

    boolean visitEachOnce() {
        return Arrays.stream(routing.instance().customers())
                .allMatch(j -> least[j][IN] == 1 && most[j][IN] == 1 && least[j][OUT] == 1 && most[j][OUT] == 1);
    }

    /** Whether a customer is left no more often than it is entered. */
    boolean beginsNoRoute(int customer) {
        return least[customer][SURPLUS] >= 0;
    }
}
