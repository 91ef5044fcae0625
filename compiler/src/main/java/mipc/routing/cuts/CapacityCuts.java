package mipc.routing.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.language.ir.Model;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
import mipc.solving.cuts.Separator;
import mipc.solving.cuts.Separator.Cut;
import org.jspecify.annotations.Nullable;

/** Separates (2.7): at least {@code ceil(d(S) / Q)} arcs, and at least one, enter every set S of customers with the demand d(S). */
final class CapacityCuts implements Separator {
    private static final int PER_ROUND = 60;

    /** Up to so many vertices the integer program mostly takes less than a second. Unequal demands make it harder. */
    private static final int QUICK_SIZE = 50;

    private static final double FINEST = 1e5;

    private final Family family = CutFamily.CAPACITY.rows();
    private final Routing routing;
    private final ArcColumns arcs;
    private final Members members;
    private final boolean hasDegreeRows;
    private final Random random = Seeds.random(1);
    private @Nullable Model separation;

    CapacityCuts(Routing routing, Matrix matrix, boolean hasDegreeRows) {
        ArcColumns found = ArcColumns.of(routing, matrix);
        if (found == null || !found.areArcs()) {
            throw RoutingProblem.NOT_ROUTING.failure("--cuts capacity", "arc variables x[i,j]");
        }
        this.routing = routing;
        this.arcs = found;
        this.members = matrix.members();
        this.hasDegreeRows = hasDegreeRows;
    }

    @Override
    public Family family() {
        return family;
    }

    @Override
    public List<Cut> quickly(double[] values, Deadline deadline) {
        SetSearch search = new SetSearch(arcs.weights(values), routing, random);
        search.growFromEachCustomer(deadline);
        for (int effort = 0; effort < 3 && search.found() < PER_ROUND / 4; effort++) {
            search.wander(8 << (2 * effort), deadline);
        }
        return search.best(PER_ROUND).stream().map(this::cut).toList();
    }

    @Override
    public @Nullable List<Cut> exactly(double[] values, Deadline deadline) {
        double[][] weights = arcs.weights(values);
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
        return search.found() == 0 && !finished
                ? null
                : search.best(PER_ROUND).stream().map(this::cut).toList();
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

    @Override
    public boolean isQuickToFinish() {
        return routing.size() <= (routing.hasUnitDemands() ? QUICK_SIZE : QUICK_SIZE / 2);
    }

    /** Where each customer is entered once, the form (2.8) says the same, and for a small set it has fewer terms. */
    private Cut cut(BitSet set) {
        boolean inner = hasDegreeRows && set.cardinality() > 1 && 2 * set.cardinality() <= routing.size();
        int[] columns = IntStream.range(0, routing.size())
                .filter(from -> set.get(from) == inner)
                .flatMap(from -> set.stream().map(to -> arcs.column(from, to)))
                .filter(column -> column >= 0)
                .toArray();
        double routes = routing.routesFor(routing.load(set.stream()));
        return new Cut(
                family,
                members.ofSubset(
                        set.stream().map(vertex -> routing.members()[vertex]).toArray()),
                columns,
                inner ? Double.NEGATIVE_INFINITY : routes,
                inner ? set.cardinality() - routes : Double.POSITIVE_INFINITY);
    }
}
