package mipc.routing.search;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.pipeline.Heuristic;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.KindColumns;
import mipc.routing.routes.Routes;
import mipc.routing.routes.Trip;
import org.jspecify.annotations.Nullable;

/** Finds routes for a model, and states them in its arc columns. */
public final class RouteSearch implements Heuristic {
    /**
     * The fixed amount of work is so many steps for each customer, times their number squared, up to a limit that takes
     * seconds. It grows as the solver's work does, which keeps it a small part of a small solve.
     */
    private static final double STEPS = 2;

    private static final int FEWEST_STEPS = 2000;
    private static final int MOST_STEPS = 2_000_000;

    private final Routing routing;
    private final Matrix matrix;
    private final Supplier<Network> reader;
    private final RouteStatement statement;
    private final int allowed;
    private @Nullable Network network;

    /** The most customers on one of the last routes that were found. */
    private int longest;

    /** Some columns, and the values that routes give them; null if the columns cannot express the routes. */
    private record RouteStatement(int[] columns, Function<List<Trip>, double @Nullable []> values) {}

    static double steps(Routing routing, double effort) {
        return effort * Math.min(MOST_STEPS, FEWEST_STEPS + STEPS * Math.pow(routing.size(), 3));
    }

    private RouteSearch(
            Routing routing, Matrix matrix, Supplier<Network> reader, RouteStatement statement, int allowed) {
        this.allowed = allowed;
        this.longest = allowed;
        this.routing = routing;
        this.matrix = matrix;
        this.reader = reader;
        this.statement = statement;
    }

    /** Null if the model has no columns that routes can be stated in. */
    public static @Nullable RouteSearch of(Routing routing, Matrix matrix) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        if (arcs != null) {
            RouteStatement ofArcs =
                    new RouteStatement(arcs.deciding(), trips -> arcs.valuesInAnyOrder(Routes.of(routing, trips)));
            return new RouteSearch(routing, matrix, () -> Network.of(routing, matrix, arcs), ofArcs, routing.size());
        }
        KindColumns kinds = KindColumns.ofOwn(routing, matrix);
        return kinds == null
                ? null
                : new RouteSearch(
                        routing,
                        matrix,
                        () -> Network.of(routing, matrix, kinds),
                        new RouteStatement(kinds.all(), kinds::valuesFor),
                        routing.size());
    }

    @Override
    public @Nullable Proposal search(long seed, double effort, Deadline deadline, Monitor monitor) {
        if (network == null) {
            network = reader.get();
        }
        double offset = network.offset();
        FoundRoutes found = new RuinAndRecreate(network, allowed, seed)
                .run(
                        steps(routing, effort),
                        deadline,
                        cost -> monitor.reached(matrix.objective().sign() * (cost + offset), Double.NaN));
        if (found == null) {
            return null;
        }
        longest = found.trips().stream()
                .mapToInt(trip -> trip.stops().size())
                .max()
                .orElse(0);
        double[] values = statement.values.apply(found.trips());
        return values == null
                ? null
                : new Proposal(
                        found.cost(), statement.columns, values, !Double.isNaN(offset) && allowed == routing.size());
    }

    /** Shorter routes are likelier to keep limits that the search could not read. */
    @Override
    public @Nullable Heuristic moreCautious() {
        return longest <= 1 ? null : new RouteSearch(routing, matrix, reader, statement, 2 * longest / 3);
    }
}
