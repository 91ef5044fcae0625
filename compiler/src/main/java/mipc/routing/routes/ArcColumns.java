package mipc.routing.routes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say which arcs a solution uses: those of a variable {@code x[i,j]}, or else those of a variable with
 * one member for each route. Such a member is the {@linkplain RouteNames name} of a route, or a set of customers, which stands for
 * the cheapest route through them.
 */
public final class ArcColumns {
    private final Routing routing;
    private final Members members;
    private final ColumnBlock block;
    private final int first;
    private final int[][] columns;
    private final @Nullable KindColumns kinds;

    private ArcColumns(Routing routing, Matrix matrix, int blockNumber) {
        this.routing = routing;
        this.members = matrix.members();
        this.block = matrix.columns().blocks().get(blockNumber);
        this.first = matrix.columns().first(blockNumber);
        this.columns = new int[routing.size()][routing.size()];
        Arrays.stream(columns).forEach(row -> Arrays.fill(row, -1));
        this.kinds = KindColumns.ofFleet(routing, matrix);
    }

    /** Null if the model has neither kind, or if its x stands for edges without direction. */
    public static @Nullable ArcColumns of(Routing routing, Matrix matrix) {
        List<ColumnBlock> blocks = matrix.columns().blocks();
        for (int b = 0; b < blocks.size(); b++) {
            if (blocks.get(b).family().name().equals("x")
                    && blocks.get(b).family().arity() == 2) {
                ArcColumns arcs = new ArcColumns(routing, matrix, b);
                return arcs.index() ? arcs : null;
            }
        }
        for (int b = 0; b < blocks.size(); b++) {
            if (blocks.get(b).family().arity() == 1
                    && (Members.isSubset(blocks.get(b).subscripts().member(0, 0))
                            || areNamed(routing, matrix, blocks.get(b)))) {
                return new ArcColumns(routing, matrix, b);
            }
        }
        return null;
    }

    private static boolean areNamed(Routing routing, Matrix matrix, ColumnBlock block) {
        return block.family().name().equals(RouteNames.VARIABLE)
                && block.family().span().source().path() == null
                && IntStream.range(0, block.size())
                        .allMatch(k -> RouteNames.trip(
                                        matrix.members().text(block.subscripts().member(k, 0)), routing)
                                != null);
    }

    /** Whether each column is a set of customers, and so only one order of them. */
    public boolean areSets() {
        return !areArcs() && Members.isSubset(block.subscripts().member(0, 0));
    }

    private boolean index() {
        boolean directed = false;
        for (int k = 0; k < block.size(); k++) {
            int from = routing.vertex(block.subscripts().member(k, 0));
            int to = routing.vertex(block.subscripts().member(k, 1));
            if (from < 0 || to < 0) {
                return false;
            }
            columns[from][to] = first + k;
            directed |= from != to && columns[to][from] >= 0;
        }
        return directed;
    }

    /** Whether each column is one arc. */
    public boolean areArcs() {
        return block.family().arity() == 2;
    }

    /** The column of an arc, or -1. */
    public int column(int from, int to) {
        return columns[from][to];
    }

    /** All the columns, in ascending order. */
    public int[] all() {
        return IntStream.range(first, first + block.size()).toArray();
    }

    /** The arcs that a column stands for. */
    public List<int[]> arcs(int column) {
        int[] subscripts = block.subscripts().tuple(column - first);
        if (areArcs()) {
            return List.of(new int[] {routing.vertex(subscripts[0]), routing.vertex(subscripts[1])});
        }
        int[] customers = customers(column);
        return Routes.arcs(
                routing,
                areSets()
                        ? CheapestTour.cheapest(routing, customers)
                        : Arrays.stream(customers).boxed().toList());
    }

    /** The customers that a column stands for, if the columns are not arcs. Those of a name are in their order. */
    public int[] customers(int column) {
        if (!areSets()) {
            return trip(column).stops().stream().mapToInt(Integer::intValue).toArray();
        }
        return Arrays.stream(members.elements(block.subscripts().member(column - first, 0)))
                .map(routing::vertex)
                .filter(vertex -> vertex >= 0 && vertex != routing.depot())
                .toArray();
    }

    /** What a column stands for, if the columns are named routes. */
    public Trip trip(int column) {
        return requireNonNull(RouteNames.trip(members.text(block.subscripts().member(column - first, 0)), routing));
    }

