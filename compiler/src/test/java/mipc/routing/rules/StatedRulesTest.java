package mipc.routing.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.language.check.ModelChecker;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.BoundModel;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.routing.InstanceOptions;
import mipc.routing.plugin.RoutingPlugin;
import mipc.testing.Cli;
import mipc.testing.Routings;
import mipc.testing.Tools;
import mipc.tools.inputs.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StatedRulesTest {
    static final String ARCS = """
            set V; param depot symbolic in V; param Q; param demand{V};
            set C := V diff {depot}; set A := {i in V, j in V: i != j}; param c{A};
            var x{A} binary;
            minimize z: sum{(i,j) in A} c[i,j] * x[i,j];
            s.t. enter{j in C}: sum{(i,j) in A} x[i,j] = 1;
            s.t. through{j in C}: sum{(i,j) in A} x[i,j] = sum{(j,k) in A} x[j,k];
            """;
    private static final String PAIRS = "r{i in C, j in C: i != j}: ";
    private static final Instance INSTANCE = InstanceFamily.TE.generate(5, 3, 10, 3, 6);

    @TempDir
    Path folder;

    private static StatedRules rules(String rows) {
        BoundModel bound = Inputs.of(INSTANCE, Map.of(), InstanceOptions.NONE)
                .bind(ModelChecker.parse(Source.of("m.mod", ARCS + rows)));
        return new StatedRules(
                RoutingPlugin.routingOf(bound.plugin()),
                () -> bound.compile(false, GroundingOptions.quiet(Monitor.SILENT))
                        .matrix());
    }

    /** Each states the capacity {@code %s}. */
    static List<String> capacities() {
        return List.of(
                "var u{j in C} >= demand[j], <= %s;" + PAIRS + "u[j] >= u[i] + demand[j] - 99 * (1 - x[i,j]);",
                "var u{C}; lo{j in C}: u[j] >= 0; hi{j in C}: u[j] + demand[j] <= %s;" + PAIRS
                        + "u[j] >= u[i] + demand[i] - 99 * (1 - x[i,j]);",
                "var left{j in C} >= 0, <= 0.1 * (%s - demand[j]);" + PAIRS
                        + "x[i,j] = 1 ==> left[j] <= left[i] - 0.1 * demand[j];",
                "var u{V} >= 0, <= %s; r{(i,j) in A: j != depot}: u[j] >= u[i] + demand[j] - 99 * (1 - x[i,j]);",
                "param most := %s; var w{A, 0..most} >= 0; link{(i,j) in A}: x[i,j] = sum{q in 0..most} w[i,j,q];"
                        + "on{j in C, q in -most..most}: sum{(i,j) in A: q >= 0} w[i,j,q] = sum{(j,k) in A: q + demand[j] in 0..most} w[j,k,q + demand[j]];",
                "var f{A} >= 0; r{(i,j) in A}: f[i,j] <= %s * x[i,j]; d{j in C}: sum{(i,j) in A} f[i,j] - sum{(j,k) in A} f[j,k] = demand[j];",
                "var g{A} >= 0; r{(i,j) in A}: 2 * g[i,j] <= %s * x[i,j]; d{j in C}: sum{(j,k) in A} g[j,k] = sum{(i,j) in A} g[i,j] + demand[j] / 2;");
    }

    @ParameterizedTest
    @MethodSource("capacities")
    void aCapacityIsEstablishedInAnyUnitAndDirection(String rows) {
        assertEquals("", rules(rows.formatted("Q")).doubt());
        assertEquals("", rules(rows.formatted("(Q - 1)")).doubt());
        assertEquals(
                "the demands on a route add up to at most Q = 10",
                rules(rows.formatted("(Q + 1)")).doubt());
    }

    @ParameterizedTest
    @MethodSource("capacities")
    void cutsLeaveTheOptimumOfALargerVehicle(String rows) {
        Path model = Tools.write(folder, "m.mod", ARCS + rows.formatted("(Q + 5)"));
        Instance larger = new Instance("", INSTANCE.labels(), 0, INSTANCE.costs(), null, 15, INSTANCE.demands());
        assertTrue(Routings.optimum(larger, 0, 5) < Routings.optimum(INSTANCE, 0, 5));
        Cli.run("solve", model, Routings.write(folder, INSTANCE), "--cuts", "capacity", "--json")
                .gives("optimal", Routings.optimum(larger, 0, 5))
                .says("cannot establish that the demands on a route add up to at most Q = 10");
    }

    @Test
    void aFlowThatIsNotTiedToTheArcsLimitsNothing() {
        assertFalse(
                rules("var f{A} >= 0, <= Q; d{j in C}: sum{(i,j) in A} f[i,j] - sum{(j,k) in A} f[j,k] = demand[j];")
                        .isStandard());
    }

    @Test
    void aRowThatCanBeBoughtOffLimitsNothing() {
        assertFalse(rules("var over >= 0; var u{j in C} >= demand[j]; hi{j in C}: u[j] <= Q + over;" + PAIRS
                        + "u[j] >= u[i] + demand[j] - 99 * (1 - x[i,j]);")
                .isStandard());
    }

    @Test
    void cutsForAnUnfamiliarFormulationAreProvedOneByOne() {
        Path model = Tools.write(folder, "m.mod", ARCS + """
                var w{q in 0..Q, (i,j) in A} binary;
                on{j in C, q in -Q..Q}: sum{(i,j) in A: q >= 0} w[q,i,j] = sum{(j,k) in A: q + demand[j] in 0..Q} w[q + demand[j],j,k];
                link{(i,j) in A}: sum{q in 0..Q} w[q,i,j] = x[i,j];
                """);
        Path instance = Routings.write(folder, InstanceFamily.TE.generate(8, 1, 10, 1, 4));
        Cli cut = Cli.ok("solve", model, instance, "--cuts", "capacity", "--relax", "--json")
                .warnsOfNothing();
        assertTrue(cut.number("objective")
                > Cli.ok("solve", model, instance, "--relax", "--json").number("objective") + 1e-3);
        assertTrue(cut.number("objective")
                <= Cli.ok("solve", "cvrp-scf", instance, "--json").number("objective") + 1e-6);
    }
}
