package mipc.routing.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import mipc.language.ground.declared.Declarations;
import mipc.routing.Fleet;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.Timetable;
import mipc.routing.VehicleKind;
import mipc.routing.routes.Reach;

/** Reads the times and the vehicles of a model that includes the parts for them. Its data files and settings count beside its instance. */
record CurrentRules(ModelData data, Routing routing) {
    private static final int MOST_COMPARED = 2000;

    /** The problem with those rules. It is refused if the model is a whole formulation, and no route can serve some customer. */
    static Routing addTo(Routing routing, Declarations declarations) {
        if (!Inheritance.hasTimes(declarations.model())) {
            return routing;
        }
        CurrentRules rules = new CurrentRules(new ModelData(declarations), routing);
        Fleet fleet = rules.fleet();
        Routing ruled = routing.withRules(rules.times(fleet), fleet);
        if (ruled.hasRules()) {
            rules.requireSigns(ruled);
        }
        if (ruled.hasRules() && ruled.inheritance() == Inheritance.FORMULATION) {
            Reach.require(ruled);
        }
        return ruled;
    }

    private Timetable times(Fleet fleet) {
        double[] ready = ofVertices("ready");
        double[] due = ofVertices("due");
        double[] service = ofVertices("service");
        double pace = 60 / data.number("speed", 60);
        Instance.Costs costs = routing.instance().costs();
        boolean apart = data.isGiven("travel");
        boolean stated = apart
                || pace != 1
                || fleet.limitsDuration()
                || Arrays.stream(due).anyMatch(Double::isFinite)
                || DoubleStream.concat(Arrays.stream(ready), Arrays.stream(service))
                        .anyMatch(time -> time != 0);
        return new Timetable(
                ready,
                due,
                service,
                apart ? travel() : (from, to) -> pace * costs.between(from, to),
                routing.times().clock(),
                stated);
    }

    private double[] ofVertices(String name) {
        return Arrays.stream(routing.members())
                .mapToDouble(member -> limit(name, member))
                .toArray();
    }

    /** They are copied, since the search runs on threads of its own. */
    private Instance.Costs travel() {
        int[] members = routing.members();
        double[][] travel = new double[members.length][members.length];
        for (int from = 0; from < members.length; from++) {
            for (int to = 0; to < members.length; to++) {
                travel[from][to] = from == to ? 0 : data.number("travel", 0, members[from], members[to]);
            }
        }
        return (from, to) -> travel[from][to];
    }

    /** The language's Infinity is the largest number. */
    private double limit(String name, int... subscripts) {
        double value = data.number(name, Double.MAX_VALUE, subscripts);
        return value >= Double.MAX_VALUE ? Double.POSITIVE_INFINITY : value;
    }

    private Fleet fleet() {
        if (!Inheritance.hasFleet(data.declarations().model())) {
            VehicleKind only = new VehicleKind(
                    VehicleKind.UNNAMED,
                    Instance.ANY_FLEET,
                    routing.capacity(),
                    0,
                    1,
                    limit("max_duration"),
                    limit("max_distance"));
            return new Fleet(List.of(only), List.of());
        }
        List<VehicleKind> kinds =
                Arrays.stream(data.members("K")).mapToObj(this::kind).toList();
        if (kinds.isEmpty()) {
            throw RoutingProblem.NOT_ROUTING.failure("the set K", "at least one kind of vehicle");
        }
        Fleet.Roster roster = routing.instance().roster();
        boolean asListed = roster != null
                && roster.names().equals(kinds.stream().map(VehicleKind::name).toList());
        return new Fleet(kinds, roster != null && asListed ? roster.order() : List.of());
    }

    private VehicleKind kind(int member) {
        return new VehicleKind(
                data.declarations().context().members().text(member),
                (int) limit("available", member),
                limit("capacity", member),
                limit("fixed_cost", member),
                limit("distance_cost", member),
                limit("duration_limit", member),
                limit("distance_limit", member));
    }

    /** Neither time nor distance may run backwards. Coordinates give no such costs, and may be too many to look at in pairs. */
    private void requireSigns(Routing ruled) {
        boolean matters = ruled.fleet().limitsDistance() || (ruled.limitsTimes() && !data.isGiven("travel"));
        int size = routing.size();
        for (int from = 0;
                matters && (routing.instance().points() == null || size < MOST_COMPARED) && from < size;
                from++) {
            for (int to = 0; to < size; to++) {
                if (from != to && routing.instance().costs().between(from, to) < 0) {
                    throw RoutingProblem.NOT_ROUTING
                            .failure("a limit on times or distances", "costs from 0 up")
                            .note("that from " + routing.label(from) + " to " + routing.label(to) + " is negative");
                }
            }
        }
    }
}
