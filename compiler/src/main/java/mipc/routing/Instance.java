package mipc.routing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Diagnostic;
import mipc.base.source.Source;
import mipc.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A routing instance as its file states it. Vertices are counted from 0 in the order of the file.
 *
 * @param labels the file's own numbers or names
 * @param points two coordinates for each vertex, if there are any
 * @param capacity NaN if the file has none
 * @param vehicles the most routes, or {@link #ANY_FLEET}
 * @param isTour whether the file states a travelling salesman's problem
 * @param noRoad the cost that stands for a missing road; NaN if none is missing
 * @param fields what else the file states
 * @param roster the kinds of vehicle that its fields speak of, if any
 * @param depotGuess the warning for a model that has a depot, if the file does not say which vertex that is
 */
public record Instance(
        String name,
        List<String> labels,
        int depot,
        Costs costs,
        double @Nullable [][] points,
        double capacity,
        @Nullable Demands demands,
        int vehicles,
        boolean isTour,
        double noRoad,
        List<InstanceField> fields,
        Fleet.@Nullable Roster roster,
        @Nullable Diagnostic depotGuess) {
    public static final int ANY_FLEET = Integer.MAX_VALUE;

    /** The depot while its file is being read, if that does not say which it is. */
    public static final int UNSETTLED = -1;

    /** One that says nothing of the fleet. */
    public Instance(
            String name,
            List<String> labels,
            int depot,
            Costs costs,
            double @Nullable [][] points,
            double capacity,
            @Nullable Demands demands) {
        this(
                name,
                labels,
                depot,
                costs,
                points,
                capacity,
                demands,
                ANY_FLEET,
                false,
                Double.NaN,
                List.of(),
                null,
                null);
    }

    /** A table of costs, in which a missing road is infinite. It gets a cost above that of any routes that do without it. */
    public static Instance ofTable(String name, List<String> labels, double[][] costs) {
        double largest = 0;
        boolean missing = false;
        for (double[] row : costs) {
            for (double cost : row) {
                missing |= Double.isInfinite(cost);
                largest = Double.isInfinite(cost) ? largest : Math.max(largest, Math.abs(cost));
            }
        }
        double noRoad = missing ? Math.ceil(4.0 * costs.length * largest) + 1 : Double.NaN;
        Costs finite = (from, to) -> Double.isInfinite(costs[from][to]) ? noRoad : costs[from][to];
        return new Instance(
                name,
                labels,
                UNSETTLED,
                finite,
                null,
                Double.NaN,
                null,
                ANY_FLEET,
                false,
                noRoad,
                List.of(),
                null,
                null);
    }

    public Instance withDepot(int vertex, @Nullable Diagnostic guess) {
        return new Instance(
                name, labels, vertex, costs, points, capacity, demands, vehicles, isTour, noRoad, fields, roster,
                guess);
    }

    /** The same with kinds of vehicle. The largest of their capacities, if they state any, takes the place of its own. */
    public Instance withFleet(Fleet.Roster kinds, double[] capacities) {
        double largest =
                Arrays.stream(capacities).filter(Double::isFinite).max().orElse(capacity);
        return new Instance(
                name,
                labels,
                depot,
                costs,
                points,
                largest,
                demands,
                vehicles,
                false,
                noRoad,
                fields,
                kinds,
                depotGuess);
    }

    public Instance withVehicles(int most) {
        return new Instance(
                name,
                labels,
                depot,
                costs,
                points,
                capacity,
                demands,
                most,
                isTour,
                noRoad,
                fields,
                roster,
                depotGuess);
    }

    public Instance rounded(Rounding rounding) {
        Costs rounded = (from, to) -> {
            double cost = costs.between(from, to);
            return cost == noRoad ? cost : rounding.apply(cost);
        };
        return new Instance(
                name,
                labels,
                depot,
                rounded,
                points,
                capacity,
                demands,
                vehicles,
                isTour,
                noRoad,
                fields,
                roster,
                depotGuess);
    }

    /** The same with more fields, and with other demands unless those are null. */
    public Instance with(@Nullable Demands others, List<InstanceField> more) {
        Demands stated = others == null ? demands : others;
        List<InstanceField> all = Stream.concat(fields.stream(), more.stream()).toList();
        return new Instance(
                name,
                labels,
                depot,
                costs,
                points,
                capacity,
                stated,
                vehicles,
                isTour,
                noRoad,
                all,
                roster,
                depotGuess);
    }

    public boolean lacksRoad(int from, int to) {
        return from != to && costs.between(from, to) == noRoad;
    }

    /** The cost of going from one vertex to another. */
    public interface Costs {
        double between(int from, int to);
    }

    /** The demand of each vertex, and where the file states it. */
    public record Demands(double[] amounts, List<Span> places) {}

    /** The same with random whole demands, each from {@code least} to {@code most}. */
    public Instance withDemands(String otherName, int least, int most, Random random) {
        double[] amounts = new double[size()];
        for (int customer : customers()) {
            amounts[customer] = least + random.nextInt(most - least + 1);
        }
        Demands drawn = new Demands(
                amounts, Collections.nCopies(size(), Source.of(otherName, "").end()));
        return new Instance(
                otherName,
                labels,
                depot,
                costs,
                points,
                capacity,
                drawn,
                vehicles,
                isTour,
                noRoad,
                fields,
                roster,
                depotGuess);
    }

    /** The first customer whose demand is not that of the first, or -1. */
    public int firstUnequalDemand() {
        int[] customers = customers();
        return Arrays.stream(customers)
                .filter(customer -> demands != null && demands.amounts[customer] != demands.amounts[customers[0]])
                .findFirst()
                .orElse(-1);
    }

    public int size() {
        return labels.size();
    }

    public int[] customers() {
        return IntStream.range(0, size()).filter(vertex -> vertex != depot).toArray();
    }

    /** The labels 1, 2, 3, ... */
    public static List<String> numbered(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }
}