    /** How much of each arc a solution uses. */
    public double[][] weights(double[] values) {
        double[][] weights = new double[routing.size()][routing.size()];
        for (int column = first; column < first + block.size(); column++) {
            for (int[] arc : Math.abs(values[column]) > 1e-9 ? arcs(column) : List.<int[]>of()) {
                weights[arc[0]][arc[1]] += values[column];
            }
        }
        return weights;
    }

    /** The routes of a solution, with their vehicles. */
    public Routes routes(double[] values) {
        return Routes.follow(routing, weights(values), kindsIn(values));
    }

    /** Tells the kind of vehicle of a solution's route by its first customer. */
    public IntUnaryOperator kindsIn(double[] values) {
        KindColumns own = kinds;
        if (own != null || areArcs() || areSets()) {
            return customer -> own == null ? 0 : own.kindTo(customer, values);
        }
        int[] byFirst = new int[routing.size()];
        Arrays.stream(all())
                .filter(column -> values[column] > 0.5)
                .mapToObj(this::trip)
                .forEach(trip -> byFirst[trip.stops().get(0)] = trip.kind());
        return customer -> byFirst[customer];
    }

    /** The columns that say which kind of vehicle uses an arc, if the model has them. */
    public @Nullable KindColumns kinds() {
        return kinds;
    }

    /** The columns that routes give values to: {@link #all()}, and then those of the {@link #kinds()}. */
    public int[] deciding() {
        return kinds == null
                ? all()
                : IntStream.concat(Arrays.stream(all()), Arrays.stream(kinds.all()))
                        .toArray();
    }

    /** The value of each of {@link #deciding()} that gives these routes, or null if the columns cannot express them. */
    public double @Nullable [] valuesFor(Routes routes) {
        double[][] wanted = routes.weights(routing);
        double[] values = new double[first + block.size()];
        boolean named = !areArcs() && !areSets();
        Set<Trip> trips = Set.copyOf(routes.trips());
        for (int column : all()) {
            List<int[]> arcs = arcs(column);
            boolean used = named
                    ? trips.contains(trip(column))
                    : !arcs.isEmpty() && arcs.stream().allMatch(arc -> wanted[arc[0]][arc[1]] > 0);
            values[column] = used ? 1 : 0;
        }
        double[] ofKinds = kinds == null ? new double[0] : kinds.valuesFor(routes.trips());
        return ofKinds != null && Arrays.deepEquals(weights(values), wanted)
                ? DoubleStream.concat(Arrays.stream(values, first, values.length), Arrays.stream(ofKinds))
                        .toArray()
                : null;
    }

    /** The same, but a column for a set of customers serves whatever order a route has them in. */
    public double @Nullable [] valuesInAnyOrder(Routes routes) {
        if (!areSets()) {
            return valuesFor(routes);
        }
        Set<Set<Integer>> wanted =
                routes.routes().stream().map(Set::copyOf).collect(Collectors.toCollection(HashSet::new));
        double[] values = new double[block.size()];
        for (int k = 0; k < values.length && !wanted.isEmpty(); k++) {
            values[k] =
                    wanted.remove(Arrays.stream(customers(first + k)).boxed().collect(Collectors.toSet())) ? 1 : 0;
        }
        return wanted.isEmpty() ? values : null;
    }

    /** The matrix with the {@link #deciding()} columns fixed. */
    public Matrix fixed(Matrix matrix, double[] values) {
        List<ColumnBlock> blocks = new ArrayList<>(matrix.columns().blocks());
        CompactDoubles own = CompactDoubles.copyOf(values, block.size());
        blocks.set(matrix.columns().locate(first), block.withBounds(own, own));
        if (kinds != null) {
            double[] rest = Arrays.copyOfRange(values, block.size(), values.length);
            CompactDoubles ofKinds = CompactDoubles.copyOf(rest, rest.length);
            blocks.set(kinds.block(), blocks.get(kinds.block()).withBounds(ofKinds, ofKinds));
        }
        return matrix.withColumns(blocks);
    }

    /** The first of the {@link #deciding()} columns whose own bounds forbid its value, or -1. */
    public int outOfBounds(Matrix matrix, double[] values) {
        int[] own = deciding();
        return IntStream.range(0, own.length)
                .filter(k -> values[k] < matrix.columns().lower(own[k])
                        || values[k] > matrix.columns().upper(own[k]))
                .map(k -> own[k])
                .findFirst()
                .orElse(-1);
    }
}
