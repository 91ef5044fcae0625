package mipc.routing.partition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optima of CVRPLIB's instances are the published ones. */
class PartitionCommandsTest {

    private static final String MODEL = "cvrp-partition";

    /** By hand: hub-a-b-hub and hub-c-hub cost 4 and 4, and a and c do not fit together. */
    private static final String DATA = """
            set V := hub a b "c d"; param depot := hub;
            param demand := hub 0 a 2.5 b 0 "c d" 3;
            param c: hub a b "c d" := hub . 1 2 3  a 4 . 1 1  b 2 2 . 9  "c d" 1 5 5 .;
            """;

    @TempDir
    Path folder;

    private static Path instance(String name) {
        return Tools.shared("cvrplib/" + name + ".vrp");
    }

    @ParameterizedTest
    @CsvSource({"E-n13-k4,4,247", "P-n16-k8,8,450", "B-n31-k5,5,672", "A-n37-k6,6,949", "A-n45-k6,6,944"})
    void thePublishedOptimumIsProved(String name, int vehicles, int optimum) {
        Cli.ok("solve", MODEL, instance(name), "--vehicles", vehicles)
                .says(
                        "optimal, verified (every row and bound, and the routes)",
                        "Objective: " + optimum + "\n",
                        "Exact pricing");
    }

    @TestFactory
    Stream<DynamicTest> theBoundIsTheReferenceValueOfPartition() {
        return Tools.reference("small.csv").stream()
                .map(row -> dynamicTest(
                        row.get("instance") + " at " + row.get("Q"),
                        () -> Tools.assertClose(
                                Double.parseDouble(row.get("partition")),
                                Models.solve(
                                        MODEL,
                                        Models.instance(Tools.small(row.get("instance"))),
                                        Integer.parseInt(row.get("Q")),
                                        true),
                                "the bound")));
    }

    /** The first names its columns, and the others make verify generate them again. */
    @ParameterizedTest
    @CsvSource({
        "lp,cbc m.lp solve solution s.txt",
        "fixed-mps,cbc m.mps solve solution s.txt",
        "mps,glpsol --freemps m.mps -w s.txt"
    })
    void anySolverFinishesTheFileAndVerifyReadsItsRoutes(String format, String command) {
        String[] words = command.split(" ", -1);
        Tools.need(words[0]);
        Path file = folder.resolve(format.equals("lp") ? "m.lp" : "m.mps");
        Cli.ok("compile", MODEL, instance("A-n34-k5"), "--vehicles", 5, "--format", format, "-o", file)
                .says("Pricing:");
        Texts.assertHolds(Tools.read(file), "every better one");
        Tools.exec(folder, (Object[]) words).exits(0);
        Cli.ok("verify", MODEL, instance("A-n34-k5"), "--vehicles", 5, "--solution", folder.resolve("s.txt"))
                .says("and the routes", "Objective: 778\n", "Route 5: 1 ->");
    }

    @Test
    void aNameIsNotBelievedThatItsRouteFits() {
        Path solution = Tools.write(folder, "s.txt", "route(r2_3_4) 1\n");
        Cli.run("verify", MODEL, Tools.write(folder, "d.dat", DATA), "-Q", 5, "--solution", solution)
                .exits(1)
                .says("above the capacity 5");
    }

    @Test
    void resultsAndSolutionsServeAsStartsAndCanBeVerified() {
        Path file = instance("P-n16-k8");
        Path results = folder.resolve("results");
        Cli.ok("solve", MODEL, file, "--results", results, "--keep", folder);
        for (Path given : List.of(results, folder.resolve("solution.txt"), Tools.shared("cvrplib/P-n16-k8.sol"))) {
            Cli.ok("verify", MODEL, file, "--solution", given, "--results", folder.resolve("again"))
                    .says("every row and bound, and the routes", "Objective: 450\n");
            Cli.ok("solve", MODEL, file, "--start", given)
                    .says("Start:     feasible, with the objective 450", "optimal");
        }
        Cli.ok("compile", MODEL, file, "--reduce", "--start", results, "-o", folder.resolve("m.lp"))
                .says("by the solution 450");
    }

    @Test
    void aLimitLeavesVerifiedRoutesAndABoundThatHolds() {
        Cli stopped = Cli.ok("solve", MODEL, instance("X-n120-k6"), "--time-limit", 1, "--json");
        assertEquals("feasible", stopped.field("status"));
        assertTrue(stopped.number("bound") > 13_332 / 2.0
                && stopped.number("bound") <= 13_332
                && stopped.number("gap") > 0);
        Cli relaxed = Cli.run("solve", MODEL, instance("X-n120-k6"), "--relax", "--time-limit", 0.3, "--json")
                .exits(1);
        assertEquals("time-limit", relaxed.field("status"));
        assertTrue(Double.isNaN(relaxed.number("objective")));
        assertTrue(relaxed.number("bound") <= 13_332);
        Path file = folder.resolve("m.lp");
        Cli.ok("compile", MODEL, instance("X-n120-k6"), "--time-limit", 0.3, "-o", file)
                .says("may lack the columns of an optimum");
        Texts.assertHolds(Tools.read(file), "its optimum proves nothing");
    }

