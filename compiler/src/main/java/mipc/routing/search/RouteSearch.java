package mipc.routing.search;

import java.util.List;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.matrix.Matrix;
import mipc.pipeline.Heuristic;
import mipc.routing.Routing;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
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
    private final ArcColumns arcs;
    private final int allowed;
    private @Nullable Network network;

    /** The most customers on one of the last routes that were found. */
    private int longest;

    static double steps(Routing routing, double effort) {
        return effort * Math.min(MOST_STEPS, FEWEST_STEPS + STEPS * Math.pow(routing.size(), 3));
    }

    public RouteSearch(Routing routing, Matrix matrix, ArcColumns arcs) {
        this(routing, matrix, arcs, routing.size());
    }

    private RouteSearch(Routing routing, Matrix matrix, ArcColumns arcs, int allowed) {
        this.allowed = allowed;
        this.longest = allowed;
        this.routing = routing;
        this.matrix = matrix;
        this.arcs = arcs;
    }

    @Override
    public @Nullable Proposal search(long seed, double effort, Deadline deadline, Monitor monitor) {
        if (network == null) {
            network = Network.of(routing, matrix, arcs);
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
        longest = found.routes().stream().mapToInt(List::size).max().orElse(0);
        double[] values = arcs.valuesInAnyOrder(Routes.check(routing, found.routes()));
        return values == null
                ? null
                : new Proposal(found.cost(), arcs.all(), values, !Double.isNaN(offset) && allowed == routing.size());
    }

    /** Shorter routes are likelier to keep limits on time or distance. */
    @Override
    public @Nullable Heuristic moreCautious() {
        return longest <= 1 ? null : new RouteSearch(routing, matrix, arcs, 2 * longest / 3);
    }
}
