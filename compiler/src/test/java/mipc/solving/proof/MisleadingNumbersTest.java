package mipc.solving.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.api.Mipc;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which a solver's word is wrong. The right values are from glpsol and CBC, or by hand. */
class MisleadingNumbersTest {
    @TempDir
    Path folder;

    private static Cli solve(String solver, Object... arguments) {
        Tools.needSolver(solver);
        return Cli.run(Stream.concat(Stream.of("solve", "--solver", solver, "--json"), Stream.of(arguments))
                .toArray());
    }

    private static void assertOptimal(double expected, Cli solved) {
        assertEquals("optimal", solved.field("status"), solved.out());
        assertEquals(expected, solved.number("objective"), 1e-9 * Math.abs(expected), solved.out());
    }

    @ParameterizedTest
    @CsvSource({
        "loose-bound.mod, 276",
        "false-infeasible.lp, 439",
        "batches.mod, 74484",
        "last-bit.mod, 0.3",
        "huge-coefficient.mod, 160",
        "penalty.mod, 2.84704466818523e19",
        "start.mod, 60",
        "glpk-large.mod, 1000000545",
        "small-infeasible.mod, -36",
        "cbc-suboptimal.lp, -1927.918699187",
        "bytes.mod, 536870912000"
    })
    void everySolverGivesTheTrueOptimum(String file, double optimum) {
        for (String solver : List.of("embedded", "cbc", "glpk")) {
            assertOptimal(optimum, solve(solver, Tools.fault(file)));
        }
    }

