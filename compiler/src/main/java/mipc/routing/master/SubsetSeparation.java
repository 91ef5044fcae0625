package mipc.routing.master;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.routing.labels.Route;

/**
 * Finds the violated subset rows of a solution, by trying all triples of customers that share routes.
 *
 * <pre>{@code
 * the routes a-b, b-c and c-x-a are each used by half
 * {a,b,c}      has 1.5 routes that serve two of them, where a solution can have only 1
 * its memory   is the arcs among a, b and c, and c-x and x-a
 * }</pre>
 */
public final class SubsetSeparation {

    /** Cuts that share customers do much the same. */
    private static final int FOR_EACH_CUSTOMER = 6;

    private final int size;
    private final List<Route> routes;
    private final double[] values;

    /** For each customer, the routes that serve it. */
    private final BitSet[] serving;

    /** For each two, the values of the routes times their visits to the one and to the other. */
    private final double[][] shared;

    private record ViolatedRow(RouteRow.SubsetRow row, double violation) {}

    public SubsetSeparation(int size, Map<Route, Double> solution) {
        this.size = size;
        this.routes = List.copyOf(solution.keySet());
        this.values =
                solution.values().stream().mapToDouble(Double::doubleValue).toArray();
        this.serving = new BitSet[size];
        this.shared = new double[size][size];
        Arrays.setAll(serving, customer -> new BitSet());
        for (int k = 0; k < values.length; k++) {
            for (int one : routes.get(k).stops()) {
                serving[one].set(k);
                for (int other : routes.get(k).stops()) {
                    shared[one][other] += values[k];
                }
            }
        }
    }

    /** At most so many of those that are violated by more than some amount, from the worst on, with full memory. */
    public List<RouteRow.SubsetRow> violated(double amount, int most) {
        List<ViolatedRow> found = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                for (int c = b + 1; c < size; c++) {
                    if (shared[a][b] + shared[a][c] + shared[b][c] > 1 + amount) {
                        RouteRow.SubsetRow row = new RouteRow.SubsetRow(a, b, c, size, null);
                        double violation = sharing(row)
                                        .mapToDouble(k -> values[k] * row.coefficient(routes.get(k)))
                                        .sum()
                                - 1;
                        if (violation > amount) {
                            found.add(new ViolatedRow(row, violation));
                        }
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(each -> -Math.rint(1e6 * each.violation)));
        int[] uses = new int[size];
        List<RouteRow.SubsetRow> chosen = new ArrayList<>();
        for (ViolatedRow each : found) {
            int[] customers = {each.row.first(), each.row.second(), each.row.third()};
            if (chosen.size() < most
                    && Arrays.stream(customers).allMatch(customer -> uses[customer] < FOR_EACH_CUSTOMER)) {
                Arrays.stream(customers).forEach(customer -> uses[customer]++);
                chosen.add(each.row);
            }
        }
        return chosen;
    }

    /** The routes that serve at least two of its customers. */
    private IntStream sharing(RouteRow.SubsetRow row) {
        BitSet both = (BitSet) serving[row.first()].clone();
        both.and(serving[row.second()]);
        BitSet either = (BitSet) serving[row.first()].clone();
        either.or(serving[row.second()]);
        either.and(serving[row.third()]);
        both.or(either);
        return both.stream();
    }

    /** The row with just the memory that keeps it as violated, and with that of any earlier rows for the same customers. */
    public RouteRow.SubsetRow limited(RouteRow.SubsetRow row, List<RouteRow> earlier) {
        BitSet memory = new BitSet();
        int[] own = {row.first(), row.second(), row.third()};
        for (int k = 0; k < own.length; k++) {
            remember(memory, own[k], own[(k + 1) % own.length]);
        }
        sharing(row).forEach(k -> {
            int[] stops = routes.get(k).stops();
            int[] visits = IntStream.range(0, stops.length)
                    .filter(at -> row.has(stops[at]))
                    .toArray();
            // Of three visits, the two that are closer make the pair.
            int skipped = visits.length == 3 && visits[2] - visits[1] < visits[1] - visits[0] ? 1 : 0;
            for (int pair = skipped; pair + 1 < visits.length; pair += 2) {
                IntStream.range(visits[pair], visits[pair + 1])
                        .forEach(at -> remember(memory, stops[at], stops[at + 1]));
            }
        });
        for (RouteRow other : earlier) {
            if (other instanceof RouteRow.SubsetRow known
                    && known.withMemory(null).equals(row)) {
                Arrays.stream(requireNonNull(known.memory())).forEach(memory::set);
            }
        }
        return row.withMemory(memory.stream().toArray());
    }

    private void remember(BitSet memory, int one, int other) {
        memory.set(one * size + other);
        memory.set(other * size + one);
    }
}
