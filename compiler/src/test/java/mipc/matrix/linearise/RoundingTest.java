package mipc.matrix.linearise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No deduction about logic may lose a solution to rounding. Each optimum is by hand. */
class RoundingTest {
    @TempDir
    Path folder;

    private static void assertOptimal(double expected, Path model) {
        Cli solved = Cli.ok("solve", model, "--json");
        assertEquals("optimal", solved.field("status"), solved.out());
        assertEquals(expected, solved.number("objective"), 1e-9 * Math.abs(expected), solved.out());
    }

    @ParameterizedTest
    @CsvSource({"window.mod, 1.1", "whole.mod, 6", "step.mod, 7", "ppm.mod, 52", "less.mod, 11"})
    void theOptimumIsKept(String file, double optimum) {
        assertOptimal(optimum, Tools.fault(file));
    }

    @ParameterizedTest
    @CsvSource({
        "1.1e-7, 2.2e-7, 3.3e-7, 1",
        "1.1, 1000000002.2, 1000000003.3, 1e10",
        "1100000000.1, 2200000000.2, 3300000000.3, 1e11",
        "0, 0.1 + 0.2, 0.3, 2147483647",
        "3 * 0.1, 0.4, 0.7, 1e9",
        "1 / 3, 1 / 7, 10 / 21, 1e9"
    })
    void aJobFitsItsWindowAtAnyMagnitude(String opens, String takes, String closes, String most) {
        Path model = Tools.write(
                folder,
                "m.mod",
                "var t >= 0, <= %4$s; var late binary; minimize z: 1 + late; c: (t >= %1$s and t + %2$s <= %3$s) or late = 1;"
                        .formatted(opens, takes, closes, most));
        assertOptimal(1, model);
    }

    @Test
    void aSmallTermBesideAHugeOneStillCounts() {
        assertOptimal(
                8,
                Tools.write(
                        folder,
                        "m.mod",
                        "var a integer >= 0, <= 7; var b binary; minimize z: a + b; c: 1e12 * a + 0.5 * b > 7e12;"));
    }

    @Test
    void verifyAcceptsWhatFitsExactlyAndSeesASmallDose() {
        Cli.ok("verify", Tools.fault("window.mod"), "--solution", Tools.write(folder, "s.txt", "t 1.1\n"));
        assertEquals(
                52,
                Cli.ok(
                                "verify",
                                Tools.fault("ppm.mod"),
                                "--solution",
                                Tools.write(folder, "s.txt", "dose 1e-6\n"),
                                "--json")
                        .number("objective"));
    }

    @Test
    void aTinyWeightDoesNotHideThatAConditionHolds() {
        Path model = Tools.write(folder, "m.mod", "var n binary; var x >= 0, <= 9; c: 3.3e-9 * n != 0 ==> x >= 5;");
        Cli.run("verify", model, "--solution", Tools.write(folder, "s.txt", "n 1\nx 0\n"))
                .exits(1);
        Cli.ok("verify", model, "--solution", Tools.write(folder, "s.txt", "n 1\nx 5\n"));
    }

    @Test
    void theStatementsAfterSolveReadAComparisonAsTheVerifierDid() {
        Cli.ok(
                        "solve",
                        Tools.write(
                                folder, "m.mod", Tools.read(Tools.fault("ppm.mod")) + "solve; printf '<%g>', cost;"))
                .says("<52>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "var n integer >= 1e-9; minimize z: n;|1",
                "var n integer >= 0, <= 9; maximize z: n; c: n < 3 + 1e-9;|3",
                "var n integer >= 0, <= 9; maximize z: n; c: 0.1 * n < 0.3;|2",
                "var n integer >= 0, <= 1e9; maximize z: n; c: 1e7 * n < 30000001;|3",
                "var x >= 0, <= 9; maximize z: x; c: min(x, Infinity) <= 4; d: (x less Infinity) <= 0;|4",
                "var x; minimize z: x; c: 3 * 0.1 <= x <= 0.3;|0.3"
            })
    void aTypedNumberIsExactAndAComputedOneIsNot(String model, double optimum) {
        assertOptimal(optimum, Tools.write(folder, "m.mod", model));
    }

    @Test
    void aBigMThatSolversTakeForInfiniteIsRefused() {
        Cli.run("solve", Tools.write(folder, "m.mod", "var x >= 0, <= 1e18; var y binary; c: y = 1 ==> 1000 * x <= 5;"))
                .exits(2)
                .says("c cannot be stated as rows, since 1000*x can reach 1e+21");
    }
}
