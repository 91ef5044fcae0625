package mipc.routing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.cuts.Separator;
import mipc.ground.context.GroundingOptions;
import mipc.inputs.Inputs;
import mipc.inputs.Variant;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.routing.cuts.CapacityCuts;
import mipc.routing.plugin.RoutingPlugin;
import mipc.routing.routes.ArcColumns;
import mipc.source.Conventions;
import mipc.support.Monitor;
import mipc.support.Seeds;
import mipc.support.system.Deadline;
import mipc.testing.Models;
import mipc.testing.Tools;
import mipc.validate.RouteSets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulationsTest {
    private static final List<String> ORDER = List.of(
            "mtz scf scf-plus scf-plus2 pq pq-plus pq-plus+layered circuit-combined circuit-capacity circuit-capacity-plus partition",
            "scf-plus mcf circuit-capacity",
            "scf cut",
            "mtz mtz-lifted",
            "path path-strong circuit-strong circuit-combined",
            "path circuit circuit-strong",
            "cut subtour cut+capacity subtour+capacity cut",
            "scf fractional-subtour scf",
            "scf-plus multistar scf-plus",
            "cut pq+capacity");

    @TestFactory
    Stream<DynamicTest> everyBoundAndEverySmallOptimumIsTheReferenceValue() {
        return Tools.reference("small.csv").stream()
                .map(row -> dynamicTest(row.get("instance") + " Q=" + row.get("Q"), () -> {
                    Instance instance = Models.instance(Tools.small(row.get("instance")));
                    int q = Integer.parseInt(row.get("Q"));
                    Formulation.names().parallelStream().forEach(name -> {
                        Tools.assertClose(
                                Double.parseDouble(row.get(name)), Models.solve(name, instance, q, true), name);
                        if (instance.size() <= 8) {
                            Tools.assertClose(
                                    Double.parseDouble(row.get("optimum")),
                                    Models.solve(name, instance, q, false),
                                    name);
                        }
                    });
                    Tools.assertClose(
                            Double.parseDouble(row.get("cut")),
                            Models.solve("cut+capacity", instance, q, true),
                            "separation");
                    Tools.assertClose(
                            Double.parseDouble(row.get("optimum")),
                            Models.solve("subtour+capacity", instance, q, false),
                            "rows on demand");
                }));
    }

    @Property(tries = 8, seed = "21", shrinking = ShrinkingMode.OFF)
    void theBoundsKeepTheirOrder(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = InstanceFamily.values()[random.nextInt(4)].generate(5 + random.nextInt(3), seed, 0);
        int q = 2 + random.nextInt(3);
        Map<String, Double> bounds = new HashMap<>();
        for (String chain : ORDER) {
            double last = Double.NEGATIVE_INFINITY;
            for (String name : chain.split(" ")) {
                double bound = bounds.computeIfAbsent(name, unused -> Models.solve(name, instance, q, true));
                assertTrue(last <= bound + 1e-6, name + " in " + chain + ": " + bounds);
                last = bound;
            }
        }
        double optimum = RouteSets.all(instance.customers(), q).stream()
                .mapToDouble(routes -> routes.stream()
                        .mapToDouble(route -> IntStream.rangeClosed(0, route.size())
                                .mapToDouble(k -> instance.costs()
                                        .between(k == 0 ? 0 : route.get(k - 1), k == route.size() ? 0 : route.get(k)))
                                .sum())
                        .sum())
                .min()
                .orElseThrow();
        assertTrue(Collections.max(bounds.values()) <= optimum + 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "tc40-1,5,pq,",
        "te40-1,3,scf-plus2,",
        "tc40-3,5,mtz-lifted,",
        "te40-4,3,partition,",
        "te40-2,3,pq-plus,",
        "tc40-1,3,cut,capacity",
        "te40-1,5,pq-plus,capacity",
        "tc40-2,3,pq-plus,capacity"
    })
    void boundsOnFortyCustomersAreTheReferenceValues(String instance, String q, String name, String cuts) {
        Map<String, String> row = Tools.reference("orlib.csv").stream()
                .filter(each -> List.of(each.get("instance"), each.get("Q"), each.get("formulation"), each.get("cuts"))
                        .equals(List.of(instance, q, name, cuts == null ? "" : cuts)))
                .findFirst()
                .orElseThrow();
        Tools.assertClose(
                Double.parseDouble(row.get("bound")),
                Models.solve(
                        name + (cuts == null ? "" : "+" + cuts),
                        Models.instance(Tools.shared("orlib/" + instance + ".txt")),
                        Integer.parseInt(q),
                        true),
                name);
    }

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
        List<Separator.Cut> cuts = new CapacityCuts(routing, compilation.matrix()).exactly(values, Deadline.never());
        assertFalse(cuts.isEmpty());
        for (Separator.Cut found : cuts) {
            double activity = Arrays.stream(found.columns())
                    .mapToDouble(column -> values[column])
                    .sum();
            assertTrue(activity < found.lower() - 0.4 || activity > found.upper() + 0.4);
        }
    }
}
