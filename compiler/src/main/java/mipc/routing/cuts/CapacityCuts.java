package mipc.routing.cuts;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.cuts.Separator;
import mipc.cuts.Separator.Cut;
import mipc.data.Data;
import mipc.data.GivenData;
import mipc.data.ParameterValue;
import mipc.ground.Grounding;
import mipc.ground.context.GroundingOptions;
import mipc.ir.Entity.EntityKind;
import mipc.ir.Model;
import mipc.ir.check.ModelChecker;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
import mipc.sets.ListedSet;
import mipc.sets.Members;
import mipc.sets.TupleSet;
import mipc.sets.TupleTable;
import mipc.solution.SolverStatus;
import mipc.solver.Highs;
import mipc.support.Monitor;
import mipc.support.Numerals;
import mipc.support.Seeds;
import mipc.support.system.Deadline;
import mipc.syntax.ModelText;
import org.jspecify.annotations.Nullable;

/** Separates (2.7): at least {@code ceil(|S| / Q)} arcs enter every set S of customers. */
final class CapacityCuts implements Separator {
    private static final int PER_ROUND = 60;

    private final Family family = CutFamily.CAPACITY.rows();
    private final Routing routing;
    private final ArcColumns arcs;
    private final Members members;
    private final boolean hasDegreeRows;
    private final Random random = Seeds.random(1);
    private @Nullable Model separation;

    CapacityCuts(Routing routing, Matrix matrix) {
        ArcColumns found = ArcColumns.of(routing, matrix);
        if (found == null || !found.areArcs()) {
            throw RoutingProblem.NOT_ROUTING.failure("--cuts capacity", "arc variables x[i,j]");
        }
        this.routing = routing;
        this.arcs = found;
        this.members = matrix.members();
        this.hasDegreeRows = matrix.rows().blocks().stream()
                .map(block -> block.family().span().source())
                .anyMatch(source -> source.path() == null && source.name().equals("scheme.mod"));
    }

    @Override
    public Family family() {
        return family;
    }

    private int capacity() {
        return (int) Math.min(routing.size(), routing.capacity());
    }

    @Override
    public List<Cut> quickly(double[] values, Deadline deadline) {
        SetSearch search = new SetSearch(arcs.weights(values), routing.depot(), capacity(), random);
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
        if (deadline.hasPassed()) {
            return null;
        }
        Matrix problem = problem(weights);
        try (Highs highs = Highs.of(problem)) {
            // Only sets that are violated matter, and the first clear one will do.
            highs.set("objective_bound", Numerals.exact(-VIOLATED));
            highs.set("objective_target", "-0.05");
            SolverStatus status = highs.run(deadline);
            SetSearch search = new SetSearch(weights, routing.depot(), capacity(), random);
            if (highs.hasSolution()) {
                double[] chosen = highs.values();
                BitSet set = new BitSet();
                ColumnBlock inside = problem.columns().blocks().get(0);
                for (int k = 0; k < inside.size(); k++) {
                    set.set(inside.subscripts().member(k, 0), chosen[k] > 0.5);
                }
                search.explore(set);
            }
            boolean proved = status == SolverStatus.OPTIMAL || status == SolverStatus.INFEASIBLE;
            return search.found() == 0 && !proved
                    ? null
                    : search.best(PER_ROUND).stream().map(this::cut).toList();
        }
    }

    private Matrix problem(double[][] weights) {
        if (separation == null) {
            separation = ModelChecker.parse(requireNonNull(ModelText.builtIn("parts/separate-capacity.mod")));
        }
        Data data = new Data(separation);
        GivenData flow =
                data.replace(data.target("flow", EntityKind.PARAMETER, null).entity());
        TupleTable support = new TupleTable(2);
        for (int from = 0; from < weights.length; from++) {
            for (int to : routing.instance().customers()) {
                if (weights[from][to] > 1e-9 && from != to) {
                    flow.put(new int[] {from, to}, weights[from][to], -1);
                    support.add(new int[] {from, to}, TupleSet.inOrder());
                }
            }
        }
        data.replace(data.target("V", EntityKind.SET, null).entity())
                .put(new int[0], ListedSet.of(IntStream.range(0, weights.length).toArray()), null);
        data.replace(data.target("E", EntityKind.SET, null).entity()).put(new int[0], support.toSet(), null);
        data.set("depot", ParameterValue.of(routing.depot()));
        data.set("Q", ParameterValue.of(capacity()));
        return Grounding.of(data, GroundingOptions.quiet(Monitor.SILENT)).matrix(false);
    }

    /** Where each customer is entered once, the form (2.8) says the same, and for a small set it has fewer terms. */
    private Cut cut(BitSet set) {
        boolean inner = hasDegreeRows && set.cardinality() > 1 && 2 * set.cardinality() <= routing.size();
        int[] columns = IntStream.range(0, routing.size())
                .filter(from -> set.get(from) == inner)
                .flatMap(from -> set.stream().map(to -> arcs.column(from, to)))
                .filter(column -> column >= 0)
                .toArray();
        double routes = Math.ceil((double) set.cardinality() / capacity());
        return new Cut(
                family,
                members.ofSubset(
                        set.stream().map(vertex -> routing.members()[vertex]).toArray()),
                columns,
                inner ? Double.NEGATIVE_INFINITY : routes,
                inner ? set.cardinality() - routes : Double.POSITIVE_INFINITY);
    }
}
