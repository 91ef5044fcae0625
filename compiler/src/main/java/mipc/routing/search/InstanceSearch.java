package mipc.routing.search;

import java.util.List;
import java.util.function.DoubleConsumer;
import mipc.base.system.Deadline;
import mipc.routing.Routing;
import mipc.routing.routes.Trip;
import org.jspecify.annotations.Nullable;

/** Finds routes by the instance's own costs and rules, which need be no model's columns. Any threads may use it at once. */
public final class InstanceSearch {

    private final Network network;

    public InstanceSearch(Routing routing) {
        this.network = Network.of(routing);
    }

    /** Searches from scratch, as {@link RouteSearch#search} does, and tells each {@code better} cost. */
    public @Nullable FoundRoutes search(long seed, double effort, Deadline deadline, DoubleConsumer better) {
        return new RuinAndRecreate(network, network.routing().size(), seed)
                .run(RouteSearch.steps(network.routing(), effort), deadline, better);
    }

    /** Begins with the first of some feasible routes that share no customer, and takes so many steps. */
    public @Nullable FoundRoutes complete(List<Trip> routes, long seed, int steps, Deadline deadline) {
        return new RuinAndRecreate(network, network.routing().size(), seed)
                .from(routes)
                .run(steps, deadline, cost -> {});
    }
}
