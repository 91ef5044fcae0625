package mipc.cli.glpsol.answer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import mipc.base.system.Deadline;
import mipc.solving.session.SolverSession;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GivenSolutionTest {
    /** glpsol would number y[2] before y[1]. */
    private static final String MODEL = """
            var y{1..2} >= 0;
            most: y[2] <= 4;
            minimize z: 3 * y[1] + 2 * y[2] + 10;
            need: y[1] + y[2] >= 6;
            solve;
            printf 'y = %g %g, z = %g, duals %g %g, status %d\\n', y[1], y[2], z, most.dual, need.dual, most.status;
            end;
            """;

    private static final String PRINTED = "y = 2 4, z = 14, duals -1 3, status 3\n";
    private static final String SOLUTION = "s bas 3 2 f f 14|i 1 u 4 -1|i 2 b 14 0|i 3 l 6 3|j 1 b 2 0|j 2 b 4 0|e o f";

    @TempDir
    Path folder;

    private Cli read(String solution) {
        return Cli.run(
                "glpsol",
                "-m",
                Tools.write(folder, "m.mod", MODEL),
                "-r",
                Tools.write(folder, "m.sol", solution.replace('|', '\n')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp"})
    void aSolutionThatHighsWritesForTheFileIsRead(String file) {
        Path model = Tools.write(folder, "m.mod", MODEL);
        Cli.ok(
                "glpsol",
                "--check",
                "--model",
                model,
                file.endsWith("lp") ? "--wlp" : "--wfreemps",
                folder.resolve(file));
        try (SolverSession session = new SolverSession(0, 0)) {
            assertTrue(session.read(folder.resolve(file), Deadline.never()));
            session.set("write_solution_style", "2");
            session.set("solution_file", folder.resolve("m.sol").toString());
            session.solve(Deadline.never());
        }
        assertEquals(
                "",
                Cli.ok("glpsol", "--model", model, "-r", folder.resolve("m.sol"))
                        .says(PRINTED, "successfully processed")
                        .err());
    }

    @Test
    void theRealGlpsolsSolutionOfTheGlpFileIsRead() {
        Tools.need("glpsol");
        Path model = Tools.write(folder, "m.mod", MODEL);
        Cli.ok("glpsol", "--check", "-m", model, "--wglp", folder.resolve("m.glp"));
        Tools.exec(folder, "glpsol", "--glp", "m.glp", "-w", "m.sol").exits(0);
        Cli.ok("glpsol", "-m", model, "-r", folder.resolve("m.sol"), "-o", "/dev/stdout")
                .says(PRINTED, "z = 24 (MINimum)");
    }

    @Test
    void aSolutionInGlpsolsOwnOrderOfColumnsIsRefused() {
        Tools.need("glpsol");
        Path model = Tools.write(folder, "m.mod", MODEL);
        Tools.exec(folder, "glpsol", "-m", model, "-w", "m.sol").exits(0).says(PRINTED);
        assertFalse(Cli.run("glpsol", "-m", model, "-r", folder.resolve("m.sol"))
                .exits(1)
                .says("does not hold a solution of this model", "another order", "Unable to read problem solution")
                .out()
                .contains("y = "));
    }

    @Test
    void aSolutionThatIsSlightlyOffOrUnprovedRunsWithAWarning() {
        assertEquals("", read(SOLUTION).exits(0).says(PRINTED).err());
        read(SOLUTION.replace("j 2 b 4", "j 2 b 4.000005"))
                .exits(0)
                .says("holds only roughly", "successfully processed");
        read("s bas 3 2 f f 18|i 1 b 0 0|i 2 b 18 0|i 3 l 6 3|j 1 b 6 0|j 2 l 0 -1|e o f")
                .exits(0)
                .says("calls its solution optimal, but", "y = 6 0");
    }

    @Test
    void aFileWithoutASolutionRunsNoStatement() {
        assertFalse(read(SOLUTION.replace("f f", "n i")).exits(0).out().contains("y = "));
        assertFalse(read("s bas 3 2 u u 0").exits(0).out().contains("y = "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            j 2 b 4    @ j 2 b 5      @ most: 5 <= 4 fails by 1
            f f 14     @ f f 15       @ it states the objective 15, and its values give 24
            bas 3 2    @ bas 2 2      @ this solution has 2 rows, and the model has 3
            bas 3 2    @ bas 3 4      @ it has 4 columns, and this one has 2
            s bas      @ s mip        @ expected a solution of the kind 'bas', found 'mip'
            s bas      @ Optimal      @ expected a solution as glpsol -w writes it
            |e o f     @ ""           @ the solution file is cut short
            """)
    void aFaultyFileIsAnError(String part, String replacement, String message) {
        read(SOLUTION.replace(part, replacement)).exits(1).says(message);
    }
}
