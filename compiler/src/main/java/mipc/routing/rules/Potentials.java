package mipc.routing.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.matrix.Matrix;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import org.jspecify.annotations.Nullable;

/** Reads a variable {@code u[j]} with rows on its differences, after Miller, Tucker and Zemlin, as a resource. */
final class Potentials {
    private final int depot;
    private final ColumnRanges ranges;
    private final ArcFamily arcs;
    private final Map<Integer, Integer> customers = new HashMap<>();

    /** The most that u[i] - u[j] can be: always, if the arc from i to j is used, and if that from j to i is. The depot has 0. */
    private final double[][] always;

    private final double[][] along;
    private final double[][] against;

    private Potentials(Routing routing, ColumnRanges ranges, ArcFamily arcs) {
        this.depot = routing.depot();
        this.ranges = ranges;
        this.arcs = arcs;
        this.always = unlimited(routing.size());
        this.along = unlimited(routing.size());
        this.against = unlimited(routing.size());
    }

    private static double[][] unlimited(int size) {
        double[][] limits = new double[size][size];
        Arrays.stream(limits).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        return limits;
    }

    /** One resource for a variable that rises along a route, and one for a variable that falls. */
    static List<Resource> of(Routing routing, Matrix matrix, ColumnRanges ranges, ArcFamily arcs, String name) {
        return read(routing, matrix, ranges, arcs, name).resources();
    }

    static Potentials read(Routing routing, Matrix matrix, ColumnRanges ranges, ArcFamily arcs, String name) {
        Potentials u = new Potentials(routing, ranges, arcs);
        int depot = routing.depot();
        for (int column : matrix.columns().indicesOf(name)) {

            int j = routing.vertex(matrix.columns().subscripts(column)[0]);
            if (j >= 0 && j != depot) {
                u.customers.put(column, j);
                u.along[j][depot] = ranges.upper()[column];
                u.against[j][depot] = ranges.upper()[column];
                u.along[depot][j] = -ranges.lower()[column];
                u.against[depot][j] = -ranges.lower()[column];
            }
        }
        Inequality.forEach(matrix, u::read);
        return u;
    }

    private List<Resource> resources() {
        return List.of(
                new Resource(
                        (i, j) -> -along[i][j],
                        (first, last) -> Math.min(always[last][first], along[last][depot] + along[depot][first])),
                new Resource(
                        (i, j) -> -against[j][i],
                        (first, last) -> Math.min(always[first][last], against[first][depot] + against[depot][last])));
    }

    /** The variable as a time that starts from 0 at the depot. Null if it does not rise, is a load, or has room for any route. */
    @Nullable
    Timetable asTimes(Routing routing) {
        int size = routing.size();
        double[] ready = new double[size];
        double[] due = new double[size];
        Arrays.fill(due, Double.POSITIVE_INFINITY);
        customers.forEach((column, j) -> {
            ready[j] = Math.max(0, ranges.lower()[column]);
            due[j] = ranges.upper()[column];
        });
        double horizon = Arrays.stream(along)
                .mapToDouble(from -> from[depot])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        // An arc without a row leaves the variable free at its head.
        Instance.Costs gains = (i, j) -> Math.max(-horizon, (j == depot ? horizon : 0) - along[i][j]);
        int[] all = routing.instance().customers();
        double most = Arrays.stream(all)
                .mapToDouble(j -> Arrays.stream(all)
                        .filter(i -> i != j)
                        .mapToDouble(i -> gains.between(i, j))
                        .max()
                        .orElse(0))
                .sorted()
                .skip(1)
                .sum();
        double span = Arrays.stream(all).mapToDouble(j -> along[j][depot]).min().orElseThrow()
                + Arrays.stream(all).mapToDouble(j -> along[depot][j]).min().orElseThrow();
        if (customers.size() < all.length
                || most <= Math.max(0, span)
                || resources().get(0).limitsLoad(routing, arcs)) {
            return null;
        }
        due[depot] = horizon;
        return new Timetable(ready, due, new double[size], gains, false, true);
    }

    private void read(Inequality row) {
        int[] terms = row.terms(customers::containsKey);
        if (terms.length == 0
                || terms.length > 2
                || (terms.length == 2 && row.weight(terms[0]) != -row.weight(terms[1]))) {
            return;
        }
        int[] ends = {depot, depot};
        for (int term : terms) {
            ends[row.weight(term) > 0 ? 0 : 1] = requireNonNull(customers.get(row.column(term)));
        }
        int i = ends[0];
        int j = ends[1];
        double weight = Math.abs(row.weight(terms[0]));
        double room = row.room(ranges, customers::containsKey);
        if (Double.isFinite(room)) {
            always[i][j] = Math.min(always[i][j], room / weight);
            along[i][j] = Math.min(along[i][j], (room - row.taken(ranges, arcs.column(i, j), 1)) / weight);
            against[i][j] = Math.min(against[i][j], (room - row.taken(ranges, arcs.column(j, i), 1)) / weight);
        }
    }
}
