package mipc.formats.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipc.matrix.Family;
import mipc.testing.Cli;
import mipc.testing.Loaded;
import mipc.testing.Readers;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files, against cbc and glpsol. */
class SampleFilesTest {
    private static final String COIN = "/usr/share/coin/Data/Sample/";
    private static final String GLPK = "/usr/share/doc/glpk-utils/examples/";

    @TempDir
    Path folder;

    @BeforeEach
    void needSolvers() {
        Tools.need("glpsol", "cbc");
    }

    private double byCbc(Path file) {
        Tools.exec(folder, "cbc", file, "solve", "printingOptions", "all", "solu", "cbc.txt");
        String first = Tools.read(folder.resolve("cbc.txt")).lines().findFirst().orElseThrow();
        assertTrue(first.startsWith("Optimal"), first);
        return Double.parseDouble(first.substring(first.lastIndexOf(' ') + 1));
    }

    private double byGlpk(Path file, String format) {
        Tools.exec(folder, "glpsol", format, file, "-w", "glpk.txt", "-o", "report.txt")
                .exits(0);
        return Readers.glpkObjective(folder.resolve("glpk.txt"));
    }

    private void assertVerifies(double optimum, Path file, String... solutions) {
        for (String solution : solutions) {
            Cli verified = Cli.ok("verify", file, "--solution", folder.resolve(solution), "--json");
            assertEquals(optimum, verified.number("objective"), 1e-4 * Math.max(1, Math.abs(optimum)), solution);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "afiro.mps",
                "brandy.mps",
                "e226.mps",
                "finnis.mps",
                "exmip1.mps",
                "exmip1.lp",
                "block_milp.lp",
                "hello.mps",
                "lseu.mps",
                "nw460.mps",
                "p0033.mps",
                "p0201.mps",
                "p0548.mps",
                "pack1.mps",
                "scOneInt.mps",
                "tp3.mps",
                "tp4.mps",
                "tp5.mps"
            })
    void aSampleOfNetlibOrMiplibHasCbcsOptimumAndSoHasItsConversion(String name) {
        Path file = Tools.installed(COIN + name);
        double optimum = byCbc(file);
        assertVerifies(optimum, file, "cbc.txt");
        Tools.assertClose(optimum, Cli.ok("solve", file, "--json").number("objective"), name);
        Path converted = folder.resolve(name.endsWith(".lp") ? "other.mps" : "other.lp");
        Cli.ok("compile", file, "-o", converted);
        Tools.assertClose(optimum, byCbc(converted), "converted");
        assertVerifies(optimum, file, "cbc.txt");
    }

