package mipc.solving.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
    private static final String PLAN =
            "var x{1..2} integer >= 0, <= 5; var y >= 0;\nmaximize z: 2 * x[1] + x[2] + y + 1;\ncap \"(9)\" {i in 1..2}: x[i] + 3 * y <= 2 * i + 0.5;";
    private static final Path INSTANCE = Tools.small("te9");

    @TempDir
    Path folder;

    private static double reference(String column) {
        return Double.parseDouble(Tools.reference("small.csv").stream()
                .filter(row -> row.get("instance").equals("te9") && row.get("Q").equals("3"))
                .findFirst()
                .orElseThrow()
                .get(column));
    }

    private Cli verifyPlan(String solution) {
        return Cli.run(
                "verify", Tools.write(folder, "m.mod", PLAN), "--solution", Tools.write(folder, "s.txt", solution));
    }

    private static Cli verify(Path solution, boolean relaxed) {
        return relaxed
                ? Cli.run("verify", "scf-plus", INSTANCE, "-Q", 3, "--solution", solution, "--json", "--relax")
                : Cli.run("verify", "scf-plus", INSTANCE, "-Q", 3, "--solution", solution, "--json");
    }

    private void assertVerifiesWholeButNotCut(Path solution, boolean relaxed) {
        Cli whole = verify(solution, relaxed).exits(0);
        assertEquals(reference(relaxed ? "scf-plus" : "optimum"), whole.number("objective"), 2e-3);
        assertEquals(true, whole.field("verified"));
        if (relaxed) {
            assertEquals("fractional", verify(solution, false).exits(1).field("status"));
        }
        String text = Tools.read(solution);
        Cli cut = verify(Tools.write(folder, "cut.txt", text.substring(0, text.length() / 5)), relaxed)
                .says("cut short");
        assertNotEquals(0, cut.exit());
        Cli.run("verify", "pq", INSTANCE, "-Q", 3, "--solution", solution)
                .exits(2)
                .says("for another model");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "glpsol m.mps -w s",
                "glpsol m.mps -o s",
                "glpsol --lp m.lp -w s",
                "glpsol --lp m.lp -o s",
                "glpsol --nomip m.mps -w s",
                "glpsol --nomip m.mps -o s",
                "glpsol --nomip --interior m.mps -w s",
                "glpsol --nomip --interior --lp m.lp -o s",
                "cbc m.mps solve solu s",
                "cbc m.lp solve printingOptions all solu s",
                "cbc m.mps initialSolve solu s",
                "cbc m.mps solve printingOptions csv solu s"
            })
    void filesFromTheShellVerify(String command) {
        Tools.need("glpsol", "cbc");
        Cli.ok(
                "compile",
                "scf-plus",
                INSTANCE,
                "-Q",
                3,
                "-o",
                folder.resolve(command.contains("m.lp") ? "m.lp" : "m.mps"));
        Tools.exec(folder, (Object[]) command.split(" ")).exits(0);
        assertVerifiesWholeButNotCut(folder.resolve("s"), command.contains("nomip") || command.contains("initial"));
    }

    /** HiGHS 1.15.1 wrote these for scf-plus on te9 at Q = 3, one for each write_solution_style. */
    @TestFactory
    Stream<DynamicTest> filesOfTheHighsProgramVerify() {
        return Tools.names(Tools.resource("highs")).stream()
                .map(name -> dynamicTest(
                        name,
                        () -> assertVerifiesWholeButNotCut(
                                Tools.resource("highs/" + name), name.startsWith("relaxed"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Objective value = 9\nx(1) 2\nx(2) 4\ny 0\n",
                "solution status: optimal solution found\nobjective value:   -9\nx(1)   2 \t(obj:-2)\nx(2)  4 \t(obj:-1)\n",
                "name,solution\nx(1),2\nx(2),4\n",
                "x[1] = 2\nx[2] = 4",
                " x(1) , 2 \n x(2) , 4 ",
                "\"x(1)\";2,0\n\"x(2)\";4,0\n"
            })
    void listsOfNamesAndValuesVerify(String solution) {
        verifyPlan(solution).exits(0).says("Objective: 9\n", "optimality is not checked");
    }

    @Test
    void violationsAreNamedInTheModelsTermsWorstFirst() {
        String out = verifyPlan("Optimal - objective value 19\n0 x(1) 3 0\n1 x(2) 7 0\n2 y 0.5 0\n")
                .exits(1)
                .says("it claims: Optimal", "Status:    violated")
                .out()
                .replace(folder + "/", "");
        Texts.assertHolds(out, """
                  cap[2] (9): 8.5 <= 4.5 fails by 4  (m.mod:3)
                  cap[1] (9): 4.5 <= 2.5 fails by 2  (m.mod:3)
                  x[2]: the bound 7 <= 5 fails by 2  (m.mod:1)
                """);
    }

    @Test
    void theToleranceFollowsTheDigitsOfTheFile() {
        Path model = Tools.write(folder, "t.mod", "var x; r: 3 * x = 1000;");
        Cli.ok("verify", model, "--solution", Tools.write(folder, "s", "x 333.333"));
        Cli.run("verify", model, "--solution", Tools.write(folder, "s", "x 333.33300001"))
                .exits(1);
        Cli.run("verify", model, "--solution", Tools.write(folder, "s", "x 333.335"))
                .exits(1);
    }

    @Test
    void neitherStatusNorObjectiveIsTrusted() {
        verifyPlan("Infeasible - objective value 9\n0 x(1) 2 0\n1 x(2) 4 0\n")
                .exits(1)
                .says("no-solution", "it claims: Infeasible");
        verifyPlan("Stopped on time (no integer solution - continuous used) - objective value 9\n0 x(1) 2 0\n")
                .exits(1)
                .says("no-solution");
        verifyPlan("Optimal - objective value 90\n0 x(1) 2 0\n1 x(2) 4 0\n")
                .exits(1)
                .says("objective-mismatch", "Objective: 9\n");
        verifyPlan("Welcome to the solver\nVersion 2\nBuild date today\nall good\nbye")
                .exits(2);
        verifyPlan("x(1) two\nx(2) 4\n").exits(2).says("s.txt:1:6");
        verifyPlan("").exits(2).says("no solution file");
    }

    @Test
    void routesAreCheckedAgainstTheInstanceAlone() {
        Function<String, Cli> check = routes -> Cli.run(
                "verify", "cut", Tools.small("tc6"), "-Q", 3, "--solution", Tools.write(folder, "r.sol", routes));
        check.apply("Route #1: 1 4 5\nRoute #2: 6 2 3\nCost 322\n")
                .exits(1)
                .says("objective-mismatch", "Objective: " + (39 + 52 + 37 + 12 + 33 + 42 + 65 + 39));
        check.apply("Route #1: 1 4 5 6\nRoute #2: 2 2\nCost 1\n")
                .exits(1)
                .says("carries 4, above the capacity 3", "customer 2 is visited 2 times", "customer 3 is on no route");
        check.apply("Route #1: 1 4 5\nRoute #2: 6").exits(2).says("cut short");
        check.apply("Route #1: 1 4 9\n").exits(2).says("r.sol:1:15");
    }

    @Test
    void aModelThatAdmitsSubtoursIsCaughtByTheRouteCheck() {
        Cli.run("solve", "scheme", INSTANCE, "-Q", 3).exits(1).says("invalid-routes", "misses the depot");
    }

    @Test
    void routesMustAlsoMeetAUsersOwnRows() {
        Path model = Tools.write(folder, "one.mod", "include 'scf.mod'; fleet: sum{j in C} x[depot,j] <= 2;");
        Cli.ok(
                "verify",
                model,
                Tools.small("tc6"),
                "-Q",
                3,
                "--solution",
                Tools.write(folder, "r.sol", "Route #1: 1 4 5\nRoute #2: 6 2 3\n"));
        Cli.run(
                        "verify",
                        model,
                        Tools.small("tc6"),
                        "-Q",
                        3,
                        "--solution",
                        Tools.write(folder, "r.sol", "Route #1: 1 4 5\nRoute #2: 6 2\nRoute #3: 3\n"))
                .exits(1)
                .says("fleet:");
    }

    @ParameterizedTest
    @CsvSource({"X-n219-k73,117595", "X-n120-k6,13332"})
    void publishedRoutesVerifyAtTheirCost(String name, double cost) {
        assertEquals(
                cost,
                Cli.ok(
                                "verify",
                                "pq",
                                Tools.shared("cvrplib/" + name + ".vrp"),
                                "--solution",
                                Tools.shared("cvrplib/" + name + ".sol"),
                                "--json")
                        .number("objective"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "glpsol m.mps -w s",
                "glpsol --lp m.lp -w s",
                "glpsol --lp m.lp -o s",
                "cbc m.mps solve printingOptions all solu s",
                "cbc m.lp solve printingOptions all solu s"
            })
    void dualsHaveTheModelsSignFromEveryFormat(String command) {
        Tools.need("glpsol", "cbc");
        Path model = Tools.write(
                folder,
                "d.mod",
                "var x >= 0; var y >= 0; maximize z: 3 * x + y; r: 1 <= x + y <= 4; solve; printf '<%g %g>', r.dual, y.dual;");
        Cli.ok("compile", model, "-o", folder.resolve(command.contains("m.lp") ? "m.lp" : "m.mps"));
        Tools.exec(folder, (Object[]) command.split(" ")).exits(0);
        Cli.ok("verify", model, "--solution", folder.resolve("s")).says("<3 -2>");
    }
}
