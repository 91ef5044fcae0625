package mipc.routing.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.language.ir.Model;
import mipc.routing.Routing;
import mipc.routing.routes.Routes;
import org.jspecify.annotations.Nullable;

/** Finds the sets of customers whose capacity inequality (2.7) is violated. */
public final class CapacitySets {

    /** Each step of effort takes four times as long as the last. */
    public static final int FULL_EFFORT = 3;

    private static final int PER_ROUND = 60;
    private static final double FINEST = 1e5;

    private final Routing routing;
    private final Random random = Seeds.random(1);
    private @Nullable Model separation;

    public CapacitySets(Routing routing) {
        this.routing = routing;
    }

    /** Those that are easy to find, as far as the time allows. The {@code weights} say how much of each arc is used. */
    public List<BitSet> quickly(double[][] weights, int mostEffort, Deadline deadline) {
        SetSearch search = new SetSearch(weights, routing, random);
        search.growFromEachCustomer(deadline);
        for (int effort = 0; effort < mostEffort && search.found() < PER_ROUND / 4; effort++) {
            search.wander(8 << (2 * effort), deadline);
        }
        return search.best(PER_ROUND);
    }

    /** Finds a set if there is any, or gives null if time runs out. */
    public @Nullable List<BitSet> exactly(double[][] weights, Deadline deadline) {
        if (Routes.isIntegral(weights) && Routes.follow(routing, weights).isValid()) {
            return List.of();
        }
        SetSearch search = new SetSearch(weights, routing, random);
        boolean finished = solve(search, weights, routing.demands(), routing.capacity(), deadline);
        // A set without any demand needs a route too. With room for all, the program looks for just that.
        if (finished && Arrays.stream(routing.instance().customers()).anyMatch(each -> routing.demands()[each] == 0)) {
            double[] ones = new double[routing.size()];
            Arrays.fill(ones, 1);
            finished = solve(search, weights, ones, routing.size(), deadline);
        }
        return search.found() == 0 && !finished ? null : search.best(PER_ROUND);
    }

    /** Hands the set that the integer program finds to the search, and says whether the program finished. */
    private boolean solve(SetSearch search, double[][] weights, double[] demands, double capacity, Deadline deadline) {
        if (deadline.hasPassed()) {
            return false;
        }
        if (separation == null) {
            separation = SeparationProgram.model("separate-capacity.mod");
        }
        double unit = commonUnit(demands, capacity);
        double[] counted =
                Arrays.stream(demands).map(demand -> Math.rint(demand / unit)).toArray();
        SeparationProgram.Choice choice = new SeparationProgram(separation, weights, routing.depot())
                .with("demand", counted)
                .with(
                        "Q",
                        Math.min(
                                Math.rint(capacity / unit),
                                1 + Arrays.stream(counted).sum()))
                .solve(deadline);
        BitSet set = new BitSet();
        choice.chosen().forEach(subscripts -> set.set(subscripts[0]));
        if (!set.isEmpty()) {
            search.explore(set);
        }
        return choice.finished();
    }

    /** The power of ten in which the demands and the capacity are whole, but no finer than the solver can tell apart. */
    private static double commonUnit(double[] demands, double capacity) {
        double[] all = DoubleStream.concat(Arrays.stream(demands), DoubleStream.of(capacity))
                .filter(Double::isFinite)
                .toArray();
        double largest = Arrays.stream(all).max().orElse(0);
        int decimals = 0;
        while (largest * Math.pow(10, decimals) < FINEST && !areWhole(all, Math.pow(10, decimals))) {
            decimals++;
        }
        return Math.pow(10, -decimals);
    }

    private static boolean areWhole(double[] amounts, double factor) {
        return Arrays.stream(amounts).allMatch(amount -> Math.abs(amount * factor - Math.rint(amount * factor)) < 1e-9);
    }
}