    @Test
    void anotherFormulationThatIsStoppedNamesItUnlessItHasRulesOfItsOwn() {
        Cli.ok("solve", "cvrp-scf", instance("A-n37-k6"), "--time-limit", 0.5)
                .says("cvrp-partition suits this instance");
        Path own = Tools.write(folder, "own.mod", "include 'cvrp-scf.mod'; s.t. closed: x[2,3] = 0;");
        assertFalse(Cli.ok("solve", own, instance("A-n37-k6"), "--time-limit", 0.5)
                .out()
                .contains(MODEL));
    }

    @Test
    void aFleetThatIsTooSmallIsExplainedAndRepaired() {
        Cli.run("solve", MODEL, instance("P-n16-k8"), "--vehicles", 7)
                .exits(1)
                .says("infeasible", "do not fit into 7 vehicles", "the number of vehicles is 7 and must be at least 8");
    }

    @Test
    void aModelMayReportOnItsRoutesButAddNoRule() {
        Path data = Tools.write(folder, "d.dat", DATA);
        String text = "include 'cvrp-partition.mod'; printf 'once\\n'; solve; printf{r in R: route[r] = 1} '%s\\n', r;";
        assertEquals(
                List.of("once", "r2_3", "r4"),
                Cli.ok("solve", Tools.write(folder, "m.mod", text), data, "-Q", 5)
                        .says("Objective: 8\n")
                        .out()
                        .lines()
                        .limit(3)
                        .sorted()
                        .toList());
        Cli.run(
                        "solve",
                        Tools.write(folder, "m.mod", text.replace("solve;", "many: sum{r in R} route[r] >= 3; solve;")),
                        data,
                        "-Q",
                        5)
                .exits(2)
                .says("m.mod:1:48", "cannot honour 'many'");
        for (String change : List.of("drop cover['a'];", "solve; fix route['r4'] := 0;")) {
            Cli.run(
                            "solve",
                            Tools.write(
                                    folder,
                                    "m.run",
                                    "include 'cvrp-partition.mod'; data d.dat; let Q := 5; " + change + " solve;"))
                    .exits(2)
                    .says("cannot honour a change");
        }
    }

    @Test
    void aScriptGetsTheRoutesForItsDataAsTheyAreAtEachSolve() {
        Path script = Tools.write(folder, "s.run", """
                include 'cvrp-partition.mod';
                solve; printf 'first %d\\n', cost;
                let Q := 6; solve; printf 'roomy %d\\n', cost;
                let c['a','c d'] := 50; solve; printf 'dear %d\\n', cost;
                """);
        Path data = Tools.write(folder, "d.dat", DATA + "param Q := 5;");
        Cli.ok("solve", script, data).says("first 8\n", "roomy 6\n", "dear 8\n");
    }

    @Test
    void aStudyShowsItBesideTheOthersAndProvesOptimaWithIt() {
        Cli study = Cli.ok("study", "cvrp-scf," + MODEL, instance("A-n37-k6"), "--vehicles", 6, "-o", folder, "--json");
        List<Map<?, ?>> rows = ((List<?>) study.json())
                .stream().<Map<?, ?>>map(row -> (Map<?, ?>) row).toList();
        assertEquals(949.0, rows.get(1).get("optimum"));
        assertTrue((Double) rows.get(0).get("bound") < (Double) rows.get(1).get("bound"));
    }

    @Test
    void routesFromTheUserMakeItAnOrdinaryModel() {
        String routes = "set R := one two; set Legs := one hub a  one a hub  two hub b  two b 'c d'  two 'c d' hub;";
        Cli.ok("solve", MODEL, Tools.write(folder, "d.dat", DATA + routes), "-Q", 5)
                .says("Objective: 17\n");
    }

    @Test
    void subsetRowsAreOnlyForItAndArcCutsOnlyForOthers() {
        Cli.run("solve", "scf+subset-row", Tools.small("tc6"), "-Q", 3)
                .exits(2)
                .says("--cuts subset-row needs cvrp-partition");
        Cli.run("solve", MODEL + "+jump", Tools.small("tc6"), "-Q", 3).exits(2).says("--cuts jump needs arc variables");
    }
}
