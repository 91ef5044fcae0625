package mipc.solving.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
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

/** knap.mod maximises, and its optimum is 477. */
class OwnOptionsTest {
    @TempDir
    Path folder;

    private static Cli solve(String solver, Object... more) {
        Tools.needSolver(solver);
        return Cli.run(Stream.concat(
                        Stream.of("solve", Tools.fault("knap.mod"), "--solver", solver, "--json"), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"glpk, max=", "cbc, direction=max", "cbc, maximize="})
    void anOptionMayNotTurnTheObjectiveAround(String solver, String option) {
        solve(solver, "--solver-option", option).exits(2).says("would turn the objective around");
    }

    @Test
    void aValueOfTheObjectiveIsInTheModelsOwnSense() {
        assertTrue(solve("embedded", "--solver-option", "objective_target=470").number("objective") >= 470);
        assertEquals(
                "no-solution",
                solve("cbc", "--solver-option", "cutoff=500").exits(1).field("status"));
        assertEquals(477, solve("cbc", "--solver-option", "cutoff=470").number("objective"));
    }

    @ParameterizedTest
    @CsvSource({
        "glpk, output, r.txt",
        "glpk, wlp, m.lp",
        "cbc, export, m.mps",
        "highs, write_model_file, m.lp",
        "highs, log_file, l.txt"
    })
    void aPathIsRelativeToTheUsersFolder(String solver, String option, String file) {
        Tools.needSolver(solver);
        Tools.exec(
                        folder,
                        Tools.mipc(
                                List.of(),
                                "solve",
                                Tools.fault("knap.mod"),
                                "--solver",
                                solver,
                                "--solver-option",
                                option + "=" + file))
                .exits(0);
        assertTrue(Files.exists(folder.resolve(file)));
    }

    @Test
    void aGapHasTheBoundOfCbcsLog() {
        Cli solved = solve("cbc", "--gap", 0.2).exits(0);
        assertTrue(solved.number("bound") >= 477 && solved.number("bound") <= 477 * 1.2, solved.out());
    }

    @Test
    void aScaledObjectiveProvesNothing() {
        Cli solved = Cli.ok(
                "solve",
                Tools.fault("scale.mod"),
                "--gap",
                0.2,
                "--solver-option",
                "user_objective_scale=-10",
                "--json");
        assertTrue(
                solved.field("status").equals("feasible") || solved.number("objective") == 9660000000.0, solved.out());
        assertTrue(!(solved.field("bound") instanceof Double bound) || !(bound < 9660000000.0), solved.out());
    }

    /** The stand-in answers as HiGHS 1.10 does. */
    @Test
    void anOlderHighsIsNotGivenAnOptionThatItLacks() {
        Tools.write(folder, "m.mod", "var x integer >= 2; minimize z: x;");
        Path bin = Tools.script(folder, "highs", """
                if grep -q mip_lp_solver highs.options; then echo 'getOptionIndex: Option "mip_lp_solver" is unknown'; exit 255; fi
                printf 'Model status\\nOptimal\\n\\n# Primal solution values\\nFeasible\\nObjective 2\\n# Columns 1\\nx 2\\n# Rows 0\\n' > solution.txt""");
        Map<String, String> path = Map.of("PATH", bin + File.pathSeparator + System.getenv("PATH"));
        Tools.exec(folder, path, Tools.mipc(List.of(), "solve", "m.mod", "--solver", "highs", "--method", "simplex"))
                .exits(0)
                .says("optimal, verified");
        Tools.exec(folder, path, Tools.mipc(List.of(), "solve", "m.mod", "--solver", "highs", "--method", "barrier"))
                .exits(2)
                .says("before version 1.12");
    }
}
