package mipc.routing.plugin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import mipc.base.sheets.OutputTable;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.language.data.Data;
import mipc.language.data.ParameterValue;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.matrix.Matrix;
import mipc.pipeline.ColumnGenerator;
import mipc.pipeline.Compilation;
import mipc.pipeline.DataSupplier;
import mipc.pipeline.Outcome;
import mipc.pipeline.Plugin;
import mipc.routing.Formulation;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.RouteTable;
import mipc.routing.partition.PartitionGenerator;
import mipc.routing.partition.PartitionModel;
import mipc.routing.routes.RouteNames;
import mipc.routing.routes.Trip;
import mipc.routing.rules.StatedRules;
import org.jspecify.annotations.Nullable;

/**
 * Routing as the pipeline sees it before there is a matrix. {@link FittedRouting} takes over from there.
 *
 * @param subsetFamily the model's constraint that states all capacity inequalities, if it has one
 * @param builtInCuts the families that hold for the built-in formulation that the model includes
 * @param leavesCapacityOpen whether the model includes the scheme, and makes no use of its Q
 * @param closesRoads whether a row is to keep it off the missing roads
 * @param generatesRoutes whether it gets its routes as data
 */
public record RoutingPlugin(
        Routing routing,
        Set<CutFamily> cuts,
        @Nullable Entity subsetFamily,
        Set<CutFamily> builtInCuts,
        boolean leavesCapacityOpen,
        boolean closesRoads,
        boolean generatesRoutes)
        implements Plugin {
    /** Gives a model the data of an instance. */
    public static DataSupplier supplying(
            Instance instance, InstanceOptions options, Set<CutFamily> cuts, Monitor monitor) {
        return (data, settings) -> {
            Routing bound = Routing.bind(instance, data, settings.get("Q"), options, monitor);
            if (settings.containsKey("depot")) {
                throw Problem.GIVEN_TWICE.failure("depot").note("by the instance and as a setting; use --depot");
            }
            if (options.plain()) {
                if (instance.vehicles() != Instance.ANY_FLEET) {
                    monitor.warn(RoutingProblem.IGNORED
                            .warning(null, "the limit on the fleet")
                            .withNote("--plain adds no row"));
                }
                return Plugin.NONE;
            }
            Model model = data.model();
            Routing routing = Inheritance.hasTimes(model) ? withRules(bound, data, settings, monitor) : bound;
            boolean whole = routing.inheritance() == Inheritance.FORMULATION;
            boolean generates = PartitionModel.needsRoutes(data);
            if (generates) {
                PartitionModel.refuseTables(model);
                PartitionModel.begin(routing, data);
            }
            return new RoutingPlugin(
                    routing,
                    cuts,
                    whole ? subsetFamily(model) : null,
                    whole ? CutFamily.holdingFor(model) : Set.of(),
                    routing.inheritance() == Inheritance.SCHEME && !usesCapacity(model),
                    Routing.closesRoads(model, options),
                    generates);
        };
    }

    private static Routing withRules(Routing bound, Data data, Map<String, ParameterValue> settings, Monitor monitor) {
        return ModelData.read(data, settings, declarations -> {
            ModelData values = new ModelData(declarations);
            if (bound.times().clock() && !values.isGiven("travel") && !values.isGiven("speed")) {
                monitor.warn(RoutingProblem.GUESSED
                        .warning(null, "there are no travel times, so each unit of distance takes a minute")
                        .withNote("give a table of them, or the distance in an hour, such as -p speed=40"));
            }
            return CurrentRules.addTo(bound, declarations);
        });
    }

    private static boolean usesCapacity(Model model) {
        return new Dependencies(model)
                .dependents(Dependencies.node(requireNonNull(model.names().get("Q")))).stream()
                        .filter(node -> node != Dependencies.STATE)
                        .anyMatch(
                                node -> !(model.declarations().get(Dependencies.id(node)) instanceof Statement.Datum));
    }

    static @Nullable Entity subsetFamily(Model model) {
        for (Statement.Declaration declaration : model.declarations()) {
            if (CutFamily.isSubsetFamily(declaration.entity())) {
                return declaration.entity();
            }
        }
        return null;
    }

    /** The routing problem behind a plugin; null if the data come from no instance. */
    public static @Nullable Routing routingOf(Plugin plugin) {
        return plugin instanceof RoutingPlugin own
                ? own.routing
                : plugin instanceof FittedRouting fitted ? fitted.routing() : null;
    }

    /** The same for an option or a command that cannot do without one. */
    public static Routing require(Plugin plugin, String user) {
        Routing routing = routingOf(plugin);
        if (routing == null) {
            throw RoutingProblem.NOT_ROUTING.failure(user, "an instance file, and does not go with --plain");
        }
        return routing;
    }

    /** Tells the solver that no routes are cheaper than the instance's optimum, if the model's solutions are routes at their cost. */
    public static Compilation withKnownOptimum(Compilation compilation, double optimum) {
        Matrix matrix = compilation.matrix();
        return compilation.plugin() instanceof FittedRouting fitted && fitted.isStandard()
                ? compilation.with(matrix.withRows(InstanceRows.ofOptimum(fitted.routing(), matrix, optimum)))
                : compilation;
    }

    /** A model that generates its routes as an ordinary one with some given routes, so that a solution with those can be checked. */
    public static Compilation withRoutes(Compilation model, List<Trip> routes) {
        RoutingPlugin own = ((FittedRouting) model.plugin()).unfitted();
        return PartitionModel.with(
                model,
                new RoutingPlugin(own.routing, Set.of(), null, Set.of(), false, own.closesRoads, false),
                own.routing,
                routes.stream()
                        .filter(route -> RouteNames.trip(RouteNames.of(route, own.routing), own.routing) != null)
                        .toList());
    }

    RoutingPlugin withRouting(Routing other) {
        return new RoutingPlugin(
                other, cuts, subsetFamily, builtInCuts, leavesCapacityOpen, closesRoads, generatesRoutes);
    }

    public RoutingPlugin withCuts(Set<CutFamily> others) {
        return new RoutingPlugin(
                routing, others, subsetFamily, builtInCuts, leavesCapacityOpen, closesRoads, generatesRoutes);
    }

    @Override
    public @Nullable ColumnGenerator generator() {
        return generatesRoutes
                ? new PartitionGenerator(
                        this, routing, cuts, outcome -> RouteReview.of(outcome).trips())
                : null;
    }

    @Override
    public @Nullable Entity replacedConstraint() {
        return cuts.contains(CutFamily.CAPACITY) ? subsetFamily : null;
    }

    @Override
    public String adviceIfTooLarge() {
        return subsetFamily != null
                ? "add --cuts capacity to generate only the rows that matter"
                : "use fewer customers or a smaller Q, or a compact formulation such as "
                        + (routing.hasRules()
                                ? Formulation.GENERATED
                                : routing.hasUnitDemands() ? "pq-plus" : "cvrp-scf");
    }

    @Override
    public Plugin current(Declarations declarations) {
        return new OpenRouting(this, cuts).current(declarations);
    }

    @Override
    public Plugin fitted(Supplier<Matrix> whole, boolean relaxed, Monitor monitor) {
        return new FittedRouting(this, new StatedRules(routing, whole), relaxed, monitor);
    }

    @Override
    public List<String> describe(Outcome outcome) {
        RouteReview review = RouteReview.of(outcome);
        return outcome.result().isVerified()
                ? new RouteReport(review.routingOr(routing)).lines(review.trips())
                : List.of();
    }

    @Override
    public Map<String, Object> fields(Outcome outcome) {
        RouteReview review = RouteReview.of(outcome);
        return new RouteReport(review.routingOr(routing)).fields(review.trips());
    }

    @Override
    public List<OutputTable> tables(Outcome outcome) {
        RouteReview review = RouteReview.of(outcome);
        return outcome.result().isVerified() && !review.trips().isEmpty()
                ? List.of(RouteTable.of(review.routingOr(routing), review.trips()))
                : List.of();
    }
}
