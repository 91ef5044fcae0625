package mipc.routing.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.Plugin;
import mipc.pipeline.SolutionCheck;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class RoutingPluginTest {
    private static Outcome check(String arcs) {
        Compilation scheme = Compilation.of(Models.onALine("scheme"), false, GroundingOptions.quiet(Monitor.SILENT));
        return SolutionCheck.ofFile(scheme, Source.of("s", arcs.replaceAll("(\\S+) ?", "x($1) 1\n")), Monitor.SILENT);
    }

    @Test
    void routesAreReportedInTheInstancesLabels() {
        Outcome outcome = check("depot,a a,depot depot,b b,c c,depot");
        Plugin plugin = Models.onALine("scheme").plugin();
        assertEquals(
                List.of("Route 1: depot -> a -> depot  (cost 2)", "Route 2: depot -> b -> c -> depot  (cost 6)"),
                plugin.describe(outcome));
        assertEquals(Map.of("routes", List.of(List.of("a"), List.of("b", "c"))), plugin.fields(outcome));
    }

    @Test
    void aCycleIsRejectedThoughEveryRowHolds() {
        Outcome outcome = check("depot,a a,depot b,c c,b");
        assertEquals("invalid-routes", outcome.spelling());
        assertEquals(List.of("the cycle b -> c misses the depot"), outcome.faults());
    }
}
