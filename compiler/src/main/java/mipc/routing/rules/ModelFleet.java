package mipc.routing.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.matrix.Matrix;
import mipc.routing.Fleet;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import mipc.routing.routes.KindColumns;

/**
 * Reads the kinds of vehicle that a user's model states with a variable {@code x[i,j,k]}. Like {@link ModelTimes}, it only guides the
 * search for routes.
 *
 * <pre>{@code
 * the objective                                        has a cost for each unit of distance, and what the depot's arcs cost besides
 * f[depot,j] <= sum{k in K} cap[k] * x[depot,j,k]      has the capacities
 * sum{(i,j) in A} demand[j] * x[i,j,k] <= cap[k]       has that of a single vehicle
 * }</pre>
 */
public final class ModelFleet {
    private final Routing routing;
    private final Matrix matrix;
    private final KindColumns kinds;
    private final int first;

    /** For each column of x, its kind, its tail and its head. */
    private final int[][] meanings;

    private final double[] capacities;

    private ModelFleet(Routing routing, Matrix matrix, KindColumns kinds) {
        this.routing = routing;
        this.matrix = matrix;
        this.kinds = kinds;
        this.first = kinds.all()[0];
        this.meanings = new int[kinds.all().length][];
        this.capacities = new double[kinds.names().size()];
        Arrays.fill(capacities, Double.NaN);
        for (int kind = 0; kind < capacities.length; kind++) {
            for (int arc = 0, size = routing.size(); arc < size * size; arc++) {
                int column = kinds.column(kind, arc / size, arc % size);
                if (column >= 0) {
                    meanings[column - first] = new int[] {kind, arc / size, arc % size};
                }
            }
        }
    }

    /** The problem with those kinds as its fleet. */
    public static Routing addTo(Routing routing, Matrix matrix, KindColumns kinds) {
        ModelFleet fleet = new ModelFleet(routing, matrix, kinds);
        Inequality.forEach(matrix, fleet::read);
        List<VehicleKind> read =
                IntStream.range(0, kinds.names().size()).mapToObj(fleet::kind).toList();
        return routing.withRules(routing.times(), new Fleet(read, List.of()));
    }

    private boolean isArc(int column) {
        return column >= first && column < first + meanings.length;
    }

    private void read(Inequality row) {
        int[] terms = row.terms(this::isArc);
        int[] others = row.terms(column -> !isArc(column));
        if (terms.length > 0 && others.length == 1 && row.limit() == 0 && row.weight(others[0]) > 0) {
            readFlow(row, terms, others[0]);
        } else if (terms.length > routing.size() && others.length <= 1) {
            // The other column says whether the vehicle is used.
            readSum(row, terms, row.limit() - (others.length == 0 ? 0 : row.weight(others[0])));
        }
    }

    private void readFlow(Inequality row, int[] terms, int flow) {
        boolean onArc = matrix.columns().subscripts(row.column(flow)).length >= 2;
        for (int term : terms) {
            int[] meaning = meanings[row.column(term) - first];
            if (onArc && meaning[1] == routing.depot() && row.weight(term) < 0 && terms.length <= capacities.length) {
                lower(meaning[0], -row.weight(term) / row.weight(flow));
            }
        }
    }

    private void readSum(Inequality row, int[] terms, double limit) {
        int kind = meanings[row.column(terms[0]) - first][0];
        for (int end = 1; end <= 2; end++) {
            int at = end;
            if (Arrays.stream(terms).allMatch(term -> {
                int[] meaning = meanings[row.column(term) - first];
                return meaning[0] == kind && row.weight(term) == routing.demands()[meaning[at]];
            })) {
                lower(kind, limit);
            }
        }
    }

    private void lower(int kind, double capacity) {
        capacities[kind] = capacity >= capacities[kind] ? capacities[kind] : capacity;
    }

    private VehicleKind kind(int kind) {
        int depot = routing.depot();
        int[] customers = routing.instance().customers();
        double rate = median(
                IntStream.range(1, customers.length)
                        .mapToDouble(k ->
                                cost(kind, customers[k - 1], customers[k]) / distance(customers[k - 1], customers[k])),
                1);
        double fixed = median(
                Arrays.stream(customers)
                        .mapToDouble(j -> cost(kind, depot, j)
                                + cost(kind, j, depot)
                                - rate * (distance(depot, j) + distance(j, depot))),
                0);
        return new VehicleKind(
                kinds.names().get(kind),
                Instance.ANY_FLEET,
                Double.isNaN(capacities[kind]) ? routing.capacity() : capacities[kind],
                Math.max(0, fixed),
                // Where the arcs cost nothing, short routes are still the likeliest to be good.
                rate > 0 ? rate : fixed > 0 ? 0 : 1,
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }

    private double cost(int kind, int from, int to) {
        int column = kinds.column(kind, from, to);
        return column < 0 ? Double.NaN : matrix.objective().minimisedCost(column);
    }

    private double distance(int from, int to) {
        return routing.instance().costs().between(from, to);
    }

    private static double median(DoubleStream values, double otherwise) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? otherwise : sorted[sorted.length / 2];
    }
}
