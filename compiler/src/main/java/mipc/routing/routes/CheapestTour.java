package mipc.routing.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mipc.routing.Instance;
import mipc.routing.Routing;

/**
 * The cheapest order of a few customers, by dynamic programming over their subsets.
 *
 * <pre>{@code
 * home({b}, b)      is the cost from b to the depot
 * home({a,b}, a)    is the cost from a to b, plus home({b}, b)
 * the route         starts at the customer k with the least cost from the depot plus home(all, k)
 * }</pre>
 */
public final class CheapestTour {
    private CheapestTour() {}

    /** Whether a route has the order that a column for its set of customers stands for. */
    public static boolean isCheapest(Routing routing, List<Integer> route) {
        return route.equals(reordered(routing, route));
    }

    public static List<Integer> reordered(Routing routing, List<Integer> route) {
        return cheapest(routing, route.stream().mapToInt(Integer::intValue).toArray());
    }

    static List<Integer> cheapest(Routing routing, int[] unordered) {
        int[] customers = Arrays.stream(unordered).sorted().toArray();
        int n = customers.length;
        Instance.Costs costs = routing.instance().costs();
        // The cheapest way home from a customer through all of a subset that holds it.
        double[][] home = new double[1 << n][n];
        int[][] next = new int[1 << n][n];
        for (int subset = 1; subset < 1 << n; subset++) {
            for (int at = 0; at < n; at++) {
                int rest = subset & ~(1 << at);
                home[subset][at] = rest == 0 ? costs.between(customers[at], routing.depot()) : Double.POSITIVE_INFINITY;
                for (int to = 0; to < n && rest != subset; to++) {
                    double cost = (rest >> to & 1) == 0
                            ? Double.POSITIVE_INFINITY
                            : costs.between(customers[at], customers[to]) + home[rest][to];
                    if (cost < home[subset][at]) {
                        home[subset][at] = cost;
                        next[subset][at] = to;
                    }
                }
            }
        }
        int left = (1 << n) - 1;
        double[] whole = home[left];
        int at = IntStream.range(0, n)
                .boxed()
                .min(Comparator.comparingDouble(k -> costs.between(routing.depot(), customers[k]) + whole[k]))
                .orElse(0);
        List<Integer> order = new ArrayList<>();
        while (left != 0) {
            order.add(customers[at]);
            int following = next[left][at];
            left &= ~(1 << at);
            at = following;
        }
        return order;
    }
}
