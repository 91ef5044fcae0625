package mipc.routing.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.VehicleKind;
import org.jspecify.annotations.Nullable;

/** The columns of a variable such as {@code y[i,j,k]}, which says that a vehicle of the kind k uses an arc. */
public final class KindColumns {
    private final Routing routing;
    private final int block;
    private final int first;
    private final int count;
    private final List<String> names;

    /** By kind, tail and head; -1 if there is none. */
    private final int[][][] columns;

    private KindColumns(Routing routing, Matrix matrix, int block, List<String> names) {
        this.routing = routing;
        this.block = block;
        this.first = matrix.columns().first(block);
        this.count = matrix.columns().blocks().get(block).size();
        this.names = names;
        this.columns = new int[names.size()][routing.size()][routing.size()];
        Arrays.stream(columns).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, -1));
    }

    /** Those of {@code hfvrp}; null for a model that does not include it. */
    static @Nullable KindColumns ofFleet(Routing routing, Matrix matrix) {
        Family y = matrix.families().get("y");
        return y == null
                        || y.span().source().path() != null
                        || !y.span().source().name().equals("hfvrp.mod")
                ? null
                : of(
                        routing,
                        matrix,
                        "y",
                        routing.fleet().kinds().stream().map(VehicleKind::name).toList());
    }

    /** Those of a user's {@code x[i,j,k]}, whose third subscripts count as the kinds; null if it has none such. */
    public static @Nullable KindColumns ofOwn(Routing routing, Matrix matrix) {
        return of(routing, matrix, "x", null);
    }

    private static @Nullable KindColumns of(Routing routing, Matrix matrix, String name, @Nullable List<String> known) {
        List<ColumnBlock> blocks = matrix.columns().blocks();
        for (int b = 0; b < blocks.size(); b++) {
            ColumnBlock block = blocks.get(b);
            if (block.family().name().equals(name) && block.family().arity() == 3) {
                List<String> names = known != null
                        ? known
                        : IntStream.range(0, block.size())
                                .map(k -> block.subscripts().member(k, 2))
                                .distinct()
                                .mapToObj(matrix.members()::text)
                                .toList();
                // A table of all arcs for each kind must not dwarf the model.
                if ((double) names.size() * routing.size() * routing.size() > 1e6 + 20.0 * block.size()) {
                    return null;
                }
                KindColumns kinds = new KindColumns(routing, matrix, b, names);
                return kinds.index(block, matrix.members()) ? kinds : null;
            }
        }
        return null;
    }

    private boolean index(ColumnBlock own, Members members) {
        Map<Integer, Integer> kinds = new HashMap<>();
        for (int k = 0; k < count; k++) {
            int from = routing.vertex(own.subscripts().member(k, 0));
            int to = routing.vertex(own.subscripts().member(k, 1));
            int kind =
                    kinds.computeIfAbsent(own.subscripts().member(k, 2), member -> names.indexOf(members.text(member)));
            if (from < 0 || to < 0 || kind < 0) {
                return false;
            }
            columns[kind][from][to] = first + k;
        }
        return true;
    }

    int block() {
        return block;
    }

    public List<String> names() {
        return names;
    }

    /** The column of an arc, or -1. */
    public int column(int kind, int from, int to) {
        return columns[kind][from][to];
    }

    /** All the columns, in ascending order. */
    public int[] all() {
        return IntStream.range(first, first + count).toArray();
    }

    /** The kind that a solution sends most from the depot to a customer. */
    public int kindTo(int customer, double[] values) {
        return IntStream.range(0, columns.length)
                .filter(kind -> column(kind, routing.depot(), customer) >= 0)
                .boxed()
                .max(Comparator.comparingDouble(kind -> values[column(kind, routing.depot(), customer)]))
                .orElse(0);
    }

    /** How much of each arc a solution uses, with all kinds together. */
    public double[][] weights(double[] values) {
        double[][] weights = new double[routing.size()][routing.size()];
        for (int[][] ofKind : columns) {
            for (int from = 0; from < weights.length; from++) {
                for (int to = 0; to < weights.length; to++) {
                    weights[from][to] += ofKind[from][to] < 0 || from == to ? 0 : values[ofKind[from][to]];
                }
            }
        }
        return weights;
    }

    /** The value of each of {@link #all()} that gives these trips, or null if an arc has no column. */
    public double @Nullable [] valuesFor(List<Trip> trips) {
        double[] values = new double[count];
        for (Trip trip : trips) {
            for (int[] arc : Routes.arcs(routing, trip.stops())) {
                int column = column(trip.kind(), arc[0], arc[1]);
                if (column < 0) {
                    return null;
                }
                values[column - first] = 1;
            }
        }
        return values;
    }
}
