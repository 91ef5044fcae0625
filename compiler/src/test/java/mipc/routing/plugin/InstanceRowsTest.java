package mipc.routing.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.routing.Formulation;
import mipc.routing.Instance;
import mipc.routing.benchmarks.VrplibWriter;
import mipc.testing.Cli;
import mipc.testing.Routings;
import mipc.testing.Texts;
import mipc.testing.Tools;
import mipc.tools.validate.RouteSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InstanceRowsTest {
    /** The depot is close to all customers, which are far apart, so that each further route saves something. */
    private static final Instance STAR = new Instance(
            "star",
            Instance.numbered(5),
            0,
            (from, to) -> from == to ? 0 : from * to == 0 ? 1 : 10 + (5 * from + 3 * to) % 7,
            null,
            3,
            null);

    @TempDir
    Path folder;

    static List<String> models() {
        return Stream.concat(Formulation.names().stream(), Stream.of("cut+capacity", "docs/examples/vans.mod"))
                .toList();
    }

    private Path star(String header) {
        return Tools.write(
                folder, "star.vrp", VrplibWriter.write(STAR, "").replace("TYPE : CVRP", "TYPE : CVRP\n" + header));
    }

    private Path tour() {
        String text = VrplibWriter.write(STAR, "").replace("CVRP", "ATSP").replace("CAPACITY : 3\n", "");
        return Tools.write(folder, "star.atsp", text.substring(0, text.indexOf("DEMAND_SECTION")));
    }

    private static Instance withRoom(int capacity) {
        return new Instance("star", STAR.labels(), 0, STAR.costs(), null, capacity, null);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyFormulationKeepsTheLimit(String model) {
        Cli solved = Cli.ok("solve", model, star(""), "--vehicles", 2, "--start", "none", "--json");
        assertEquals(Routings.optimum(STAR, 0, 2), solved.number("objective"));
    }

    @Test
    void theFilesLimitHoldsUnlessItIsOverriddenOrIgnored() {
        Path file = star("VEHICLES : 3");
        assertEquals(
                Routings.optimum(STAR, 0, 3),
                Cli.ok("solve", "scf", file, "--json").number("objective"));
        assertEquals(
                Routings.optimum(STAR, 0, 2),
                Cli.ok("solve", "scf", file, "--vehicles", 2, "--json").number("objective"));
        Cli.ok("solve", "scf", file, "--ignore", "VEHICLES").says("VEHICLES is ignored", "Objective: 8\n");
        Cli.run(
                        "verify",
                        "scf",
                        file,
                        "--solution",
                        Tools.write(folder, "s.sol", "Route #1: 1\nRoute #2: 2\nRoute #3: 3\nRoute #4: 4\n"))
                .exits(1)
                .says("there are 4 routes, and the fleet has only 3");
        Cli.run("solve", "scf", star("VEHICLES : 0")).exits(2).says("star.vrp:4:12", "at least one vehicle");
    }

    @Test
    void aFleetThatIsTooSmallIsInfeasibleEvenInAWeakModel() {
        Cli.run("solve", "mtz", "instances/tc20-1.vrp", "-Q", 3, "--vehicles", 6, "--conflict", folder.resolve("c.lp"))
                .exits(1)
                .says("infeasible", "The 20 customers do not fit into 6 vehicles");
        Texts.assertHolds(Tools.read(folder.resolve("c.lp")), "_.vehicles_needed");
    }

    @Test
    void aLimitThatCannotBeStatedIsRefused() {
        Path edges = Tools.write(folder, "e.mod", "set V; param c{V,V}; var y{V,V} binary; r: sum{i in V} y[i,i] = 1;");
        Cli.run("solve", edges, star("VEHICLES : 2")).exits(2).says("a limit on the fleet needs arc variables");
        Cli.run("solve", "docs/examples/blend.mod", "--vehicles", 2).exits(2).says("--vehicles needs an instance file");
    }

    @Test
    void aStudyStoresEachFleetApart() {
        for (int vehicles : List.of(3, 2)) {
            Cli study = Cli.ok("study", "scf", star(""), "--vehicles", vehicles, "-o", folder, "--json", "--jobs", 2);
            assertEquals(
                    Routings.optimum(STAR, 0, vehicles), ((Map<?, ?>) ((List<?>) study.json()).get(0)).get("optimum"));
        }
    }

    @Test
    void aTravellingSalesmansFileIsOneVehicleUnlessACapacityIsGiven() {
        for (String model : List.of("mtz", "pq", "cut+capacity", "cvrp-scf", "partition")) {
            assertEquals(
                    Routings.optimum(withRoom(4), 0, 1),
                    Cli.ok("solve", model, tour(), "--json").number("objective"));
        }
        assertEquals(
                Routings.optimum(withRoom(4), 0, 2),
                Cli.ok("solve", "pq", tour(), "--vehicles", 2, "--json").number("objective"));
        assertEquals(8, Cli.ok("solve", "pq", tour(), "-Q", 2, "--json").number("objective"));
    }

    @Test
    void theExampleIsTheTimeDependentTour() {
        double least = RouteSets.all(STAR.customers(), 4).stream()
                .filter(routes -> routes.size() == 1)
                .map(routes -> routes.get(0))
                .mapToDouble(route -> IntStream.rangeClosed(0, 4)
                        .mapToDouble(k -> (1 + k / 2.0)
                                * STAR.costs().between(k == 0 ? 0 : route.get(k - 1), k == 4 ? 0 : route.get(k)))
                        .sum())
                .min()
                .orElseThrow();
        assertEquals(
                least,
                Cli.ok("solve", "docs/examples/rush.mod", tour(), "--json").number("objective"));
    }
}
