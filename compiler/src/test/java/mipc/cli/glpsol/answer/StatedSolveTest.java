package mipc.cli.glpsol.answer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.RandomModel;
import mipc.testing.Readers;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The statuses are compared with those of the real glpsol. */
class StatedSolveTest {
    private static final String INFEASIBLE =
            "var x KIND >= 1; var y >= 0; minimize z: x + y; c: x + y <= 0.5; d: x - y >= -7;";
    private static final String UNBOUNDED =
            "var x KIND >= 1; var y >= 0; maximize z: x + y; c: x - y <= 3; d: x - y >= -7;";
    private static final String SOLVABLE =
            "var x KIND >= 1; var y >= 0; maximize z: 2 * x + y + 4; c: x + y <= 3.5; e: 0 * x <= 1;";
    private static final String CROSSED = "var x KIND >= 2, <= 1; c: x >= 0;";
    private static final String NO_INTEGER = "var x KIND; var y integer >= 0, <= 5; c: 2 * x + 2 * y = 3;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"solve; end;", "end;"})
    void aModelIsCalledProcessedOnlyIfItHasASolve(String end) {
        Tools.need("glpsol");
        Path model = Tools.write(folder, "m.mod", SOLVABLE.replace("KIND", "") + end);
        assertEquals(
                Tools.exec(folder, "glpsol", "-m", model).out().contains("successfully processed"),
                Cli.ok("glpsol", "-m", model).out().contains("successfully processed"));
    }

    static Stream<Arguments> cases() {
        return Stream.of(INFEASIBLE, UNBOUNDED, SOLVABLE, CROSSED, NO_INTEGER, "")
                .flatMap(model -> Stream.of(
                        Arguments.of(model.replace("KIND", ""), "--simplex"),
                        Arguments.of(model.replace("KIND", "integer"), "--simplex"),
                        Arguments.of(model.replace("KIND", "integer"), "--nomip"),
                        Arguments.of(model.replace("KIND", ""), "--nopresol")));
    }

    private String status(String file) {
        return Tools.read(folder.resolve(file))
                .lines()
                .filter(line -> line.startsWith("c Status"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theStatusIsGlpsols(String text, String flag) {
        Tools.need("glpsol");
        Path model = Tools.write(folder, "m.mod", text + "solve; printf 'after\\n'; end;");
        Cli real = Tools.exec(folder, "glpsol", "-m", model, flag, "-w", "real").exits(0);
        Cli ours = Cli.ok("glpsol", "-m", model, flag, "-w", folder.resolve("ours"));
        assertEquals(status("real"), status("ours"));
        assertEquals(real.out().contains("\nafter\n"), ours.out().contains("\nafter\n"));
        real.out()
                .lines()
                .filter(line -> line.matches("(LP|PROBLEM) HAS .*|Model has .*|glp_mpl.*"))
                .forEach(ours::says);
        assertEquals(status("real").contains("OPTIMAL"), ours.out().contains("OPTIMAL LP SOLUTION FOUND"));
    }

    @Test
    void anInteriorSolutionHasItsOwnLayoutAndNoBasis() {
        Path model = Tools.write(
                folder, "m.mod", SOLVABLE.replace("KIND", "") + "solve; printf '%g %g %d\\n', x, c.dual, x.status;");
        Cli.ok("glpsol", "-m", model, "--interior", "-w", "/dev/stdout")
                .says(
                        "\nOPTIMAL SOLUTION FOUND\n",
                        "\n3.5 2 0\n",
                        "s ipt 3 2 o 11\ni 1 7 0\ni 2 3.5 2\ni 3 0 0\nj 1 3.5 0\nj 2 0 -1\ne o f\n");
        Cli.run("glpsol", "-m", Tools.write(folder, "m.mod", SOLVABLE.replace("KIND", "integer")), "--interior")
                .exits(1)
                .says("--nomip");
        Cli.ok(
                        "glpsol",
                        "-m",
                        Tools.write(folder, "m.mod", INFEASIBLE.replace("KIND", "")),
                        "--interior",
                        "-w",
                        "/dev/stdout")
                .says("s ipt 3 2 n");
    }

    @Test
    void aSearchThatStopsEarlyIsNotCalledOptimal() {
        // A market split problem: any solver soon has a solution, and none soon has a bound.
        Path model = Tools.write(folder, "m.mod", """
                param a{1..5, 1..40} := floor(100 * Uniform01()); var x{1..40} binary; var over{1..5} >= 0; var under{1..5} >= 0;
                minimize z: 1000 + sum{i in 1..5} (over[i] + under[i]);
                c{i in 1..5}: sum{j in 1..40} a[i,j] * x[j] - over[i] + under[i] = floor(sum{j in 1..40} a[i,j] / 2);
                solve; printf 'after\\n';
                """);
        Cli.ok("glpsol", "-m", model, "--tmlim", 1, "-o", "/dev/stdout")
                .says("TIME LIMIT EXCEEDED; SEARCH TERMINATED", "INTEGER NON-OPTIMAL", "after", ">=   1.000000000e+03");
        Cli.ok("glpsol", "-m", model, "--mipgap", 0.5, "-o", "/dev/stdout")
                .says("RELATIVE MIP GAP TOLERANCE REACHED; SEARCH TERMINATED", "INTEGER NON-OPTIMAL");
    }

    @Test
    void boundsThatGlpkWouldRefuseOrKeepAreSolvedAsMipcSolvesThem() {
        Cli.ok(
                        "glpsol",
                        "-m",
                        Tools.write(folder, "m.mod", "var x integer >= 0.5, <= 1e30; minimize z: x; c: x <= 1e25;"),
                        "-w",
                        "/dev/stdout")
                .says("s mip 2 1 o 1\n", "x has a bound of 1e20 or more");
    }

    @Test
    void seededModelsHaveGlpsolsOptimum() {
        Tools.need("glpsol");
        for (long seed = 0; seed < 25; seed++) {
            Path model = Tools.write(folder, "m.mod", RandomModel.text(seed));
            Tools.exec(folder, "glpsol", "-m", model, "-w", "real").exits(0);
            Cli.ok("glpsol", "-m", model, "-w", folder.resolve("ours"));
            assertEquals(status("real"), status("ours"));
            Tools.assertClose(
                    Readers.glpkObjective(folder.resolve("real")),
                    Readers.glpkObjective(folder.resolve("ours")),
                    "seed " + seed);
            Cli.ok("glpsol", "-m", model, "-r", folder.resolve("ours"), "-w", folder.resolve("again"));
            assertEquals(status("ours"), status("again"));
        }
    }
}
