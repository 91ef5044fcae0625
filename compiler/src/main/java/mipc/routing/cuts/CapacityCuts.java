package mipc.routing.cuts;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.system.Deadline;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.ArcColumns;
import mipc.solving.cuts.Separator;
import mipc.solving.cuts.Separator.Cut;
import org.jspecify.annotations.Nullable;

/** Separates (2.7): at least {@code ceil(d(S) / Q)} arcs, and at least one, enter every set S of customers with the demand d(S). */
final class CapacityCuts implements Separator {
    /** Up to so many vertices the integer program mostly takes less than a second. Unequal demands make it harder. */
    private static final int QUICK_SIZE = 50;

    private final Family family = CutFamily.CAPACITY.rows();
    private final Routing routing;
    private final ArcColumns arcs;
    private final Members members;
    private final boolean hasDegreeRows;
    private final CapacitySets sets;

    CapacityCuts(Routing routing, Matrix matrix, boolean hasDegreeRows) {
        ArcColumns found = ArcColumns.of(routing, matrix);
        if (found == null || !found.areArcs()) {
            throw RoutingProblem.NOT_ROUTING.failure("--cuts capacity", "arc variables x[i,j]");
        }
        this.routing = routing;
        this.arcs = found;
        this.sets = new CapacitySets(routing);
        this.members = matrix.members();
        this.hasDegreeRows = hasDegreeRows;
    }

    @Override
    public Family family() {
        return family;
    }

    @Override
    public List<Cut> quickly(double[] values, Deadline deadline) {
        return sets.quickly(arcs.weights(values), CapacitySets.FULL_EFFORT, deadline).stream()
                .map(this::cut)
                .toList();
    }

    @Override
    public @Nullable List<Cut> exactly(double[] values, Deadline deadline) {
        List<BitSet> found = sets.exactly(arcs.weights(values), deadline);
        return found == null ? null : found.stream().map(this::cut).toList();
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
