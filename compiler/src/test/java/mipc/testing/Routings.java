package mipc.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Conventions;
import mipc.base.support.Monitor;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.Compilation;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.benchmarks.VrplibWriter;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;
import mipc.tools.validate.RouteSets;

/** Routing models on instances, and what enumeration says of those. */
public final class Routings {
    private Routings() {}

    public static Compilation compile(String name, Instance instance, boolean relax) {
        return Compilation.of(
                Inputs.of(instance, Map.of(), InstanceOptions.NONE)
                        .bind(Variant.parse(name, Set.of(), Conventions.UNKNOWN)),
                relax,
                GroundingOptions.quiet(Monitor.SILENT));
    }

    public static Path write(Path folder, Instance instance) {
        return Tools.write(folder, instance.name() + ".vrp", VrplibWriter.write(instance, "for a test"));
    }

    /** The least cost of all sets of so few to so many routes that fit the capacity; infinite if there is none. */
    public static double optimum(Instance instance, int fewest, int most) {
        return RouteSets.all(instance.customers(), instance.size()).stream()
                .filter(routes -> routes.size() >= fewest && routes.size() <= most)
                .mapToDouble(routes -> routes.stream()
                        .mapToDouble(route -> cost(instance, route))
                        .sum())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double cost(Instance instance, List<Integer> route) {
        double load = 0;
        double cost = 0;
        int last = instance.depot();
        for (int customer : route) {
            load += instance.demands() == null ? 1 : instance.demands().amounts()[customer];
            cost += instance.costs().between(last, customer);
            last = customer;
        }
        return load > instance.capacity()
                ? Double.POSITIVE_INFINITY
                : cost + instance.costs().between(last, instance.depot());
    }
}
