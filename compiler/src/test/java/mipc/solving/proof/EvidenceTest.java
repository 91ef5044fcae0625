package mipc.solving.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers on which solvers go wrong. Each expected value is from enumeration, or from glpsol on a model in plain units. */
class EvidenceTest {
    private static final String PLAN =
            "param s default 1; var x >= 0; var y >= 0, <= 6; maximize z: s * (3 * x + 5 * y); a: x <= 4; b: 3 * x + 2 * y <= 18;";

    @TempDir
    Path folder;

    private static Cli solve(String solver, Object model, Object... more) {
        Tools.needSolver(solver);
        return Cli.run(Stream.concat(Stream.of("solve", model, "--solver", solver, "--json"), Stream.of(more))
                .toArray());
    }

    private Cli verify(Object model, String solution) {
        return Cli.run(
                "verify", model, "--solution", Tools.write(folder, "s.txt", solution.replace('/', '\n')), "--json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "glpk", "highs", "scip"})
    void aBigMGivesTheTrueOptimumAndKeepsASolutionThatVerifies(String solver) {
        for (String m : List.of("1e6", "1e7", "1e8", "1e12")) {
            Cli solved = solve(solver, Tools.fault("big-m.mod"), "-p", "M=" + m, "--keep", folder)
                    .exits(0)
                    .says("on the integer open[1]");
            assertEquals(
                    List.of("optimal", 110.0, Map.of("f[1]", 5.0, "open[1]", 1.0)),
                    List.of(solved.field("status"), solved.field("objective"), solved.field("values")),
                    m);
            assertEquals(
                    110,
                    Cli.ok(
                                    "verify",
                                    Tools.fault("big-m.mod"),
                                    "-p",
                                    "M=" + m,
                                    "--solution",
                                    folder.resolve("solution.txt"),
                                    "--json")
                            .number("objective"));
        }
    }

    @Test
    void onlyALargeCoefficientOnAnIntegerGetsAWarning() {
        assertEquals(
                "",
                Cli.ok("compile", Tools.fault("big-m.mod"), "-p", "M=1e4", "-o", "/dev/null")
                        .err());
        assertEquals(
                "",
                Cli.ok("compile", Tools.fault("big-m.mod"), "--relax", "-o", "/dev/null")
                        .err());
    }

    @Test
    void aSolutionMustHoldWithItsIntegersRounded() {
        Cli.run("verify", Tools.fault("big-m.mod"), "--solution", Tools.fault("big-m.sol"))
                .exits(1)
                .says("violated", "link[1]: 5 <= 0 fails by 5");
        Path off = Tools.write(folder, "m.mod", "var z binary; var f >= 0; minimize o: f; r: f <= 1e10 * (1 - z);");
        verify(off, "z 0.9999999995/f 5").exits(1);
        verify(off, "z 1/f 5").exits(1);
        verify(Tools.write(folder, "m.mod", "var z binary; r: 1e7 * z <= 9999995;"), "z 0.9999995")
                .exits(1);
    }

    @Test
    void ordinaryNoiseStillPasses() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "var a binary; var b binary; var y; var f >= 0; minimize o: 1000 * a + b; r: y = 1000 * a; s: f <= 50 * b;");
        assertEquals(
                1000,
                verify(model, "# Objective value = 999.9996/a 0.9999996/y 999.9996000001/b 4e-7/f 2e-5")
                        .exits(0)
                        .number("objective"));
    }

    @ParameterizedTest
    @CsvSource({"embedded, 1e-7", "cbc, 1e-6", "glpk, 1e-8", "highs, 1e-7"})
    void smallCostsLoseNothing(String solver, double s) {
        Cli integer =
                solve(solver, Tools.fault("small-costs.mod"), "-p", "s=" + s).exits(0);
        assertEquals(1136, integer.number("objective") / s, 1e-6);
        assertEquals("optimal", integer.field("status"));
        Cli linear = solve(
                        solver,
                        Tools.write(folder, "m.mod", PLAN + "solve; printf '<%.6f>', b.dual / s;"),
                        "-p",
                        "s=" + s / 100)
                .exits(0)
                .says("<1.000000>");
        assertEquals(36, 100 * linear.number("objective") / s, 1e-6);
        assertEquals("proved", linear.field("optimality"));
    }

