package mipc.routing.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mipc.cuts.Separator;
import mipc.ir.Entity;
import mipc.ir.Model;
import mipc.ir.Statement;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.pipeline.DataSupplier;
import mipc.pipeline.Heuristic;
import mipc.pipeline.Outcome;
import mipc.pipeline.Plugin;
import mipc.pipeline.Review;
import mipc.relax.Gates;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.routes.ArcColumns;
import mipc.routing.routes.Routes;
import mipc.routing.search.RouteSearch;
import mipc.sets.Members;
import mipc.source.Problem;
import mipc.support.Numerals;
import mipc.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Routing as the pipeline sees it.
 *
 * @param subsetFamily the model's constraint that states all capacity inequalities, if it has one
 */
public record RoutingPlugin(
        Routing routing, Set<CutFamily> cuts, @Nullable Entity subsetFamily) implements Plugin {

    /** Gives a model the data of an instance. */
    public static DataSupplier supplying(Instance instance, InstanceOptions options, Set<CutFamily> cuts) {
        return (data, settings) -> {
            Routing routing = Routing.bind(instance, data, settings.get("Q"), options);
            if (settings.containsKey("depot")) {
                throw Problem.GIVEN_TWICE.failure("depot").note("by the instance and as a setting; use --depot");
            }
            return new RoutingPlugin(routing, cuts, subsetFamily(data.model()));
        };
    }

    private static @Nullable Entity subsetFamily(Model model) {
        for (Statement.Declaration declaration : model.declarations()) {
            if (CutFamily.isSubsetFamily(declaration.entity())) {
                return declaration.entity();
            }
        }
        return null;
    }

    /** The routing problem behind a plugin; null if the data come from no instance. */
    public static @Nullable Routing routingOf(Plugin plugin) {
        return plugin instanceof RoutingPlugin own ? own.routing : null;
    }

    /** The same for an option or a command that cannot do without one. */
    public static Routing require(Plugin plugin, String user) {
        Routing routing = routingOf(plugin);
        if (routing == null) {
            throw RoutingProblem.NOT_ROUTING.failure(user, "an instance file");
        }
        return routing;
    }

    public RoutingPlugin withCuts(Set<CutFamily> others) {
        return new RoutingPlugin(routing, others, subsetFamily);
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
                        + (routing.hasUnitDemands() ? "pq-plus" : "cvrp-scf");
    }

    @Override
    public List<RowBlock> rows(Matrix matrix) {
        return routing.limitsFleet() ? FleetRows.of(routing, matrix) : List.of();
    }

    @Override
    public List<Separator> separators(Matrix matrix) {
        List<Separator> separators = new ArrayList<>();
        for (CutFamily family : new TreeSet<>(cuts)) {
            separators.add(family.separator(routing, matrix));
        }
        return separators;
    }

    @Override
    public Gates gates(Matrix matrix) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        return arcs == null ? Gates.NONE : NearArcs.gates(routing, arcs);
    }

    @Override
    public @Nullable Heuristic heuristic(Matrix matrix) {
        ArcColumns arcs = ArcColumns.of(routing, matrix);
        return arcs == null ? null : new RouteSearch(routing, matrix, arcs);
    }

    @Override
    public @Nullable Separator lazySeparator(Matrix matrix) {
        return cuts.contains(CutFamily.CAPACITY) ? CutFamily.CAPACITY.separator(routing, matrix) : null;
    }

    @Override
    public Review review(Matrix matrix, Verdict verdict, boolean relaxed) {
        return RouteReview.of(routing, matrix, verdict, relaxed);
    }

    @Override
    public List<String> describe(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        String depot = routing.label(routing.depot());
        boolean unit = routing.hasUnitDemands();
        for (List<Integer> route :
                outcome.result().isVerified() ? RouteReview.of(outcome).stops() : List.<List<Integer>>of()) {
            lines.add("Route " + (lines.size() + 1) + ": " + depot + " -> " + Routes.words(routing, route) + " -> "
                    + depot + "  (cost " + Numerals.brief(Routes.length(routing, route))
                    + (unit
                            ? ""
                            : ", load "
                                    + Numerals.brief(routing.load(route.stream().mapToInt(Integer::intValue)))) + ")");
        }
        return lines;
    }

    @Override
    public Map<String, Object> fields(Outcome outcome) {
        return Map.of(
                "routes",
                RouteReview.of(outcome).stops().stream()
                        .map(route -> route.stream().map(this::jsonLabel).toList())
                        .toList());
    }

    private Object jsonLabel(int vertex) {
        return Members.isSmall(routing.members()[vertex]) ? (Object) routing.members()[vertex] : routing.label(vertex);
    }
}
