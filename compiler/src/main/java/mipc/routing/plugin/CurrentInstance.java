package mipc.routing.plugin;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.language.data.GivenData;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Entity;
import mipc.routing.Capacities;
import mipc.routing.Fleet;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Reads a routing instance from the data of an open model.
 *
 * @param file the instance that gave the model its costs, if one did. It stands in for what the model does not declare
 */
record CurrentInstance(Declarations declarations, @Nullable Routing file) {
    /** Null if the depot is not among the vertices. */
    @Nullable
    Routing routing() {
        Members known = declarations.context().members();
        Entity set = requireNonNull(declarations.model().names().get("V"));
        int[] members = data().members("V");
        Map<Integer, Integer> vertices = new HashMap<>();
        IntStream.range(0, members.length).forEach(vertex -> vertices.put(members[vertex], vertex));
        int depot = vertices.getOrDefault(depot(), -1);
        if (depot < 0 || members.length < 2) {
            return null;
        }
        double[] demands = new double[members.length];
        Arrays.setAll(demands, vertex -> vertex == depot ? 0 : data().number("demand", 1, members[vertex]));
        // The kinds of vehicle of a fleet may leave Q without a value.
        double capacity = Inheritance.hasFleet(declarations.model())
                ? Double.POSITIVE_INFINITY
                : data().number("Q", file == null ? Double.POSITIVE_INFINITY : file.capacity());
        int fleet = file == null ? Instance.ANY_FLEET : file.vehicles();
        Instance instance = new Instance(
                declarations.model().name(),
                Arrays.stream(members).mapToObj(known::text).toList(),
                depot,
                costs(members),
                points(members),
                capacity,
                Routing.takesDemands(declarations.model())
                        ? new Instance.Demands(demands, Collections.nCopies(members.length, set.span()))
                        : null,
                fleet,
                false,
                file == null ? Double.NaN : file.instance().noRoad(),
                List.of(),
                file == null ? null : file.instance().roster(),
                null);
        Routing plain = new Routing(
                instance,
                capacity,
                fleet,
                demands,
                members,
                vertices,
                Inheritance.of(declarations.model(), declarations.state()),
                Timetable.open(instance, file != null && file.times().clock()),
                Fleet.plain(capacity));
        Routing routing = CurrentRules.addTo(plain, declarations);
        if (instance.demands() != null && Formulation.isBuiltIn(declarations.model())) {
            Capacities.checkDemands(instance, routing.capacity(), declarations.model());
        }
        return routing;
    }

    /** The file's, if it has all the vertices. */
    private double @Nullable [][] points(int[] members) {
        Routing read = file;
        double[][] points = read == null ? null : read.instance().points();
        return read == null || points == null || Arrays.stream(members).anyMatch(member -> read.vertex(member) < 0)
                ? null
                : Arrays.stream(members)
                        .mapToObj(member -> points[read.vertex(member)])
                        .toArray(double[][]::new);
    }

    private ModelData data() {
        return new ModelData(declarations);
    }

    private int depot() {
        Entity depot = data().parameter("depot", 0);
        if (depot == null) {
            return file == null ? Integer.MIN_VALUE : file.members()[file.depot()];
        }
        return depot.type().isNumber()
                ? declarations.context().members().of(data().value(depot))
                : (int) data().value(depot);
    }

    /** They are copied, since the search runs on threads of its own, and an answer outlives the data. */
    private Instance.Costs costs(int[] members) {
        Entity c = requireNonNull(data().parameter("c", 2));
        GivenData given = declarations.context().data().given(c);
        if (file != null && requireNonNull(given).size() == 0) {
            return (from, to) -> inFile(members[from], members[to]);
        }
        double[][] costs = new double[members.length][members.length];
        for (int from = 0; from < members.length; from++) {
            for (int to = 0; to < members.length; to++) {
                int[] arc = {members[from], members[to]};
                boolean isAssigned = file == null || requireNonNull(given).find(arc, TupleSet.inOrder()) >= 0;
                costs[from][to] = from == to ? 0 : isAssigned ? data().value(c, arc) : inFile(arc[0], arc[1]);
            }
        }
        return (from, to) -> costs[from][to];
    }

    /** A model that uses an arc which the file lacks says so when it is built. */
    private double inFile(int tail, int head) {
        int from = requireNonNull(file).vertex(tail);
        int to = file.vertex(head);
        return from < 0 || to < 0 ? 0 : file.instance().costs().between(from, to);
    }
}
