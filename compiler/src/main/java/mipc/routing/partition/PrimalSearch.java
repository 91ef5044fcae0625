package mipc.routing.partition;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import mipc.base.system.Deadline;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.SearchRuns;
import mipc.routing.Routing;
import mipc.routing.labels.Route;
import mipc.routing.routes.Trip;
import mipc.routing.search.FoundRoutes;
import mipc.routing.search.InstanceSearch;
import org.jspecify.annotations.Nullable;

/** Finds incumbents: by a search from scratch beside the first pricing, and by short ones from the routes of each relaxation. */
final class PrimalSearch implements AutoCloseable {

    /** The short searches do better than a long first one would. */
    private static final double EFFORT = 0.3;

    /** With times or vehicles a step takes three times as long. */
    private static final double EFFORT_WITH_RULES = 0.1;

    private static final int STEPS_FOR_EACH_VERTEX = 200;

    private final BestRoutes best;
    private final Deadline deadline;
    private final int steps;
    private final @Nullable InstanceSearch search;
    private final @Nullable SearchRuns<FoundRoutes> runs;
    private long seed;

    /** How many relaxations it has been shown since one led to better routes. */
    private int fruitless;

    PrimalSearch(Routing routing, BestRoutes best, ColumnGenerator.GenerationRequest request) {
        InstanceSearch own = request.seed().isPresent() ? new InstanceSearch(routing) : null;
        // Routes on missing roads are no solution.
        DoubleConsumer shown = cost ->
                request.monitor().reached(Double.isNaN(routing.instance().noRoad()) ? cost : Double.NaN, Double.NaN);
        this.best = best;
        this.deadline = request.deadline();
        this.steps = STEPS_FOR_EACH_VERTEX * routing.size();
        this.search = own;
        this.seed = request.seed().orElse(0);
        this.runs = own == null || !best.routes().isEmpty()
                ? null
                : new SearchRuns<>(
                        (runSeed, effort, due) -> own.search(
                                runSeed, (routing.hasRules() ? EFFORT_WITH_RULES : EFFORT) * effort, due, shown),
                        FoundRoutes::cost,
                        seed,
                        deadline,
                        request.repeatable() ? 1 : request.threads());
    }

    /** Takes what the runs have found, and tries to make a solution of a relaxation's. It tries ever less often if that fails. */
    void improve(Map<Route, Double> values) {
        offer(runs == null ? null : runs.best());
        int root = (int) Math.sqrt(fruitless);
        double before = best.cost();
        if (search != null && (fruitless < 8 || fruitless % root == 0)) {
            List<Trip> routes = values.keySet().stream()
                    .filter(Route::isElementary)
                    .sorted(Comparator.comparingDouble(route -> -values.getOrDefault(route, 0.0)))
                    .map(Route::asTrip)
                    .toList();
            offer(search.complete(routes, ++seed, steps, deadline));
        }
        fruitless = best.cost() < before ? 0 : fruitless + 1;
    }

    private void offer(@Nullable FoundRoutes found) {
        if (found != null) {
            best.offer(found.trips());
        }
    }

    /** Ends the runs, and takes what they have found. */
    void finish() {
        close();
        offer(runs == null ? null : runs.best());
    }

    @Override
    public void close() {
        if (runs != null) {
            runs.close();
        }
    }
}
