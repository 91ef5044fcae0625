package mipc.routing.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.base.source.Diagnostic;
import mipc.base.support.Monitor;
import mipc.base.support.Seeds;
import mipc.base.system.Deadline;
import mipc.pipeline.Compilation;
import mipc.pipeline.Heuristic;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.routing.Instance;
import mipc.routing.InstanceFamily;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Routings;
import mipc.testing.Tools;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteSearchTest {
    @TempDir
    Path folder;

    private static Heuristic.Proposal search(String model, Instance instance, long seed) {
        Compilation compilation = Routings.compile(model, instance, false);
        return compilation.plugin().heuristic(compilation.matrix()).search(seed, 1, Deadline.never(), Monitor.SILENT);
    }

    private static double start(Cli solved) {
        return (Double) ((Map<?, ?>) solved.field("start")).get("objective");
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void itFindsTheOptimumOfASmallInstance(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = InstanceFamily.values()[random.nextInt(4)].generate(
                1 + random.nextInt(6), seed, 6 + random.nextInt(9), 0, 6);
        assertEquals(
                Routings.optimum(instance, 0, instance.size()),
                search("cvrp-mtz", instance, seed).cost());
    }

    @Test
    void aSeedDecidesTheRoutes() {
        Instance instance = InstanceFamily.TRA.generate(30, 1, 30);
        assertArrayEquals(
                search("mtz", instance, 1).values(), search("mtz", instance, 1).values());
        assertTrue(IntStream.rangeClosed(2, 5)
                .anyMatch(seed -> !Arrays.equals(
                        search("mtz", instance, 1).values(),
                        search("mtz", instance, seed).values())));
    }

    @ParameterizedTest
    @CsvSource({"A-n32-k5,784", "B-n31-k5,672", "X-n101-k25,27591"})
    void itComesCloseToThePublishedBest(String name, double best) {
        double cost = search("cvrp-mtz", Models.instance(Tools.shared("cvrplib/" + name + ".vrp")), 1)
                .cost();
        assertTrue(cost >= best && cost <= 1.003 * best, name + ": " + cost);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s.t. vans: sum{j in C} x[depot,j] = 5;",
                "s.t. apart{j in C: j <= 3}: x[depot,j] + x[j,depot] = 0;",
                "s.t. first: x[3,6] = 1;",
                "minimize other: sum{(i,j) in A} (if i = depot then 500 else (7 * i + 3 * j) mod 11) * x[i,j]; objective other;",
                "maximize long: sum{(i,j) in A} c[i,j] * x[i,j]; objective long;"
            })
    void itKeepsThePlainRulesAndTheCostsOfAUsersModel(String addition) {
        Path model = Tools.write(folder, "my.mod", "include 'scf.mod'; " + addition);
        Path file = Routings.write(folder, InstanceFamily.TRA.generate(7, 3, 3));
        double optimum =
                Cli.ok("solve", model, file, "--start", "none", "--json").number("objective");
        Cli solved = Cli.ok("solve", model, file, "--json");
        assertEquals(optimum, start(solved));
        assertEquals(optimum, solved.number("objective"));
    }

    @Test
    void routesThatTheModelRejectsGiveWayToShorterOnes() {
        Instance instance = InstanceFamily.TC.generate(6, 1, 3);
        Path model = Tools.write(folder, "my.mod", "include 'scf.mod'; s.t. light{j in C}: f[depot,j] <= 2;");
        Cli solved = Cli.ok("solve", model, Routings.write(folder, instance), "--json");
        assertEquals(solved.number("objective"), start(solved));
        assertEquals(Routings.optimum(InstanceFamily.TC.generate(6, 1, 2), 0, 6), solved.number("objective"));
        Path none = Tools.write(folder, "none.mod", "include 'scf.mod'; s.t. heavy: f[depot,2] >= 4;");
        assertNull(Cli.run("solve", none, Routings.write(folder, instance), "--json")
                .exits(1)
                .field("start"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtz", "pq-plus+capacity", "cut+capacity", "partition", "docs/examples/vans.mod"})
    void anyLimitLeavesVerifiedRoutesABoundAndTheGap(String model) {
        Cli solved = Cli.ok("solve", model, "instances/te20-1.vrp", "-Q", 3, "--time-limit", 0, "--json");
        assertEquals("feasible", solved.field("status"));
        assertFalse(((List<?>) solved.field("routes")).isEmpty());
        Tools.assertClose(100 * (1 - solved.number("bound") / solved.number("objective")), solved.number("gap"), "gap");
        Cli.run("solve", model, "instances/te20-1.vrp", "-Q", 3, "--time-limit", 0, "--start", "none")
                .exits(1)
                .says("time-limit");
    }

    @Test
    void progressShowsTheBestRoutesTheBoundAndTheGap() {
        List<String> lines = Collections.synchronizedList(new ArrayList<>());
        Monitor monitor = new Monitor() {
            @Override
            public void warn(Diagnostic warning) {}

            @Override
            public void progress(String activity) {
                lines.add(activity);
            }
        };
        Instance instance = InstanceFamily.TE.generate(7, 1, 3);
        new Solving(Solver.EMBEDDED, SolverOptions.DEFAULT, null, monitor)
                .solve(Routings.compile("mtz", instance, false), MipStrategy.DEFAULT);
        String best = "best " + (int) Routings.optimum(instance, 0, 7) + ", bound ";
        assertTrue(
                lines.stream()
                                .filter(line -> line.startsWith(best) && line.contains(", gap "))
                                .map(line -> line.split(",", -1)[1])
                                .distinct()
                                .count()
                        > 1,
                lines.toString());
    }
}
