package mipc.routing.cuts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Conventions;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.routing.InstanceFamily;
import mipc.routing.InstanceOptions;
import mipc.routing.Routing;
import mipc.routing.plugin.RoutingPlugin;
import mipc.routing.routes.ArcColumns;
import mipc.solving.cuts.Separator.Cut;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;
import org.junit.jupiter.api.Test;

class CapacityCutsTest {
    @Test
    void theExactSeparationFindsAViolatedSetByItself() {
        // Two cycles that miss the depot, at half weight, and half of each customer served straight from the depot.
        Variant cut = Variant.parse("cut+capacity", Set.of(), Conventions.UNKNOWN);
        BoundModel input = Inputs.of(InstanceFamily.TC.generate(6, 1, 2), Map.of(), InstanceOptions.NONE)
                .bind(cut);
        Compilation compilation = Compilation.of(input, true, GroundingOptions.quiet(Monitor.SILENT));
        Routing routing = RoutingPlugin.routingOf(input.plugin());
        ArcColumns arcs = ArcColumns.of(routing, compilation.matrix());
        double[] values = new double[compilation.matrix().columns().size()];
        for (int customer = 1; customer <= 6; customer++) {
            for (int[] arc : new int[][] {
                {0, customer}, {customer, 0}, {customer, customer % 3 == 0 ? customer - 2 : customer + 1}
            }) {
                values[arcs.column(arc[0], arc[1])] = 0.5;
            }
        }
        List<Cut> cuts = new CapacityCuts(routing, compilation.matrix(), true).exactly(values, Deadline.never());
        assertFalse(cuts.isEmpty());
        for (Cut found : cuts) {
            double activity = Arrays.stream(found.columns())
                    .mapToDouble(column -> values[column])
                    .sum();
            assertTrue(activity < found.lower() - 0.4 || activity > found.upper() + 0.4);
        }
    }
}
