package mipc.routing.labels;

import java.util.Arrays;
import mipc.base.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A priced graph as the labels of one direction see it. Backward labels see all arcs turned round. The first resource is cut into
 * levels of equal width.
 *
 * @param tails for each vertex, those with an arc into it
 * @param memories for each arc, the bits of a state that survive it
 * @param scale the number of levels in one unit of the first resource
 */
record Direction(
        int size,
        int depot,
        int[][] tails,
        double[] costs,
        ArcResource[] resources,
        RouteGraph.@Nullable ShiftLimit shift,
        Neighbourhoods neighbourhoods,
        RoutePrices prices,
        long[] memories,
        double scale) {

    private static final int MOST_LEVELS = 50;

    /** With at most so many {@code arcsInto} each customer, which are the cheapest, besides that from the depot. */
    static Direction forward(RouteGraph graph, Neighbourhoods neighbourhoods, RoutePrices prices, int arcsInto) {
        int size = graph.size();
        ArcResource first = graph.resources().get(0);
        int[][] tails = new int[size][];
        double leastUse = first.limit();
        IntList found = new IntList();
        for (int head = 0; head < size; head++) {
            found.clear();
            for (int tail = 0; tail < size; tail++) {
                if (graph.arcs().get(graph.arc(tail, head))) {
                    found.add(tail);
                    boolean inner = tail != graph.depot() && head != graph.depot();
                    leastUse = inner ? Math.min(leastUse, first.uses()[graph.arc(tail, head)]) : leastUse;
                }
            }
            tails[head] = head == graph.depot()
                    ? found.toArray()
                    : cheapest(graph, prices.arcs(), found.toArray(), head, arcsInto);
        }
        // Where every arc leads to a later level, each level takes a single pass.
        double width = Math.max(0.999 * leastUse, first.limit() / MOST_LEVELS);
        return new Direction(
                size,
                graph.depot(),
                tails,
                prices.arcs(),
                graph.resources().toArray(new ArcResource[0]),
                graph.shift(),
                neighbourhoods,
                prices,
                prices.memories(),
                1 / width);
    }

    private static int[] cheapest(RouteGraph graph, double[] costs, int[] tails, int head, int count) {
        if (tails.length <= count) {
            return tails;
        }
        LowestValues lowest = new LowestValues(count, Double.POSITIVE_INFINITY);
        for (int tail : tails) {
            lowest.add(costs[graph.arc(tail, head)]);
        }
        IntList kept = new IntList();
        for (int tail : tails) {
            if (tail == graph.depot() || costs[graph.arc(tail, head)] <= lowest.limit()) {
                kept.add(tail);
            }
        }
        return kept.toArray();
    }

    /** For each vertex, those that its arcs lead to. */
    int[][] heads() {
        IntList[] heads = new IntList[size];
        Arrays.setAll(heads, tail -> new IntList());
        for (int head = 0; head < size; head++) {
            for (int tail : tails[head]) {
                heads[tail].add(head);
            }
        }
        return Arrays.stream(heads).map(IntList::toArray).toArray(int[][]::new);
    }

    Direction reversed() {
        return new Direction(
                size,
                depot,
                heads(),
                RouteGraph.transposed(costs, size),
                Arrays.stream(resources).map(ArcResource::reversed).toArray(ArcResource[]::new),
                shift,
                neighbourhoods,
                prices,
                memories,
                scale);
    }

    int level(double amount) {
        return (int) (amount * scale);
    }

    /** No label of a level has used less. */
    double start(int level) {
        return level / scale * (1 - 1e-12);
    }

    int levels() {
        return lastLevelBeside(0) + 1;
    }

    /** The last level of the other direction whose labels may complete one that has used so much; negative if there is none. */
    int lastLevelBeside(double amount) {
        return (int) ((resources[0].limit() - amount) * scale + 1 + 1e-9) - 1;
    }
}
