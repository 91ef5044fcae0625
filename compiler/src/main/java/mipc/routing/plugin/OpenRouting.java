package mipc.routing.plugin;

import java.util.Map;
import java.util.Set;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.data.ParameterValue;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.pipeline.DataSupplier;
import mipc.pipeline.Plugin;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.cuts.CutFamily;
import mipc.routing.partition.PartitionModel;
import org.jspecify.annotations.Nullable;

/**
 * Routing for a model that stays open. Before each matrix it makes an instance of the data as they are, so that the search for routes and
 * their check follow every change.
 *
 * @param file what an instance file has given, which alone knows the fleet and the missing roads; null if there was none
 */
public record OpenRouting(@Nullable RoutingPlugin file, Set<CutFamily> cuts) implements Plugin {
    /** Gives an open model the data of an instance. A capacity that neither has may still be assigned. */
    public static DataSupplier supplying(Instance instance, Set<CutFamily> cuts, Monitor monitor) {
        DataSupplier plain = RoutingPlugin.supplying(instance, InstanceOptions.NONE, cuts, monitor);
        return (data, settings) -> {
            try {
                return plain.supply(data, settings);
            } catch (Failure failure) {
                if (!failure.is(RoutingProblem.NEEDS_Q)) {
                    throw failure;
                }
                return plain.supply(data, Map.of("Q", ParameterValue.of(Double.MAX_VALUE)));
            }
        };
    }

    /** For a model whose data come from no instance. Only one that generates its routes cannot do without a plugin. */
    public static DataSupplier ofData(Set<CutFamily> cuts) {
        return (data, settings) -> {
            // The first test spares every other model the second.
            if (!data.model().names().containsKey("Legs") || !PartitionModel.needsRoutes(data)) {
                return NONE;
            }
            OpenRouting open = new OpenRouting(null, cuts);
            PartitionModel.refuseTables(data.model());
            try {
                Plugin plugin = ModelData.read(data, settings, open::current);
                if (plugin instanceof RoutingPlugin own) {
                    PartitionModel.begin(own.routing(), data);
                }
                return plugin;
            } catch (Failure failure) {
                if (!failure.is(Problem.NO_DATA) && !failure.is(Problem.NO_VALUE)) {
                    throw failure;
                }
                // A script or a program may still give them.
                return open;
            }
        };
    }

    @Override
    public boolean followsData() {
        return true;
    }

    @Override
    public Plugin current(Declarations declarations) {
        Model model = declarations.model();
        Statement.Datum c = model.datum("c");
        GivenData costs = c == null ? null : declarations.context().data().given(c.entity());
        // A reset takes the file's costs away, and with them all else that it has said.
        RoutingPlugin read = costs != null && costs.offered() != null ? file : null;
        if (!Routing.takesInstance(model) || (read == null && !Inheritance.includes(model, "parts/instance.mod"))) {
            return NONE;
        }
        Routing routing = new CurrentInstance(declarations, read == null ? null : read.routing()).routing();
        boolean whole = routing != null && routing.inheritance() == Inheritance.FORMULATION;
        Data data = declarations.context().data();
        boolean generates = routing != null && PartitionModel.needsRoutes(data);
        if (routing != null && generates) {
            PartitionModel.begin(routing, data).forEach(set -> declarations.changed(Dependencies.node(set)));
        }
        return routing == null
                ? NONE
                : new RoutingPlugin(
                        routing,
                        cuts,
                        whole ? RoutingPlugin.subsetFamily(model) : null,
                        whole ? CutFamily.holdingFor(model) : Set.of(),
                        false,
                        read != null && read.closesRoads(),
                        generates);
    }
}
