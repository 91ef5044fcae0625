package mipc.routing.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.routing.Distances;
import mipc.routing.Fleet;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;

/** Small instances of every kind, and their optima by dynamic programming over the sets of customers. */
public final class RandomRouting {

    private RandomRouting() {}

    public static Routing of(Random random, int customers) {
        int size = customers + 1;
        double[][] points = new double[size][];
        Arrays.setAll(points, vertex -> new double[] {random.nextInt(60), random.nextInt(60)});
        int kind = random.nextInt(7);
        double unit = new double[] {1, 1, 1, 0.1, 1e-11, 1e7}[random.nextInt(6)];
        boolean gaps = random.nextInt(5) == 0;
        double[][] costs = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double distance = Distances.euclidean(points[from], points[to]);
                double cost =
                        switch (kind) {
                            case 0 -> distance;
                            case 1 -> Math.rint(distance) + random.nextInt(4);
                            case 2 -> random.nextInt(50) - 5;
                            case 3 -> Math.rint(distance / 20);
                            default -> Math.rint(distance);
                        };
                costs[from][to] =
                        from == to ? 0 : gaps && random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : unit * cost;
            }
        }
        int depot = random.nextInt(size);
        int style = random.nextInt(4);
        double[] demands = new double[size];
        Arrays.setAll(
                demands,
                vertex -> vertex == depot
                        ? 0
                        : switch (style) {
                            case 0 -> 3;
                            case 1 -> random.nextInt(3) * random.nextInt(5);
                            case 2 -> (1 + random.nextInt(80)) / 10.0;
                            default -> 1 + random.nextInt(8);
                        });
        double capacity = 8 + random.nextInt(14);
        int needed = (int) Math.max(1, Math.ceil(Arrays.stream(demands).sum() / capacity));
        Instance instance =
                Instance.ofTable("random", Instance.numbered(size), costs).withDepot(depot, null);
        return new Routing(
                instance,
                capacity,
                random.nextBoolean() ? Instance.ANY_FLEET : needed + random.nextInt(4) / 3,
                demands,
                IntStream.range(0, size).toArray(),
                Map.of(),
                Inheritance.FORMULATION,
                Timetable.open(instance, false),
                Fleet.plain(capacity));
    }

    /** The cost of the cheapest route through each set of customers, by a bit for each; infinite if there is none. */
    public static double[] tours(Routing routing) {
        int[] customers = routing.instance().customers();
        double[] tours = new double[1 << customers.length];
        double[][] paths = new double[tours.length][customers.length];
        Arrays.fill(tours, Double.POSITIVE_INFINITY);
        for (int set = 1; set < tours.length; set++) {
            double load = 0;
            for (int last = 0; last < customers.length; last++) {
                int rest = set & ~(1 << last);
                load += rest == set ? 0 : routing.demands()[customers[last]];
                double least = rest == 0 ? cost(routing, routing.depot(), customers[last]) : Double.POSITIVE_INFINITY;
                for (int before = 0; before < customers.length && rest != set; before++) {
                    if ((rest >> before & 1) != 0) {
                        least = Math.min(
                                least, paths[rest][before] + cost(routing, customers[before], customers[last]));
                    }
                }
                paths[set][last] = least;
                tours[set] = Math.min(tours[set], least + cost(routing, customers[last], routing.depot()));
            }
            tours[set] = load > routing.capacity() + 1e-9 ? Double.POSITIVE_INFINITY : tours[set];
        }
        return tours;
    }

    private static double cost(Routing routing, int from, int to) {
        return routing.instance().lacksRoad(from, to)
                ? Double.POSITIVE_INFINITY
                : routing.instance().costs().between(from, to);
    }

    /** The sets of the cheapest partition into at most so many; null if there is none. */
    public static List<Integer> partition(double[] tours, int vehicles) {
        int most = Math.min(vehicles, Integer.numberOfTrailingZeros(tours.length));
        double[][] least = new double[most + 1][tours.length];
        int[][] chosen = new int[most + 1][tours.length];
        for (int count = 0; count <= most; count++) {
            for (int set = 1; set < tours.length; set++) {
                least[count][set] = Double.POSITIVE_INFINITY;
                for (int part = set; count > 0 && part > set / 2; part = (part - 1) & set) {
                    if (tours[part] + least[count - 1][set ^ part] < least[count][set]) {
                        least[count][set] = tours[part] + least[count - 1][set ^ part];
                        chosen[count][set] = part;
                    }
                }
            }
        }
        List<Integer> sets = new ArrayList<>();
        for (int count = most, set = tours.length - 1; set > 0; set ^= chosen[count--][set]) {
            if (Double.isInfinite(least[count][set])) {
                return null;
            }
            sets.add(chosen[count][set]);
        }
        return sets;
    }

    public static double optimum(Routing routing) {
        double[] tours = tours(routing);
        List<Integer> sets = partition(tours, routing.vehicles());
        return sets == null
                ? Double.POSITIVE_INFINITY
                : sets.stream().mapToDouble(set -> tours[set]).sum();
    }
}
