package mipc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReduceTest {
    /** Of the sets of items within a weight of 10, {2,4} is the best with 90. */
    private static final String SACK = """
            param w{1..7}; param v{1..7};
            var x{1..7} binary;
            maximize z: 100 + sum{i in 1..7} v[i] * x[i];
            room: sum{i in 1..7} w[i] * x[i] <= 10;
            data; param: w v := 1 5 1, 2 4 40, 3 6 30, 4 3 50, 5 9 2, 6 8 3, 7 5 35;
            """;

    @TempDir
    Path folder;

    private Path solved(String how, Path file) {
        Path solution = folder.resolve("solution");
        switch (how) {
            case "embedded" ->
                Cli.ok(
                        "solve",
                        file,
                        "--solver-option",
                        "write_solution_to_file=true",
                        "--solver-option",
                        "solution_file=" + solution);
            case "cbc" ->
                Tools.exec(folder, "cbc", file, "solve", "solu", solution).exits(0);
            case "cbc all" ->
                Tools.exec(folder, "cbc", file, "solve", "printingOptions", "all", "solu", solution)
                        .exits(0);
            default ->
                Tools.exec(folder, "glpsol", file.toString().endsWith("lp") ? "--lp" : "--freemps", file, how, solution)
                        .exits(0);
        }
        return solution;
    }

    @ParameterizedTest
    @ValueSource(strings = {"embedded", "cbc", "cbc all", "-o", "-w"})
    void everySolverFindsTheOptimumInTheSmallerFileAndVerifyReadsIt(String how) {
        Tools.need("cbc", "glpsol");
        Path file = folder.resolve("r.mps");
        Cli written = Cli.ok("compile", "pq-plus", Tools.small("te11"), "-Q", 6, "--reduce", "-o", file, "--json");
        double whole = Cli.ok(
                        "compile", "pq-plus", Tools.small("te11"), "-Q", 6, "-o", folder.resolve("w.mps"), "--json")
                .number("columns");
        assertTrue(written.number("columns") < 0.6 * whole, written.out());
        assertTrue(Tools.read(file).startsWith("* This model is reduced to "));
        double optimum = Tools.reference("small.csv").stream()
                .filter(row ->
                        row.get("instance").equals("te11") && row.get("Q").equals("6"))
                .mapToDouble(row -> Double.parseDouble(row.get("optimum")))
                .findFirst()
                .orElseThrow();
        assertEquals(
                optimum,
                Cli.ok("verify", "pq-plus", Tools.small("te11"), "-Q", 6, "--solution", solved(how, file), "--json")
                        .number("objective"));
    }

    @ParameterizedTest
    @CsvSource({"m.mod,r.lp", "m.mod,r.mps", "m.lp,r.lp", "m.lp,r.mps"})
    void anyIntegerModelIsReducedFromAStartThatStaysFeasible(String source, String target) {
        Tools.need("cbc", "glpsol");
        Cli.ok("compile", Tools.write(folder, "m.mod", SACK), "-o", folder.resolve("m.lp"));
        Path model = folder.resolve(source);
        Path start = Tools.write(folder, "start", "x(4) 1\nx(7) 1\n_.constant 1\n");
        Path file = folder.resolve(target);
        Cli.ok("compile", model, "--reduce", "--start", start, "-o", file).says("by the solution 185");
        assertFalse(Tools.read(file).contains("x(5)"));
        Cli.ok("verify", file, "--solution", start);
        Cli.ok("verify", model, "--solution", solved("cbc", file)).says("Objective: 190");
        Path nameless = solved("-w", file);
        Cli.run("verify", model, "--solution", nameless).exits(2).says("give verify the same --reduce");
        Cli.ok("verify", model, "--reduce", "--start", start, "--solution", nameless)
                .says("Objective: 190");
        Cli.ok("solve", model, "--reduce", "--start", start).says("Reduced:", "optimal, verified", "Objective: 190");
    }

    @Test
    void aWrongSolutionOfTheSmallerFileIsNeverVerified() {
        Path model = Tools.write(folder, "m.mod", SACK);
        Path start = Tools.write(folder, "start", "x(4) 1\nx(7) 1\n");
        Cli.ok("compile", model, "--reduce", "--start", start, "-o", folder.resolve("r.mps"));
        Path wrong = Tools.write(
                folder,
                "wrong",
                Tools.read(solved("embedded", folder.resolve("r.mps"))).replace("x(7) 0", "x(7) 1"));
        Cli.run("verify", model, "--solution", wrong).exits(2);
        Cli.run("verify", model, "--reduce", "--start", start, "--solution", wrong)
                .exits(1)
                .says("room");
    }

    @Test
    void whatCannotBeReducedIsRefusedWithTheReason() {
        Path model = Tools.write(folder, "m.mod", SACK);
        Path out = folder.resolve("r.mps");
        Cli.run("compile", model, "--reduce", "-o", out).exits(2).says("no solution is known");
        Cli.run("compile", model, "--reduce", "--start", Tools.write(folder, "s", "x(5) 1\nx(6) 1\n"), "-o", out)
                .exits(2)
                .says("the start is infeasible", "no solution is known");
        Cli.run("compile", "docs/examples/blend.mod", "--reduce", "-o", out)
                .exits(2)
                .says("no integer variables");
        Cli.run("compile", model, "--reduce", "--relax", "-o", out).exits(2).says("exclude each other");
        Cli.run("compile", model, "--start", model, "-o", out).exits(2).says("--start needs --reduce");
        assertFalse(Files.exists(out));
    }
}