    @ParameterizedTest
    @CsvSource({"loose-bound.mod, 276", "batches.mod, 74484", "last-bit.mod, 0.3", "huge-coefficient.mod, 160"})
    void soDoesTheStandInForGlpsol(String file, String optimum) {
        Cli.ok("glpsol", "-m", Tools.fault(file), "-o", folder.resolve("report.txt"));
        String report = Tools.read(folder.resolve("report.txt"));
        assertTrue(report.contains("OPTIMAL") && report.contains(" = " + optimum + " ("), report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e9", "1e10", "2147483647"})
    void aBoundThatMeansAnyNumberIsOrdinaryAlsoAsARow(String most) {
        assertOptimal(276, solve("embedded", Tools.fault("loose-bound.mod"), "-p", "most=" + most));
        String rows = Tools.read(Tools.fault("loose-bound.mod"))
                .replace(", <= most;", "; s.t. cap{k in KIND}: n[k] <= " + most + ";");
        assertOptimal(276, solve("embedded", Tools.write(folder, "m.mod", rows)));
    }

    /** At x = 1e9, y is at most (3e9 + 1) / 7, rounded down. */
    @Test
    void aLooseBoundThatIsNeededIsPutBack() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "var x integer >= 0, <= 1e9; var y integer >= 0, <= 1e9; maximize z: x + y; c: 7 * y <= 3 * x + 1;");
        Cli solved = solve("embedded", model, "--keep", folder.resolve("kept"));
        assertEquals(Map.of("x", 1e9, "y", 428571428.0), solved.field("values"));
        assertEquals(List.of("optimal", List.of()), List.of(solved.field("status"), solved.field("notes")));
        Texts.assertHolds(Tools.read(folder.resolve("kept/model.mps")), "1000000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "glpk"})
    void aForbiddenArcMayCostTheLargestLong(String solver) {
        assertOptimal(345, solve(solver, "scf", Tools.fault("forbidden-arcs.csv"), "-Q", 3));
        assertOptimal(345, solve(solver, "cut", Tools.fault("forbidden-arcs.csv"), "-Q", 3, "--cuts", "capacity"));
    }

    @Test
    void aStudyGetsTheSameCare() {
        Cli.ok("study", "scf", Tools.fault("forbidden-arcs.csv"), "-Q", 3, "-o", folder);
        Texts.assertHolds(Tools.read(folder.resolve("results.csv")), ",345,");
    }

    @Test
    void soDoesTheJavaApi() {
        assertEquals(
                276, Mipc.load(Tools.fault("loose-bound.mod")).compile().solve().objective());
    }

    @Test
    void anIntegerOptimumIsCheckedForARay() {
        assertEquals(
                "unbounded",
                solve("embedded", Tools.fault("unbounded-optimal.mod")).exits(1).field("status"));
    }

    @Test
    void theEvidenceNamesItsChecks() {
        solve("embedded", Tools.fault("knap.mod"))
                .says("A second search by HiGHS (embedded), without presolve, found none either.");
        solve(
                        "cbc",
                        Tools.write(
                                folder,
                                "m.mod",
                                "var x >= 0; var y >= 0; a: x + y <= 1; b: x + 2 * y >= 3; c: x >= y;"))
                .exits(1)
                .says("Farkas certificate");
        solve("embedded", Tools.write(folder, "m.mod", "var x{1..2} integer >= 0, <= 9; c: 3 * x[1] + 5 * x[2] = 7;"))
                .exits(1)
                .says("found no solution. A second search by HiGHS (embedded), without presolve, found none either.");
    }

    @Test
    void aValueOfABillionthIsNotTakenForNoise() {
        Path model = Tools.write(
                folder, "m.mod", "var x >= 0; var y >= 0; minimize z: 1e9 * y; a: x >= 1e-9; b: y >= 2 * x;");
        Cli solved = solve("embedded", model);
        assertOptimal(2, solved);
        assertEquals(Map.of("x", 1e-9, "y", 2e-9), solved.field("values"));
    }

    @Test
    void whatRoundingLeftOfZeroAndDataOfSevenDigitsMakeNoModelInfeasible() {
        assertOptimal(
                5,
                solve(
                        "embedded",
                        Tools.write(
                                folder, "m.mod", "var x >= 0, <= 1e9; minimize z: x + 5; c: x = 0.3 - 0.1 - 0.2;")));
        assertOptimal(
                3,
                solve(
                        "embedded",
                        Tools.write(folder, "m.mod", "var n integer >= 0; minimize z: n; c: 0.3333333 * n = 1;")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "glpk"})
    void aSmallLinearProgramMayNotJustMissARow(String solver) {
        Path model = Tools.write(
                folder,
                "m.mod",
                "var x >= 0.3899999989, <= 0.390001; var y >= 0, <= 7; minimize z: 28 * x;"
                        + " a: 2 * x + 86 * y <= 129.78; b: 9.1 * y - 7 * x = 10.92; c: 0.31 * x >= 0.1209;");
        assertEquals(Map.of("x", 0.39, "y", 1.5), solve(solver, model).field("values"));
    }

    /** The first row keeps x at most 1.9, where the second needs a little more. */
    @Test
    void aSmallLinearProgramSaysWhenNoSolutionIsExact() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "var x >= 0; var y >= 0, <= 3.8; minimize z: 2.1 * x + 2 * y; c: 0.74 * y = 1.702;"
                        + " a: 3.6 * x + 7.2 * y <= 23.4; b: 8.3 * x + 3.3 * y >= 23.3600001;");
        solve("embedded", model).says("No solution fits the numbers exactly");
    }

    /** The last row keeps y at most 0.2, so z is 3.4 and the optimum -14.14. At y = 0.2000000748 the objective is -0.54. */
    @Test
    void aNearMissIsNoOptimumWhileAnExactSolutionMayExist() {
        Cli solved = solve(
                "embedded",
                Tools.write(
                        folder,
                        "m.mod",
                        "var n integer >= 0, <= 3; var x >= 0, <= 1.1e16; var y >= -1e9, <= 0.9; var z >= 0;"
                                + " maximize gain: 6.3 * x - 2.7 * y - 4 * z; a: 4.9 * n - 1.3 * x - 2 * y + 8.5 * z <= 28.5;"
                                + " b: -0.75 * x - 2e9 * y - 44 * z <= -400000149.6; c: 1e16 * x + 3.1 * y <= 0.62;"));
        assertTrue(
                solved.out().contains("could not decide") || Math.abs(solved.number("objective") + 14.14) < 1e-6,
                solved.out());
    }

    @Test
    void theValuesAreCleanedBeforeAnythingReadsThem() {
        Cli solved = Cli.ok("solve", Tools.fault("noise.mod"), "--results", folder)
                .says("setups 19, production orders 19, boxes of 10: 401");
        assertFalse(solved.out().contains("made without"), solved.out());
        assertFalse(Tools.read(folder.resolve("make.csv")).contains("99999999"));
    }

    /** The best n is beyond the whole numbers that a double holds. */
    @Test
    void whatCannotBeEstablishedIsCalledFeasibleWithTheReason() {
        Cli solved = solve(
                "embedded",
                Tools.write(
                        folder,
                        "m.mod",
                        "var y integer >= 0, <= 2; var n integer >= 2, <= 1e18; maximize z: n + y; c: 1.4 * n <= 1e18 * y - 1e18;"));
        assertEquals("feasible", solved.exits(0).field("status"));
        solved.says("mipc could not establish that the model has no better solution: its numbers are");
    }
}
