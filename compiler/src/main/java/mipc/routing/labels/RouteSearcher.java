package mipc.routing.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import mipc.base.system.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Bidirectional labelling for one set of prices, after Righini and Salani (2006), Discrete Optimization 3(3). Paths grow from the
 * depot and, backwards, towards it, until each route is one of either kind with an arc between them. In a symmetric graph the same
 * labels serve both directions.
 */
public final class RouteSearcher {

    /** No limit on the arcs or the labels that a search looks at. */
    public static final int ALL = Integer.MAX_VALUE;

    /** Few from each vertex make for routes that differ. */
    private static final int ROUTES_FROM_VERTEX = 4;

    private final RouteGraph graph;
    private final Direction direction;
    private final int[][] heads;
    private final Labelling forward;
    private final Labelling backward;
    private final SearchBudget budget;

    /** A route with its reduced cost. */
    public record PricedRoute(Route route, double reducedCost) {}

    /** A heuristic search looks only at the cheapest {@code arcsInto} each customer, and keeps so many labels of each batch. */
    public RouteSearcher(
            RouteGraph graph,
            Neighbourhoods neighbourhoods,
            RoutePrices prices,
            int arcsInto,
            int kept,
            SearchBudget budget) {
        this.graph = graph;
        this.direction = Direction.forward(graph, neighbourhoods, prices, arcsInto);
        this.heads = direction.heads();
        this.budget = budget;
        this.forward = new Labelling(direction, kept, budget);
        this.backward = graph.symmetric() ? forward : new Labelling(direction.reversed(), kept, budget);
    }

    /** Whether the search has left nothing out, so that its cheapest route is the cheapest of all. */
    public boolean isExact() {
        return !forward.isTruncated()
                && !backward.isTruncated()
                && Arrays.stream(heads).mapToInt(own -> own.length).sum()
                        == graph.arcs().cardinality();
    }

    /** Some routes of negative reduced cost, from the cheapest on; null if the budget does not suffice. */
    public @Nullable List<PricedRoute> cheapest() {
        if (!meet()) {
            return null;
        }
        List<List<PricedRoute>> found = new ArrayList<>(Collections.nCopies(graph.size(), List.of()));
        forEachTail((joining, tail) -> found.set(tail, cheapestFrom(joining, tail)));
        return budget.suffices()
                ? found.stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingDouble(PricedRoute::reducedCost))
                        .toList()
                : null;
    }

    /** The direction whose last level was less work goes on. */
    private boolean meet() {
        boolean going = forward.advance() && (graph.symmetric() || backward.advance());
        while (going
                && forward.levelsDone() < direction.levels()
                && backward.levelsDone() <= direction.lastLevelBeside(direction.start(forward.levelsDone()))) {
            going = (forward.lastWork() <= backward.lastWork() ? forward : backward).advance();
        }
        return going;
    }

    private void forEachTail(ObjIntConsumer<Joining> task) {
        Workers.run(graph.size(), budget.threadsFor(budget.work() / 10), () -> {
            Joining joining = new Joining(direction, backward);
            return tail -> task.accept(joining, tail);
        });
    }

    private List<PricedRoute> cheapestFrom(Joining joining, int tail) {
        List<PricedRoute> found = new ArrayList<>();
        LowestValues lowest = new LowestValues(ROUTES_FROM_VERTEX, 0);
        for (int k = 0;
                k < heads[tail].length && (joining.label().comparisons < 100_000 || budget.spend(joining.label(), 0));
                k++) {
            joining.along(forward, tail, heads[tail][k], forward.levelsDone(), lowest.limit(), (from, index, cost) -> {
                found.add(new PricedRoute(graph.route(joining.stops(from, index)), cost));
                lowest.add(cost);
                return lowest.limit();
            });
        }
        budget.spend(joining.label(), 0);
        found.removeIf(route -> route.reducedCost > lowest.limit());
        return found;
    }

    /** The graph without the arcs that no route below a reduced cost uses; null if the budget does not suffice. It must be exact. */
    public @Nullable RouteGraph withoutDearArcs(double below) {
        if (!meet() || !finish(forward, backward, below) || !finish(backward, forward, below)) {
            return null;
        }
        BitSet[] useful = new BitSet[graph.size()];
        forEachTail((joining, tail) -> {
            useful[tail] = new BitSet();
            for (int head : heads[tail]) {
                if ((!graph.symmetric() || tail < head) && budget.spend(joining.label(), 0)) {
                    useful[tail].set(
                            head,
                            joining.along(
                                            forward,
                                            tail,
                                            head,
                                            0,
                                            below,
                                            (from, index, cost) -> Double.NEGATIVE_INFINITY)
                                    < below);
                }
            }
            budget.spend(joining.label(), 0);
        });
        BitSet arcs = new BitSet();
        graph.arcs().stream()
                .filter(arc -> useful[arc / graph.size()].get(arc % graph.size())
                        || (graph.symmetric() && useful[arc % graph.size()].get(arc / graph.size())))
                .forEach(arcs::set);
        return budget.suffices() ? graph.withArcs(arcs) : null;
    }

    private boolean finish(Labelling labelling, Labelling other, double below) {
        labelling.prune(other, below);
        while (labelling.levelsDone() < direction.levels()) {
            if (!labelling.advance()) {
                return false;
            }
        }
        return true;
    }

    /**
     * The elementary routes below the reduced cost that {@link #withoutDearArcs} had, in the graph that it gave. Null if they take
     * more than so many labels. Of the routes through the same customers it lists only a cheapest.
     *
     * @param apart routes count as different unless they agree in which of these sets of arcs they use
     */
    public @Nullable List<Route> list(
            RouteGraph smaller, double below, List<int[]> apart, int mostLabels, SearchBudget own) {
        return new RouteListing(smaller, direction, backward, below, apart, own).run(mostLabels);
    }
}