    @ParameterizedTest
    @CsvSource({"conic.mps,QUADOBJ", "spec_sections.mps,QUADOBJ", "share2qp.mps,QUADOBJ"})
    void aSampleThatIsNotLinearIsRefusedByName(String name, String section) {
        Cli.run("sizes", Tools.installed(COIN + name)).exits(2).says("section " + section + " is not supported");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alloy.mps",
                "furnace.mps",
                "icecream.mps",
                "plan.mps",
                "samp1.mps",
                "samp2.mps",
                "plan.lp",
                "wolfra6d.lp"
            })
    void anExampleOfGlpkHasGlpsolsOptimum(String name) {
        Path file = Tools.installed(GLPK + name);
        double optimum = byGlpk(file, name.endsWith(".lp") ? "--lp" : "--mps");
        assertVerifies(optimum, file, "glpk.txt", "report.txt");
        Tools.assertClose(optimum, Cli.ok("solve", file, "--json").number("objective"), name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"transp", "egypt", "gap", "plan", "fctp"})
    void theFilesThatGlpsolWritesHaveItsOptimum(String name) {
        Path model = Tools.installed(GLPK + name + ".mod");
        Tools.exec(
                folder,
                "glpsol",
                "-m",
                model,
                "--wlp",
                "a.lp",
                "--wfreemps",
                "free.mps",
                "--wmps",
                "fixed.mps",
                "-w",
                "w.txt");
        double optimum = Readers.glpkObjective(folder.resolve("w.txt"));
        for (String file : List.of("a.lp", "free.mps", "fixed.mps")) {
            Tools.assertClose(
                    optimum, Cli.ok("solve", folder.resolve(file), "--json").number("objective"), file);
        }
    }

    @Test
    void theFilesThatPulpWritesHaveTheSolversOptimum() {
        Tools.installed("/usr/lib/python3/dist-packages/pulp");
        Tools.exec(folder, "/usr/bin/python3", "-c", """
                from pulp import *
                depots, shops = ["North", "South East"], [1, 2, 3]
                ship = LpVariable.dicts("ship", (depots, shops), 0, None, LpInteger)
                used = LpVariable.dicts("used", [(d, s) for d in depots for s in shops], cat=LpBinary)
                drift, debt = LpVariable("drift"), LpVariable("debt", None, -2)
                p = LpProblem("beer", LpMinimize)
                p += lpSum((len(d) + s / 3) * ship[d][s] + 4 * used[d, s] for d in depots for s in shops) + drift - debt
                for s in shops:
                    p += lpSum(ship[d][s] for d in depots) >= 5 * s, f"need {s}"
                    for d in depots:
                        p += ship[d][s] <= 12 * used[d, s]
                p += drift >= -3
                p.writeLP("a.lp")
                p.writeMPS("a.mps")
                """).exits(0);
        // PuLP states an integer by its lower bound alone, so to GLPK its MPS file is another model, without a
        // solution.
        Tools.exec(folder, "glpsol", "--freemps", "a.mps").says("NO PRIMAL FEASIBLE");
        Cli.ok("compile", folder.resolve("a.mps"), "-o", folder.resolve("b.mps"))
                .says("GLPK gives it the upper bound 1");
        Tools.assertClose(byCbc(folder.resolve("a.mps")), byGlpk(folder.resolve("b.mps"), "--freemps"), "repaired");
        for (Path file : List.of(folder.resolve("a.lp"), folder.resolve("b.mps"))) {
            double optimum = byCbc(file);
            Tools.assertClose(optimum, byGlpk(file, file.endsWith("a.lp") ? "--lp" : "--freemps"), "the solvers");
            assertVerifies(optimum, file, "cbc.txt", "glpk.txt", "report.txt");
            Tools.assertClose(optimum, Cli.ok("solve", file, "--json").number("objective"), file.toString());
            Map<String, Family> families = Loaded.of(file).matrix().families();
            assertEquals(
                    List.of(1, 2),
                    List.of(families.get("need").arity(), families.get("used").arity()));
        }
    }

    /** The optimum is 8 at (2,3), and the constant is -5. A row and a column share a name, and one has a blank. */
    @Test
    void eachSolversNamesForAnAwkwardFileAreUnderstood() {
        Path file = Tools.write(folder, "a.mps", """
                NAME          AWKWARD
                ROWS
                 N  COST
                 G  1
                 G  ROW B
                COLUMNS
                    1         COST               1.0   1                  1.0
                    MY Y      COST               2.0   ROW B              1.0
                RHS
                    RHS       1                  2.0   ROW B              3.0
                    RHS       COST               5.0
                ENDATA
                """);
        assertEquals(3, byCbc(file));
        Cli.ok("verify", file, "--solution", folder.resolve("cbc.txt")).says("proved optimal", "Objective: 3");
        assertEquals(13, byGlpk(file, "--mps"));
        Cli.run("verify", file, "--solution", folder.resolve("glpk.txt"))
                .exits(1)
                .says("objective-mismatch", "GLPK adds it");
        for (String solver : List.of("embedded", "cbc", "glpk")) {
            assertEquals(3, Cli.ok("solve", file, "--solver", solver, "--json").number("objective"));
        }
    }
}