    @ParameterizedTest
    @CsvSource({"cbc, cutoff=10", "embedded, objective_bound=10", "highs, objective_bound=10"})
    void aCutoffIsNeitherInfeasibleNorUnbounded(String solver, String option) {
        Cli solved = solve(solver, Tools.fault("cover.mod"), "--solver-option", option);
        // HiGHS may also return a solution that misses the cutoff.
        assertTrue(
                solved.field("status").equals("feasible")
                        || (solved.field("status").equals("no-solution")
                                && solved.out().contains("under the option " + option)),
                solved.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "glpk", "highs", "scip"})
    void anUnboundedModelHasItsDirection(String solver) {
        for (String method : List.of("simplex", "barrier")) {
            assertEquals(
                    "unbounded",
                    solve(solver, Tools.fault("unbounded.mod"), "--method", method)
                            .exits(1)
                            .says("a direction that keeps")
                            .field("status"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "highs"})
    void aGapInTheSolversOwnTermsIsNoProof(String solver) {
        assertEquals(
                "feasible",
                solve(solver, Tools.fault("node-limit.mod"), "--solver-option", "mip_rel_gap=1")
                        .exits(0)
                        .field("status"));
    }

    @Test
    void aLimitOnNodesKeepsItsSolution() {
        Cli solved = solve("cbc", Tools.fault("node-limit.mod"), "--solver-option", "maxNodes=50", "--keep", folder)
                .exits(0)
                .says("Stopped on iterations");
        assertEquals("feasible", solved.field("status"));
        assertTrue(solved.number("bound") < solved.number("objective"));
        Tools.assertClose(
                solved.number("objective"),
                Cli.ok("verify", Tools.fault("node-limit.mod"), "--solution", folder.resolve("solution.txt"), "--json")
                        .number("objective"),
                "");
    }

    @Test
    void verifyJudgesTheDualsAndKeepsItsStatus() {
        Tools.need("glpsol", "cbc");
        Path model = Tools.write(folder, "m.mod", PLAN);
        for (String file : List.of("m.mps", "m.lp")) {
            Cli.ok("compile", model, "-o", folder.resolve(file));
            Tools.exec(folder, "glpsol", file.endsWith("lp") ? "--lp" : "--freemps", file, "-w", "w", "-o", "o")
                    .exits(0);
            Tools.exec(folder, "cbc", file, "solve", "printingOptions", "all", "solu", "c")
                    .exits(0);
            for (String solution : List.of("w", "o", "c")) {
                Cli verified = Cli.ok("verify", model, "--solution", folder.resolve(solution), "--json");
                assertEquals(
                        List.of("feasible", "proved"),
                        List.of(verified.field("status"), verified.field("optimality")),
                        file + solution);
            }
        }
        // The vertex (4, 3) with its own duals, and then with those of the optimum.
        for (String rows : List.of("i 1 u 4 4.5/i 2 u 18 -2.5", "i 1 b 4 0/i 2 u 18 -1")) {
            Cli verified = verify(model, "s bas 2 2 f f -27/" + rows + "/j 1 b 4 0/j 2 b 3 0/e o f/")
                    .exits(0);
            assertEquals(
                    List.of("feasible", "not-proved"), List.of(verified.field("status"), verified.field("optimality")));
        }
        assertEquals("not-checked", verify(model, "x 2/y 6").field("optimality"));
    }

    /** The stand-in for CBC says the same of every model. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Infeasible - objective value 0/",
                "Unbounded - objective value 0/",
                "Optimal - objective value -27/0 a 4 0/1 b 18 0/0 x 4 0/1 y 3 0/"
            })
    void aSolversFalseWordIsFoundOut(String word) {
        Tools.write(folder, "m.mod", PLAN);
        Path bin = Tools.script(folder, "cbc", "printf '" + word.replace("/", "\\n") + "' > solution.txt");
        Tools.exec(folder, Map.of("PATH", bin.toString()), Tools.mipc(List.of(), "solve", "m.mod", "--solver", "cbc"))
                .exits(0)
                .says("optimal, verified", "Objective: 36", "CBC contradicts itself");
    }
}
