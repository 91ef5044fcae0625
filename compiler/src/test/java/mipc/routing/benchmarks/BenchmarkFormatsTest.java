package mipc.routing.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.routing.Formulation;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times and vehicles in the published formats. The small optima are by hand. */
class BenchmarkFormatsTest {
    /** The depot and two customers at the corners of a triangle with the sides 3, 5 and 4. */
    private static final String TRIANGLE =
            "DIMENSION: 3|CAPACITY: 9|EDGE_WEIGHT_TYPE: EUC_2D|NODE_COORD_SECTION|1 0 0|2 3 0|3 0 4|DEMAND_SECTION|1 0|2 2|3 3|DEPOT_SECTION|1|-1|";

    private static final String SOLOMON =
            "T||VEHICLE|NUMBER CAPACITY| 2 9||CUSTOMER|CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME||0 0 0 0 0 50 0|1 1 1 2 0 2 5|2 2 2 3 0 3 5|";

    @TempDir
    Path folder;

    private Cli solve(String model, String text, Object... more) {
        Path file = Tools.write(folder, "i.txt", text.replace('|', '\n'));
        return Cli.run(Stream.concat(Stream.of("solve", model, file, "--json"), Arrays.stream(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "TYPE: CVRPTW|TIME_WINDOW_SECTION|1 0 99|2 0 3|3 0 4, 14",
        "TIME_WINDOW_SECTION|1 0 99|2 0 3|3 0 8, 12",
        "SERVICE_TIME: 1|TIME_WINDOW_SECTION|1 0 99|2 0 3|3 0 8, 14",
        "SERVICE_TIME_SECTION|1 0|2 0|3 1|VEHICLES_MAX_DURATION: 12, 14",
        "SERVICE_TIME: 1|VEHICLES_MAX_DISTANCE: 12, 12",
        "SERVICE_TIME: 1|DISTANCE: 13, 14",
        "SERVICE_TIME: 1|DISTANCE: 14, 12",
        "TYPE: DCVRP|DISTANCE: 11, 14",
        "VEHICLES_FIXED_COST: 5|VEHICLES_UNIT_DISTANCE_COST: 2, 29",
        "VEHICLES: 2|CAPACITY_SECTION|1 2|2 3, 14",
        "VEHICLES: 3|CAPACITY_SECTION|1 3|2 5|3 3|VEHICLES_FIXED_COST_SECTION|1 1|2 9|3 1, 16",
        "VEHICLES: 2|VEHICLES_MAX_DISTANCE_SECTION|1 6|2 11|VEHICLES_UNIT_DISTANCE_COST_SECTION|1 1|2 2, 22"
    })
    void theSectionsOfPyVrpAndLkhAreHonoured(String sections, double optimum) {
        for (String model : Formulation.forRules(true)) {
            solve(model, TRIANGLE + sections).gives("optimal", optimum).warnsOfNothing();
        }
        solve("cvrp-scf", TRIANGLE + sections)
                .exits(2)
                .says("would change the problem", "and cvrp-partition honour it");
    }

    @ParameterizedTest
    @CsvSource({
        "TYPE: VRPTW, has no TIME_WINDOW_SECTION",
        "TIME_WINDOW_SECTION|1 0 9|2 0 9, TIME_WINDOW_SECTION has 6 values",
        "VEHICLES: 3|CAPACITY_SECTION|1 3|2 5, CAPACITY_SECTION has 4 values",
        "RELEASE_TIME_SECTION|1 0|2 1|3 1, RELEASE_TIME_SECTION would change the problem"
    })
    void whatIsDamagedOrUnknownIsRefused(String sections, String message) {
        solve("cvrp-partition", TRIANGLE + sections).exits(2).says(message);
    }

    @Test
    void solomonsFilesAreReadAndDistancesAreRoundedAsAsked() {
        solve("vrptw", SOLOMON).gives("optimal", 6 * Math.sqrt(2));
        solve("vrptw", SOLOMON, "--round", "dimacs").gives("optimal", 2 * 1.4 + 2 * 2.8);
        solve("vrptw", SOLOMON, "--round", "nearest").gives("optimal", 2 * 1 + 2 * 3);
        solve("cvrp-scf", TRIANGLE.replace("2 3 0", "2 3 1"), "--round", "none")
                .gives("optimal", Math.sqrt(10) + Math.sqrt(18) + 4);
        solve("vrptw", SOLOMON.replace(" 2 9", " 1 9")).exits(1).says("infeasible");
        solve("vrptw", SOLOMON.replace("0 3 5|", "0 3")).exits(2).says("i.txt:12", "has 6 values, but 7");
    }

    @ParameterizedTest
    @CsvSource({"solomon, .txt, vrptw, dimacs, 1", "hfvrp, .vrp, hfvrp, none, 100"})
    void everyPublishedSolutionVerifiesWithItsCost(
            String set, String ending, String model, String rounding, double factor) {
        Path instances = Tools.shared(set);
        List<String> names = Tools.names(instances).stream()
                .filter(name -> name.endsWith(ending))
                .toList();
        assertFalse(names.isEmpty());
        for (String name : names) {
            Path routes = instances.resolve(name.replace(ending, ".sol"));
            double published = Numerals.parse(Tools.read(routes).strip().replaceFirst("(?s).*\\s", ""));
            Cli verified = Cli.ok(
                    "verify", model, instances.resolve(name), "--solution", routes, "--round", rounding, "--json");
            assertEquals(published, verified.number("objective") / factor, 0.005, name);
            Cli.run("verify", model, instances.resolve(name), "--solution", routes, "--round", "nearest")
                    .exits(1)
                    .says("--round " + rounding);
        }
    }

    @Test
    void aCostInThousandthsIsExplainedWithItsFixedCosts() {
        Path instance = Tools.write(folder, "i.vrp", (TRIANGLE + "VEHICLES_FIXED_COST: 5|").replace('|', '\n'));
        Path routes = Tools.write(folder, "i.sol", "Route #1: 1 2\nCost: 17000\n");
        Cli.run("verify", "hfvrp", instance, "--solution", routes)
                .exits(1)
                .says("objective-mismatch", "multiplied by 1000");
    }

    @Test
    void aPublishedOptimumWithWindowsIsProved() {
        Cli.ok("solve", "cvrp-partition", Tools.shared("solomon/C101.txt"), "--round", "dimacs", "--json")
                .gives("optimal", 827.3);
    }
}
