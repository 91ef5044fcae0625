package mipc.routing.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.routing.Routing;
import org.jspecify.annotations.Nullable;

/**
 * Whether the customers' demands fit into some vehicles, whatever the roads are. It tries the largest demand first, in each vehicle
 * that differs from those before it, and gives up after a fixed amount of work.
 *
 * @param loads the customers of each vehicle that is used; null if none were found
 * @param decided false if the search gave up
 */
public record BinPacking(@Nullable List<List<Integer>> loads, boolean decided) {
    private static final int MOST_STEPS = 2_000_000;

    public static BinPacking of(Routing routing, int vehicles, double capacity) {
        int[] customers = Arrays.stream(routing.instance().customers())
                .boxed()
                .sorted(Comparator.comparingDouble(customer -> -routing.demands()[customer]))
                .mapToInt(Integer::intValue)
                .toArray();
        Packer packer = new Packer(
                Arrays.stream(customers)
                        .mapToDouble(customer -> routing.demands()[customer])
                        .toArray(),
                Math.min(vehicles, customers.length),
                capacity + Routing.LOAD_TOLERANCE);
        if (!packer.place(
                0,
                Arrays.stream(packer.room).sum() - Arrays.stream(packer.demands).sum())) {
            return new BinPacking(null, packer.steps < MOST_STEPS);
        }
        return new BinPacking(
                List.copyOf(IntStream.range(0, customers.length)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                k -> packer.chosen[k],
                                TreeMap::new,
                                Collectors.mapping(k -> customers[k], Collectors.toList())))
                        .values()),
                true);
    }

    public boolean isImpossible() {
        return loads == null && decided;
    }

    private static final class Packer {
        private final double[] demands;
        private final double[] room;
        private final int[] chosen;
        private int steps;

        Packer(double[] demands, int vehicles, double capacity) {
            this.demands = demands;
            this.room = new double[vehicles];
            this.chosen = new int[demands.length];
            Arrays.fill(room, capacity);
        }

        /** Room that not even the smallest demand fits into is lost, and no more than the {@code spare} room may be. */
        boolean place(int item, double spare) {
            if (item == demands.length) {
                return true;
            }
            // Equal demands are interchangeable, so they take their vehicles in ascending order.
            int first = item > 0 && demands[item] == demands[item - 1] ? chosen[item - 1] : 0;
            Set<Double> tried = new HashSet<>();
            for (int vehicle = first; vehicle < room.length && spare >= 0 && ++steps < MOST_STEPS; vehicle++) {
                double before = room[vehicle];
                if (before >= demands[item] && tried.add(before)) {
                    room[vehicle] = before - demands[item];
                    chosen[item] = vehicle;
                    if (place(item + 1, room[vehicle] < demands[demands.length - 1] ? spare - room[vehicle] : spare)) {
                        return true;
                    }
                    room[vehicle] = before;
                }
            }
            return false;
        }
    }
}
